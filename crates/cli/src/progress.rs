//! The progress line, which is shown on stderr if that is a terminal.

use antiatom::count::Progress;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

/// The line first appears after this time, and is redrawn no more often.
const REDRAW: Duration = Duration::from_millis(250);

pub struct ProgressLine {
    start: Cell<Instant>,
    /// When the line was last drawn, if it is on the screen.
    drawn: Cell<Option<Duration>>,
    bar: ProgressBar,
}

impl ProgressLine {
    /// For work that prints its result at the end.
    pub fn new() -> Self {
        let style =
            ProgressStyle::with_template("{spinner} {wide_msg}").expect("the template is valid");
        Self {
            start: Instant::now().into(),
            drawn: None.into(),
            bar: ProgressBar::new_spinner().with_style(style),
        }
    }

    /// For work that prints as it goes. If that output is on the terminal, the line stays hidden.
    pub fn streaming() -> Self {
        let line = Self::new();
        if io::stdout().is_terminal() {
            line.bar.set_draw_target(ProgressDrawTarget::hidden());
        }
        line
    }

    /// Shows how far a search has got.
    pub fn show(&self, progress: &Progress) {
        self.update(|| match 100.0 * progress.fraction() {
            // Not every search can estimate its fraction.
            0.0 => progress.bounds().to_string(),
            percent => format!("{percent:.0}% of the tasks, {}", progress.bounds()),
        });
    }

    /// Redraws the line, if it is time to.
    pub fn update(&self, status: impl FnOnce() -> String) {
        let elapsed = self.start.get().elapsed();
        if elapsed > self.drawn.get().unwrap_or_default() + REDRAW && !self.bar.is_hidden() {
            if self.drawn.replace(Some(elapsed)).is_none() {
                self.bar.reset();
            }
            self.bar
                .set_message(format!("{} s: {}", elapsed.as_secs(), status()));
            self.bar.tick();
        }
    }

    /// Erases the line, and counts its seconds from 0 again.
    pub fn clear(&self) {
        self.start.set(Instant::now());
        if self.drawn.take().is_some() {
            self.bar.finish_and_clear();
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.clear();
    }
}
