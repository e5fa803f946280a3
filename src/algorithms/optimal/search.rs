//! Can the data be delivered with a given energy? A depth-first search over who goes next.
//!
//! Being farther along never hurts, so each agent carries as far as it can, and a state is the data's position with
//! the spent agents that could still help beyond it.

use super::{Answer, Question};
use crate::model::{AgentId, Distance, Leg, Position, Schedule};
use rustc_hash::FxHashMap;

/// Failed states are forgotten beyond this many, which costs time but bounds the memory.
const MOST_REMEMBERED: usize = 2_000_000;

struct Helper {
    agent: AgentId,
    /// The most that it can carry.
    capacity: Distance,
    /// The farthest position that it can ever deliver to.
    horizon: Position,
}

pub async fn search(question: Question<'_>) -> Answer {
    let Question { problem, energies, control, .. } = question;
    let approaches = problem.approaches(question.most_energy());
    let end = question.goal();
    let helpers: Vec<Helper> = (approaches.agents_within(question.most_energy()).iter())
        .filter(|(distance, agent)| *distance < energies[agent.index()])
        .filter_map(|&(distance, agent)| {
            let energy = energies[agent.index()];
            let horizon =
                problem.carry(Position::START, *approaches.spans(agent, energy).last()?.end() - Position::START);
            Some(Helper { agent, capacity: energy - distance, horizon })
        })
        .collect();
    let mut spent = vec![false; approaches.agent_count()];
    let state = |spent: &[bool], at: Position| -> Box<[AgentId]> {
        helpers.iter().filter(|one| spent[one.agent.index()] && one.horizon > at).map(|one| one.agent).collect()
    };
    let moves = |spent: &[bool], from: Position| {
        let (mut moves, mut capacity) = (Vec::new(), Distance::ZERO);
        for helper in helpers.iter().filter(|one| !spent[one.agent.index()] && one.horizon > from) {
            capacity = (capacity + helper.capacity).min(Distance::INFINITE);
            let approach = approaches.of(helper.agent, from);
            let leg = Leg::first(
                helper.agent,
                approach,
                from,
                problem.carry(from, energies[helper.agent.index()] - approach),
            );
            // An agent that gets as far now as it ever will loses nothing by going at once.
            if leg.to == helper.horizon {
                return vec![leg];
            }
            moves.extend((leg.to > from).then_some(leg));
        }
        moves.retain(|_| from + capacity >= end);
        moves.sort_by_key(|leg| leg.to);
        moves
    };
    let mut failed: FxHashMap<Box<[AgentId]>, Position> = FxHashMap::default();
    let (mut legs, mut choices) = (Vec::<Leg>::new(), vec![moves(&spent, Position::START)]);
    for turn in 0u64.. {
        if turn % 256 == 0 && !control.proceed().await {
            break;
        }
        if let Some(leg) = choices.last_mut().and_then(Vec::pop) {
            legs.push(leg);
            if leg.to >= end {
                return Answer::Delivered(Schedule { legs }.into());
            }
            spent[leg.agent.index()] = true;
            let hopeless = failed.get(&state(&spent, leg.to)).is_some_and(|farthest| *farthest >= leg.to);
            choices.push(if hopeless { Vec::new() } else { moves(&spent, leg.to) });
        } else if let Some(leg) = legs.pop() {
            if failed.len() >= MOST_REMEMBERED {
                failed.clear();
            }
            let farthest = failed.entry(state(&spent, leg.to)).or_default();
            *farthest = leg.to.max(*farthest);
            spent[leg.agent.index()] = false;
            choices.pop();
        } else {
            return Answer::Impossible;
        }
    }
    Answer::Stopped
}
