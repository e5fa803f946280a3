//! An agent that may still help, wherever it stands.

use crate::distance::Entry;
use crate::model::{AgentId, Distance, Position};
use std::rc::Rc;

#[derive(Clone)]
pub struct Walker {
    pub agent: AgentId,
    /// Where it can join the path, and the energy that it has for that and for carrying.
    pub entries: Rc<[Entry]>,
    pub energy: Distance,
}

impl Walker {
    pub fn approach(&self, position: Position) -> Distance {
        self.entries.iter().map(|entry| entry.approach(position)).min().unwrap_or(Distance::INFINITE)
    }

    /// The farthest position that it can ever deliver to.
    pub fn horizon(&self) -> Position {
        self.arrivals(Position::START).map(|(entry, spare)| entry.at + spare).max().unwrap_or(Position::START)
    }

    /// The most that it can carry from `position` on.
    pub fn capacity(&self, position: Position) -> Distance {
        self.arrivals(position).map(|(_, spare)| spare).max().unwrap_or_default()
    }

    /// The entries that leave it some energy, there or at `position` if that is farther on, each with that energy.
    pub fn arrivals(&self, position: Position) -> impl Iterator<Item = (&Entry, Distance)> {
        let spare = move |entry: &Entry| self.energy - entry.distance - (position - entry.at).max(Distance::ZERO);
        self.entries.iter().map(move |entry| (entry, spare(entry))).filter(|(_, spare)| *spare > Distance::ZERO)
    }
}
