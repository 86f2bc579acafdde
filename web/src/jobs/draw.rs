//! Laying out the poset or GPF(S) for the screen.

use super::job::{self, Job, JobError};
use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::{Figure, Point, PosetOptions, Screen};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub generators: Rc<[u32]>,
    pub figure: Figure,
    pub options: PosetOptions,
    pub room: Point,
}

impl Draw {
    pub fn screen(&self, s: &Semigroup) -> Screen {
        let scene = self
            .figure
            .scene(s, &NumberSet::new(), self.options, Some(self.room));
        scene.screen()
    }
}

impl Job for Draw {
    type Progress = ();
    type Output = Screen;

    fn run(self, _: &dyn Fn(())) -> Result<Screen, JobError> {
        Ok(self.screen(&job::semigroup(&self.generators)?))
    }
}
