//! Dijkstra's search, one vertex at a time.
//!
//! petgraph's own cannot be pruned or reused, and the solver runs thousands of small searches on one large graph.

use super::{network::Arcs, queue::Queue};
use crate::model::{Distance, VertexId};

pub struct Search {
    distances: Vec<Distance>,
    parents: Vec<VertexId>,
    touched: Vec<VertexId>,
    queue: Queue,
}

impl Search {
    pub fn new(vertex_count: usize) -> Self {
        Self {
            distances: vec![Distance::INFINITE; vertex_count],
            parents: vec![VertexId(0); vertex_count],
            touched: Vec::new(),
            queue: Queue::new(),
        }
    }

    /// Forgets the last search, in time proportional to its size, and begins at `sources`.
    pub fn restart(&mut self, sources: impl IntoIterator<Item = (VertexId, Distance)>) {
        for vertex in self.touched.drain(..) {
            self.distances[vertex.index()] = Distance::INFINITE;
        }
        self.queue.clear();
        for (source, distance) in sources {
            self.offer(source, distance, source);
        }
    }

    fn offer(&mut self, vertex: VertexId, distance: Distance, parent: VertexId) {
        let known = &mut self.distances[vertex.index()];
        if distance < *known {
            if *known == Distance::INFINITE {
                self.touched.push(vertex);
            }
            *known = distance;
            self.parents[vertex.index()] = parent;
            self.queue.push(distance, vertex);
        }
    }

    /// The nearest vertex not yet given. The search goes on past it only if it is expanded.
    pub fn settle(&mut self) -> Option<(VertexId, Distance)> {
        loop {
            let (distance, vertex) = self.queue.pop()?;
            if distance == self.distances[vertex.index()] {
                return Some((vertex, distance));
            }
        }
    }

    pub fn expand(&mut self, arcs: &Arcs, vertex: VertexId) {
        self.expand_to(arcs, vertex, |_, _| true);
    }

    /// Goes on only to the vertices that are `worthwhile` at the distance that they would get.
    pub fn expand_to(&mut self, arcs: &Arcs, vertex: VertexId, worthwhile: impl Fn(VertexId, Distance) -> bool) {
        let distance = self.distances[vertex.index()];
        for (next, weight) in arcs.from(vertex).filter(|(next, weight)| worthwhile(*next, distance + *weight)) {
            self.offer(next, distance + weight, vertex);
        }
    }

    /// Every vertex within `limit` of `source`, nearest first.
    pub fn within<'a>(
        &'a mut self,
        arcs: &'a Arcs,
        source: VertexId,
        limit: Distance,
    ) -> impl Iterator<Item = (VertexId, Distance)> + 'a {
        self.restart([(source, Distance::ZERO)]);
        std::iter::from_fn(move || {
            let (vertex, distance) = self.settle().filter(|(_, distance)| *distance <= limit)?;
            self.expand(arcs, vertex);
            Some((vertex, distance))
        })
    }

    /// The way from a settled vertex to its source, with the distance of each vertex on it.
    pub fn trail(&self, vertex: VertexId) -> impl Iterator<Item = (VertexId, Distance)> + '_ {
        std::iter::successors(Some(vertex), |at| Some(self.parents[at.index()]).filter(|parent| parent != at))
            .map(|at| (at, self.distances[at.index()]))
    }
}
