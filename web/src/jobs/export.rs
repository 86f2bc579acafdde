//! The text of an export.

use super::job::{self, Job, JobError};
use crate::state::Selected;
use crate::state::scope::Scope;
use antiatom::BigUint;
use antiatom::export::Spelling;
use antiatom_diagram::{Export, ExportError, Format, Point};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The longest list of sets, in bytes.
const LONGEST_LIST: usize = 20_000_000;

const USE_FILTER: &str = "Narrow them with Filter in the Sets tab";

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteExport {
    pub generators: Rc<[u32]>,
    pub selected: Selected,
    /// The sets on a sheet.
    pub scope: Scope,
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
        let sets = self.scope.sets(s);
        let scene = export.write_narrowed(&sets, set, self.count.as_ref(), &mut text);
        let scene = scene.map_err(|error| {
            JobError::Refused(match error {
                ExportError::TooManySets => format!("Not written: {error}. {USE_FILTER}."),
                _ => format!("Not written: {error}."),
            })
        })?;
        let link = export.link_narrowed(&sets, set);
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

/// The sets of a scope as CSV, as `antiatom list --columns` writes them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WriteList {
    pub generators: Rc<[u32]>,
    pub scope: Scope,
    pub columns: Vec<Spelling>,
}

impl Job for WriteList {
    type Progress = ();
    type Output = Exported;

    fn run(self, _: &dyn Fn(())) -> Result<Exported, JobError> {
        let s = job::semigroup(&self.generators)?;
        let mut text = Spelling::csv_header(&self.columns);
        for set in self.scope.sets(&s) {
            text += &Spelling::csv_row(&self.columns, &s, &set);
            if text.len() > LONGEST_LIST {
                let megabytes = LONGEST_LIST / 1_000_000;
                return Err(JobError::Refused(format!(
                    "Not written: the sets take over {megabytes} MB. {USE_FILTER}, or use antiatom list."
                )));
            }
        }
        Ok(Exported {
            text,
            link: String::new(),
            picture: None,
        })
    }
}
