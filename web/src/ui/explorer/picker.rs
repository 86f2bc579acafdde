//! Asking a worker for an associated set, and selecting it when it comes.

use crate::jobs::{Job, Pick, Reply, Work, use_job};
use crate::state::Action;
use crate::ui::App;
use yew::prelude::*;

pub struct Picker {
    pub ask: Callback<Pick>,
    pub pending: Option<Pick>,
    pub job: Job,
}

/// A question lapses when the selection changes, so a slow answer never undoes a later click.
#[hook]
pub fn use_picker(app: &App) -> Picker {
    let asked = use_state(|| None);
    let pending = (*asked)
        .clone()
        .filter(|(selection, _)| *selection == app.selection)
        .map(|(_, pick): (_, Pick)| pick);
    let job = use_job(
        pending
            .clone()
            .map(|pick| Work::Pick(pick).on(&app.subject)),
    );
    let answer = match (job.reply(), &pending) {
        (Some(Reply::Picked(minimal)), Some(Pick::Index(index))) => {
            Some((minimal.clone(), index.parse().ok()))
        }
        (Some(Reply::Picked(minimal)), _) => Some((minimal.clone(), None)),
        _ => None,
    };
    let (sender, forget) = (app.clone(), asked.setter());
    use_effect_with(
        (answer, asked.is_some() && pending.is_none()),
        move |(answer, lapsed)| {
            if answer.is_some() || *lapsed {
                forget.set(None);
            }
            answer
                .iter()
                .cloned()
                .for_each(|(minimal, index)| sender.send(Action::Pick(minimal, index)));
        },
    );
    let selection = app.selection.clone();
    Picker {
        ask: Callback::from(move |pick| asked.set(Some((selection.clone(), pick)))),
        pending,
        job,
    }
}
