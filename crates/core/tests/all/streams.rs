//! Files that are longer than the window through which they are read.

use antiatom::notation::{Entry, Reader};
use std::cell::Cell;
use std::io::{self, Read};

/// A start, then a row for ever, and a count of the bytes taken.
struct Endless<'a> {
    start: &'a [u8],
    row: &'a [u8],
    taken: &'a Cell<usize>,
}

impl Read for Endless<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        for (at, byte) in (self.taken.get()..).zip(buffer.iter_mut()) {
            let repeated = || self.row[(at - self.start.len()) % self.row.len()];
            *byte = self.start.get(at).copied().unwrap_or_else(repeated);
        }
        self.taken.set(self.taken.get() + buffer.len());
        Ok(buffer.len())
    }
}

/// Blanks make a long file of few semigroups, which is quick to test.
fn padded(row: &str) -> String {
    row.replace('~', &" ".repeat(500))
}

fn generators(entry: &Entry) -> Vec<u32> {
    let reading = entry
        .read()
        .unwrap_or_else(|error| panic!("{}: {error}", entry.text()));
    reading.semigroup.generators().to_vec()
}

#[test]
fn reading_stays_a_few_megabytes_ahead() {
    for (start, row) in [
        ("", "3,5 ~\n"),
        ("[", "[3,5],~"),
        ("gaps = [[", "[1,2,4,7],~\n"),
        ("array([", "[3 5]~\n"),
        ("", "⟨3,5⟩,~"),
        ("id,generators\n", "~1,\"3,5\"\n"),
        ("[", "{\"generators\": [3,5]},~"),
        ("", "http://localhost/#g=3,5~\n"),
        ("gap> List(l, Gaps);\n[", "[ 1, 2, 4, 7 ],~\n"),
        (
            "",
            "gap> s := NumericalSemigroup(3,5);;~\ngap> Gaps(s);\n[ 1, 2, 4, 7 ]\n",
        ),
    ] {
        let (taken, long_row) = (Cell::new(0), padded(row));
        let file = Endless {
            start: start.as_bytes(),
            row: long_row.as_bytes(),
            taken: &taken,
        };
        let (mut count, breaks) = (0, |text: &str| text.matches('\n').count());
        for entry in Reader::new().stream(file).take(12_000) {
            let entry = entry.unwrap();
            assert_eq!(generators(&entry), [3, 5], "{row}");
            assert_eq!(
                entry.line(),
                1 + breaks(start) + count * breaks(row),
                "{row}"
            );
            count += 1;
            assert!(taken.get() < count * long_row.len() + 8_000_000, "{row}");
        }
        assert_eq!(count, 12_000);
    }
}

#[test]
fn one_list_over_the_limit_is_refused_at_once() {
    for (start, row) in [
        ("[", "3,~"),
        ("", "3~"),
        ("[ [ 0 ], ", "[ 3 ],~"),
        ("Concatenation(", "[3,5],~"),
        ("Union([", "[3,5],~"),
    ] {
        let (taken, row) = (Cell::new(0), padded(row));
        let file = Endless {
            start: start.as_bytes(),
            row: row.as_bytes(),
            taken: &taken,
        };
        let mut entries = Reader::new().stream(file);
        let error = entries.next().unwrap().unwrap_err();
        assert!(error.cause.contains("over the size limit"), "{error}");
        assert!(entries.next().is_none() && taken.get() < 8_000_000);
    }
}

#[test]
fn nothing_is_lost_or_doubled_where_a_file_is_cut() {
    let odd = || (3..24_000).step_by(2);
    let rows =
        |row: &str| String::from_iter(odd().map(|n| padded(row).replace('n', &n.to_string())));
    let utf16 = |text: String| Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes));
    for file in [
        format!("[{}]", rows("[2,~n],")).into_bytes(),
        rows("S = ⟨2,n⟩~\r\nm(S) = 2\r\n").into_bytes(),
        rows("gap> l := [2,n];;~\ngap> s := NumericalSemigroup(l);;\n").into_bytes(),
        utf16(format!("x;generators\r\n{}", rows("𝔖~;2,n\r\n"))),
        format!("{}{}", "# a comment\n".repeat(500_000), rows("2,n\n")).into_bytes(),
    ] {
        let found = Reader::new()
            .stream(&file[..])
            .map(|entry| generators(&entry.unwrap()));
        assert!(found.eq(odd().map(|n| vec![2, n])));
    }
}

#[test]
fn a_fault_comes_after_the_entries_before_it() {
    let file = format!("3,5\n4,7\n[{}", padded("3,~").repeat(5_000));
    let outcomes = Vec::from_iter(
        Reader::new()
            .stream(file.as_bytes())
            .map(|entry| entry.is_ok()),
    );
    assert_eq!(outcomes, [true, true, false]);

    let cut_short = format!("[{}[4,", padded("[3,5],~").repeat(1_000));
    let last = Reader::new().stream(cut_short.as_bytes()).last().unwrap();
    assert!(last.unwrap().read().is_err());
}
