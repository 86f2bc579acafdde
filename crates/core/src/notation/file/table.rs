//! CSV and its relatives, with a header that says which column holds the semigroup.

use super::{Found, Window};
use crate::notation::entry::Content;
use crate::notation::error::quoted;
use crate::notation::head::Head;
use crate::notation::scanner::is_wrapping;
use crate::notation::vocabulary::{Label, label};
use crate::notation::{Notation, ParseError, Reader};
use csv::StringRecord;
use std::{ops::Range, sync::Arc};

const DELIMITERS: [u8; 4] = *b"\t;,|";

/// The header must be within this many lines, which leaves room for a title and notes.
const LAST_HEADER_LINE: usize = 30;

pub(super) struct Table {
    /// The byte after the header.
    pub first_row: usize,
    delimiter: u8,
    header: Vec<String>,
    /// The columns of the semigroup: one, or one for each number.
    columns: Range<usize>,
    head: Arc<Head>,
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

/// How plainly the name of a column says that it holds the semigroup, from the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// The notation of `--as`.
    Asked,
    Generators,
    Semigroup,
    OtherNotation,
    /// The elements of a numerical set, as in our own lists of sets.
    Set,
}

fn rank(reader: Reader, name: &str) -> Option<Rank> {
    match label(name) {
        Label::List(notation) if Some(notation) == reader.bare => Some(Rank::Asked),
        Label::List(Notation::Generators) => Some(Rank::Generators),
        _ if ["s", "semigroup", "semigroups", "numerical semigroup"]
            .contains(&name.to_lowercase().replace('_', " ").as_str()) =>
        {
            Some(Rank::Semigroup)
        }
        // Short names are skipped: a column `λ` may be the λ-minimality of a census, not a
        // partition.
        Label::List(_) if name.chars().count() > 2 => Some(Rank::OtherNotation),
        _ if name == "set" => Some(Rank::Set),
        _ => None,
    }
}

/// The index of the column or key with the best [`Rank`].
pub(super) fn choose(reader: Reader, names: &[&str]) -> Result<Option<usize>, ParseError> {
    let ranks: Vec<_> = names.iter().map(|name| rank(reader, name)).collect();
    let Some(best) = ranks.iter().flatten().min() else {
        return Ok(None);
    };
    let mut chosen = (0..names.len()).filter(|&index| ranks[index] == Some(*best));
    match (chosen.next(), chosen.next()) {
        (Some(first), Some(second)) => Err(ParseError::ambiguous(format!(
            "both {} and {} could hold the semigroup; keep one of them",
            quoted(names[first]),
            quoted(names[second])
        ))),
        (first, _) => Ok(first),
    }
}

/// The `g`, the 4 and the rest of a name such as `g4 (largest)`.
fn numbered(name: &str) -> Option<(String, usize, &str)> {
    let (stem, rest) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let stem = stem.trim_end_matches([' ', '_']).to_lowercase();
    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = rest[..rest.len() - after.len()].parse().ok()?;
    ["g", "n", "a", "gen", "generator"]
        .contains(&stem.as_str())
        .then_some((stem, number, after))
}

fn is_multiplicity(name: &str) -> bool {
    ["m", "mult", "multiplicity"].contains(&name.to_lowercase().as_str())
}

