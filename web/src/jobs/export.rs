//! The text of an export.

use super::draw::Figure;
use super::job::{self, Job, Setback};
use crate::state::Selected;
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, quick_smallest};
use antiatom::{BigUint, NumberSet, Semigroup};
use antiatom_diagram::{Point, Scene, tikz_room};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The longest list that the page puts in an export.
const LONGEST_LIST: u64 = 1_000_000;

const TOO_LONG: &str =
    "This export would list over a million items. The command antiatom export has no such limit.";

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
    pub selected: Selected,
    pub format: Format,
    /// `None` is the Young diagram.
    pub figure: Option<Figure>,
    pub with_reasons: bool,
    /// For TikZ, in centimetres.
    pub width: Option<f64>,
    pub link: String,
    pub count: Option<BigUint>,
}

#[derive(Serialize, Deserialize)]
pub struct Exported {
    pub text: String,
    /// For TikZ: its size in centimetres, and the same picture as SVG.
    pub picture: Option<(Point, String)>,
}

impl Job for Export {
    type Progress = ();
    type Output = Exported;

    fn run(self, _: &dyn Fn(())) -> Result<Exported, Setback> {
        let s = &job::semigroup(&self.generators)?;
        let (set, link) = (&self.selected.set(s), &self.link);
        let mut picture = None;
        let text = match self.format {
            Format::Svg => self.scene(s, set, None).svg(set, link),
            Format::Dot => self.scene(s, set, None).dot(set, link),
            Format::Tikz => {
                let scene = self.scene(s, set, self.width.map(tikz_room));
                let width = self.width.unwrap_or(f64::INFINITY);
                picture = Some((scene.tikz_size(width), scene.svg(set, link)));
                scene.tikz_within(set, link, width)
            }
            Format::Gap => {
                require_short(s.void().elements().len() as u64)?;
                let script = Gap {
                    semigroup: s,
                    selection: set,
                    link,
                };
                script.to_string()
            }
            Format::Dimacs => {
                require_short(s.void().cover_count() + s.triangle_count())?;
                Dimacs { semigroup: s, link }.to_string()
            }
            Format::Json => {
                require_short(s.genus() as u64)?;
                self.json(s, set)?
            }
        };
        Ok(Exported { text, picture })
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}

impl Export {
    fn scene(&self, s: &Semigroup, set: &NumberSet, room: Option<Point>) -> Scene {
        match self.figure {
            Some(figure) if self.with_reasons => figure.scene(s, room).with_reasons(s, set),
            Some(figure) => figure.scene(s, room),
            None => antiatom_diagram::young(&s.with(set)),
        }
    }

    fn json(&self, s: &Semigroup, set: &NumberSet) -> Result<String, Setback> {
        let smallest = quick_smallest(s);
        let mut info = Info::new(s, set);
        info.count = self.count.as_ref();
        info.smallest = Some(&smallest);
        info.longest_list = LONGEST_LIST;
        let everything = Everything {
            link: &self.link,
            info,
            check: Check::new(s, set)?,
        };
        serde_json::to_string(&everything).map_err(|error| Setback::Refused(error.to_string()))
    }
}

fn require_short(length: u64) -> Result<(), Setback> {
    if length > LONGEST_LIST {
        return Err(Setback::Refused(TOO_LONG.into()));
    }
    Ok(())
}
