//! A connected part of the graph, with the length that each edge should be drawn at.

use super::point::{Point, median};
use crate::Instance;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::unionfind::UnionFind;
use petgraph::visit::EdgeRef;
use std::collections::VecDeque;

/// Below 1, so that light edges stay visible beside heavy ones, and a tight triangle does not fall flat.
const WEIGHT_EXPONENT: f64 = 0.7;
const SHORTEST_EDGE: f64 = 0.55;
const LONGEST_EDGE: f64 = 4.0;

#[derive(Default)]
pub struct Part {
    /// The instance's index of each vertex, in rising order. Everything else numbers vertices by their place here.
    pub members: Vec<usize>,
    graph: UnGraph<(), f32>,
}

impl Part {
    pub fn split(instance: &Instance) -> Vec<Self> {
        let count = instance.vertices.len();
        let mut joined = UnionFind::new(count);
        for edge in &instance.edges {
            joined.union(edge.from.index(), edge.to.index());
        }
        let (mut parts, mut part_of_root) = (Vec::<Self>::new(), vec![None; count]);
        let enrol = |(vertex, root): (usize, usize)| {
            let part = *part_of_root[root].get_or_insert_with(|| {
                parts.push(Self::default());
                parts.len() - 1
            });
            parts[part].members.push(vertex);
            (part, parts[part].graph.add_node(()))
        };
        let places: Vec<(usize, NodeIndex)> = joined.into_labeling().into_iter().enumerate().map(enrol).collect();
        let typical = median(instance.edges.iter().map(|edge| edge.weight.0 as f64)).unwrap_or(1.0);
        for edge in &instance.edges {
            let length = libm::pow(edge.weight.0 as f64 / typical, WEIGHT_EXPONENT).clamp(SHORTEST_EDGE, LONGEST_EDGE);
            let ((part, from), (_, to)) = (places[edge.from.index()], places[edge.to.index()]);
            parts[part].graph.add_edge(from, to, length as f32);
        }
        parts
    }

    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.graph.edge_references().map(|edge| (edge.source().index(), edge.target().index()))
    }

    pub fn neighbours(&self, vertex: usize) -> impl Iterator<Item = (usize, f32)> + '_ {
        self.graph.edges(NodeIndex::new(vertex)).map(|edge| (edge.target().index(), *edge.weight()))
    }

    pub fn distances_from(&self, source: usize) -> Vec<f32> {
        let reached = petgraph::algo::dijkstra(&self.graph, NodeIndex::new(source), None, |edge| *edge.weight());
        let mut distances = vec![0.0; self.members.len()];
        reached.into_iter().for_each(|(vertex, distance)| distances[vertex.index()] = distance);
        distances
    }

    /// For each vertex, the pinned vertex that is the fewest edges away, and its place. Some vertex must be pinned.
    pub fn nearest_pins(&self, pins: &[Option<Point>]) -> Vec<(usize, Point)> {
        let mut nearest: Vec<_> = pins.iter().enumerate().map(|(vertex, pin)| pin.map(|pin| (vertex, pin))).collect();
        let mut queue: VecDeque<usize> = nearest.iter().flatten().map(|(vertex, _)| *vertex).collect();
        while let Some(vertex) = queue.pop_front() {
            for (next, _) in self.neighbours(vertex) {
                if nearest[next].is_none() {
                    nearest[next] = nearest[vertex];
                    queue.push_back(next);
                }
            }
        }
        nearest.into_iter().flatten().collect()
    }

    /// How many pairs of edges cross, counting only the first few hundred edges, since the work is quadratic.
    pub fn crossings(&self, points: &[Point]) -> usize {
        let lines: Vec<[Point; 2]> = self.edges().take(400).map(|(from, to)| [points[from], points[to]]).collect();
        let splits = |[a, b]: [Point; 2], [c, d]: [Point; 2]| (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0;
        let pairs = lines.iter().enumerate().flat_map(|(index, one)| lines[..index].iter().map(move |two| (one, two)));
        pairs.filter(|&(&one, &two)| splits(one, two) && splits(two, one)).count()
    }
}
