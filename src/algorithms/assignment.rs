//! Giving every point an agent of its own, within a limit on the approach.
//!
//! The bipartite graph is never listed edge by edge: the points that one agent can reach form a few runs, and a
//! search skips the points that it has seen. One search is then about linear in agents and points.

use super::Points;
use crate::distance::{Approaches, Contender};
use crate::model::{AgentId, Distance, Position};
use std::ops::Range;

/// A matching between points and agents, and the edges that it may use.
#[derive(Clone)]
pub struct Assignment<'a> {
    approaches: &'a Approaches,
    points: &'a Points,
    /// The agents that may have an edge, nearest to the path first. They are known by their rank here.
    agents: &'a [(Distance, AgentId)],
    /// The runs of points that each agent may take are `runs[starts[rank]..starts[rank + 1]]`.
    runs: Vec<Range<usize>>,
    starts: Vec<usize>,
    holder: Vec<Option<usize>>,
    held: Vec<Option<usize>>,
    /// The points before this one have their final agents.
    settled: usize,
    /// For each point, what is taken off the limit there. Empty if nothing is.
    reserves: Vec<Distance>,
}

/// Points that have too few agents between them, which proves that not all points can be matched.
#[derive(Debug)]
pub struct Shortage {
    pub points: Vec<Position>,
    pub agents: Vec<AgentId>,
}

impl<'a> Assignment<'a> {
    /// An empty matching with no edges. `points` must be few enough to list.
    pub fn new(approaches: &'a Approaches, points: &'a Points) -> Self {
        let holder = vec![None; points.count() as usize];
        Self {
            approaches,
            points,
            agents: &[],
            runs: vec![],
            starts: vec![0],
            holder,
            held: vec![],
            settled: 0,
            reserves: vec![],
        }
    }

    /// Each point's agent must be nearer than the limit by so much.
    pub fn needing(self, reserves: impl Iterator<Item = Distance>) -> Self {
        let reserves: Vec<Distance> = reserves.collect();
        if reserves.iter().all(|reserve| *reserve == Distance::ZERO) { self } else { Self { reserves, ..self } }
    }

    /// Allows just the approaches of at most `limit`, and matches as many points as it can, starting from the pairs
    /// that are still allowed. Says whether every point has an agent.
    pub fn match_within(&mut self, limit: Distance) -> bool {
        self.agents = self.approaches.agents_within(limit);
        self.runs.clear();
        self.starts.truncate(1);
        for (_, agent) in self.agents {
            self.approaches.spans(*agent, limit, |first, last| {
                let run = self.points.before(first) as usize..self.points.before(last + Distance::ONE) as usize;
                if self.reserves.is_empty() {
                    self.runs.extend((!run.is_empty()).then_some(run));
                } else {
                    let approach = |point: usize| self.approaches.of(*agent, self.points.get(point as u64));
                    let allowed = run.filter(|point| approach(*point) + self.reserves[*point] <= limit);
                    self.runs.extend(allowed.map(|point| point..point + 1));
                }
            });
            self.starts.push(self.runs.len());
        }
        self.held = vec![None; self.agents.len()];
        for point in 0..self.holder.len() {
            if let Some(rank) = self.holder[point].take().filter(|rank| self.allows(*rank, point)) {
                self.pair(rank, point);
            }
        }
        if self.holder.contains(&None) {
            self.fill_greedily();
        }
        while self.holder.contains(&None) {
            if !self.augment() {
                return false;
            }
        }
        true
    }

