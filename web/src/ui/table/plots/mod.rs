//! The plots of a table, and the controls that choose what they show.

mod bars;
mod data;
mod heat;
mod pointer;
mod scatter;

use super::{ask_again, cells::link_to, found::Found, gathering::Gathering};
use crate::browser::save;
use crate::state::plots::{Choice, Choices, Role};
use crate::state::{Action, Shared};
use crate::ui::widgets::{choice, use_size};
use crate::ui::{app::App, chart};
use data::{Picture, Target};
use gloo::file::Blob;
use pointer::Pointable;
use std::collections::BTreeSet;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub app: App,
    pub gathering: Gathering,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Heat,
    Scatter,
    Bars,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::Heat => "Heat map",
            Self::Scatter => "Scatter plot",
            Self::Bars => "Distribution",
        }
    }

    /// In the order of [`Picture::is_log`].
    fn roles(self) -> &'static [Role] {
        match self {
            Self::Heat => &[Role::Heat],
            Self::Scatter => &[Role::Across, Role::Up],
            Self::Bars => &[Role::Bars],
        }
    }

    fn draw(self, data: &Found, choices: &Choices, size: [f64; 2]) -> Picture {
        let chosen = |role| (quantity(data, choices, role), choices[role].is_log);
        let (index, is_log) = chosen(self.roles()[0]);
        match self {
            _ if data.rows() == 0 => Picture::empty(),
            Self::Heat => heat::draw(data, index, is_log, size),
            Self::Scatter => scatter::draw(data, [Role::Across, Role::Up].map(chosen), size),
            Self::Bars => bars::draw(data, index, is_log == Some(true), size),
        }
    }
}

/// The quantity in a role: the one that was chosen, if the rows have it, or else the usual one.
fn quantity(data: &Found, choices: &Choices, role: Role) -> usize {
    let quantities = &data.quantities;
    let named = |name: &str| quantities.iter().position(|known| known.name == name);
    let first_column = data.coordinates().min(quantities.len() - 1);
    let usual = match role {
        Role::Across => data.axes.last().copied().or(named("type")).unwrap_or(0),
        _ if data.table.is_grouped() => first_column,
        _ => named("count").unwrap_or(quantities.len() - 1),
    };
    let chosen = choices[role].column.as_deref().and_then(named);
    chosen.unwrap_or(usual)
}

/// Whether the bars of a quantity would not all have height 1.
fn repeats(data: &Found, quantity: usize) -> bool {
    let mut seen = BTreeSet::new();
    let mut values = (0..data.rows()).filter_map(|row| data.value(row, quantity));
    values.any(|value| !seen.insert(value))
}

/// A filter with one more condition. The comma binds most loosely, so no brackets are needed.
fn narrowed(filter: &str, condition: &str) -> String {
    if filter.split(',').any(|part| part.trim() == condition) {
        filter.into()
    } else if filter.is_empty() {
        condition.into()
    } else {
        format!("{filter}, {condition}")
    }
}

