//! The page's one state, and the pure function that changes it.

pub mod census;
mod link;
mod subject;
#[cfg(test)]
mod tests;

pub use subject::{MAX_WORK, Selection, Shared, Subject};

use antiatom::notation::{ParseError, parse_within};
use antiatom::{BigUint, NumberSet, Repair, Semigroup, Triangle};
use antiatom_diagram::PosetOptions;
use census::{Question, Sort};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Sets,
    Triangles,
    Algorithm,
    Line,
    Partitions,
    Why,
    Examples,
    Export,
    Help,
}

impl Tab {
    /// Each with its name in the link and on the page.
    pub const ALL: [(Self, &str, &str); 9] = [
        (Self::Sets, "sets", "Associated sets"),
        (Self::Triangles, "triangles", "Triangles"),
        (Self::Algorithm, "algorithm", "Algorithm 5.1"),
        (Self::Line, "line", "Number line"),
        (Self::Partitions, "partitions", "Partitions"),
        (Self::Why, "why", "Why this P(S)"),
        (Self::Examples, "examples", "Examples"),
        (Self::Export, "export", "Export"),
        (Self::Help, "help", "Help"),
    ];

    pub fn key(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

/// What the line under the input says.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Notice {
    #[default]
    None,
    Read(String),
    Refused(ParseError),
    DamagedLink(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub subject: Shared<Subject>,
    pub selection: Shared<Selection>,
    pub in_census: bool,
    pub tab: Tab,
    pub free: bool,
    pub drawing: PosetOptions,
    pub question: Question,
    pub sort: Sort,
    /// The text that the input should show. A new one, even if equal, replaces what is typed there.
    pub text: Shared<String>,
    pub notice: Notice,
    pub pointed: Option<Triangle>,
    /// Whether this state was read from the address, so that it makes no new entry in the history.
    pub from_address: bool,
    past: Vec<Step>,
    future: Vec<Step>,
}

type Step = (Shared<Subject>, Shared<Selection>);

#[derive(Clone, Debug)]
pub enum Action {
    Enter(String),
    /// The query and fragment of the address.
    Open(String),
    Load(Box<Semigroup>),
    /// With `alone`, or in free mode, only that element changes.
    Toggle {
        x: u32,
        alone: bool,
    },
    ToggleComponent(usize),
    Repair(Repair),
    /// The ideal with these minimal elements, and its place in the list if that is known.
    Pick(Vec<u32>, Option<BigUint>),
    Clear,
    SelectAll,
    Dual,
    CloseUpward,
    Undo,
    Redo,
    Point(Option<Triangle>),
    Free(bool),
    Draw(PosetOptions),
    Show(Tab),
    InCensus(bool),
    Ask(Question),
    Sort(Sort),
}

impl Default for State {
    fn default() -> Self {
        let s = Semigroup::from_generators([25, 29, 32, 45]).expect("these generators are coprime");
        Self {
            selection: Selection::new(&s, &NumberSet::new(), None),
            text: text_of(&s),
            subject: Subject::new(s),
            in_census: false,
            tab: Tab::default(),
            free: false,
            drawing: PosetOptions::default(),
            question: Question::default(),
            sort: Sort::default(),
            notice: Notice::None,
            pointed: None,
            from_address: true,
            past: Vec::new(),
            future: Vec::new(),
        }
    }
}

fn text_of(s: &Semigroup) -> Shared<String> {
    Shared::new(s.to_string())
}

impl State {
    /// The state of a page that is loaded at this address.
    pub fn at(address: &str) -> Self {
        Self {
            past: Vec::new(),
            ..Self::default().after(Action::Open(address.into()))
        }
    }

    pub fn s(&self) -> &Semigroup {
        &self.subject.s
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The selection after a click on x.
    pub fn toggled(&self, x: u32, alone: bool) -> NumberSet {
        let (void, set, alone) = (self.s().void(), &self.selection.set, alone || self.free);
        let only_x = || NumberSet::from_iter(void.conjugate(x).map(|_| x));
        match set.contains(x) {
            true => set.difference(&if alone { only_x() } else { void.down_set(x) }),
            false => set.union(&if alone { only_x() } else { void.up_set(x) }),
        }
    }

    pub fn after(mut self, action: Action) -> Self {
        let (subject, selection) = (self.subject.clone(), self.selection.clone());
        let (s, void, set) = (&subject.s, subject.s.void(), &selection.set);
        self.from_address = matches!(action, Action::Open(_));
        match action {
            // A whole link may be pasted into the box.
            Action::Enter(text) if text.contains("#g=") => self.open(text.trim()),
            Action::Enter(text) => self.enter(text),
            Action::Open(address) => self.open(&address),
            Action::Load(s) => {
                (self.text, self.notice, self.in_census) = (text_of(&s), Notice::None, false);
                self.show(*s, &NumberSet::new());
            }
            Action::Toggle { x, alone } => self.select(&self.toggled(x, alone), None),
            Action::ToggleComponent(index) => {
                let vertices = subject
                    .gpf
                    .components()
                    .get(index)
                    .map_or(&[][..], Vec::as_slice);
                let ideal = s.self_dual_ideal(vertices);
                self.select(
                    &if ideal.difference(set).is_empty() {
                        set.difference(&ideal)
                    } else {
                        set.union(&ideal)
                    },
                    None,
                );
            }
            Action::Repair(repair) => self.select(&repair.apply(s, set), None),
            Action::Pick(minimal, index) => {
                self.select(&void.up_closure(&minimal.into_iter().collect()), index)
            }
            Action::Clear => self.select(&NumberSet::new(), None),
            Action::SelectAll => self.select(void.elements(), None),
            Action::Dual => self.select(&void.dual(set), None),
            Action::CloseUpward => self.select(&void.up_closure(set), None),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Point(triangle) => self.pointed = triangle,
            Action::Free(free) => self.free = free,
            Action::Draw(drawing) => self.drawing = drawing,
            Action::Show(tab) => (self.tab, self.in_census, self.pointed) = (tab, false, None),
            Action::InCensus(in_census) => self.in_census = in_census,
            Action::Ask(question) => self.question = question,
            Action::Sort(sort) => self.sort = sort,
        }
        self
    }

    fn enter(&mut self, text: String) {
        match parse_within(&text, MAX_WORK) {
            Ok(reading) => {
                self.notice = Notice::Read(reading.to_string());
                self.show(reading.semigroup, &reading.selection);
            }
            Err(error) => self.notice = Notice::Refused(error),
        }
        self.text = Shared::new(text);
    }

    fn show(&mut self, s: Semigroup, set: &NumberSet) {
        if s == *self.s() {
            return self.select(set, None);
        }
        self.remember();
        (self.selection, self.pointed, self.drawing.around) =
            (Selection::new(&s, set, None), None, None);
        self.subject = Subject::new(s);
    }

    fn select(&mut self, set: &NumberSet, index: Option<BigUint>) {
        if *set != self.selection.set {
            self.remember();
            (self.selection, self.pointed) = (Selection::new(self.s(), set, index), None);
        }
    }

    fn remember(&mut self) {
        // A step holds a few bits for each number up to F.
        let most = (200_000_000 / (self.s().frobenius() + 2)).clamp(10, 500) as usize;
        self.past
            .push((self.subject.clone(), self.selection.clone()));
        self.past.drain(..self.past.len().saturating_sub(most));
        self.future.clear();
    }

    fn travel(&mut self, back: bool) {
        let (from, to) = if back {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        let Some((subject, selection)) = from.pop() else {
            return;
        };
        to.push((self.subject.clone(), self.selection.clone()));
        if subject != self.subject {
            (self.text, self.notice, self.drawing.around) =
                (text_of(&subject.s), Notice::None, None);
        }
        (self.subject, self.selection, self.pointed) = (subject, selection, None);
    }
}
