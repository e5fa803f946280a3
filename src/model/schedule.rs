//! Who carries the data where.

use super::{AgentId, Distance, Position};

/// One agent's share of the path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    pub agent: AgentId,
    pub from: Position,
    pub to: Position,
    pub approach: Distance,
}

impl Leg {
    pub fn cost(&self) -> Distance {
        self.approach + (self.to - self.from)
    }
}

/// Legs that cover the path in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule {
    pub legs: Vec<Leg>,
}

impl Schedule {
    /// The energy that the busiest agent needs.
    pub fn range(&self) -> Distance {
        self.legs.iter().map(Leg::cost).max().unwrap_or_default()
    }
}
