//! Matching's search for the best stride. It gives what trying each one in full would, and skips what it can.

use super::Points;
use super::assignment::Assignment;
use super::relay::relay;
use crate::control::{Control, Progress};
use crate::distance::NearestAgents;
use crate::model::Distance;
use crate::problem::Problem;
use crate::trace::Trace;

/// When the agents that are known fall short, the search for more goes this many times as far.
const HORIZON_GROWTH: i64 = 3;
/// Strides that a bound rules out take next to no time, so the clock is read only once for this many.
const SKIPS_BETWEEN_PAUSES: u64 = 256;

pub struct Swept {
    /// The stride with the least range, the least of equals.
    pub beta: Distance,
    pub range: Distance,
    /// Whether all strides were considered.
    pub complete: bool,
}

struct Sweep<'a> {
    problem: &'a Problem,
    control: &'a Control,
    nearest: NearestAgents<'a>,
    best: Swept,
    /// How far from the path agents have been looked for.
    horizon: Distance,
    /// That of the stride tried last, which the next one's is seldom far from.
    bottleneck: Distance,
    skipped: u64,
}

/// Long strides come first: they need only the agents near the path.
pub async fn sweep(problem: &Problem, control: &Control) -> Swept {
    let (first, last) = (problem.even_stride(), problem.course.length());
    let best = Swept { beta: last, range: problem.solo().range(), complete: false };
    let nearest = NearestAgents::new(&problem.network);
    let mut sweep =
        Sweep { problem, control, nearest, best, horizon: Distance::ZERO, bottleneck: Distance::ZERO, skipped: 0 };
    // A few strides, each a quarter below the last, find a good range early, which then rules out most others.
    let mut beta = last;
    while beta >= first.max(sweep.best.range.share(8)) {
        if sweep.consider(beta, 0.0).await.is_none() {
            return sweep.best;
        }
        beta = Distance(beta.0 * 3 / 4);
    }
    // The last piece alone costs β.
    let longest = last.min(sweep.best.range);
    for beta in (first.0..=longest.0).rev() {
        let fraction = (longest.0 - beta) as f64 / (longest.0 - first.0 + 1) as f64;
        if sweep.consider(Distance(beta), fraction).await.is_none() {
            return sweep.best;
        }
    }
    Swept { complete: true, ..sweep.best }
}

impl Sweep<'_> {
    /// `None` if it was stopped.
    async fn consider(&mut self, beta: Distance, fraction: f64) -> Option<()> {
        let Self { problem, control, best: Swept { range, .. }, .. } = *self;
        let to_beat = if beta < self.best.beta { range + Distance::ONE } else { range };
        let points = Points::selection(problem, beta);
        let floor = self.floor(&points, to_beat);
        self.skipped += u64::from(floor.is_none());
        if floor.is_some() || self.skipped % SKIPS_BETWEEN_PAUSES == 1 {
            control.report(Progress { fraction, best: Some(problem.instance.unit.amount(range)), lower_bound: None });
            control.proceed().await.then_some(())?;
        }
        let Some(floor) = floor else { return Some(()) };
        if floor > self.horizon {
            self.horizon = Distance(floor.0 * 2);
        }
        loop {
            let approaches = problem.approaches_in_time(self.horizon, control).await?;
            let mut assignment = Assignment::new(&approaches, &points);
            if let Some(bottleneck) =
                least_limit(&mut assignment, floor, self.bottleneck, beta.share(8), approaches.horizon)
            {
                self.bottleneck = bottleneck;
                if let Some(schedule) = relay(&points, &mut assignment, to_beat, &mut Trace::silent()) {
                    (self.best.beta, self.best.range) = (beta, schedule.range());
                }
                return Some(());
            } else if !approaches.horizon.is_finite() {
                return Some(());
            }
            // A search that far out costs nearly as much as one of the whole graph.
            let is_wide = 4 * approaches.agents_within(Distance::INFINITE).len() > problem.agent_count();
            let is_crowded = 8 * points.count() > problem.agent_count() as u64;
            let grown = Distance(approaches.horizon.0 * HORIZON_GROWTH + 1).min(Distance::INFINITE);
            self.horizon = if is_wide && is_crowded { Distance::INFINITE } else { grown };
        }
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
}

/// The bottleneck, if it is at most `ceiling`, with `assignment` matched within it. Growing steps from `guess`
/// bracket it, and bisection finds it.
fn least_limit(
    assignment: &mut Assignment,
    floor: Distance,
    guess: Distance,
    mut step: Distance,
    ceiling: Distance,
) -> Option<Distance> {
    let (mut fails, mut works) = (floor - Distance::ONE, None);
    let mut limit = guess.clamp(floor, ceiling);
    loop {
        let matched = assignment.match_within(limit);
        if matched {
            works = Some(assignment.longest_approach());
        } else if limit == ceiling {
            return None;
        } else {
            fails = limit;
        }
        limit = match works {
            Some(works) if fails + Distance::ONE >= works => {
                return (matched && limit == works || assignment.match_within(works)).then_some(works);
            }
            Some(works) => (works - step).max(fails.midpoint(works)),
            None => (fails + step).min(ceiling),
        };
        step = Distance(step.0.saturating_mul(4)).min(Distance::INFINITE);
    }
}
