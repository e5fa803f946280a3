//! Seeded problems for the tests that hold a fast method equal to a plain one.

use crate::Instance;
use crate::problem::Problem;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::fmt::Write;

/// A path of `hops` edges with some chords, and agents that have three links to it each, but for one at s.
/// Some edges weigh 0, and with an odd seed some are one-way.
pub fn problem(seed: u64, hops: usize, agents: usize, heaviest: i64) -> Problem {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let mut text = String::new();
    let mut link = |from: String, to: usize, random: &mut ChaCha8Rng| {
        let arrow = if seed % 2 == 1 && random.random_range(0..4) == 0 { "->" } else { "--" };
        writeln!(text, "{from} {arrow} p{to} {}", random.random_range(i64::from(to == 1)..=heaviest)).unwrap();
    };
    (0..hops).for_each(|from| link(format!("p{from}"), from + 1, random));
    for _ in 0..hops / 3 {
        let from = random.random_range(0..hops - 1);
        link(format!("p{from}"), random.random_range(from + 2..=hops), random);
    }
    (3..3 * agents).for_each(|index| link(format!("h{}", index / 3), random.random_range(0..=hops), random));
    let path: String = (0..=hops).map(|vertex| format!(" p{vertex}")).collect();
    let homes: String = (1..agents).map(|home| format!(" h{home}")).collect();
    let text = format!("path:{path}\nagents: p0{homes}\n{text}");
    Problem::new(Instance::read(text.as_bytes(), &Default::default()).unwrap().instance.into()).unwrap()
}
