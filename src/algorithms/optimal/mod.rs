//! The optimum: bisect on the range, and for each range search over the order of the agents.

mod bisect;
mod decide;
mod rejoin;
mod route;
mod search;

pub use decide::Ruling;

use super::{Algorithm, Outcome, Request};
use crate::Result;
use crate::control::Control;
use crate::distance::Survey;
use crate::model::{Batteries, Course, Distance, Leg, Pickups, Position, Route, Schedule};
use crate::problem::Problem;
use bisect::least_scale;

pub const OPTIMAL: Algorithm = Algorithm {
    name: "optimal",
    title: "Optimum",
    summary: "Searches over every order of the agents, and proves that no schedule needs less energy.",
    takes_beta: false,
    pseudocode: &[
        "start between a lower bound and a known schedule",
        "bisect on a range R:",
        "  try every order, each agent going as far as R lets it",
        "  if none reaches t: the optimum is above R",
        "  else: keep that order",
        "for each agent of the best order:",
        "  it walks to the data and takes it",
        "  it carries the data over its leg",
    ],
    run: |request| Box::pin(optimal(request)),
};

/// Exponential in the worst case. When stopped, it gives its best schedule and a certified lower bound.
async fn optimal(Request { problem, batteries, trace, control, .. }: Request<'_>) -> Result<Outcome> {
    let outcome = if let Some(batteries) = batteries {
        decide::decide(problem, batteries, control).await
    } else {
        let equal = Batteries::equal(problem.agent_count());
        let found = least_scale(problem, &equal, None, trace, control).await;
        let range_at = |scale| equal.energies(scale)[0];
        let (Plan { schedule, route }, upper) = found.best.expect("with equal batteries, one agent can deliver alone");
        Outcome {
            schedule,
            route,
            lower_bound: Some(range_at(found.lower)),
            on_fixed_path: found.on_fixed_path.map(range_at),
            exact: true,
            stopped: found.lower < upper,
            ..Outcome::default()
        }
    };
    trace.deliver(Some([6, 7]), &outcome.schedule);
    Ok(outcome)
}

/// A schedule, with the route that its positions are on unless that is the path.
#[derive(Clone, Debug)]
pub struct Plan {
    pub schedule: Schedule,
    pub route: Option<Course>,
}

impl From<Schedule> for Plan {
    fn from(schedule: Schedule) -> Self {
        Self { schedule, route: None }
    }
}

/// Can the data be brought within `short_of_t` of t with these energies?
#[derive(Clone, Copy)]
struct Question<'a> {
    problem: &'a Problem,
    energies: &'a [Distance],
    short_of_t: Distance,
    /// The work after which a search may call it too hard.
    patience: u64,
    control: &'a Control,
}

impl Question<'_> {
    fn goal(&self) -> Position {
        self.problem.course.end() - self.short_of_t
    }

    fn most_energy(&self) -> Distance {
        self.energies.iter().copied().max().unwrap_or_default()
    }
}

enum Answer {
    Delivered(Plan),
    Impossible,
    TooHard,
    Stopped,
}

/// What a schedule may do. Each allows all that the one before it does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Freedom {
    OnePickup,
    ManyPickups,
    /// A second pickup gains nothing here: the agent could as well take the data along.
    AnyRoute,
}

impl Freedom {
    /// Those that the rules grant, least first.
    fn granted(problem: &Problem) -> Vec<Self> {
        let rules = problem.instance.rules;
        let many = (rules.pickups == Pickups::Many).then_some(Self::ManyPickups);
        let free = (rules.route == Route::Free).then_some(Self::AnyRoute);
        [Some(Self::OnePickup), many, free].into_iter().flatten().collect()
    }

    async fn answer(self, question: Question<'_>) -> Answer {
        let Question { problem, energies, .. } = question;
        if problem.course.length() == Distance::ZERO {
            let fetch = solos(problem).into_iter().find(|solo| solo.range() <= energies[solo.legs[0].agent.index()]);
            return fetch.map_or(Answer::Impossible, |schedule| Answer::Delivered(schedule.into()));
        }
        match self {
            Self::OnePickup => search::search(question).await,
            Self::ManyPickups => rejoin::search(question).await,
            Self::AnyRoute => route::search(question).await,
        }
    }

    /// How far the data must go at least.
    fn distance(self, problem: &Problem) -> Distance {
        self.shortest_route(problem).as_ref().unwrap_or(&problem.course).length()
    }

    /// `None` if the data must keep to the path.
    fn shortest_route(self, problem: &Problem) -> Option<Course> {
        let Problem { network, course, instance, .. } = problem;
        let mut survey = (self == Self::AnyRoute).then(|| Survey::new(network))?;
        let source = [(course.vertices[0], Distance::ZERO)];
        let (start, _) = survey.way(network, &source, course.entrances(course.end(), true))?;
        Course::along(instance, survey.way_from(start).map(|(vertex, _)| vertex).collect()).ok()
    }
}

/// Each way for one agent to deliver alone, nearest agent first.
fn solos(problem: &Problem) -> Vec<Schedule> {
    let Problem { network, course, .. } = problem;
    let mut survey = Survey::new(network);
    let mut agents: Vec<_> = survey.agents(network, course, Position::START).collect();
    agents.sort_unstable();
    let solo = |one: &crate::distance::Contender| Leg::first(one.agent, one.approach, Position::START, course.end());
    agents.iter().map(|one| Schedule { legs: vec![solo(one)] }).collect()
}

/// Gives each leg its true approach, from home or from where its agent last left the data.
fn measured(problem: &Problem, course: &Course, mut legs: Vec<Leg>) -> Schedule {
    let network = &problem.network;
    let mut survey = Survey::new(network);
    for index in 0..legs.len() {
        let Leg { agent, from, .. } = legs[index];
        let earlier = legs[..index].iter().rfind(|leg| leg.agent == agent).copied();
        let starts = earlier.map_or(vec![(network.homes[agent.index()], Distance::ZERO)], |leg| course.exits(leg.to));
        let (_, approach) =
            (survey.way(network, &starts, course.entrances(from, index > 0))).expect("the search found a way");
        legs[index] = Leg { approach, spent_before: earlier.map_or(Distance::ZERO, |leg| leg.cost()), ..legs[index] };
    }
    Schedule { legs }
}
