//! Who carries the data where.

use super::{AgentId, Distance, Position};

/// One agent's share of the path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leg {
    pub agent: AgentId,
    pub from: Position,
    pub to: Position,
    /// From home, or from the end of the agent's last leg.
    pub approach: Distance,
    /// What the agent has spent on earlier legs.
    pub spent_before: Distance,
}

impl Leg {
    pub fn first(agent: AgentId, approach: Distance, from: Position, to: Position) -> Self {
        Self { agent, from, to, approach, spent_before: Distance::ZERO }
    }

    /// What the agent has spent at the leg's end.
    pub fn cost(&self) -> Distance {
        self.spent_before + self.approach + (self.to - self.from)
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
