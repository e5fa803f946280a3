//! Matching: plan who challenges at every point by a bottleneck matching, and keep the best stride.

use super::assignment::Assignment;
use super::bottleneck::bottleneck;
use super::relay::{Challengers, relay};
use super::{Algorithm, Outcome, Points, Request};
use crate::control::{Control, Progress};
use crate::distance::{Approaches, Contender, NearestAgents};
use crate::formats::counted;
use crate::model::{Distance, Handover, Position, Route, Rules};
use crate::problem::Problem;
use crate::trace::Trace;
use crate::{Error, Result};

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

/// Runs Matching for one stride, or for the best of all. The sweep takes time that grows with W.
async fn matching(Request { problem, beta, trace, control, .. }: Request<'_>) -> Result<Outcome> {
    let matcher = Matcher::new(problem);
    if let Some(beta) = beta {
        return matcher.run(beta, trace);
    }
    let (beta, complete) = matcher.sweep(trace, control).await;
    // The proof needs handovers anywhere, and an optimum that follows the path. It allows that one many pickups.
    let Rules { handover, route, .. } = problem.instance.rules;
    let covered = problem.network.is_two_way() && (handover, route) == (Handover::Anywhere, Route::Fixed);
    let guarantee = (complete && covered).then_some(3);
    Ok(Outcome { guarantee, stopped: !complete, ..matcher.run(beta, trace)? })
}

struct Matcher<'a> {
    problem: &'a Problem,
    approaches: std::sync::Arc<Approaches>,
    nearest: NearestAgents<'a>,
}

impl<'a> Matcher<'a> {
    fn new(problem: &'a Problem) -> Self {
        let nearest = NearestAgents::new(&problem.network);
        Self { problem, approaches: problem.approaches(Distance::INFINITE), nearest }
    }

    fn run(&self, beta: Distance, trace: &mut Trace) -> Result<Outcome> {
        let points = Points::selection(self.problem, beta);
        if points.count() > self.problem.agent_count() as u64 {
            let (points, agents) = (points.count(), counted(self.problem.agent_count(), "agent"));
            return Err(self.refusal(beta, format!("it makes {points} selection points for only {agents}")));
        }
        let floor = self.floor(&points, Distance::INFINITE).unwrap_or_default();
        let (bottleneck, mut assignment) =
            bottleneck(&self.approaches, &points, floor, 1, trace).map_err(|largest| {
                let (points, agents) = largest.shortage().map_or((0, 0), |few| (few.points.len(), few.agents.len()));
                let agents = counted(agents, "agent");
                self.refusal(beta, format!("{points} of its selection points can be reached by only {agents}"))
            })?;
        let mut plan = assignment.clone();
        trace.assign(3, bottleneck, std::iter::from_fn(|| plan.settle_next()));
        let schedule = relay(&points, &mut assignment, Distance::INFINITE, trace).expect("every point has an agent");
        Ok(Outcome {
            schedule,
            beta: Some(beta),
            bottleneck: Some(bottleneck),
            points: Some(points),
            ..Outcome::default()
        })
    }

    /// The stride with the least range, the least of equals, and whether all were considered.
    async fn sweep(&self, trace: &mut Trace, control: &Control) -> (Distance, bool) {
        let (first, last) = (self.problem.even_stride(), self.problem.course.length());
        let mut best = (self.problem.solo().range(), last);
        // A few strides, each a quarter below the last, find a good range early, which then rules out most others.
        let probes = std::iter::successors(Some(last), |beta| Some(Distance(beta.0 * 3 / 4)));
        let probes = probes.take_while(|beta| *beta >= first).map(|beta| (beta, false));
        let mut complete = true;
        for (beta, in_order) in probes.chain((first.0..=last.0).map(|beta| (Distance(beta), true))) {
            // The last piece alone costs β.
            if in_order && beta > best.0 {
                break;
            }
            if !control.proceed().await {
                complete = false;
                break;
            }
            let to_beat = if beta < best.1 { best.0 + Distance::ONE } else { best.0 };
            if let Some(range) = self.range_below(beta, to_beat) {
                best = (range, beta);
            }
            let fraction = if in_order { (beta - first).0 as f64 / ((best.0 - first).0 + 1) as f64 } else { 0.0 };
            let best = Some(self.problem.instance.unit.amount(best.0));
            control.report(Progress { fraction, best, lower_bound: None });
        }
        trace.sweep(0, first..=last, best.1, best.0, complete);
        (best.1, complete)
    }

    /// The range for `beta`, if it is not refused and is below `limit`.
    fn range_below(&self, beta: Distance, limit: Distance) -> Option<Distance> {
        let points = Points::selection(self.problem, beta);
        let floor = self.floor(&points, limit)?;
        let mut silent = Trace::silent();
        let (_, mut assignment) = bottleneck(&self.approaches, &points, floor, 0, &mut silent).ok()?;
        Some(relay(&points, &mut assignment, limit, &mut silent)?.range())
    }

    /// The greatest distance from a point to its nearest agent, which no bottleneck is below. `None` if that agent
    /// would spend `limit` on the point's piece alone, since then so would whoever carries it.
    fn floor(&self, points: &Points, limit: Distance) -> Option<Distance> {
        (0..points.count()).try_fold(Distance::ZERO, |floor, index| {
            let point = points.get(index);
            let approach = self.nearest.to_position(&self.problem.course, point)?.approach;
            (approach + (points.get(index + 1) - point) < limit).then_some(floor.max(approach))
        })
    }

    fn refusal(&self, beta: Distance, reason: String) -> Error {
        let unit = self.problem.instance.unit;
        let least = self.problem.even_stride().max(beta + Distance::ONE);
        Error::new(format!("Matching refuses β = {}: {reason}", unit.amount(beta)))
            .with_hint(format!("try a β of {} or more, or leave it out to get the best one", unit.amount(least)))
            .in_field("beta")
    }
}

impl Challengers for Assignment<'_> {
    const LINES: [usize; 3] = [6, 7, 8];

    fn at(&mut self, _point: Position) -> Option<Contender> {
        self.settle_next()
    }
}
