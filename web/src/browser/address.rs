//! The page's address.

use gloo::utils::window;

/// Firefox opens no address over 1 MiB, which leaves room for what comes before the fragment.
pub const LONGEST_LINK: usize = 1_000_000;

/// The query and the fragment.
pub fn current() -> String {
    let location = window().location();
    location.search().unwrap_or_default() + &location.hash().unwrap_or_default()
}

/// All that comes before them.
pub fn base() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split(['?', '#']).next().unwrap_or_default().into()
}
