//! Are the batteries enough? If not, how far does the data get, and by how much must they grow?

use super::bisect::least_scale;
use super::{Answer, Freedom, Plan, Question};
use crate::algorithms::Outcome;
use crate::control::Control;
use crate::model::{Batteries, Distance, Scale};
use crate::problem::Problem;
use crate::trace::Trace;

#[derive(Debug)]
pub struct Ruling {
    /// `None` if the search was stopped before it knew.
    pub feasible: Option<bool>,
    /// The least scale that was found to deliver.
    pub best: Option<(Plan, Scale)>,
    /// No smaller scale does.
    pub lower: Scale,
}

/// The outcome's schedule is one that delivers or, failing that, one that gets farthest before a battery is empty.
pub async fn decide(problem: &Problem, batteries: &Batteries, control: &Control) -> Outcome {
    let freedoms = Freedom::granted(problem);
    let freedom = freedoms[freedoms.len() - 1];
    let energies = &batteries.energies(batteries.whole());
    let question = Question { problem, energies, short_of_t: Distance::ZERO, patience: u64::MAX, control };
    // The question itself comes first, so that a time limit cuts into the extras.
    let mut answer = Answer::Impossible;
    for freedom in freedoms {
        if !matches!(answer, Answer::Delivered(_)) {
            answer = freedom.answer(question).await;
        }
    }
    let (known, farthest) = match answer {
        Answer::Delivered(plan) => (Some(Some(plan)), None),
        Answer::Impossible => (Some(None), Some(farthest(freedom, question).await)),
        Answer::Stopped | Answer::TooHard => (None, None),
    };
    let known = known.map(|plan| (batteries.whole(), plan));
    let found = least_scale(problem, batteries, known, &mut Trace::silent(), control).await;
    let delivers = found.best.as_ref().is_some_and(|(_, scale)| *scale <= batteries.whole());
    let feasible =
        if delivers { Some(true) } else { (farthest.is_some() || found.lower > batteries.whole()).then_some(false) };
    let reach_is_known = farthest.as_ref().is_some_and(|(_, settled)| *settled);
    let stopped = found.stopped || !delivers && !reach_is_known;
    let shown = farthest.map(|(plan, _)| plan).or_else(|| Some(found.best.clone()?.0));
    let Plan { schedule, route } = shown.unwrap_or_else(|| problem.solo().into());
    let ruling = Ruling { feasible, best: found.best, lower: found.lower };
    Outcome { schedule, route, ruling: Some(ruling), exact: true, stopped, ..Outcome::default() }
}

/// A plan that brings the data nearest to t, and whether that is proven. Its last agent is asked to go all the way.
async fn farthest(freedom: Freedom, question: Question<'_>) -> (Plan, bool) {
    let problem = question.problem;
    // If the data can get no nearer to t, it stays at s: along the shortest route, any move would be a gain.
    let mut best = Plan { schedule: problem.solo(), route: freedom.shortest_route(problem) };
    let (mut fails, mut works) = (Distance::ZERO, freedom.distance(problem));
    while fails + Distance::ONE < works {
        let short_of_t = fails.midpoint(works);
        match freedom.answer(Question { short_of_t, ..question }).await {
            Answer::Delivered(plan) => (best, works) = (plan, short_of_t),
            Answer::Impossible => fails = short_of_t,
            Answer::Stopped | Answer::TooHard => break,
        }
    }
    let end = best.route.as_ref().unwrap_or(&problem.course).end();
    best.schedule.legs.iter_mut().rev().take(1).for_each(|leg| leg.to = end);
    (best, fails + Distance::ONE >= works)
}
