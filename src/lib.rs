//! Data delivery by mobile agents with limited energy.

mod error;
mod families;
mod formats;
mod model;

pub use error::{Error, Location, Result};
pub use families::{Example, examples};
pub use formats::{Document, DocumentAgent, DocumentEdge, DocumentVertex, Format, Import, Info, ReadOptions};
pub use model::{Handover, Instance, Pickups, Route, Rules, Verdict, verify};
