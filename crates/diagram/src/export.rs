//! Every export, for the explorer, the command and Python alike.

use crate::sheet::{MAX_SHEET_SETS, sheet};
use crate::write::tikz::tikz_room;
use crate::{Point, PosetOptions, Scene};
use antiatom::export::{Check, Dimacs, Everything, Gap, Info, LongList};
use antiatom::export::{quick_count, quick_smallest};
use antiatom::notation::{link, runs};
use antiatom::{BigUint, NumberSet, Semigroup, Sets};
use serde::{Deserialize, Serialize};
use std::io;
use std::str::FromStr;

/// A file name holds about this many characters of the generators.
const LONGEST_NAME: usize = 48;

/// A kind of text. The first three hold a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// A standalone picture.
    #[default]
    Svg,
    /// A `tikzpicture`.
    Tikz,
    /// A Graphviz graph.
    Dot,
    /// All results on S and the selection.
    Json,
    /// A script that checks those results with numericalsgps.
    Gap,
    /// A formula with exactly P(S) models.
    Dimacs,
}

impl Format {
    /// Whether it holds a [`Figure`].
    pub fn is_figure(self) -> bool {
        matches!(self, Self::Svg | Self::Tikz | Self::Dot)
    }
}

impl FromStr for Format {
    type Err = ExportError;

    fn from_str(name: &str) -> Result<Self, ExportError> {
        Ok(match name {
            "svg" => Self::Svg,
            "tikz" => Self::Tikz,
            "dot" => Self::Dot,
            "json" => Self::Json,
            "gap" => Self::Gap,
            "dimacs" => Self::Dimacs,
            _ => return Err(ExportError::UnknownFormat),
        })
    }
}

/// What is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Figure {
    /// The Hasse diagram of the void poset.
    #[default]
    Poset,
    /// The graph GPF(S).
    Gpf,
    /// The Young diagram of T.
    Young,
    /// The Young diagram of T*.
    YoungDual,
    /// A sheet with the Young diagram of every associated set, each beside its conjugate.
    Sets,
}

impl Figure {
    /// Lays the figure out for a room of this size in pixels, or else at the size that suits it.
    pub fn scene(
        self,
        s: &Semigroup,
        selection: &NumberSet,
        options: PosetOptions,
        room: Option<Point>,
    ) -> Scene {
        match (self, room) {
            (Self::Poset, None) => crate::poset(s, options),
            (Self::Poset, Some(room)) => crate::poset_within(s, options, room),
            (Self::Gpf, None) => crate::gpf(s, options.around),
            (Self::Gpf, Some(room)) => crate::gpf_within(s, options.around, room),
            (Self::Young, _) => crate::young(&s.with(selection)),
            (Self::YoungDual, _) => crate::young(&s.with(selection).dual()),
            (Self::Sets, _) => sheet(&s.sets(), room.map(|room| room.x)),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Poset => "poset",
            Self::Gpf => "gpf",
            Self::Young => "young",
            Self::YoungDual => "young-dual",
            Self::Sets => "sets",
        }
    }
}

impl FromStr for Figure {
    type Err = ExportError;

    fn from_str(name: &str) -> Result<Self, ExportError> {
        let mut all = [
            Self::Poset,
            Self::Gpf,
            Self::Young,
            Self::YoungDual,
            Self::Sets,
        ]
        .into_iter();
        all.find(|figure| figure.name() == name)
            .ok_or(ExportError::UnknownFigure)
    }
}

/// What is drawn over the poset or GPF(S).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Marks {
    /// Only the selection.
    #[default]
    None,
    /// The reasons for the verdict.
    Reasons,
    /// The sets G, B₁, B₂ and Z of Algorithm 5.1. Only the poset of an associated set has them;
    /// any other figure gets the reasons.
    Algorithm,
}

