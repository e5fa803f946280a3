//! The bottleneck matching: every point gets its own agent, and the longest approach is as short as it can be.

use super::Points;
use super::assignment::Assignment;
use crate::distance::Approaches;
use crate::model::Distance;
use crate::trace::Trace;

/// A matching of up to this many points drops one longest edge at a time, as in the paper, for people to follow.
const MOST_POINTS_STEPWISE: u64 = 16;

/// Lowers a threshold on the approaches for as long as every point can be matched within it, and returns the last
/// that worked with a matching for it. It starts at `first`. `line` is the pseudocode's.
/// If that threshold does not work, the error holds a largest matching.
pub fn bottleneck<'a>(
    approaches: &'a Approaches,
    points: &'a Points,
    first: Distance,
    line: usize,
    trace: &mut Trace,
) -> Result<(Distance, Assignment<'a>), Box<Assignment<'a>>> {
    let mut assignment = Assignment::new(approaches, points);
    let stepwise = points.count() <= MOST_POINTS_STEPWISE;
    if !assignment.match_within(first) {
        return Err(Box::new(assignment));
    }
    trace.threshold(line, first, assignment.pairs());
    let mut fails = Distance(-1);
    let mut works = assignment.longest_approach();
    while fails + Distance::ONE < works {
        let threshold = if stepwise { works - Distance::ONE } else { fails.midpoint(works) };
        if assignment.match_within(threshold) {
            works = assignment.longest_approach();
        } else {
            fails = threshold;
        }
        trace.threshold(line + 1, threshold, assignment.pairs());
    }
    assignment.match_within(works);
    Ok((works, assignment))
}
