//! How far the sweep has come, and its download.

use super::Sweep;
use super::found::Found;
use crate::state::census::{Question, Sort};
use crate::ui::math::{counted, math};
use crate::ui::survey::{Ending, Status, download_pieces};
use crate::ui::widgets::button;
use antiatom::census::{Query, Row};
use yew::prelude::*;

/// A download is written in chunks of this many rows, and the page can paint between them.
const PIECE: usize = 10_000;

pub fn status(question: &Question, query: &Query, sweep: &Sweep) -> Html {
    let found = sweep.found();
    let is_whole =
        sweep.ending == Some(Ending::Finished) && found.rows.len() == found.swept as usize;
    let status = Status {
        test_id: "census",
        rows: found.rows.len(),
        progress: (found.swept as usize, found.size as usize),
        summary: summary(question, &found, sweep.ending.as_ref()),
        remark: html! {
            if is_whole && !question.by_genus {
                <span class="hint" data-testid="sum">{math(sum_check(question, &found))}</span>
            }
        },
        exports: button("Download CSV", download(question, query, sweep)),
    };
    status.view(sweep)
}

fn summary(question: &Question, found: &Found, ending: Option<&Ending>) -> String {
    let (kept, swept) = (found.rows.len(), counted(found.swept, "semigroup"));
    match ending {
        None => format!("Sweeping… {} from {swept} so far.", counted(kept, "row")),
        Some(Ending::Finished) if question.filter.trim().is_empty() => {
            format!("The sweep is complete: {swept}.")
        }
        Some(Ending::Finished) => format!("The filter keeps ${kept}$ of {swept}."),
        Some(_) => format!("Stopped after {swept}. The rows and the plots are incomplete."),
    }
}

fn sum_check(question: &Question, found: &Found) -> String {
    let (sum, sets) = (found.summary.count_sum, 1u64 << (question.value - 1));
    format!(
        "$Σ P(S) = {sum}$ and $2^{{F−1}} = {sets}$. \
         They must agree, as each numerical set with this $F$ is associated to one $S$."
    )
}

/// In the order of the sweep, as the command writes it.
fn download(question: &Question, query: &Query, sweep: &Sweep) -> Callback<MouseEvent> {
    let (key, value, suffix) = (question.key(), question.value, sweep.file_suffix());
    let name = format!("census-{key}-{value}{suffix}.csv");
    let (header, found) = (query.csv_header(), sweep.shared());
    Callback::from(move |_| {
        let rows = found.borrow().rows.len();
        let order = found.borrow().sorted(Sort::default(), 0..rows);
        let found = found.clone();
        let pieces = (0..order.len()).step_by(PIECE).map(move |start| {
            let (found, piece) = (found.borrow(), order[start..].iter().take(PIECE));
            Row::csv(piece.map(|&index| &found.rows[index].1))
        });
        download_pieces(name.clone(), std::iter::once(header.clone()).chain(pieces));
    })
}
