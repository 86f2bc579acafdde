//! The paper's families with a parameter to step through, and random semigroups.

use crate::jobs::{shares, use_job};
use crate::state::Action;
use crate::ui::chart::{Axis, Chart};
use crate::ui::widgets::{alert, button, choice, submitting, unfinished, use_input, value_of};
use crate::ui::{App, Props, math::math};
use antiatom::{Semigroup, families, notation::parse_numbers};
use yew::prelude::*;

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
        text: "Nearly half of all numerical sets with Frobenius number F are associated to N_F = {0, F+1→}.",
        parameter: ("F", 10),
        other: None,
        build: |f, _| Ok(families::n_f(f)?),
    },
    Family {
        name: "N(D, F)",
        text: "N_F with F − l added for each l ∈ D, where F > 2 max D. For each D, P(S)/2^{F−1} tends to a positive limit.",
        parameter: ("F", 12),
        other: Some(("D", "1, 3")),
        build: |f, d| Ok(families::n_d_f(&parse_numbers(d)?, f)?),
    },
    Family {
        name: "Proposition 7.1",
        text: "{0, 5, 10, …, 5n→} has type 4 and P(S) = 2n + 4.",
        parameter: ("n", 3),
        other: None,
        build: |n, _| Ok(families::proposition_7_1(n)?),
    },
    Family {
        name: "Proposition 8.1",
        text: "With m = 2n + 1, the semigroup {0, m, m + 2, …, 2m − 3, 2m→} has type n + 1 and P(S) = 2.",
        parameter: ("n", 4),
        other: None,
        build: |n, _| Ok(families::proposition_8_1(n)?),
    },
    Family {
        name: "Example 8.3",
        text: "Triangle-free with multiplicity m and m generators, so P(S) = 2^{⌊(m−1)/2⌋}.",
        parameter: ("m", 5),
        other: None,
        build: |m, _| Ok(families::example_8_3(m)?),
    },
    Family {
        name: "Random",
        text: "A new random semigroup each time, with this multiplicity and this many minimal generators.",
        parameter: ("Multiplicity", 12),
        other: Some(("Generators", "5")),
        build: |m, e| {
            Ok(families::random(
                m,
                whole("the number of generators", e)?,
                crate::browser::seed(),
            )?)
        },
    },
];

fn whole(name: &str, text: &str) -> Result<u32, String> {
    text.trim()
        .parse()
        .map_err(|_| format!("{name} must be a whole number of at most nine digits"))
}

#[component]
pub fn Families(Props { app }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let choose = chosen.setter();
    html! {
        <>
            <h3>{"Families, and random semigroups"}</h3>
            {choice("Family", FAMILIES.iter().map(|family| family.name), *chosen, move |index| choose.set(index))}
            <div><Stepper key={*chosen} app={app.clone()} index={*chosen} /></div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StepperProps {
    app: App,
    index: usize,
}

#[component]
fn Stepper(StepperProps { app, index }: &StepperProps) -> Html {
    let family = &FAMILIES[*index];
    let (value, error) = (use_state(|| family.parameter.1), use_state(|| None));
    let (input, other) = (
        use_input(value.to_string()),
        use_input(family.other.map_or("", |other| other.1)),
    );
    let open = {
        let (app, input, other, value, error) = (
            app.clone(),
            input.clone(),
            other.clone(),
            value.setter(),
            error.setter(),
        );
        Callback::from(move |step: i32| {
            let built = whole(family.parameter.0, &value_of(&input)).and_then(|n| {
                let n = n.saturating_add_signed(step);
                Ok((
                    n,
                    (family.build)(n, &value_of(&other)).map_err(|error| error.to_string())?,
                ))
            });
            error.set(
                built
                    .as_ref()
                    .err()
                    .map(|cause| format!("Not opened: {cause}.")),
            );
            if let Ok((n, s)) = built {
                value.set(n);
                app.send(Action::Load(s.into()));
            }
        })
    };
    let submit = open.clone();
    html! {
        <>
            <p>{math(family.text)}</p>
            <form class="controls" onsubmit={submitting(move || submit.emit(0))}>
                <label class="field"><span>{math(family.parameter.0)}</span><input ref={input} inputmode="numeric" size="5" /></label>
                if let Some((name, _)) = family.other { <label class="field"><span>{math(name)}</span><input ref={other} size="7" /></label> }
                <span class="joined">{button("− 1", open.reform(|_| -1))}{button("+ 1", open.reform(|_| 1))}</span>
                <button class="primary">{"Show"}</button>
            </form>
            <div>{error.as_deref().map(alert)}</div>
            if *index == 0 { <Shares chosen={*value} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SharesProps {
    chosen: u32,
}

#[component]
fn Shares(&SharesProps { chosen }: &SharesProps) -> Html {
    let last = chosen.clamp(44, 64);
    let job = use_job(Some(shares::Shares { last }));
    let shares = job
        .output
        .as_ref()
        .or(job.progress.as_ref())
        .map_or(&[][..], |shares| &shares[..]);
    let ticks = (4..=10).map(|tenths| {
        (
            f64::from(tenths) / 10.0,
            format!("{:.1}", f64::from(tenths) / 10.0),
        )
    });
    let chart = Chart {
        x: Axis::whole("F", 0.0, f64::from(last) + 1.0),
        y: Axis {
            name: "share",
            range: (0.4, 1.03),
            ticks: ticks.collect(),
        },
    };
    let at = |f: usize| {
        Some(format!(
            " At F = {f} it is {:.5}.",
            shares.get(f.checked_sub(1)?)?
        ))
    };
    let latest: String = Some(chosen as usize)
        .filter(|&f| f < shares.len())
        .into_iter()
        .chain([shares.len()])
        .filter_map(at)
        .collect();
    html! {
        <figure data-testid="shares">
            {chart.dots(format!("The share of N_F against F.{latest}"), (1..).map(f64::from).zip(shares.iter().copied()))}
            <figcaption>{math(format!("The share $P(N_F)/2^{{F−1}}$, counted exactly.{latest}"))}</figcaption>
            {unfinished(&job, "Counting…", "Stopped.")}
        </figure>
    }
}
