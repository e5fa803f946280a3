//! The record that an algorithm keeps as it decides, and the steps and states that follow from it.

mod record;
mod replay;
mod step;

pub use record::Trace;
pub use replay::Replay;
pub use step::{AgentState, Candidate, Carrier, Event, Motion, Place, Shortage, State, Step, Waypoint};