/// Why an export was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// A name that is not that of a [`Format`].
    #[error("format must be svg, tikz, dot, gap, dimacs or json")]
    UnknownFormat,
    /// A name that is not that of a [`Figure`].
    #[error("figure must be poset, gpf, young, young-dual or sets")]
    UnknownFigure,
    /// [`Figure::Sets`] was asked for as DOT.
    #[error("the sheet of sets is no graph; export it as SVG or TikZ")]
    NotAGraph,
    /// [`Figure::Sets`] would have more than [`MAX_SHEET_SETS`]. A front end adds the names of its filters.
    #[error("a sheet holds at most {MAX_SHEET_SETS} sets, and there are more")]
    TooManySets,
    /// The export would pass [`Export::max_items`].
    #[error(
        "this export would list {items} items, and the limit here is {limit}; the command antiatom export allows more"
    )]
    TooLong {
        /// How many it would list.
        items: u64,
        /// How many it may.
        limit: u64,
    },
    /// The output would pass the fixed size limit, or a JSON report was asked for a selection that is
    /// not a subset of the void.
    #[error(transparent)]
    Refused(#[from] antiatom::Error),
    /// The writer failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// What to export of a semigroup and a selection. The default is the poset as SVG.
///
/// ```
/// use antiatom_diagram::{Export, Figure, Format};
///
/// let s = antiatom::Semigroup::from_generators(5..10)?;
/// let mut export = Export::default();
/// (export.format, export.figure) = (Format::Dot, Figure::Gpf);
/// let mut text = Vec::new();
/// export.write(&s, &Default::default(), None, &mut text)?;
/// assert!(text.starts_with(b"// Open in Antiatom: #g=5-9"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Export {
    /// The kind of text.
    pub format: Format,
    /// The figure, if the format holds one.
    pub figure: Figure,
    /// How the poset is drawn.
    pub options: PosetOptions,
    /// What is drawn over it.
    pub marks: Marks,
    /// The most centimetres that a TikZ picture may be wide.
    pub width: Option<f64>,
    /// The address of the explorer, for the link. If it is empty, the link is only a fragment.
    pub base_url: String,
    /// The longest list that may be written. In JSON a longer list of covers, edges or triangles
    /// becomes `null`; any other is an error. It replaces the fixed limits of [`Self::write`] and
    /// [`Self::text`].
    pub max_items: Option<u64>,
}

impl Export {
    /// Writes the export, and returns the figure if it holds one.
    ///
    /// `count` is P(S), if the caller knows it. Otherwise JSON spends about a second on it.
    /// An output with more than 10⁹ covers, edges or triangles is refused.
    pub fn write(
        &self,
        s: &Semigroup,
        selection: &NumberSet,
        count: Option<&BigUint>,
        out: &mut dyn io::Write,
    ) -> Result<Option<Scene>, ExportError> {
        self.write_narrowed(&s.sets(), selection, count, out)
    }

    /// [`Self::write`] with only these sets on the sheet of [`Figure::Sets`]. Any other export takes just
    /// their semigroup.
    pub fn write_narrowed(
        &self,
        sets: &Sets,
        selection: &NumberSet,
        count: Option<&BigUint>,
        out: &mut dyn io::Write,
    ) -> Result<Option<Scene>, ExportError> {
        let s = sets.semigroup();
        if !self.format.is_figure() {
            self.require_lists_within(s, LongList::MAX_STREAMED)?;
            return self.write_data(s, selection, count, out).map(|()| None);
        }
        let (scene, link) = (
            self.scene(sets, selection)?,
            &self.link_narrowed(sets, selection),
        );
        let text = match self.format {
            Format::Tikz => scene.tikz_within(selection, link, self.width.unwrap_or(f64::INFINITY)),
            Format::Dot => scene.dot(selection, link),
            _ => scene.svg(selection, link),
        };
        out.write_all(text.as_bytes())?;
        Ok(Some(scene))
    }

    /// The export as a string. That is held in memory, so an output with more than 5,000,000 covers,
    /// edges or triangles is refused.
    pub fn text(&self, s: &Semigroup, selection: &NumberSet) -> Result<String, ExportError> {
        self.text_narrowed(&s.sets(), selection)
    }

    /// [`Self::text`] with only these sets on the sheet.
    pub fn text_narrowed(&self, sets: &Sets, selection: &NumberSet) -> Result<String, ExportError> {
        self.require_lists_within(sets.semigroup(), LongList::MAX_HELD)?;
        let mut text = Vec::new();
        self.write_narrowed(sets, selection, None, &mut text)?;
        Ok(String::from_utf8(text).expect("exports are text"))
    }

    /// The link that makes the explorer show the same thing.
    pub fn link(&self, s: &Semigroup, selection: &NumberSet) -> String {
        self.link_narrowed(&s.sets(), selection)
    }

