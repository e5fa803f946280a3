use crate::common::naive::range;
use crate::common::{Case, for_all_sizes, for_cases, legs, options, solve, solver, verified};

#[test]
fn greedy_equals_the_naive_one_for_every_stride() {
    for_all_sizes(1500, |Case { solver, naive, .. }| {
        for beta in naive.strides() {
            let run = solver.run(&options("greedy", Some(beta), false)).unwrap();
            assert_eq!(legs(&verified(solver, &run)), naive.greedy(beta), "β = {beta}");
            let points: Vec<i64> = run.points().iter().map(|point| *point as i64).collect();
            assert!(naive.length == 0 || points == naive.points(beta), "β = {beta}: {points:?}");
        }
    });
}

#[test]
fn the_default_strides_are_one_unit_and_an_even_share() {
    for_all_sizes(500, |Case { solver, naive, .. }| {
        for (algorithm, beta) in [("greedy1", 1), ("greedy", naive.even_stride())] {
            let solution = solve(solver, algorithm);
            assert_eq!((solution.beta, legs(&solution)), (Some(beta as f64), naive.greedy(beta)));
            assert_eq!(solution.guarantee, None);
        }
    });
}

/// An approach and its agent then no longer fit one machine word.
#[test]
fn greedy_equals_the_naive_one_with_weights_of_trillions() {
    const FACTOR: i64 = 2_000_000_000_000;
    for_cases(300, |Case { sample, naive, .. }| {
        let huge = solver(&sample.to_json(FACTOR as f64, 1.0));
        for beta in 1..=naive.length {
            let run = huge.run(&options("greedy", Some(beta * FACTOR), false)).unwrap();
            assert_eq!(verified(&huge, &run).range as i64, range(&naive.greedy(beta)) * FACTOR, "β = {beta}");
        }
    });
}
