//! Matching: plan who challenges at every point by a bottleneck matching, and keep the best stride.

use super::assignment::Assignment;
use super::bottleneck::bottleneck;
use super::relay::{Challengers, relay};
use super::sweep::{Swept, sweep};
use super::{Algorithm, Outcome, Points, Request};
use crate::distance::{Approaches, Contender};
use crate::model::{Distance, Handover, Position, Route, Rules};
use crate::problem::Problem;
use crate::trace::Trace;
use crate::words::counted;
use crate::{Error, Result};
use std::sync::Arc;

pub const MATCHING: Algorithm = Algorithm {
    name: "matching",
    title: "Matching",
    summary: "Plans ahead: gives every selection point its own agent, so that the longest walk is as short as it can be.",
    takes_beta: true,
    pseudocode: &[
        "for each β from ⌈W/k⌉ to W, keeping the best:",
        "  match every point to its own agent",
        "  lower the threshold while all still match",
        "  of equal matchings, prefer near agents first",
        "  for each point, its agent challenges:",
        "    if its approach < what the carrier has spent:",
        "      it walks there and takes the data",
        "    else: the carrier keeps the data",
        "    carry the data to the next point",
    ],
    run: |request| Box::pin(matching(request)),
};

/// On a graph up to this size, the first matching that is shown allows walks of any length.
const MOST_VERTICES_SEARCHED_WHOLE: usize = 2000;

/// Runs Matching for one stride, or for the best of all. The sweep takes time that grows with W.
async fn matching(Request { problem, beta, trace, control, .. }: Request<'_>) -> Result<Outcome> {
    if let Some(beta) = beta {
        return with_stride(problem, beta, trace);
    }
    let Swept { beta, range, complete } = sweep(problem, control).await;
    trace.sweep(0, problem.even_stride()..=problem.course.length(), beta, range, complete);
    // The proof needs handovers anywhere, and an optimum that follows the path. It allows that one many pickups.
    let Rules { handover, route, .. } = problem.instance.rules;
    let covered = problem.network.is_two_way() && (handover, route) == (Handover::Anywhere, Route::Fixed);
    let guarantee = (complete && covered).then_some(3);
    Ok(Outcome { guarantee, stopped: !complete, ..with_stride(problem, beta, trace)? })
}

fn with_stride(problem: &Problem, beta: Distance, trace: &mut Trace) -> Result<Outcome> {
    let points = Points::selection(problem, beta);
    if points.count() > problem.agent_count() as u64 {
        let (points, agents) = (points.count(), counted(problem.agent_count(), "agent"));
        return Err(refusal(problem, beta, format!("it makes {points} selection points for only {agents}")));
    }
    let (approaches, threshold) = first_threshold(problem, &points);
    let (bottleneck, mut assignment) = bottleneck(&approaches, &points, threshold, 1, trace).map_err(|largest| {
        let (points, agents) = largest.shortage().map_or((0, 0), |few| (few.points.len(), few.agents.len()));
        let agents = counted(agents, "agent");
        refusal(problem, beta, format!("{points} of its selection points can be reached by only {agents}"))
    })?;
    let mut plan = assignment.clone();
    trace.assign(3, bottleneck, std::iter::from_fn(|| plan.settle_next()));
    let schedule = relay(&points, &mut assignment, Distance::INFINITE, trace).expect("every point has an agent");
    Ok(Outcome { schedule, beta: Some(beta), bottleneck: Some(bottleneck), points: Some(points), ..Outcome::default() })
}

/// A threshold that works if any does. On a large graph a low one spares the search for distant agents.
fn first_threshold(problem: &Problem, points: &Points) -> (Arc<Approaches>, Distance) {
    let is_large = problem.network.vertex_count() > MOST_VERTICES_SEARCHED_WHOLE;
    let least = (problem.solo().legs[0].approach).max(problem.even_stride());
    let doubled = std::iter::successors(is_large.then_some(least), |threshold| (*threshold + *threshold).finite());
    doubled
        .map(|threshold| (problem.approaches(threshold), threshold))
        .find(|(approaches, threshold)| Assignment::new(approaches, points).match_within(*threshold))
        .unwrap_or_else(|| (problem.approaches(Distance::INFINITE), Distance::INFINITE))
}

fn refusal(problem: &Problem, beta: Distance, reason: String) -> Error {
    let unit = problem.instance.unit;
    let least = problem.even_stride().max(beta + Distance::ONE);
    Error::new(format!("Matching refuses β = {}: {reason}", unit.amount(beta)))
        .with_hint(format!("try a β of {} or more, or leave it out to get the best one", unit.amount(least)))
        .in_field("beta")
}

impl Challengers for Assignment<'_> {
    const LINES: [usize; 3] = [6, 7, 8];

    fn at(&mut self, _point: Position) -> Option<Contender> {
        self.settle_next()
    }
}
