//! The page's one state, and the pure function that changes it.

pub mod census;
pub mod input;
mod link;
pub mod listing;
pub mod plots;
pub mod scope;
mod subject;
pub mod table;
#[cfg(test)]
mod tests;
mod undo;
mod view;

pub use input::Notice;
pub use subject::{MAX_WORK, Selected, Selection, Shared, Subject, toggled};
pub use view::{Panel, Tab, View};

use antiatom::{BigUint, Condition, NumberSet, Repair, Semigroup, Triangle};
use antiatom_diagram::PosetOptions;
use census::{Question, Sort};
use input::{Source, Understood};
use listing::Listing;
use plots::Choices;
use scope::Scope;
use table::Family;
use undo::{Step, Steps};

/// What the poset shows in place of the verdict's reasons, while a row is pointed at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointed {
    Triangle(Triangle),
    Condition(Condition),
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub subject: Shared<Subject>,
    pub selection: Shared<Selection>,
    pub view: View,
    pub tab: Tab,
    /// Whether the tab has the main stage, and the poset its place.
    pub wide: bool,
    pub panel: Option<Panel>,
    pub free: bool,
    pub guide: bool,
    pub scope: Scope,
    pub drawing: PosetOptions,
    pub question: Question,
    pub sort: Sort,
    pub census_plots: Choices,
    pub family: Family,
    pub table_plots: Choices,
    /// The text that the input should show. A new one, even if equal, replaces what is typed there.
    pub text: Shared<String>,
    pub notice: Notice,
    /// The last file or paste, and whether its list is open.
    pub source: Option<Shared<Source>>,
    pub is_picking: bool,
    pub pointed: Option<Pointed>,
    /// The list that is shown in full.
    pub inspected: Option<Shared<Listing>>,
    /// Whether this state was read from the address, so that it makes no new entry in the history.
    pub from_address: bool,
    steps: Steps,
}

#[derive(Clone, Debug)]
pub enum Action {
    Enter(String),
    /// Lists the semigroups of a file or a paste.
    Receive(Shared<Source>),
    /// Refuses a file, for the reason in this sentence.
    Reject(String),
    Picking(bool),
    /// An entry of that list, by its link.
    Take(String, Understood),
    ForgetSource,
    /// The query and fragment of the address.
    Open(String),
    Load(Box<Semigroup>),
    /// Another semigroup, with this selection.
    LoadWith(Box<Semigroup>, NumberSet),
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
    Point(Option<Pointed>),
    Inspect(Option<Shared<Listing>>),
    Free(bool),
    Guide(bool),
    Narrow(Scope),
    Draw(PosetOptions),
    Show(Tab),
    Wide(bool),
    Panel(Option<Panel>),
    View(View),
    Ask(Question),
    Sort(Sort),
    /// Opens the table of this family.
    Tabulate(Family),
    /// For the view that is open.
    Plot(Choices),
}

impl Default for State {
    fn default() -> Self {
        let s = Semigroup::from_generators([25, 29, 32, 45]).expect("these generators are coprime");
        Self {
            selection: Selection::new(&s, &NumberSet::new(), None),
            text: text_of(&s),
            subject: Subject::new(s),
            view: View::default(),
            wide: false,
            panel: None,
            guide: false,
            inspected: None,
            tab: Tab::default(),
            free: false,
            scope: Scope::default(),
            drawing: PosetOptions::default(),
            question: Question::default(),
            sort: Sort::default(),
            census_plots: Choices::default(),
            family: Family::default(),
            table_plots: Choices::default(),
            notice: Notice::None,
            source: None,
            is_picking: false,
            pointed: None,
            from_address: true,
            steps: Steps::default(),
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
            steps: Steps::default(),
            ..Self::default().after(Action::Open(address.into()))
        }
    }

    pub fn s(&self) -> &Semigroup {
        &self.subject.s
    }

    pub fn can_undo(&self) -> bool {
        self.steps.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.steps.can_redo()
    }

    /// The selection after a click on x.
    pub fn toggled(&self, x: u32, alone: bool) -> NumberSet {
        toggled(self.s(), &self.selection.set, x, alone || self.free)
    }

    /// The state without what changes as the pointer moves, and so never changes the link.
    pub fn linked_part(&self) -> Self {
        Self {
            pointed: None,
            ..self.clone()
        }
    }

