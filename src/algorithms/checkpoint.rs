//! Checkpoint: within twice the optimum, with a lower bound that anyone can check.

use super::assignment::{Assignment, Shortage};
use super::{Algorithm, Outcome, Points, Request};
use crate::model::{Distance, Leg, Pickups, Position, Route, Rules, Schedule};
use crate::problem::Problem;
use crate::trace::Trace;

pub const CHECKPOINT: Algorithm = Algorithm {
    name: "checkpoint",
    title: "Checkpoint",
    summary: "Puts a mark every B along the path, and finds a B at which every mark gets its own agent nearby.",
    takes_beta: false,
    pseudocode: &[
        "bisect on a trial energy B, with marks at 0, B, 2B, …:",
        "  if the marks cannot each get an agent nearer than B:",
        "    B fails",
        "  else: B succeeds",
        "for each mark of a B that succeeds while B − 1 fails:",
        "  its agent walks there and takes the data",
        "  carry the data to the next mark",
    ],
    run: |Request { problem, trace, .. }| {
        Box::pin(async {
            let outcome = checkpoint(problem, trace);
            trace.deliver(Some([5, 6]), &outcome.schedule);
            // An agent that comes back, or a route that goes round, can serve two marks.
            let Rules { pickups, route, .. } = problem.instance.rules;
            let bounded = (pickups, route) == (Pickups::Once, Route::Fixed);
            Ok(if bounded {
                outcome
            } else {
                Outcome { lower_bound: None, shortage: None, guarantee: None, ..outcome }
            })
        })
    },
};

/// Finds a trial energy B that succeeds while B − 1 fails, with O(log W) matchings. The optimum is at least B, and
/// the range is below 2B.
pub fn checkpoint(problem: &Problem, trace: &mut Trace) -> Outcome {
    // Doubling from below keeps the searches near the path. Below ⌈W/k⌉ there are more marks than agents.
    let mut energy = problem.even_stride();
    let mut fails = energy - Distance::ONE;
    let mut shortage = (fails > Distance::ZERO).then(|| attempt(problem, fails, trace).err()).flatten();
    let mut best = loop {
        match attempt(problem, energy, trace) {
            Ok(found) => break found,
            Err(few) => (fails, energy, shortage) = (energy, energy + energy, Some(few)),
        }
    };
    let mut failed_last = false;
    while fails + Distance::ONE < energy {
        let trial = fails.midpoint(energy);
        let outcome = attempt(problem, trial, trace);
        failed_last = outcome.is_err();
        match outcome {
            Ok(found) => (best, energy) = (found, trial),
            Err(few) => (fails, shortage) = (trial, Some(few)),
        }
    }
    if failed_last {
        trace.marks(4, energy, best.0.iter(), || None);
    }
    let ((marks, schedule), shortage) = (best, shortage.map(|few| (fails, few)));
    Outcome {
        schedule,
        points: Some(marks),
        lower_bound: Some(energy),
        shortage,
        guarantee: Some(2),
        ..Outcome::default()
    }
}

/// Gives each mark its own agent that could carry one step past it with `energy`, if that can be done.
fn attempt(problem: &Problem, energy: Distance, trace: &mut Trace) -> Result<(Points, Schedule), Shortage> {
    let end = problem.course.end();
    let positions = std::iter::successors(Some(Position::START), |mark| {
        Some(problem.carry(*mark, energy)).filter(|next| next > mark)
    });
    let marks = Points::Listed { positions: positions.take_while(|mark| *mark < end).collect(), end };
    let approaches = problem.approaches(energy);
    let mut assignment = Assignment::new(&approaches, &marks)
        .needing(marks.iter().map(|mark| problem.least_carry(mark) - Distance::ONE));
    if !assignment.match_within(energy - Distance::ONE) {
        let few = assignment.shortage().expect("a mark is left without an agent");
        trace.marks(2, energy, marks.iter(), || Some((few.points.clone(), few.agents.clone())));
        return Err(few);
    }
    trace.marks(3, energy, marks.iter(), || None);
    let legs = (0..marks.count()).map_while(|index| {
        let holder = assignment.settle_next()?;
        Some(Leg::first(holder.agent, holder.approach, marks.get(index), marks.get(index + 1)))
    });
    let schedule = Schedule { legs: legs.collect() };
    Ok((marks, schedule))
}
