//! Axes, with ticks at round numbers.

use crate::ui::math::grouped;

/// A number from this size on is written as a power of ten.
const LONG: f64 = 1e6;

pub struct Axis<'a> {
    pub name: &'a str,
    pub range: (f64, f64),
    pub ticks: Vec<(f64, String)>,
}

impl<'a> Axis<'a> {
    /// From `low` to `high`, with about five ticks at round whole numbers.
    pub fn whole(name: &'a str, low: f64, high: f64) -> Self {
        Self::linear(name, (low, high), 1.0)
    }

    /// As [`Self::whole`], with ticks no nearer than `finest`.
    pub fn linear(name: &'a str, (low, high): (f64, f64), finest: f64) -> Self {
        // Long labels leave room for few.
        let most = if high.max(-low) < LONG { 7.0 } else { 4.0 };
        let step = round_step((high - low) / most).max(finest);
        let label = |tick| (tick, tick_label(tick, step));
        Self {
            name,
            range: (low, high),
            ticks: multiples(step, low, high).map(label).collect(),
        }
    }

    /// A log axis. Its positions are the base-10 logarithms of the values.
    pub fn logarithmic(name: &'a str, (low, high): (f64, f64)) -> Self {
        let step = round_step((high - low) / 6.0).max(1.0);
        // Within a few powers of ten, 2 and 5 get ticks too.
        let digits: &[f64] = match high - low {
            ..1.0 => &[1.0, 2.0, 3.0, 4.0, 6.0, 8.0],
            1.0..2.5 => &[1.0, 2.0, 5.0],
            _ => &[1.0],
        };
        let mut ticks = Vec::new();
        for power in multiples(step, low.floor(), high) {
            for digit in digits {
                let place = power + digit.log10();
                if (low..=high).contains(&place) {
                    ticks.push((place, short(digit * 10f64.powf(power))));
                }
            }
        }
        Self {
            name,
            range: (low, high),
            ticks,
        }
    }

    /// How far along the axis a place is, from 0 to 1.
    pub fn share(&self, place: f64) -> f64 {
        let (low, high) = self.range;
        (place - low) / (high - low).max(f64::MIN_POSITIVE)
    }
}

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.max(f64::MIN_POSITIVE).log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power);
    steps.find(|&step| step >= least).unwrap_or(10.0 * power)
}

fn multiples(step: f64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    let (first, last) = ((low / step).ceil() as i64, (high / step).floor() as i64);
    (first..=last).map(move |multiple| multiple as f64 * step)
}

/// The label of a tick, with enough digits to differ from the next one.
fn tick_label(tick: f64, step: f64) -> String {
    let power = |n: f64| n.abs().log10().floor();
    let decimals = (power(tick) - power(step)).max(0.0);
    // With nearly all its digits, the power of ten would only make a label longer.
    if tick.abs() >= LONG && power(step) >= 3.0 {
        scientific(tick, decimals as usize)
    } else {
        decimal(tick, (-power(step)).max(0.0) as usize)
    }
}

/// A number in a few characters. A long one is rounded to three digits.
pub fn short(value: f64) -> String {
    if value.abs() >= LONG || value != 0.0 && value.abs() < 1e-3 {
        return scientific(value, 2);
    }
    let text = decimal(value, 3);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

fn decimal(value: f64, decimals: usize) -> String {
    let sign = if value < 0.0 { "−" } else { "" };
    let digits = format!("{:.decimals$}", value.abs());
    match digits.split_once('.') {
        Some((whole, rest)) => format!("{sign}{}.{rest}", grouped(whole)),
        None => format!("{sign}{}", grouped(digits)),
    }
}

fn scientific(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$e}");
    let Some((mantissa, exponent)) = text.split_once('e') else {
        return "∞".into();
    };
    let raised = |c: char| {
        let digit = c.to_digit(10);
        digit.map_or(Some('⁻'), |digit| {
            "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)
        })
    };
    let exponent: String = exponent.chars().filter_map(raised).collect();
    match mantissa.trim_end_matches('0').trim_end_matches('.') {
        "1" => format!("10{exponent}"),
        mantissa => format!("{}×10{exponent}", mantissa.replace('-', "−")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> String {
        let labels: Vec<_> = axis.ticks.into_iter().map(|(_, label)| label).collect();
        labels.join(" ")
    }

    #[test]
    fn ticks_are_round_and_distinct() {
        assert_eq!(labels(Axis::whole("", -1.5, 2.5)), "−1 0 1 2");
        assert_eq!(labels(Axis::whole("", 0.0, 4.5e9)), "0 2×10⁹ 4×10⁹");
        let close = Axis::whole("", 81_710_333.5, 81_710_334.5);
        assert_eq!(labels(close), "81\u{202f}710\u{202f}334");
        let narrow = Axis::linear("", (1.985, 2.035), 0.0);
        assert_eq!(labels(narrow), "1.99 2.00 2.01 2.02 2.03");
        assert_eq!(labels(Axis::logarithmic("", (-0.1, 1.4))), "1 2 5 10 20");
        assert_eq!(
            labels(Axis::logarithmic("", (0.0, 27.0))),
            "1 100\u{202f}000 10¹⁰ 10¹⁵ 10²⁰ 10²⁵"
        );
    }
}
