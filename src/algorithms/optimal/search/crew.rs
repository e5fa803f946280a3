//! The agents that can help with given energies, and how far each gets the data from any position.

use crate::model::{AgentId, Distance, Position};

/// Joining the path at one place. From there on it delivers to `horizon`. Each unit that it must first walk back
/// costs two.
#[derive(Clone, Copy)]
pub struct Opening {
    /// The least position that it can advance the data from.
    first: Position,
    at: Position,
    horizon: Position,
}

impl Opening {
    /// `spare` is the energy that is left on arriving `at` the path, which can be walked back as far as `earliest`.
    pub fn new(at: Position, spare: Distance, earliest: Position) -> Option<Self> {
        let first = earliest.max(at - spare + Distance::ONE);
        (spare > Distance::ZERO).then_some(Self { first, at, horizon: at + spare })
    }
}

pub struct Helper {
    pub agent: AgentId,
    /// In path order.
    pub openings: Vec<Opening>,
}

impl Helper {
    /// The farthest position that it can ever deliver to.
    pub fn horizon(&self) -> Position {
        self.openings.iter().map(|opening| opening.horizon).max().unwrap_or_default()
    }

    /// The most that it can carry.
    pub fn capacity(&self) -> Distance {
        self.openings.iter().map(|opening| opening.horizon - opening.at).max().unwrap_or_default()
    }

    /// How far it gets the data from `from`, if handovers may be anywhere. Never behind `from`.
    pub fn reach(&self, from: Position) -> Position {
        let open = self.openings.iter().filter(|opening| opening.first <= from);
        open.map(|opening| opening.horizon - Distance(2 * (opening.at - from).0.max(0))).fold(from, Ord::max)
    }

    /// The greatest position from which it gets the data no farther than `limit`, or cannot advance it at all.
    pub fn last_within(&self, limit: Position) -> Position {
        let last = |opening: &Opening| {
            (opening.at - Distance(((opening.horizon - limit).0 + 1) / 2)).max(opening.first - Distance::ONE)
        };
        let beyond = self.openings.iter().filter(|opening| opening.horizon > limit);
        beyond.map(last).min().unwrap_or(Position(Distance::INFINITE.0))
    }
}

/// Helpers are known by their index here.
pub struct Crew {
    pub helpers: Vec<Helper>,
    pub goal: Position,
    /// The path in zones of this length, each with the helpers that can advance the data from somewhere in it.
    zone_length: Distance,
    zones: Vec<Vec<usize>>,
}

impl Crew {
    pub fn new(mut helpers: Vec<Helper>, goal: Position) -> Self {
        helpers.retain(|helper| helper.openings.iter().any(|opening| opening.first < goal));
        let zone_length = (goal - Position::START).share(2 * helpers.len() + 1).max(Distance::ONE);
        let mut zones: Vec<Vec<usize>> = vec![Vec::new(); (goal.0 / zone_length.0) as usize + 1];
        for (index, helper) in helpers.iter().enumerate() {
            for Opening { first, horizon, .. } in &helper.openings {
                for zone in &mut zones[((first.0.min(goal.0) / zone_length.0) as usize)
                    ..=(horizon.0.min(goal.0) / zone_length.0) as usize]
                {
                    zone.extend((zone.last() != Some(&index)).then_some(index));
                }
            }
        }
        Self { helpers, goal, zone_length, zones }
    }

    /// Every helper that can advance the data from `position`, and some that cannot.
    pub fn near(&self, position: Position) -> &[usize] {
        &self.zones[(position.0 / self.zone_length.0) as usize]
    }

    /// The last position that has the same helpers near it.
    pub fn zone_end(&self, position: Position) -> Position {
        Position(((position.0 / self.zone_length.0 + 1) * self.zone_length.0).min(self.goal.0) - 1)
    }
}
