//! Turning records into steps with walks and candidates, and into states.

use super::record::{Movement, Record, Trace, candidate};
use super::{AgentState, Candidate, Event, Motion, Place, State, Step, Waypoint};
use crate::distance::{Contender, Survey};
use crate::model::{AgentId, Distance, Position, VertexId};
use crate::problem::Problem;
use std::sync::{Arc, Mutex, PoisonError};

const MOST_CANDIDATES: usize = 5;

pub struct Replay {
    problem: Arc<Problem>,
    records: Vec<Record>,
    /// For each agent, the step at which it first takes the data.
    first_step: Vec<usize>,
    survey: Mutex<Option<Survey>>,
}

impl Replay {
    pub fn new(problem: Arc<Problem>, trace: Trace) -> Self {
        let mut first_step = vec![usize::MAX; problem.agent_count()];
        for (index, record) in trace.records.iter().enumerate().rev() {
            if let Some(movement) = record.movement {
                first_step[movement.agent.index()] = index;
            }
        }
        Self { problem, records: trace.records, first_step, survey: Mutex::default() }
    }

    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn step(&self, index: usize) -> Option<Step> {
        let record = self.records.get(index)?;
        let mut step = Step { line: record.line, event: record.event.clone(), motion: None, candidates: Vec::new() };
        let Some(movement) = record.movement else { return Some(step) };
        let mut survey = self.survey.lock().unwrap_or_else(PoisonError::into_inner);
        let survey = survey.get_or_insert_with(|| Survey::new(&self.problem.network));
        let walk = match record.event {
            Event::Take { .. } => {
                step.candidates = self.candidates(survey, index, movement.from, Some(movement.agent));
                self.approach_walk(survey, movement)
            }
            Event::Keep { .. } => {
                step.candidates = self.candidates(survey, index, movement.from, None);
                self.carry_walk(movement)
            }
            _ => self.carry_walk(movement),
        };
        let unit = self.problem.instance.unit;
        step.motion = Some(Motion {
            agent: movement.agent.index(),
            from: unit.offset(movement.from),
            to: unit.offset(movement.to),
            spent_before: unit.amount(movement.spent_before),
            spent: unit.amount(movement.spent),
            walk: walk.into_iter().map(|(place, walked)| Waypoint { place, distance: unit.amount(walked) }).collect(),
        });
        Some(step)
    }

    /// The state after the first `steps` steps, which must exist.
    pub fn state(&self, steps: usize) -> State {
        let unit = self.problem.instance.unit;
        let at_home = |home: &VertexId| AgentState { place: at_vertex(*home), spent: 0.0 };
        let mut state = State {
            steps,
            position: 0.0,
            data: self.place(Position::START),
            carrier: None,
            agents: self.problem.network.homes.iter().map(at_home).collect(),
            last: steps.checked_sub(1).and_then(|last| self.step(last)),
        };
        for record in &self.records[..steps] {
            let Some(Movement { agent, to, spent, .. }) = record.movement else { continue };
            state.data = if matches!(record.event, Event::Take { .. }) { self.place(to) } else { self.stop(to) };
            (state.position, state.carrier) = (unit.offset(to), Some(agent.index()));
            state.agents[agent.index()] = AgentState { place: state.data, spent: unit.amount(spent) };
        }
        state
    }

    /// The nearest agents that have not carried before step `index`. The survey goes on until it has met `taker`.
    fn candidates(&self, survey: &mut Survey, index: usize, point: Position, taker: Option<AgentId>) -> Vec<Candidate> {
        let mut found: Vec<Contender> = Vec::new();
        let mut taker_met = taker.is_none();
        for contender in survey.agents(&self.problem.network, &self.problem.course, point) {
            if taker_met && found.get(MOST_CANDIDATES - 1).is_some_and(|last| last.approach < contender.approach) {
                break;
            }
            taker_met |= taker == Some(contender.agent);
            found.extend((self.first_step[contender.agent.index()] >= index).then_some(contender));
        }
        found.sort_unstable();
        let listed =
            found.into_iter().enumerate().filter(|(rank, one)| *rank < MOST_CANDIDATES || taker == Some(one.agent));
        listed.map(|(_, contender)| candidate(self.problem.instance.unit, contender)).collect()
    }

    fn approach_walk(&self, survey: &Survey, movement: Movement) -> Vec<(Place, Distance)> {
        let length = movement.spent - movement.spent_before;
        let way = survey.way_from(self.problem.network.homes[movement.agent.index()]);
        let mut walk: Vec<_> = way.map(|(vertex, left)| (at_vertex(vertex), length - left)).collect();
        walk.push((self.place(movement.to), length));
        walk.dedup();
        walk
    }

    fn carry_walk(&self, Movement { from, to, .. }: Movement) -> Vec<(Place, Distance)> {
        let course = &self.problem.course;
        let passed = (course.vertex_before(from) + 1..course.vertices.len())
            .take_while(|index| course.positions[*index] <= to)
            .map(|index| (at_vertex(course.vertices[index]), course.positions[index] - from));
        let mut walk = vec![(self.place(from), Distance::ZERO)];
        walk.extend(passed.chain([(self.stop(to), to - from)]));
        walk.dedup();
        walk
    }

    /// Where a carry that ends at `position` stops. That differs from its place only on a path of length 0.
    fn stop(&self, position: Position) -> Place {
        let course = &self.problem.course;
        if position == course.end() {
            at_vertex(course.vertices[course.vertices.len() - 1])
        } else {
            self.place(position)
        }
    }

    fn place(&self, position: Position) -> Place {
        let course = &self.problem.course;
        let tail = course.vertex_before(position);
        match position - course.positions[tail] {
            Distance::ZERO => at_vertex(course.vertices[tail]),
            inside => Place {
                from: course.vertices[tail].index(),
                to: course.vertices[tail + 1].index(),
                fraction: inside.0 as f64 / (course.positions[tail + 1] - course.positions[tail]).0 as f64,
            },
        }
    }
}

fn at_vertex(vertex: VertexId) -> Place {
    Place { from: vertex.index(), to: vertex.index(), fraction: 0.0 }
}
