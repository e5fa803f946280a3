//! Can the data be delivered with one pickup each? [`descent`] searches, and [`prices`] bounds and guides it.
//!
//! Most questions are settled before any prices are worked out. For the rest, rounds of growing length alternate
//! between the two, and each round starts at s again, since new prices favour other agents.

mod crew;
mod dead_ends;
mod descent;
mod prices;

use super::{Answer, Question};
use crate::distance::{Approaches, Entry};
use crate::model::{AgentId, Distance, Leg, Position, Schedule};
use crew::{Crew, Helper, Opening};
use descent::{Descent, Move};
use prices::{Market, Prices};

/// Work is counted, and not timed, so that the result is the same on every machine.
const FIRST_ROUND: u64 = 200_000;
const WORK_BETWEEN_PAUSES: u64 = 20_000;
/// Prices hardly improve after this many tries in one round.
const MOST_HAGGLING: u64 = 400;

pub async fn search(question: Question<'_>) -> Answer {
    let Question { problem, energies, control, patience, .. } = question;
    let Some(approaches) = problem.approaches_in_time(question.most_energy(), control).await else {
        return Answer::Stopped;
    };
    let crew = crew(&approaches, energies, question.goal());
    let mut descent =
        Descent::new(&crew, |position| problem.course.handover_before(position, problem.instance.rules.handover));
    let (free, mut market) = (Prices::none(&crew), None::<Market>);
    let (mut round, mut next_pause) = (FIRST_ROUND, 0);
    while descent.work() < patience {
        let (prices, round_ends) = (market.as_ref().map_or(&free, |market| &market.best), descent.work() + round);
        while descent.work() < round_ends {
            if descent.work() >= next_pause {
                next_pause = descent.work() + WORK_BETWEEN_PAUSES;
                if !control.proceed().await {
                    return Answer::Stopped;
                }
            }
            if let Some(moves) = descent.step(prices, market.as_ref().map_or(&free, |market| &market.latest)) {
                return moves.map_or(Answer::Impossible, |moves| {
                    Answer::Delivered(schedule(&crew, &approaches, &moves).into())
                });
            }
        }
        let market = market.get_or_insert_with(|| Market::new(&crew));
        for _ in 0..(8 * round / market.size()).clamp(1, MOST_HAGGLING) {
            if !control.proceed().await {
                return Answer::Stopped;
            }
            market.haggle();
        }
        descent.restart();
        round += round / 2;
    }
    Answer::TooHard
}

fn crew(approaches: &Approaches, energies: &[Distance], goal: Position) -> Crew {
    let helper = |&(_, agent): &(Distance, AgentId)| {
        let opening = |entry: &Entry| Opening::new(entry.at, energies[agent.index()] - entry.distance, entry.earliest);
        Helper { agent, openings: approaches.entries(agent).iter().filter_map(opening).collect() }
    };
    Crew::new(approaches.agents_within(Distance::INFINITE).iter().map(helper).collect(), goal)
}

fn schedule(crew: &Crew, approaches: &Approaches, moves: &[Move]) -> Schedule {
    let mut position = Position::START;
    let leg = |&Move { helper, to }: &Move| {
        let (agent, from) = (crew.helpers[helper].agent, std::mem::replace(&mut position, to));
        Leg::first(agent, approaches.of(agent, from), from, to)
    };
    Schedule { legs: moves.iter().map(leg).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The plain method: for each set of agents, the farthest that they can bring the data.
    fn farthest(approaches: &Approaches, agents: usize, energy: Distance, end: Position) -> Position {
        let mut table = vec![Position::START; 1 << agents];
        for set in 1..table.len() {
            for agent in (0..agents).filter(|agent| set >> agent & 1 == 1) {
                let from = table[set ^ 1 << agent];
                table[set] =
                    table[set].max(from).max(end.min(from + (energy - approaches.of(AgentId::new(agent), from))));
            }
        }
        table[table.len() - 1]
    }

    #[test]
    fn with_any_prices_it_gets_exactly_as_far_as_a_table_of_subsets() {
        for seed in 0..300 {
            // Heavy edges make the prices' cells longer than a unit.
            let (agents, heaviest) = (10, [9, 160, 100_000][seed as usize % 3]);
            let problem = crate::samples::problem(seed, 14, agents, heaviest);
            let (approaches, energy) = (problem.approaches(Distance::INFINITE), Distance(heaviest * 3 / 4 + 2));
            let reach = farthest(&approaches, agents, energy, problem.course.end());
            for goal in [reach, (reach + Distance::ONE).min(problem.course.end())] {
                let crew = crew(&approaches, &vec![energy; agents], goal);
                let (mut descent, mut market) = (Descent::new(&crew, |position| position), Market::new(&crew));
                (0..seed % 40).for_each(|_| market.haggle());
                let moves =
                    std::iter::repeat_with(|| descent.step(&market.best, &market.latest)).flatten().next().unwrap();
                assert_eq!(moves.is_some(), goal == reach, "seed {seed}");
                assert!(moves.is_none_or(|moves| schedule(&crew, &approaches, &moves).range() <= energy));
            }
        }
    }
}
