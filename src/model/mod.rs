//! The problem's vocabulary: instances, units and rules.

mod batteries;
mod course;
mod instance;
mod quantity;
mod rules;
mod schedule;
mod staging;
mod unit;
mod verify;

pub use batteries::{Batteries, Scale};
pub use course::Course;
pub use instance::{Agent, Edge, Instance, Vertex};
pub use quantity::{AgentId, Distance, Position, VertexId};
pub use rules::{Handover, Pickups, Route, Rules};
pub use schedule::{Leg, Schedule};
pub use unit::Unit;
pub use verify::{Verdict, verify, verify_with_range};
