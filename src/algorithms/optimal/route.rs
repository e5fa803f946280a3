//! The search under `route: free`. For each set of agents, it keeps the region that they can bring the data to.
//!
//! Only a region's border matters: whoever could carry the data out from inside passes the border, and could as
//! well take it there.

use super::{Answer, Plan, Question, measured};
use crate::distance::Search;
use crate::model::{AgentId, Course, Distance, Handover, Leg, Position, VertexId};
use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// The search gives up, as at a time limit, when its tables take about this many bytes.
const MOST_BYTES: usize = 600_000_000;

/// How far the data can get into an arc that leaves a region.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Tip {
    tail: VertexId,
    head: VertexId,
    /// What remains to the head.
    rest: Distance,
    weight: Distance,
}

#[derive(Clone)]
struct Region {
    vertices: FixedBitSet,
    /// One for each arc that leaves it, in order.
    tips: Vec<Tip>,
}

impl Region {
    fn unite(&mut self, other: Self) {
        self.vertices.union_with(&other.vertices);
        self.tips.extend(other.tips);
        self.tidy();
    }

    fn tidy(&mut self) {
        self.tips.retain(|tip| !self.vertices[tip.head.index()]);
        self.tips.sort();
        self.tips.dedup_by_key(|tip| (tip.tail, tip.head));
    }

    fn tip_on(&self, arc: &Tip) -> Option<Tip> {
        self.tips.iter().find(|tip| (tip.tail, tip.head) == (arc.tail, arc.head)).copied()
    }

    /// Whether the data can get to a tip's place, which is its tail if it has not left that.
    fn holds(&self, place: &Tip) -> bool {
        self.vertices[place.tail.index()]
            && (place.rest == place.weight || self.tip_on(place).is_some_and(|tip| tip.rest <= place.rest))
    }
}

type Team = Vec<AgentId>;

struct Spreader<'a> {
    question: Question<'a>,
    search: Search,
    one_way: FxHashSet<(VertexId, VertexId)>,
    /// For each agent, its distance to every vertex within its energy.
    walks: Vec<FxHashMap<VertexId, Distance>>,
}

pub async fn search(question: Question<'_>) -> Answer {
    let Question { problem, energies, short_of_t, control, .. } = question;
    let (network, path) = (&problem.network, &problem.course.vertices);
    let (source, target) = (path[0], path[path.len() - 1]);
    let one_way = problem.instance.edges.iter().filter(|edge| edge.one_way).map(|edge| (edge.from, edge.to)).collect();
    let mut spreader = Spreader { question, search: Search::new(network.vertex_count()), one_way, walks: Vec::new() };
    let mut bytes = 0;
    for (home, energy) in network.homes.iter().zip(energies) {
        spreader.walks.push(spreader.search.within(network.forward(), *home, *energy).collect());
        bytes += 32 * spreader.walks[spreader.walks.len() - 1].len();
        if bytes > MOST_BYTES || !control.proceed().await {
            return Answer::Stopped;
        }
    }
    // Of tips that are equally near t, the way on from the one found first never comes back to the region.
    let mut homeward = Search::new(network.vertex_count());
    let mut to_target = vec![(Distance::INFINITE, 0); network.vertex_count()];
    for (order, (vertex, distance)) in homeward.within(network.backward(), target, Distance::INFINITE).enumerate() {
        to_target[vertex.index()] = (distance, order);
    }
    let remaining = |tip: &Tip| (tip.rest + to_target[tip.head.index()].0, to_target[tip.head.index()].1);

    let mut start = Region { vertices: FixedBitSet::with_capacity(network.vertex_count()), tips: Vec::new() };
    spreader.enter(&mut start, source, Distance::ZERO);
    let pool: i128 = energies.iter().map(|energy| i128::from(energy.0)).sum();
    let mut layers = vec![BTreeMap::from([(Team::new(), start)])];
    while let Some(layer) = layers.last().filter(|layer| !layer.is_empty()) {
        let mut next: BTreeMap<Team, Region> = BTreeMap::new();
        for (team, region) in layer {
            if bytes > MOST_BYTES || !control.proceed().await {
                return Answer::Stopped;
            }
            for agent in (0..energies.len()).map(AgentId::new) {
                let Err(rank) = team.binary_search(&agent) else { continue };
                let Some(grown) = spreader.spread(region, agent) else { continue };
                let team = [&team[..rank], &[agent], &team[rank..]].concat();
                let nearest = grown.tips.iter().copied().min_by_key(remaining);
                let gap = nearest.map_or(Distance::INFINITE, |tip| remaining(&tip).0) - short_of_t;
                let arrival = Tip { tail: target, head: target, rest: Distance::ZERO, weight: Distance::ZERO };
                let close = nearest.filter(|_| short_of_t > Distance::ZERO && gap <= Distance::ZERO);
                if let Some(end) = grown.holds(&arrival).then_some(arrival).or(close) {
                    let onward = homeward.trail(end.head).map(|(vertex, _)| vertex).filter(|_| end.tail != target);
                    return Answer::Delivered(spreader.retrace(&layers, team, end, onward.collect()));
                }
                let unspent = pool - team.iter().map(|agent| i128::from(energies[agent.index()].0)).sum::<i128>();
                if i128::from(gap.0) > unspent {
                    continue;
                }
                if let Some(known) = next.get_mut(&team) {
                    known.unite(grown);
                } else {
                    bytes += 200 + grown.vertices.len() / 8 + 4 * size_of::<Tip>() * grown.tips.len();
                    next.insert(team, grown);
                }
            }
        }
        layers.push(next);
    }
    Answer::Impossible
}

