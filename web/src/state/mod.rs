//! The page's one state, and the pure function that changes it.

pub mod challenge;
pub mod input;
mod link;
pub mod listing;
pub mod plots;
pub mod scope;
mod subject;
pub mod table;
#[cfg(test)]
mod tests;
pub mod timeline;
mod view;

pub use input::Notice;
pub use link::is_embedded;
pub use subject::{MAX_WORK, Selected, Selection, Shared, Subject, ideal, toggled};
pub use view::{Look, Panel, Shown, Tab, View};

use antiatom::export::Spelling;
use antiatom::{BigUint, Condition, NumberSet, Repair, Semigroup, Triangle};
use antiatom_diagram::PosetOptions;
use challenge::Progress;
use input::{Source, Understood};
use listing::Listing;
use plots::Choices;
use scope::{Hooks, Scope};
use std::rc::Rc;
use table::{Question, Sort};
use timeline::{StepId, Timeline};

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
    /// The set that the number line and the Young diagram show.
    pub shown: Shown,
    /// Whether the tab has the main stage, and the poset its place.
    pub wide: bool,
    pub panel: Option<Panel>,
    pub free: bool,
    pub guide: bool,
    /// Whether only the diagrams and the verdict are shown, for a frame in another page.
    pub embed: bool,
    /// There while the page is a challenge.
    pub challenge: Option<Shared<Progress>>,
    pub scope: Scope,
    pub look: Look,
    pub drawing: PosetOptions,
    /// A new one, even if equal, replaces what is typed in the form of the table view.
    pub question: Shared<Question>,
    pub sort: Sort,
    pub plots: Choices,
    /// The text that the input should show. A new one, even if equal, replaces what is typed there.
    pub text: Shared<String>,
    pub notice: Notice,
    /// The last file or paste, and whether its list is open.
    pub source: Option<Shared<Source>>,
    pub is_picking: bool,
    pub pointed: Option<Pointed>,
    /// The list that is shown in full.
    pub inspected: Option<Shared<Listing>>,
    /// Whether the last action opened a whole link.
    pub from_address: bool,
    pub timeline: Timeline,
}

#[derive(Clone, Debug)]
pub enum Action {
    Enter(String),
    /// Lists the semigroups of a file or a paste.
    Receive(Shared<Source>),
    /// Refuses a file, for the reason in this sentence.
    Reject(String),
    Picking(bool),
    /// An entry of that list: its semigroup and selection as a link, and how they were read.
    Take(String, Understood),
    ForgetSource,
    /// A whole link, from its query or fragment on. It is a step even if nothing changes, as the
    /// browser may have made an entry for it.
    Open(String),
    /// One of the page's own links. The settings that it does not name stay as they are.
    Follow(String),
    /// Back or Forward has led to this step.
    Travel(StepId),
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
    GiveUp,
    /// Forgets the sets that were found.
    RestartChallenge,
    LeaveChallenge,
    Narrow(Scope),
    /// Lists the partitions with exactly these hook lengths.
    ListWithHooks(Rc<[u32]>),
    Look(Look),
    Draw(PosetOptions),
    Show(Tab),
    ShowSet(Shown),
    Wide(bool),
    Panel(Option<Panel>),
    View(View),
    /// Opens the table view with this question.
    Ask(Box<Question>),
    Sort(Sort),
    Plot(Choices),
}

impl State {
    /// The page before it has opened a link, and so with no step yet.
    fn blank(timeline: Timeline) -> Self {
        let s = Semigroup::from_generators([25, 29, 32, 45]).expect("these generators are coprime");
        Self {
            selection: Selection::new(&s, &NumberSet::new(), None),
            text: text_of(&s),
            subject: Subject::new(s),
            view: View::default(),
            wide: false,
            panel: None,
            guide: false,
            embed: false,
            challenge: None,
            inspected: None,
            tab: Tab::default(),
            shown: Shown::default(),
            free: false,
            scope: Scope::default(),
            look: Look::default(),
            drawing: PosetOptions::default(),
            question: Shared::new(Question::default()),
            sort: Sort::default(),
            plots: Choices::default(),
            notice: Notice::None,
            source: None,
            is_picking: false,
            pointed: None,
            from_address: true,
            timeline,
        }
    }
}

fn text_of(s: &Semigroup) -> Shared<String> {
    Shared::new(s.to_string())
}

impl State {
    /// The state of a page that is loaded at this address. Its steps are numbered from `first`.
    pub fn at(address: &str, first: StepId) -> Self {
        Self::blank(Timeline::starting_at(first)).after(Action::Open(address.into()))
    }

    /// The state of a page that is loaded again, at the current step of this timeline.
    pub fn resumed(timeline: Timeline) -> Self {
        let mut state = Self::blank(timeline);
        state.travel(Some(state.timeline.current().id));
        state.collect();
        state
    }

    pub fn s(&self) -> &Semigroup {
        &self.subject.s
    }

    /// The selection after a click on x.
    pub fn toggled(&self, x: u32, alone: bool) -> NumberSet {
        toggled(self.s(), &self.selection.set, x, alone || self.free)
    }

