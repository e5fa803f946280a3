//! The graph in compressed rows, in both directions, with the agents at each vertex.

use crate::model::{AgentId, Distance, Instance, VertexId};

/// The arcs that leave each vertex: those of `vertex` are `arcs[starts[vertex]..starts[vertex + 1]]`, by head.
///
/// Unlike in petgraph's compressed rows, a head lies beside its weight, so a row is one run of memory.
pub struct Arcs {
    starts: Vec<u32>,
    arcs: Vec<Arc>,
}

#[derive(Clone, Copy, Default)]
#[repr(C, packed(4))]
struct Arc {
    head: VertexId,
    weight: Distance,
}

impl Arcs {
    fn new(vertex_count: usize, all: impl Iterator<Item = (VertexId, VertexId, Distance)> + Clone) -> Self {
        // A counting sort by tail keeps this linear.
        let mut starts = vec![0; vertex_count + 1];
        all.clone().for_each(|(tail, ..)| starts[tail.index()] += 1);
        (0..vertex_count).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut arcs = vec![Arc::default(); starts[vertex_count] as usize];
        all.for_each(|(tail, head, weight)| {
            starts[tail.index()] -= 1;
            arcs[starts[tail.index()] as usize] = Arc { head, weight };
        });
        starts.windows(2).for_each(|row| arcs[row[0] as usize..row[1] as usize].sort_unstable_by_key(|arc| arc.head));
        Self { starts, arcs }
    }

    #[inline]
    pub fn from(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, Distance)> + '_ {
        let row = self.starts[vertex.index()] as usize..self.starts[vertex.index() + 1] as usize;
        self.arcs[row].iter().map(|arc| (arc.head, arc.weight))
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
    pub total_weight: Distance,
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
        let total_weight = instance.edges.iter().fold(Distance::ZERO, |total, edge| total + edge.weight);
        Self {
            total_weight,
            forward: Arcs::new(count, instance.arcs()),
            backward,
            first_resident,
            next_resident,
            homes,
        }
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
