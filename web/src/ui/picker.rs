//! Asking a worker for an associated set, and selecting it when it comes.

use super::app::App;
use crate::jobs::list::{Pick, Which};
use crate::jobs::{Run, use_job};
use crate::state::{Action, Selection, Shared};
use yew::prelude::*;

pub struct Picker {
    pub ask: Callback<Which>,
    pub pending: Option<Which>,
    pub run: Run<Pick>,
}

/// A request is cancelled when the selection changes, so a slow reply never undoes a later click.
#[hook]
pub fn use_picker(app: &App) -> Picker {
    let asked = use_state(|| None::<(Shared<Selection>, Which)>);
    let pending = match &*asked {
        Some((selection, which)) if *selection == app.selection => Some(which.clone()),
        _ => None,
    };
    let run = use_job(pending.clone().map(|which| Pick {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
        which,
    }));
    let has_lapsed = asked.is_some() && pending.is_none();
    use_effect_with((run.output.clone(), has_lapsed), {
        let (app, asked, pending) = (app.clone(), asked.setter(), pending.clone());
        move |(answer, has_lapsed)| {
            if answer.is_some() || *has_lapsed {
                asked.set(None);
            }
            if let Some(minimal) = answer {
                let index = match pending {
                    Some(Which::Index(index)) => Some(index),
                    _ => None,
                };
                app.send(Action::Pick(minimal.to_vec(), index));
            }
        }
    });
    let selection = app.selection.clone();
    Picker {
        ask: Callback::from(move |which| asked.set(Some((selection.clone(), which)))),
        pending,
        run,
    }
}
