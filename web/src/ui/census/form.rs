//! The form of the census view.

use crate::state::{Action, census::Question};
use crate::ui::app::App;
use crate::ui::survey::{heading, link_notice, narrowed, syntax};
use crate::ui::widgets::{alert, button, choice, submitting, switch, use_input, value_of};
use antiatom::census::Column;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// (wording, by genus, value, filter).
type Ready = (&'static str, bool, u32, &'static str);

const READY: [Ready; 6] = [
    ("Type $3$, $P(S) = 3$", true, 16, "type = 3, count = 3"),
    ("$P(S)$ is odd", true, 14, "count is odd and count > 1"),
    (
        "$P$-minimal with triangles",
        true,
        16,
        "p_minimal, not triangle_free",
    ),
    ("Not $λ$-minimal", true, 15, "not lambda_minimal"),
    ("Large type, $P(S) = 2$", false, 27, "type >= 6, count = 2"),
    ("All with $F = 30$", false, 30, ""),
];

const FILTER_EXAMPLE: &str = "such as count > 2^kappa + type";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Runs the same question again, if its sweep did not finish.
    pub rerun: Option<Callback<()>>,
}

/// Submits the form's present values. Every control of the form holds one.
#[derive(Clone)]
struct Asker {
    app: App,
    rerun: Option<Callback<()>>,
    value: NodeRef,
    filter: NodeRef,
    is_value_bad: UseStateHandle<bool>,
}

impl Asker {
    fn ask(&self, change: impl FnOnce(&mut Question)) {
        let number = value_of(&self.value).trim().parse();
        self.is_value_bad.set(number.is_err());
        let Ok(value) = number else { return };
        let mut question = Question {
            value,
            filter: value_of(&self.filter),
            ..self.app.question.clone()
        };
        change(&mut question);
        match &self.rerun {
            Some(rerun) if question == self.app.question => rerun.emit(()),
            _ => self.app.send(Action::Ask(question)),
        }
    }

    fn add(&self, condition: &str) {
        let Some(input) = self.filter.cast::<HtmlInputElement>() else {
            return;
        };
        input.set_value(&narrowed(&input.value(), condition));
        let needs_its_number = condition.ends_with(' ');
        if needs_its_number {
            let _ = input.focus();
        } else {
            self.ask(|_| {});
        }
    }
}

/// The wording of each condition that can be added, and its text in the filter.
fn conditions() -> Vec<(String, String)> {
    let mut conditions = Vec::new();
    for &column in Column::ALL {
        let (name, (_, meaning)) = (column.name(), heading(column));
        if column.is_flag() {
            conditions.push((meaning.into(), name.into()));
            conditions.push((format!("not {meaning}"), format!("not {name}")));
        } else {
            conditions.push((format!("{meaning} …"), format!("{name} = ")));
        }
    }
    conditions.push(("has the generator …".into(), "generator = ".into()));
    conditions
}

#[component]
pub fn Form(Props { app, rerun }: &Props) -> Html {
    let question = &app.question;
    let value = use_input(question.value.to_string());
    let filter = use_input(question.filter.clone());
    let is_value_bad = use_state(|| false);
    let chosen = use_state(|| Column::Type as usize);
    let asker = Asker {
        app: app.clone(),
        rerun: rerun.clone(),
        value: value.clone(),
        filter: filter.clone(),
        is_value_bad: is_value_bad.clone(),
    };

    let onsubmit = submitting({
        let asker = asker.clone();
        move || asker.ask(|_| {})
    });
    let sweep_by = {
        let asker = asker.clone();
        move |index| asker.ask(|question| question.by_genus = index == 1)
    };
    let toggle_lambda = {
        let asker = asker.clone();
        move |_| asker.ask(|question| question.lambda = !question.lambda)
    };
    let conditions = conditions();
    let wordings = conditions.iter().map(|(wording, _)| wording.as_str());
    let choose = {
        let chosen = chosen.setter();
        move |index| chosen.set(index)
    };
    let add = {
        let (_, condition) = conditions[*chosen].clone();
        move |_| asker.add(&condition)
    };
    html! {
        <form class="question" {onsubmit}>
            <h2 class="unseen">{"Ask about every numerical semigroup at once"}</h2>
            {link_notice(&app.notice)}
            <div class="controls first">
                {choice("Sweep by", ["Frobenius number", "Genus"], question.by_genus.into(), sweep_by)}
                <label class="field">
                    <span>{"Value"}</span>
                    <input ref={value} inputmode="numeric" size="3" />
                </label>
                <button class="primary">{"Run"}</button>
                {switch("Find $λ$-minimality", question.lambda, toggle_lambda.into())}
            </div>
            <div class="controls">
                <label class="field grows">
                    <span>{"Filter"}</span>
                    <input ref={filter} placeholder={FILTER_EXAMPLE} autocapitalize="off" spellcheck="false" />
                </label>
                <span class="field">
                    {choice("Condition", wordings, *chosen, choose)}
                    {button("Add", add.into())}
                </span>
                {syntax(&[])}
            </div>
            if *is_value_bad {
                {alert("Not run: the value must be a whole number.")}
            }
            <div class="controls ready">
                <span class="hint">{"Try"}</span>
                {for READY.map(|ready| ready_button(app, ready))}
            </div>
        </form>
    }
}

fn ready_button(app: &App, (wording, by_genus, value, filter): Ready) -> Html {
    let question = Question {
        by_genus,
        value,
        filter: filter.into(),
        lambda: false,
    };
    button(wording, app.on(Action::Ask(question)))
}
