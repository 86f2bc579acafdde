//! The plots of a census or a table, and the controls that choose what they show.

mod bars;
mod data;
mod heat;
mod pointer;
mod scatter;

pub use data::{Plotted, Quantity, Source};

use super::link_to;
use crate::browser::save;
use crate::state::Shared;
use crate::state::plots::{Choice, Choices, Role};
use crate::ui::widgets::{choice, use_size};
use data::{Picture, Target};
use gloo::file::Blob;
use pointer::Pointable;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub source: Source,
    pub choices: Choices,
    pub choose: Callback<Choices>,
    /// Takes a condition to add to the filter.
    pub narrow: Callback<String>,
    /// Takes the link of a row.
    pub open: Callback<String>,
    /// What the name of an exported file starts and ends with.
    pub file_name: (&'static str, &'static str),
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

    fn draw(self, data: &dyn Plotted, choices: &Choices, size: [f64; 2]) -> Picture {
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
fn quantity(data: &dyn Plotted, choices: &Choices, role: Role) -> usize {
    let quantities = data.quantities();
    let named = |name: &str| quantities.iter().position(|known| known.name == name);
    let usual = match role {
        Role::Across if data.parameters() == 1 => 0,
        Role::Across => named("type").unwrap_or(0),
        _ => named("count").unwrap_or(quantities.len() - 1),
    };
    let chosen = choices[role].column.as_deref().and_then(named);
    chosen.unwrap_or(usual)
}

#[component]
pub fn Plots(props: &Props) -> Html {
    let data = props.source.read();
    let kinds: &[Kind] = match data.parameters() {
        0 => &[Kind::Bars, Kind::Scatter],
        1 => &[Kind::Scatter, Kind::Bars],
        _ => &[Kind::Heat, Kind::Scatter, Kind::Bars],
    };
    html! {
        <div class="plots">
            for &kind in kinds {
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
    let inputs = (plots.source.clone(), plots.choices.clone(), size);
    let picture = use_memo(inputs, |(source, choices, size)| {
        let size = (*size)?.map(f64::from);
        Some(Shared::new(kind.draw(&*source.read(), choices, size)))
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
                        source={plots.source.clone()}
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
                        {export_button(*kind, picture, plots.file_name)}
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
    let data = plots.source.read();
    let choose = {
        let choices = plots.choices.clone();
        plots.choose.reform(move |choice| {
            let mut choices = choices.clone();
            choices[role] = choice;
            choices
        })
    };
    let toggled = Choice {
        is_log: Some(!is_log),
        ..plots.choices[role].clone()
    };
    let toggle = choose.reform(move |_| toggled.clone());
    // A new quantity gets the scale that suits it.
    let names: Vec<_> = data.quantities().iter().map(|q| q.name.clone()).collect();
    let select = move |index: usize| {
        choose.emit(Choice {
            column: names.get(index).cloned(),
            is_log: None,
        });
    };
    let labels = data.quantities().iter().map(|q| q.label.as_str());
    let chosen = quantity(&*data, &plots.choices, role);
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
    let (source, narrow, open) = (
        plots.source.clone(),
        plots.narrow.clone(),
        plots.open.clone(),
    );
    Callback::from(move |target| match target {
        Target::Filter { condition } => narrow.emit(condition),
        Target::Open { row } => {
            let generators = source.read().generators(row);
            if !generators.is_empty() {
                open.emit(link_to(&generators));
            }
        }
    })
}

fn export_button(kind: Kind, picture: &Picture, (start, end): (&str, &str)) -> Html {
    let word = kind.name().to_lowercase();
    let name = format!("{start}-{}{end}.svg", word.replace(' ', "-"));
    let svg = picture.svg.clone();
    let onclick = move |_| {
        save::download(&name, Blob::new_with_options(&*svg, Some("image/svg+xml")));
    };
    html! {
        <button type="button" class="quiet" aria-label={format!("Download the {word} as SVG")} {onclick}>
            {"SVG"}
        </button>
    }
}
