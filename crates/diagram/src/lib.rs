//! Figures for [`antiatom`]: each layout makes a [`Scene`], and a scene is written as SVG, TikZ or DOT.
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

mod export;

pub use export::{Export, ExportError, Figure, Format, Marks};
pub use geometry::Point;
pub use gpf::{MAX_GPF_EDGES, MAX_GPF_VERTICES, gpf};
pub use hasse::{MAX_COVERS, MAX_ELEMENTS, PosetOptions, poset};
pub use scene::{Edge, Node, Scene};
pub use young::{MAX_CELLS, young};

// These follow the explorer and the command, and are no stable interface.
#[doc(hidden)]
pub use {
    gpf::{gpf_is_whole, gpf_within},
    hasse::poset_within,
    marks::{Reasons, Role, Zone},
    write::screen::{Place, Screen},
    write::tikz::{TIKZ_WIDTHS, tikz_room},
    young::young_outline,
};
