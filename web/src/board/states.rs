//! The attributes of the nodes, which the style sheet, the tests and assistive technology read.

use super::Board;
use crate::browser::set;
use antiatom::{NumberSet, Share};
use antiatom_diagram::{Reasons, Role};
use std::borrow::Cow;

pub(super) type Value = Option<Cow<'static, str>>;

#[derive(Clone, Copy)]
pub(super) enum Attribute {
    Checked,
    Selected,
    Preview,
    Reason,
    Unpaired,
    Zone,
    Lands,
    Share,
    Shade,
    Tip,
}

impl Attribute {
    const COUNT: usize = Self::Tip as usize + 1;

    fn name(self) -> &'static str {
        match self {
            Self::Checked => "aria-checked",
            Self::Selected => "data-selected",
            Self::Preview => "data-preview",
            Self::Reason => "data-reason",
            Self::Unpaired => "data-unpaired",
            Self::Zone => "data-zone",
            Self::Lands => "data-lands",
            Self::Share => "data-share",
            Self::Shade => "data-shade",
            Self::Tip => "data-tip",
        }
    }

    /// Its value where it has none.
    fn otherwise(self) -> Option<&'static str> {
        matches!(self, Self::Checked).then_some("false")
    }
}

/// For each attribute, the value that each node has now.
pub(super) struct States([Vec<Value>; Attribute::COUNT]);

impl States {
    pub fn new(nodes: usize) -> Self {
        Self(std::array::from_fn(|_| vec![None; nodes]))
    }
}

/// The associated sets that hold I and one more element.
pub struct Holding {
    pub element: u32,
    /// Their number, in digits.
    pub sets: String,
    /// Their share of those that hold I, in tenths.
    pub shade: u8,
    pub tip: String,
}

impl Board {
    pub(super) fn update(&mut self, attribute: Attribute, value_of: &dyn Fn(u32) -> Value) {
        let places = self.screen.places.iter();
        let wanted = places.map(|place| value_of(place.label)).collect();
        self.change_to(attribute, wanted);
    }

    /// Gives these elements a value, and all others none.
    pub(super) fn assign(
        &mut self,
        attribute: Attribute,
        values: impl Iterator<Item = (u32, Cow<'static, str>)>,
    ) {
        let mut wanted = vec![None; self.nodes.len()];
        for (x, value) in values {
            if let Some(index) = self.screen.index_of(x) {
                wanted[index] = Some(value);
            }
        }
        self.change_to(attribute, wanted);
    }

    fn change_to(&mut self, attribute: Attribute, wanted: Vec<Value>) {
        let shown = &mut self.states.0[attribute as usize];
        for (index, value) in wanted.iter().enumerate() {
            if shown[index] != *value {
                let value = value.as_deref().or(attribute.otherwise());
                set(&self.nodes[index], attribute.name(), value);
            }
        }
        *shown = wanted;
    }

    /// For the poset.
    pub fn select(&mut self, selection: &NumberSet) {
        self.update(Attribute::Checked, &|x| {
            selection.contains(x).then_some("true".into())
        });
        self.update(Attribute::Preview, &|_| None);
    }

    /// For GPF(S), with the share of each component.
    pub fn select_components(&mut self, selection: &NumberSet, shares: &[Share]) {
        self.update(Attribute::Selected, &|x| {
            selection.contains(x).then_some("true".into())
        });
        for frame in &self.frames {
            let index = frame.get_attribute("data-component");
            let share = index.and_then(|index| shares.get(index.parse::<usize>().ok()?));
            let checked = match share {
                Some(Share::Held) => "true",
                Some(Share::Split) => "mixed",
                _ => "false",
            };
            set(frame, "aria-checked", Some(checked));
        }
    }

    /// Shows what would change in going from one selection to another.
    pub fn preview(&mut self, from: &NumberSet, to: &NumberSet) {
        self.update(
            Attribute::Preview,
            &|x| match (from.contains(x), to.contains(x)) {
                (false, true) => Some("add".into()),
                (true, false) => Some("remove".into()),
                _ => None,
            },
        );
    }

    /// Names the reasons for the verdict on the nodes. [`Board::draw_reasons`] draws them.
    pub fn name_reasons(&mut self, reasons: &Reasons) {
        let marks = reasons.marks.iter();
        let reasoned = marks.filter(|mark| mark.role != Role::Unpaired);
        let roles = reasoned.map(|mark| (mark.element, mark.role.name().into()));
        self.assign(Attribute::Reason, roles);
        let ends = |(held, missing)| [(held, "held".into()), (missing, "missing".into())];
        let unpaired = reasons.unpaired.into_iter().flat_map(ends);
        self.assign(Attribute::Unpaired, unpaired);
    }

    /// The guide's numbers. Its shades stay until [`Board::shade`] changes them.
    pub fn tell_holdings(&mut self, holdings: &[Holding]) {
        self.show_of(holdings, Attribute::Share, |each| each.sets.clone());
        self.show_of(holdings, Attribute::Tip, |each| each.tip.clone());
    }

    pub fn shade(&mut self, holdings: &[Holding]) {
        self.show_of(holdings, Attribute::Shade, |each| each.shade.to_string());
    }

    fn show_of(&mut self, all: &[Holding], attribute: Attribute, text: fn(&Holding) -> String) {
        let values = all.iter().map(|each| (each.element, text(each).into()));
        self.assign(attribute, values);
    }
}
