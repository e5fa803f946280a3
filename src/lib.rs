//! Data delivery by mobile agents with limited energy.

mod error;
mod model;

pub use error::{Error, Location, Result};
pub use model::{Handover, Instance, Pickups, Route, Rules};
