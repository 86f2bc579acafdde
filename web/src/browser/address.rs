//! The page's address.

use gloo::utils::window;

/// Firefox opens no address over 1 MiB, which leaves room for what comes before the fragment.
const LONGEST_LINK: usize = 1_000_000;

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

/// The address with this fragment, unless it would be too long.
pub fn whole(fragment: &str) -> Option<String> {
    (fragment.len() <= LONGEST_LINK).then(|| base() + fragment)
}
