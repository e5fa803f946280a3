//! The search under `pickups: many`, where an agent may leave the path and join it again farther on.
//!
//! Leaving pays only by a shortcut: otherwise the agent could have kept the data. So an agent carries as far as it
//! can, or stops where a shortcut begins, or just past there, to walk back to it.

mod tolls;
mod walker;

use super::{Answer, Question, measured};
use crate::distance::{Entry, Shortcuts};
use crate::model::{AgentId, Distance, Handover, Leg, Position, Schedule};
use crate::problem::Problem;
use rustc_hash::FxHashSet;
use tolls::Tolls;
use walker::Walker;

/// Failed states are forgotten beyond this many numbers in all of them, which costs time but bounds the memory.
const MOST_REMEMBERED: usize = 8_000_000;

/// Easy questions are settled in this many turns. For the others, the search starts again with tolls.
const TURNS_WITHOUT_TOLLS: u64 = 300;

/// One walker's stops, from `first` to `last`. They are tried from the last back.
#[derive(Clone, Copy)]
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
    /// What the walkers can still do, whoever they are and however they came to be able to.
    fn key(&self) -> Box<[i64]> {
        let outlook = |walker: &Walker| {
            let (ahead, behind): (Vec<_>, Vec<_>) =
                walker.arrivals(self.position).partition(|(entry, _)| entry.at > self.position);
            let here = behind.iter().map(|(_, spare)| spare.0).max().unwrap_or(0);
            let entries = ahead.iter().flat_map(|(entry, spare)| [entry.at.0, entry.earliest.0, spare.0]);
            [-1 - here].into_iter().chain(entries).collect::<Vec<_>>()
        };
        let mut outlooks: Vec<_> = self.walkers.iter().map(outlook).collect();
        outlooks.sort_unstable();
        [self.position.0].into_iter().chain(outlooks.concat()).collect()
    }
}

pub async fn search(question: Question<'_>) -> Answer {
    search_with_tolls_from(TURNS_WITHOUT_TOLLS, question).await
}

async fn search_with_tolls_from(first_turn: u64, question: Question<'_>) -> Answer {
    let Question { problem, energies, control, .. } = question;
    let approaches = problem.approaches(question.most_energy());
    let mut shortcuts = Shortcuts::new(&problem.network, &problem.course, question.most_energy());
    let at_home = |&(_, agent): &(Distance, AgentId)| Walker {
        agent,

        entries: approaches.entries(agent).into(),
        energy: energies[agent.index()],
    };
    let walkers: Vec<_> = approaches.agents_within(question.most_energy()).iter().map(at_home).collect();
    let (mut failed, mut remembered) = (FxHashSet::default(), 0);
    let (mut legs, mut states, mut tolls) = (Vec::new(), Vec::new(), None);
    for turn in 0u64.. {
        if turn % 64 == 0 && !control.proceed().await {
            break;
        }
        if turn == first_turn {
            tolls = Tolls::new(&problem.course, &mut shortcuts, &walkers, question.goal());
        }
        if turn == 0 || turn == first_turn {
            let mut first = State { position: Position::START, walkers: walkers.clone(), untried: Vec::new() };
            first.untried = stops(question, &mut shortcuts, tolls.as_ref(), &first);
            (legs, states) = (Vec::new(), vec![first]);
        }
        let Some(state) = states.last_mut() else { return Answer::Impossible };
        let Some(stops_left) = state.untried.last_mut() else {
            let key = state.key();
            remembered += key.len() + 4;
            if remembered > MOST_REMEMBERED {
                (failed, remembered) = Default::default();
            }
            failed.insert(key);
            states.pop();
            legs.pop();
            continue;
        };
        let taken = *stops_left;
        let to = taken.last;
        stops_left.last = to - Distance::ONE;
        state.untried.pop_if(|_| to == taken.first);
        let leg = Leg::first(state.walkers[taken.walker].agent, taken.approach, state.position, to);
        if to >= question.goal() {
            legs.push(leg);
            return Answer::Delivered(without_idle_detours(problem, legs).into());
        }
        let walkers = after(question, &mut shortcuts, &state.walkers, state.position, &taken);
        let mut next = State { position: to, walkers, untried: Vec::new() };
        next.untried = stops(question, &mut shortcuts, tolls.as_ref(), &next);
        if !next.untried.is_empty() && !failed.contains(&next.key()) {
            legs.push(leg);
            states.push(next);
        }
    }
    Answer::Stopped
}

