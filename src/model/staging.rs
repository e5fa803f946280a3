//! Giving a bare graph a path and agents.

use super::{Agent, Instance, VertexId};
use crate::{Error, Result};
use petgraph::algo::{astar, dijkstra, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::unionfind::UnionFind;
use petgraph::visit::{Bfs, EdgeRef, Reversed, Walker};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const MOST_AGENTS: usize = 1_000_000;

/// A node for each vertex, in the same order, and an arc for each usable direction of each edge.
pub type Network = DiGraph<(), i64>;

pub fn node(vertex: VertexId) -> NodeIndex {
    NodeIndex::new(vertex.index())
}

impl Instance {
    pub(super) fn network(&self) -> Network {
        let mut network = Network::with_capacity(self.vertices.len(), 2 * self.edges.len());
        for _ in &self.vertices {
            network.add_node(());
        }
        for (tail, head, weight) in self.arcs() {
            network.add_edge(node(tail), node(head), weight.0);
        }
        network
    }

    /// Makes the path a shortest one between two vertices, each named by its id or, failing that, its label.
    pub fn set_shortest_path(&mut self, source: &str, target: &str) -> Result<()> {
        let source = self.find_vertex(source).map_err(|error| error.in_field("source"))?;
        let target = self.find_vertex(target).map_err(|error| error.in_field("target"))?;
        self.join(&self.network(), source, target)
    }

    /// Makes the path pass these vertices in order, by shortest detours where no edge joins two of them. The result
    /// is simple: where it would come back to a vertex, the loop is left out.
    pub fn set_path_through(&mut self, vertices: &[&str]) -> Result<()> {
        let network = self.network();
        let mut rerouted = self.clone();
        rerouted.set_path(vertices)?;
        let (mut path, mut places) = (Vec::new(), vec![None; self.vertices.len()]);
        for stop in rerouted.path {
            let way = match path.last() {
                Some(&last) if !network.contains_edge(node(last), node(stop)) => self.route(&network, last, stop)?,
                _ => vec![stop],
            };
            for vertex in way {
                for dropped in path.drain(places[vertex.index()].unwrap_or(path.len())..) {
                    places[VertexId::index(dropped)] = None;
                }
                places[vertex.index()] = Some(path.len());
                path.push(vertex);
            }
        }
        self.path = path;
        Ok(())
    }

    /// Makes the path a long shortest one, in the largest connected part of the graph.
    ///
    /// It goes from the vertex farthest from a random one to the vertex farthest from that.
    pub fn set_long_path(&mut self, seed: u64) -> Result<()> {
        if self.edges.is_empty() {
            return Err(Error::new("the graph has no edges, so it has no path").with_hint("add an edge"));
        }
        let network = self.network();
        let sources = self.good_sources(&network);
        let start = sources[pick(&mut ChaCha8Rng::seed_from_u64(seed), sources.len())];
        let to_start = dijkstra(Reversed(&network), start, None, |arc| *arc.weight());
        let source = sources.iter().copied().max_by_key(|source| to_start.get(source)).unwrap_or(start);
        let from_source = dijkstra(&network, source, None, |arc| *arc.weight());
        let target = network.node_indices().max_by_key(|target| (from_source.get(target), *target != source));
        self.join(&network, VertexId::new(source.index()), VertexId::new(target.unwrap_or(source).index()))
    }

    /// Replaces the agents with `count` new ones at random vertices, none shared until all are taken.
    /// If there is a path, each of them can reach its start.
    pub fn set_random_agents(&mut self, count: usize, seed: u64) -> Result<()> {
        if !(1..=MOST_AGENTS).contains(&count) {
            return Err(Error::new(format!("cannot place {count} agents"))
                .with_hint(format!("use a number from 1 to {MOST_AGENTS}"))
                .in_field("agents"));
        }
        let mut homes: Vec<VertexId> = match self.path.first() {
            None => (0..self.vertices.len()).map(VertexId::new).collect(),
            Some(&start) => {
                let network = self.network();
                let reaching = Bfs::new(Reversed(&network), node(start)).iter(Reversed(&network));
                reaching.map(|home| VertexId::new(home.index())).collect()
            }
        };
        if homes.is_empty() {
            return Err(Error::new("the graph has no vertices to put agents on").with_hint("add a vertex"));
        }
        // The choice then does not depend on the path, unless some vertices cannot reach it.
        homes.sort_unstable();
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let place = |index: usize| {
            let taken = index % homes.len();
            let chosen = taken + pick(&mut random, homes.len() - taken);
            homes.swap(taken, chosen);
            Agent { id: format!("q{}", index + 1).into(), home: homes[taken], budget: None }
        };
        self.agents = (0..count).map(place).collect();
        Ok(())
    }

    fn join(&mut self, network: &Network, source: VertexId, target: VertexId) -> Result<()> {
        self.path = self.route(network, source, target)?;
        Ok(())
    }

    fn route(&self, network: &Network, source: VertexId, target: VertexId) -> Result<Vec<VertexId>> {
        let Some((_, path)) = astar(network, node(source), |at| at == node(target), |arc| *arc.weight(), |_| 0) else {
            let one_way = if self.edges.iter().any(|edge| edge.one_way) { ", minding one-way edges" } else { "" };
            return Err(Error::new(format!("no route leads from {:?} to {:?}", self.name(source), self.name(target)))
                .with_hint(format!("choose two vertices that are connected{one_way}")));
        };
        Ok(path.into_iter().map(|at| VertexId::new(at.index())).collect())
    }

    /// The vertices of the largest component that have a way out. Where most of them can all reach each other, only
    /// those: a path that began up a one-way street would be out of nearly every agent's reach.
    fn good_sources(&self, network: &Network) -> Vec<NodeIndex> {
        let mut components = UnionFind::new(self.vertices.len());
        for edge in &self.edges {
            components.union(edge.from.index(), edge.to.index());
        }
        let components = components.into_labeling();
        let mut sizes = vec![0; components.len()];
        components.iter().for_each(|&component| sizes[component] += 1);
        let largest = (0..sizes.len()).max_by_key(|&component| sizes[component]).unwrap_or(0);
        let usable = |at: &NodeIndex| components[at.index()] == largest && network.neighbors(*at).next().is_some();

        let core = kosaraju_scc(network).into_iter().find(|core| usable(&core[0]) && 2 * core.len() > sizes[largest]);
        let mut sources = core.unwrap_or_else(|| network.node_indices().filter(usable).collect());
        sources.sort_unstable();
        sources
    }
}

/// An index below `count`, the same whatever the width of `usize`.
fn pick(random: &mut ChaCha8Rng, count: usize) -> usize {
    random.random_range(0..count as u32) as usize
}
