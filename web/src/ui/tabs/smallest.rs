//! The smallest partition of an associated set, and whether S has it.

use crate::jobs::smallest::{Best, FindSmallest};
use crate::jobs::use_job;
use crate::state::Action;
use crate::ui::app::Props;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{button, unfinished};
use yew::prelude::*;

#[component]
pub fn Smallest(Props { app }: &Props) -> Html {
    let run = use_job(Some(FindSmallest {
        generators: app.subject.generators.clone(),
    }));
    let best = run.output.as_deref().or(run.progress.as_deref());
    let (label, exact_size) = match best {
        Some(best) if best.lower == best.size => ("Select a smallest one", Some(best.size)),
        _ => ("Select the best so far", None),
    };
    html! {
        <div class="smallest" data-testid="smallest" data-value={exact_size.map(|size| size.to_string())}>
            if let Some(best) = best {
                <p>{math(finding(best))}</p>
                {button(label, app.on(Action::Pick(best.minimal.clone(), None)))}
            }
            if exact_size.is_none() {
                {unfinished(&run, "Seeking the smallest…", "Stopped, so the smallest size is not known.")}
            }
        </div>
    }
}

fn finding(best: &Best) -> String {
    let (cells, lower) = (counted(best.size, "cell"), best.lower);
    let size = if lower == best.size {
        format!("Smallest: {cells}.")
    } else {
        format!("Best so far: {cells}. Proven: at least ${lower}$.")
    };
    match best.is_lambda_minimal {
        Some(true) => format!("{size} $S$ is [λ-minimal]."),
        Some(false) => format!("{size} $S$ is not [λ-minimal]."),
        None => size,
    }
}
