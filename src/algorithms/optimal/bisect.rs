//! The least multiple of the batteries that delivers. With equal batteries, that is the optimum.

use super::{Answer, Freedom, Plan, Question, solos};
use crate::algorithms::{checkpoint::checkpoint, tighten};
use crate::control::{Control, Progress};
use crate::model::{Batteries, Distance, Scale};
use crate::problem::Problem;
use crate::trace::Trace;

/// A trial gets this much work at first, and four times as much whenever only harder ones are left.
const FIRST_PATIENCE: u64 = 30_000_000;

pub struct Found {
    /// `None` if no scale is enough, or none was found in time.
    pub best: Option<(Plan, Scale)>,
    /// No smaller scale delivers.
    pub lower: Scale,
    /// With a free route, the proven least scale along the path.
    pub on_fixed_path: Option<Scale>,
    pub stopped: bool,
}

/// Settles each freedom that the rules grant in turn, since its best schedule is a good start for the next.
/// `known` is the answer at one scale, under all of them.
pub async fn least_scale(
    problem: &Problem,
    batteries: &Batteries,
    known: Option<(Scale, Option<Plan>)>,
    trace: &mut Trace,
    control: &Control,
) -> Found {
    let freedoms = Freedom::granted(problem);
    let mut search = Bisection {
        problem,
        batteries,
        control,
        patience: FIRST_PATIENCE,
        hard: None,
        found: start(problem, batteries),
    };
    for (index, &freedom) in freedoms.iter().enumerate() {
        let Found { lower, best, on_fixed_path, .. } = &mut search.found;
        if freedom == Freedom::AnyRoute {
            *on_fixed_path = best.as_ref().map(|(_, scale)| *scale).filter(|scale| scale == lower);
        }
        if index > 0 {
            *lower = batteries.pooling(freedom.distance(problem));
        }
        match &known {
            Some((scale, None)) => *lower = batteries.above(*scale).max(*lower),
            Some((_, Some(plan))) if index + 1 == freedoms.len() => search.offer(plan.clone()),
            _ => {}
        }
        // Only the last freedom's bounds are bounds on the optimum.
        search.narrow(freedom, (index + 1 == freedoms.len()).then_some(&mut *trace)).await;
    }
    search.found
}

/// Bounds for one pickup each, along the path.
fn start(problem: &Problem, batteries: &Batteries) -> Found {
    let (best, lower) = if problem.course.length() > Distance::ZERO && batteries.common(Distance::ONE).is_some() {
        let start = checkpoint(problem, &mut Trace::silent());
        (vec![tighten(problem, &start.schedule)], start.lower_bound.and_then(|bound| batteries.common(bound)))
    } else {
        (solos(problem), None)
    };
    let scaled = best.into_iter().filter_map(|schedule| Some((batteries.needed_for(&schedule)?, schedule)));
    Found {
        best: scaled.min_by_key(|(scale, _)| *scale).map(|(scale, schedule)| (schedule.into(), scale)),
        lower: lower.unwrap_or_else(|| batteries.pooling(problem.course.length())),
        on_fixed_path: None,
        stopped: false,
    }
}

struct Bisection<'a> {
    problem: &'a Problem,
    batteries: &'a Batteries,
    control: &'a Control,
    patience: u64,
    /// The least and the greatest scale that were too hard to settle with that patience.
    hard: Option<[Scale; 2]>,
    found: Found,
}

impl Bisection<'_> {
    async fn narrow(&mut self, freedom: Freedom, mut trace: Option<&mut Trace>) {
        let Self { problem, batteries, control, .. } = *self;
        while self.found.best.is_none()
            && self.attempt(freedom, batteries.ample()).await.is_none()
            && !self.found.stopped
        {
            self.patience = self.patience.saturating_mul(4);
        }
        self.hard = None;
        let Some(first) = self.bounds() else { return };
        let is_range = batteries.common(Distance::ONE).is_some();
        let range_at = |scale| batteries.energies(scale)[0];
        let (mut line, mut tried) = (0, None);
        while let Some([lower, upper]) = self.bounds() {
            if let Some(trace) = &mut trace {
                trace.bounds(line, tried, range_at(lower), range_at(upper));
            }
            if lower >= upper {
                return;
            }
            let shown = |scale| is_range.then(|| problem.instance.unit.amount(range_at(scale)));
            let lower_bound = shown(lower).filter(|_| trace.is_some());
            control.report(Progress {
                fraction: Batteries::closed(first, [lower, upper]),
                best: shown(upper),
                lower_bound,
            });
            (line, tried) = loop {
                let trial = self.next_trial(lower, upper);
                match self.attempt(freedom, trial).await {
                    Some(delivers) => break (if delivers { 4 } else { 3 }, Some(range_at(trial))),
                    None if self.found.stopped => return,
                    None => {}
                }
            };
        }
    }

    /// Trials near the optimum can be very hard. Closing in on them from both sides first keeps the gap small.
    fn next_trial(&mut self, lower: Scale, upper: Scale) -> Scale {
        self.hard = self.hard.filter(|[least, greatest]| *least < upper && *greatest >= lower);
        let Some([least, greatest]) = self.hard else { return self.batteries.between(lower, upper) };
        let sides = [(self.batteries.above(greatest), upper), (lower, least)];
        sides
            .into_iter()
            .find(|(from, to)| from < to)
            .map(|(from, to)| self.batteries.between(from, to))
            .unwrap_or_else(|| {
                (self.patience, self.hard) = (self.patience.saturating_mul(4), None);
                self.batteries.between(lower, upper)
            })
    }

    /// Says whether `scale` delivers, unless that was too hard to tell or the search was stopped.
    async fn attempt(&mut self, freedom: Freedom, scale: Scale) -> Option<bool> {
        let Self { problem, batteries, control, patience, .. } = *self;
        let question =
            Question { problem, energies: &batteries.energies(scale), short_of_t: Distance::ZERO, patience, control };
        let answer = freedom.answer(question).await;
        self.found.stopped = matches!(answer, Answer::Stopped);
        match answer {
            Answer::Delivered(plan) if freedom == Freedom::OnePickup && problem.course.length() > Distance::ZERO => {
                self.offer(tighten(problem, &plan.schedule).into());
                self.offer(plan);
            }
            Answer::Delivered(plan) => self.offer(plan),
            Answer::Impossible => {
                self.found.lower = batteries.above(scale);
                return Some(false);
            }
            Answer::TooHard => {
                self.hard =
                    Some(self.hard.map_or([scale; 2], |[least, greatest]| [least.min(scale), greatest.max(scale)]));
                return None;
            }
            Answer::Stopped => return None,
        }
        Some(true)
    }

    fn offer(&mut self, plan: Plan) {
        let better = |scale: &Scale| self.found.best.as_ref().is_none_or(|(_, best)| scale < best);
        if let Some(scale) = self.batteries.needed_for(&plan.schedule).filter(better) {
            self.found.best = Some((plan, scale));
        }
    }

    fn bounds(&self) -> Option<[Scale; 2]> {
        self.found.best.as_ref().map(|(_, upper)| [self.found.lower, *upper])
    }
}
