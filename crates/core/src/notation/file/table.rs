//! CSV and its relatives, with a header that says which column holds the semigroup.

use super::LineCounter;
use crate::notation::entry::{Content, Entry};
use crate::notation::head::Head;
use crate::notation::reading::quoted;
use crate::notation::scanner::is_wrapping;
use crate::notation::vocabulary::{Label, label};
use crate::notation::{Notation, ParseError, Reader};
use csv::StringRecord;
use std::{ops::Range, sync::Arc};

const DELIMITERS: [u8; 4] = *b"\t;,|";

/// A title and its notes take no more lines than this.
const LAST_HEADER_LINE: usize = 30;

pub(super) struct Table<'a> {
    reader: Reader,
    text: &'a str,
    /// Where the header starts.
    start: usize,
    delimiter: u8,
    header: Vec<String>,
    /// The columns of the semigroup: one, or one for each number.
    columns: Range<usize>,
    head: Head,
}

fn records(text: &str, delimiter: u8) -> impl Iterator<Item = StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .trim(csv::Trim::All);
    // Text in memory, with any number of cells in a row, gives the reader no cause to fail.
    builder
        .from_reader(text.as_bytes())
        .into_records()
        .map_while(Result::ok)
}

fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let record = records(line, delimiter).next().unwrap_or_default();
    record
        .iter()
        .map(|cell| cell.trim_matches('"').to_owned())
        .collect()
}

fn is_header(cells: &[String]) -> bool {
    let is_name = |cell: &String| {
        cell == "#"
            || cell.contains(char::is_alphabetic) && !cell.contains(|c| "=<>⟨[{:;\t".contains(c))
    };
    let named = cells.iter().filter(|cell| !cell.is_empty());
    // One name at the start of a line is a title or a heading.
    named.clone().all(is_name) && cells.iter().skip(1).any(|cell| !cell.is_empty())
}

fn is_data(line: &str) -> bool {
    let lists_numbers =
        line.contains(|c| "<⟨[{".contains(c)) || line.trim_end_matches(',').contains(',');
    lists_numbers
        && line.contains(|c: char| c.is_ascii_digit())
        && !line.contains(char::is_alphabetic)
}

/// The name that best gives a semigroup: as `--as` says, else by generators, else in any way.
pub(super) fn choose(reader: Reader, names: &[&str]) -> Result<Option<usize>, ParseError> {
    let rank = |name: &str| match label(name) {
        Label::List(notation) if Some(notation) == reader.bare => Some(0),
        Label::List(Notation::Generators) => Some(1),
        _ if ["s", "semigroup", "semigroups", "numerical semigroup"]
            .contains(&name.to_ascii_lowercase().replace('_', " ").as_str()) =>
        {
            Some(2)
        }
        // Elsewhere λ may be a partition; a census has it for a yes or a no.
        Label::List(_) if name.chars().count() > 2 => Some(3),
        _ => None,
    };
    let ranks: Vec<_> = names.iter().map(|name| rank(name)).collect();
    let Some(best) = ranks.iter().flatten().min() else {
        return Ok(None);
    };
    let mut chosen = (0..names.len()).filter(|&index| ranks[index] == Some(*best));
    match (chosen.next(), chosen.next()) {
        (Some(first), Some(second)) => Err(ParseError::whole(format!(
            "ambiguous: both {} and {} could hold the semigroup; keep one of them",
            quoted(names[first]),
            quoted(names[second])
        ))),
        (first, _) => Ok(first),
    }
}

/// Columns such as g1, g2, g3.
fn numbered_generators(header: &[String]) -> Option<Range<usize>> {
    let is_numbered = |name: &String| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_generator = ["g", "n", "a", "gen", "generator"].contains(
            &stem
                .trim_end_matches([' ', '_'])
                .to_ascii_lowercase()
                .as_str(),
        );
        is_generator && stem.len() < name.len()
    };
    let columns = header.iter().position(is_numbered)?..header.iter().rposition(is_numbered)? + 1;
    (columns.len() > 1 && header[columns.clone()].iter().all(is_numbered)).then_some(columns)
}

/// The columns that hold the semigroup, and their name.
fn columns(reader: Reader, header: &[String]) -> Result<Option<(Range<usize>, Head)>, ParseError> {
    if let Some(columns) = numbered_generators(header) {
        return Ok(Some((columns, Head::of_column("generators"))));
    }
    let names: Vec<&str> = header.iter().map(String::as_str).collect();
    Ok(choose(reader, &names)?.map(|first| {
        // The numbers may be spread over the nameless columns that follow.
        let next = (first + 1..names.len()).find(|&index| !names[index].is_empty());
        (
            first..next.unwrap_or(usize::MAX),
            Head::of_column(names[first]),
        )
    }))
}

