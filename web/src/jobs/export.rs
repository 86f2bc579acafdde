//! The text of an export.

use super::draw::Figure;
use super::job::{self, Job, Setback};
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, quick_sizes};
use antiatom::{BigUint, NumberSet, Semigroup};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The longest list that the page puts in an export.
const LONGEST_LIST: u64 = 1_000_000;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Tikz,
    Dot,
    Json,
    Gap,
    Dimacs,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub generators: Rc<[u32]>,
    pub format: Format,
    /// `None` is the Young diagram.
    pub figure: Option<Figure>,
    /// The minimal elements if `ideal`, else all.
    pub elements: Rc<[u32]>,
    pub ideal: bool,
    pub link: String,
    pub count: Option<BigUint>,
}

impl Job for Export {
    type Progress = ();
    type Output = String;

    fn run(self, _: &dyn Fn(())) -> Result<String, Setback> {
        self.text(&job::semigroup(&self.generators)?)
            .map_err(Setback::Refused)
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}

impl Export {
    pub fn text(&self, s: &Semigroup) -> Result<String, String> {
        let listed: NumberSet = self.elements.iter().copied().collect();
        let (set, link) = (
            &if self.ideal {
                s.void().up_closure(&listed)
            } else {
                listed
            },
            &self.link,
        );
        let scene = || {
            self.figure.map_or_else(
                || antiatom_diagram::young(&s.with(set)),
                |figure| figure.scene(s),
            )
        };
        let within = |length: u64| {
            match length <= LONGEST_LIST {
            true => Ok(()),
            false => Err("This export would list over a million items. The command antiatom export has no such limit."
                .to_owned()),
        }
        };
        match self.format {
            Format::Svg => Ok(scene().svg(set, link)),
            Format::Tikz => Ok(scene().tikz(set, link)),
            Format::Dot => Ok(scene().dot(set, link)),
            Format::Gap => within(s.void().elements().len() as u64).map(|()| {
                Gap {
                    semigroup: s,
                    selection: set,
                    link,
                }
                .to_string()
            }),
            Format::Dimacs => within(s.void().cover_count() + s.triangle_count())
                .map(|()| Dimacs { semigroup: s, link }.to_string()),
            Format::Json => within(s.genus() as u64).and_then(|()| self.json(s, set)),
        }
    }

    fn json(&self, s: &Semigroup, set: &NumberSet) -> Result<String, String> {
        let count: Option<BigUint> = self.count.clone();
        let sizes = quick_sizes(s, count.as_ref());
        let mut info = Info::new(s, set);
        (info.count, info.sizes, info.longest_list) =
            (count.as_ref(), sizes.as_ref(), LONGEST_LIST);
        let check = Check::new(s, set).map_err(|error| error.to_string())?;
        serde_json::to_string(&Everything {
            link: &self.link,
            info,
            check,
        })
        .map_err(|error| error.to_string())
    }
}
