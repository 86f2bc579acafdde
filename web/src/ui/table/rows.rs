//! The rows, sorted and a page at a time.

use super::cells::{flag_cell, label, number, number_within, semigroup_link};
use super::found::Found;
use super::gathering::Gathering;
use super::sheet::{Pages, Sheet};
use crate::state::Action;
use crate::state::table::{Question, Sort};
use crate::ui::app::App;
use crate::ui::math::math;
use antiatom::census::{Cell, Column, Heading, Number, TableRow};
use std::cmp::Ordering;
use std::ops::Range;
use yew::prelude::*;

/// A pair of long bounds would push the other columns out of sight.
const BOUND_DIGITS: usize = 12;

/// The default columns that are in sight at first.
pub fn is_usual(column: Column) -> bool {
    use Column::{Count, EmbeddingDimension, Frobenius, Genus, Multiplicity, Type};
    matches!(
        column,
        Count | Frobenius | Genus | Multiplicity | EmbeddingDimension | Type
    )
}

/// One column on the screen.
struct Shown {
    /// Its name in the link.
    name: String,
    title: Html,
    meaning: Option<String>,
    class: Option<&'static str>,
    content: Content,
}

/// Indices are those of `PackedRows::cell`.
enum Content {
    Cell(usize),
    /// Yes-or-no columns, as a list of those that hold.
    Classes(Vec<(usize, Column)>),
}

/// The default columns are many, so the rarer ones stay out of sight unless they are named, and
/// their yes-or-no columns become one.
fn layout(found: &Found, question: &Question, sort: &Sort, is_complete: bool) -> Vec<Shown> {
    let (table, parameters) = (&found.table, found.table.parameters());
    let parameter = |(index, name): (usize, &String)| Shown {
        name: name.clone(),
        title: math(format!("${name}$")),
        meaning: None,
        class: Some("parameter"),
        content: Content::Cell(index),
    };
    let mut shown: Vec<_> = parameters.iter().enumerate().map(parameter).collect();
    let (mut later, mut classes) = (Vec::new(), Vec::new());
    for (heading, index) in table.headings().iter().zip(parameters.len()..) {
        let name = heading.name();
        let is_named = question.has_column(name) || sort.column.as_deref() == Some(name);
        let is_default =
            |&column: &Column| column < Column::LambdaMinimal && question.has_column("all");
        let is_partial = heading.aggregate().is_some() && !is_complete;
        let entry = entry(heading, index, parameters, is_partial);
        match heading.column().filter(is_default) {
            None | Some(Column::Count) => shown.push(entry),
            Some(column) if is_named || is_usual(column) => later.push(entry),
            Some(column) if column.is_flag() => classes.push((index, column)),
            Some(column) if table.tests(column) => later.push(entry),
            Some(_) => {}
        }
    }
    shown.extend(later);
    shown.extend((!classes.is_empty()).then(|| Shown {
        name: "classes".into(),
        title: "classes".into(),
        meaning: None,
        class: Some("class-list"),
        content: Content::Classes(classes),
    }));
    shown
}