    /// [`Self::link`] with only these sets on the sheet.
    pub fn link_narrowed(&self, sets: &Sets, selection: &NumberSet) -> String {
        let base = self.base_url.split(['#', '?']).next().unwrap_or_default();
        let tab = match (self.figure, self.marks) {
            _ if !self.format.is_figure() => "",
            (Figure::Young, _) => "&tab=partitions",
            (Figure::YoungDual, _) => "&tab=partitions&set=dual",
            (Figure::Sets, _) => &format!("{}&as=gallery", sets.link_keys()),
            (Figure::Poset, Marks::Algorithm) => "&tab=algorithm",
            _ => "",
        };
        format!(
            "{base}{}{}{tab}",
            link(sets.semigroup(), selection),
            self.options.link_keys()
        )
    }

    /// A name for the file, without its ending, such as `antiatom-10_101-109-poset`.
    pub fn file_stem(&self, s: &Semigroup) -> String {
        let mut name = runs(s.generators().iter().copied()).replace(',', "_");
        if name.len() > LONGEST_NAME {
            name.truncate(name[..LONGEST_NAME].rfind('_').unwrap_or_default());
            name += &format!("_etc_F{}", s.frobenius());
        }
        match self.format.is_figure() {
            true => format!("antiatom-{name}-{}", self.figure.name()),
            false => format!("antiatom-{name}"),
        }
    }

    fn scene(&self, sets: &Sets, selection: &NumberSet) -> Result<Scene, ExportError> {
        let room = self
            .width
            .filter(|_| self.format == Format::Tikz)
            .map(tikz_room);
        if self.figure == Figure::Sets {
            return match self.format {
                Format::Dot => Err(ExportError::NotAGraph),
                _ if sets.iter().nth(MAX_SHEET_SETS).is_some() => Err(ExportError::TooManySets),
                _ => Ok(sheet(sets, room.map(|room| room.x))),
            };
        }
        let s = sets.semigroup();
        let scene = self.figure.scene(s, selection, self.options, room);
        let has_zones = (self.figure, self.marks) == (Figure::Poset, Marks::Algorithm);
        Ok(match has_zones.then(|| s.choices(selection)).flatten() {
            Some(choices) => scene.with_zones(&choices),
            None if self.marks == Marks::None => scene,
            None => scene.with_reasons(s, selection),
        })
    }

    fn write_data(
        &self,
        s: &Semigroup,
        selection: &NumberSet,
        count: Option<&BigUint>,
        out: &mut dyn io::Write,
    ) -> Result<(), ExportError> {
        let (semigroup, link) = (s, &self.link(s, selection));
        match self.format {
            Format::Gap => {
                self.require_short(|| s.void().elements().len() as u64)?;
                write!(
                    out,
                    "{}",
                    Gap {
                        semigroup,
                        selection,
                        link
                    }
                )?;
            }
            Format::Dimacs => {
                self.require_short(|| s.void().cover_count() + s.triangle_count())?;
                write!(out, "{}", Dimacs { semigroup, link })?;
            }
            _ => {
                self.require_short(|| s.genus() as u64)?;
                let check = Check::new(s, selection)?;
                let count = count.cloned().or_else(|| quick_count(s));
                let smallest = quick_smallest(s);
                let mut info = Info::new(s, selection);
                (info.count, info.smallest) = (count.as_ref(), Some(&smallest));
                info.longest_list = self.max_items.unwrap_or(u64::MAX);
                serde_json::to_writer(out, &Everything { link, info, check })
                    .map_err(io::Error::from)?;
            }
        }
        Ok(())
    }

    fn require_lists_within(&self, s: &Semigroup, most: u64) -> Result<(), ExportError> {
        let lists = match (self.format, self.max_items) {
            (Format::Dimacs, None) => LongList::IN_DIMACS,
            (Format::Json, None) => LongList::IN_INFO,
            _ => &[],
        };
        Ok(LongList::require_within(lists, s, most)?)
    }

    fn require_short(&self, items: impl FnOnce() -> u64) -> Result<(), ExportError> {
        match self.max_items.map(|limit| (items(), limit)) {
            Some((items, limit)) if items > limit => Err(ExportError::TooLong { items, limit }),
            _ => Ok(()),
        }
    }
}
