//! The search under `pickups: many`, where an agent may leave the path and join it again farther on.
//!
//! Leaving pays only by a shortcut: otherwise the agent could have kept the data. So an agent carries as far as it
//! can, or stops where a shortcut begins, or just past there, to walk back to it.

use super::{Answer, Question, measured};
use crate::distance::{Entry, Shortcuts};
use crate::model::{AgentId, Distance, Handover, Leg, Position};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Failed states are forgotten beyond this many agents in all of them, which costs time but bounds the memory.
const MOST_REMEMBERED: usize = 8_000_000;

/// An agent that may still help.
#[derive(Clone)]
struct Walker {
    agent: AgentId,
    /// Where it last left the data, or the start if it is at home.
    left_at: Position,
    /// Where it can join the path, and the energy that it has for that and for carrying.
    entries: Rc<[Entry]>,
    energy: Distance,
}

impl Walker {
    fn approach(&self, position: Position) -> Distance {
        self.entries.iter().map(|entry| entry.approach(position)).min().unwrap_or(Distance::INFINITE)
    }

    /// The farthest position that it can ever deliver to.
    fn horizon(&self) -> Position {
        let usable = self.entries.iter().filter(|entry| entry.distance <= self.energy);
        usable.map(|entry| entry.at + (self.energy - entry.distance)).max().unwrap_or(Position::START)
    }

    /// The most that it can carry from `position` on.
    fn capacity(&self, position: Position) -> Distance {
        let nearest = self.entries.iter().map(|entry| entry.distance + (position - entry.at).max(Distance::ZERO)).min();
        nearest.map_or(Distance::ZERO, |nearest| (self.energy - nearest).max(Distance::ZERO))
    }
}

/// One walker's stops, from `first` to `last`. They are tried from the last back.
struct Stops {
    walker: usize,
    approach: Distance,
    first: Position,
    last: Position,
    /// The path vertex whose shortcuts it then takes. Without one, it is done.
    leaves_by: Option<usize>,
}

struct State {
    position: Position,
    walkers: Vec<Walker>,
    untried: Vec<Stops>,
}

impl State {
    fn key(&self) -> Box<[(AgentId, Position, Distance)]> {
        self.walkers.iter().map(|walker| (walker.agent, walker.left_at, walker.energy)).collect()
    }
}

pub async fn search(question: Question<'_>) -> Answer {
    let Question { problem, energies, control, .. } = question;
    let approaches = problem.approaches(question.most_energy());
    let mut shortcuts = Shortcuts::new(&problem.network, &problem.course, question.most_energy());
    let at_home = |&(_, agent): &(Distance, AgentId)| Walker {
        agent,
        left_at: Position::START,
        entries: approaches.entries(agent).into(),
        energy: energies[agent.index()],
    };
    let walkers = approaches.agents_within(question.most_energy()).iter().map(at_home).collect();
    let mut failed: FxHashMap<_, Position> = FxHashMap::default();
    let mut remembered = 0;
    let (mut legs, mut states) = (Vec::new(), vec![State { position: Position::START, walkers, untried: Vec::new() }]);
    states[0].untried = stops(question, &mut shortcuts, &states[0]);
    for turn in 0u64.. {
        if turn % 64 == 0 && !control.proceed().await {
            break;
        }
        let Some(state) = states.last_mut() else { return Answer::Impossible };
        let Some(stops_left) = state.untried.last_mut() else {
            remembered += state.walkers.len() + 1;
            if remembered > MOST_REMEMBERED {
                (failed, remembered) = Default::default();
            }
            failed.insert(state.key(), state.position);
            states.pop();
            legs.pop();
            continue;
        };
        let Stops { walker, approach, first, last: to, leaves_by } = *stops_left;
        stops_left.last = to - Distance::ONE;
        state.untried.pop_if(|_| to == first);

        let mut walkers = state.walkers.clone();
        let Walker { agent, energy, .. } = walkers[walker];
        let leg = Leg::first(agent, approach, state.position, to);
        if to >= question.goal() {
            legs.push(leg);
            return Answer::Delivered(measured(problem, &problem.course, legs).into());
        }
        let back = leaves_by.map_or(Distance::ZERO, |vertex| to - problem.course.positions[vertex]);
        let entries = leaves_by.map(|vertex| shortcuts.from(vertex)).unwrap_or_default();
        walkers[walker] = Walker { agent, left_at: to, entries, energy: energy - leg.cost() - back };
        walkers.retain(|walker| walker.horizon() > to);
        let mut next = State { position: to, walkers, untried: Vec::new() };
        if failed.get(&next.key()).is_none_or(|farthest| *farthest < to) {
            next.untried = stops(question, &mut shortcuts, &next);
            if !next.untried.is_empty() {
                legs.push(leg);
                states.push(next);
            }
        }
    }
    Answer::Stopped
}

/// Who can go next and where they may stop, the most promising last.
fn stops(question: Question, shortcuts: &mut Shortcuts, State { position: from, walkers, .. }: &State) -> Vec<Stops> {
    let (problem, course, from) = (question.problem, &question.problem.course, *from);
    let capacity =
        walkers.iter().fold(Distance::ZERO, |sum, walker| (sum + walker.capacity(from)).min(Distance::INFINITE));
    let mut all = Vec::new();
    for (index, walker) in walkers.iter().enumerate().filter(|_| from + capacity >= question.goal()) {
        let approach = walker.approach(from);
        let farthest = problem.carry(from, walker.energy - approach);
        if farthest == from || walker.left_at == from && from > Position::START {
            continue;
        }
        let stop = |first, last, leaves_by| Stops { walker: index, approach, first, last, leaves_by };
        // An agent that gets as far now as it ever will loses nothing by going at once.
        if farthest >= walker.horizon().min(question.goal()) {
            return vec![stop(farthest, farthest, None)];
        }
        all.push(stop(farthest, farthest, None));
        for vertex in course.last_vertex_at(from)..=course.last_vertex_at(farthest) {
            let (at, next) = (course.positions[vertex], course.positions[vertex + 1]);
            let spare = walker.energy - approach - (at - from);
            let saved = |entry: &Entry| (entry.at - at - entry.distance).min(spare - entry.distance);
            let Some(saving) = shortcuts.from(vertex).iter().map(saved).max().filter(|saving| saving.0 > 0) else {
                continue;
            };
            // Each unit past the vertex is walked twice, and must leave something of what the shortcut saves.
            let may_overshoot = problem.instance.rules.handover == Handover::Anywhere && course.is_two_way(vertex);
            let overshoot = Distance(if may_overshoot { (saving.0 - 1) / 2 } else { 0 });
            let (first, last) = (at.max(from + Distance::ONE), (at + overshoot).min(next - Distance::ONE));
            all.extend((first <= last).then(|| stop(first, last, Some(vertex))));
        }
    }
    all.sort_by_key(|stops| (stops.leaves_by.is_none(), stops.last));
    all
}