#[component]
pub fn Plots(props: &Props) -> Html {
    let (data, choices) = (props.gathering.found(), &props.app.plots);
    if data.quantities.is_empty() {
        return Html::default();
    }
    let mut kinds = match data.axes.len() {
        0 => vec![Kind::Bars, Kind::Scatter],
        2 => vec![Kind::Scatter, Kind::Heat, Kind::Bars],
        _ => vec![Kind::Scatter, Kind::Bars],
    };
    // A census keeps its bars while its rows come in, so that the plots do not jump.
    let has_bars = data.table.is_census() && data.rows() == 0
        || choices[Role::Bars].column.is_some()
        || repeats(&data, quantity(&data, choices, Role::Bars));
    kinds.retain(|&kind| kind != Kind::Bars || has_bars && !data.table.is_grouped());
    html! {
        <div class="plots">
            for kind in kinds {
                <Figure key={kind.name()} {kind} plots={props.clone()} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FigureProps {
    kind: Kind,
    plots: Props,
}

#[component]
fn Figure(FigureProps { kind, plots }: &FigureProps) -> Html {
    let area = use_node_ref();
    let size = use_size(&area);
    let inputs = (plots.gathering.clone(), plots.app.plots.clone(), size);
    let picture = use_memo(inputs, |(gathering, choices, size)| {
        let size = (*size)?.map(f64::from);
        Some(Shared::new(kind.draw(&gathering.found(), choices, size)))
    });
    let picture = Option::as_ref(&picture);
    let is_log = |i: usize| picture.is_some_and(|picture| picture.is_log.get(i) == Some(&true));
    // The vertical axis is named first, as in "P(S) against the type".
    let roles = kind.roles().iter().enumerate().rev();
    html! {
        <figure class="card plot" aria-label={kind.name()}>
            <div class="choices">
                for (i, &role) in roles {
                    {role_controls(plots, role, is_log(i))}
                }
            </div>
            <div class="area" ref={area}>
                if let Some(picture) = picture {
                    <Pointable
                        gathering={plots.gathering.clone()}
                        picture={picture.clone()}
                        label={kind.name()}
                        act={acting(plots)}
                    />
                }
            </div>
            <figcaption>
                if let Some(picture) = picture {
                    <span class="hint">{&picture.remark}</span>
                    if !picture.spots.is_empty() {
                        {export_button(*kind, picture, plots)}
                    }
                }
            </figcaption>
        </figure>
    }
}

fn role_controls(plots: &Props, role: Role, is_log: bool) -> Html {
    let (label, scale) = match role {
        Role::Up => ("Plot", "Log scale up"),
        Role::Across => ("against", "Log scale across"),
        Role::Bars => ("Distribution of", "Log scale for the bars"),
        Role::Heat => ("Heat map of", "Log scale for the colours"),
    };
    let data = plots.gathering.found();
    let choose = {
        let choices = plots.app.plots.clone();
        plots.app.sender().with(Action::Plot).reform(move |choice| {
            let mut choices = choices.clone();
            choices[role] = choice;
            choices
        })
    };
    let toggled = Choice {
        is_log: Some(!is_log),
        ..plots.app.plots[role].clone()
    };
    let toggle = choose.reform(move |_| toggled.clone());
    // A new quantity gets the scale that suits it.
    let names: Vec<_> = data.quantities.iter().map(|q| q.name.clone()).collect();
    let select = move |index: usize| {
        choose.emit(Choice {
            column: names.get(index).cloned(),
            is_log: None,
        });
    };
    let labels = data.quantities.iter().map(|q| q.label.as_str());
    let chosen = quantity(&data, &plots.app.plots, role);
    html! {
        <span class="role">
            {choice(label, labels, chosen, select)}
            <button type="button" aria-label={scale} aria-pressed={is_log.to_string()} onclick={toggle}>
                {"log"}
            </button>
        </span>
    }
}

fn acting(plots: &Props) -> Callback<Target> {
    let Props { app, gathering } = plots.clone();
    Callback::from(move |target| match target {
        Target::Filter { condition } => {
            ask_again(&app, |question| {
                question.filter = narrowed(&question.filter, &condition)
            });
        }
        Target::Open { row } => {
            let link = link_to(&gathering.found().generators(row));
            app.send(Action::Follow(link));
        }
    })
}

fn export_button(kind: Kind, picture: &Picture, Props { app, gathering }: &Props) -> Html {
    let word = kind.name().to_lowercase();
    let (start, end) = (app.question.name(), gathering.file_suffix());
    let name = format!("{start}-{}{end}.svg", word.replace(' ', "-"));
    let (svg, is_complete) = (picture.svg.clone(), gathering.is_complete());
    let onclick = move |_| {
        let warning = chart::text([2.0, chart::FONT_SIZE], "start", "Incomplete table");
        let svg = match is_complete {
            true => svg.to_string(),
            false => svg.replace("</svg>", &(warning + "</svg>")),
        };
        save::download(&name, Blob::new_with_options(&*svg, Some("image/svg+xml")));
    };
    html! {
        <button type="button" class="quiet" aria-label={format!("Download the {word} as SVG")} {onclick}>
            {"SVG"}
        </button>
    }
}
