//! Every agent's approach to every position, stored as the few places where the agent joins the path.

use crate::model::{AgentId, Distance, Position};

/// A place where an agent can join the path.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub at: Position,
    pub distance: Distance,
    /// How far back the path can be walked from there.
    pub earliest: Position,
}

impl Entry {
    /// Appends it to an agent's earlier entries, keeping only those that no walk along the path from another matches.
    pub(super) fn add_to(self, entries: &mut Vec<Entry>) {
        let covers = |a: &Entry, b: &Entry| a.earliest <= b.earliest && a.approach(b.at) <= b.distance;
        if !entries.last().is_some_and(|last| covers(last, &self)) {
            while entries.pop_if(|last| covers(&self, last)).is_some() {}
            entries.push(self);
        }
    }

    pub fn approach(&self, position: Position) -> Distance {
        if position < self.earliest {
            Distance::INFINITE
        } else {
            self.distance + Distance((position - self.at).0.abs())
        }
    }
}

/// The paper's a(q, x). Values up to the horizon are exact; greater ones may be too great.
pub struct Approaches {
    pub horizon: Distance,
    /// For each agent, in path order.
    entries: Vec<Vec<Entry>>,
    /// The agents that have an entry, by their distance from the path.
    by_distance: Vec<(Distance, AgentId)>,
}

impl Approaches {
    /// Each agent's entries must be in path order.
    pub(super) fn new(entries: Vec<Vec<Entry>>, horizon: Distance) -> Self {
        let mut by_distance: Vec<_> = (entries.iter().enumerate())
            .filter_map(|(agent, own)| Some((own.iter().map(|entry| entry.distance).min()?, AgentId::new(agent))))
            .collect();
        by_distance.sort_unstable();
        Self { horizon, entries, by_distance }
    }

    pub fn entries(&self, agent: AgentId) -> &[Entry] {
        &self.entries[agent.index()]
    }

    pub fn of(&self, agent: AgentId, position: Position) -> Distance {
        let entries = self.entries(agent);
        // One-way edges of weight 0 can put several entries at one position. The last is the nearest, but only the
        // first can serve s itself.
        let next = entries.partition_point(|entry| entry.at <= position && position > Position::START);
        let around = &entries[next.saturating_sub(1)..entries.len().min(next + 1)];
        around.iter().map(|entry| entry.approach(position)).min().unwrap_or(Distance::INFINITE)
    }

    /// The agents within `limit` of some part of the path, nearest first, each with that distance.
    pub fn agents_within(&self, limit: Distance) -> &[(Distance, AgentId)] {
        &self.by_distance[..self.by_distance.partition_point(|(distance, _)| *distance <= limit)]
    }

    /// Visits the stretches of positions that `agent` reaches within `limit`, in order and apart. The last may pass t.
    pub fn spans(&self, agent: AgentId, limit: Distance, mut visit: impl FnMut(Position, Position)) {
        let mut near = self.entries(agent).iter().filter(|entry| entry.distance <= limit);
        let ends = |entry: &Entry| {
            (entry.earliest.max(entry.at - (limit - entry.distance)), entry.at + (limit - entry.distance))
        };
        let Some((mut first, mut last)) = near.next().map(ends) else { return };
        for (from, to) in near.map(ends) {
            if from > last + Distance::ONE {
                visit(std::mem::replace(&mut first, from), last);
            }
            last = last.max(to);
        }
        visit(first, last);
    }
}
