//! A bound from putting a price on each helper.
//!
//! Suppose that helpers could be hired again and again, each time at their price. The cheapest way from a position to
//! the goal is then a shortest path. If it costs more than all unspent helpers are worth, no schedule goes on from
//! there. That holds for any prices; good ones make the helpers that are most in demand dear.

use super::crew::Crew;
use crate::model::{Distance, Position};

/// Positions are rounded up to cells, which only flatters the data, so that the table does not grow with the weights.
const CELLS_IN_A_CARRY: usize = 256;
const MOST_CELLS: usize = 1 << 16;
const WHOLE: f64 = 1e12;
const BEYOND_PRICE: i64 = 1 << 60;

#[derive(Clone)]
pub struct Prices {
    pub of: Vec<i64>,
    cell: Distance,
    /// For each cell, the cost of the cheapest way on, and the worth of all the helpers that can still help.
    onward: Vec<i64>,
    stock: Vec<i64>,
}

impl Prices {
    /// Everything is free, which bounds nothing.
    pub fn none(crew: &Crew) -> Self {
        Self { of: vec![0; crew.helpers.len()], cell: Distance::ONE, onward: vec![0], stock: vec![0] }
    }

    pub fn onward(&self, position: Position) -> i64 {
        self.onward[self.cell_of(position)]
    }

    /// What may be spent, of the helpers that can help beyond `position`. Below 0, not even a fresh crew delivers.
    pub fn allowance(&self, position: Position) -> i64 {
        self.stock[self.cell_of(position)] - self.onward(position)
    }

    /// The position that the bounds for `position` are really those of.
    pub fn rounded(&self, position: Position) -> Position {
        Position(self.cell_of(position) as i64 * self.cell.0)
    }

    fn cell_of(&self, position: Position) -> usize {
        (((position.0 + self.cell.0 - 1) / self.cell.0) as usize).min(self.onward.len() - 1)
    }
}

/// Looks for good prices: a helper that the cheapest way hires twice gets dearer, and one that it passes over cheaper.
pub struct Market {
    /// Those that bound best, and those tried last, which differ from round to round and so vary the search.
    pub best: Prices,
    pub latest: Prices,
    best_ratio: f64,
    weights: Vec<f64>,
    horizons: Vec<usize>,
    /// The moves from each cell are `moves[starts[cell]..starts[cell + 1]]`, as helper and cell reached.
    moves: Vec<(u32, u32)>,
    starts: Vec<usize>,
    rounds: u32,
}

impl Market {
    pub fn new(crew: &Crew) -> Self {
        let longest = crew.helpers.iter().map(|helper| helper.capacity()).max().unwrap_or_default();
        let cell =
            longest.share(CELLS_IN_A_CARRY).max((crew.goal - Position::START).share(MOST_CELLS)).max(Distance::ONE);
        let last = ((crew.goal.0 + cell.0 - 1) / cell.0) as usize;
        let best =
            Prices { of: vec![0; crew.helpers.len()], cell, onward: vec![0; last + 1], stock: vec![0; last + 1] };
        let (mut moves, mut starts) = (Vec::new(), vec![0]);
        for from in (0..last).map(|index| Position(index as i64 * cell.0)) {
            for &helper in crew.near(from) {
                let to = crew.helpers[helper].reach(from);
                moves.extend((to > from).then(|| (helper as u32, best.cell_of(to) as u32)));
            }
            starts.push(moves.len());
        }
        let weights = crew.helpers.iter().map(|helper| helper.capacity().0 as f64).collect();
        let horizons = crew.helpers.iter().map(|helper| best.cell_of(helper.horizon())).collect();
        Self { latest: best.clone(), best, best_ratio: 0.0, weights, horizons, moves, starts, rounds: 0 }
    }

    /// The work that one round takes.
    pub fn size(&self) -> u64 {
        (self.moves.len() + self.starts.len()) as u64
    }

    pub fn haggle(&mut self) {
        let total: f64 = self.weights.iter().sum();
        let prices: Vec<i64> = self.weights.iter().map(|weight| (weight / total * WHOLE) as i64).collect();
        let mut onward = vec![0; self.starts.len()];
        let moves = |cell: usize| &self.moves[self.starts[cell]..self.starts[cell + 1]];
        let cost = |onward: &[i64], (helper, to): (u32, u32)| prices[helper as usize] + onward[to as usize];
        for cell in (0..onward.len() - 1).rev() {
            onward[cell] = moves(cell).iter().map(|step| cost(&onward, *step)).fold(BEYOND_PRICE, i64::min);
        }
        let (mut hired, mut cell) = (vec![0.0; prices.len()], 0);
        while cell + 1 < onward.len() {
            let Some(&(helper, to)) = moves(cell).iter().min_by_key(|step| cost(&onward, **step)) else { break };
            (hired[helper as usize], cell) = (hired[helper as usize] + 1.0, to as usize);
        }
        let ratio = onward[0] as f64 / WHOLE;
        self.rounds += 1;
        let pace = 0.3 / (1.0 + f64::from(self.rounds) / 20.0);
        for (weight, hired) in self.weights.iter_mut().zip(hired) {
            *weight = (*weight / total * (1.0 + pace * (hired - ratio).clamp(-1.0, 2.0))).max(1e-6);
        }
        let mut stock = vec![0; onward.len()];
        self.horizons.iter().zip(&prices).for_each(|(horizon, price)| stock[horizon - 1] += price);
        (1..stock.len()).rev().for_each(|cell| stock[cell - 1] += stock[cell]);
        self.latest = Prices { of: prices, cell: self.best.cell, onward, stock };
        if ratio > self.best_ratio {
            (self.best, self.best_ratio) = (self.latest.clone(), ratio);
        }
    }
}
