//! The least multiple of the batteries that delivers. With equal batteries, that is the optimum.

use super::{Answer, Freedom, Plan, Question, solos};
use crate::algorithms::{checkpoint::checkpoint, tighten};
use crate::control::{Control, Progress};
use crate::model::{Batteries, Distance, Scale};
use crate::problem::Problem;
use crate::trace::Trace;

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
    let mut search = Bisection { problem, batteries, control, found: start(problem, batteries) };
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
    found: Found,
}

impl Bisection<'_> {
    async fn narrow(&mut self, freedom: Freedom, mut trace: Option<&mut Trace>) {
        let Self { problem, batteries, control, .. } = *self;
        if self.found.best.is_none() {
            self.attempt(freedom, batteries.ample()).await;
        }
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
            let trial = batteries.between(lower, upper);
            let Some(delivers) = self.attempt(freedom, trial).await else { return };
            (line, tried) = (if delivers { 4 } else { 3 }, Some(range_at(trial)));
        }
    }

    /// Says whether `scale` delivers, unless it was stopped.
    async fn attempt(&mut self, freedom: Freedom, scale: Scale) -> Option<bool> {
        let Self { problem, batteries, control, .. } = *self;
        let question = Question { problem, energies: &batteries.energies(scale), short_of_t: Distance::ZERO, control };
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
