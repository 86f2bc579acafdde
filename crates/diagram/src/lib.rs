//! Figures for [`antiatom`], as SVG, TikZ or DOT.
//!
//! A figure is made in two steps. First [`poset`], [`gpf()`] or [`young()`] lays it out as a [`Scene`]:
//! [`Node`]s and [`Edge`]s with their positions. Then the scene is written with a selection filled in.
//! So one scene serves every selection, and [`Scene::with_reasons`] can mark why one is associated or not.
//!
//! [`Export`] does both steps at once. It takes a [`Format`], a [`Figure`] and [`Marks`], also writes
//! the formats that hold data, and adds the link that opens the same thing in the explorer.
//!
//! Layouts are deterministic. No two nodes overlap, and no edge runs through a node that is not its end.
//!
//! ```
//! let s = antiatom::Semigroup::from_generators([19, 21, 24])?;
//! let scene = antiatom_diagram::poset(&s, Default::default());
//! let ideal = s.void().up_set(55);
//! assert!(scene.tikz(&ideal, &antiatom::notation::link(&s, &ideal)).contains("selected] (n55)"));
//! # Ok::<(), antiatom::Error>(())
//! ```

#![warn(missing_docs, missing_debug_implementations)]

// Each group of modules uses only those before it.
mod geometry;

mod marks;
mod obstacles;

mod scene;

mod pack;
mod write;

mod gpf;
mod hasse;
mod young;

mod sheet;

mod export;

pub use export::{Export, ExportError, Figure, Format, Marks};
pub use geometry::Point;
pub use gpf::{MAX_GPF_EDGES, MAX_GPF_VERTICES, gpf};
pub use hasse::{MAX_COVERS, MAX_ELEMENTS, PosetOptions, poset};
pub use scene::{Edge, Node, Scene};
pub use sheet::MAX_SHEET_SETS;
pub use young::{MAX_CELLS, young};

// These serve only the explorer and the command, and may change in any release.
#[doc(hidden)]
pub use {
    gpf::{gpf_is_whole, gpf_within},
    hasse::poset_within,
    marks::{Reasons, Role, Zone},
    sheet::{Tile, longest_side, paired_tiles},
    write::screen::{Place, Screen},
    write::tikz::{TIKZ_WIDTHS, tikz_room},
};

/// Runs the example on the crate's registry page.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