/// Finds columns such as g1, g2, g3. It is an error if one seems to be missing.
fn numbered_generators(header: &[String]) -> Result<Option<Range<usize>>, ParseError> {
    let found: Vec<_> = (0..)
        .zip(header)
        .filter_map(|(index, name)| Some((index, numbered(name)?)))
        .collect();
    let [(start, (stem, ..)), .., (last, _)] = &found[..] else {
        return Ok(None);
    };
    let are_alike = found.iter().all(|(_, (own_stem, _, remark))| {
        own_stem == stem && (remark.is_empty() || remark.starts_with(" ("))
    });
    let mut numbers: Vec<usize> = found.iter().map(|(_, (_, number, _))| *number).collect();
    numbers.sort_unstable();
    let are_adjacent = last - start + 1 == found.len();
    let is_complete =
        are_alike && are_adjacent && numbers.windows(2).all(|pair| pair[1] - pair[0] == 1);
    // The multiplicity is the first generator.
    let after_multiplicity = *start > 0 && is_multiplicity(&header[start - 1]);
    let end = last + 1;
    match numbers[0] {
        0 | 1 if is_complete => Ok(Some(*start..end)),
        2 if is_complete && after_multiplicity => Ok(Some(start - 1..end)),
        _ => Err(ParseError::ambiguous(format!(
            "the columns from {} to {} may not be all the generators; name those g1, g2, … in order",
            quoted(&header[*start]),
            quoted(&header[*last])
        ))),
    }
}

/// The columns that hold the semigroup, and their name.
fn columns(reader: Reader, header: &[String]) -> Result<Option<(Range<usize>, Head)>, ParseError> {
    let names: Vec<&str> = header.iter().map(String::as_str).collect();
    let unnumbered = names.iter().filter(|name| numbered(name).is_none());
    let columns = match unnumbered.filter_map(|name| rank(reader, name)).min() {
        Some(Rank::Asked | Rank::Generators) => None,
        // Beside g1, g2, …, a column `semigroup` may hold only a name. But a1, a2, … could be anything.
        Some(Rank::Semigroup) => match numbered_generators(header) {
            Ok(Some(columns)) if !names[columns.end - 1].starts_with(['g', 'G']) => {
                return Err(ParseError::ambiguous(
                    "both a column for the semigroup and the numbered columns could hold it; keep one of them",
                ));
            }
            found => found?,
        },
        Some(Rank::OtherNotation | Rank::Set) | None => numbered_generators(header)?,
    };
    if let Some(columns) = columns {
        return Ok(Some((columns, Head::of_column("generators"))));
    }
    let Some(first) = choose(reader, &names)? else {
        return Ok(None);
    };
    Ok(Some({
        // The numbers may be spread over the nameless columns that follow.
        let next = (first + 1..names.len()).find(|&index| !names[index].is_empty());
        (
            first..next.unwrap_or(usize::MAX),
            Head::of_column(names[first]),
        )
    }))
}

fn no_column(header: &str) -> ParseError {
    ParseError::ambiguous(format!(
        "the header {} does not say which column holds the semigroup; name it generators, gaps or the like",
        quoted(header)
    ))
}

impl Table {
    /// `None` if the text has no header.
    pub fn find(reader: Reader, text: &str) -> Result<Option<Self>, ParseError> {
        let (mut start, mut nameless) = (0, None);
        // Our own list of sets may have just one column. Minimal elements must not pass for generators.
        if let Some((line, rest)) = text.split_once('\n')
            && let name @ ("set" | "minimal") = line.trim_end()
            && rest.starts_with("\"{")
        {
            let header = vec![name.to_owned()];
            let (columns, head) = columns(reader, &header)?.ok_or_else(|| no_column(name))?;
            return Ok(Some(Self {
                first_row: line.len() + 1,
                delimiter: b',',
                header,
                columns,
                head: Arc::new(head),
            }));
        }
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
                        first_row: start + line.len(),
                        delimiter,
                        header,
                        columns,
                        head: Arc::new(head),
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
        nameless.map_or(Ok(None), |header| Err(no_column(header)))
    }

