use crate::common::{Case, for_cases, solve, verified};
use baton::{RunOptions, algorithms};

#[test]
fn a_run_that_is_cut_short_gives_a_valid_schedule_and_claims_nothing_false() {
    let mut cut_short = 0;
    for_cases(400, |Case { solver, naive, .. }| {
        let optimum = naive.optimum() as f64;
        for algorithm in algorithms() {
            let mut options = RunOptions::new(algorithm.name);
            // A slice of no time ends at the first chance to pause, so these stop at the same places on any machine.
            let stopped_after = |slices: usize| {
                let mut job = solver.start(&options);
                (0..slices).for_each(|_| _ = job.advance(0.0));
                let progress = job.progress();
                assert!((0.0..=1.0).contains(&progress.fraction), "{progress:?}");
                assert!([progress.lower_bound.unwrap_or(0.0), optimum, progress.best.unwrap_or(optimum)].is_sorted());
                job.stop();
                job.finish()
            };
            let mut runs = Vec::from([0, 1, 2, 3, 9].map(stopped_after));
            options.time_limit = Some(0.0);
            runs.push(solver.run(&options));
            for solution in runs.into_iter().map(|run| verified(solver, &run.unwrap())) {
                assert!(solution.lower_bound.is_none_or(|bound| bound <= optimum));
                assert!(solution.guarantee.is_none_or(|factor| solution.range <= f64::from(factor) * optimum));
                assert!(solution.proven.is_none_or(|proven| proven != solution.stopped));
                assert!(solution.stopped || solution == solve(solver, algorithm.name));
                cut_short += usize::from(solution.stopped);
            }
        }
    });
    assert!(cut_short > 100);
}

#[test]
fn pausing_changes_nothing() {
    for_cases(300, |Case { solver, .. }| {
        for algorithm in algorithms() {
            let mut job = solver.start(&RunOptions::new(algorithm.name));
            while !job.advance(0.0) {}
            assert_eq!(job.finish().unwrap().solution(), &solve(solver, algorithm.name));
        }
    });
}
