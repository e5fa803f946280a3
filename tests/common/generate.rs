//! Random instances, rich in ties, zero weights, one-way edges, and shared or stranded agents.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub weight: i64,
    pub one_way: bool,
}

/// The path is the vertices from 0 to `hops`, and its edges are the first `hops` edges, in order.
pub struct Sample {
    pub vertex_count: usize,
    pub hops: usize,
    pub edges: Vec<Edge>,
    pub homes: Vec<usize>,
}

impl Edge {
    pub fn leads(&self, tail: usize, head: usize) -> bool {
        (self.from, self.to) == (tail, head) || (!self.one_way && (self.to, self.from) == (tail, head))
    }
}

impl Sample {
    /// Small enough for a brute force over the agents.
    pub fn small(seed: u64) -> Self {
        Self::random(seed, 1)
    }

    /// With up to 40 agents, for long chains of reassignments.
    pub fn large(seed: u64) -> Self {
        Self::random(seed, 5)
    }

    fn random(seed: u64, size: usize) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let one_way_share = [0.0, 0.0, 0.25, 0.7][random.random_range(0..4)];
        let zero_share = [0.0, 0.0, 0.15, 0.45][random.random_range(0..4)];
        let [heaviest_on_path, heaviest_off_path] = [0; 2].map(|_| [1, 3, 6, 12][random.random_range(0..4)]);
        let edge = |random: &mut ChaCha8Rng, from, to, heaviest| {
            let weight = if random.random_bool(zero_share) { 0 } else { random.random_range(1..=heaviest) };
            Edge { from, to, weight, one_way: random.random_bool(one_way_share) }
        };
        let hops = random.random_range(0..=10 * size);
        let vertex_count = hops + 1 + random.random_range(0..=7 * size);
        let mut edges: Vec<Edge> = (0..hops).map(|from| edge(random, from, from + 1, heaviest_on_path)).collect();
        for _ in 0..random.random_range(0..=2 * vertex_count) {
            let [a, b] = [0; 2].map(|_| random.random_range(0..vertex_count));
            // Most extra edges lead towards the path, so that few agents are stranded.
            let (from, to) = if random.random_bool(0.7) { (a.max(b), a.min(b)) } else { (a, b) };
            let new = edge(random, from, to, heaviest_off_path);
            if from != to && !edges.iter().any(|old| old.leads(from, to) || (!new.one_way && old.leads(to, from))) {
                edges.push(new);
            }
        }
        let homes = (0..random.random_range(1..=8 * size)).map(|_| random.random_range(0..vertex_count)).collect();
        Self { vertex_count, hops, edges, homes }
    }

    /// Small enough to try every move of every agent, and with light edges that cut the path's corners.
    pub fn winding(seed: u64) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let one_way_share = [0.0, 0.0, 0.25, 0.6][random.random_range(0..4)];
        let zero_share = [0.0, 0.1, 0.35][random.random_range(0..3)];
        let hops = random.random_range(0..=7);
        let vertex_count = hops + 1 + random.random_range(0..=2);
        let mut sample = Self { vertex_count, hops, edges: Vec::new(), homes: Vec::new() };
        let mut ends: Vec<_> = (0..hops).map(|from| ([from, from + 1], 6)).collect();
        for _ in 0..random.random_range(0..=vertex_count) {
            ends.push(([0; 2].map(|_| random.random_range(0..vertex_count)), [1, 2, 5][random.random_range(0..3)]));
        }
        for ([from, to], heaviest) in ends {
            let weight = if random.random_bool(zero_share) { 0 } else { random.random_range(1..=heaviest) };
            sample.link(Edge { from, to, weight, one_way: random.random_bool(one_way_share) });
        }
        let spread = [1, vertex_count][random.random_range(0..2)];
        sample.homes = (0..random.random_range(1..=4)).map(|_| random.random_range(0..spread)).collect();
        sample
    }

    /// Adds an edge, unless it is a loop or doubles another.
    pub fn link(&mut self, new @ Edge { from, to, one_way, .. }: Edge) {
        if from != to && !self.edges.iter().any(|old| old.leads(from, to) || (!one_way && old.leads(to, from))) {
            self.edges.push(new);
        }
    }

    pub fn is_two_way(&self) -> bool {
        self.edges.iter().all(|edge| !edge.one_way)
    }

    /// Instance JSON with every weight multiplied by `factor`, in a unit of 1 / `divisor`.
    pub fn to_json(&self, factor: f64, divisor: f64) -> String {
        let name = |vertex: usize| format!("v{vertex}");
        let edge = |edge: &Edge| {
            let weight = edge.weight as f64 * factor / divisor;
            json!({"from": name(edge.from), "to": name(edge.to), "weight": weight, "one_way": edge.one_way})
        };
        let agent = |(agent, home): (usize, &usize)| json!({"id": format!("q{agent}"), "at": name(*home)});
        let document = json!({
            "baton": 1,
            "unit": 1.0 / divisor,
            "vertices": (0..self.vertex_count).map(|vertex| json!({"id": name(vertex)})).collect::<Value>(),
            "edges": self.edges.iter().map(edge).collect::<Value>(),
            "path": (0..=self.hops).map(name).collect::<Value>(),
            "agents": self.homes.iter().enumerate().map(agent).collect::<Value>(),
        });
        document.to_string()
    }
}
