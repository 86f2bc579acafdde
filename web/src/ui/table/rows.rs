//! The rows of a family table, a page at a time.

use super::found::{Found, label};
use crate::ui::math::{math, plain};
use crate::ui::survey::{flag_cell, heading, number, semigroup_link};
use antiatom::census::{Cell, Column, Heading, Table, TableRow};
use std::ops::Range;
use yew::prelude::*;

pub fn rows(found: &Found, shown: Range<usize>) -> Html {
    let table = &found.table;
    let order = order(table.headings());
    html! {
        <div class="sheet" role="region" aria-label="The table" tabindex="0">
            <table>
                <thead>
                    <tr>
                        for name in table.parameters() {
                            <th scope="col" class="parameter">{math(format!("${name}$"))}</th>
                        }
                        {for order.iter().map(|&i| head(table, &table.headings()[i]))}
                    </tr>
                </thead>
                <tbody>
                    {for found.rows[shown].iter().map(|row| line(row, &order))}
                </tbody>
            </table>
        </div>
    }
}

/// P(S) and what was asked for come before the rest of the census's columns, to be in sight.
fn order(headings: &[Heading]) -> Vec<usize> {
    let is_routine = |column| !matches!(column, Column::Count | Column::LambdaMinimal);
    let mut order: Vec<_> = (0..headings.len()).collect();
    if headings.len() >= Column::ALL.len() {
        order.sort_by_key(|&i| headings[i].column().is_some_and(is_routine));
    }
    order
}

fn head(table: &Table, column: &Heading) -> Html {
    let short = column.column().map(|column| heading(column).0);
    // A parameter may have taken the letter.
    let short = short.filter(|short| !table.parameters().contains(&plain(short)));
    let class = (column.name() == "generators").then_some("semigroup");
    html! {
        if let Some(short) = short {
            <th scope="col" data-tip={label(column).to_owned()}>{math(short)}</th>
        } else {
            <th scope="col" {class}>{label(column)}</th>
        }
    }
}

fn line(row: &TableRow, order: &[usize]) -> Html {
    let note = row.mark.as_ref().map(ToString::to_string);
    html! {
        <tr>
            for &value in &row.parameters {
                <th scope="row" class="parameter">{number(&value.into())}</th>
            }
            if row.generators.is_empty() {
                <td class="reason" colspan={order.len().max(1).to_string()}>{note}</td>
            } else {
                {for order.iter().map(|&i| cell(&row.cells[i], row, &note))}
            }
        </tr>
    }
}

fn cell(cell: &Cell, row: &TableRow, note: &Option<String>) -> Html {
    match cell {
        Cell::Generators => html! { <td class="semigroup">{semigroup_link(&row.generators)}</td> },
        Cell::Flag(holds) => flag_cell(*holds),
        Cell::Number(value) => html! { <td>{number(value)}</td> },
        Cell::Between(lower, upper) => html! {
            <td class="bounds" data-tip={note.clone()}>
                {"between "}
                {number(lower)}
                <br />
                {" and "}
                {number(upper)}
            </td>
        },
        _ => html! {
            <td class="flag off" data-tip={note.clone()}>{note.as_ref().map(|_| "?")}</td>
        },
    }
}
