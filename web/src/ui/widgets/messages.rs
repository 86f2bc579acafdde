//! Saying how something went.

use super::controls::button;
use super::icon::{Icon, icon};
use crate::browser::reveal;
use crate::jobs::{Job, JobError, Run, Status};
use crate::ui::math::math;
use antiatom::StopReason;
use yew::prelude::*;

const TOO_LONG: &str = "Given up, as it takes too long.";
const TOO_LARGE: &str = "Given up at the page’s memory limit.";
const DIED: &str = "The worker that does this has died. The rest of the page still works.";

/// The sign before a line, which screen readers get as words.
#[derive(Clone, Copy)]
pub enum Mark {
    Holds,
    Fails,
    /// It passes Theorem 3.9 only by 2P ∉ S.
    Excused,
}

/// A line with a tick or a cross.
pub fn judged(holds: bool, content: Html) -> Html {
    marked(if holds { Mark::Holds } else { Mark::Fails }, content)
}

pub fn marked(mark: Mark, content: Html) -> Html {
    let (class, sign, word) = match mark {
        Mark::Holds => ("yes", Icon::Tick, "Holds:"),
        Mark::Fails => ("no", Icon::Cross, "Fails:"),
        Mark::Excused => ("excused", Icon::Minus, "An atom, but excused:"),
    };
    html! {
        <div class={classes!("judged", class)}>
            <span class="sign" role="img" aria-label={word}>{icon(sign)}</span>
            <div>{content}</div>
        </div>
    }
}

/// `message` is plain text.
pub fn alert(message: &str) -> Html {
    html! { <Alert message={message.to_owned()} /> }
}

#[derive(PartialEq, Properties)]
struct AlertProps {
    message: AttrValue,
}

/// It scrolls into view, as it may appear past the end of what can be seen.
#[component]
fn Alert(AlertProps { message }: &AlertProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), message.clone()), |(node, _)| {
        node.cast().inspect(reveal);
    });
    html! { <p class="alert" role="alert" ref={node}>{message}</p> }
}

/// What to say of a job that has no output, with the button that changes that.
pub fn unfinished<J: Job>(run: &Run<J>, running: &str, stopped: &str) -> Html {
    let restart = |label| Some(button(label, run.restart.clone()));
    let (class, text, action) = match &run.status {
        Status::Idle | Status::Finished => return Html::default(),
        Status::Running => (
            "running",
            math(running),
            Some(button("Stop", run.stop.clone())),
        ),
        Status::Stopped => ("stopped", math(stopped), restart("Start again")),
        Status::Ended(JobError::GaveUp(StopReason::MemoryLimit)) => {
            ("stopped", TOO_LARGE.into(), None)
        }
        Status::Ended(JobError::GaveUp(_)) => ("stopped", TOO_LONG.into(), None),
        Status::Ended(JobError::Refused(reason)) => ("failed", reason.into(), None),
        Status::Ended(JobError::Failed) => ("failed", DIED.into(), restart("Try again")),
    };
    html! {
        <p class={classes!("job", class)} role={(class == "failed").then_some("alert")}>
            <span>{text}</span>
            {action}
        </p>
    }
}
