//! Exercises: instances small enough to solve by hand, on which Greedy loses.
//!
//! Printed sheets and links name them by their seed, so nothing here that affects the result may ever change.

use super::sketch::Sketch;
use crate::{Error, Instance, Result, RunOptions, Solver};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// Each with its number of agents.
const DIFFICULTIES: [(&str, u32); 3] = [("easy", 3), ("medium", 4), ("hard", 5)];
const NAMES: [&str; 5] = ["s", "a", "b", "c", "d"];

impl Instance {
    /// The exercise with this number in the set of a seed and a difficulty: `easy`, `medium` or `hard`. On it, Greedy
    /// needs at least a quarter more than the optimum. The same arguments give the same instance in every version.
    ///
    /// ```
    /// assert_eq!(baton::Instance::exercise(7, 1, "medium")?.info().agents, 4);
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn exercise(seed: u64, number: u64, difficulty: &str) -> Result<Self> {
        let &(_, agents) = DIFFICULTIES.iter().find(|(name, _)| *name == difficulty).ok_or_else(|| {
            Error::new(format!("there is no difficulty “{difficulty}”"))
                .with_hint("use easy, medium or hard")
                .in_field("difficulty")
        })?;
        let mut key = [0; 32];
        for (bytes, part) in key.chunks_mut(8).zip([seed, number, agents.into()]) {
            bytes.copy_from_slice(&part.to_le_bytes());
        }
        let mut random = ChaCha8Rng::from_seed(key);
        loop {
            // The raw stream is fixed by the cipher, while a library's way of drawing from a range may change.
            let instance = candidate(agents, |least, most| least + random.next_u32() % (most - least + 1));
            if is_instructive(&instance)? {
                return Ok(instance);
            }
        }
    }
}

/// A path from left to right. Each home lies above or below an edge of its own, so that no links cross.
fn candidate(agents: u32, mut draw: impl FnMut(u32, u32) -> u32) -> Instance {
    let mut sketch = Sketch::new();
    let hops = agents;
    for at in 0..=hops {
        let name = if at == hops { "t" } else { NAMES[at as usize] };
        let vertex = sketch.vertex(name, [f64::from(at * 120), f64::from(at % 2 * 14)]);
        sketch.0.path.push(vertex);
    }
    let path = sketch.0.path.clone();
    for pair in path.windows(2) {
        sketch.edge(pair[0], pair[1], draw(2, 9).into(), false);
    }
    let mut places: Vec<u32> = (0..2 * hops).collect();
    for _ in 0..agents {
        let place = places.remove(draw(0, places.len() as u32 - 1) as usize);
        let (edge, y) = (place / 2, [-92.0, 106.0][place as usize % 2]);
        let home = sketch.home([f64::from(edge * 120 + 60), y]);
        let ends = &path[edge as usize..][..2];
        let linked = match draw(0, 3) {
            0 => &ends[..1],
            1 => &ends[1..],
            _ => ends,
        };
        for &end in linked {
            sketch.edge(home, end, draw(1, 7).into(), false);
        }
    }
    sketch.0
}

/// Greedy has a decision for each agent, hands over, and loses clearly, and planning ahead does better.
fn is_instructive(instance: &Instance) -> Result<bool> {
    let (solver, agents) = (Solver::new(instance.clone())?, instance.agents.len());
    let run = solver.run(&RunOptions::new("greedy"))?;
    let greedy = run.solution();
    if run.points().len() < agents || greedy.legs.len() < 2 {
        return Ok(false);
    }
    let range = |algorithm: &str, beta: Option<f64>| {
        solver.run(&RunOptions { beta, ..RunOptions::new(algorithm) }).map(|run| run.solution().range)
    };
    Ok(range("matching", greedy.beta)? < greedy.range && 4.0 * greedy.range >= 5.0 * range("optimal", None)?)
}
