//! Links: writing them, finding them in a text, and reading them after mail or chat has damaged them.

use super::{ParseError, Reader, Reading, parse_numbers};
use crate::sets::runs;
use crate::{NumberSet, Semigroup};
use percent_encoding::percent_decode_str;

/// The fragment of the link that opens S with this selection in the explorer.
///
/// ```
/// let s = antiatom::Semigroup::from_generators([25, 29, 32, 45])?;
/// assert_eq!(antiatom::notation::link(&s, &s.void().up_set(13)), "#g=25,29,32,45&i=13");
/// # Ok::<(), antiatom::Error>(())
/// ```
pub fn link(s: &Semigroup, selection: &NumberSet) -> String {
    let generators = runs(s.generators().iter().copied());
    let (key, listed) = match s.void().broken_cover(selection) {
        None => ('i', s.void().minimal_elements(selection)),
        Some(_) => ('x', selection.intersection(&s.void)),
    };
    let list = match listed.len() {
        0 => return format!("#g={generators}"),
        1..=200 => listed
            .iter()
            .map(|x| x.to_string())
            .collect::<Vec<_>>()
            .join(","),
        _ => runs(listed.iter()),
    };
    format!("#g={generators}&{key}={list}")
}

/// What our exports put before their link.
const EXPORT_MARK: &str = "Open in Antiatom:";

/// An export has its link within this many lines of the start.
const EXPORT_HEAD: usize = 3;

/// The most layers of percent-encoding that are undone.
const MAX_ENCODINGS: usize = 4;

/// The query and fragment of the link that `line` is or ends in.
fn address_in(line: &str) -> Option<&str> {
    let line = line.trim();
    let start = line.find(['#', '?']).or_else(|| line.find("%23"))?;
    let (before, address) = line.split_at(start);
    // A link holds no quote, so whatever follows one is other text, as in JSON.
    if address
        .split_once('"')
        .is_some_and(|(_, rest)| !without_punctuation(rest).is_empty())
    {
        return None;
    }
    let base = before
        .rsplit(char::is_whitespace)
        .next()
        .unwrap_or_default();
    let is_placed = before.is_empty() || base.contains('/') || base.ends_with(".html");
    let link = Link::new(address);
    let has_state = link.get("g").is_some() || !before.is_empty() && link.get("view").is_some();
    (is_placed && has_state).then_some(address)
}

/// The links in a text, each with its line number. The text must be our exports, or hold only
/// links.
pub(super) fn all_in(text: &str) -> Option<Vec<(usize, &str)>> {
    let lines = || {
        (1..)
            .zip(text.lines())
            .filter(|(_, line)| !line.trim().is_empty())
    };
    if lines()
        .take(EXPORT_HEAD)
        .any(|(_, line)| line.contains(EXPORT_MARK))
    {
        let after_mark = |(number, line): (usize, _)| {
            let link = str::split_once(line, EXPORT_MARK)?
                .1
                .split_whitespace()
                .next()?;
            Some((number, &link[link.find(['#', '?'])?..]))
        };
        return Some(lines().filter_map(after_mark).collect());
    }
    let links: Option<Vec<_>> = lines()
        .map(|(number, line)| Some((number, address_in(line)?)))
        .collect();
    links.filter(|links| !links.is_empty())
}

/// A parsed link: its keys and their values.
#[doc(hidden)]
#[derive(Debug)]
pub struct Link {
    fields: Vec<(String, String)>,
}

impl Link {
    /// `address` is `?query#fragment`. A fragment that names a semigroup replaces the query.
    pub fn new(address: &str) -> Self {
        let address = repaired(address);
        let (query, fragment) = address.split_once('#').unwrap_or((&address, ""));
        // Trackers append their query even to a fragment.
        let read = |text: &str| -> Vec<_> {
            let parts = text
                .split('?')
                .flat_map(|part| form_urlencoded::parse(part.as_bytes()));
            parts
                .map(|(key, value)| (key.into_owned(), value.into_owned()))
                .collect()
        };
        let mut link = Self {
            fields: read(fragment),
        };
        if let Some((_, last)) = link.fields.last_mut() {
            last.truncate(without_punctuation(last).len());
        }
        if link.get("g").is_none() {
            let mut fields = read(query);
            if let Some((_, last)) = fields.last_mut().filter(|_| fragment.is_empty()) {
                last.truncate(without_punctuation(last).len());
            }
            link.fields.extend(fields);
        }
        link
    }

