//! Decimal and huge weights.

use crate::common::naive::range;
use crate::common::{Case, for_cases, options, solve, solver, verified};
use baton::{RunOptions, Solution, algorithms};

#[test]
fn weights_in_hundredths_give_exactly_a_hundredth_of_every_number() {
    let numbers = |solution: Solution| {
        let legs = solution.legs.iter().flat_map(|leg| [leg.from, leg.to, leg.approach]);
        let others = [solution.beta, solution.bottleneck, solution.lower_bound].into_iter().flatten();
        legs.chain(others).chain([solution.range]).collect::<Vec<f64>>()
    };
    for_cases(300, |case| {
        let decimal = solver(&case.sample.to_json(1.0, 100.0));
        for name in algorithms().iter().map(|algorithm| algorithm.name) {
            let expected: Vec<f64> = numbers(solve(&case.solver, name)).iter().map(|number| number / 100.0).collect();
            assert_eq!(numbers(solve(&decimal, name)), expected, "{name}");
        }
    });
}

#[test]
fn a_tenth_and_two_tenths_make_three_tenths() {
    assert_eq!(solve(&solver("s a 0.1\na t 0.2\npath: s a t\nagents: s"), "optimal").range, 0.3);
}

/// Any work or memory for each unit of length would keep this from ever ending.
#[test]
fn weights_of_billions_take_no_more_steps_than_their_digits() {
    const BILLION: i64 = 1_000_000_000;
    for_cases(400, |Case { sample, naive, .. }| {
        let huge = solver(&sample.to_json(BILLION as f64, 1.0));
        let solve = |options: RunOptions| {
            let run = huge.run(&options).ok()?;
            assert!(run.step_count() < 200, "{options:?}: {} steps", run.step_count());
            assert_eq!(run.state(run.step_count()).position, huge.length());
            Some(verified(&huge, &run).range as i64)
        };
        // Finer handovers can only help.
        let optimum = solve(RunOptions::new("optimal")).unwrap();
        assert!(optimum <= naive.optimum() * BILLION);
        for (name, tighten) in [("greedy1", false), ("greedy1", true), ("greedy", false), ("checkpoint", false)] {
            assert!(solve(options(name, None, tighten)).unwrap() >= optimum);
        }
        if naive.length > 0 {
            let beta = naive.even_stride();
            let scaled = |legs: &[_]| range(legs) * BILLION;
            assert_eq!(solve(options("greedy", Some(beta * BILLION), false)), Some(scaled(&naive.greedy(beta))));
            let expected = naive.matching(beta).map(|(_, legs)| scaled(&legs));
            assert_eq!(solve(options("matching", Some(beta * BILLION), false)), expected);
            assert_eq!(solve(options("matching", Some(1), false)), None);
        }
    });
}
