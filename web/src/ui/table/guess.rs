//! Guesses at a formula for one column, and their test on further terms.

use super::gathering::Gathering;
use crate::jobs::table::GuessFormula;
use crate::jobs::use_job;
use crate::state::Action;
use crate::state::table::Question;
use crate::ui::app::App;
use crate::ui::widgets::{CopyButton, button, setting, unfinished};
use antiatom::census::{Guess, Guesser, Sweeps, Table, Trial};
use yew::prelude::*;

/// A test adds this many terms, or a whole period if that is longer.
const FURTHER_TERMS: i64 = 8;

/// Each genus of a whole census takes longer than all those before it, so a test adds few.
const FURTHER_SWEEPS: i64 = 2;

const MAX_SHOWN: usize = 100;

#[derive(Clone, PartialEq)]
pub struct Request {
    /// The fields of the question whose rows it is for.
    fields: Vec<(&'static str, String)>,
    column: usize,
    /// Guesses from fewer rows, to be tested.
    earlier: Option<Vec<Guess>>,
}

impl Request {
    pub fn new(question: &Question, column: usize) -> Self {
        Self {
            fields: question.fields(),
            column,
            earlier: None,
        }
    }

    pub fn has_rows_of(&self, other: &Self) -> bool {
        self.fields == other.fields && self.column == other.column
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub gathering: Gathering,
    pub request: Request,
    pub change: UseStateHandle<Option<Request>>,
}

#[component]
pub fn Guesses(
    Props {
        app,
        gathering,
        request,
        change,
    }: &Props,
) -> Html {
    let found = gathering.found();
    let job = use_memo((gathering.clone(), request.clone()), |(_, request)| {
        let mut guesser = Guesser::new(&found.table, Some(request.column)).ok()?;
        found.packed.iter().for_each(|row| guesser.add(&row));
        let earlier = request.earlier.clone();
        Some(GuessFormula { guesser, earlier })
    });
    let run = use_job(Option::clone(&job));
    let results = run
        .output
        .as_ref()
        .map_or(&[][..], |output| output.as_slice());
    let guesses: Vec<_> = results.iter().map(|(guess, _)| guess.clone()).collect();
    let test = further(&app.question, &found.table, &guesses).map(|question| {
        let request = Request {
            earlier: Some(guesses),
            ..Request::new(&question, request.column)
        };
        let (change, sender) = (change.clone(), app.sender());
        Callback::from(move |_| {
            change.set(Some(request.clone()));
            sender.send(Action::Ask(question.clone().into()));
        })
    });
    html! {
        <div class="card guesses" data-testid="guesses">
            {unfinished(&run, "Looking for a formula…", "Stopped.")}
            <ul tabindex="0" aria-label="Guesses">
                {for results.iter().take(MAX_SHOWN).map(|(guess, trial)| line(guess, *trial))}
            </ul>
            <div class="controls">
                if let Some(test) = test {
                    {button("Test on further terms", test)}
                }
                {button("Close", setting(change, None))}
                <span class="hint">
                    {"A guess is not a proof."}
                    if results.len() > MAX_SHOWN {
                        {format!(" These are the first {MAX_SHOWN} of {}.", results.len())}
                    }
                </span>
            </div>
        </div>
    }
}

/// The question with further values of the parameter that the guesses run along.
fn further(question: &Question, table: &Table, guesses: &[Guess]) -> Option<Question> {
    let rules = guesses.iter().filter_map(|guess| guess.rule.as_ref());
    let period = rules
        .map(|rule| rule.period.unwrap_or(1) / rule.step)
        .max()?;
    let (parameter, more) = (&guesses[0].parameter, period.max(FURTHER_TERMS));
    let mut question = question.clone();
    if !table.is_census() {
        question.ranges = table.further_ranges(parameter, more)?;
    } else if parameter == question.source.key() {
        let more = if question.multiplicity.is_empty() {
            FURTHER_SWEEPS
        } else {
            more
        };
        let (first, last) = Sweeps::parse_range(&question.value).ok()?.into_inner();
        question.value = format!("{first}..{}", i64::from(last) + more);
    } else {
        return None;
    }
    Some(question)
}

fn line(guess: &Guess, trial: Option<Trial>) -> Html {
    let rule = guess.rule.as_ref();
    let cases = rule.map_or(&[][..], |rule| &rule.cases);
    let filter = rule.and_then(|rule| rule.filter.clone());
    let outcome = trial.map(|trial| match (trial.failure, trial.agreeing) {
        (Some(index), _) => format!("Refuted: it fails at {} = {index}.", guess.parameter),
        (None, 0) => "No further term could be tested.".into(),
        (None, 1) => "It also agrees with 1 further term.".into(),
        (None, terms) => format!("It also agrees with {terms} further terms."),
    });
    html! {
        <li>
            <div>
                if !guess.slower.is_empty() {
                    {format!("{}: ", guess.assignment())}
                }
                if let Some(equation) = guess.equation() {
                    <strong>{"Guess: "}</strong>
                    if cases.is_empty() {
                        <code>{equation}</code>
                    }
                    for (condition, formula) in cases {
                        <span class="case">
                            <code>{format!("{} = {formula}", guess.column)}</code>
                            {format!(" if {condition}")}
                        </span>
                    }
                } else {
                    <strong>{"No guess"}</strong>
                }
                <span class="hint">{format!(" ({})", guess.evidence())}</span>
                if let Some(outcome) = outcome {
                    <strong>{format!(" {outcome}")}</strong>
                }
            </div>
            if let Some(filter) = filter {
                <CopyButton label="Copy as a filter" text={move |()| Ok(filter.clone())} />
            }
        </li>
    }
}
