//! The reasons for a verdict, on the diagram: what is marked, and where the marks go.

mod overlay;
mod reasons;
mod zone;

pub(crate) use overlay::{Canvas, Overlay, Primitive};
pub use reasons::{Reasons, Role};
pub use zone::Zone;