    pub fn step(&self, window: Window, at: &mut usize, found: &mut Vec<Found>) {
        let (text, base) = (window.text, *at);
        let start_of = |record: &StringRecord| {
            base + record
                .position()
                .map_or(0, |position| position.byte() as usize)
        };
        let mut rows = records(&text[base..], self.delimiter).peekable();
        while let Some(record) = rows.next().filter(|_| *at < window.until) {
            // The window may have cut its last row short.
            let Some(end) = rows
                .peek()
                .map(start_of)
                .or(window.reaches_end.then_some(text.len()))
            else {
                return;
            };
            let row = text[*at..].trim_start_matches(['\n', '\r']);
            let start = text.len() - row.len();
            *at = end;
            let cells = rejoined(&record, self.header.len());
            if self.holds_no_data(&cells) {
                continue;
            }
            found.push(match self.semigroup_in(&cells) {
                Ok(cell) => {
                    let content = Content::of_cell(&cell, Some(self.head.clone()));
                    Found::new(start, cell, content)
                }
                Err(error) => Found::new(
                    start,
                    row.lines().next().unwrap_or_default(),
                    Content::Refused(error),
                ),
            });
        }
        if window.reaches_end && *at < window.until {
            *at = text.len();
        }
    }

    /// Whether the row holds no data: it is empty, Markdown's rule, a comment, or a repeated
    /// header, as between joined shards.
    fn holds_no_data(&self, cells: &[String]) -> bool {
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

    fn semigroup_in(&self, cells: &[String]) -> Result<String, ParseError> {
        let used = cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(0, |last| last + 1);
        if used > self.header.len() && self.columns.end != usize::MAX {
            return Err(ParseError::syntax(format!(
                "this row has {used} cells, but the header has {}; put the list in quotes",
                self.header.len()
            )));
        }
        let own_names = self.header.iter().take(self.columns.end);
        if (own_names.skip(self.columns.start)).any(|name| numbered(name).is_some()) {
            self.check_no_hole(cells)?;
            self.check_no_other_generator(cells)?;
        }
        let own = cells.iter().take(self.columns.end).skip(self.columns.start);
        let own: Vec<&str> = own
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
            .collect();
        if own.is_empty() {
            return Err(ParseError::invalid(format!(
                "this row has nothing under {}",
                quoted(&self.head.text)
            )));
        }
        // With tabs, the parser notices a list that stands beside other numbers.
        Ok(own.join("\t"))
    }

    /// A short list leaves the last of the columns g1, g2, … empty. An earlier one has lost a number.
    fn check_no_hole(&self, cells: &[String]) -> Result<(), ParseError> {
        let own = (self.header.iter().zip(cells).take(self.columns.end)).skip(self.columns.start);
        let mut own: Vec<_> = own.collect();
        // The column m has no number, so it comes first.
        own.sort_by_key(|(name, _)| numbered(name).map(|(_, number, _)| number));
        match own
            .windows(2)
            .find(|pair| pair[0].1.is_empty() && !pair[1].1.is_empty())
        {
            Some(&[(name, _), _]) => Err(ParseError::ambiguous(format!(
                "the cell under {} is empty, so a generator may be missing",
                quoted(name)
            ))),
            _ => Ok(()),
        }
    }

    /// Beside the columns n1, n2, …, a multiplicity that is not among them may be one more generator.
    /// So may a number in a nameless column after them.
    fn check_no_other_generator(&self, cells: &[String]) -> Result<(), ParseError> {
        let number = |cell: &String| cell.parse::<f64>().ok();
        let own = || cells.iter().take(self.columns.end).skip(self.columns.start);
        let is_extra = |cell| number(cell).is_some_and(|n| own().all(|own| number(own) != Some(n)));
        let row = || self.header.iter().zip(cells);
        if let Some((name, _)) = row().find(|(name, cell)| is_multiplicity(name) && is_extra(cell))
        {
            return Err(ParseError::ambiguous(format!(
                "the column {} may be one more generator; number all the generators from 1, or rename it",
                quoted(name)
            )));
        }
        let after = row().skip(self.columns.end);
        let mut nameless = after.take_while(|(name, _)| name.is_empty());
        if nameless.any(|(_, cell)| is_extra(cell)) {
            return Err(ParseError::ambiguous(
                "the column with no name may be one more generator; give it a name",
            ));
        }
        Ok(())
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
