//! A seeded search for the instance on which an algorithm does worst.

use super::anneal::Walk;
use super::design::{Design, Find};
use super::shrink::shrink;
use super::within;
use crate::control::{Control, Task};
use crate::solver::find_algorithm;
use crate::{Error, Instance, Result};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

const USUAL_SECONDS: f64 = 20.0;
/// A round starts afresh with small weights, which are quick to solve, and doubles them for each later stage. A stage
/// is its steps, and its first and last temperature.
const STAGES: [(u32, f64, f64); 3] = [(2500, 0.03, 0.008), (1000, 0.008, 0.003), (700, 0.003, 0.001)];
/// A round ends early if it is below this share of the best score, after a stage.
const PROMISING: f64 = 0.93;

/// What to hunt for, and for how long.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct HuntOptions {
    /// The name of the algorithm to make look bad.
    pub algorithm: String,
    /// From 1 to 12. By default, 6.
    #[serde(default)]
    pub max_agents: Option<u32>,
    /// Whether edges may be one-way.
    #[serde(default)]
    pub one_way: bool,
    /// By default, 1.
    #[serde(default)]
    pub seed: Option<u64>,
    /// Seconds of searching. By default 20, unless there is a number of iterations.
    #[serde(default)]
    pub seconds: Option<f64>,
    /// How many instances to try. With this alone, the result is the same on every run and every platform.
    #[serde(default)]
    pub iterations: Option<u64>,
}

impl HuntOptions {
    /// The defaults for an algorithm.
    pub fn new(algorithm: &str) -> Self {
        Self { algorithm: algorithm.into(), ..Self::default() }
    }
}

/// An instance that was worse than all before it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HuntRecord {
    /// How many instances had been tried.
    pub iteration: u64,
    /// The algorithm's range.
    pub range: f64,
    /// The proven optimum.
    pub optimum: f64,
    /// The range over the optimum.
    pub ratio: f64,
}

/// How a hunt stands.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HuntStatus {
    /// How many instances have been tried. As [`HuntOptions::iterations`], it repeats the hunt so far.
    pub iterations: u64,
    /// The share of the time or the iterations that is spent, from 0 to 1.
    pub fraction: f64,
    /// Each record so far, the latest last.
    pub records: Vec<HuntRecord>,
    /// The values of the shrunk instance, once the hunt is done.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shrunk: Option<HuntRecord>,
}

/// A hunt, to be driven in slices of time. It searches, and then shrinks what it found.
///
/// ```
/// let mut options = baton::HuntOptions::new("greedy");
/// options.iterations = Some(500);
/// let mut hunt = baton::Hunt::new(&options)?;
/// while !hunt.advance(50.0) {}
/// assert!(hunt.status().shrunk.is_some_and(|found| found.ratio > 1.5));
/// # Ok::<(), baton::Error>(())
/// ```
pub struct Hunt {
    plan: Plan,
    log: Rc<RefCell<Log>>,
    search: Task<()>,
    shrinking: Option<Task<()>>,
}

#[derive(Clone, Copy)]
struct Plan {
    algorithm: &'static str,
    agents: u32,
    one_way: bool,
    seconds: f64,
    iterations: u64,
}

struct Log {
    status: HuntStatus,
    worst: Find,
}

impl Log {
    fn keep(&mut self, find: Find) -> HuntRecord {
        let (Find { range, optimum, .. }, ratio) = (&find, find.ratio());
        let record = HuntRecord { iteration: self.status.iterations, range: *range, optimum: *optimum, ratio };
        self.worst = find;
        record
    }

    fn add(&mut self, find: Find) {
        let record = self.keep(find);
        self.status.records.push(record);
    }
}

