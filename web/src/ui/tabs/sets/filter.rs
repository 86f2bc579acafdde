//! The boxes that narrow the list, and how many sets they leave.

use crate::jobs::Run;
use crate::jobs::scoped::Matching;
use crate::state::Action;
use crate::state::scope::Field;
use crate::ui::app::{App, Props};
use crate::ui::math::{about, between, math};
use crate::ui::widgets::{alert, switch, unfinished, use_input, value_of};
use antiatom::count::Bounds;
use yew::prelude::*;

#[component]
pub fn Filter(Props { app }: &Props) -> Html {
    let flipped = app.scope.mirrored(!app.scope.self_conjugate);
    html! {
        <div class="controls narrowing" role="group" aria-label="Filter">
            <span title="Self-conjugate: the partition is its own conjugate">
                {switch("$T = T*$", app.scope.self_conjugate, app.on(Action::Narrow(flipped)))}
            </span>
            for field in Field::ALL {
                <FieldBox app={app.clone()} {field} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FieldProps {
    app: App,
    field: Field,
}

/// It is read on Enter, and when it loses the focus.
#[component]
fn FieldBox(FieldProps { app, field }: &FieldProps) -> Html {
    let text = app.scope.text(*field);
    let input = use_input(text.clone());
    // An error is cleared when the box is given a new text, or the semigroup changes.
    let occasion = (app.subject.clone(), text);
    let complaint = use_state(|| None);
    let onchange = {
        let (app, field, input) = (app.clone(), *field, input.clone());
        let (complaint, occasion) = (complaint.setter(), occasion.clone());
        move |_| match app.scope.typed(app.s(), field, &value_of(&input)) {
            Ok(scope) => {
                complaint.set(None);
                app.send(Action::Narrow(scope));
            }
            Err(cause) => complaint.set(Some((occasion.clone(), cause))),
        }
    };
    let cause = complaint.as_ref().filter(|(when, _)| *when == occasion);
    let (label, meaning) = match field {
        Field::MaxSize => ("Max cells", "The most cells that the partition may have"),
        Field::With => ("With", "Elements of the void that the set must hold"),
        Field::Without => ("Without", "Elements of the void that the set must lack"),
    };
    html! {
        <>
            <label class="field" title={meaning}>
                <span>{label}</span>
                <input
                    ref={input}
                    inputmode={(*field == Field::MaxSize).then_some("numeric")}
                    autocomplete="off"
                    aria-invalid={cause.map(|_| "true")}
                    {onchange}
                />
            </label>
            if let Some((_, cause)) = cause {
                {alert(&format!("Not applied: {cause}."))}
            }
        </>
    }
}

/// How many sets pass the filter, or what is proven of that.
pub fn matching(run: &Run<Matching>) -> Html {
    if let Some(count) = &run.output {
        let digits = count.to_string();
        let text = match about(&digits) {
            _ if digits == "0" => "No set matches.".into(),
            _ if digits == "1" => "$1$ set matches.".into(),
            ('=', number) => format!("${number}$ sets match."),
            (_, number) => format!("About ${number}$ sets match."),
        };
        return html! { <p data-testid="matching" data-value={digits}>{math(text)}</p> };
    }
    let Some((lower, upper)) = run.progress.as_deref().cloned() else {
        return unfinished(run, "Counting those that match…", "Not counted.");
    };
    let bounds = between("matches", &Bounds { lower, upper });
    let (running, stopped) = (format!("Counting… {bounds}"), format!("Stopped: {bounds}"));
    unfinished(run, &running, &stopped)
}
