//! Long work, done in web workers.
//!
//! Each kind of work is one type that implements [`Job`]. A component starts it with [`use_job`].

mod count_part;
mod hook;
mod job;
mod pool;
mod proven;
mod team;
mod wire;

pub mod count;
pub mod draw;
pub mod entries;
pub mod export;
pub mod guide;
pub mod list;
pub mod missing;
pub mod nearby;
pub mod packed;
pub mod page;
pub mod scoped;
pub mod shares;
pub mod sizes;
pub mod smallest;
pub mod table;

pub use hook::{Run, Status, use_job};
pub use job::{Job, JobError};
pub use pool::{Task, warm_up};
pub use proven::use_count;
pub use wire::Reply;

/// Gives each job its name on the wire, and the worker its table of them.
macro_rules! jobs {
    ($($job:ty,)*) => {
        $(impl job::Named for $job {
            const NAME: &str = stringify!($job);
        })*
        const JOBS: &[wire::Entry] = &[$(wire::Entry::of::<$job>()),*];
    };
}

// A job that is missing here does not compile.
jobs![
    count::Count,
    count_part::CountPart,
    draw::Draw,
    entries::Entries,
    export::WriteExport,
    export::WriteList,
    guide::Guide,
    list::IndexOf,
    list::Pick,
    missing::AreTooMany,
    missing::Missing,
    nearby::Nearby,
    page::ListPage,
    scoped::ByElement,
    scoped::Matching,
    shares::Shares,
    sizes::FindSizes,
    smallest::FindSmallest,
    table::GuessFormula,
    table::TableShard,
];

/// The worker's side: answers requests one at a time.
pub fn serve() {
    wire::serve(JOBS);
}
