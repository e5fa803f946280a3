//! Tighten: keep a schedule's order of agents, and move the handovers to where they serve best.

use crate::distance::Approaches;
use crate::model::{Distance, Leg, Position, Schedule};
use crate::problem::Problem;

/// The least range for the agents of `schedule` in their order, by bisection. It is never above the schedule's own.
pub fn tighten(problem: &Problem, schedule: &Schedule) -> Schedule {
    let approaches = problem.approaches(schedule.range());
    let mut best = schedule.clone();
    let mut fails = Distance(-1);
    while fails + Distance::ONE < best.range() {
        let energy = fails.midpoint(best.range());
        match carry_in_order(problem, &approaches, schedule, energy) {
            Some(better) => best = better,
            None => fails = energy,
        }
    }
    best
}

/// Each agent carries as far as `energy` lets it, and one that cannot advance stays home.
fn carry_in_order(problem: &Problem, approaches: &Approaches, order: &Schedule, energy: Distance) -> Option<Schedule> {
    let (mut legs, mut from) = (Vec::new(), Position::START);
    for &Leg { agent, .. } in &order.legs {
        let approach = approaches.of(agent, from);
        let to = problem.carry(from, energy - approach);
        if to > from {
            legs.push(Leg::first(agent, approach, from, to));
            from = to;
        }
    }
    (from == problem.course.end() && !legs.is_empty()).then_some(Schedule { legs })
}
