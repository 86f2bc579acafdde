//! The boxes that narrow the list, and how many sets they leave.

use crate::jobs::Run;
use crate::jobs::scoped::Matching;
use crate::state::Action;
use crate::state::scope::{Field, Hooks, Scope};
use crate::ui::app::App;
use crate::ui::math::{about, between, math};
use crate::ui::widgets::{alert, switch, unfinished, use_input, value_of};
use antiatom::NumberSet;
use antiatom::count::Bounds;
use yew::prelude::*;

/// A tooltip names at most this many numbers.
const NAMED: usize = 24;

pub fn filter(app: &App, run: &Run<Matching>) -> Html {
    let scope = &app.scope;
    let flip = |field: fn(&mut Scope) -> &mut bool| {
        app.on(Action::Narrow(scope.changed(|scope| *field(scope) ^= true)))
    };
    html! {
        <div class="stack narrowing" role="group" aria-label="Filter">
            <div class="controls">
                <span title="Self-conjugate: the partition is its own conjugate">
                    {switch("$T = T*$", scope.self_conjugate, flip(|scope| &mut scope.self_conjugate))}
                </span>
                <span title="Of T and T*, only the one that comes first">
                    {switch("Up to conjugation", scope.up_to_conjugation, flip(|scope| &mut scope.up_to_conjugation))}
                </span>
                {same_hooks(app)}
                {matching(run)}
            </div>
            <div class="controls">
                for field in Field::ALL {
                    <FieldBox app={app.clone()} {field} />
                }
            </div>
        </div>
    }
}

/// Turning it on takes the hooks of the selected set, and they stay when the selection changes.
fn same_hooks(app: &App) -> Html {
    let (selection, is_on) = (&app.selection, app.scope.hooks.is_some());
    let hooks = (!is_on).then(|| Hooks::Of(selection.minimal.clone()));
    let onchange = app.on(Action::Narrow(
        app.scope.changed(|scope| scope.hooks = hooks),
    ));
    let disabled = !is_on && !selection.verdict.associated;
    let title = match &app.scope.hooks {
        Some(Hooks::Listed(lengths)) => {
            let rest = (lengths.len() > NAMED).then_some(", and so on");
            let lengths = Vec::from_iter(lengths.iter().take(NAMED).map(u32::to_string));
            format!(
                "The hook lengths are {}{}",
                lengths.join(", "),
                rest.unwrap_or_default()
            )
        }
        Some(Hooks::Of(minimal)) => {
            let minimal = NumberSet::from_iter(minimal.iter().copied());
            format!("Each hook length comes as often as in the set with I = ↑{minimal:.NAMED$}")
        }
        None if disabled => "Select an associated set first".into(),
        None => "Each hook length must come as often as in the partition of your set".into(),
    };
    html! {
        <label class="switch" {title}>
            <input type="checkbox" checked={is_on} {disabled} {onchange} />
            <span>{"Same hooks"}</span>
        </label>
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
fn matching(run: &Run<Matching>) -> Html {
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
