//! What the user gives the explorer: a text, a paste or a file.

use super::subject::{MAX_WORK, Shared};
use super::table::Question;
use super::{State, View};
use antiatom::ErrorKind;
use antiatom::census::Table;
use antiatom::notation::{Link, ParseError, Reader, Reading};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The longest file or paste, in bytes. Each page of its list sends it to a worker again.
pub const MAX_FILE: usize = 20_000_000;

/// A longer text would be slow to lay out in the box, so it is taken as a file.
const LONGEST_PASTE: usize = 100_000;

pub fn reader() -> Reader {
    Reader::new().max_work(MAX_WORK)
}

/// What the line beside the box says.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Notice {
    #[default]
    None,
    Read(Understood),
    Refused(ParseError),
    /// The text has letters in place of numbers. It is a typing error, or a family for the table view.
    Family(Box<Question>, ParseError),
    /// The file was refused before it was read. The string is the message.
    BadFile(String),
    DamagedLink(String),
}

impl Notice {
    pub fn of_refusal(text: &str, error: ParseError) -> Self {
        match Table::recognise(text) {
            Some(_) => Self::Family(Question::family(text.trim(), "").into(), error),
            None => Self::Refused(error),
        }
    }
}

/// How a text was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Understood {
    pub sentence: String,
    /// A text for each other plausible reading.
    pub others: Vec<String>,
    /// The hook lengths that it lists, if some repeat.
    pub hooks: Option<Rc<[u32]>>,
}

impl From<&Reading> for Understood {
    fn from(reading: &Reading) -> Self {
        let others = reading.other_readings.iter();
        Self {
            sentence: reading.to_string(),
            others: others.map(|other| other.text.clone()).collect(),
            hooks: reading.hook_multiset().map(Into::into),
        }
    }
}

/// A file, or a text, that may hold many semigroups.
#[derive(Debug)]
pub struct Source {
    /// The file's name; `None` for pasted text.
    pub name: Option<String>,
    pub bytes: Rc<[u8]>,
}

impl Source {
    pub fn of_text(text: &str) -> Shared<Self> {
        Shared::new(Self {
            name: None,
            bytes: text.as_bytes().into(),
        })
    }

    /// Whether to treat a pasted text as a file, and not put it into the input box.
    pub fn suits(text: &str) -> bool {
        text.len() > LONGEST_PASTE || reader().entries(text).is_ok_and(|found| found.len() > 1)
    }
}

impl State {
    pub(super) fn enter(&mut self, mut text: String) {
        if let Some(address) = Link::find(&text) {
            return self.open_pasted(address);
        }
        match reader().read(&text) {
            Ok(Reading {
                link: Some(address),
                ..
            }) => return self.open_pasted(&address),
            Ok(reading) => {
                self.notice = Notice::Read((&reading).into());
                // With several lines in it, the box would stay expanded and cover the page.
                if text.contains('\n') {
                    text = reading.semigroup.to_string();
                }
                self.show(reading.semigroup, &reading.selection);
            }
            Err(error) if error.kind == ErrorKind::SeveralSemigroups => {
                self.receive(Source::of_text(&text));
            }
            Err(error) => self.notice = Notice::of_refusal(&text, error),
        }
        self.text = Shared::new(text);
    }

    /// The link of a frame opens as the whole page, which would otherwise lose its box.
    fn open_pasted(&mut self, address: &str) {
        self.open(address);
        self.embed = false;
    }

    pub(super) fn receive(&mut self, source: Shared<Source>) {
        self.source = Some(source);
        self.is_picking = true;
        self.notice = Notice::None;
        self.view = View::Explorer;
    }

    pub(super) fn take(&mut self, link: &str, understood: Understood) {
        self.is_picking = false;
        match reader().read(link) {
            Ok(reading) => {
                self.load(reading.semigroup, &reading.selection);
                self.notice = Notice::Read(understood);
            }
            Err(error) => self.notice = Notice::BadFile(format!("Not opened: {}.", error.cause)),
        }
    }
}
