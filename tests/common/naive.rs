//! The definitions, taken literally, on the graph of unit edges. Nothing here is clever, or shared with the solver.

use super::generate::Sample;

/// Stands for an infinite distance.
pub const FAR: i64 = 1 << 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Leg {
    pub agent: usize,
    pub from: i64,
    pub to: i64,
    pub approach: i64,
}

impl Leg {
    fn cost(&self) -> i64 {
        self.approach + self.to - self.from
    }
}

pub fn range(legs: &[Leg]) -> i64 {
    legs.iter().map(Leg::cost).max().unwrap()
}

/// The sample's vertices, followed by the nodes that cut its edges into lengths of 1.
pub struct UnitGraph {
    pub node_count: usize,
    arcs: Vec<(usize, usize, i64)>,
    /// The node at each position of the path.
    pub node_at: Vec<usize>,
}

impl UnitGraph {
    pub fn new(sample: &Sample) -> Self {
        let (mut node_count, mut arcs, mut node_at) = (sample.vertex_count, Vec::new(), vec![0]);
        for (index, edge) in sample.edges.iter().enumerate() {
            let inner = node_count..node_count + (edge.weight - 1).max(0) as usize;
            node_count = inner.end;
            let chain: Vec<usize> = [edge.from].into_iter().chain(inner).chain([edge.to]).collect();
            for pair in chain.windows(2) {
                arcs.push((pair[0], pair[1], edge.weight.min(1)));
                arcs.extend((!edge.one_way).then_some((pair[1], pair[0], edge.weight.min(1))));
            }
            // The data starts at s itself. Later on, it crosses an edge of weight 0 for free.
            if index < sample.hops && edge.weight > 0 {
                node_at.extend(&chain[1..]);
            } else if index < sample.hops && node_at.len() > 1 {
                *node_at.last_mut().unwrap() = edge.to;
            }
        }
        Self { node_count, arcs, node_at }
    }

    pub fn distances(&self, start: usize) -> Vec<i64> {
        let mut distances = vec![FAR; self.node_count];
        distances[start] = 0;
        let mut before = Vec::new();
        while before != distances {
            before.clone_from(&distances);
            for &(tail, head, weight) in &self.arcs {
                distances[head] = distances[head].min(distances[tail] + weight);
            }
        }
        distances
    }
}

pub struct Naive {
    pub length: i64,
    pub agent_count: usize,
    /// By agent, then by position.
    table: Vec<Vec<i64>>,
}

impl Naive {
    pub fn new(sample: &Sample) -> Self {
        let graph = UnitGraph::new(sample);
        let row = |home: &usize| {
            let distances = graph.distances(*home);
            graph.node_at.iter().map(|node| distances[*node]).collect()
        };
        let table = sample.homes.iter().map(row).collect();
        Self { length: graph.node_at.len() as i64 - 1, agent_count: sample.homes.len(), table }
    }

    pub fn approach(&self, agent: usize, position: i64) -> i64 {
        self.table[agent][position as usize]
    }

    pub fn has_schedule(&self) -> bool {
        self.table.iter().any(|row| row[0] < FAR)
    }

    /// ⌈W/k⌉, and at least 1.
    pub fn even_stride(&self) -> i64 {
        (self.length as usize).div_ceil(self.agent_count).max(1) as i64
    }

    pub fn strides(&self) -> std::ops::RangeInclusive<i64> {
        1..=self.length.max(1)
    }

    pub fn points(&self, beta: i64) -> Vec<i64> {
        [0].into_iter().chain((1..self.length).filter(|point| point % beta == self.length % beta)).collect()
    }

    /// The agents that can reach `point`: nearest first, and of equals the first listed.
    fn by_nearness(&self, point: i64) -> Vec<usize> {
        let mut agents: Vec<usize> = (0..self.agent_count).filter(|agent| self.approach(*agent, point) < FAR).collect();
        agents.sort_by_key(|agent| self.approach(*agent, point));
        agents
    }

