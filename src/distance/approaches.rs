//! Every agent's approach to every position, stored as the few places where the agent joins the path.
//!
//! A search runs backward from each path vertex, middle one first. It stops at any vertex that does as well by
//! joining the path at a vertex searched before and walking along it, so the later searches are small.

use super::{Network, search::Search};
use crate::model::{AgentId, Course, Distance, Position};
use std::ops::{Range, RangeInclusive};

/// A place where an agent can join the path.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub at: Position,
    pub distance: Distance,
    /// How far back the path can be walked from there.
    pub earliest: Position,
}

impl Entry {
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
    pub fn new(network: &Network, course: &Course, horizon: Distance) -> Self {
        let mut builder = Builder {
            network,
            course,
            horizon,
            cut_short: false,
            search: Search::new(network.vertex_count()),
            detours: vec![[Distance::INFINITE; 2]; network.vertex_count()],
            entries: vec![Vec::new(); network.homes.len()],
        };
        for stretch in course.stretch_start.chunk_by(|a, b| a == b) {
            builder.cover(stretch[0]..stretch[0] + stretch.len());
        }
        let Builder { mut entries, cut_short, .. } = builder;
        entries.iter_mut().for_each(drop_redundant);
        let mut by_distance: Vec<_> = (entries.iter().enumerate())
            .filter_map(|(agent, own)| Some((own.iter().map(|entry| entry.distance).min()?, AgentId::new(agent))))
            .collect();
        by_distance.sort_unstable();
        Self { horizon: if cut_short { horizon } else { Distance::INFINITE }, entries, by_distance }
    }

    pub fn agent_count(&self) -> usize {
        self.entries.len()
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

    /// The stretches of positions that `agent` reaches within `limit`, in order and apart. The last may pass t.
    pub fn spans(&self, agent: AgentId, limit: Distance) -> impl Iterator<Item = RangeInclusive<Position>> + '_ {
        let mut spans = (self.entries(agent).iter())
            .filter(move |entry| entry.distance <= limit)
            .map(move |entry| {
                let spare = limit - entry.distance;
                (entry.earliest.max(entry.at - spare), entry.at + spare)
            })
            .peekable();
        std::iter::from_fn(move || {
            let (first, mut last) = spans.next()?;
            while let Some(next) = spans.next_if(|next| next.0 <= last + Distance::ONE) {
                last = last.max(next.1);
            }
            Some(first..=last)
        })
    }
}

/// Leaves only entries that no walk along the path from another one matches.
fn drop_redundant(entries: &mut Vec<Entry>) {
    let covers = |a: &Entry, b: &Entry| a.earliest <= b.earliest && a.approach(b.at) <= b.distance;
    let mut kept: Vec<Entry> = Vec::new();
    for entry in entries.drain(..) {
        if !kept.last().is_some_and(|last| covers(last, &entry)) {
            while kept.pop_if(|last| covers(&entry, last)).is_some() {}
            kept.push(entry);
        }
    }
    *entries = kept;
}

const BEHIND: usize = 0;
const AHEAD: usize = 1;

struct Builder<'a> {
    network: &'a Network,
    course: &'a Course,
    horizon: Distance,
    cut_short: bool,
    search: Search,
    /// For each vertex, the least of distance minus position over the searched path vertices behind the ones at
    /// hand, and the least of distance plus position over those ahead.
    detours: Vec<[Distance; 2]>,
    entries: Vec<Vec<Entry>>,
}

impl Builder<'_> {
    /// Finds the entries at some consecutive path vertices that are joined by two-way edges.
    fn cover(&mut self, indices: Range<usize>) {
        if indices.is_empty() {
            return;
        }
        let middle = indices.start + indices.len() / 2;
        let at = self.course.positions[middle];
        let offset = at - Position::START;
        let mut reached = Vec::new();
        self.search.restart([(self.course.vertices[middle], Distance::ZERO)]);
        while let Some((vertex, distance)) = self.search.settle() {
            if distance > self.horizon {
                self.cut_short = true;
                break;
            }
            let detours = &mut self.detours[vertex.index()];
            if distance - offset < detours[BEHIND] && distance + offset < detours[AHEAD] {
                reached.push((vertex, distance, std::mem::replace(&mut detours[AHEAD], distance + offset)));
                self.search.expand(self.network.backward(), vertex);
            }
        }
        self.cover(indices.start..middle);
        let earliest = self.course.earliest_from(middle);
        for (vertex, distance, ahead) in reached {
            let detours = &mut self.detours[vertex.index()];
            *detours = [detours[BEHIND].min(distance - offset), ahead];
            for agent in self.network.residents(vertex) {
                self.entries[agent.index()].push(Entry { at, distance, earliest });
            }
        }
        self.cover(middle + 1..indices.end);
    }
}
