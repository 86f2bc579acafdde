//! Asking the question.

use super::table::heading;
use crate::state::{Action, census::Question};
use crate::ui::widgets::{alert, button, choice, submitting, switch, use_input, value_of};
use crate::ui::{App, math::math};
use antiatom::census::Column;
use yew::prelude::*;

/// (wording, by genus, value, filter).
const READY: [(&str, bool, u32, &str); 5] = [
    ("Type 3 with P(S) = 3", true, 16, "type = 3, count = 3"),
    (
        "P-minimal but not triangle-free",
        true,
        16,
        "p_minimal, not triangle_free",
    ),
    ("Not λ-minimal", true, 15, "not lambda_minimal"),
    (
        "Large type with P(S) = 2",
        false,
        27,
        "type >= 6, count = 2",
    ),
    ("Everything with F = 30", false, 30, ""),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Runs the same question again, if its sweep did not finish.
    pub rerun: Option<Callback<()>>,
}

#[component]
pub fn Form(Props { app, rerun }: &Props) -> Html {
    let question = &app.question;
    let (value, filter, error) = (
        use_input(question.value.to_string()),
        use_input(question.filter.clone()),
        use_state(|| false),
    );
    // Every control runs the question as it now stands in the form, with its own change.
    let ask = {
        let (app, value, filter, error) =
            (app.clone(), value.clone(), filter.clone(), error.setter());
        let rerun = rerun.clone();
        move |change: &dyn Fn(&mut Question)| {
            let number = value_of(&value).trim().parse();
            error.set(number.is_err());
            let Ok(value) = number else { return };
            let mut question = Question {
                value,
                filter: value_of(&filter),
                ..app.question.clone()
            };
            change(&mut question);
            rerun
                .iter()
                .filter(|_| question == app.question)
                .for_each(|rerun| rerun.emit(()));
            app.send(Action::Ask(question));
        }
    };
    let conditions = Column::ALL.iter().flat_map(|&column| {
        match (column.is_flag(), column.name(), heading(column).1) {
            (true, name, meaning) => {
                vec![
                    (meaning.to_owned(), name.to_owned()),
                    (format!("not {meaning}"), format!("not {name}")),
                ]
            }
            (false, name, meaning) => vec![(format!("{meaning} …"), format!("{name} = "))],
        }
    });
    let conditions: Vec<_> = conditions
        .chain([("has the generator …".into(), "generator = ".into())])
        .collect();
    let chosen = use_state(|| Column::Type as usize);
    let add = {
        let (ask, filter, condition) = (ask.clone(), filter.clone(), conditions[*chosen].1.clone());
        Callback::from(move |_| {
            let Some(input) = filter.cast::<web_sys::HtmlInputElement>() else {
                return;
            };
            let before = input.value();
            input.set_value(&format!(
                "{before}{}{condition}",
                if before.trim().is_empty() { "" } else { ", " }
            ));
            // A comparison still needs its number.
            if condition.ends_with(' ') {
                drop(input.focus())
            } else {
                ask(&|_| {})
            }
        })
    };
    let choose = chosen.setter();
    let ready = |(wording, by_genus, value, filter): (&str, bool, u32, &str)| {
        button(
            wording,
            app.on(Action::Ask(Question {
                by_genus,
                value,
                filter: filter.into(),
                lambda: false,
            })),
        )
    };
    let (submit, sweep_by, toggle) = (ask.clone(), ask.clone(), ask);
    html! {
        <form class="card question" onsubmit={submitting(move || submit(&|_| {}))}>
            <h2>{"Ask about every numerical semigroup at once"}</h2>
            <div class="controls">
                <span><span key={question.key()}>{choice("Sweep by", ["Frobenius number", "Genus"], question.by_genus.into(), move |index| sweep_by(&|question| question.by_genus = index == 1))}</span></span>
                <label class="field"><span>{"Value"}</span><input ref={value} inputmode="numeric" size="3" /></label>
                <label class="field grows"><span>{"Filter"}</span><input ref={filter} placeholder="type = 3, count > 2, not symmetric" autocapitalize="off" spellcheck="false" /></label>
                <span class="field">{choice("Condition", conditions.iter().map(|condition| condition.0.as_str()), *chosen, move |index| choose.set(index))}{button("Add", add)}</span>
                {switch("Find λ-minimality", question.lambda, Callback::from(move |_| toggle(&|question| question.lambda ^= true)))}
                <button class="primary">{"Run"}</button>
            </div>
            <div>if *error { {alert("Not run: the value must be a whole number.")} }</div>
            <div class="controls ready"><span class="hint">{math("Try:")}</span>{Html::from_iter(READY.map(ready))}</div>
        </form>
    }
}
