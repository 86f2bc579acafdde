//! The reasons for a verdict, on the diagram: what is marked, and where the marks go.

mod ink;
mod reasons;
mod zone;

pub(crate) use ink::{Canvas, Form, Ink};
pub use reasons::{Reasons, Role};
pub use zone::Zone;
