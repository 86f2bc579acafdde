//! The rows, sorted and a page at a time.

use super::Sweep;
use crate::state::{Action, census::Sort};
use crate::ui::app::App;
use crate::ui::math::math;
use crate::ui::survey::{Pages, Sheet, explanation, flag_cell, heading, number, semigroup_link};
use antiatom::census::{Column, Row};
use yew::prelude::*;

const GENERATORS: &str = "the minimal generators; click for the order of the sweep";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub sweep: Sweep,
    pub pages: Pages,
}

#[component]
pub fn Rows(Props { app, sweep, pages }: &Props) -> Html {
    let found = sweep.found();
    let page = (sweep.clone(), app.sort, pages.shown.clone());
    let rows = use_memo(page, |(_, sort, shown)| found.sorted(*sort, shown.clone()));
    if rows.is_empty() {
        return Html::default();
    }
    html! {
        <Sheet pages={pages.clone()}>
            <thead>
                <tr>
                    {head(app, None)}
                    {for found.columns.iter().map(|&column| head(app, Some(column)))}
                </tr>
            </thead>
            <tbody>
                {for rows.iter().map(|&index| line(&found.rows[index].1, &found.columns))}
            </tbody>
        </Sheet>
    }
}

/// A heading that sorts by its column; `None` is the generators, and the order of the sweep.
fn head(app: &App, column: Option<Column>) -> Html {
    let short = column.map_or("generators", |column| heading(column).0);
    let meaning = column.map_or(GENERATORS.into(), explanation);
    let is_key = app.sort.column == column;
    let (order, arrow) = match (is_key && column.is_some(), app.sort.descending) {
        (false, _) => (None, ""),
        (true, true) => (Some("descending"), " ▼"),
        (true, false) => (Some("ascending"), " ▲"),
    };
    // A first click puts the largest on top, and a second turns the order round.
    let descending = if is_key {
        !app.sort.descending
    } else {
        column.is_some()
    };
    let onclick = app.on(Action::Sort(Sort { column, descending }));
    let class = classes!("sorts", column.is_none().then_some("semigroup"));
    html! {
        <th scope="col" {class} aria-sort={order}>
            <button type="button" data-tip={meaning.clone()} aria-description={meaning} {onclick}>
                {math(short)}
                <span aria-hidden="true">{arrow}</span>
            </button>
        </th>
    }
}

fn line(row: &Row, columns: &[Column]) -> Html {
    let cell = |&column: &Column| match row.get(column).unwrap_or(0) {
        value if column.is_flag() => flag_cell(value == 1),
        value => html! { <td>{number(&value.into())}</td> },
    };
    let generators: Vec<_> = row.generators().collect();
    html! {
        <tr>
            <th scope="row" class="semigroup">{semigroup_link(&generators)}</th>
            {for columns.iter().map(cell)}
        </tr>
    }
}
