//! Every move of every agent on the graph of unit edges, under any rules. It shares nothing with the solver.

use super::generate::Sample;
use super::naive::{FAR, UnitGraph};
use baton::{Handover, Pickups, Route, Rules};
use std::collections::{HashMap, VecDeque};

pub struct Exhaustive<'a> {
    sample: &'a Sample,
    node_at: Vec<usize>,
    /// Between any two nodes.
    distances: Vec<Vec<i64>>,
    /// It gives up after this many states for one question.
    pub patience: usize,
}

/// How near the data can get to t.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outcome {
    pub delivered: bool,
    /// Along the path or, with a free route, by the shortest way.
    pub remaining: i64,
}

impl<'a> Exhaustive<'a> {
    pub fn new(sample: &'a Sample) -> Self {
        let graph = UnitGraph::new(sample);
        let distances = (0..graph.node_count).map(|node| graph.distances(node)).collect();
        Self { sample, node_at: graph.node_at, distances, patience: usize::MAX }
    }

    /// The least common energy that delivers.
    #[allow(dead_code, reason = "the benchmark uses it")]
    pub fn optimum(&self, rules: Rules) -> Option<i64> {
        let alone = self.sample.homes.iter().map(|home| self.distances[*home][0]).min()? + self.node_at.len() as i64;
        let (mut fails, mut works) = (-1, alone);
        while fails + 1 < works {
            let trial = (fails + works) / 2;
            let delivered = self.explore(rules, &vec![trial; self.sample.homes.len()])?.delivered;
            *(if delivered { &mut works } else { &mut fails }) = trial;
        }
        Some(works)
    }

    /// A place of the data is a position or, with a free route, a node. An energy below 0 is an agent that is out.
    pub fn explore(&self, rules: Rules, energies: &[i64]) -> Option<Outcome> {
        let (free, length) = (rules.route == Route::Free, self.node_at.len() - 1);
        let (place_count, goal) = if free { (self.distances.len(), self.sample.hops) } else { (length + 1, length) };
        let node = |place: usize| if free { place } else { self.node_at[place] };
        let carry = |from: usize, to: usize| match free {
            true => self.distances[from][to],
            false if to > from || length == 0 => (to - from) as i64,
            false => FAR,
        };
        let may_stop = |place: usize| rules.handover == Handover::Anywhere || node(place) < self.sample.vertex_count;
        let mut remaining = carry(0, goal);
        let mut seen: HashMap<(usize, Vec<usize>), Vec<Vec<i64>>> = HashMap::new();
        let mut states = VecDeque::from([(0, self.sample.homes.clone(), energies.to_vec())]);
        let mut count = 0;
        while let Some((from, nodes, energies)) = states.pop_front() {
            for agent in 0..nodes.len() {
                let spare = energies[agent] - self.distances[nodes[agent]][node(from)];
                for to in (0..place_count).filter(|to| may_stop(*to) && carry(from, *to) <= spare) {
                    if to == goal {
                        return Some(Outcome { delivered: true, remaining: 0 });
                    }
                    remaining = remaining.min(carry(to, goal));
                    let (mut nodes, mut energies) = (nodes.clone(), energies.clone());
                    (nodes[agent], energies[agent]) =
                        if rules.pickups == Pickups::Many { (node(to), spare - carry(from, to)) } else { (0, -1) };
                    let known = seen.entry((to, nodes.clone())).or_default();
                    if !known.iter().any(|other| other.iter().zip(&energies).all(|(other, own)| other >= own)) {
                        known.push(energies.clone());
                        states.push_back((to, nodes, energies));
                        count += 1;
                    }
                }
            }
            if count > self.patience {
                return None;
            }
        }
        Some(Outcome { delivered: false, remaining })
    }
}