impl Hunt {
    /// Checks the options, and solves a first instance.
    pub fn new(options: &HuntOptions) -> Result<Self> {
        let usual_seconds = if options.iterations.is_some() { f64::INFINITY } else { USUAL_SECONDS };
        let plan = Plan {
            algorithm: find_algorithm(&options.algorithm)?.name,
            agents: within(options.max_agents.unwrap_or(6), 1..=12, "max_agents")?,
            one_way: options.one_way,
            seconds: options.seconds.map_or(Ok(usual_seconds), |seconds| within(seconds, 0.0..=1e6, "seconds"))?,
            iterations: options.iterations.unwrap_or(u64::MAX),
        };
        let mut random = ChaCha8Rng::seed_from_u64(options.seed.unwrap_or(1));
        let first = Design::random(&mut random, plan.agents, 10, plan.one_way).judge(plan.algorithm);
        let first = first.ok_or_else(|| Error::new(format!("{} gives no schedule to judge", plan.algorithm)))?;
        let log = Rc::new(RefCell::new(Log { status: HuntStatus::default(), worst: first.clone() }));
        log.borrow_mut().add(first);
        let shared = log.clone();
        let search =
            Task::new(Some(plan.seconds), |control| async move { search(plan, random, &shared, &control).await });
        Ok(Self { plan, log, search, shrinking: None })
    }

    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        if !self.search.advance(milliseconds) {
            return false;
        }
        let (Plan { algorithm, one_way, .. }, log) = (self.plan, self.log.clone());
        let work = |control: Rc<Control>| async move {
            let worst = log.borrow().worst.clone();
            let smaller = shrink(worst, algorithm, one_way, &control).await;
            let mut log = log.borrow_mut();
            if smaller.ratio() > log.worst.ratio() {
                log.add(smaller.clone());
            }
            log.status.shrunk = Some(log.keep(smaller));
        };
        self.shrinking.get_or_insert_with(|| Task::new(None, work)).advance(milliseconds)
    }

    /// Ends the search, as at its time limit. The shrinking still has to be advanced.
    pub fn stop(&mut self) {
        self.search.stop();
    }

    /// How it stands.
    pub fn status(&self) -> HuntStatus {
        let status = self.log.borrow().status.clone();
        let time_spent = 1.0 - self.search.seconds_left() / self.plan.seconds;
        let spent = (status.iterations as f64 / self.plan.iterations as f64).max(time_spent).max(0.0);
        HuntStatus { fraction: if self.shrinking.is_some() { 1.0 } else { spent.min(1.0) }, ..status }
    }

    /// The worst instance so far, laid out. Once the hunt is done, it is the shrunk one.
    pub fn instance(&self) -> Instance {
        self.log.borrow().worst.design.build()
    }
}

/// The course of the search does not depend on its budget, so a longer hunt continues a shorter one.
async fn search(plan: Plan, mut random: ChaCha8Rng, log: &RefCell<Log>, control: &Control) {
    let mut best_score = 0.0;
    loop {
        let agents = plan.agents.saturating_sub(random.random_range(0..6u32).saturating_sub(3)).max(1);
        // Coarse weights leave Matching few strides to choose from, and fine ones let a trap be tuned.
        let energy = if random.random() { random.random_range(3..=4) } else { random.random_range(5..=30) };
        let mut design = Design::random(&mut random, agents, energy, plan.one_way);
        for (steps, hot, cold) in STAGES {
            let mut walk = Walk::new(design, plan.algorithm, plan.one_way);
            let mut peak = (walk.score, walk.design.clone());
            for step in 0..steps {
                if log.borrow().status.iterations >= plan.iterations || !control.proceed().await {
                    return;
                }
                let mut log = log.borrow_mut();
                log.status.iterations += 1;
                let temperature = hot * libm::pow(cold / hot, f64::from(step) / f64::from(steps));
                if walk.step(&mut random, temperature) && walk.score > peak.0 {
                    peak = (walk.score, walk.design.clone());
                }
                if walk.score > best_score {
                    best_score = walk.score;
                    let record = log.worst.ratio();
                    if let Some(find) = walk.design.judge(plan.algorithm).filter(|find| find.ratio() > record) {
                        log.add(find);
                    }
                }
            }
            if peak.0 < PROMISING * best_score {
                break;
            }
            design = peak.1.scaled(2 * peak.1.energy);
        }
    }
}