/// An agent whose way to its next pickup is no shortcut keeps the data instead.
fn without_idle_detours(problem: &Problem, mut legs: Vec<Leg>) -> Schedule {
    loop {
        legs = measured(problem, &problem.course, legs).legs;
        let idle = legs.iter().enumerate().find_map(|(later, leg)| {
            let earlier = legs[..later].iter().rposition(|other| other.agent == leg.agent)?;
            (leg.approach >= leg.from - legs[earlier].to).then_some((earlier, later))
        });
        let Some((earlier, later)) = idle else { return Schedule { legs } };
        legs[earlier].to = legs[later].to;
        legs.drain(earlier + 1..=later);
    }
}

/// The walkers that can still help once one has carried from `from` to the last of `stops`.
fn after(
    question: Question,
    shortcuts: &mut Shortcuts,
    walkers: &[Walker],
    from: Position,
    stops: &Stops,
) -> Vec<Walker> {
    let Stops { walker, approach, last: to, leaves_by, .. } = *stops;
    let back = leaves_by.map_or(Distance::ZERO, |vertex| to - question.problem.course.positions[vertex]);
    let entries = leaves_by.map(|vertex| shortcuts.from(vertex)).unwrap_or_default();
    let mut walkers = walkers.to_vec();
    let Walker { agent, energy, .. } = walkers[walker];
    walkers[walker] = Walker { agent, entries, energy: energy - approach - (to - from) - back };
    walkers.retain(|walker| walker.horizon() > to);
    walkers
}

/// Who can go next and where they may stop, the most promising last.
fn stops(
    question: Question,
    shortcuts: &mut Shortcuts,
    tolls: Option<&Tolls>,
    State { position: from, walkers, .. }: &State,
) -> Vec<Stops> {
    let (problem, course, from) = (question.problem, &question.problem.course, *from);
    let capacity =
        walkers.iter().fold(Distance::ZERO, |sum, walker| (sum + walker.capacity(from)).min(Distance::INFINITE));
    let mut all = Vec::new();
    if from + capacity < question.goal() || tolls.is_some_and(|tolls| tolls.surplus(walkers, from) < 0) {
        return all;
    }
    for (index, walker) in walkers.iter().enumerate() {
        let approach = walker.approach(from);
        let farthest = problem.carry(from, walker.energy - approach);
        if farthest == from {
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
    all.sort_by_cached_key(|stops| {
        let promise = tolls.filter(|_| stops.last < question.goal()).map(|tolls| {
            let after = after(question, shortcuts, walkers, from, stops);
            tolls.surplus(&after, stops.last)
        });
        (promise.unwrap_or(i64::MAX), stops.leaves_by.is_none(), stops.last)
    });
    all
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::control::Task;

    #[test]
    fn tolls_change_no_answer() {
        for seed in 0..40 {
            let delivers = |first_turn, energy| {
                let task = Task::new(None, |control| async move {
                    let (problem, energies) = (&crate::samples::problem(seed, 12, 4, 3), &[Distance(energy); 4]);
                    let question = Question {
                        problem,
                        energies,
                        short_of_t: Distance::ZERO,
                        patience: u64::MAX,
                        control: &control,
                    };
                    matches!(search_with_tolls_from(first_turn, question).await, Answer::Delivered(_))
                });
                task.finish()
            };
            let optimum = (1..).find(|energy| delivers(u64::MAX, *energy)).unwrap();
            for energy in [optimum - 1, optimum] {
                assert_eq!(delivers(0, energy), energy == optimum, "seed {seed}");
            }
        }
    }
}
