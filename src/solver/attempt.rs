//! A schedule that a person wrote: checked, costed and made into a run.

use super::{Run, Solution, Solver};
use crate::algorithms::{Outcome, tighten};
use crate::distance::Survey;
use crate::model::{AgentId, Distance, Leg, Position, Schedule};
use crate::problem::Problem;
use crate::trace::{Replay, Trace};
use crate::{Error, Result};
use serde::Deserialize;

/// One leg of a proposed schedule. It begins where the one before it ends, or at s.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProposedLeg {
    /// The agent's id.
    pub agent: String,
    /// The position where it leaves the data.
    pub to: f64,
}

impl ProposedLeg {
    /// `agent` carries the data as far as the position `to`.
    pub fn new(agent: &str, to: f64) -> Self {
        Self { agent: agent.to_owned(), to }
    }
}

impl Solver {
    /// Costs a schedule of the caller's own, and gives its steps. With `tightened`, the handovers first move to their
    /// best positions. The solution's algorithm is `attempt`.
    ///
    /// ```
    /// use baton::{Instance, ProposedLeg, Solver};
    ///
    /// let solver = Solver::new(Instance::example("first-relay")?)?;
    /// let legs = [ProposedLeg::new("q1", 20.0), ProposedLeg::new("q3", 32.0)];
    /// assert_eq!(solver.attempt(&legs, false)?.solution().range, 24.0);
    /// assert_eq!(solver.attempt(&legs, true)?.solution().range, 23.0);
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn attempt(&self, legs: &[ProposedLeg], tightened: bool) -> Result<Run> {
        let mut schedule = self.schedule_of(legs)?;
        if tightened {
            schedule = tighten(&self.problem, &schedule);
        }
        let mut trace = Trace::new(self.instance().unit);
        trace.deliver(None, &schedule);
        Ok(Run {
            solution: Solution::new(self.instance(), "attempt", &Outcome { schedule, ..Outcome::default() }),
            points: Vec::new(),
            decision: None,
            replay: Replay::new(self.problem.clone(), None, trace),
        })
    }

    fn schedule_of(&self, proposed: &[ProposedLeg]) -> Result<Schedule> {
        let Problem { instance, network, course, .. } = &*self.problem;
        let mut survey = Survey::new(network);
        let (mut legs, mut from) = (Vec::<Leg>::new(), Position::START);
        for (index, ProposedLeg { agent: name, to }) in proposed.iter().enumerate() {
            let [agent_field, to_field] = ["agent", "to"].map(|part| format!("legs[{index}].{part}"));
            let pickup = instance.unit.offset(from);
            let agent = (instance.agents.iter().position(|agent| *agent.id == **name).map(AgentId::new))
                .ok_or_else(|| Error::new(format!("there is no agent “{name}”")).in_field(&agent_field))?;
            if legs.iter().any(|leg| leg.agent == agent) {
                let error = Error::new(format!("“{name}” carries twice")).with_hint("give each agent one leg at most");
                return Err(error.in_field(agent_field));
            }
            let to = self.position(*to).map_err(|error| error.in_field(&to_field))?;
            if to <= from && (index > 0 || course.length() > Distance::ZERO) {
                return Err(Error::new(format!("“{name}” does not bring the data beyond position {pickup}"))
                    .with_hint("move the handover, or leave the agent out")
                    .in_field(to_field));
            }
            if course.handover_before(to, instance.rules.handover) != to {
                return Err(Error::new(format!("“{name}” would leave the data inside an edge"))
                    .with_hint("under these rules, hand over at a vertex")
                    .in_field(to_field));
            }
            let arrival = survey.agents(network, course, from).find(|one| one.agent == agent).ok_or_else(|| {
                Error::new(format!("“{name}” cannot reach position {pickup}, where it would take the data"))
                    .with_hint("give it another part of the path, or leave it out")
                    .in_field(agent_field)
            })?;
            legs.push(Leg::first(agent, arrival.approach, from, to));
            from = to;
        }
        if legs.is_empty() || from < course.end() {
            return Err(Error::new(format!("the data is left at position {}", instance.unit.offset(from)))
                .with_hint(format!("end with a leg to {}", self.length()))
                .in_field("legs"));
        }
        Ok(Schedule { legs })
    }
}
