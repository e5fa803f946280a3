//! An instance written as a schedule with a graph around it.
//!
//! Each agent has a stretch of the path to carry, and a link to its start that uses up the rest of a common energy.
//! The optimum is then at most that energy, whatever changes, so the search can rank designs without solving them.

use crate::families::Sketch;
use crate::model::VertexId;
use crate::{Instance, RunOptions, Solution, Solver};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

const MOST_LURES: usize = 2;

#[derive(Clone, PartialEq)]
pub struct Design {
    pub energy: i64,
    /// In the order of their stretches.
    pub members: Vec<Member>,
}

#[derive(Clone, PartialEq)]
pub struct Member {
    pub carry: i64,
    /// Agents are listed by rank, which settles the algorithms' ties.
    pub rank: u32,
    /// Further links, which tempt an algorithm to use the agent in the wrong place.
    pub lures: Vec<Link>,
    pub one_way: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    pub position: i64,
    pub weight: i64,
}

/// A design that has been solved in full.
#[derive(Clone)]
pub struct Find {
    pub design: Design,
    pub range: f64,
    pub optimum: f64,
}

impl Find {
    pub fn ratio(&self) -> f64 {
        self.range / self.optimum
    }
}

/// Random numbers are never drawn as `usize`, whose width would make wasm differ from a native build.
fn pick(random: &mut ChaCha8Rng, count: usize) -> usize {
    random.random_range(0..count as u32) as usize
}

pub fn solve(solver: &Solver, algorithm: &str, beta: Option<f64>) -> Option<Solution> {
    Some(solver.run(&RunOptions { beta, ..RunOptions::new(algorithm) }).ok()?.solution().clone())
}

impl Design {
    /// Bad instances mix agents that stand on the path with agents that can barely reach it.
    pub fn random(random: &mut ChaCha8Rng, agents: u32, energy: i64, one_way: bool) -> Self {
        let member = |rank| {
            let carry = [energy, random.random_range(1..=energy), 1][pick(random, 3)];
            Member { carry, rank, lures: Vec::new(), one_way }
        };
        Self { energy, members: (0..agents).map(member).collect() }
    }

    fn length(&self) -> i64 {
        self.members.iter().map(|member| member.carry).sum::<i64>().max(1)
    }

    /// Makes one random change, more often small than large.
    pub fn mutate(&mut self, random: &mut ChaCha8Rng, one_way: bool) {
        let (energy, length) = (self.energy, self.length());
        let [one, other] = [(); 2].map(|()| pick(random, self.members.len()));
        let size = (0..3).fold(energy, |most, _| random.random_range(1..=most));
        let step = if random.random() { size } else { -size };
        let nudge = |value: &mut i64, step: i64, most: i64| *value = (*value + step).clamp(0, most);
        let members = &mut self.members;
        let lures = members[one].lures.len();
        match pick(random, 16) {
            0 => members.swap(one, other),
            1 => members[one].rank = random.random_range(0..100),
            2 if lures < MOST_LURES => {
                let (position, weight) = (random.random_range(0..=length), random.random_range(0..=energy));
                members[one].lures.push(Link { position, weight });
            }
            3 | 4 if lures > 0 => _ = members[one].lures.remove(pick(random, lures)),
            5 | 6 if lures > 0 => nudge(&mut members[one].lures[pick(random, lures)].position, step, length),
            7 | 8 if lures > 0 => nudge(&mut members[one].lures[pick(random, lures)].weight, step, 2 * energy),
            9 if one_way => members[one].one_way ^= true,
            10..=12 => {
                nudge(&mut members[one].carry, step, energy);
                nudge(&mut members[other].carry, -step, energy);
            }
            _ => nudge(&mut members[one].carry, step, energy),
        }
    }

    /// The same shape at another energy, as nearly as whole weights allow.
    pub fn scaled(&self, energy: i64) -> Self {
        let scale = |value: &mut i64| *value = (*value * energy + self.energy / 2) / self.energy;
        let mut members = self.members.clone();
        for member in &mut members {
            scale(&mut member.carry);
            member.lures.iter_mut().flat_map(|lure| [&mut lure.position, &mut lure.weight]).for_each(scale);
        }
        Self { energy, members }
    }

    /// Each member with its links, the lightest to each position, as the agents are listed.
    fn links(&self) -> Vec<(&Member, Vec<Link>)> {
        let (length, mut position) = (self.length(), 0);
        let mut all = Vec::from_iter(self.members.iter().map(|member| {
            let mut links = vec![Link { position, weight: self.energy - member.carry }];
            links.extend(member.lures.iter().map(|&lure| Link { position: lure.position.min(length), ..lure }));
            links.sort_unstable();
            links.dedup_by_key(|link| link.position);
            position += member.carry;
            (member, links)
        }));
        all.sort_by_key(|(member, _)| member.rank);
        all
    }

    /// The path runs from left to right, and the homes lie above and below it by turns.
    pub fn build(&self) -> Instance {
        const ROOM: f64 = 64.0;
        let agents = self.links();
        let mut stops = vec![0, self.length()];
        stops.extend(agents.iter().flat_map(|(_, links)| links).map(|link| link.position));
        stops.sort_unstable();
        stops.dedup();
        let across = |stop: usize| ROOM * (stop as f64 + 4.0 * stops[stop] as f64 / self.length() as f64);
        let stop_of = |link: &Link| stops.partition_point(|&stop| stop < link.position);

        let mut sketch = Sketch::new();
        for stop in 0..stops.len() {
            let vertex = sketch.vertex(&format!("p{stop}"), [across(stop), 0.0]);
            sketch.0.path.push(vertex);
            if stop > 0 {
                sketch.edge(VertexId::new(stop - 1), vertex, stops[stop] - stops[stop - 1], false);
            }
        }
        let mut homes = Vec::new();
        for (member, links) in &agents {
            if let [link @ Link { weight: 0, .. }] = &links[..] {
                sketch.agent(VertexId::new(stop_of(link)));
                continue;
            }
            let home = sketch.home([0.0; 2]);
            for link in links {
                sketch.edge(home, VertexId::new(stop_of(link)), link.weight, member.one_way);
            }
            let middle = links.iter().map(|link| across(stop_of(link))).sum::<f64>() / links.len() as f64;
            homes.push((middle, ROOM * (1.2 + 0.8 * links.len() as f64), home));
        }
        homes.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut taken = [f64::NEG_INFINITY; 2];
        for (turn, (middle, height, home)) in homes.into_iter().enumerate() {
            let x = middle.max(taken[turn % 2] + ROOM);
            taken[turn % 2] = x;
            sketch.0.vertices[home.index()].point = Some([x.round(), [-height, height][turn % 2].round()]);
        }
        sketch.0
    }

    pub fn solver(&self) -> Option<Solver> {
        Solver::new(self.build()).ok()
    }

    pub fn judge(&self, algorithm: &str) -> Option<Find> {
        let solver = self.solver()?;
        let (range, optimum) = (solve(&solver, algorithm, None)?.range, solve(&solver, "optimal", None)?.range);
        Some(Find { design: self.clone(), range, optimum })
    }
}
