use crate::common::{Case, for_all_sizes, legs, options, solve, verified};
use baton::algorithms;

#[test]
fn tighten_finds_the_best_handovers_for_the_order_and_never_does_worse() {
    let mut improved = 0;
    for_all_sizes(800, |Case { solver, naive, .. }| {
        for algorithm in algorithms().iter().filter(|algorithm| algorithm.name != "optimal" || naive.agent_count <= 8) {
            let before = solve(solver, algorithm.name);
            let after = verified(solver, &solver.run(&options(algorithm.name, None, true)).unwrap());
            let order: Vec<usize> = legs(&before).iter().map(|leg| leg.agent).collect();
            assert!(after.range <= before.range);
            assert_eq!(after.range as i64, naive.best_in_order(&order), "{}", algorithm.name);
            let mut remaining = order.iter();
            assert!(legs(&after).iter().all(|leg| remaining.any(|agent| *agent == leg.agent)), "the order changed");
            improved += usize::from(after.range < before.range);
        }
    });
    assert!(improved > 100);
}
