//! Matching's search for the best stride. It gives what trying each one in full would, and skips what it can.

use super::Points;
use super::assignment::Assignment;
use super::relay::relay;
use crate::control::{Control, Progress};
use crate::distance::{Approaches, NearestAgents};
use crate::model::Distance;
use crate::problem::Problem;
use crate::threads;
use crate::trace::Trace;

/// When the agents that are known fall short, the search for more goes this many times as far.
const HORIZON_GROWTH: i64 = 3;
/// Strides that a bound rules out take next to no time, so the clock is read only once for this many.
const SKIPS_BETWEEN_PAUSES: i64 = 256;
/// With fewer agents, a stride is settled before another thread has started.
const LEAST_AGENTS_SHARED: usize = 100;
const STRIDES_FOR_A_THREAD: usize = 24;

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
    threads: usize,
}

/// A stride that its floor does not rule out.
struct Contest {
    beta: Distance,
    points: Points,
    floor: Distance,
    /// Unknown while the agents that are known are too few.
    bottleneck: Option<Distance>,
    /// Its range, if that beats the best.
    range: Option<Distance>,
}

/// Long strides come first: they need only the agents near the path.
pub async fn sweep(problem: &Problem, control: &Control) -> Swept {
    let best = Swept { beta: problem.course.length(), range: problem.solo().range(), complete: false };
    let threads = if problem.agent_count() < LEAST_AGENTS_SHARED { 1 } else { threads::available() };
    let (nearest, [horizon, bottleneck]) = (NearestAgents::new(&problem.network), [Distance::ZERO; 2]);
    let mut sweep = Sweep { problem, control, nearest, best, horizon, bottleneck, threads };
    let complete = sweep.run().await.is_some();
    Swept { complete, ..sweep.best }
}

impl Swept {
    fn to_beat(&self, beta: Distance) -> Distance {
        if beta < self.beta { self.range + Distance::ONE } else { self.range }
    }
}

impl Sweep<'_> {
    /// `None` if it was stopped.
    async fn run(&mut self) -> Option<()> {
        let (first, last) = (self.problem.even_stride(), self.problem.course.length());
        // A few strides, each a quarter below the last, find a good range early, which then rules out most others.
        let mut beta = last;
        while beta >= first.max(self.best.range.share(8)) {
            self.settle(self.contest(beta).into_iter().collect(), 0.0).await?;
            beta = Distance(beta.0 * 3 / 4);
        }
        // The last piece alone costs β.
        let longest = last.min(self.best.range).0;
        let (mut contests, batch) =
            (Vec::new(), if self.threads > 1 { self.threads * STRIDES_FOR_A_THREAD } else { 1 });
        for beta in (first.0..=longest).rev() {
            contests.extend(self.contest(Distance(beta)));
            if contests.len() == batch || (beta - first.0) % SKIPS_BETWEEN_PAUSES == 0 {
                self.settle(std::mem::take(&mut contests), (longest - beta) as f64 / (longest - first.0 + 1) as f64)
                    .await?;
            }
        }
        Some(())
    }

    fn contest(&self, beta: Distance) -> Option<Contest> {
        let points = Points::selection(self.problem, beta);
        let floor = self.floor(&points, self.best.to_beat(beta))?;
        Some(Contest { beta, points, floor, bottleneck: None, range: None })
    }

    async fn settle(&mut self, mut contests: Vec<Contest>, fraction: f64) -> Option<()> {
        let Self { problem, control, .. } = *self;
        control.report(Progress {
            fraction,
            best: Some(problem.instance.unit.amount(self.best.range)),
            lower_bound: None,
        });
        control.proceed().await.then_some(())?;
        while let Some(floor) = contests.iter().map(|contest| contest.floor).max() {
            if floor > self.horizon {
                self.horizon = floor + floor;
            }
            let approaches = problem.approaches_in_time(self.horizon, control).await?;
            let share = contests.len().div_ceil(self.threads);
            let (best, guess) = (&self.best, self.bottleneck);
            threads::each(&mut contests.chunks_mut(share).collect::<Vec<_>>(), |own| {
                own.iter_mut().try_fold(guess, |guess, contest| {
                    contest
                        .hold(&approaches, guess, best.to_beat(contest.beta))
                        .or((!approaches.horizon.is_finite()).then_some(guess))
                });
            });
            for Contest { beta, bottleneck, range, .. } in &contests {
                self.bottleneck = bottleneck.unwrap_or(self.bottleneck);
                if let Some(range) = range.filter(|range| *range < self.best.to_beat(*beta)) {
                    (self.best.beta, self.best.range) = (*beta, range);
                }
            }
            // With every agent known, a stride that has no bottleneck is refused.
            contests.retain(|contest| contest.bottleneck.is_none() && approaches.horizon.is_finite());
            if let Some(Contest { points, .. }) = contests.last() {
                // A search that far out costs nearly as much as one of the whole graph.
                let is_wide = 4 * approaches.agents_within(Distance::INFINITE).len() > problem.agent_count();
                let is_crowded = 8 * points.count() > problem.agent_count() as u64;
                let grown = Distance(approaches.horizon.0 * HORIZON_GROWTH + 1).min(Distance::INFINITE);
                self.horizon = if is_wide && is_crowded { Distance::INFINITE } else { grown };
            }
        }
        Some(())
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

impl Contest {
    /// Runs Matching with this stride until it is seen to reach `to_beat`. Gives the bottleneck, if it was found.
    fn hold(&mut self, approaches: &Approaches, guess: Distance, to_beat: Distance) -> Option<Distance> {
        let mut assignment = Assignment::new(approaches, &self.points);
        self.bottleneck =
            Some(least_limit(&mut assignment, self.floor, guess, self.beta.share(8), approaches.horizon)?);
        self.range =
            relay(&self.points, &mut assignment, to_beat, &mut Trace::silent()).map(|schedule| schedule.range());
        self.bottleneck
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
