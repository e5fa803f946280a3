//! The optimum, the guarantees and the bounds under all eight combinations of rules.

use crate::common::exhaustive::Exhaustive;
use crate::common::generate::Sample;
use crate::common::{Case, for_samples, options, solve, verified};
use baton::{Handover, Pickups, Route, Rules, Run, RunOptions, Solver, algorithms};

/// Bit 0 is vertex handovers, bit 1 many pickups, and bit 2 a free route.
fn combination(bits: usize) -> Rules {
    let mut rules = Rules::default();
    rules.handover = [Handover::Anywhere, Handover::Vertices][bits & 1];
    rules.pickups = [Pickups::Once, Pickups::Many][bits >> 1 & 1];
    rules.route = [Route::Fixed, Route::Free][bits >> 2];
    rules
}

fn under(rules: Rules, solver: &Solver) -> Solver {
    let mut instance = solver.instance().clone();
    instance.set_rules(rules);
    Solver::new(instance).unwrap()
}

/// With a free route a second pickup gains nothing, and the brute force can confirm that only for two agents.
pub fn affordable(mut rules: Rules, sample: &Sample) -> Rules {
    if rules.route == Route::Free && sample.homes.len() > 2 {
        rules.pickups = Pickups::Once;
    }
    rules
}

struct Witness(Rules);

impl Drop for Witness {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("under {:?}", self.0);
        }
    }
}

/// Checks a property on `count` instances, under each combination.
pub fn for_rules(generate: fn(u64) -> Sample, count: usize, mut check: impl FnMut(&Case, Rules, &Solver)) {
    for_samples(generate, count, |case| {
        for rules in (0..8).map(combination) {
            let _witness = Witness(rules);
            check(case, rules, &under(rules, &case.solver));
        }
    });
}

/// A slice of no time ends at the first chance to pause, so these stop at the same places on any machine.
pub fn stopped_runs(solver: &Solver, options: &RunOptions) -> [Run; 6] {
    [0, 1, 2, 4, 9, 20].map(|slices| {
        let mut job = solver.start(options);
        (0..slices).for_each(|_| _ = job.advance(0.0));
        job.stop();
        job.finish().unwrap()
    })
}

#[test]
fn each_optimum_equals_a_brute_force() {
    for_rules(Sample::winding, 300, |Case { sample, naive, .. }, rules, solver| {
        // With many pickups, the brute force has a state for each way to leave the agents along the path.
        if rules.pickups == Pickups::Many && naive.length.pow(naive.agent_count as u32) > 20_000 {
            return;
        }
        let (solution, exhaustive) = (solve(solver, "optimal"), Exhaustive::new(sample));
        assert_eq!((solution.proven, solution.lower_bound), (Some(true), Some(solution.range)));
        let delivers = |range: i64| {
            exhaustive.explore(affordable(rules, sample), &vec![range; sample.homes.len()]).unwrap().delivered
        };
        assert!(delivers(solution.range as i64) && !delivers(solution.range as i64 - 1), "{solution:?}");
        let mut fixed = rules;
        fixed.route = Route::Fixed;
        let on_path = (rules != fixed && solver.length() > 0.0).then(|| solve(&under(fixed, solver), "optimal").range);
        assert_eq!(solution.fixed_path.map(|fixed| fixed.range), on_path);
    });
}

#[test]
fn more_freedom_never_costs_and_each_rule_sometimes_matters() {
    let mut strict = [0; 3];
    for generate in [Sample::winding, Sample::small] {
        for_samples(generate, 600, |Case { solver, .. }| {
            let optima: [f64; 8] =
                std::array::from_fn(|bits| solve(&under(combination(bits), solver), "optimal").range);
            let chain = [4, 2, 0, 1].map(|bits| optima[bits]);
            assert!(chain.is_sorted() && [5, 3, 1].map(|bits| optima[bits]).is_sorted(), "{optima:?}");
            assert!(optima.chunks(2).all(<[f64]>::is_sorted) && optima[4..6] == optima[6..], "{optima:?}");
            (0..3).for_each(|link| strict[link] += usize::from(chain[link] < chain[link + 1]));
        });
    }
    assert!(strict.iter().all(|count| *count >= 5), "{strict:?}");
}

#[test]
fn guarantees_and_bounds_appear_where_they_hold_and_only_there() {
    for generate in [Sample::winding, Sample::small] {
        for_rules(generate, 200, |Case { sample, .. }, rules, solver| {
            let optimum = solve(solver, "optimal").range;
            for (algorithm, tighten) in algorithms().iter().flat_map(|one| [(one.name, false), (one.name, true)]) {
                let solution = verified(solver, &solver.run(&options(algorithm, None, tighten)).unwrap());
                assert!([solution.lower_bound.unwrap_or(0.0), optimum, solution.range].is_sorted(), "{solution:?}");
                if solver.length() == 0.0 {
                    continue;
                }
                let fixed = rules.route == Route::Fixed;
                let factor = match algorithm {
                    "matching" if fixed && rules.handover == Handover::Anywhere && sample.is_two_way() => Some(3),
                    "checkpoint" if fixed && rules.pickups == Pickups::Once => Some(2),
                    _ => None,
                };
                assert_eq!(solution.guarantee, factor, "{algorithm}");
                assert!(factor.is_none_or(|factor| solution.range <= f64::from(factor) * optimum), "{solution:?}");
                assert_eq!(solution.lower_bound.is_some(), algorithm == "optimal" || factor == Some(2));
                if let Some(bound) = solution.lower_bound.filter(|_| algorithm == "checkpoint") {
                    assert!(solution.range <= 2.0 * bound && (solution.certificate.is_some() || bound == 1.0));
                }
            }
        });
    }
}

#[test]
fn a_stopped_search_gives_a_valid_schedule_and_a_true_bound() {
    let mut cut_short = 0;
    for_rules(Sample::winding, 150, |_, _, solver| {
        let whole = solve(solver, "optimal");
        for run in stopped_runs(solver, &RunOptions::new("optimal")) {
            let solution = verified(solver, &run);
            assert!([solution.lower_bound.unwrap(), whole.range, solution.range].is_sorted(), "{solution:?}");
            assert_eq!(solution.proven, Some(!solution.stopped));
            assert!(solution.fixed_path.is_none() || solution.fixed_path == whole.fixed_path);
            cut_short += usize::from(solution.stopped);
        }
    });
    assert!(cut_short > 500, "{cut_short}");
}
