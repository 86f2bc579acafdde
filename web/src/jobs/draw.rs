//! Laying out a figure for the screen.

use super::job::{self, Job, Setback};
use antiatom::Semigroup;
use antiatom_diagram::{Point, PosetOptions, Scene, Screen};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub generators: Rc<[u32]>,
    pub figure: Figure,
    pub room: Point,
}

impl Job for Draw {
    type Progress = ();
    type Output = Screen;

    fn run(self, _: &dyn Fn(())) -> Result<Screen, Setback> {
        let s = job::semigroup(&self.generators)?;
        Ok(self.figure.scene(&s, Some(self.room)).screen())
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Poset {
        by_value: bool,
        colour_edges: bool,
        around: Option<u32>,
    },
    Gpf {
        around: Option<u32>,
    },
}

impl Figure {
    pub fn poset(options: PosetOptions) -> Self {
        Self::Poset {
            by_value: options.by_value,
            colour_edges: options.colour_edges,
            around: options.around,
        }
    }

    /// Without a room, the figure takes the size that suits it.
    pub fn scene(self, s: &Semigroup, room: Option<Point>) -> Scene {
        match self {
            Self::Poset {
                by_value,
                colour_edges,
                around,
            } => {
                let mut options = PosetOptions::default();
                options.by_value = by_value;
                options.colour_edges = colour_edges;
                options.around = around;
                match room {
                    Some(room) => antiatom_diagram::poset_within(s, options, room),
                    None => antiatom_diagram::poset(s, options),
                }
            }
            Self::Gpf { around } => match room {
                Some(room) => antiatom_diagram::gpf_within(s, around, room),
                None => antiatom_diagram::gpf(s, around),
            },
        }
    }
}