    /// The address, if the text is one link or one of our exports.
    pub fn find(text: &str) -> Option<&str> {
        match all_in(text)?[..] {
            [(_, address)] => Some(address),
            _ => None,
        }
    }

    /// The first value of a key.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.all(key).next()
    }

    /// Every value of a key.
    pub fn all(&self, key: &str) -> impl Iterator<Item = &str> {
        let fields = self.fields.iter().filter(move |(name, _)| name == key);
        fields.map(|(_, value)| value.as_str())
    }

    /// Its keys.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.fields.iter().map(|(key, _)| key.as_str())
    }

    /// The selection in S and the numbers that are not in its void, if the link has a selection.
    pub fn selection(&self, s: &Semigroup) -> Option<Result<(NumberSet, Vec<u64>), ParseError>> {
        let list = self.get("x").or(self.get("i"))?;
        let in_void = |n: &u64| u32::try_from(*n).is_ok_and(|x| s.void.contains(x));
        Some(parse_numbers(list).map(|numbers| {
            let (kept, dropped): (Vec<u64>, Vec<u64>) = numbers.into_iter().partition(in_void);
            let set = kept.into_iter().map(|x| x as u32).collect();
            let is_closed = self.get("x").is_none();
            (
                if is_closed {
                    s.void().up_closure(&set)
                } else {
                    set
                },
                dropped,
            )
        }))
    }

    /// Its semigroup, without the selection.
    pub fn semigroup(&self, reader: Reader) -> Option<Result<Reading, ParseError>> {
        Some(super::Entry::cell(reader, 1, self.get("g")?.into(), None).read())
    }

    pub(super) fn read(&self, reader: Reader) -> Result<Reading, ParseError> {
        let in_link = |error: ParseError| error.within("in the link");
        // A link's list is generators, whatever the lists beside it are.
        let reading = self.semigroup(Reader {
            bare: None,
            ..reader
        });
        let mut reading = reading
            .ok_or(ParseError::invalid("this link names no semigroup"))?
            .map_err(in_link)?;
        if let Some(selection) = self.selection(&reading.semigroup) {
            let (set, dropped) = selection.map_err(in_link)?;
            if let Some(&x) = dropped.first() {
                return Err(in_link(crate::Error::NotInVoid(x).into()));
            }
            reading.selection = set;
        }
        Ok(reading)
    }
}

/// Undoes HTML's escapes, and percent-encoding that was applied once too often.
fn repaired(address: &str) -> String {
    let mut address = address.to_owned();
    for _ in 0..MAX_ENCODINGS {
        for escape in ["&amp;", "&amp%3B", "&#38;", "&#x26;"] {
            address = address.replace(escape, "&");
        }
        if is_overencoded(&address) {
            address = percent_decode_str(&address)
                .decode_utf8_lossy()
                .into_owned();
        }
    }
    address
}

fn is_overencoded(address: &str) -> bool {
    let upper = address.to_uppercase();
    let state = upper.rsplit('#').next().unwrap_or_default();
    // No value of ours holds an encoded comma, `=` or brace, and no list of numbers holds `&`.
    let twice = ["%252C", "%253D", "%257B", "%25252C", "%25253D"]
        .iter()
        .any(|code| state.contains(code));
    let is_swallowed = |field: &str| {
        let is_list = ["G=", "I=", "X="].iter().any(|key| field.starts_with(key));
        field.contains("%3D") && (!field.contains('=') || is_list && field.contains("%26"))
    };
    twice || state.split(['&', '?']).any(is_swallowed)
}

/// Removes trailing punctuation that belongs to the sentence round a link.
fn without_punctuation(mut value: &str) -> &str {
    let opened = |open: char, close: char| {
        value
            .matches(close)
            .count()
            .saturating_sub(value.matches(open).count())
    };
    let mut unmatched = [
        (')', opened('(', ')')),
        (']', opened('[', ']')),
        ('>', opened('<', '>')),
    ];
    while let Some(last) = value.chars().next_back() {
        let rest = &value[..value.len() - last.len_utf8()];
        let spare = unmatched
            .iter_mut()
            .find(|(close, spare)| *close == last && *spare > 0);
        match spare {
            Some(_) if last == '>' && rest.ends_with('-') => break,
            Some((_, spare)) => *spare -= 1,
            None if last == '.' && rest.ends_with('.') => break,
            None if ".,;:!*\"'”’ ".contains(last) => {}
            None => break,
        }
        value = rest;
    }
    value
}
