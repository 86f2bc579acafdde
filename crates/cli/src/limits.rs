//! The options that limit a search.

use crate::input::Threads;
use crate::progress::ProgressLine;
use crate::signals::was_interrupted;
use antiatom::{Counter, Limits};
use std::ops::ControlFlow;
use std::time::Duration;

const DEFAULT_MEGABYTES: u32 = (Limits::DEFAULT_MEMORY >> 20) as u32;

#[derive(clap::Args)]
pub struct LimitOptions {
    #[command(flatten)]
    threads: Threads,
    /// Stop after this many seconds, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Keep the caches and stacks of the search within this many megabytes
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

impl LimitOptions {
    pub fn limits(&self) -> Limits {
        Limits::new()
            .with_time(self.time_limit)
            .with_memory((self.memory as usize).saturating_mul(1 << 20))
            .with_threads(self.threads.get())
            .with_cancellation(was_interrupted)
    }

    /// A counter with these limits that shows its progress on `line`. Its clock starts now.
    pub fn counter<'a>(&self, line: &'a ProgressLine) -> Counter<'a> {
        Counter::with_limits(self.limits()).watch(|progress| {
            line.show(progress);
            ControlFlow::Continue(())
        })
    }
}
