//! The input and the output of drawing a plot.

use crate::ui::chart::{Axis, short};
use crate::ui::math::grouped;
use crate::ui::table::found::{Found, Quantity};
use antiatom::census::Number;
use antiatom::notation::abridged;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A scale is logarithmic by default if its largest value is this many times its smallest.
const WIDE_RATIO: f64 = 500.0;

/// The room beyond the outermost points, as a share of the axis.
const MARGIN: f64 = 0.05;

/// The entries of a list of generators that name a point.
const GENERATORS_SHOWN: usize = 10;

/// A longer number is rounded in a description.
const DIGITS_SHOWN: usize = 24;

impl Quantity {
    pub fn word(&self, value: &Number) -> String {
        let digits = value.to_string();
        match digits.strip_prefix('-').unwrap_or(&digits) {
            "0" if self.is_flag => "no".into(),
            _ if self.is_flag => "yes".into(),
            long if long.len() > DIGITS_SHOWN => format!("about {}", short(value.to_f64())),
            _ if digits.contains(['-', '.']) => digits.replace('-', "−"),
            natural => grouped(natural),
        }
    }

    /// `type = 3`, or `type from 3 to 5`.
    pub fn phrase(&self, Extent { low, high }: &Extent) -> String {
        if low == high {
            format!("{} = {}", self.label, self.word(low))
        } else {
            let (low, high) = (self.word(low), self.word(high));
            format!("{} from {low} to {high}", self.label)
        }
    }
}

/// `n = 5: ⟨5, 6, 8⟩`.
pub fn name_of(data: &Found, row: usize) -> String {
    let mut parts = Vec::new();
    for (index, parameter) in data.quantities[..data.coordinates()].iter().enumerate() {
        let value = data.value(row, index);
        parts.extend(value.map(|value| parameter.phrase(&Extent::of(value))));
    }
    let generators = data.generators(row);
    if !generators.is_empty() {
        parts.push(format!("S = ⟨{}⟩", abridged(generators, GENERATORS_SHOWN)));
    }
    parts.join(", ")
}

/// The rows that have a value of each of the quantities.
pub fn rows_with(data: &Found, quantities: &[usize]) -> Vec<usize> {
    let has_all = |&row: &usize| quantities.iter().all(|&q| data.value(row, q).is_some());
    (0..data.rows()).filter(has_all).collect()
}

/// How many rows have each value of a quantity.
pub fn tally(data: &Found, quantity: usize) -> BTreeMap<Number, usize> {
    let mut tally = BTreeMap::new();
    for value in (0..data.rows()).filter_map(|row| data.value(row, quantity)) {
        *tally.entry(value).or_insert(0) += 1;
    }
    tally
}

pub fn semigroups(count: usize) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} semigroup{plural}", grouped(count))
}

/// The least and the greatest of some values.
#[derive(Clone, PartialEq)]
pub struct Extent {
    pub low: Number,
    pub high: Number,
}

impl Extent {
    pub fn of(value: Number) -> Self {
        Self {
            low: value.clone(),
            high: value,
        }
    }

    pub fn widen(&mut self, value: Number) {
        if value < self.low {
            self.low = value;
        } else if value > self.high {
            self.high = value;
        }
    }
}

/// How the values of one quantity are placed.
pub struct Scale {
    pub is_log: bool,
    is_whole: bool,
    /// The least and the greatest place.
    pub range: (f64, f64),
}

