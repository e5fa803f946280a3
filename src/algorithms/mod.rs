//! The algorithms, one to a file, and the list that the command line and the page offer.

mod assignment;
mod bottleneck;
mod checkpoint;
mod greedy;
mod matching;
mod optimal;
mod points;
mod relay;
mod sweep;
mod tighten;

pub use optimal::Ruling;
pub use points::Points;
pub use tighten::tighten;

use crate::Result;
use crate::control::Control;
use crate::model::{Batteries, Course, Distance, Schedule};
use crate::problem::Problem;
use crate::trace::Trace;
use serde::Serialize;
use std::pin::Pin;

const ALGORITHMS: &[Algorithm] =
    &[greedy::GREEDY1, greedy::GREEDY, matching::MATCHING, checkpoint::CHECKPOINT, optimal::OPTIMAL];

/// Every algorithm, in the order that results are listed in.
///
/// ```
/// assert!(baton::algorithms().iter().any(|algorithm| algorithm.name == "matching"));
/// ```
pub fn algorithms() -> &'static [Algorithm] {
    ALGORITHMS
}

/// An algorithm's description.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Algorithm {
    /// Its name in options and results.
    pub name: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// What it does, in one sentence.
    pub summary: &'static str,
    /// Whether it can be given a stride β.
    pub takes_beta: bool,
    /// The lines that a step's `line` counts, from 0.
    pub pseudocode: &'static [&'static str],
    #[serde(skip)]
    pub(crate) run: for<'a> fn(Request<'a>) -> Work<'a>,
}

/// What an algorithm is given. The path's length is above 0, and so is `beta`, which is at most that length.
pub struct Request<'a> {
    pub problem: &'a Problem,
    pub beta: Option<Distance>,
    /// An algorithm may plan for them or not. Its steps are cut off where one is empty.
    pub batteries: Option<&'a Batteries>,
    pub trace: &'a mut Trace,
    pub control: &'a Control,
}

type Work<'a> = Pin<Box<dyn Future<Output = Result<Outcome>> + 'a>>;

/// What an algorithm found.
#[derive(Debug, Default)]
pub struct Outcome {
    pub schedule: Schedule,
    /// What the schedule's positions are on, unless that is the path.
    pub route: Option<Course>,
    /// With a free route, the proven optimum along the path.
    pub on_fixed_path: Option<Distance>,
    /// Whether the batteries are enough, if it looked into that.
    pub ruling: Option<Ruling>,
    /// The selection points or marks, if it uses any.
    pub points: Option<Points>,
    pub beta: Option<Distance>,
    pub bottleneck: Option<Distance>,
    pub lower_bound: Option<Distance>,
    /// The energy just below the lower bound, with the marks that rule it out.
    pub shortage: Option<(Distance, assignment::Shortage)>,
    /// The range is at most this many times the optimum.
    pub guarantee: Option<u32>,
    /// Whether it set out to prove its schedule optimal.
    pub exact: bool,
    pub stopped: bool,
}
