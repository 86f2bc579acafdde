//! The paper's families with a parameter to step through, and random semigroups.

use crate::jobs::{shares::Shares, use_job};
use crate::state::Action;
use crate::ui::app::Sender;
use crate::ui::chart::{Axis, Chart};
use crate::ui::math::{math, plain};
use crate::ui::widgets::{
    alert, button, choice, submitting, unfinished, use_input, use_kept, value_of,
};
use antiatom::{Semigroup, families, notation::parse_numbers};
use yew::prelude::*;

/// The chart of P(N_F)/2^(F−1) ends at the chosen F, clamped to this range. A larger F takes minutes.
const CHARTED: (u32, u32) = (44, 64);

type Built = Result<Semigroup, Box<dyn std::error::Error>>;

struct Family {
    name: &'static str,
    text: &'static str,
    /// The parameter that is stepped, and its first value.
    parameter: (&'static str, u32),
    /// Another field, and its first text.
    other: Option<(&'static str, &'static str)>,
    build: fn(u32, &str) -> Built,
}

const FAMILIES: [Family; 6] = [
    Family {
        name: "{0, F+1→}",
        text: "Nearly half of all numerical sets with Frobenius number $F$ are associated to $N_F = {0, F + 1→}$.",
        parameter: ("$F$", 10),
        other: None,
        build: |f, _| Ok(families::n_f(f)?),
    },
    Family {
        name: "N(D, F)",
        text: "$N_F$ with $F − l$ added for each $l ∈ D$, where $F > 2 max D$. For each $D$, $P(S)/2^{F−1}$ tends to a positive limit.",
        parameter: ("$F$", 12),
        other: Some(("$D$", "1, 3")),
        build: |f, d| Ok(families::n_d_f(&parse_numbers(d)?, f)?),
    },
    Family {
        name: "Proposition 7.1",
        text: "${0, 5, 10, …, 5n→}$ has type $4$ and $P(S) = 2n + 4$.",
        parameter: ("$n$", 3),
        other: None,
        build: |n, _| Ok(families::proposition_7_1(n)?),
    },
    Family {
        name: "Proposition 8.1",
        text: "With $m = 2n + 1$, the semigroup ${0, m, m + 2, …, 2m − 3, 2m→}$ has type $n + 1$ and $P(S) = 2$.",
        parameter: ("$n$", 4),
        other: None,
        build: |n, _| Ok(families::proposition_8_1(n)?),
    },
    Family {
        name: "Example 8.3",
        text: "Triangle-free with multiplicity $m$ and $m$ generators, so $P(S) = 2^{⌊(m−1)/2⌋}$.",
        parameter: ("$m$", 5),
        other: None,
        build: |m, _| Ok(families::example_8_3(m)?),
    },
    Family {
        name: "Random",
        text: "A new random semigroup each time, with this multiplicity and this many minimal generators.",
        parameter: ("Multiplicity", 12),
        other: Some(("Generators", "5")),
        build: |m, e| {
            let generators = whole("the number of generators", e)?;
            Ok(families::random(m, generators, crate::browser::seed())?)
        },
    },
];

fn whole(name: &str, text: &str) -> Result<u32, String> {
    text.trim()
        .parse()
        .map_err(|_| format!("{name} must be a whole number of at most nine digits"))
}

impl Family {
    /// Adds `step` to the parameter in the form, and returns the new value with its semigroup.
    fn member(&self, parameter: &str, other: &str, step: i32) -> Result<(u32, Semigroup), String> {
        let n = whole(&plain(self.parameter.0), parameter)?.saturating_add_signed(step);
        let s = (self.build)(n, other).map_err(|error| error.to_string())?;
        Ok((n, s))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sender: Sender,
}

#[component]
pub fn Families(Props { sender }: &Props) -> Html {
    let (chosen, choose) = use_kept("family", || 0);
    html! {
        <>
            <h3>{"Families, and random semigroups"}</h3>
            {choice("Family", FAMILIES.iter().map(|family| family.name), chosen, move |index| choose.emit(index))}
            <div class="stack">
                <Stepper key={chosen} sender={sender.clone()} index={chosen} />
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StepperProps {
    sender: Sender,
    index: usize,
}

#[component]
fn Stepper(StepperProps { sender, index }: &StepperProps) -> Html {
    let family = &FAMILIES[*index];
    let value = use_state(|| family.parameter.1);
    let error = use_state(|| None);
    let input = use_input(value.to_string());
    let other = use_input(family.other.map_or("", |other| other.1));
    let open = Callback::from({
        let (sender, input, other) = (sender.clone(), input.clone(), other.clone());
        let (value, error) = (value.setter(), error.setter());
        move |step| match family.member(&value_of(&input), &value_of(&other), step) {
            Ok((n, s)) => {
                error.set(None);
                value.set(n);
                sender.send(Action::Load(s.into()));
            }
            Err(cause) => error.set(Some(format!("Not opened: {cause}."))),
        }
    });
    let submit = open.clone();
    html! {
        <>
            <p>{math(family.text)}</p>
            <form class="controls" onsubmit={submitting(move || submit.emit(0))}>
                <label class="field">
                    <span>{math(family.parameter.0)}</span>
                    <input ref={input} inputmode="numeric" size="4" />
                </label>
                if let Some((name, _)) = family.other {
                    <label class="field">
                        <span>{math(name)}</span>
                        <input ref={other} size="5" />
                    </label>
                }
                <span class="joined">
                    {button("− 1", open.reform(|_| -1))}
                    {button("+ 1", open.reform(|_| 1))}
                </span>
                <button class="primary">{"Show"}</button>
            </form>
            if let Some(error) = &*error {
                {alert(error)}
            }
            if *index == 0 {
                <ShareChart chosen={*value} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ShareChartProps {
    chosen: u32,
}

#[component]
fn ShareChart(&ShareChartProps { chosen }: &ShareChartProps) -> Html {
    let last = chosen.clamp(CHARTED.0, CHARTED.1);
    let run = use_job(Some(Shares { last }));
    let found = run.output.as_deref().or(run.progress.as_deref());
    let shares = found.map_or(&[][..], Vec::as_slice);
    let tenths = (4..=10).map(|tenths| f64::from(tenths) / 10.0);
    let chart = Chart {
        x: Axis::whole("F", 0.0, f64::from(last) + 1.0),
        y: Axis {
            name: "share",
            range: (0.4, 1.03),
            ticks: tenths.map(|tick| (tick, format!("{tick:.1}"))).collect(),
        },
    };
    let mut caption = "The share $P(N_F)/2^{F−1}$, counted exactly.".to_owned();
    for (f, share) in (1..).zip(shares) {
        if f == chosen as usize || f == shares.len() {
            caption += &format!(" At $F = {f}$ it is ${share:.5}$.");
        }
    }
    let dots = (1..).map(f64::from).zip(shares.iter().copied());
    html! {
        <figure data-testid="shares">
            {chart.dots(plain(&caption), dots)}
            <figcaption>{math(caption)}</figcaption>
            {unfinished(&run, "Counting…", "Stopped.")}
        </figure>
    }
}
