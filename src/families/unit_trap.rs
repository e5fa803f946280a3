//! The family of Proposition 1, on which Greedy with β = 1 is about k times worse than the optimum.
//!
//! The path has k² unit edges, and agent i (from 0) lives one unit from both position i and position i·k.

use super::sketch::Sketch;
use crate::Instance;
use std::f64::consts::TAU;
use std::ops::RangeInclusive;

pub const SIZES: RangeInclusive<usize> = 2..=100;
const ASPECT: f64 = 1.3;

pub fn summary(agents: usize) -> String {
    format!(
        "Each agent is one step from the start of the path and one from a post further on. Greedy with β = 1 spends \
         them all at the start and needs {}, where {} is enough.",
        agents * agents - agents + 2,
        agents + 1
    )
}

/// The picture is a letter G. The first k edges are its bar, from which the links fan out to posts all round the rim.
pub fn build(agents: usize) -> Instance {
    let radius = 60.0 + 45.0 * agents as f64;
    let start = -(0.09 * agents as f64).min(0.45) * radius * ASPECT;
    let bar = (0..agents).map(|at| [start + (radius * ASPECT - start) * at as f64 / agents as f64, 0.0]);
    let points: Vec<_> = bar.chain(rim(radius, agents * (agents - 1))).collect();

    let mut sketch = Sketch::new();
    let path = sketch.even_path(&points, 1);
    for agent in 0..agents {
        let (near, post) = (points[agent], points[agent * agents]);
        let point = match agent {
            0 => [start - 0.28 * radius * ASPECT, 0.0],
            // This home's links span the bar, so it goes below it only where no other link does.
            1 if agents <= 3 => [(near[0] + post[0]) / 2.0, 0.33 * radius],
            1 => [0.4 * near[0] + 0.6 * post[0], -0.27 * radius],
            _ => {
                let [x, y] = [0, 1].map(|axis| 0.35 * near[axis] + 0.65 * post[axis]);
                // A post straight ahead of the bar would put its home on the bar.
                [x, y.abs().max(0.33 * radius).copysign(y)]
            }
        };
        let home = sketch.home(point);
        sketch.edge(home, path[agent], 1, false);
        if agent > 0 {
            sketch.edge(home, path[agent * agents], 1, false);
        }
    }
    sketch.0
}

/// The ends of `edges` equal chords round most of an ellipse, anticlockwise from its right-hand end.
fn rim(radius: f64, edges: usize) -> impl Iterator<Item = [f64; 2]> {
    let sweep = TAU * if edges == 2 { 0.45 } else { (edges as f64 / (edges as f64 + 1.0)).min(0.94) };
    (0..=edges).map(move |at| {
        let even = sweep * at as f64 / edges as f64;
        // To first order, this turns equal angles into equal arcs.
        let angle = even + (ASPECT - 1.0) / (ASPECT + 1.0) / 2.0 * libm::sin(2.0 * even);
        [radius * ASPECT * libm::cos(angle), -radius * libm::sin(angle)]
    })
}