impl Spreader<'_> {
    /// The region after `agent` has had its turn, unless it cannot add to it. The search keeps its ways.
    fn spread(&mut self, region: &Region, agent: AgentId) -> Option<Region> {
        let energy = self.question.energies[agent.index()];
        let pickups: Vec<(usize, Distance)> = (region.tips.iter().enumerate())
            .map(|(index, tip)| (index, self.approach(agent, tip)))
            .filter(|&(index, approach)| {
                let rest = region.tips[index].rest;
                approach + rest <= energy || self.stops_inside() && approach < energy
            })
            .collect();
        if pickups.is_empty() {
            return None;
        }
        let mut grown = region.clone();
        self.search.restart(
            pickups.iter().map(|&(index, approach)| (region.tips[index].head, approach + region.tips[index].rest)),
        );
        for (index, approach) in pickups {
            grown.tips[index].rest = grown.tips[index].rest - (energy - approach);
        }
        while let Some((vertex, spent)) = self.search.settle().filter(|(_, spent)| *spent <= energy) {
            if !region.vertices[vertex.index()] {
                self.enter(&mut grown, vertex, energy - spent);
                self.search.expand(self.question.problem.network.forward(), vertex);
            }
        }
        grown.tidy();
        Some(grown)
    }

    fn enter(&self, region: &mut Region, tail: VertexId, spare: Distance) {
        let spare = if self.stops_inside() { spare } else { Distance::ZERO };
        let arcs = self.question.problem.network.forward().from(tail);
        region.vertices.insert(tail.index());
        region.tips.extend(arcs.map(|(head, weight)| Tip { tail, head, rest: weight - spare, weight }));
    }

    fn stops_inside(&self) -> bool {
        self.question.problem.instance.rules.handover == Handover::Anywhere
    }

    fn approach(&self, agent: AgentId, tip: &Tip) -> Distance {
        let walk = |vertex| self.walks[agent.index()].get(&vertex).copied().unwrap_or(Distance::INFINITE);
        let behind = walk(tip.tail) + (tip.weight - tip.rest);
        if self.one_way.contains(&(tip.tail, tip.head)) { behind } else { behind.min(walk(tip.head) + tip.rest) }
    }

    /// Works back from `place` to s, one agent of `team` at a time. `onward` is the rest of the way to t.
    fn retrace(
        &mut self,
        layers: &[BTreeMap<Team, Region>],
        mut team: Team,
        mut place: Tip,
        onward: Vec<VertexId>,
    ) -> Plan {
        let problem = self.question.problem;
        let (mut vertices, mut pickups) = (onward.into_iter().rev().collect::<Vec<_>>(), Vec::new());
        while let Some(layer) = team.len().checked_sub(1).map(|size| &layers[size]) {
            let without = |rank: usize| layer.get(&[&team[..rank], &team[rank + 1..]].concat());
            let (rank, before) = (0..team.len())
                .filter_map(|rank| Some((rank, without(rank)?)))
                .find(|(rank, before)| {
                    before.holds(&place) || self.spread(before, team[*rank]).is_some_and(|grown| grown.holds(&place))
                })
                .expect("a region is the union of what each last agent adds");
            let agent = team.remove(rank);
            if before.holds(&place) {
                continue;
            }
            place = before.tip_on(&place).unwrap_or_else(|| {
                vertices.extend(self.search.trail(place.tail).map(|(vertex, _)| vertex));
                let entering = before.tips.iter().filter(|tip| Some(&tip.head) == vertices.last());
                *entering.min_by_key(|tip| self.approach(agent, tip) + tip.rest).expect("a way begins at a tip")
            });
            pickups.push((agent, place));
        }
        vertices.push(problem.course.vertices[0]);
        vertices.reverse();
        let route = Course::along(&problem.instance, vertices).expect("each leg goes through new vertices only");
        let position = |tip: &Tip| {
            let tail = route.vertices.iter().position(|vertex| *vertex == tip.tail);
            tail.map_or(Position::START, |tail| route.positions[tail] + (tip.weight - tip.rest))
        };
        let mut to = route.end();
        let leg = |(agent, tip): &(AgentId, Tip)| {
            Leg::first(*agent, Distance::ZERO, position(tip), std::mem::replace(&mut to, position(tip)))
        };
        let mut legs: Vec<Leg> = pickups.iter().map(leg).collect();
        legs.reverse();
        Plan { schedule: measured(problem, &route, legs), route: Some(route) }
    }
}
