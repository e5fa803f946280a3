use crate::common::naive::{FAR, Leg, range};
use crate::common::{Case, for_cases, legs, solve, solver, verified};
use baton::{Instance, ProposedLeg, RunOptions, Solver};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[test]
fn any_schedule_costs_what_the_naive_graph_says_or_is_refused_at_its_first_unreachable_pickup() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let (mut costed, mut refused) = (0, 0);
    for_cases(600, |Case { solver, naive, .. }| {
        let mut order: Vec<usize> = (0..naive.agent_count).collect();
        order.shuffle(&mut random);
        let mut ends: Vec<i64> = order[1..].iter().map(|_| random.random_range(0..=naive.length)).collect();
        ends.retain(|end| *end > 0);
        ends.push(naive.length);
        ends.sort_unstable();
        ends.dedup();
        order.truncate(ends.len());
        let expected: Vec<Leg> = (order.iter().zip([0].iter().chain(&ends)).zip(&ends))
            .map(|((&agent, &from), &to)| Leg { agent, from, to, approach: naive.approach(agent, from) })
            .collect();
        let proposed: Vec<_> =
            expected.iter().map(|leg| ProposedLeg::new(&format!("q{}", leg.agent), leg.to as f64)).collect();
        if let Some(stranded) = expected.iter().position(|leg| leg.approach >= FAR) {
            let error = solver.attempt(&proposed, false).err().unwrap();
            assert_eq!(error.location().field, Some(format!("legs[{stranded}].agent")));
            assert!(error.message().contains("cannot reach"), "{error}");
            refused += 1;
            return;
        }
        let run = solver.attempt(&proposed, false).unwrap();
        assert_eq!(legs(&verified(solver, &run)), expected);
        let spent = run.state(run.step_count()).agents.iter().map(|agent| agent.spent as i64).max();
        assert_eq!(spent, Some(range(&expected)));
        let tightened = verified(solver, &solver.attempt(&proposed, true).unwrap());
        assert_eq!(tightened.range as i64, naive.best_in_order(&order));
        costed += 1;
    });
    assert!(costed > 200 && refused > 10, "{costed} costed, {refused} refused");
}

#[test]
fn a_faulty_schedule_is_refused_with_its_place() {
    let solver = solver("s t 10\npath: s t\nagents: s t");
    let faults: [(&[(&str, f64)], &str); 9] = [
        (&[], "legs: the data is left at position 0"),
        (&[("q1", 4.0)], "legs: the data is left at position 4"),
        (&[("q9", 10.0)], "legs[0].agent: there is no agent “q9”"),
        (&[("q1", 4.0), ("q1", 10.0)], "legs[1].agent: “q1” carries twice"),
        (&[("q1", 4.0), ("q2", 4.0)], "legs[1].to: “q2” does not bring the data beyond position 4"),
        (&[("q1", 11.0)], "legs[0].to: 11 is beyond"),
        (&[("q1", 2.5)], "legs[0].to: "),
        (&[("q1", -1.0)], "legs[0].to: "),
        (&[("q1", f64::NAN)], "legs[0].to: "),
    ];
    for (legs, start) in faults {
        let legs: Vec<_> = legs.iter().map(|&(agent, to)| ProposedLeg::new(agent, to)).collect();
        let error = solver.attempt(&legs, false).err().unwrap().to_string();
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn greedy_loses_on_every_exercise() {
    for (difficulty, agents) in [("easy", 3), ("medium", 4), ("hard", 5)] {
        for seed in 0..20 {
            let solver = Solver::new(Instance::exercise(seed, seed % 3, difficulty).unwrap()).unwrap();
            assert_eq!(solver.run(&RunOptions::new("greedy")).unwrap().points().len(), agents);
            assert!(solve(&solver, "greedy").range >= 1.25 * solve(&solver, "optimal").range);
        }
    }
    assert!(Instance::exercise(1, 1, "fiendish").is_err());
}

/// Sheets have been printed from these. If this fails, mend the generator and leave the file alone.
#[test]
fn exercises_never_change() {
    let texts = ["easy", "medium", "hard"]
        .map(|difficulty| [1, 2].map(|number| Instance::exercise(7, number, difficulty).unwrap().to_text()));
    assert_eq!(texts.concat().join("\n"), include_str!("../fixtures/version-1/exercises.txt"));
}
