use crate::common::{Case, for_cases, solve, solver};
use baton::algorithms;

#[test]
fn the_optimum_equals_a_brute_force_over_unit_steps() {
    for_cases(4000, |Case { solver, naive, .. }| {
        let (solution, optimum) = (solve(solver, "optimal"), naive.optimum() as f64);
        assert_eq!((solution.range, solution.lower_bound, solution.proven), (optimum, Some(optimum), Some(true)));
    });
}

#[test]
fn no_result_depends_on_what_the_solver_ran_before() {
    for_cases(500, |case| {
        let mut names: Vec<&str> = algorithms().iter().map(|algorithm| algorithm.name).collect();
        names.rotate_left(case.sample.vertex_count % 5);
        for name in names {
            assert_eq!(solve(&case.solver, name), solve(&solver(&case.sample.to_json(1.0, 1.0)), name));
        }
    });
}

#[test]
fn an_agent_may_meet_the_data_beyond_a_free_one_way_edge() {
    let solver = solver("s a 4\na -> b 0\nb t 4\nh a 3\nh b 0\npath: s a b t\nagents: s h");
    assert_eq!(solve(&solver, "optimal").range, 4.0);
}
