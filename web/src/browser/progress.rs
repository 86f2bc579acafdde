//! Storing the progress of a challenge.

use super::storage::Storage;
use crate::state::challenge::Progress;
use crate::state::{Shared, State};
use antiatom::notation::runs;

/// Each semigroup has a key of its own, as one course page may hold several challenges. The number is
/// the version of the format.
fn key(state: &State) -> String {
    let generators = runs(state.s().generators().iter().copied());
    format!("antiatom-challenge-1:{generators}")
}

/// Adds what is stored to the state's progress.
pub fn recall(state: &mut State) {
    let Some(progress) = &state.challenge else {
        return;
    };
    let stored = Storage::Local.read(&key(state));
    if let Some(merged) = stored.and_then(|text| progress.after_stored(state.s(), &text)) {
        state.challenge = Some(Shared::new(merged));
    }
}

pub fn store(state: &State) {
    if let Some(progress) = &state.challenge {
        Storage::Local.write(&key(state), &**progress);
    }
}

/// After this, the link of the challenge no longer opens on its answer.
pub fn forget(state: &State) {
    Storage::Local.write(&key(state), &*Progress::start());
}