    /// Each point's agent, if it has one.
    pub fn pairs(&self) -> impl Iterator<Item = Option<Contender>> + '_ {
        self.holder.iter().enumerate().map(|(point, rank)| rank.map(|rank| self.contender(rank, point)))
    }

    pub fn longest_approach(&self) -> Distance {
        self.pairs().flatten().map(|pair| pair.approach).max().unwrap_or_default()
    }

    /// The tie rule. Gives the next point, for good, the nearest agent that leaves every later point matched.
    /// Every point must have an agent.
    pub fn settle_next(&mut self) -> Option<Contender> {
        let point = self.settled;
        let own = self.holder.get_mut(point)?.take()?;
        self.held[own] = None;
        self.settled += 1;
        let mut choice = self.nearest_to(point, |rank| self.held[rank].is_none_or(|other| other > point))?;
        if self.held[choice].is_some() {
            let wanted = self.held[choice];
            let takers = self.search(|reached| Some(reached) == wanted);
            choice = self.nearest_to(point, |rank| self.held[rank].is_none_or(|other| takers[other].is_some()))?;
            if let Some(vacated) = self.held[choice] {
                self.shift(vacated, &takers);
            }
        }
        self.pair(choice, point);
        Some(self.contender(choice, point))
    }

    /// After a failed match: the first unmatched point, and all the points that compete with it for agents.
    pub fn shortage(&self) -> Option<Shortage> {
        let mut points = vec![self.holder.iter().position(Option::is_none)?];
        let mut outside: Vec<usize> = (0..self.agents.len()).collect();
        let mut agents = Vec::new();
        let mut next = 0;
        while let Some(&point) = points.get(next) {
            for rank in outside.extract_if(.., |rank| self.allows(*rank, point)) {
                agents.push(self.agents[rank].1);
                points.extend(self.held[rank]);
            }
            next += 1;
        }
        points.sort_unstable();
        agents.sort_unstable();
        Some(Shortage { points: points.into_iter().map(|point| self.points.get(point as u64)).collect(), agents })
    }

    fn runs_of(&self, rank: usize) -> &[Range<usize>] {
        &self.runs[self.starts[rank]..self.starts[rank + 1]]
    }

    fn allows(&self, rank: usize, point: usize) -> bool {
        rank < self.agents.len() && self.runs_of(rank).iter().any(|run| run.contains(&point))
    }

    fn contender(&self, rank: usize, point: usize) -> Contender {
        let agent = self.agents[rank].1;
        Contender { agent, approach: self.approaches.of(agent, self.points.get(point as u64)) }
    }

    fn pair(&mut self, rank: usize, point: usize) {
        (self.holder[point], self.held[rank]) = (Some(rank), Some(point));
    }

    fn nearest_to(&self, point: usize, available: impl Fn(usize) -> bool) -> Option<usize> {
        let mut best: Option<(Contender, usize)> = None;
        for (rank, (distance_from_path, _)) in self.agents.iter().enumerate() {
            if best.is_some_and(|(best, _)| best.approach < *distance_from_path) {
                break;
            }
            if available(rank) && self.allows(rank, point) {
                let found = (self.contender(rank, point), rank);
                best = Some(best.map_or(found, |best| best.min(found)));
            }
        }
        best.map(|(_, rank)| rank)
    }

    /// Earliest deadline first, which leaves nothing to augment when each agent has one run.
    fn fill_greedily(&mut self) {
        let mut idle: Vec<(usize, usize)> = (0..self.agents.len())
            .filter(|rank| self.held[*rank].is_none())
            .filter_map(|rank| Some((self.runs_of(rank).last()?.end, rank)))
            .collect();
        idle.sort_unstable();
        let mut open = Remaining::new(self.holder.len(), |point| self.holder[point].is_none());
        for (_, rank) in idle {
            if let Some(point) = self.runs_of(rank).iter().find_map(|run| open.take_from(run)) {
                self.pair(rank, point);
            }
        }
    }

    /// Matches more points, if any can be, and says whether it did.
    fn augment(&mut self) -> bool {
        let takers = self.search(|_| false);
        let mut grew = false;
        for point in 0..self.holder.len() {
            if self.holder[point].is_none() && takers[point].is_some() {
                self.shift(point, &takers);
                grew = true;
            }
        }
        grew
    }

    /// For each unsettled point, an agent that could take it: one that is idle, or whose own point has such a taker.
    fn search(&self, is_goal: impl Fn(usize) -> bool) -> Vec<Option<usize>> {
        let mut takers = vec![None; self.holder.len()];
        let mut unseen = Remaining::new(self.holder.len(), |point| point >= self.settled);
        let mut queue = std::collections::VecDeque::new();
        for idle in (0..self.agents.len()).filter(|rank| self.held[*rank].is_none()) {
            queue.clear();
            queue.push_back(idle);
            // One idle agent can fill only one vacancy, so its search ends there and leaves the rest to the others.
            'vacancy: while let Some(rank) = queue.pop_front() {
                for run in self.runs_of(rank) {
                    while let Some(point) = unseen.take_from(run) {
                        takers[point] = Some(rank);
                        match self.holder[point] {
                            _ if is_goal(point) => return takers,
                            Some(displaced) => queue.push_back(displaced),
                            None => break 'vacancy,
                        }
                    }
                }
            }
        }
        takers
    }

    /// Gives `point` to its taker, that agent's own point to its taker, and so on back to an idle agent.
    fn shift(&mut self, point: usize, takers: &[Option<usize>]) {
        let mut next = Some(point);
        while let Some((point, rank)) = next.and_then(|point| Some((point, takers[point]?))) {
            next = self.held[rank];
            self.pair(rank, point);
        }
    }
}

/// A shrinking set of indices that finds its first member in a range in nearly constant time.
struct Remaining(Vec<usize>);

impl Remaining {
    fn new(count: usize, is_member: impl Fn(usize) -> bool) -> Self {
        Self((0..=count).map(|index| index + usize::from(index < count && !is_member(index))).collect())
    }

    fn take_from(&mut self, range: &Range<usize>) -> Option<usize> {
        let mut index = range.start;
        while self.0[index] != index {
            self.0[index] = self.0[self.0[index]];
            index = self.0[index];
        }
        (index < range.end).then(|| {
            self.0[index] = index + 1;
            index
        })
    }
}
