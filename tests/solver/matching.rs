use crate::common::naive::range;
use crate::common::{Case, for_all_sizes, for_cases, legs, options, solve, verified};
use baton::{Candidate, Event};

#[test]
fn matching_equals_the_naive_one_for_every_stride_and_refuses_the_same() {
    for_all_sizes(1500, |Case { solver, naive, .. }| {
        for beta in naive.strides() {
            let found = solver.run(&options("matching", Some(beta), false)).ok().map(|run| verified(solver, &run));
            assert!(found.as_ref().is_none_or(|solution| solution.guarantee.is_none()));
            let found = found.map(|solution| (solution.bottleneck.unwrap() as i64, legs(&solution)));
            assert_eq!(found, naive.matching(beta), "β = {beta}");
        }
    });
}

#[test]
fn the_sweep_gives_the_least_range_and_of_equals_the_least_stride() {
    for_all_sizes(1500, |Case { solver, naive, .. }| {
        let accepted = naive.strides().filter_map(|beta| Some((beta, naive.matching(beta)?.1)));
        let (beta, expected) = accepted.min_by_key(|(beta, legs)| (range(legs), *beta)).unwrap();
        let solution = solve(solver, "matching");
        assert_eq!((solution.beta, legs(&solution)), (Some(beta as f64), expected));
    });
}

#[test]
fn on_two_way_edges_it_is_within_three_times_the_optimum() {
    for_cases(1500, |Case { sample, solver, naive }| {
        let solution = solve(solver, "matching");
        assert!(naive.length == 0 || solution.guarantee == sample.is_two_way().then_some(3));
        assert!(!sample.is_two_way() || solution.range as i64 <= 3 * naive.optimum());
    });
}

#[test]
fn the_steps_show_true_matchings_and_the_plan_of_the_tie_rule() {
    for_all_sizes(1500, |Case { solver, naive, .. }| {
        let Ok(run) = solver.run(&options("matching", Some(naive.even_stride()), false)) else { return };
        let (points, mut plans) = (naive.points(naive.even_stride()), 0);
        let agents = |pairs: &[Candidate]| pairs.iter().map(|pair| pair.agent).collect::<Vec<_>>();
        for step in (0..run.step_count()).filter_map(|index| run.step(index)) {
            match step.event {
                Event::Threshold { threshold: Some(threshold), pairs, .. } => {
                    assert_eq!(!pairs.contains(&None), naive.can_match(&points, threshold as i64, &[]));
                    for (pair, point) in pairs.iter().zip(&points).filter_map(|(pair, point)| Some(((*pair)?, point))) {
                        assert!(
                            pair.approach <= threshold && pair.approach as i64 == naive.approach(pair.agent, *point)
                        );
                    }
                }
                Event::Assign { bottleneck, pairs, .. } => {
                    assert_eq!(agents(&pairs), naive.assign(&points, bottleneck as i64));
                    plans += 1;
                }
                _ => {}
            }
        }
        assert_eq!(plans, naive.length.min(1));
    });
}
