//! Sections 2 and 3 of the paper: the void poset, Frobenius triangles, GPF(S), and the classes that
//! they define.

mod classes;
mod gpf;
mod triangle;
mod void;

pub use classes::Classes;
pub use gpf::Gpf;
pub use triangle::Triangle;
pub use void::VoidPoset;
