//! The nearest agent to every vertex, kept up to date as agents leave.
//!
//! One search from all homes divides the graph into a cell for each agent. When an agent leaves, only its cell is
//! given out again. Its neighbours' ways run much as its own did, so one pass outward from its home gets most vertices
//! right, and a search is needed only to correct the others.

use super::{Contender, Network, queue::Queue};
use crate::model::{AgentId, Course, Distance, Position, VertexId};

const NOBODY: Contender = Contender { approach: Distance::INFINITE, agent: AgentId(u32::MAX) };

/// Marks the vertices of a cell that are known to need another agent, and have not been given one yet.
const PENDING: Contender = Contender { approach: Distance::INFINITE, agent: AgentId(u32::MAX - 1) };
/// Corrections are made at once while there are at most this many for each vertex passed.
const CORRECTIONS_A_VERTEX: usize = 4;

pub struct NearestAgents<'a> {
    network: &'a Network,
    nearest: Vec<Contender>,
    gone: Vec<bool>,
    queue: Queue,
}

impl<'a> NearestAgents<'a> {
    pub fn new(network: &'a Network) -> Self {
        let (nearest, gone) = (vec![NOBODY; network.vertex_count()], vec![false; network.homes.len()]);
        let mut cells = Self { network, nearest, gone, queue: Queue::new() };
        network.homes.iter().for_each(|home| cells.offer(*home, cells.resident(*home), NOBODY.agent));
        cells.spread(usize::MAX, NOBODY.agent);
        cells
    }

    pub fn to_vertex(&self, vertex: VertexId) -> Option<Contender> {
        Some(self.nearest[vertex.index()]).filter(|nearest| *nearest != NOBODY)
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
        let network = self.network;
        self.gone[agent.index()] = true;
        let home = network.homes[agent.index()];
        if self.nearest[home.index()].agent != agent {
            return;
        }
        // Shortest ways to a cell's vertices stay inside it, so a flood from the home finds all of it.
        self.nearest[home.index()] = PENDING;
        let (mut cell, mut passed, mut allowance) = (vec![home], 0, 0);
        while let Some(&vertex) = cell.get(passed) {
            passed += 1;
            let mut best = self.resident(vertex);
            for (tail, weight) in network.backward().from(vertex) {
                let near = self.nearest[tail.index()];
                if near.agent != agent {
                    best = best.min(Contender { approach: near.approach + weight, ..near });
                }
            }
            self.nearest[vertex.index()] = if best.approach < Distance::INFINITE { best } else { NOBODY };
            for (next, weight) in network.forward().from(vertex) {
                if self.nearest[next.index()].agent == agent {
                    self.nearest[next.index()] = PENDING;
                    cell.push(next);
                } else {
                    self.offer(next, Contender { approach: best.approach + weight, ..best }, agent);
                }
            }
            allowance = self.spread(allowance + CORRECTIONS_A_VERTEX, agent);
        }
        self.spread(usize::MAX, agent);
    }

    fn resident(&self, vertex: VertexId) -> Contender {
        let present = self.network.residents(vertex).find(|agent| !self.gone[agent.index()]);
        present.map_or(NOBODY, |agent| Contender { approach: Distance::ZERO, agent })
    }

    /// The vertices that the flood has yet to pass, those of the agent `leaving` among them, look for themselves.
    fn offer(&mut self, vertex: VertexId, contender: Contender, leaving: AgentId) {
        let known = &mut self.nearest[vertex.index()];
        let waits = *known != NOBODY && (known.agent == leaving || *known == PENDING);
        if contender < *known && contender.approach < Distance::INFINITE && !waits {
            *known = contender;
            self.queue.push(contender.approach, vertex);
        }
    }

    /// Passes improvements on, from at most `allowance` vertices, and returns what is left of that.
    fn spread(&mut self, mut allowance: usize, leaving: AgentId) -> usize {
        while let Some((approach, vertex)) = (allowance > 0).then(|| self.queue.pop()).flatten() {
            let near = self.nearest[vertex.index()];
            if near.approach == approach {
                allowance -= 1;
                for (next, weight) in self.network.forward().from(vertex) {
                    self.offer(next, Contender { approach: approach + weight, ..near }, leaving);
                }
            }
        }
        allowance
    }
}
