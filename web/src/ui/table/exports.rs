//! Exporting a table: one column as a sequence or a b-file, or all of it as a file.

use super::found::Found;
use super::gathering::Gathering;
use crate::browser::save;
use crate::state::table::Question;
use crate::ui::widgets::CopyButton;
use antiatom::census::{Format, Mark, Table, TableWriter};
use std::time::Duration;
use web_sys::Blob;
use yew::prelude::*;

/// A download is written in chunks of this many rows, and the page can paint between them.
const PIECE: usize = 2_000;

/// What stands for a term that is not known exactly. The OEIS's search takes it for any number.
const UNKNOWN_TERM: &str = "_";

const ROUNDING: &str = "Spreadsheets round numbers past 15 digits, so import long counts as text.";

const PARTIAL: &str = "not exact: the table was stopped before its last semigroup";

/// (format, label, extension).
type Download = (Format, &'static str, &'static str);

const WHOLE: [Download; 3] = [
    (Format::Csv, "CSV", "csv"),
    (Format::Json, "JSON Lines", "jsonl"),
    (Format::Latex, "LaTeX", "tex"),
];
const BFILE: Download = (Format::Bfile, "b-file", "txt");

/// `column` is the index of the heading that a b-file would hold.
pub fn downloads(question: &Question, gathering: &Gathering, column: Option<usize>) -> Html {
    let found = gathering.found();
    let bfile = column.and_then(|column| TableWriter::bfile(&found.table, column).ok());
    let has_bfile = bfile.is_some();
    let gap = bfile.and_then(|writer| writer.first_gap_in(found.packed.iter()));
    let mut name = question.name().to_owned();
    if question.source.is_census() {
        name += &format!(
            "-{}-{}",
            question.source.key(),
            question.value.replace("..", "-")
        );
    }
    name += gathering.file_suffix();
    html! {
        <>
            <span class="field" role="group" aria-label="Download">
                <span aria-hidden="true">{"Download"}</span>
                <span class="joined">
                    {for WHOLE.map(|download| download_button(gathering, &name, download, None))}
                    if has_bfile {
                        {download_button(gathering, &name, BFILE, column)}
                    }
                </span>
            </span>
            if let Some(gap) = gap {
                <span class="hint">{format!("Note: {gap}.")}</span>
            }
        </>
    }
}

pub fn sequence_button(gathering: &Gathering, column: usize) -> Html {
    let gathering = gathering.clone();
    let text =
        move |()| sequence(&gathering.found(), column).ok_or("This column has no exact value.");
    html! { <CopyButton label="Copy as a sequence" {text} /> }
}

/// From the first exact term to the last.
fn sequence(found: &Found, column: usize) -> Option<String> {
    let term = |row: antiatom::census::TableRow| {
        let value = row.cells[column].value().filter(|_| !row.is_undecided);
        value.map(|value| value.to_string())
    };
    let terms: Vec<_> = found.packed.iter().map(term).collect();
    let first = terms.iter().position(Option::is_some)?;
    let last = terms.iter().rposition(Option::is_some)?;
    let known = terms[first..=last].iter();
    let known = known.map(|term| term.as_deref().unwrap_or(UNKNOWN_TERM));
    Some(known.collect::<Vec<_>>().join(", "))
}

fn download_button(
    gathering: &Gathering,
    name: &str,
    download: Download,
    column: Option<usize>,
) -> Html {
    let (format, label, extension) = download;
    let (name, gathering) = (format!("{name}.{extension}"), gathering.clone());
    let onclick = move |_| {
        let (name, gathering) = (name.clone(), gathering.clone());
        yew::platform::spawn_local(async move {
            if let Some(file) = write(&gathering, format, column).await {
                save::download(&name, file.into());
            }
        });
    };
    let tip = (format == Format::Csv).then_some(ROUNDING);
    html! {
        <button type="button" aria-label={format!("Download {label}")} data-tip={tip} {onclick}>
            {label}
        </button>
    }
}

/// The table as the command would write it. A census gets notes only if it needs them.
fn table_to_write(found: &Found) -> Table {
    match found.tally.limited + found.tally.undefined {
        0 => found.table.clone(),
        _ => found.table.clone().with_notes(),
    }
}

async fn write(gathering: &Gathering, format: Format, column: Option<usize>) -> Option<Blob> {
    let (table, rows) = (table_to_write(&gathering.found()), gathering.found().rows());
    let writer = match column {
        Some(column) => TableWriter::bfile(&table, column),
        None => TableWriter::new(&table, format),
    };
    let writer = writer.ok()?.incomplete(!gathering.is_complete());
    let row = |index| {
        let mut row = gathering.found().packed.row(index);
        if table.is_grouped() && !gathering.is_complete() {
            row.mark = Some(Mark::Limit(PARTIAL.into()));
        }
        row
    };
    let lines = |start: usize| writer.lines((start..rows.min(start + PIECE)).map(row));
    let body = (0..rows).step_by(PIECE).map(lines);
    let blobs = js_sys::Array::new();
    for piece in [writer.head()]
        .into_iter()
        .chain(body)
        .chain([writer.foot()])
    {
        let blob = Blob::new_with_str_sequence(&js_sys::Array::of1(&piece.into()));
        blobs.push(&blob.ok()?.into());
        yew::platform::time::sleep(Duration::ZERO).await;
    }
    Blob::new_with_blob_sequence(&blobs).ok()
}
