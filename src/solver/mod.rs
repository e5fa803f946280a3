//! The front door to the algorithms: it checks options, and turns outcomes into results in the user's units.

mod attempt;
mod decision;
mod proof;
mod run;
mod solution;

pub use attempt::ProposedLeg;
pub use decision::Decision;
pub use proof::{Piece, Proof};
pub use run::{Job, Run};
pub use solution::{Certificate, FixedPath, Leg, Solution, Standing, standings};

use crate::algorithms::{Algorithm, Outcome, Request, algorithms, tighten};
use crate::control::{Control, Task};
use crate::distance::Survey;
use crate::model::{Batteries, Distance, Instance, Position};
use crate::problem::Problem;
use crate::trace::{Replay, Trace};
use crate::{Error, Result};
use serde::Deserialize;
use std::sync::Arc;

const MOST_LISTED_POINTS: u64 = 10_000;

/// Which algorithm to run, and how.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RunOptions {
    /// The name of one of [`algorithms`].
    pub algorithm: String,
    /// The stride, for algorithms that take one. The others ignore it.
    #[serde(default)]
    pub beta: Option<f64>,
    /// Whether to move the handovers to their best positions afterwards.
    #[serde(default)]
    pub tighten: bool,
    /// Seconds of work after which the best result so far is given. By default there is no limit.
    #[serde(default)]
    pub time_limit: Option<f64>,
    /// Gives each agent its own budget as a battery. The steps end where one is empty, though the solution is whole.
    /// `optimal` plans for the batteries, and its run has a [`Decision`].
    #[serde(default)]
    pub budgets: bool,
    /// Gives every agent this battery, in place of its budget.
    #[serde(default)]
    pub range: Option<f64>,
}

impl RunOptions {
    /// The defaults for an algorithm.
    pub fn new(algorithm: &str) -> Self {
        Self {
            algorithm: algorithm.to_owned(),
            beta: None,
            tighten: false,
            time_limit: None,
            budgets: false,
            range: None,
        }
    }
}

/// An instance that is known to have a schedule. Runs on one solver share their distances.
///
/// ```
/// use baton::{Instance, RunOptions, Solver};
///
/// let solver = Solver::new(Instance::example("unit-trap-6")?)?;
/// assert_eq!(solver.run(&RunOptions::new("greedy1"))?.solution().range, 32.0);
/// assert_eq!(solver.run(&RunOptions::new("matching"))?.solution().range, 7.0);
/// # Ok::<(), baton::Error>(())
/// ```
#[derive(Clone)]
pub struct Solver {
    pub(crate) problem: Arc<Problem>,
}

impl Solver {
    /// Fails, saying what is lacking, unless the path is whole and some agent can reach its start.
    pub fn new(instance: impl Into<Arc<Instance>>) -> Result<Self> {
        Ok(Self { problem: Arc::new(Problem::new(instance.into())?) })
    }

    /// The instance.
    pub fn instance(&self) -> &Instance {
        &self.problem.instance
    }

    /// The path's length.
    pub fn length(&self) -> f64 {
        self.instance().unit.amount(self.problem.course.length())
    }

    /// Each agent's shortest distance to a position on the path, or `None` where it cannot get there.
    pub fn approaches(&self, position: f64) -> Result<Vec<Option<f64>>> {
        let (Problem { network, course, .. }, unit) = (&*self.problem, self.instance().unit);
        let mut approaches = vec![None; self.problem.agent_count()];
        for contender in Survey::new(network).agents(network, course, self.position(position)?) {
            approaches[contender.agent.index()] = Some(unit.amount(contender.approach));
        }
        Ok(approaches)
    }

    /// Runs an algorithm to its end, or to the time limit.
    pub fn run(&self, options: &RunOptions) -> Result<Run> {
        self.start(options).finish()
    }

    /// Prepares a run that reports progress and can be stopped. Bad options fail when it finishes.
    pub fn start(&self, options: &RunOptions) -> Job {
        let (solver, options) = (self.clone(), options.clone());
        Job(Task::new(options.time_limit, |control| async move { solver.work(&options, &control).await }))
    }

