//! A page of the list of sets, as rows of numbers or as Young diagrams.

use super::job::{self, Job, JobError};
use super::list::nth;
use crate::state::scope::Scope;
use antiatom::export::Spelling;
use antiatom::{BigUint, NumberSet, Semigroup, Sets};
use antiatom_diagram::{Tile, longest_side, paired_tiles};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A row with more entries than this fits on no line, and is not sent in full.
const LONGEST_ROW: usize = 200;

/// A row that does not fit shows this many entries at each end.
const ENDS: usize = 2;

/// `length` sets from the index `first` on, or as many as there are.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ListPage {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
    pub first: BigUint,
    pub length: usize,
    /// With none, the sets are drawn.
    pub spelling: Option<Spelling>,
}

/// It has either rows or pairs.
#[derive(Default, Serialize, Deserialize)]
pub struct Page {
    pub rows: Vec<Row>,
    pub pairs: Vec<Vec<Thumbnail>>,
    pub has_later: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Row {
    pub minimal: Vec<u32>,
    pub elements: usize,
    pub cells: u64,
    pub self_dual: bool,
    pub in_full: Option<Vec<Entry>>,
    /// Its ends, and the places where the rows of the page differ.
    pub abridged: Vec<Entry>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// A number, and how often it comes in a row.
    Run(u64, usize),
    Hidden(usize),
}

#[derive(Serialize, Deserialize)]
pub struct Thumbnail {
    pub minimal: Vec<u32>,
    /// Its place on the page. A conjugate from another page has none.
    pub place: Option<usize>,
    pub cells: u64,
    pub svg: String,
}

impl Job for ListPage {
    type Progress = ();
    type Output = Page;

    fn run(self, _: &dyn Fn(())) -> Result<Page, JobError> {
        let s = job::semigroup(&self.generators)?;
        let sets = self.scope.sets(&s);
        let mut page = Page::default();
        let first = nth(&s, &sets, &self.first)?;
        let Some(mut list) = first.and_then(|set| sets.iter_from(&set)) else {
            return Ok(page);
        };
        let listed = list.by_ref().take(self.length);
        match self.spelling {
            Some(spelling) => page.rows = rows(&s, &Vec::from_iter(listed), spelling),
            None => page.pairs = pairs(&sets, listed),
        }
        page.has_later = list.next().is_some();
        Ok(page)
    }
}

fn pairs(sets: &Sets, listed: impl Iterator<Item = NumberSet>) -> Vec<Vec<Thumbnail>> {
    let pairs = paired_tiles(sets, listed);
    let side = longest_side(&pairs);
    let thumbnail = |tile: Tile| Thumbnail {
        svg: tile.thumbnail(side),
        minimal: tile.minimal,
        place: tile.place,
        cells: tile.cells,
    };
    let drawn = |pair: Vec<Tile>| pair.into_iter().map(thumbnail).collect();
    pairs.into_iter().map(drawn).collect()
}

/// A set may have millions of numbers, so they are found again when needed, and not held for the page.
fn rows(s: &Semigroup, sets: &[NumberSet], spelling: Spelling) -> Vec<Row> {
    let numbers = |set| spelling.numbers(s, set);
    let first_difference = |a, b| {
        let (a, b) = (numbers(a), numbers(b));
        runs(&a).zip(runs(&b)).take_while(|(a, b)| a == b).count()
    };
    // The list is sorted, so any two rows first differ where two neighbours do.
    let neighbours = sets.iter().zip(sets.iter().skip(1));
    let telling = Vec::from_iter(neighbours.map(|(a, b)| first_difference(a, b)));
    let row = |set| {
        let numbers = numbers(set);
        let length = runs(&numbers).count();
        Row {
            minimal: job::minimal(s, set),
            elements: set.len(),
            cells: s.with(set).partition_size(),
            self_dual: s.verdict(set).is_ok_and(|verdict| verdict.self_dual),
            in_full: (length <= LONGEST_ROW).then(|| runs(&numbers).collect()),
            abridged: abridged(runs(&numbers), length, &telling),
        }
    };
    sets.iter().map(row).collect()
}

fn runs(numbers: &[u64]) -> impl Iterator<Item = Entry> {
    let equal = numbers.chunk_by(|a, b| a == b);
    equal.map(|run| Entry::Run(run[0], run.len()))
}

fn abridged(all: impl Iterator<Item = Entry>, length: usize, telling: &[usize]) -> Vec<Entry> {
    let is_shown = |place| place < ENDS || place + ENDS >= length || telling.contains(&place);
    let mut entries = Vec::new();
    for (place, entry) in all.enumerate() {
        // "(1 more)" is no shorter than the entry that it would hide.
        let is_shown = is_shown(place) || is_shown(place - 1) && is_shown(place + 1);
        match entries.last_mut() {
            _ if is_shown => entries.push(entry),
            Some(Entry::Hidden(count)) => *count += 1,
            _ => entries.push(Entry::Hidden(1)),
        }
    }
    entries
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_rows_of_a_page_look_alike() {
        let s = antiatom::families::n_f(60).unwrap();
        let middle = (1..30).chain(31..60).filter(|x| x % 7 != 0 && x % 7 != 4);
        let list = s.sets().iter_from(&middle.collect()).unwrap();
        for page in Vec::from_iter(list.take(800)).chunks(8) {
            for spelling in [Spelling::Minimal, Spelling::Set] {
                let rows = rows(&s, page, spelling);
                let rows = Vec::from_iter(rows.iter().map(|row| &row.abridged));
                for (place, row) in rows.iter().enumerate() {
                    assert!(row.iter().any(|entry| matches!(entry, Entry::Hidden(_))));
                    assert!(!rows[..place].contains(row));
                }
            }
        }
    }
}
