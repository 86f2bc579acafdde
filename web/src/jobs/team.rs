//! P(S) on several workers.
//!
//! A count starts on one worker. If it proves long but not hopeless, it starts again in parts, one
//! for each core. If a part fails, as it may in its share of the memory, one worker takes it all back.

use super::count::{Count, Counting};
use super::count_part::CountPart;
use super::hook::Listener;
use super::job::JobError;
use super::pool::Task;
use super::wire::Reply;
use antiatom::count::Part;
use std::any::Any;
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

/// Each worker needs 32 MB to cut the count, and they share the memory of one.
const MAX_WORKERS: u32 = 6;

/// A count is taken to be long after this many reports of progress. They take about a third of a
/// second, and that work is lost when the count starts again in parts.
const REPORTS_ALONE: u32 = 3;

/// An attribute of the root element that replaces [`REPORTS_ALONE`]. Reports are paced by the clock,
/// but the first comes after a fixed number of steps. Tests set this to 1, so speed does not matter.
const REPORTS_ALONE_ATTRIBUTE: &str = "data-reports-alone";

/// A count is shared while this fraction of it is done. Before that it may be out of reach, and
/// would only keep every core busy. After it, starting again would lose more than two cores gain.
const WORTH_SHARING: Range<f64> = 1e-4..0.5;

pub(super) fn launch(count: &Count, listener: Listener<Count>) -> Rc<dyn Any> {
    let cores = gloo::utils::window().navigator().hardware_concurrency() as u32;
    let threshold = gloo::utils::document_element().get_attribute(REPORTS_ALONE_ATTRIBUTE);
    let state = State {
        reports_alone: threshold.map_or(REPORTS_ALONE, |text| text.parse().unwrap_or(u32::MAX)),
        workers: cores.clamp(1, MAX_WORKERS),
        ..State::default()
    };
    let team = Rc::new(Team {
        count: count.clone(),
        listener,
        tasks: RefCell::default(),
        state: state.into(),
    });
    team.work_alone();
    team
}

/// Dropping it stops its workers.
struct Team {
    count: Count,
    listener: Listener<Count>,
    tasks: RefCell<Vec<Task>>,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    /// How many may share the count.
    workers: u32,
    reports: u32,
    reports_alone: u32,
    members: Vec<Member>,
    latest: Option<Counting>,
}

#[derive(Default)]
struct Member {
    fraction: f64,
    steps: u64,
    part: Option<Part>,
}

impl Team {
    fn work_alone(self: &Rc<Self>) {
        self.tasks.take();
        let team = Rc::downgrade(self);
        let task = Task::start(&self.count, move |reply| {
            if let Some(team) = team.upgrade() {
                team.hear_lone_worker(reply);
            }
        });
        self.tasks.borrow_mut().push(task);
    }

    fn hear_lone_worker(self: &Rc<Self>, reply: Reply<Count>) {
        let Reply::Progress(counting) = reply else {
            return (self.listener)(reply);
        };
        let mut state = self.state.borrow_mut();
        state.reports += 1;
        let is_long =
            state.reports >= state.reports_alone && WORTH_SHARING.contains(&counting.fraction);
        let workers = if counting.splits_well {
            state.workers
        } else {
            1
        };
        drop(state);
        (self.listener)(Reply::Progress(counting));
        if is_long && workers > 1 {
            self.share(workers);
        }
    }

    fn share(self: &Rc<Self>, parts: u32) {
        self.tasks.take();
        self.state.borrow_mut().members = (0..parts).map(|_| Member::default()).collect();
        for part in 1..=parts {
            let job = CountPart {
                generators: self.count.generators.clone(),
                part,
                parts,
            };
            let team = Rc::downgrade(self);
            let task = Task::start(&job, move |reply| {
                if let Some(team) = team.upgrade() {
                    team.hear_member(part as usize - 1, reply);
                }
            });
            // A worker that could not be started has already sent the team back to one.
            if self.state.borrow().members.is_empty() {
                return;
            }
            self.tasks.borrow_mut().push(task);
        }
    }

    fn hear_member(self: &Rc<Self>, index: usize, reply: Reply<CountPart>) {
        let news = match reply {
            Reply::Progress(counting) => Ok(self.state.borrow_mut().advance(index, counting)),
            Reply::End(part) => part.and_then(|text| self.state.borrow_mut().finish(index, &text)),
        };
        match news {
            Ok(Some(reply)) => (self.listener)(reply),
            Ok(None) => {}
            Err(_) => {
                let mut state = self.state.borrow_mut();
                (state.workers, state.members) = (1, Vec::new());
                drop(state);
                self.work_alone();
            }
        }
    }
}

impl State {
    fn advance(&mut self, index: usize, mut counting: Counting) -> Option<Reply<Count>> {
        let member = self.members.get_mut(index)?;
        (member.fraction, member.steps) = (counting.fraction, counting.steps);
        let fractions = self.members.iter().map(|member| member.fraction);
        counting.fraction = fractions.sum::<f64>() / self.members.len() as f64;
        counting.steps = self.members.iter().map(|member| member.steps).sum();
        // The bounds of those who do not speak are passed on with the next report.
        if let Some(latest) = &self.latest {
            counting.keep_bounds_of(latest);
        }
        self.latest = Some(counting.clone());
        // One member speaks for all, so that the page is redrawn no more often than for one worker.
        let speaker = self.members.iter().position(|member| member.part.is_none());
        (speaker == Some(index)).then_some(Reply::Progress(counting))
    }

    fn finish(&mut self, index: usize, text: &str) -> Result<Option<Reply<Count>>, JobError> {
        let member = self.members.get_mut(index).ok_or(JobError::Failed)?;
        member.part = Some(text.parse().map_err(|_| JobError::Failed)?);
        member.fraction = 1.0;
        let parts: Option<Vec<&Part>> = self
            .members
            .iter()
            .map(|member| member.part.as_ref())
            .collect();
        let Some(parts) = parts else { return Ok(None) };
        let count = Part::merge(parts.into_iter().enumerate()).map_err(|_| JobError::Failed)?;
        Ok(Some(Reply::End(Ok(count))))
    }
}
