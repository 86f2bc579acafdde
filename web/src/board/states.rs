//! The attributes of the nodes, which the style sheet, the tests and assistive technology read.

use super::Board;
use crate::browser::set;
use antiatom::NumberSet;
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

    /// The value of the attribute on a node that is given none. `None` removes the attribute.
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
}
