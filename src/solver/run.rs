//! One algorithm's work on one instance: under way as a job, and finished as a run.

use super::{Decision, Solution};
use crate::Result;
use crate::control::{Progress, Task};
use crate::trace::{Replay, State, Step};

/// An algorithm at work, to be driven in slices of time. Dropping it cancels it.
///
/// ```
/// # use baton::{Instance, RunOptions, Solver};
/// let solver = Solver::new(Instance::example("street-map")?)?;
/// let mut job = solver.start(&RunOptions::new("optimal"));
/// while !job.advance(50.0) {
///     println!("{:.0}% done", job.progress().fraction * 100.0);
/// }
/// assert_eq!(job.finish()?.solution().proven, Some(true));
/// # Ok::<(), baton::Error>(())
/// ```
pub struct Job(pub(super) Task<Result<Run>>);

impl Job {
    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> bool {
        self.0.advance(milliseconds)
    }

    /// How far it has come.
    pub fn progress(&self) -> Progress {
        self.0.progress()
    }

    /// Makes it finish with the best that it has, as at a time limit.
    pub fn stop(&mut self) {
        self.0.stop();
    }

    /// Does the rest of the work.
    pub fn finish(self) -> Result<Run> {
        self.0.finish()
    }
}

/// A result, with the steps that led to it.
///
/// ```
/// # use baton::{Instance, RunOptions, Solver};
/// let run = Solver::new(Instance::example("unit-trap-4")?)?.run(&RunOptions::new("greedy1"))?;
/// let end = run.state(run.step_count());
/// assert_eq!((end.position, end.agents[3].spent), (16.0, 14.0));
/// # Ok::<(), baton::Error>(())
/// ```
pub struct Run {
    pub(super) solution: Solution,
    pub(super) decision: Option<Decision>,
    pub(super) points: Vec<f64>,
    pub(super) replay: Replay,
}

impl Run {
    /// The result.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Whether the batteries are enough, if this is a run of `optimal` with batteries.
    ///
    /// ```
    /// # use baton::{Instance, RunOptions, Solver};
    /// let mut options = RunOptions::new("optimal");
    /// options.range = Some(12.0);
    /// let run = Solver::new(Instance::example("first-relay")?)?.run(&options)?;
    /// let decision = run.decision().unwrap();
    /// assert_eq!((decision.feasible, decision.scale), (Some(false), Some([13, 12])));
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn decision(&self) -> Option<&Decision> {
        self.decision.as_ref()
    }

    /// The positions of the selection points or marks. Empty if there are none, or more than 10,000.
    pub fn points(&self) -> &[f64] {
        &self.points
    }

    /// How many steps there are.
    pub fn step_count(&self) -> usize {
        self.replay.len()
    }

    /// The step at `index`, from 0.
    pub fn step(&self, index: usize) -> Option<Step> {
        self.replay.step(index)
    }

    /// The state after `steps` steps, or after all of them if there are fewer.
    pub fn state(&self, steps: usize) -> State {
        self.replay.state(steps.min(self.step_count()))
    }
}