impl<'a> Table<'a> {
    /// `None` if the text has no header.
    pub fn find(reader: Reader, text: &'a str) -> Result<Option<Self>, ParseError> {
        let (mut start, mut nameless) = (0, None);
        for line in text.split_inclusive('\n').take(LAST_HEADER_LINE) {
            let rest = &text[start + line.len()..];
            if is_data(line) || rest.is_empty() {
                break;
            }
            for delimiter in DELIMITERS
                .into_iter()
                .filter(|&delimiter| line.contains(char::from(delimiter)))
            {
                let header = cells(line, delimiter);
                if !is_header(&header) || line.starts_with('#') && header[0] != "#" {
                    continue;
                }
                if let Some((columns, head)) = columns(reader, &header)? {
                    return Ok(Some(Self {
                        reader,
                        text,
                        start,
                        delimiter,
                        header,
                        columns,
                        head,
                    }));
                }
                let next = rest.lines().next().unwrap_or_default();
                if cells(next, delimiter).len() >= header.len()
                    && !header.iter().any(|name| {
                        name.contains(['(', '\\']) || name.contains(|c: char| c.is_ascii_digit())
                    })
                {
                    nameless.get_or_insert(line.trim());
                }
            }
            start += line.len();
        }
        nameless.map_or(Ok(None), |header| {
            Err(ParseError::whole(format!(
                "the header {} does not say which column holds the semigroup; name it generators, gaps or the like",
                quoted(header)
            )))
        })
    }

    pub fn entries(self) -> Vec<Entry<'a>> {
        let (mut lines, head) = (LineCounter::new(self.text), Arc::new(self.head.clone()));
        let mut entries = Vec::new();
        for record in records(&self.text[self.start..], self.delimiter).skip(1) {
            let start = self.start
                + record
                    .position()
                    .map_or(0, |position| position.byte() as usize);
            let row = self.text[start..].trim_start_matches(['\n', '\r']);
            let line = lines.line_at(self.text.len() - row.len());
            let cells = rejoined(&record, self.header.len());
            if self.is_no_row(&cells) {
                continue;
            }
            entries.push(match self.semigroup_in(&cells) {
                Ok(text) => Entry::cell(self.reader, line, text, Some(head.clone())),
                Err(cause) => Entry::new(
                    self.reader,
                    line,
                    row.lines().next().unwrap_or_default(),
                    Content::Refused(cause),
                ),
            });
        }
        entries
    }

    /// An empty row, Markdown's rule, a comment, or the header again, as between joined shards.
    fn is_no_row(&self, cells: &[String]) -> bool {
        let is_rule = self.delimiter == b'|'
            && cells
                .iter()
                .all(|cell| cell.chars().all(|c| "-: ".contains(c)));
        let is_comment =
            cells[0].starts_with("# ") || cells.len() == 1 && cells[0].starts_with('#');
        cells.iter().all(String::is_empty)
            || is_rule
            || is_comment
            || is_wrapping(&cells[0])
            || cells == self.header
    }

    fn semigroup_in(&self, cells: &[String]) -> Result<String, String> {
        let used = cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1);
        if used > self.header.len() && self.columns.end != usize::MAX {
            return Err(format!(
                "this row has {used} cells under a header of {}; put its list in quotes",
                self.header.len()
            ));
        }
        let own = cells.iter().take(self.columns.end).skip(self.columns.start);
        let own: Vec<&str> = own
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
            .collect();
        if own.is_empty() {
            return Err(format!(
                "this row has nothing under {}",
                quoted(&self.head.text)
            ));
        }
        // With tabs, the parser notices a list that stands beside other numbers.
        Ok(own.join("\t"))
    }
}

/// The cells, with a bracketed list that lacked its quotes put together again.
fn rejoined(record: &StringRecord, expected: usize) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    let mut depth = 0;
    for cell in record {
        match cells.last_mut() {
            Some(open) if depth > 0 && record.len() > expected => open.extend([",", cell]),
            _ => cells.push(cell.into()),
        }
        let brackets = |kinds: &str| cell.matches(|c| kinds.contains(c)).count();
        depth = (depth + brackets("<⟨[{("))
            .saturating_sub(brackets(">⟩]})") - cell.matches("->").count());
    }
    cells
}
