//! Simulated annealing on designs.

use super::design::{Design, solve};
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

/// What a lure must add to the score to be worth its clutter.
const LURE_COST: f64 = 0.002;

pub struct Walk {
    pub design: Design,
    /// The algorithm's range over the design's energy, which the ratio is never below, less the cost of the lures.
    pub score: f64,
    algorithm: &'static str,
    one_way: bool,
    /// The strides with which Matching last did too well. They usually do so again, which saves a sweep over all.
    strides: [Option<f64>; 2],
}

impl Walk {
    pub fn new(design: Design, algorithm: &'static str, one_way: bool) -> Self {
        let mut walk = Self { design: design.clone(), score: 0.0, algorithm, one_way, strides: [None; 2] };
        walk.offer(design, f64::NEG_INFINITY);
        walk
    }

    /// Tries one neighbour, and says whether it moved there. `temperature` is a share of the score.
    pub fn step(&mut self, random: &mut ChaCha8Rng, temperature: f64) -> bool {
        let mut next = self.design.clone();
        next.mutate(random, self.one_way);
        while next == self.design || random.random_ratio(2, 5) {
            next.mutate(random, self.one_way);
        }
        // With small weights the score moves in large steps, which a cold walk would never take downward.
        let temperature = temperature * (8.0 / self.design.energy as f64).max(1.0);
        let least = self.score * (1.0 + temperature * libm::log(1.0 - random.random::<f64>()));
        self.offer(next, least).is_some()
    }

    fn offer(&mut self, design: Design, least: f64) -> Option<()> {
        let lures = design.members.iter().map(|member| member.lures.len()).sum::<usize>();
        let score = |range: f64| range / design.energy as f64 - LURE_COST * lures as f64;
        let solver = design.solver()?;
        let mut quick = self.strides.iter().flatten().filter_map(|&beta| solve(&solver, self.algorithm, Some(beta)));
        if quick.any(|solution| score(solution.range) < least) {
            return None;
        }
        let solution = solve(&solver, self.algorithm, None)?;
        // Only Matching takes the best of all strides, so only for it does one stride give a bound.
        if self.algorithm == "matching" && solution.beta != self.strides[0] {
            self.strides = [solution.beta, self.strides[0]];
        }
        let score = score(solution.range);
        (score >= least).then(|| (self.design, self.score) = (design, score))
    }
}
