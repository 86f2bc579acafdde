//! The last stage: rows, in order, become text or a guess.

use crate::failure::{Failure, complain};
use antiatom::census::{Format, Guesser, Table, TableRow, TableWriter};
use std::io::{self, Write};

pub enum Printer<'a> {
    Rows(TableWriter<'a>),
    Guess(Guesser, Format),
}

impl<'a> Printer<'a> {
    pub fn new(table: &'a Table, format: Format, guess: bool) -> Result<Self, Failure> {
        Ok(match guess {
            true => Self::Guess(Guesser::new(table, None)?, format),
            false => Self::Rows(TableWriter::new(table, format)?),
        })
    }

    pub fn head(&self) -> String {
        match self {
            Self::Rows(writer) => writer.head(),
            Self::Guess(..) => String::new(),
        }
    }

    pub fn lines(&mut self, rows: &[TableRow]) -> String {
        match self {
            Self::Rows(writer) => writer.lines(rows),
            Self::Guess(guesser, _) => {
                rows.iter().for_each(|row| guesser.add(row));
                String::new()
            }
        }
    }

    pub fn finish(self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Rows(writer) => {
                out.write_all(writer.foot().as_bytes())?;
                if let Some(gap) = writer.first_gap() {
                    out.flush()?;
                    complain(&gap);
                }
            }
            Self::Guess(guesser, format) => {
                for guess in guesser.guesses() {
                    match format {
                        Format::Json => writeln!(out, "{}", guess.to_json())?,
                        _ => writeln!(out, "{guess}")?,
                    }
                }
            }
        }
        Ok(())
    }

    /// Prints a table whose rows are all at hand.
    pub fn print(mut self, rows: &[TableRow], out: &mut impl Write) -> io::Result<()> {
        out.write_all((self.head() + &self.lines(rows)).as_bytes())?;
        self.finish(out)
    }
}
