//! The optimum: bisect on the range, and for each range search over the order of the agents.

mod search;

use super::checkpoint::checkpoint;
use super::{Algorithm, Outcome, Request, tighten};
use crate::Result;
use crate::control::Progress;
use crate::model::Distance;
use crate::trace::Trace;
use search::{Answer, search};

pub const OPTIMAL: Algorithm = Algorithm {
    name: "optimal",
    title: "Optimum",
    summary: "Searches over every order of the agents, and proves that no schedule needs less energy.",
    takes_beta: false,
    pseudocode: &[
        "start between Checkpoint’s bound and its schedule",
        "bisect on a range R:",
        "  try every order, each agent going as far as R lets it",
        "  if none reaches t: the optimum is above R",
        "  else: keep that order",
        "for each agent of the best order:",
        "  it walks to the data and takes it",
        "  it carries the data as far as it can",
    ],
    run: |request| Box::pin(optimal(request)),
};

/// Exponential in the worst case. When stopped, it gives its best schedule and a certified lower bound.
async fn optimal(Request { problem, trace, control, .. }: Request<'_>) -> Result<Outcome> {
    let start = checkpoint(problem, &mut Trace::silent());
    let mut lower = start.lower_bound.unwrap_or_default();
    let mut best = tighten(problem, &start.schedule);
    trace.bounds(0, None, lower, best.range());
    let first_gap = (best.range() - lower).0 as f64;
    while lower < best.range() {
        let unit = problem.instance.unit;
        control.report(Progress {
            fraction: 1.0 - ((best.range() - lower).0 as f64 / first_gap).sqrt(),
            best: Some(unit.amount(best.range())),
            lower_bound: Some(unit.amount(lower)),
        });
        let energy = lower.midpoint(best.range());
        let line = match search(problem, energy, control).await {
            Answer::Delivered(schedule) => {
                best = tighten(problem, &schedule);
                4
            }
            Answer::Impossible => {
                lower = energy + Distance::ONE;
                3
            }
            Answer::Stopped => break,
        };
        trace.bounds(line, Some(energy), lower, best.range());
    }
    trace.deliver(Some([6, 7]), &best);
    let stopped = lower < best.range();
    Ok(Outcome { schedule: best, lower_bound: Some(lower), exact: true, stopped, ..Outcome::default() })
}
