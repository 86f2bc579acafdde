//! The lines that `list` prints.

use antiatom::export::Spelling;
use antiatom::{NumberSet, Semigroup};

pub struct Format<'a> {
    pub s: &'a Semigroup,
    /// Without columns, a line is the bare selection.
    pub columns: Option<Vec<Spelling>>,
    pub json: bool,
}

impl Format<'_> {
    /// Only CSV has one.
    pub fn header(&self) -> Option<String> {
        let columns = self.columns.as_ref().filter(|_| !self.json)?;
        Some(Spelling::csv_header(columns))
    }

    /// Replaces `line` by that of this selection.
    pub fn write(&self, selection: &NumberSet, line: &mut Vec<u8>) {
        line.clear();
        match &self.columns {
            None if self.json => push_list(line, selection.iter(), b"[", b",", b"]"),
            None => push_list(line, selection.iter(), b"{", b", ", b"}"),
            Some(columns) if self.json => self.push_object(columns, selection, line),
            Some(columns) => {
                return line.extend(Spelling::csv_row(columns, self.s, selection).bytes());
            }
        }
        line.push(b'\n');
    }

    fn push_object(&self, columns: &[Spelling], selection: &NumberSet, line: &mut Vec<u8>) {
        for (index, &column) in columns.iter().enumerate() {
            line.extend(if index == 0 { b"{\"" } else { b",\"" });
            line.extend(column.name().bytes().chain(*b"\":"));
            let numbers = column.numbers(self.s, selection).into_iter();
            match column {
                Spelling::Size => push_list(line, numbers, b"", b"", b""),
                _ => push_list(line, numbers, b"[", b",", b"]"),
            }
        }
        line.push(b'}');
    }
}

#[inline(always)]
fn push_list(
    line: &mut Vec<u8>,
    numbers: impl Iterator<Item = impl itoa::Integer>,
    open: &[u8],
    separator: &[u8],
    close: &[u8],
) {
    let mut digits = itoa::Buffer::new();
    line.extend(open);
    let start = line.len();
    for number in numbers {
        if line.len() > start {
            line.extend(separator);
        }
        // Most numbers have a few digits, and pushing those is quicker than a call to memcpy.
        for &digit in digits.format(number).as_bytes() {
            line.push(digit);
        }
    }
    line.extend(close);
}
