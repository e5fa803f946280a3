//! The family of Proposition 2, on which Greedy is about ⌈k/2⌉ times worse than the optimum at the best stride.
//!
//! The path has k edges of weight β. The first agents can reach a point in each half of it, and the rest only a
//! point in the first half. All links weigh ε.

use super::sketch::Sketch;
use crate::Instance;
use std::ops::RangeInclusive;

pub const SIZES: RangeInclusive<usize> = 3..=999;
pub const STRIDE: i64 = 100;
const LINK: i64 = 1;

pub fn summary(agents: usize, one_way: bool) -> String {
    let best = STRIDE + LINK;
    if one_way {
        let greedy = agents.div_ceil(2) as i64 * STRIDE + LINK;
        format!(
            "Greedy spends the only agents that can reach the second half of the path on the first half. It needs \
             {greedy}, where {best} is enough."
        )
    } else {
        let greedy = STRIDE + 3 * LINK;
        format!(
            "With two-way links the trap fails: idle agents walk through the empty homes, and Greedy needs {greedy} \
             against the optimum's {best}."
        )
    }
}

/// The picture is a letter Z, with a half of the path on each bar and the agents that can reach both between them.
pub fn build(agents: usize, one_way: bool) -> Instance {
    let half = agents.div_ceil(2);
    let width = (130.0 * (half - 1) as f64).max(400.0);
    let (height, column) = (0.58 * width, width / (half - 1) as f64);
    let points: Vec<_> = (0..=agents).map(|at| [(at % half) as f64 * column, (at / half) as f64 * height]).collect();

    let mut sketch = Sketch::new();
    let path = sketch.even_path(&points, STRIDE);
    let above = |at: usize| [points[at][0] + 0.04 * width, -0.2 * width];
    let between = |at: usize| {
        // Each home keeps to the roomier side of the diagonal.
        let diagonal = 1.0 - at as f64 / (half - 1) as f64;
        let (shift, depth) = if diagonal > 0.5 { (-0.35, 0.4 * diagonal) } else { (0.35, 0.6 + 0.4 * diagonal) };
        if at == 0 { [0.0, height / 2.0] } else { [points[at][0] + shift * column, depth * height] }
    };
    let places = (0..half - 1).map(between).chain([above(half - 1)]).chain((0..half - 1).map(above));
    let homes: Vec<_> = places.map(|point| sketch.home(point)).collect();

    let first = (0..half).map(|at| (at, at));
    let second = (0..half - 1).map(|at| (at, half + at));
    let spare = (0..half - 1).map(|at| (half + at, at));
    for (agent, at) in first.chain(second).chain(spare) {
        sketch.edge(homes[agent], path[at], LINK, one_way);
    }
    sketch.0
}