    pub fn after(mut self, action: Action) -> Self {
        let (subject, selection) = (self.subject.clone(), self.selection.clone());
        let (s, void, set) = (&subject.s, subject.s.void(), &selection.set);
        self.from_address = matches!(action, Action::Open(_));
        match action {
            Action::Enter(text) => self.enter(text),
            Action::Receive(source) => self.receive(source),
            Action::Reject(reason) => {
                self.notice = Notice::BadFile(reason);
                self.view = View::Explorer;
            }
            Action::Picking(is_picking) => self.is_picking = is_picking,
            Action::Take(link, understood) => self.take(&link, understood),
            Action::ForgetSource => self.source = None,
            Action::Open(address) => self.open(&address),
            Action::Load(s) => self.load(*s, &NumberSet::new()),
            Action::LoadWith(s, set) => self.load(*s, &set),
            Action::Toggle { x, alone } => self.select(&self.toggled(x, alone), None),
            Action::ToggleComponent(index) => self.toggle_component(index),
            Action::Repair(repair) => self.select(&repair.apply(s, set), None),
            Action::Pick(minimal, index) => {
                self.select(&void.up_closure(&minimal.into_iter().collect()), index)
            }
            Action::Clear => self.select(&NumberSet::new(), None),
            Action::SelectAll => self.select(void.elements(), None),
            Action::Dual => self.select(&void.dual(set), None),
            Action::CloseUpward => self.select(&void.up_closure(set), None),
            Action::Undo => self.travel(Steps::undo),
            Action::Redo => self.travel(Steps::redo),
            Action::Point(pointed) => self.pointed = pointed,
            Action::Inspect(listing) => self.inspected = listing,
            Action::Guide(guide) => self.guide = guide,
            Action::Free(free) => self.free = free,
            Action::Narrow(scope) => self.scope = scope,
            Action::Draw(drawing) => self.drawing = drawing,
            Action::Show(tab) => {
                self.tab = tab;
                self.pointed = None;
            }
            Action::Wide(wide) => self.wide = wide,
            Action::Panel(panel) => {
                self.panel = panel;
                self.view = View::Explorer;
            }
            Action::View(view) => self.view = view,
            Action::Ask(question) => self.question = question,
            Action::Sort(sort) => self.sort = sort,
            Action::Tabulate(family) => {
                self.family = family;
                self.view = View::Table;
            }
            Action::Plot(choices) if self.view == View::Table => self.table_plots = choices,
            Action::Plot(choices) => self.census_plots = choices,
        }
        self
    }

    fn load(&mut self, s: Semigroup, set: &NumberSet) {
        self.text = text_of(&s);
        self.notice = Notice::None;
        self.view = View::Explorer;
        self.show(s, set);
    }

    fn toggle_component(&mut self, index: usize) {
        let Some(vertices) = self.subject.gpf.components().get(index) else {
            return;
        };
        let (ideal, set) = (self.s().self_dual_ideal(vertices), &self.selection.set);
        let toggled = if ideal.difference(set).is_empty() {
            set.difference(&ideal)
        } else {
            set.union(&ideal)
        };
        self.select(&toggled, None);
    }

    fn show(&mut self, s: Semigroup, set: &NumberSet) {
        if s == *self.s() {
            return self.select(set, None);
        }
        let selection = Selection::new(&s, set, None);
        let subject = Subject::new(s);
        self.steps.record(self.step());
        self.arrive(Step { subject, selection });
    }

    fn select(&mut self, set: &NumberSet, index: Option<BigUint>) {
        if *set != self.selection.set {
            let index = index.map(|index| (self.scope.clone(), index));
            let selection = Selection::new(self.s(), set, index);
            let subject = self.subject.clone();
            self.steps.record(self.step());
            self.arrive(Step { subject, selection });
        }
    }

    fn travel(&mut self, way: fn(&mut Steps, Step) -> Option<Step>) {
        let here = self.step();
        let Some(step) = way(&mut self.steps, here) else {
            return;
        };
        if step.subject != self.subject {
            self.text = text_of(&step.subject.s);
            self.notice = Notice::None;
        }
        self.arrive(step);
    }

    fn step(&self) -> Step {
        Step {
            subject: self.subject.clone(),
            selection: self.selection.clone(),
        }
    }

    fn arrive(&mut self, step: Step) {
        if step.subject != self.subject {
            self.drawing.around = None;
            self.scope = self.scope.unpinned();
        }
        self.subject = step.subject;
        self.selection = step.selection;
        self.pointed = None;
        self.inspected = None;
    }
}
