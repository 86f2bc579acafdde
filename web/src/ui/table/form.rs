//! The form. It edits a draft, and every control but a text box asks that draft at once. Any new
//! question, from wherever it comes, replaces the whole draft.

use super::presets::{GROUP_COLUMNS, presets};
use super::syntax::syntax;
use crate::state::table::{Question, Source, TIME_LIMITS, ranges_by_name, ranges_for};
use crate::state::{Action, Notice};
use crate::ui::app::App;
use crate::ui::widgets::{Menu, alert, button, choice, submitting, switch};
use antiatom::census::Column;
use std::{cell::RefCell, rc::Rc};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// Columns that have a switch, each with its wording.
const CHANGES: [(&str, &str); 2] = [
    ("diff(count)", "differences of $P(S)$"),
    ("ratio(count)", "ratios of $P(S)$"),
];
const AGGREGATES: [(&str, &str); 7] = [
    ("rows", "how many"),
    ("sum(count)", "sum of $P(S)$"),
    ("max(count)", "largest $P(S)$"),
    ("argmax(count)", "where it is largest"),
    ("min(count)", "least $P(S)$"),
    ("argmin(count)", "where it is least"),
    ("mean(count)", "mean of $P(S)$"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Runs the same question again, if it did not finish.
    pub rerun: Option<Callback<()>>,
}

#[derive(Clone)]
struct Draft {
    question: Rc<RefCell<Question>>,
    app: App,
    rerun: Option<Callback<()>>,
    redraw: UseForceUpdateHandle,
}

type Field = fn(&mut Question) -> &mut String;

impl Draft {
    fn ask(&self, change: impl FnOnce(&mut Question)) {
        let (before, mut question) = (&*self.app.question, self.question.borrow().clone());
        change(&mut question);
        let mut question = question.trimmed();
        let has_new_family = question.family != before.family && question.ranges == before.ranges;
        if has_new_family || question.ranges.is_empty() {
            question.ranges = ranges_for(&question.family, &question.ranges);
        }
        // Rows and groups have no column in common.
        if question.group.is_empty() != before.group.is_empty()
            && question.columns == before.columns
        {
            question.columns = if question.group.is_empty() {
                ""
            } else {
                GROUP_COLUMNS
            }
            .into();
        }
        if let Some(rerun) = self
            .rerun
            .as_ref()
            .filter(|_| question.fields() == before.fields())
        {
            rerun.emit(());
        }
        self.app.send(Action::Ask(question.into()));
    }

    fn text(&self, field: Field) -> String {
        field(&mut self.question.borrow_mut()).clone()
    }

    fn set(&self, field: Field, text: String) {
        *field(&mut self.question.borrow_mut()) = text;
        self.redraw.force_update();
    }

    /// Its `label` is also its name for a screen reader, and may be hidden by its `class`.
    fn text_box(
        &self,
        label: &'static str,
        class: &'static str,
        field: Field,
        placeholder: &'static str,
    ) -> Html {
        let draft = self.clone();
        let oninput = move |event: InputEvent| {
            draft.set(
                field,
                event.target_unchecked_into::<HtmlInputElement>().value(),
            );
        };
        html! {
            <label key={label} class={classes!("field", class)}>
                <span>{label}</span>
                <input value={self.text(field)} {oninput} {placeholder} autocapitalize="off" autocomplete="off" spellcheck="false" />
            </label>
        }
    }

    /// `choose` gets the index of the option.
    fn choice(
        &self,
        label: &'static str,
        options: &[String],
        chosen: usize,
        choose: impl Fn(&mut Question, usize) + 'static,
    ) -> Html {
        let draft = self.clone();
        let ask = move |index| draft.ask(|question| choose(question, index));
        choice(label, options.iter().map(String::as_str), chosen, ask)
    }
}

#[component]
pub fn Form(Props { app, rerun }: &Props) -> Html {
    let draft = Draft {
        question: use_memo(app.question.clone(), |asked| {
            RefCell::new(Question::clone(asked))
        }),
        app: app.clone(),
        rerun: rerun.clone(),
        redraw: use_force_update(),
    };
    let onsubmit = submitting({
        let draft = draft.clone();
        move || draft.ask(|_| {})
    });
    let sources = ["Family", "Genus", "Frobenius number", "List"].map(String::from);
    let source = app.question.source;
    let presets = presets(&app.question);
    html! {
        <form class="question" {onsubmit}>
            <h2 class="unseen">{"Ask about many semigroups at once"}</h2>
            if let Notice::DamagedLink(message) = &app.notice {
                {alert(message)}
            }
            <div class="controls first">
                {draft.choice("Source", &sources, source as usize, |question, i| question.source = Source::ALL[i])}
                {source_boxes(&draft, source)}
                <button class="primary">{"Run"}</button>
            </div>
            <div class="controls">
                {draft.text_box("Filter", "grows", |question| &mut question.filter, "such as count is odd")}
                {grouping(&draft)}
                {columns(&draft)}
                {syntax()}
            </div>
            if !presets.is_empty() {
                <div class="controls ready">
                    <span class="hint">{"Try"}</span>
                    for (wording, question) in presets {
                        {button(wording, app.on(Action::Ask(question.into())))}
                    }
                </div>
            }
        </form>
    }
}

fn source_boxes(draft: &Draft, source: Source) -> Html {
    let boxes = match source {
        Source::Family => [
            draft.text_box(
                "Family",
                "grows main",
                |q| &mut q.family,
                "such as <n, n+1, n+3, 2n-1>",
            ),
            draft.text_box("For", "grows", |q| &mut q.ranges, "such as n=5..40"),
        ],
        Source::Genus | Source::Frobenius => [
            draft.text_box(
                "Value",
                "grows main",
                |q| &mut q.value,
                "such as 15, or 1..20",
            ),
            draft.text_box("Multiplicity", "grows", |q| &mut q.multiplicity, "any"),
        ],
        Source::List => {
            let (value, draft) = (draft.text(|q| &mut q.list), draft.clone());
            let oninput = move |event: InputEvent| {
                let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
                draft.set(|q| &mut q.list, text);
            };
            return html! {
                <textarea aria-label="List" placeholder="One semigroup on each line" rows="3" spellcheck="false" {value} {oninput} />
            };
        }
    };
    boxes.into_iter().collect()
}

/// The parameters and the columns, and any other text that the rows are grouped by.
fn grouping(draft: &Draft) -> Html {
    let asked = &draft.app.question;
    let mut options = vec![("nothing".to_owned(), String::new())];
    if asked.source == Source::Family {
        let parameters = ranges_by_name(&asked.ranges).into_iter();
        options.extend(parameters.map(|(name, _)| (name.clone(), name)));
    }
    options.extend(
        Column::ALL
            .iter()
            .map(|c| (c.label().into(), c.name().into())),
    );
    let chosen = options.iter().position(|(_, text)| *text == asked.group);
    let chosen = chosen.unwrap_or_else(|| {
        options.push((asked.group.clone(), asked.group.clone()));
        options.len() - 1
    });
    let (labels, texts): (Vec<_>, Vec<_>) = options.into_iter().unzip();
    draft.choice("Group by", &labels, chosen, move |question, i| {
        question.group.clone_from(&texts[i])
    })
}

fn columns(draft: &Draft) -> Html {
    let asked = &draft.app.question;
    let on_request = Column::ALL
        .iter()
        .filter(|&&column| !super::rows::is_usual(column));
    let mut switches: Vec<_> = on_request
        .map(|c| (c.name(), c.label()))
        .chain(CHANGES)
        .collect();
    if !asked.group.is_empty() {
        switches = AGGREGATES.into();
    }
    let toggle = |name: &'static str| {
        let draft = draft.clone();
        Callback::from(move |_| draft.ask(|question| question.toggle_column(name)))
    };
    let times = TIME_LIMITS.map(|seconds| format!("{seconds} s"));
    let time = TIME_LIMITS.partition_point(|&seconds| seconds < asked.seconds);
    html! {
        <Menu summary="Columns" is_in_use={!asked.columns.is_empty()}>
            <div class="switches">
                for (name, wording) in switches {
                    {switch(wording, asked.has_column(name), toggle(name))}
                }
            </div>
            {draft.text_box("Columns", "grows", |q| &mut q.columns, "such as all, count - 2^kappa")}
            {draft.text_box("Groups", "grows", |q| &mut q.group, "such as type, F mod 2")}
            {draft.choice("Time for a row", &times, time, |question, i| question.seconds = TIME_LIMITS[i])}
        </Menu>
    }
}
