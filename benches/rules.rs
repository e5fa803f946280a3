//! The time to a proven optimum on classroom instances, beside an exhaustive search. See docs/performance.md.

#[path = "../tests/common/mod.rs"]
#[allow(dead_code, reason = "it is shared with the tests")]
mod common;

use baton::{Pickups, Route, Rules, RunOptions, Solver};
use common::exhaustive::Exhaustive;
use common::generate::{Edge, Sample};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::time::Instant;

const INSTANCES: u64 = 100;
/// The peer is slow, so it gets only the first few instances, and gives up after so many states for one range.
const PEER_INSTANCES: u64 = 6;
const PEER_PATIENCE: usize = 30_000;
const TIME_LIMIT: f64 = 10.0;

fn two_way(from: usize, to: usize, weight: i64) -> Edge {
    Edge { from, to, weight, one_way: false }
}

/// 6 agents and a path of length 40, with 3 to 10 chords that are shorter than the stretch that they pass.
/// The agents start anywhere on it for odd seeds, and in its first quarter for even ones.
fn shortcuts(seed: u64) -> Sample {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let weight = [1, 2, 4][random.random_range(0..3)];
    let hops = 40 / weight as usize;
    let edges = (0..hops).map(|from| two_way(from, from + 1, weight)).collect();
    let spread = if seed % 2 == 1 { hops } else { hops / 4 };
    let homes = (0..6).map(|_| random.random_range(0..=spread)).collect();
    let mut sample = Sample { vertex_count: hops + 1, hops, edges, homes };
    let chords = random.random_range(3..=10);
    while sample.edges.len() < hops + chords {
        let from = random.random_range(0..hops - 1);
        let to = random.random_range(from + 2..=hops);
        sample.link(two_way(from, to, random.random_range(1..=((to - from) as i64 * weight / 2).min(3))));
    }
    sample
}

/// 12 agents anywhere on a grid of 20 by 10 with weights from 1 to 5. The path follows two of its sides.
fn grid(seed: u64) -> Sample {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let mut cells: Vec<(i32, i32)> = (0..20).map(|x| (x, 0)).chain((1..10).map(|y| (19, y))).collect();
    let hops = cells.len() - 1;
    cells.extend((0..19).flat_map(|x| (1..10).map(move |y| (x, y))));
    let homes = (0..12).map(|_| random.random_range(0..cells.len())).collect();
    let mut sample = Sample { vertex_count: cells.len(), hops, edges: Vec::new(), homes };
    let pairs = (0..cells.len()).flat_map(|from| (0..from).map(move |to| (from, to)));
    for (from, to) in (0..hops).map(|from| (from, from + 1)).chain(pairs) {
        if cells[from].0.abs_diff(cells[to].0) + cells[from].1.abs_diff(cells[to].1) == 1 {
            sample.link(two_way(from, to, random.random_range(1..=5)));
        }
    }
    sample
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64() * 1000.0)
}

/// The least, the median and the greatest.
fn spread(mut values: Vec<f64>) -> [f64; 3] {
    values.sort_by(f64::total_cmp);
    [0, values.len() / 2, values.len().saturating_sub(1)].map(|rank| values.get(rank).copied().unwrap_or(f64::NAN))
}

fn measure(title: &str, generate: fn(u64) -> Sample, rules: Rules) {
    let (mut times, mut ratios, mut proven, mut mattered) = (Vec::new(), Vec::new(), 0, 0);
    let mut options = RunOptions::new("optimal");
    options.time_limit = Some(TIME_LIMIT);
    for seed in 0..INSTANCES {
        let sample = generate(seed);
        let mut instance = common::read(&sample.to_json(1.0, 1.0));
        let by_default = common::solve(&Solver::new(instance.clone()).unwrap(), "optimal").range;
        instance.set_rules(rules);
        let ((run, solver), time) = timed(|| {
            let solver = Solver::new(instance).unwrap();
            (solver.run(&options).unwrap(), solver)
        });
        let solution = common::verified(&solver, &run);
        times.push(time);
        proven += usize::from(solution.proven == Some(true));
        mattered += usize::from(solution.range < by_default);
        if seed < PEER_INSTANCES {
            let (optimum, peer_time) = timed(|| {
                let mut peer = Exhaustive::new(&sample);
                peer.patience = PEER_PATIENCE;
                peer.optimum(rules)
            });
            assert!(optimum.is_none_or(|optimum| optimum as f64 == solution.range), "seed {seed}");
            ratios.extend(optimum.map(|_| peer_time / time));
        }
    }
    let (finished, [_, median, worst], [least, typical, _]) = (ratios.len(), spread(times), spread(ratios));
    println!("{title}");
    println!("  {proven} of {INSTANCES} proven; the rule lowers the optimum in {mattered}");
    println!("  median {median:.2} ms, worst {worst:.1} ms");
    println!("  the peer finished {finished} of {PEER_INSTANCES}");
    if finished > 0 {
        println!("  it took a median of {typical:.0} times as long, and at least {least:.0}");
    }
}

fn main() {
    let [mut many, mut free] = [Rules::default(); 2];
    (many.pickups, free.route) = (Pickups::Many, Route::Free);
    measure("Many pickups: 6 agents, a path of length 40", shortcuts, many);
    measure("A free route: 12 agents, 200 vertices", grid, free);
}
