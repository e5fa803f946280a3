//! Can the data be delivered with one pickup each? [`descent`] searches, and [`prices`] bounds and guides it.
//!
//! Most questions are settled before any prices are worked out. For the rest, rounds of growing length alternate
//! between the two, and each round starts at s again, since new prices favour other agents.

mod crew;
mod dead_ends;
mod descent;
mod prices;

use super::{Answer, Question};
use crate::distance::Approaches;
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
    let helper = |&(_, agent): &(Distance, AgentId)| {
        let entries = approaches.entries(agent).iter();
        let openings = entries
            .filter_map(|entry| Opening::new(entry.at, energies[agent.index()] - entry.distance, entry.earliest));
        Helper { agent, openings: openings.collect() }
    };
    let crew =
        Crew::new(approaches.agents_within(question.most_energy()).iter().map(helper).collect(), question.goal());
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

fn schedule(crew: &Crew, approaches: &Approaches, moves: &[Move]) -> Schedule {
    let mut position = Position::START;
    let leg = |&Move { helper, to }: &Move| {
        let (agent, from) = (crew.helpers[helper].agent, std::mem::replace(&mut position, to));
        Leg::first(agent, approaches.of(agent, from), from, to)
    };
    Schedule { legs: moves.iter().map(leg).collect() }
}
