//! A depth-first search over who goes next, which learns from each failure which spent helpers were to blame.
//!
//! Being farther along never hurts, so each helper carries as far as it can. A dead end that does not blame the last
//! helper is one for the state before it too, so a failure far along a road is never traced through the choices that
//! had no part in it.

use super::crew::Crew;
use super::dead_ends::{DeadEnd, DeadEnds};
use super::prices::Prices;
use crate::model::{Distance, Position};
use std::cmp::Reverse;

#[derive(Clone, Copy)]
pub struct Move {
    pub helper: usize,
    pub to: Position,
}

struct State {
    position: Position,
    /// The last is the one being tried.
    untried: Vec<Move>,
    /// What is to blame for the moves that have failed, and up to which position they would fail alike.
    blame: DeadEnd,
    tried: Vec<usize>,
}

pub struct Descent<'a, F> {
    crew: &'a Crew,
    /// Moves a position back to where the data may change hands.
    handover: F,
    horizons: Vec<Position>,
    dead_ends: DeadEnds,
    states: Vec<State>,
    spent: Vec<bool>,
    blamed: Vec<bool>,
    steps: u64,
}

impl<'a, F: Fn(Position) -> Position> Descent<'a, F> {
    pub fn new(crew: &'a Crew, handover: F) -> Self {
        let (spent, horizons) = (
            vec![false; crew.helpers.len()],
            crew.helpers.iter().map(|helper| helper.horizon().min(crew.goal)).collect(),
        );
        Self {
            crew,
            handover,
            horizons,
            dead_ends: DeadEnds::new(),
            states: Vec::new(),
            blamed: spent.clone(),
            spent,
            steps: 0,
        }
    }

    /// The work done so far, in the same measure as a market's size.
    pub fn work(&self) -> u64 {
        self.steps * 30 + self.dead_ends.visits * 6
    }

    /// Begins again at s, keeping what it has learnt.
    pub fn restart(&mut self) {
        self.states.clear();
        self.spent.fill(false);
    }

    /// One step, bounded by `prices` and ordered by `guide`.
    /// In the end it gives the moves that deliver, or `None` if there are none.
    pub fn step(&mut self, prices: &Prices, guide: &Prices) -> Option<Option<Vec<Move>>> {
        let mut dead_end = match self.states.last().map(|state| state.untried.last().copied()) {
            None => self.enter(Position::START, prices, guide)?,
            Some(Some(Move { to, .. })) if to >= self.crew.goal => return Some(Some(self.moves().collect())),
            Some(Some(Move { helper, to })) => {
                self.spent[helper] = true;
                self.enter(to, prices, guide)?
            }
            Some(None) => self.leave(prices),
        };
        while let Some(state) = self.states.last_mut() {
            let Move { helper, .. } = state.untried.pop()?;
            self.spent[helper] = false;
            if let Some(index) = dead_end.spent.iter().position(|blamed| *blamed == helper) {
                dead_end.spent.swap_remove(index);
                state.blame.spent.append(&mut dead_end.spent);
                state.blame.position =
                    state.blame.position.min(self.crew.helpers[helper].last_within(dead_end.position));
                state.tried.push(helper);
                return None;
            }
            self.states.pop();
        }
        Some(None)
    }

    fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.states.iter().filter_map(|state| state.untried.last().copied())
    }

    /// Goes on from `position`, unless that is known to be a dead end.
    fn enter(&mut self, position: Position, prices: &Prices, guide: &Prices) -> Option<DeadEnd> {
        self.steps += 1 + self.states.len() as u64 / 16;
        let spent = self.moves().map(|step| step.helper);
        if let Some(known) =
            self.priced_out(position, spent, prices).or_else(|| self.dead_ends.find(position, &self.spent))
        {
            return Some(known);
        }
        let near = self.crew.near(position);
        self.steps += near.len() as u64 / 2;
        let moves = near
            .iter()
            .filter(|helper| !self.spent[**helper])
            .map(|&helper| Move { helper, to: self.reach(helper, position) });
        let mut untried: Vec<Move> = moves.filter(|step| step.to > position).collect();
        // A helper that gets as far now as it ever will loses nothing by going at once. Then come the best buys.
        untried.sort_by_key(|&Move { helper, to }| {
            let lost = self.horizons[helper] - to;
            (
                lost.0 <= 0 || to >= self.crew.goal,
                -(guide.of[helper] + guide.onward(to)),
                -lost.0,
                to,
                Reverse(self.crew.helpers[helper].agent),
            )
        });
        let blame = DeadEnd { position: self.crew.zone_end(position), spent: Vec::new() };
        self.states.push(State { position, untried, blame, tried: Vec::new() });
        None
    }

    /// Every move has failed. A spent helper is to blame too, unless its own move would have failed as well.
    fn leave(&mut self, prices: &Prices) -> DeadEnd {
        let State { position, mut blame, tried, .. } = self.states.pop().expect("there is a state to leave");
        blame.spent.retain(|helper| !std::mem::replace(&mut self.blamed[*helper], true));
        for &helper in self.crew.near(position).iter().filter(|helper| !tried.contains(helper)) {
            self.steps += 1;
            if std::mem::replace(&mut self.blamed[helper], true) {
                continue;
            }
            let to = self.reach(helper, position);
            let limit = if to <= position {
                Some(position)
            } else if to < self.crew.goal {
                let spent = blame.spent.iter().copied().chain([helper]);
                self.priced_out(to, spent, prices)
                    .or_else(|| self.dead_ends.find(to, &self.blamed))
                    .map(|known| known.position)
            } else {
                None
            };
            self.blamed[helper] = limit.is_none();
            match limit {
                Some(limit) => blame.position = blame.position.min(self.crew.helpers[helper].last_within(limit)),
                None => blame.spent.push(helper),
            }
        }
        blame.spent.iter().for_each(|helper| self.blamed[*helper] = false);
        blame.spent.sort_unstable_by_key(|helper| Reverse((self.horizons[*helper], *helper)));
        blame.position = blame.position.max(position);
        self.dead_ends.learn(&blame);
        blame
    }

    fn reach(&self, helper: usize, from: Position) -> Position {
        (self.handover)(self.crew.helpers[helper].reach(from))
    }

    /// If too much has been spent, the earliest of the spent helpers that make it so.
    fn priced_out(&self, position: Position, spent: impl Iterator<Item = usize>, prices: &Prices) -> Option<DeadEnd> {
        let (rounded, mut excess) = (prices.rounded(position), -prices.allowance(position));
        let mut spent: Vec<usize> = spent.filter(|helper| self.horizons[*helper] > rounded).collect();
        excess += spent.iter().map(|helper| prices.of[*helper]).sum::<i64>();
        if excess <= 0 {
            return None;
        }
        spent.reverse();
        spent.retain(|helper| {
            let needed = prices.of[*helper] >= excess;
            excess -= if needed { 0 } else { prices.of[*helper] };
            needed
        });
        Some(DeadEnd { position: rounded.min(self.crew.goal - Distance::ONE), spent })
    }
}