fn entry(heading: &Heading, index: usize, parameters: &[String], is_partial: bool) -> Shown {
    // A symbol such as m is not used if a parameter has the same name.
    let is_free = |symbol: &&str| parameters.iter().all(|name| name != symbol);
    let symbol = heading.column().and_then(Column::symbol).filter(is_free);
    let words = label(heading) + if is_partial { " so far" } else { "" };
    Shown {
        name: heading.name().into(),
        title: symbol.map_or(words.into(), |symbol| math(format!("${symbol}$"))),
        meaning: (heading.column()).map(|c| format!("{}; in a filter, {}", c.label(), c.name())),
        class: heading.is_semigroup().then_some("semigroup"),
        content: Content::Cell(index),
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Number(Number),
    List(Vec<u32>),
}

fn key(found: &Found, row: usize, content: &Content) -> Option<Key> {
    match content {
        Content::Cell(index) => match found.packed.cell(row, *index) {
            Cell::Generators => Some(Key::List(found.packed.generators(row).into())),
            Cell::Semigroup(generators) => Some(Key::List(generators)),
            cell => cell.value().map(Key::Number),
        },
        // By the number of classes.
        Content::Classes(classes) => {
            let holds =
                |(index, _): &&(usize, _)| found.packed.cell(row, *index) == Cell::Flag(true);
            Some(Key::Number(
                (classes.iter().filter(holds).count() as i64).into(),
            ))
        }
    }
}

/// The rows at the positions `page` in this order. Rows without a value come last. Quickselect takes
/// linear time, where a full sort would freeze the page.
fn sorted(found: &Found, layout: &[Shown], sort: &Sort, page: Range<usize>) -> Vec<usize> {
    let by = layout
        .iter()
        .find(|shown| Some(&shown.name) == sort.column.as_ref());
    let Some(by) = by.filter(|_| !page.is_empty()) else {
        let is_reversed = sort.descending && sort.column.is_none();
        return page
            .map(|i| if is_reversed { found.rows() - 1 - i } else { i })
            .collect();
    };
    let keyed = |row| (key(found, row, &by.content), row);
    let mut keys: Vec<_> = (0..found.rows()).map(keyed).collect();
    let order = |(a, i): &(Option<Key>, usize), (b, j): &(Option<Key>, usize)| -> Ordering {
        let by_value = if sort.descending { b.cmp(a) } else { a.cmp(b) };
        a.is_none().cmp(&b.is_none()).then(by_value).then(i.cmp(j))
    };
    keys.select_nth_unstable_by(page.end - 1, order);
    keys[..page.end].select_nth_unstable_by(page.start, order);
    keys[page.clone()].sort_unstable_by(order);
    keys[page].iter().map(|&(_, row)| row).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub gathering: Gathering,
    pub pages: Pages,
}

#[component]
pub fn Rows(
    Props {
        app,
        gathering,
        pages,
    }: &Props,
) -> Html {
    let found = gathering.found();
    let layout = layout(&found, &app.question, &app.sort, gathering.is_complete());
    let page = (gathering.clone(), app.sort.clone(), pages.shown.clone());
    let rows = use_memo(page, |(_, sort, page)| {
        let end = page.end.min(found.rows());
        sorted(&found, &layout, sort, page.start.min(end)..end)
    });
    if rows.is_empty() {
        return Html::default();
    }
    html! {
        <Sheet pages={pages.clone()}>
            <thead>
                <tr>{for layout.iter().map(|shown| head(app, shown))}</tr>
            </thead>
            <tbody>{for rows.iter().map(|&index| line(&found, index, &layout))}</tbody>
        </Sheet>
    }
}

/// A first click puts the largest on top, a second the least, and a third restores the source's order.
fn head(app: &App, shown: &Shown) -> Html {
    let by_it = |descending| Sort {
        column: Some(shown.name.clone()),
        descending,
    };
    let (order, arrow, next) = match &app.sort {
        sort if *sort == by_it(true) => (Some("descending"), " ▼", by_it(false)),
        sort if *sort == by_it(false) => (Some("ascending"), " ▲", Sort::default()),
        _ => (None, "", by_it(true)),
    };
    let meaning = shown.meaning.clone();
    html! {
        <th scope="col" class={shown.class} aria-sort={order}>
            <button type="button" data-tip={meaning.clone()} aria-description={meaning} onclick={app.on(Action::Sort(next))}>
                {shown.title.clone()}
                <span aria-hidden="true">{arrow}</span>
            </button>
        </th>
    }
}

/// A row's note stands in place of its values if it has none, and else under them.
fn line(found: &Found, index: usize, layout: &[Shown]) -> Html {
    let row = found.packed.row(index);
    let (parameters, columns) = layout.split_at(row.parameters.len());
    let has_values = !row.generators.is_empty() || found.table.is_grouped();
    let note = note(&row).map(|note| {
        html! { <td class="reason" colspan={columns.len().max(1).to_string()}>{note}</td> }
    });
    let (beside, under) = if has_values {
        (None, note)
    } else {
        (note, None)
    };
    let content = |shown: &Shown| match &shown.content {
        Content::Cell(column) => cell(&found.packed.cell(index, *column), &row),
        Content::Classes(classes) => {
            let name = |&(column, class): &(usize, Column)| {
                let name = match class {
                    Column::MaxEmbeddingDimension => "MED",
                    _ => class.label(),
                };
                match found.packed.cell(index, column) {
                    Cell::Flag(holds) => holds.then(|| name.to_owned()),
                    _ => Some(format!("{name}?")),
                }
            };
            let names: Vec<_> = classes.iter().filter_map(name).collect();
            html! { <td class="class-list">{names.join(", ")}</td> }
        }
    };
    html! {
        <>
            <tr class={under.is_some().then_some("noted")}>
                for &value in &row.parameters {
                    <th scope="row" class="parameter">{number(&value.into())}</th>
                }
                if has_values {
                    {for columns.iter().map(content)}
                }
                {beside}
            </tr>
            if let Some(note) = under {
                <tr>
                    if !parameters.is_empty() {
                        <td colspan={parameters.len().to_string()} />
                    }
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
        Cell::Semigroup(generators) => {
            html! { <td class="semigroup">{semigroup_link(generators)}</td> }
        }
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