    async fn work(&self, options: &RunOptions, control: &Control) -> Result<Run> {
        let (problem, unit) = (&*self.problem, self.instance().unit);
        let algorithm = find_algorithm(&options.algorithm)?;
        if options.time_limit.is_some_and(|seconds| seconds.is_nan() || seconds < 0.0) {
            return Err(Error::new("a time limit must be 0 seconds or more").in_field("time_limit"));
        }
        let beta = options.beta.filter(|_| algorithm.takes_beta).map(|beta| self.stride(beta)).transpose()?;
        let mut trace = Trace::new(unit);
        let batteries = (options.budgets || options.range.is_some())
            .then(|| Batteries::new(self.instance(), options.range))
            .transpose()?;
        let decides = batteries.is_some() && algorithm.name == "optimal";
        let mut outcome = if problem.course.length() == Distance::ZERO && !decides {
            let outcome = fetch_only(problem, algorithm);
            trace.deliver(None, &outcome.schedule);
            outcome
        } else {
            (algorithm.run)(Request { problem, beta, batteries: batteries.as_ref(), trace: &mut trace, control })
                .await?
        };
        if options.tighten && !outcome.exact {
            let before = outcome.schedule.range();
            (outcome.schedule, outcome.points) = (tighten(problem, &outcome.schedule), None);
            trace.tighten(before, &outcome.schedule);
        }
        let decision = batteries.and_then(|batteries| {
            let (course, handover) =
                (outcome.route.as_ref().unwrap_or(&problem.course), self.instance().rules.handover);
            let stranded =
                trace.drain(&batteries.energies(batteries.whole()), |at| course.handover_before(at, handover));
            Some(Decision::new(self.instance(), &batteries, outcome.ruling.as_ref()?, outcome.stopped, stranded))
        });
        let listed = outcome.points.iter().filter(|points| points.count() <= MOST_LISTED_POINTS);
        Ok(Run {
            solution: Solution::new(self.instance(), algorithm.name, &outcome),
            points: listed.flat_map(|points| points.iter()).map(|point| unit.offset(point)).collect(),
            decision,
            replay: Replay::new(self.problem.clone(), outcome.route, trace),
        })
    }

    pub(crate) fn position(&self, position: f64) -> Result<Position> {
        let exact = Position::START + self.instance().unit.exact(position, "position")?;
        if exact > self.problem.course.end() {
            let message = format!("{position} is beyond the path's end, {}", self.length());
            return Err(Error::new(message).in_field("position"));
        }
        Ok(exact)
    }

    fn stride(&self, beta: f64) -> Result<Distance> {
        let unit = self.instance().unit;
        let longest = self.problem.course.length().max(Distance::ONE);
        Some(unit.exact(beta, "beta")?).filter(|stride| (Distance::ONE..=longest).contains(stride)).ok_or_else(|| {
            Error::new(format!("β = {beta} does not fit the path"))
                .with_hint(format!("use a β from {} to {}", unit.amount(Distance::ONE), unit.amount(longest)))
                .in_field("beta")
        })
    }
}

pub(crate) fn find_algorithm(name: &str) -> Result<&'static Algorithm> {
    algorithms().iter().find(|algorithm| algorithm.name == name).ok_or_else(|| {
        let names: Vec<_> = algorithms().iter().map(|algorithm| algorithm.name).collect();
        Error::new(format!("there is no algorithm “{name}”"))
            .with_hint(format!("choose from {}", names.join(", ")))
            .in_field("algorithm")
    })
}

/// What every algorithm gives on a path of length 0: the nearest agent walks to s.
fn fetch_only(problem: &Problem, algorithm: &Algorithm) -> Outcome {
    let schedule = problem.solo();
    let range = Some(schedule.range());
    Outcome {
        schedule,
        beta: Some(Distance::ONE),
        bottleneck: range.filter(|_| algorithm.name == "matching"),
        lower_bound: range,
        exact: algorithm.name == "optimal",
        ..Outcome::default()
    }
}
