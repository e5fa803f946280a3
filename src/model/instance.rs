//! A graph with its path and agents, finished or not.

use super::{Distance, Rules, Unit, VertexId};

/// A weighted graph, a path and some agents.
///
/// Its names are unique, its references resolve, and between two vertices at most one edge is usable in each
/// direction. The path and the agents may still be missing, and the path may be broken, as in an unfinished drawing.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    pub(crate) unit: Unit,
    /// Whether the user chose the unit. If not, it follows from the weights and is left out when saving.
    pub(crate) unit_is_given: bool,
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) path: Vec<VertexId>,
    pub(crate) agents: Vec<Agent>,
    pub(crate) rules: Rules,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Vertex {
    pub id: Box<str>,
    pub label: Option<Box<str>>,
    /// x and y, with y growing downward.
    pub point: Option<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: VertexId,
    pub to: VertexId,
    pub weight: Distance,
    pub one_way: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Agent {
    pub id: Box<str>,
    pub home: VertexId,
    /// In the user's units. It need not fit the instance's unit, since only multiples of it are compared.
    pub budget: Option<f64>,
}

impl Instance {
    /// The rules that it is played under.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// Replaces the rules.
    pub fn set_rules(&mut self, rules: Rules) {
        self.rules = rules;
    }

    pub(crate) fn name(&self, vertex: VertexId) -> &str {
        &self.vertices[vertex.index()].id
    }

    /// Each usable direction of each edge, as tail, head and weight.
    pub(crate) fn arcs(&self) -> impl Iterator<Item = (VertexId, VertexId, Distance)> + Clone + '_ {
        self.edges.iter().flat_map(|edge| {
            let back = (!edge.one_way).then_some((edge.to, edge.from, edge.weight));
            std::iter::once((edge.from, edge.to, edge.weight)).chain(back)
        })
    }
}
