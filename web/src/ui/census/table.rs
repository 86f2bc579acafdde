//! The rows, sorted and a page at a time.

use super::sweep::Sweep;
use crate::state::{Action, census::Sort};
use crate::ui::App;
use crate::ui::math::{grouped, math};
use antiatom::census::{Column, Row};
use antiatom::notation::{abridged, runs};
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub sweep: Sweep,
    pub columns: Vec<Column>,
    pub shown: Range<usize>,
    pub pager: Html,
}

/// Short, and in full.
pub fn heading(column: Column) -> (&'static str, &'static str) {
    match column {
        Column::Frobenius => ("F", "Frobenius number"),
        Column::Genus => ("g", "genus"),
        Column::Multiplicity => ("m", "multiplicity"),
        Column::EmbeddingDimension => ("e", "embedding dimension"),
        Column::Type => ("type", "type"),
        Column::VoidSize => ("|M|", "size of the void"),
        Column::Kappa => ("κ", "κ, the components of GPF(S)"),
        Column::TriangleCount => ("triangles", "number of triangles"),
        Column::Count => ("P(S)", "P(S)"),
        Column::PMinimal => ("P-min.", "P-minimal"),
        Column::Symmetric => ("sym.", "symmetric"),
        Column::PseudoSymmetric => ("pseudo", "pseudo-symmetric"),
        Column::AlmostSymmetric => ("almost", "almost symmetric"),
        Column::TriangleFree => ("△-free", "triangle-free"),
        Column::MaxEmbeddingDimension => ("MED", "maximal embedding dimension"),
        Column::LambdaMinimal => ("λ-min.", "λ-minimal"),
        other => (other.name(), other.name()),
    }
}

/// The rows at these places of the order. Selecting them is linear, where a sort would stall the page.
fn page(rows: &[(u32, Row)], sort: Sort, shown: Range<usize>) -> Vec<Row> {
    let key = |(index, (place, row)): (usize, &(u32, Row))| {
        let value = sort
            .column
            .and_then(|column| row.get(column))
            .unwrap_or((*place).into());
        (if sort.descending { -value } else { value }, *place, index)
    };
    let mut keys: Vec<_> = rows.iter().enumerate().map(key).collect();
    if !shown.is_empty() {
        keys.select_nth_unstable(shown.end - 1);
        keys[..shown.end].select_nth_unstable(shown.start);
    }
    keys[shown.clone()].sort_unstable();
    keys[shown].iter().map(|key| rows[key.2].1).collect()
}

#[component]
pub fn Table(
    Props {
        app,
        sweep,
        columns,
        shown,
        pager,
    }: &Props,
) -> Html {
    let total = sweep.found().rows.len();
    // P(S) comes first, where a narrow screen shows it.
    let others = columns
        .iter()
        .copied()
        .filter(|&column| column != Column::Count);
    let columns: Vec<_> = [Column::Count].into_iter().chain(others).collect();
    let rows = use_memo((sweep.version(), app.sort, shown.clone()), |_| {
        page(&sweep.found().rows, app.sort, shown.clone())
    });
    let head = |column: Option<Column>| {
        let (short, meaning) = column.map_or(
            (
                "generators",
                "the minimal generators; click for the order of the sweep",
            ),
            heading,
        );
        let is_key = app.sort.column == column;
        let order = (is_key && column.is_some()).then_some(if app.sort.descending {
            ("descending", " ▼")
        } else {
            ("ascending", " ▲")
        });
        let sort = Sort {
            column,
            descending: if is_key {
                !app.sort.descending
            } else {
                column.is_some()
            },
        };
        html! {
            <th scope="col" aria-sort={order.map(|order| order.0)}>
                <button type="button" data-tip={meaning} aria-description={meaning} onclick={app.on(Action::Sort(sort))}>
                    {math(short)}<span aria-hidden="true">{order.map(|order| order.1)}</span>
                </button>
            </th>
        }
    };
    let line = |row: &Row| {
        let cell = |&column: &Column| match (column.is_flag(), row.get(column).unwrap_or(0)) {
            (true, 1) => html! { <td class="flag">{"yes"}</td> },
            (true, _) => html! { <td class="flag off">{"no"}</td> },
            (_, -1) => html! { <td>{"−1"}</td> },
            (_, value) => html! { <td>{grouped(value)}</td> },
        };
        html! {
            <tr>
                <th scope="row"><a href={format!("#g={}", runs(row.generators()))}>{format!("⟨{}⟩", abridged(row.generators(), 64))}</a></th>
                {Html::from_iter(columns.iter().map(cell))}
            </tr>
        }
    };
    html! {
        if total > 0 {
            <section class="card" aria-label="Table">
                <div class="table">
                    <table>
                        <thead><tr>{head(None)}{Html::from_iter(columns.iter().map(|&column| head(Some(column))))}</tr></thead>
                        <tbody>{Html::from_iter(rows.iter().map(line))}</tbody>
                    </table>
                </div>
                {pager.clone()}
            </section>
        }
    }
}
