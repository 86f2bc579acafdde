//! Writing S and a selection for other programs: JSON, GAP and DIMACS, and the spellings of a set.

mod dimacs;
mod gap;
mod quick;
mod report;
mod size;
mod spelling;

pub use dimacs::Dimacs;
pub use gap::Gap;
pub use quick::{quick_count, quick_smallest};
pub use report::{Check, Everything, Info};
#[doc(hidden)]
pub use size::LongList;
pub use spelling::Spelling;

/// Writes `link` as a comment. A line break in it must not end the comment.
fn link_comment(f: &mut std::fmt::Formatter, marker: &str, link: &str) -> std::fmt::Result {
    writeln!(
        f,
        "{marker} Open in Antiatom: {}",
        link.replace(char::is_control, " ")
    )
}
