//! A table of how many of the listed sets hold each element.

use crate::jobs::scoped::{ByElement, ElementTotals};
use crate::jobs::use_job;
use crate::state::Shared;
use crate::ui::app::Props;
use crate::ui::math::{about, math};
use crate::ui::widgets::{CopyButton, Modal, setting, unfinished, use_pages};
use antiatom::BigUint;
use yew::prelude::*;

const ROWS_PER_PAGE: usize = 200;

/// The button, and the dialog that it opens.
#[component]
pub fn Elements(Props { app }: &Props) -> Html {
    let is_open = use_state(|| false);
    let run = use_job(is_open.then(|| ByElement {
        generators: app.subject.generators.clone(),
        scope: app.scope.clone(),
    }));
    let title = if app.scope.is_whole() {
        "How many associated sets hold each element"
    } else {
        "How many matching sets hold each element"
    };
    html! {
        <>
            <button type="button" class="more" {title} onclick={setting(&is_open, true)}>
                {"By element"}
            </button>
            if *is_open {
                <Modal {title} class="by-element" onclose={setting(&is_open, false)}>
                    if let Some(holders) = run.output.clone() {
                        <Table {holders} />
                    }
                    {unfinished(&run, "Counting…", "Not counted.")}
                </Modal>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TableProps {
    holders: Shared<ElementTotals>,
}

#[component]
fn Table(TableProps { holders }: &TableProps) -> Html {
    let (shown, pager) = use_pages(holders.clone(), holders.each.len(), ROWS_PER_PAGE);
    let csv = {
        let holders = holders.clone();
        move |()| Ok(csv(&holders))
    };
    html! {
        <>
            <div class="holders" role="region" aria-label="Counts" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{"Element"}</th>
                            <th scope="col">{"Sets that hold it"}</th>
                            <th scope="col">{"Share"}</th>
                        </tr>
                    </thead>
                    <tbody>
                        for (x, sets) in &holders.each[shown] {
                            <tr>
                                <td>{math(format!("${x}$"))}</td>
                                <td>{math(number(sets))}</td>
                                <td>{share(sets, &holders.total)}</td>
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
            {pager}
            <div class="controls">
                <span class="hint">{math(format!("Out of {} in all", number(&holders.total)))}</span>
                <CopyButton label="Copy as CSV" text={csv} />
            </div>
        </>
    }
}

/// A long count is cut short with dots. The CSV has every digit.
fn number(sets: &BigUint) -> String {
    format!("${}$", about(&sets.to_string()).1)
}

fn share(sets: &BigUint, total: &BigUint) -> Html {
    let percent = sets * 100u32 / total.max(&1u32.into());
    html! {
        <span class="share-bar" role="img" aria-label={format!("{percent}%")}>
            <i style={format!("width: {percent}%")} />
        </span>
    }
}

fn csv(holders: &ElementTotals) -> String {
    let rows = holders.each.iter().map(|(x, sets)| format!("{x},{sets}\n"));
    format!("element,sets\n{}", rows.collect::<String>())
}
