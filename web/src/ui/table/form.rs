//! The form of the table view.

use crate::state::Action;
use crate::state::table::{Family, TIME_LIMITS};
use crate::ui::app::App;
use crate::ui::survey::{Help, link_notice, syntax};
use crate::ui::widgets::{Menu, button, choice, submitting, switch, use_input, value_of};
use yew::prelude::*;

/// (wording, family, ranges).
const PRESETS: [(&str, &str, &str); 7] = [
    ("$N_n$", "N_n", "n=1..30"),
    ("$N({1}, n)$", "{0, n-1, n+1->}", "n=3..30"),
    ("Proposition 7.1", "{0, 5, ..., 5n->}", "n=1..20"),
    (
        "Proposition 8.1",
        "<2n+1, 2n+3, ..., 4n-1, 4n+2..6n+2>",
        "n=1..20",
    ),
    (
        "Example 8.3",
        "<m, m^2+1, m^2+m+2, ..., 2m^2-2m-2, 2m^2-1>",
        "m=2..20",
    ),
    ("Intervals", "<a..a+k>", "a=3..16, k=1..a-1"),
    (
        "$⟨m, k·m + 1, …, k·m + m − 1⟩$",
        "<m, km+1..km+m-1>",
        "m=3..10, k=1..8",
    ),
];

/// The columns that come on request, each with its wording.
const EXTRAS: [(&str, &str); 4] = [
    ("diff(count)", "Differences of $P(S)$"),
    ("ratio(count)", "Ratios of $P(S)$"),
    ("smallest", "Smallest partition"),
    ("self_conjugate", "Self-conjugate sets"),
];

const SYNTAX: [Help; 3] = [
    (
        "Family",
        "<n, n+1, 2n-1>|<a..a+k>|{0, 5, ..., 5n->}|gaps 1..n, n+2|N_n",
    ),
    ("For", "n=5..40|n=1,3,...,21|a=3..9, k=1..a-1"),
    (
        "Columns",
        "all|generators|smallest|self_conjugate|count - n|diff(F)|ratio(count)",
    ),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    /// Runs the same table again, if it did not finish.
    pub rerun: Option<Callback<()>>,
}

/// Submits the form's present values. Every control of the form holds one.
#[derive(Clone)]
struct Asker {
    app: App,
    rerun: Option<Callback<()>>,
    text: NodeRef,
    ranges: NodeRef,
    filter: NodeRef,
    columns: NodeRef,
}

impl Asker {
    fn ask(&self, change: impl FnOnce(&mut Family)) {
        let (before, text) = (&self.app.family, value_of(&self.text));
        let ranges = match value_of(&self.ranges) {
            untouched if untouched == before.ranges => before.ranges_for(&text),
            typed => typed,
        };
        let mut family = Family {
            filter: value_of(&self.filter),
            columns: value_of(&self.columns),
            seconds: before.seconds,
            ..Family::new(&text, &ranges)
        };
        change(&mut family);
        match &self.rerun {
            Some(rerun) if family == *before => rerun.emit(()),
            _ => self.app.send(Action::Tabulate(family)),
        }
    }
}

#[component]
pub fn Form(Props { app, rerun }: &Props) -> Html {
    let family = &app.family;
    let text = use_input(family.text.clone());
    let ranges = use_input(family.ranges.clone());
    let filter = use_input(family.filter.clone());
    let columns = use_input(family.columns.clone());
    let asker = Asker {
        app: app.clone(),
        rerun: rerun.clone(),
        text,
        ranges,
        filter,
        columns,
    };
    let onsubmit = submitting({
        let asker = asker.clone();
        move || asker.ask(|_| {})
    });
    html! {
        <form class="question" {onsubmit}>
            <h2 class="unseen">{"Look along a family of semigroups"}</h2>
            {link_notice(&app.notice)}
            <div class="controls first">
                {text_box("Family", &asker.text, "such as <n, n+1, n+3, 2n-1>")}
                {text_box("For", &asker.ranges, "such as n=5..40")}
                <button class="primary">{"Run"}</button>
            </div>
            <div class="controls">
                {text_box("Filter", &asker.filter, "such as count is odd")}
                {time_limit(&asker)}
                <Menu summary="Columns" is_in_use={!family.columns.is_empty()}>
                    {for EXTRAS.map(|extra| extra_switch(&asker, extra))}
                    {text_box("List", &asker.columns, "such as all, count - 2^kappa")}
                </Menu>
                {syntax(&SYNTAX)}
            </div>
            <div class="controls ready">
                <span class="hint">{"Try"}</span>
                for (wording, text, ranges) in PRESETS {
                    {button(wording, app.on(Action::Tabulate(Family::new(text, ranges))))}
                }
            </div>
        </form>
    }
}

fn text_box(label: &'static str, input: &NodeRef, placeholder: &'static str) -> Html {
    html! {
        <label class="field grows">
            <span>{label}</span>
            <input ref={input} {placeholder} autocapitalize="off" autocomplete="off" spellcheck="false" />
        </label>
    }
}

fn extra_switch(asker: &Asker, (name, wording): (&'static str, &str)) -> Html {
    let (is_shown, asker) = (asker.app.family.has_column(name), asker.clone());
    let toggle = move |_| asker.ask(|family| family.toggle_column(name));
    switch(wording, is_shown, toggle.into())
}

fn time_limit(asker: &Asker) -> Html {
    let labels = TIME_LIMITS.map(|seconds| format!("{seconds} s"));
    let chosen = TIME_LIMITS.partition_point(|&seconds| seconds < asker.app.family.seconds);
    let asker = asker.clone();
    let choose = move |index: usize| asker.ask(|family| family.seconds = TIME_LIMITS[index]);
    choice(
        "Time for a row",
        labels.iter().map(String::as_str),
        chosen,
        choose,
    )
}