impl Scale {
    /// For the rows that are shown. `is_log` is the user's choice, if there is one.
    pub fn new(data: &Found, rows: &[usize], quantity: usize, is_log: Option<bool>) -> Self {
        let (mut low, mut high, mut least_positive) = (f64::MAX, f64::MIN, f64::MAX);
        let mut is_whole = true;
        let values = rows.iter().filter_map(|&row| data.value(row, quantity));
        for value in values.map(|n| n.to_f64()) {
            (low, high) = (low.min(value), high.max(value));
            is_whole &= value.fract() == 0.0;
            if value > 0.0 {
                least_positive = least_positive.min(value);
            }
        }
        let is_parameter = quantity < data.coordinates();
        let is_wide = low > 0.0 && high >= WIDE_RATIO * low && !is_parameter;
        let is_log = is_log.unwrap_or(is_wide);
        let range = match is_log {
            true if high > 0.0 => (least_positive.log10(), high.log10()),
            false if low <= high => (low, high),
            _ => (0.0, 1.0),
        };
        Self {
            is_log,
            is_whole,
            range,
        }
    }

    /// `None` for what the scale cannot show, such as 0 on a logarithmic one.
    pub fn place(&self, value: &Number) -> Option<f64> {
        let value = value.to_f64();
        let place = if self.is_log { value.log10() } else { value };
        place.is_finite().then_some(place)
    }

    pub fn axis<'a>(&self, quantity: &'a Quantity) -> Axis<'a> {
        let (low, high) = self.range;
        let least_margin = match (self.is_whole && !self.is_log, low == high) {
            (true, _) => 0.5,
            (false, true) => 0.1,
            (false, false) => 0.0,
        };
        // A margin of less than a billionth of the values would be lost in rounding.
        let margin = (MARGIN * (high - low))
            .max(least_margin)
            .max(1e-9 * high.abs());
        let range = (low - margin, high + margin);
        if self.is_log {
            return Axis::logarithmic(&quantity.label, range);
        }
        let finest = if self.is_whole { 1.0 } else { 0.0 };
        let mut axis = Axis::linear(&quantity.label, range, finest);
        if quantity.is_flag {
            for (place, label) in &mut axis.ticks {
                *label = quantity.word(&(*place as i64).into());
            }
        }
        axis
    }
}

/// Makes the tooltip of the spot with this index. It is called only for the spot that is pointed at.
type Describe = dyn Fn(&Found, usize) -> String;

/// A drawn plot.
pub struct Picture {
    pub svg: Rc<str>,
    /// In the order in which the arrow keys visit them.
    pub spots: Vec<Spot>,
    pub describe: Box<Describe>,
    /// The caption under the plot.
    pub remark: String,
    /// Whether each of the plot's scales came out logarithmic.
    pub is_log: Vec<bool>,
}

impl Picture {
    /// A placeholder until there are rows, so that the layout and the focus do not jump.
    pub fn empty() -> Self {
        Self {
            svg: "".into(),
            spots: Vec::new(),
            describe: Box::new(|_, _| String::new()),
            remark: "No rows to plot.".into(),
            is_log: Vec::new(),
        }
    }
}

/// A mark that can be pointed at.
pub struct Spot {
    pub centre: [f64; 2],
    pub size: [f64; 2],
    pub target: Option<Target>,
}

/// What a click on a spot does.
#[derive(Clone)]
pub enum Target {
    Open { row: usize },
    Filter { condition: String },
}

/// Sentences on the rows that a plot leaves out, or nothing. Of all the rows, `valued` have values,
/// and the scales can show `shown` of those.
pub fn left_out(data: &Found, valued: usize, shown: usize) -> String {
    let mut text = match data.rows() - valued {
        0 => String::new(),
        1 => "1 row has no value to show. ".into(),
        rows => format!("{} rows have no value to show. ", grouped(rows)),
    };
    match valued - shown {
        0 => {}
        1 => text += "A log scale cannot show 0 or less, so 1 row is left out. ",
        rows => {
            text += &format!(
                "A log scale cannot show 0 or less, so {} rows are left out. ",
                grouped(rows)
            )
        }
    }
    text
}

/// Opens the row, if it has a semigroup.
pub fn opening(data: &Found, row: usize) -> Option<Target> {
    (!data.generators(row).is_empty()).then_some(Target::Open { row })
}
