//! The loop that Greedy and Matching share. They differ only in who challenges at each point.

use super::Points;
use crate::distance::Contender;
use crate::model::{AgentId, Distance, Leg, Position, Schedule};
use crate::trace::Trace;

/// With more points than this, consecutive ones where the carrier keeps the data make one step.
const MOST_POINTS_UNFOLDED: u64 = 12;

pub trait Challengers {
    /// The pseudocode lines on which the challenger wins, the carrier keeps the data, and a piece is carried.
    const LINES: [usize; 3];

    /// Who challenges at a point. It is asked about points in order, and somebody must challenge at the first.
    fn at(&mut self, point: Position) -> Option<Contender>;

    fn took_over(&mut self, _agent: AgentId) {}

    /// A carrier that has just kept the data at `point`, having spent `spent`, is sure to keep it at every point
    /// before the position returned.
    fn safe_until(&self, point: Position, _spent: Distance) -> Position {
        point
    }
}

/// Walks the points from s to t. At each, the challenger takes the data if its approach is less than what the
/// carrier has spent. Gives up, with `None`, as soon as an agent has spent `give_up_at`.
pub fn relay<C: Challengers>(
    points: &Points,
    challengers: &mut C,
    give_up_at: Distance,
    trace: &mut Trace,
) -> Option<Schedule> {
    let [take_line, keep_line, carry_line] = C::LINES;
    let fold = points.count() > MOST_POINTS_UNFOLDED;
    let mut legs: Vec<Leg> = Vec::new();
    let mut index = 0;
    while index < points.count() {
        let point = points.get(index);
        let challenger = challengers.at(point);
        let spent = legs.last().map_or(Distance::INFINITE, Leg::cost);
        let mut next = index + 1;
        if let Some(Contender { agent, approach }) = challenger.filter(|challenger| challenger.approach < spent) {
            challengers.took_over(agent);
            let leg = Leg::first(agent, approach, point, points.get(next));
            trace.take(take_line, &leg, legs.last());
            trace.carry(carry_line, &leg);
            legs.push(leg);
        } else {
            if fold {
                next = next.max(points.before(challengers.safe_until(point, spent)));
            }
            let leg = legs.last_mut()?;
            leg.to = points.get(next);
            trace.keep(keep_line, leg, point, challenger, next - index, fold);
        }
        if legs.last()?.cost() >= give_up_at {
            return None;
        }
        index = next;
    }
    Some(Schedule { legs })
}