    fn relay(&self, points: &[i64], challenger: impl Fn(usize, &[Leg]) -> Option<usize>) -> Vec<Leg> {
        let mut legs: Vec<Leg> = Vec::new();
        for (index, &point) in points.iter().enumerate() {
            let spent = legs.last().map_or(FAR, Leg::cost);
            if let Some(agent) = challenger(index, &legs).filter(|agent| self.approach(*agent, point) < spent) {
                legs.push(Leg { agent, from: point, to: point, approach: self.approach(agent, point) });
            }
            legs.last_mut().unwrap().to = *points.get(index + 1).unwrap_or(&self.length);
        }
        legs
    }

    pub fn greedy(&self, beta: i64) -> Vec<Leg> {
        let points = self.points(beta);
        self.relay(&points, |index, legs| {
            self.by_nearness(points[index]).into_iter().find(|agent| legs.iter().all(|leg| leg.agent != *agent))
        })
    }

    /// Whether each point can have its own agent within `limit`, apart from those `taken`, by augmenting paths.
    pub fn can_match(&self, points: &[i64], limit: i64, taken: &[usize]) -> bool {
        let mut held = vec![None; self.agent_count];
        points.iter().all(|&point| self.augment(point, limit, &mut held, &mut taken.to_vec()))
    }

    fn augment(&self, point: i64, limit: i64, held: &mut [Option<i64>], barred: &mut Vec<usize>) -> bool {
        for agent in 0..self.agent_count {
            if self.approach(agent, point) <= limit && !barred.contains(&agent) {
                barred.push(agent);
                if held[agent].is_none_or(|other| self.augment(other, limit, held, barred)) {
                    held[agent] = Some(point);
                    return true;
                }
            }
        }
        false
    }

    /// The tie rule: for each point in turn, the nearest agent that lets the rest be matched within `limit`.
    pub fn assign(&self, points: &[i64], limit: i64) -> Vec<usize> {
        points.iter().enumerate().fold(Vec::new(), |plan, (index, &point)| {
            let fresh = self.by_nearness(point).into_iter().filter(|agent| !plan.contains(agent));
            let mut plans = fresh.map(|agent| [&plan[..], &[agent]].concat());
            plans.find(|plan| self.can_match(&points[index + 1..], limit, plan)).unwrap()
        })
    }

    /// The bottleneck and the schedule, unless β is refused.
    pub fn matching(&self, beta: i64) -> Option<(i64, Vec<Leg>)> {
        let points = self.points(beta);
        if !self.can_match(&points, FAR - 1, &[]) {
            return None;
        }
        let bottleneck = (0..).find(|limit| self.can_match(&points, *limit, &[]))?;
        let plan = self.assign(&points, bottleneck);
        Some((bottleneck, self.relay(&points, |index, _| Some(plan[index]))))
    }

    /// For each position, the least range that gets the data there if `agent` may add one leg to `before`.
    fn extend(&self, before: &[i64], agent: usize) -> Vec<i64> {
        let by_leg = |from: i64, to: i64| before[from as usize].max(self.approach(agent, from) + to - from);
        (0..=self.length).map(|to| (0..to).map(|from| by_leg(from, to)).fold(before[to as usize], i64::min)).collect()
    }

    fn nobody(&self) -> Vec<i64> {
        (0..=self.length).map(|position| if position == 0 { 0 } else { FAR }).collect()
    }

    /// The least range over all handover positions, for some or all of these agents in this order.
    pub fn best_in_order(&self, order: &[usize]) -> i64 {
        if self.length == 0 {
            return order.iter().map(|agent| self.approach(*agent, 0)).min().unwrap();
        }
        order.iter().fold(self.nobody(), |before, agent| self.extend(&before, *agent))[self.length as usize]
    }

    /// The least range over all orders of agents and all handover positions.
    pub fn optimum(&self) -> i64 {
        if self.length == 0 {
            return self.best_in_order(&self.by_nearness(0));
        }
        let mut by_subset = vec![self.nobody()];
        for subset in 1..1usize << self.agent_count {
            let members = (0..self.agent_count).filter(|last| subset >> last & 1 == 1);
            let rows = members.map(|last| self.extend(&by_subset[subset ^ 1 << last], last));
            let best = rows.reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect());
            by_subset.push(best.unwrap());
        }
        by_subset[by_subset.len() - 1][self.length as usize]
    }
}
