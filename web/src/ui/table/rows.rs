//! The rows of a family table, a page at a time.

use super::found::{Found, label};
use crate::ui::math::{math, plain};
use crate::ui::survey::{
    Pages, Sheet, explanation, flag_cell, heading, number, number_within, semigroup_link,
};
use antiatom::census::{Cell, Column, Heading, Table, TableRow};
use yew::prelude::*;

/// A pair of long bounds would push the other columns out of sight.
const BOUND_DIGITS: usize = 12;

pub fn rows(found: &Found, pages: Pages) -> Html {
    let (table, rows) = (&found.table, &found.rows[pages.shown.clone()]);
    let order = order(table.headings());
    html! {
        <Sheet {pages}>
            <thead>
                <tr>
                    for name in table.parameters() {
                        <th scope="col" class="parameter">{math(format!("${name}$"))}</th>
                    }
                    {for order.iter().map(|&i| head(table, &table.headings()[i]))}
                </tr>
            </thead>
            <tbody>
                {for rows.iter().map(|row| line(row, &order))}
            </tbody>
        </Sheet>
    }
}

/// P(S) and what was asked for come before the rest of the census's columns, to be in sight.
fn order(headings: &[Heading]) -> Vec<usize> {
    let has_all = headings.len() >= Column::ALL.len();
    let is_routine = |column| has_all && !matches!(column, Column::Count | Column::LambdaMinimal);
    let (later, first): (Vec<_>, Vec<_>) =
        (0..headings.len()).partition(|&i| headings[i].column().is_some_and(is_routine));
    [first, later].concat()
}

fn head(table: &Table, column: &Heading) -> Html {
    // A column's short name, such as m, is not used if a parameter has the same name.
    let is_free = |&known: &Column| !table.parameters().contains(&plain(heading(known).0));
    let class = (column.name() == "generators").then_some("semigroup");
    html! {
        if let Some(known) = column.column().filter(is_free) {
            <th scope="col" aria-label={heading(known).1} data-tip={explanation(known)}>
                {math(heading(known).0)}
            </th>
        } else {
            <th scope="col" {class}>{label(column)}</th>
        }
    }
}

/// A row's note stands in place of its values if it has none, and else under them.
fn line(row: &TableRow, order: &[usize]) -> Html {
    let has_values = !row.generators.is_empty();
    let note = note(row).map(|note| {
        html! { <td class="reason" colspan={order.len().max(1).to_string()}>{note}</td> }
    });
    let (beside, under) = if has_values {
        (None, note)
    } else {
        (note, None)
    };
    html! {
        <>
            <tr class={under.is_some().then_some("noted")}>
                for &value in &row.parameters {
                    <th scope="row" class="parameter">{number(&value.into())}</th>
                }
                if has_values {
                    {for order.iter().map(|&i| cell(&row.cells[i], row))}
                }
                {beside}
            </tr>
            if let Some(note) = under {
                <tr>
                    <td colspan={row.parameters.len().to_string()} />
                    {note}
                </tr>
            }
        </>
    }
}

/// Why the row lacks values. The bounds are left out if its cells show them.
fn note(row: &TableRow) -> Option<String> {
    let has_bounds = row
        .cells
        .iter()
        .any(|cell| matches!(cell, Cell::Between(..)));
    match row.stopped {
        Some(reason) if has_bounds => Some(reason.to_string()),
        _ => row.mark.as_ref().map(ToString::to_string),
    }
}

fn cell(cell: &Cell, row: &TableRow) -> Html {
    match cell {
        Cell::Generators => html! { <td class="semigroup">{semigroup_link(&row.generators)}</td> },
        Cell::Flag(holds) => flag_cell(*holds),
        Cell::Number(value) => html! { <td>{number(value)}</td> },
        Cell::Between(lower, upper) => html! {
            <td class="bounds">
                {"between "}
                {number_within(lower, BOUND_DIGITS)}
                <br />
                {" and "}
                {number_within(upper, BOUND_DIGITS)}
            </td>
        },
        _ => html! { <td class="flag off">{row.mark.as_ref().map(|_| "?")}</td> },
    }
}
