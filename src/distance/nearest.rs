//! The nearest agent to every vertex, kept up to date as agents leave.
//!
//! One search from all homes divides the graph into a cell for each agent. When an agent leaves, only its cell is
//! given out again. Its neighbours' ways run much as its own did, so one pass outward from its home gets most vertices
//! right, and a search is needed only to correct the others.

use super::claim::Claim;
use super::{Contender, Network, queue::Queue};
use crate::model::{AgentId, Course, Distance, Position, VertexId};

/// Corrections are made at once while there are at most this many for each vertex passed.
const CORRECTIONS_A_VERTEX: usize = 4;

pub struct NearestAgents<'a>(Width<'a>);

enum Width<'a> {
    Short(Cells<'a, u64>),
    Long(Cells<'a, u128>),
}

impl<'a> NearestAgents<'a> {
    pub fn new(network: &'a Network) -> Self {
        let is_short = u64::holds(network.total_weight, network.homes.len());
        Self(if is_short { Width::Short(Cells::new(network)) } else { Width::Long(Cells::new(network)) })
    }

    pub fn to_vertex(&self, vertex: VertexId) -> Option<Contender> {
        match &self.0 {
            Width::Short(cells) => cells.nearest[vertex.index()].contender(),
            Width::Long(cells) => cells.nearest[vertex.index()].contender(),
        }
    }

    pub fn to_position(&self, course: &Course, position: Position) -> Option<Contender> {
        course
            .doors(position)
            .filter_map(|(index, rest)| {
                self.to_vertex(course.vertices[index]).map(|near| Contender { approach: near.approach + rest, ..near })
            })
            .min()
    }

    pub fn remove(&mut self, agent: AgentId) {
        match &mut self.0 {
            Width::Short(cells) => cells.remove(agent),
            Width::Long(cells) => cells.remove(agent),
        }
    }
}

struct Cells<'a, C> {
    network: &'a Network,
    nearest: Vec<C>,
    gone: Vec<bool>,
    queue: Queue,
}

impl<'a, C: Claim> Cells<'a, C> {
    fn new(network: &'a Network) -> Self {
        let (nearest, gone) = (vec![C::NOBODY; network.vertex_count()], vec![false; network.homes.len()]);
        let mut cells = Self { network, nearest, gone, queue: Queue::new() };
        network.homes.iter().for_each(|home| cells.offer(*home, cells.resident(*home), None));
        cells.spread(usize::MAX, None);
        cells
    }

    fn remove(&mut self, agent: AgentId) {
        let network = self.network;
        self.gone[agent.index()] = true;
        let home = network.homes[agent.index()];
        if self.nearest[home.index()].agent() != agent {
            return;
        }
        // Shortest ways to a cell's vertices stay inside it, so a flood from the home finds all of it.
        self.nearest[home.index()] = C::PENDING;
        // Other agents can live in the cell only where its own was no distance away.
        let (mut cell, mut passed, mut allowance) = (vec![(home, true)], 0, 0);
        while let Some(&(vertex, may_have_residents)) = cell.get(passed) {
            passed += 1;
            let mut best = if may_have_residents { self.resident(vertex) } else { C::NOBODY };
            for (tail, weight) in network.backward().from(vertex) {
                let near = self.nearest[tail.index()];
                best = best.min(if near.agent() == agent { C::NOBODY } else { near.after(weight) });
            }
            self.nearest[vertex.index()] = best;
            for (next, weight) in network.forward().from(vertex) {
                let near = self.nearest[next.index()];
                if near.agent() == agent {
                    self.nearest[next.index()] = C::PENDING;
                    cell.push((next, near.approach() == Distance::ZERO));
                } else {
                    self.offer(next, best.after(weight), Some(agent));
                }
            }
            allowance = self.spread(allowance + CORRECTIONS_A_VERTEX, Some(agent));
        }
        self.spread(usize::MAX, Some(agent));
    }

    fn resident(&self, vertex: VertexId) -> C {
        self.network.residents(vertex).find(|agent| !self.gone[agent.index()]).map_or(C::NOBODY, C::at_home)
    }

    /// The vertices that the flood has yet to pass, those of the agent `leaving` among them, look for themselves.
    #[inline]
    fn offer(&mut self, vertex: VertexId, claim: C, leaving: Option<AgentId>) {
        let known = &mut self.nearest[vertex.index()];
        if (claim < *known) & (*known != C::PENDING) & (Some(known.agent()) != leaving) {
            *known = claim;
            self.queue.push(claim.approach(), vertex);
        }
    }

    /// Passes improvements on, from at most `allowance` vertices, and returns what is left of that.
    #[inline]
    fn spread(&mut self, mut allowance: usize, leaving: Option<AgentId>) -> usize {
        while let Some((approach, vertex)) = (allowance > 0).then(|| self.queue.pop()).flatten() {
            let near = self.nearest[vertex.index()];
            if near.approach() == approach {
                allowance -= 1;
                for (next, weight) in self.network.forward().from(vertex) {
                    self.offer(next, near.after(weight), leaving);
                }
            }
        }
        allowance
    }
}
