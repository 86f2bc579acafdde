//! The time limit, and the progress line on a terminal's stderr.

use crate::failure::was_interrupted;
use crate::input::Threads;
use antiatom::{Counter, count::Progress};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

const DEFAULT_MEGABYTES: u32 = (Counter::DEFAULT_MEMORY >> 20) as u32;

#[derive(clap::Args)]
pub struct Limits {
    #[command(flatten)]
    threads: Threads,
    /// Stop after this many seconds, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Keep the caches and stacks of the count within this many megabytes
    #[arg(long, value_name = "MB", default_value_t = DEFAULT_MEGABYTES)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    memory: u32,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .trim()
        .trim_end_matches('s')
        .parse()
        .ok()
        .filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("it must be a positive number of seconds")
}

impl Limits {
    pub fn threads(&self) -> usize {
        self.threads.get()
    }

    /// In bytes.
    pub fn memory(&self) -> usize {
        (self.memory as usize).saturating_mul(1 << 20)
    }

    pub fn counter<'a>(&self, watch: &'a Watch) -> Counter<'a> {
        let counter = Counter::new().threads(self.threads()).memory(self.memory());
        counter.watch(|progress| watch.follow(progress))
    }
}

/// Quick work shows no progress, and the line is drawn no more often than this.
const REDRAW: Duration = Duration::from_millis(250);

pub struct Watch {
    limit: Option<Duration>,
    start: Cell<Instant>,
    /// When the line was last drawn, if it is on the screen.
    drawn: Cell<Option<Duration>>,
    line: ProgressBar,
}

impl Watch {
    /// For work that prints at its end.
    pub fn new(limit: Option<Duration>) -> Self {
        let style =
            ProgressStyle::with_template("{spinner} {wide_msg}").expect("the template is valid");
        Self {
            limit,
            start: Instant::now().into(),
            drawn: None.into(),
            line: ProgressBar::new_spinner().with_style(style),
        }
    }

    /// For work that prints as it goes: on a terminal its output is the progress.
    pub fn streaming(limit: Option<Duration>) -> Self {
        let watch = Self::new(limit);
        if io::stdout().is_terminal() {
            watch.line.set_draw_target(ProgressDrawTarget::hidden());
        }
        watch
    }

    /// [`Self::tick`] for a count.
    pub fn follow(&self, progress: &Progress) -> ControlFlow<()> {
        self.tick(|| match 100.0 * progress.fraction() {
            // Not every search has tasks.
            0.0 => progress.bounds().to_string(),
            percent => format!("{percent:.0}% of the tasks, {}", progress.bounds()),
        })
    }

    pub fn tick(&self, status: impl FnOnce() -> String) -> ControlFlow<()> {
        let elapsed = self.start.get().elapsed();
        if elapsed > self.drawn.get().unwrap_or_default() + REDRAW && !self.line.is_hidden() {
            if self.drawn.replace(Some(elapsed)).is_none() {
                self.line.reset();
            }
            self.line
                .set_message(format!("{} s: {}", elapsed.as_secs(), status()));
            self.line.tick();
        }
        if was_interrupted() || self.limit.is_some_and(|limit| elapsed >= limit) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    /// Clears the line and starts the clock again.
    pub fn reset(&self) {
        self.start.set(Instant::now());
        if self.drawn.take().is_some() {
            self.line.finish_and_clear();
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.reset();
    }
}
