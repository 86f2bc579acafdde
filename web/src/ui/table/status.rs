//! What was asked, how far the answer has come, and what can be done with it.

use super::exports::{downloads, sequence_button};
use super::found::Found;
use super::gathering::{Ending, Gathering};
use super::guess::{Guesses, Request};
use crate::jobs::JobError;
use crate::state::table::{Question, Source};
use crate::ui::app::App;
use crate::ui::math::{counted, math};
use crate::ui::widgets::{alert, button, choice, setting};
use yew::prelude::*;

const DIED: &str = "A worker died.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub gathering: Gathering,
}

#[component]
pub fn Status(Props { app, gathering }: &Props) -> Html {
    let (chosen, request) = (
        use_state(|| "count".to_owned()),
        use_state(|| None::<Request>),
    );
    let (question, found) = (&*app.question, gathering.found());
    let (state, fault) = match &gathering.ending {
        None => ("running", None),
        Some(Ending::Finished) => ("done", None),
        Some(Ending::Stopped) => ("stopped", None),
        Some(Ending::Failed(JobError::Refused(reason))) => ("failed", Some(reason.as_str())),
        Some(Ending::Failed(_)) => ("failed", Some(DIED)),
    };

    // A column is a sequence if the rows have an index. The totals of a stopped table are not terms.
    let has_terms =
        !found.axes.is_empty() && (gathering.is_complete() || !found.table.is_grouped());
    let sequences = &found.quantities[found.coordinates()..];
    let place = sequences
        .iter()
        .position(|q| q.name == *chosen)
        .unwrap_or(0);
    let sequence = sequences.get(place).filter(|_| has_terms);
    let column = sequence.map(|quantity| quantity.column - found.table.parameters().len());
    let names: Vec<_> = sequences.iter().map(|q| q.name.clone()).collect();
    let choose = move |index: usize| chosen.set(names[index].clone());
    let guess = column
        .filter(|_| gathering.is_complete())
        .map(|column| Request::new(question, column));
    let shown_guess = request
        .as_ref()
        .filter(|asked| guess.as_ref().is_some_and(|now| now.has_rows_of(asked)));
    html! {
        <section
            class="status"
            aria-label="Progress"
            data-testid={question.name()}
            data-state={state}
            data-rows={found.rows().to_string()}
        >
            if let Some(fault) = fault {
                {alert(fault)}
            }
            <p aria-live={(state == "done").then_some("polite")}>
                <span data-testid="asked">{in_words(question, &found)}</span>
                {" "}
                <strong>{math(summary(&found, gathering.ending.as_ref()))}</strong>
                {" "}
                <span class="hint">{math(marks(&found))}</span>
                if let Some(check) = sum_check(question, &found).filter(|_| gathering.is_complete()) {
                    <span class="hint" data-testid="sum">{math(check)}</span>
                }
            </p>
            <div class="controls">
                if gathering.ending.is_none() {
                    <progress
                        aria-label="Share finished"
                        max={found.size.map(|size| size.max(1).to_string())}
                        value={found.size.map(|_| found.tally.done.to_string())}
                    />
                    {button("Stop", gathering.stop.reform(drop))}
                } else {
                    if let Some(rerun) = gathering.rerun() {
                        {button("Start again", rerun.reform(drop))}
                    }
                    if found.rows() > 0 {
                        if let Some(column) = column {
                            if sequences.len() > 1 {
                                {choice("Column", sequences.iter().map(|q| q.label.as_str()), place, choose)}
                            }
                            if guess.is_some() {
                                {button("Guess the formula", setting(&request, guess.clone()))}
                            }
                            {sequence_button(gathering, column)}
                        }
                        {downloads(question, gathering, column)}
                    }
                }
            </div>
            if let Some(asked) = shown_guess {
                <Guesses app={app.clone()} gathering={gathering.clone()} request={asked.clone()} change={request.clone()} />
            }
        </section>
    }
}

/// The question that was answered, which the form may no longer show. It is the user's text.
fn in_words(question: &Question, found: &Found) -> String {
    let mut words = found.table.title().to_owned();
    let ranges = if question.source == Source::Family {
        question.ranges.as_str()
    } else {
        ""
    };
    for (opening, text) in [
        (" for", ranges),
        (", where", &question.filter),
        (", grouped by", &question.group),
    ] {
        if !text.is_empty() {
            words += &format!("{opening} {text}");
        }
    }
    words + "."
}

fn summary(found: &Found, ending: Option<&Ending>) -> String {
    let (kept, done) = (found.tally.kept, found.tally.done);
    let noun = if found.table.is_census() {
        "semigroup"
    } else {
        "row"
    };
    let so_far = match found.size {
        Some(size) => format!("${done}$ of {}", counted(size, noun)),
        None => counted(done, noun),
    };
    let groups = match found.table.is_grouped() {
        true => format!(", in {}", counted(found.rows(), "group")),
        false => String::new(),
    };
    match ending {
        None => format!("Working… {so_far} so far."),
        Some(Ending::Finished) if kept == done => format!("{}{groups}.", counted(done, noun)),
        Some(Ending::Finished) => format!(
            "The filter keeps ${kept}$ of {}{groups}.",
            counted(done, noun)
        ),
        Some(_) => format!("Stopped after {so_far}. The table is incomplete."),
    }
}

/// How many rows lack values, and why.
fn marks(found: &Found) -> String {
    let tallies = [
        (found.tally.no_semigroup, "gave no semigroup"),
        (found.tally.limited, "met a limit"),
        (found.tally.undefined, "left an expression undefined"),
    ];
    let present = tallies.into_iter().filter(|(rows, _)| *rows > 0);
    present
        .map(|(rows, what)| format!("${rows}$ {what}. "))
        .collect()
}

/// For all the rows with one Frobenius number.
fn sum_check(question: &Question, found: &Found) -> Option<String> {
    let is_whole = question.multiplicity.is_empty() && found.tally.kept == found.tally.done;
    let applies = question.source == Source::Frobenius && is_whole && !found.table.is_grouped();
    let frobenius: u32 = question.value.parse().ok().filter(|_| applies)?;
    if found.size != Some(found.rows()) {
        return None;
    }
    let column = found.quantities.iter().position(|q| q.name == "count")?;
    let counts = (0..found.rows()).map(|row| found.value(row, column)?.to_i64());
    let (sum, sets): (i64, _) = (counts.sum::<Option<_>>()?, 1u64 << (frobenius - 1));
    Some(format!(
        "$Σ P(S) = {sum}$ and $2^{{F−1}} = {sets}$. \
         They must agree, as each numerical set with this $F$ is associated to one $S$."
    ))
}
