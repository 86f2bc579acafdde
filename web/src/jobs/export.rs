//! The text of an export.

use super::job::{self, Job, JobError};
use crate::state::Selected;
use antiatom::BigUint;
use antiatom_diagram::{Export, Format, Point};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteExport {
    pub generators: Rc<[u32]>,
    pub selected: Selected,
    pub export: Export,
    pub count: Option<BigUint>,
}

#[derive(Serialize, Deserialize)]
pub struct Exported {
    pub text: String,
    pub link: String,
    /// For TikZ: its size in centimetres, and the same picture as SVG.
    pub picture: Option<(Point, String)>,
}

impl Job for WriteExport {
    type Progress = ();
    type Output = Exported;

    fn run(self, _: &dyn Fn(())) -> Result<Exported, JobError> {
        let (s, export) = (&job::semigroup(&self.generators)?, &self.export);
        let (set, mut text) = (&self.selected.set(s), Vec::new());
        let scene = export.write(s, set, self.count.as_ref(), &mut text);
        let scene = scene.map_err(|error| JobError::Refused(format!("Not written: {error}.")))?;
        let link = export.link(s, set);
        let picture = scene
            .filter(|_| export.format == Format::Tikz)
            .map(|scene| {
                let size = scene.tikz_size(export.width.unwrap_or(f64::INFINITY));
                (size, scene.svg(set, &link))
            });
        let text = String::from_utf8(text).expect("exports are text");
        Ok(Exported {
            text,
            link,
            picture,
        })
    }

    fn follows_clicks(&self) -> bool {
        true
    }
}
