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

#![warn(missing_docs)]

mod gpf;
mod hasse;
mod obstacles;
mod pack;
mod scene;
mod write;
mod young;

pub use gpf::{MAX_GPF_EDGES, MAX_GPF_VERTICES, gpf, gpf_is_whole};
pub use hasse::{MAX_COVERS, MAX_ELEMENTS, PosetOptions, poset};
pub use scene::{Edge, Node, Point, Scene};
#[doc(hidden)]
pub use write::screen::Screen;
pub use young::{MAX_CELLS, young};
