//! Exporting a table: one column as a sequence or a b-file, or all of it as a file.

use super::Tabulation;
use super::found::{Found, label};
use crate::ui::survey::download_pieces;
use crate::ui::widgets::{CopyButton, choice};
use antiatom::census::{Cell, Format, TableWriter};
use yew::prelude::*;

/// A download is written in chunks of this many rows, and the page can paint between them.
const PIECE: usize = 500;

/// What stands for a term that is not known exactly. The OEIS's search takes it for any number.
const UNKNOWN_TERM: &str = "_";

const ROUNDING: &str = "Spreadsheets round numbers past 15 digits, so import long counts as text.";

/// (format, label, extension).
type Download = (Format, &'static str, &'static str);

const WHOLE: [Download; 3] = [
    (Format::Csv, "CSV", "csv"),
    (Format::Json, "JSON Lines", "jsonl"),
    (Format::Latex, "LaTeX", "tex"),
];
const BFILE: Download = (Format::Bfile, "b-file", "txt");

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tabulation: Tabulation,
}

#[component]
pub fn Exports(Props { tabulation }: &Props) -> Html {
    let chosen = use_state(|| "count".to_owned());
    let attempt = tabulation.found();
    let Ok(found) = &attempt.0 else {
        return Html::default();
    };
    let headings = found.table.headings();
    let names = found.valued.iter().map(|&i| headings[i].name().to_owned());
    let names: Vec<_> = names.collect();
    let place = names.iter().position(|name| *name == *chosen).unwrap_or(0);
    let column = found.valued.get(place).copied();
    let labels = found.valued.iter().map(|&i| label(&headings[i]));
    let choose = move |index: usize| chosen.set(names[index].clone());
    let bfile = column.and_then(|column| TableWriter::bfile(&found.table, column).ok());
    let has_bfile = bfile.is_some();
    let gap = bfile.and_then(|writer| writer.first_gap_in(&found.rows));
    html! {
        <>
            if let Some(column) = column {
                {choice("Column", labels, place, choose)}
                <CopyButton label="Copy as a sequence" text={copier(tabulation, column)} />
            }
            <span class="field" role="group" aria-label="Download">
                <span aria-hidden="true">{"Download"}</span>
                <span class="joined">
                    {for WHOLE.map(|download| download_button(tabulation, download, None))}
                    if has_bfile {
                        {download_button(tabulation, BFILE, column)}
                    }
                </span>
            </span>
            if let Some(gap) = gap {
                <span class="hint">{format!("Note: {gap}.")}</span>
            }
        </>
    }
}

fn copier(tabulation: &Tabulation, column: usize) -> Callback<(), Result<String, &'static str>> {
    let attempt = tabulation.shared();
    Callback::from(move |()| {
        let attempt = attempt.borrow();
        let terms = attempt
            .0
            .as_ref()
            .ok()
            .and_then(|found| sequence(found, column));
        terms.ok_or("This column has no exact value.")
    })
}

/// From the first exact term to the last.
fn sequence(found: &Found, column: usize) -> Option<String> {
    let term = |cell: &Cell| match cell {
        Cell::Flag(holds) => Some(u8::from(*holds).to_string()),
        cell => cell.number().map(ToString::to_string),
    };
    let terms: Vec<_> = found
        .rows
        .iter()
        .map(|row| term(&row.cells[column]))
        .collect();
    let first = terms.iter().position(Option::is_some)?;
    let last = terms.iter().rposition(Option::is_some)?;
    let known = terms[first..=last].iter();
    let known = known.map(|term| term.as_deref().unwrap_or(UNKNOWN_TERM));
    Some(known.collect::<Vec<_>>().join(", "))
}

/// `column` is that of a b-file.
fn download_button(tabulation: &Tabulation, download: Download, column: Option<usize>) -> Html {
    let (format, label, extension) = download;
    let name = format!("table{}.{extension}", tabulation.file_suffix());
    let attempt = tabulation.shared();
    let onclick = move |_| {
        let attempt = attempt.clone();
        let pieces = (0..).step_by(PIECE).map_while(move |start| {
            piece(attempt.borrow().0.as_ref().ok()?, format, column, start)
        });
        download_pieces(name.clone(), pieces);
    };
    let tip = (format == Format::Csv).then_some(ROUNDING);
    html! {
        <button type="button" aria-label={format!("Download {label}")} data-tip={tip} {onclick}>
            {label}
        </button>
    }
}

/// The text of the rows from `start` on. The first piece has the head, and the last the foot.
fn piece(found: &Found, format: Format, column: Option<usize>, start: usize) -> Option<String> {
    let writer = match column {
        Some(column) => TableWriter::bfile(&found.table, column),
        None => TableWriter::new(&found.table, format),
    };
    let (writer, rest) = (writer.ok()?, found.rows.get(start..)?);
    let mut text = if start == 0 {
        writer.head()
    } else {
        String::new()
    };
    text.extend(rest.iter().take(PIECE).map(|row| writer.line(row)));
    if rest.len() < PIECE {
        text += writer.foot();
    }
    Some(text)
}