    pub fn after(mut self, action: Action) -> Self {
        let is_link = matches!(action, Action::Open(_));
        // These leave the link alone, or take it from the timeline.
        let makes_no_step = matches!(
            action,
            Action::Point(_) | Action::Inspect(_) | Action::Undo | Action::Redo | Action::Travel(_)
        );
        let closes_export = matches!(
            (self.panel, &action),
            (Some(Panel::Export), Action::Panel(None))
        );
        self.from_address = is_link;
        self.apply(action);
        self.confine();
        self.collect();
        if !makes_no_step {
            let link = self.link();
            // Export covers the Undo button, so Undo could never get past a step with it open.
            // Closing it therefore takes that step back.
            if let Some(previous) = self.timeline.previous().filter(|_| closes_export) {
                self.timeline.go_to(previous);
            }
            if is_link || link != self.timeline.current().link {
                self.timeline
                    .record(link, self.subject.clone(), self.selection.clone());
            }
        }
        self
    }

    fn apply(&mut self, action: Action) {
        let (subject, selection) = (self.subject.clone(), self.selection.clone());
        let (s, void, set) = (&subject.s, subject.s.void(), &selection.set);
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
            Action::Follow(fragment) => self.follow(&fragment),
            Action::Travel(id) => self.travel(Some(id)),
            Action::Load(s) => self.load(*s, &NumberSet::new()),
            Action::LoadWith(s, set) => self.load(*s, &set),
            Action::Toggle { x, alone } => self.select(&self.toggled(x, alone), None),
            Action::ToggleComponent(index) => self.toggle_component(index),
            Action::Repair(repair) => self.select(&repair.apply(s, set), None),
            Action::Pick(minimal, index) => self.select(&ideal(s, &minimal), index),
            Action::Clear => self.select(&NumberSet::new(), None),
            Action::SelectAll => self.select(void.elements(), None),
            Action::Dual => self.select(&void.dual(set), None),
            Action::CloseUpward => self.select(&void.up_closure(set), None),
            Action::Undo => self.travel(self.timeline.previous()),
            Action::Redo => self.travel(self.timeline.next()),
            Action::Point(pointed) => self.pointed = pointed,
            Action::Inspect(listing) => self.inspected = listing,
            Action::Guide(guide) => self.guide = guide,
            Action::GiveUp => self.change_progress(|progress| progress.has_given_up = true),
            Action::RestartChallenge => {
                self.restart_challenge();
                self.select(&NumberSet::new(), None);
            }
            Action::LeaveChallenge => self.challenge = None,
            Action::Free(free) => self.free = free,
            Action::Narrow(scope) => self.scope = scope,
            Action::ListWithHooks(lengths) => self.list_with_hooks(lengths),
            Action::Look(look) => self.look = look,
            Action::Draw(drawing) => self.drawing = drawing,
            Action::Show(tab) => {
                self.tab = tab;
                self.pointed = None;
            }
            Action::ShowSet(shown) => self.shown = shown,
            Action::Wide(wide) => self.wide = wide,
            Action::Panel(panel) => {
                self.panel = panel;
                self.view = View::Explorer;
            }
            Action::View(view) => self.view = view,
            Action::Ask(question) => {
                self.question = Shared::new(question.trimmed());
                self.view = View::Table;
            }
            Action::Sort(sort) => self.sort = sort,
            Action::Plot(choices) => self.plots = choices,
        }
    }

    fn load(&mut self, s: Semigroup, set: &NumberSet) {
        self.text = text_of(&s);
        self.notice = Notice::None;
        self.view = View::Explorer;
        self.show(s, set);
    }

    fn list_with_hooks(&mut self, lengths: Rc<[u32]>) {
        self.scope = Scope::default().changed(|scope| scope.hooks = Some(Hooks::Listed(lengths)));
        // The reading says that the repeats were dropped, which no longer holds.
        self.notice = Notice::None;
        self.tab = Tab::Sets;
        if self.look != Look::Gallery {
            self.look = Look::Spelled(Spelling::Partition);
        }
    }

    /// A component that is held is shown as pressed, so it is the one that a press removes.
    fn toggle_component(&mut self, index: usize) {
        let Some(vertices) = self.subject.gpf.components().get(index) else {
            return;
        };
        let (ideal, set) = (self.s().self_dual_ideal(vertices), &self.selection.set);
        let toggled = if vertices.iter().all(|&p| set.contains(p)) {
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
        self.arrive(Subject::new(s), selection);
    }

    fn select(&mut self, set: &NumberSet, index: Option<BigUint>) {
        if *set != self.selection.set {
            let index = index.map(|index| (self.scope.clone(), index));
            self.arrive(self.subject.clone(), Selection::new(self.s(), set, index));
        }
    }

    fn travel(&mut self, to: Option<StepId>) {
        let Some(step) = to.and_then(|id| self.timeline.go_to(id)) else {
            return;
        };
        match step.built.clone() {
            Some((subject, selection)) => {
                self.text = text_of(&subject.s);
                self.notice = Notice::None;
                self.arrive(subject, selection);
                self.open_settings(&step.link);
            }
            None => self.open(&step.link),
        }
    }

    fn arrive(&mut self, subject: Shared<Subject>, selection: Shared<Selection>) {
        if subject != self.subject {
            self.drawing.around = None;
            self.scope = self.scope.unpinned();
        }
        if self.challenge.is_some() && subject != self.subject && subject.s != *self.s() {
            self.restart_challenge();
        }
        self.subject = subject;
        self.selection = selection;
        self.pointed = None;
        self.inspected = None;
    }
}
