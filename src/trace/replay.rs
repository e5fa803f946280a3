//! Turning records into steps with walks and candidates, and into states.

use super::record::{Movement, Record, Trace, candidate};
use super::{AgentState, Candidate, Event, Motion, Place, State, Step, Waypoint};
use crate::distance::{Contender, Survey};
use crate::model::{AgentId, Course, Distance, Position, VertexId};
use crate::problem::Problem;
use std::sync::{Arc, Mutex, PoisonError};

const MOST_CANDIDATES: usize = 5;

pub struct Replay {
    problem: Arc<Problem>,
    /// What the data follows, unless that is the path.
    route: Option<Course>,
    records: Vec<Record>,
    /// For each agent, the step at which it first takes the data.
    first_step: Vec<usize>,
    survey: Mutex<Option<Survey>>,
}

impl Replay {
    pub fn new(problem: Arc<Problem>, route: Option<Course>, trace: Trace) -> Self {
        let mut first_step = vec![usize::MAX; problem.agent_count()];
        for (index, record) in trace.records.iter().enumerate().rev() {
            if let Some(movement) = record.movement {
                first_step[movement.agent.index()] = index;
            }
        }
        Self { problem, route, records: trace.records, first_step, survey: Mutex::default() }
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
        match record.event {
            Event::Take { .. } => step.candidates = self.candidates(survey, index, movement.from, Some(movement.agent)),
            Event::Keep { .. } => step.candidates = self.candidates(survey, index, movement.from, None),
            _ => {}
        }
        let walk = if is_approach(&record.event) {
            self.approach_walk(survey, index, movement)
        } else {
            self.carry_walk(index, movement)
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
            data: at_vertex(self.course().vertices[0]),
            carrier: None,
            agents: self.problem.network.homes.iter().map(at_home).collect(),
            last: steps.checked_sub(1).and_then(|last| self.step(last)),
        };
        for (index, record) in self.records[..steps].iter().enumerate() {
            let Some(Movement { agent, to, spent, .. }) = record.movement else { continue };
            let place = if matches!(record.event, Event::Stall { carrying: false, .. }) {
                // A stall is the last step.
                state
                    .last
                    .iter()
                    .flat_map(|step| &step.motion)
                    .flat_map(|motion| &motion.walk)
                    .last()
                    .map_or(state.data, |end| end.place)
            } else {
                state.data = self.place(to, !is_approach(&record.event) || self.is_under_way(index));
                (state.position, state.carrier) = (unit.offset(to), Some(agent.index()));
                state.data
            };
            state.agents[agent.index()] = AgentState { place, spent: unit.amount(spent) };
        }
        state
    }

    fn course(&self) -> &Course {
        self.route.as_ref().unwrap_or(&self.problem.course)
    }

    /// Whether the data was carried before step `index`.
    fn is_under_way(&self, index: usize) -> bool {
        self.records[index.saturating_sub(2)..index]
            .iter()
            .any(|record| record.movement.is_some() && !is_approach(&record.event))
    }

    /// The nearest agents that have not carried before step `index`. The survey goes on until it has met `taker`.
    fn candidates(&self, survey: &mut Survey, index: usize, point: Position, taker: Option<AgentId>) -> Vec<Candidate> {
        let mut found: Vec<Contender> = Vec::new();
        let mut taker_met = taker.is_none_or(|taker| self.first_step[taker.index()] < index);
        for contender in survey.agents(&self.problem.network, self.course(), point) {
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

    /// From home, or from where the agent last left the data, for as long as its energy lasts.
    fn approach_walk(&self, survey: &mut Survey, index: usize, movement: Movement) -> Vec<(Place, Distance)> {
        let (network, course, under_way) = (&self.problem.network, self.course(), self.is_under_way(index));
        let mut earlier =
            self.records[self.first_step[movement.agent.index()]..index].iter().filter_map(|record| record.movement);
        let left_at = earlier.rfind(|moved| moved.agent == movement.agent).map(|moved| moved.to);
        let home = network.homes[movement.agent.index()];
        let starts = left_at.map_or(vec![(home, Distance::ZERO)], |position| course.exits(position));
        let mut walk = vec![(left_at.map_or(at_vertex(home), |position| self.place(position, true)), Distance::ZERO)];
        if let Some((start, length)) = survey.way(network, &starts, course.entrances(movement.to, under_way)) {
            walk.extend(survey.way_from(start).map(|(vertex, left)| (at_vertex(vertex), length - left)));
            walk.push((self.place(movement.to, under_way), length));
        }
        walk.dedup();
        cut(walk, movement.spent - movement.spent_before)
    }

    fn carry_walk(&self, index: usize, Movement { from, to, .. }: Movement) -> Vec<(Place, Distance)> {
        let (course, start) = (self.course(), self.place(from, self.is_under_way(index)));
        let first = if self.is_under_way(index) { course.last_vertex_at(from) } else { 0 };
        let passed = (first + 1..=course.last_vertex_at(to))
            .map(|index| (at_vertex(course.vertices[index]), course.positions[index] - from));
        let mut walk = vec![(start, Distance::ZERO)];
        walk.extend(passed.chain([(self.place(to, true), to - from)]));
        walk.dedup();
        walk
    }

    /// Data that has been `carried` is past any edges of weight 0. Until then it lies at s.
    fn place(&self, position: Position, carried: bool) -> Place {
        let course = self.course();
        let tail = if carried { course.last_vertex_at(position) } else { 0 };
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

fn is_approach(event: &Event) -> bool {
    matches!(event, Event::Take { .. } | Event::Stall { carrying: false, .. })
}

/// The first `length` of a walk.
fn cut(mut walk: Vec<(Place, Distance)>, length: Distance) -> Vec<(Place, Distance)> {
    let kept = walk.partition_point(|(_, walked)| *walked <= length);
    if let Some(&[(before, early), (after, late)]) = walk.get(kept - 1..=kept) {
        let inside = [before, after].into_iter().find(|place| place.from != place.to);
        let (from, to) = inside.map_or((before.from, after.from), |place| (place.from, place.to));
        let [start, end] = [before, after].map(|place| if place.from == to { 1.0 } else { place.fraction });
        let fraction = start + (end - start) * (length - early).0 as f64 / (late - early).0 as f64;
        walk.truncate(kept);
        walk.extend((early < length).then_some((Place { from, to, fraction }, length)));
    }
    walk
}

fn at_vertex(vertex: VertexId) -> Place {
    Place { from: vertex.index(), to: vertex.index(), fraction: 0.0 }
}
