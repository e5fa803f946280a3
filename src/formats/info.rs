//! The size of an instance, finished or not.

use crate::model::Distance;
use crate::{Instance, Rules};
use petgraph::unionfind::UnionFind;
use serde::Serialize;

/// Counts and totals, after parallel edges are merged. Numbers are in the user's own units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Info {
    /// How many vertices there are.
    pub vertices: usize,
    /// How many edges there are.
    pub edges: usize,
    /// The sum of the edges' weights.
    pub total_weight: f64,
    /// The length that every weight is a multiple of.
    pub unit: f64,
    /// How many of the edges are one-way.
    pub one_way_edges: usize,
    /// How many connected parts the graph has, whatever the edges' directions.
    pub components: usize,
    /// How many vertices have coordinates.
    pub placed_vertices: usize,
    /// How many agents there are.
    pub agents: usize,
    /// How many vertices the path lists.
    pub path_vertices: usize,
    /// The path's length, unless the path is missing, lacks an edge or repeats a vertex.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path_length: Option<f64>,
    /// The variant of the problem.
    pub rules: Rules,
}

impl Instance {
    /// Counts and totals. They need no path or agents.
    pub fn info(&self) -> Info {
        let mut parts = UnionFind::<u32>::new(self.vertices.len());
        let joins = self.edges.iter().filter(|edge| parts.union(edge.from.0, edge.to.0)).count();
        Info {
            vertices: self.vertices.len(),
            edges: self.edges.len(),
            total_weight: self.unit.amount(self.edges.iter().fold(Distance::ZERO, |total, edge| total + edge.weight)),
            unit: self.unit.amount(Distance::ONE),
            one_way_edges: self.edges.iter().filter(|edge| edge.one_way).count(),
            components: self.vertices.len() - joins,
            placed_vertices: self.vertices.iter().filter(|vertex| vertex.point.is_some()).count(),
            agents: self.agents.len(),
            path_vertices: self.path.len(),
            path_length: self.whole_path_length().map(|length| self.unit.amount(length)),
            rules: self.rules,
        }
    }

    fn whole_path_length(&self) -> Option<Distance> {
        let mut places = vec![None; self.vertices.len()];
        for (place, vertex) in self.path.iter().enumerate() {
            places[vertex.index()] = Some(place);
        }
        // A repeated vertex keeps only its last place, so a path that is not simple comes up short of edges too.
        let (edges, length) = (self.arcs())
            .filter(|(tail, head, _)| places[tail.index()].is_some_and(|place| places[head.index()] == Some(place + 1)))
            .fold((0, Distance::ZERO), |(edges, length), (_, _, weight)| (edges + 1, length + weight));
        (edges + 1 == self.path.len()).then_some(length)
    }
}
