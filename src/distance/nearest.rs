//! The nearest agent to every vertex, kept up to date as agents leave.
//!
//! One search from all homes divides the graph into a cell for each agent. When an agent leaves, only its cell is
//! searched again, from its rim.

use super::{Contender, Network};
use crate::model::{AgentId, Course, Distance, Position, VertexId};
use std::{cmp::Reverse, collections::BinaryHeap};

const NOBODY: Contender = Contender { approach: Distance::INFINITE, agent: AgentId(u32::MAX) };

pub struct NearestAgents<'a> {
    network: &'a Network,
    nearest: Vec<Contender>,
    gone: Vec<bool>,
    /// Approach, agent and vertex in one word, which compares faster than a triple.
    queue: BinaryHeap<Reverse<u128>>,
}

impl<'a> NearestAgents<'a> {
    pub fn new(network: &'a Network) -> Self {
        let (nearest, gone) = (vec![NOBODY; network.vertex_count()], vec![false; network.homes.len()]);
        let mut cells = Self { network, nearest, gone, queue: BinaryHeap::new() };
        network.homes.iter().for_each(|home| cells.offer_resident(*home));
        cells.spread();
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
        // Shortest ways to a cell's vertices stay inside it, so a flood from the home finds all of it.
        let (mut cell, mut frontier) = (Vec::new(), vec![network.homes[agent.index()]]);
        while let Some(vertex) = frontier.pop() {
            if self.nearest[vertex.index()].agent == agent {
                self.nearest[vertex.index()] = NOBODY;
                cell.push(vertex);
                frontier.extend(network.forward().from(vertex).map(|(next, _)| next));
            }
        }
        let rim: Vec<_> = cell.iter().map(|vertex| self.nearest_through_neighbours(*vertex)).collect();
        for (vertex, outsider) in cell.into_iter().zip(rim) {
            self.offer(vertex, outsider);
            self.offer_resident(vertex);
        }
        self.spread();
    }

    fn nearest_through_neighbours(&self, vertex: VertexId) -> Contender {
        let through = |(tail, weight): (VertexId, Distance)| {
            self.to_vertex(tail).map(|near| Contender { approach: near.approach + weight, ..near })
        };
        self.network.backward().from(vertex).filter_map(through).min().unwrap_or(NOBODY)
    }

    fn offer_resident(&mut self, vertex: VertexId) {
        if let Some(agent) = self.network.residents(vertex).find(|agent| !self.gone[agent.index()]) {
            self.offer(vertex, Contender { approach: Distance::ZERO, agent });
        }
    }

    fn offer(&mut self, vertex: VertexId, contender: Contender) {
        if contender < self.nearest[vertex.index()] {
            self.nearest[vertex.index()] = contender;
            let key = (contender.approach.0 as u128) << 64 | u128::from(contender.agent.0) << 32;
            self.queue.push(Reverse(key | u128::from(vertex.0)));
        }
    }

    fn spread(&mut self) {
        while let Some(Reverse(key)) = self.queue.pop() {
            let (approach, agent) = (Distance((key >> 64) as i64), AgentId((key >> 32) as u32));
            let vertex = VertexId(key as u32);
            if self.nearest[vertex.index()] == (Contender { approach, agent }) {
                for (next, weight) in self.network.forward().from(vertex) {
                    self.offer(next, Contender { approach: approach + weight, agent });
                }
            }
        }
    }
}
