//! The distribution of P(S), and P(S) against the type.

use super::sweep::Sweep;
use crate::ui::chart::{Axis, Chart};
use crate::ui::math::{counted, grouped, math, plain};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub sweep: Sweep,
}

#[component]
pub fn Plots(Props { sweep }: &Props) -> Html {
    let found = sweep.found();
    let (Some(&tallest), Some(&(largest_type, _))) =
        (found.by_power.iter().max(), found.by_type.last())
    else {
        return Html::default();
    };
    let powers = found.by_power.len() as f64;
    let bars = found
        .by_power
        .iter()
        .zip(0..)
        .filter(|(rows, _)| **rows > 0)
        .map(|(&rows, k): (_, u32)| {
            let range = if k < 2 {
                format!("= {}", k + 1)
            } else {
                format!(
                    "from {} to {}",
                    grouped((1u64 << (k - 1)) + 1),
                    grouped(1u64 << k)
                )
            };
            (
                f64::from(k),
                f64::from(rows),
                plain(&format!("{} with P(S) {range}", counted(rows, "semigroup"))),
            )
        });
    let title = format!(
        "Distribution of P(S): {}",
        bars.clone().map(|bar| bar.2).collect::<Vec<_>>().join(", ")
    );
    let distribution = Chart {
        x: Axis::powers("P(S), rounded up to a power of 2", -0.7, powers - 0.3),
        y: Axis::whole("semigroups", 0.0, tallest.into()),
    };
    let against = Chart {
        x: Axis::whole("type", 0.3, f64::from(largest_type) + 0.7),
        y: Axis::powers("P(S)", -0.5, powers - 0.5),
    };
    let dots = found
        .by_type
        .iter()
        .map(|&(kind, quarters)| (f64::from(kind), f64::from(quarters) / 4.0));
    html! {
        <div class="plots">
            <figure class="card"><figcaption>{math("The distribution of $P(S)$")}</figcaption>{distribution.bars(title, 1.0, bars)}</figure>
            <figure class="card"><figcaption>{math("$P(S)$ against the type")}</figcaption>{against.dots("Scatter plot of P(S) against the type".into(), dots)}</figure>
        </div>
    }
}
