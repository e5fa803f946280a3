//! The graph in compressed rows, in both directions, with the agents at each vertex.

use crate::model::{AgentId, Distance, Instance, VertexId};
use petgraph::csr::Csr;

/// The arcs that leave each vertex.
pub struct Arcs(Csr<(), Distance>);

impl Arcs {
    fn new(vertex_count: usize, arcs: impl Iterator<Item = (VertexId, VertexId, Distance)> + Clone) -> Self {
        // A counting sort by tail keeps this linear.
        let mut starts = vec![0; vertex_count + 1];
        arcs.clone().for_each(|(tail, ..)| starts[tail.index() + 1] += 1);
        (0..vertex_count).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut sorted = vec![(0, 0, Distance::ZERO); starts[vertex_count]];
        arcs.for_each(|(tail, head, weight)| {
            sorted[starts[tail.index()]] = (tail.0, head.0, weight);
            starts[tail.index()] += 1;
        });
        sorted.chunk_by_mut(|a, b| a.0 == b.0).for_each(<[_]>::sort_unstable);
        let mut rows = Csr::from_sorted_edges(&sorted).expect("an instance has one arc at most for each ordered pair");
        while rows.node_count() < vertex_count {
            rows.add_node(());
        }
        Self(rows)
    }

    pub fn from(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, Distance)> + '_ {
        let weights = self.0.edges_slice(vertex.0).iter().copied();
        self.0.neighbors_slice(vertex.0).iter().map(|head| VertexId(*head)).zip(weights)
    }
}

pub struct Network {
    forward: Arcs,
    /// `None` when every edge is two-way, and `forward` serves for both.
    backward: Option<Arcs>,
    /// The first agent at each vertex, and for each agent the next one at its vertex.
    first_resident: Vec<Option<AgentId>>,
    next_resident: Vec<Option<AgentId>>,
    pub homes: Vec<VertexId>,
}

impl Network {
    pub fn new(instance: &Instance) -> Self {
        let count = instance.vertices.len();
        let backward = (instance.edges.iter().any(|edge| edge.one_way))
            .then(|| Arcs::new(count, instance.arcs().map(|(tail, head, weight)| (head, tail, weight))));
        let homes: Vec<VertexId> = instance.agents.iter().map(|agent| agent.home).collect();
        let (mut first_resident, mut next_resident) = (vec![None; count], vec![None; homes.len()]);
        for (agent, home) in homes.iter().enumerate().rev() {
            next_resident[agent] = first_resident[home.index()].replace(AgentId::new(agent));
        }
        Self { forward: Arcs::new(count, instance.arcs()), backward, first_resident, next_resident, homes }
    }

    pub fn vertex_count(&self) -> usize {
        self.first_resident.len()
    }

    pub fn is_two_way(&self) -> bool {
        self.backward.is_none()
    }

    pub fn forward(&self) -> &Arcs {
        &self.forward
    }

    pub fn backward(&self) -> &Arcs {
        self.backward.as_ref().unwrap_or(&self.forward)
    }

    /// The agents that start at `vertex`, first listed first.
    pub fn residents(&self, vertex: VertexId) -> impl Iterator<Item = AgentId> + '_ {
        std::iter::successors(self.first_resident[vertex.index()], |agent| self.next_resident[agent.index()])
    }
}
