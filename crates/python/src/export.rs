//! Figures and data for other programs.

use crate::convert::value_error;
use antiatom::export::LongList;
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, quick_count, quick_smallest};
use antiatom::{NumberSet, Semigroup};
use antiatom_diagram::Scene;
use pyo3::PyResult;

pub struct Export<'a> {
    pub semigroup: &'a Semigroup,
    pub selection: &'a NumberSet,
    pub figure: &'a str,
    pub reasons: bool,
    pub base_url: &'a str,
}

/// Refuses lists that are too long to hold, as running out of memory would end the interpreter.
pub fn require_short(lists: &[LongList], s: &Semigroup) -> PyResult<()> {
    LongList::require_within(lists, s, LongList::MAX_HELD).map_err(value_error)
}

pub fn link(s: &Semigroup, selection: &NumberSet, base_url: &str) -> String {
    let base = base_url.split(['#', '?']).next().unwrap_or_default();
    format!("{base}{}", antiatom::notation::link(s, selection))
}

/// For a notebook. An empty void has no picture, so the notebook shows the `repr`.
pub fn picture(
    semigroup: &Semigroup,
    selection: &NumberSet,
    reasons: bool,
) -> PyResult<Option<String>> {
    let export = Export {
        semigroup,
        selection,
        figure: "poset",
        reasons,
        base_url: "",
    };
    let has_void = !semigroup.void().elements().is_empty();
    has_void.then(|| export.text("svg")).transpose()
}

impl Export<'_> {
    fn scene(&self) -> PyResult<Scene> {
        let (s, selection) = (self.semigroup, self.selection);
        let scene = match self.figure {
            "poset" => antiatom_diagram::poset(s, Default::default()),
            "gpf" => antiatom_diagram::gpf(s, None),
            "young" => antiatom_diagram::young(&s.with(selection)),
            _ => return Err(value_error("figure must be poset, gpf or young")),
        };
        Ok(if self.reasons {
            scene.with_reasons(s, selection)
        } else {
            scene
        })
    }

    pub fn text(&self, format: &str) -> PyResult<String> {
        let (semigroup, selection) = (self.semigroup, self.selection);
        let link = &link(semigroup, selection, self.base_url);
        Ok(match format {
            "svg" => self.scene()?.svg(selection, link),
            "tikz" => self.scene()?.tikz(selection, link),
            "dot" => self.scene()?.dot(selection, link),
            "gap" => Gap {
                semigroup,
                selection,
                link,
            }
            .to_string(),
            "dimacs" => {
                require_short(LongList::IN_DIMACS, semigroup)?;
                Dimacs { semigroup, link }.to_string()
            }
            "json" => {
                require_short(LongList::IN_INFO, semigroup)?;
                let (count, smallest) = (quick_count(semigroup), quick_smallest(semigroup));
                let mut info = Info::new(semigroup, selection);
                (info.count, info.smallest) = (count.as_ref(), Some(&smallest));
                let check = Check::new(semigroup, selection).map_err(value_error)?;
                serde_json::to_string(&Everything { link, info, check }).map_err(value_error)?
            }
            _ => {
                return Err(value_error(
                    "format must be svg, tikz, dot, gap, dimacs or json",
                ));
            }
        })
    }
}
