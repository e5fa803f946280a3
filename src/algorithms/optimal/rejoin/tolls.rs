//! A bound from putting a toll on each unit of the path, which whoever carries over it collects.
//!
//! If the agents could not collect all that lies ahead even when each takes its own richest itinerary, no schedule
//! goes on. That holds for any tolls; good ones are high where few agents would go.

use super::walker::Walker;
use crate::distance::{Entry, Shortcuts};
use crate::model::{Course, Distance, Position};
use std::rc::Rc;

/// With more positions times energies than this, there are no tolls.
const MOST_CELLS: i64 = 20_000;
const ROUNDS: u32 = 300;
const WHOLE: f64 = 1e12;

pub struct Tolls {
    energies: usize,
    /// For each position, all the tolls from there on.
    ahead: Vec<i64>,
    /// For each position and energy, the most that an agent there can collect.
    richest: Vec<i64>,
}

/// For each position, the shortcuts from the vertex before it, and the way back to that.
type Exits = Vec<(Rc<[Entry]>, Distance)>;

impl Tolls {
    /// A unit that several richest itineraries cover gets cheaper, and one that none covers dearer.
    pub fn new(course: &Course, shortcuts: &mut Shortcuts, walkers: &[Walker], goal: Position) -> Option<Self> {
        let energies = walkers.iter().map(|walker| walker.energy.0 + 1).max()?;
        goal.0.checked_mul(energies).filter(|cells| *cells <= MOST_CELLS)?;
        let vertex = |position| course.last_vertex_at(position);
        let exit = |position| (shortcuts.from(vertex(position)), position - course.positions[vertex(position)]);
        let exits: Exits = (0..goal.0).map(Position).map(exit).collect();
        let (mut weights, mut best) = (vec![1.0; exits.len()], None::<(i64, Self)>);
        for round in 0..ROUNDS {
            let total: f64 = weights.iter().sum();
            let tolls =
                Self::of(weights.iter().map(|weight| (weight / total * WHOLE) as i64), energies as usize, &exits);
            let mut covered = vec![0.0; weights.len()];
            walkers.iter().for_each(|walker| tolls.follow(walker, &exits, &mut covered));
            let surplus = tolls.surplus(walkers, Position::START);
            let (pace, usual) = (0.3 / (1.0 + f64::from(round) / 20.0), 1.0 + surplus as f64 / WHOLE);
            for (weight, covered) in weights.iter_mut().zip(covered) {
                *weight = (*weight / total * (1.0 + pace * (usual - covered).clamp(-2.0, 1.0))).max(1e-6);
            }
            if best.as_ref().is_none_or(|(least, _)| surplus < *least) {
                best = Some((surplus, tolls));
            }
            if surplus < 0 {
                break;
            }
        }
        best.map(|(_, tolls)| tolls)
    }

    fn of(tolls: impl DoubleEndedIterator<Item = i64> + ExactSizeIterator, energies: usize, exits: &Exits) -> Self {
        let count = exits.len() + 1;
        let mut table = Self { energies, ahead: vec![0; count], richest: vec![0; count * energies] };
        for (index, toll) in tolls.enumerate().rev() {
            table.ahead[index] = table.ahead[index + 1] + toll;
            for energy in 1..energies {
                let here = (Position(index as i64), Distance(energy as i64));
                let leaving = table.best_jump(here, &exits[index]).map_or(0, |jump| table.at(jump));
                table.richest[index * energies + energy] =
                    leaving.max(toll + table.at((here.0 + Distance::ONE, here.1 - Distance::ONE)));
            }
        }
        table
    }

    /// What the walkers could collect from `position` on, less all that there is. Below 0, no schedule goes on.
    pub fn surplus(&self, walkers: &[Walker], position: Position) -> i64 {
        walkers.iter().map(|walker| self.worth(walker, position)).sum::<i64>() - self.ahead[position.0 as usize]
    }

    fn worth(&self, walker: &Walker, position: Position) -> i64 {
        self.best_start(&walker.entries, walker.energy, position).map_or(0, |start| self.at(start))
    }

    fn at(&self, (position, energy): (Position, Distance)) -> i64 {
        self.richest.get(position.0 as usize * self.energies + energy.0 as usize).copied().unwrap_or(0)
    }

    /// Where to begin collecting, from `position` on, and with how much energy. Walking back from an entry may pay.
    fn best_start(&self, entries: &[Entry], energy: Distance, position: Position) -> Option<(Position, Distance)> {
        let starts = entries.iter().flat_map(|entry| {
            let spare = energy - entry.distance;
            let places = entry.earliest.max(position).max(entry.at - spare).0..=entry.at.max(position).0;
            places.map(Position).map(move |place| (place, energy - entry.approach(place)))
        });
        starts.filter(|(_, left)| *left > Distance::ZERO).max_by_key(|start| self.at(*start))
    }

    fn best_jump(
        &self,
        (position, energy): (Position, Distance),
        (entries, back): &(Rc<[Entry]>, Distance),
    ) -> Option<(Position, Distance)> {
        self.best_start(entries, energy - *back, position + Distance::ONE)
    }

    /// Counts the units of a walker's richest itinerary.
    fn follow(&self, walker: &Walker, exits: &Exits, covered: &mut [f64]) {
        let mut next = self.best_start(&walker.entries, walker.energy, Position::START);
        while let Some(here) = next.filter(|here| self.at(*here) > 0) {
            let index = here.0.0 as usize;
            next = self.best_jump(here, &exits[index]).filter(|jump| self.at(*jump) == self.at(here)).or_else(|| {
                covered[index] += 1.0;
                Some((here.0 + Distance::ONE, here.1 - Distance::ONE))
            });
        }
    }
}
