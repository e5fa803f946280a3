use crate::common::naive::Naive;
use crate::common::{Case, for_all_sizes, for_cases, solve};
use baton::{Event, RunOptions, verify};
use serde_json::{Value, json};

fn succeeds(naive: &Naive, energy: i64) -> bool {
    let marks = || (0..naive.length).step_by(energy as usize).collect::<Vec<i64>>();
    energy > 0 && naive.can_match(&marks(), energy - 1, &[])
}

#[test]
fn the_range_is_within_twice_a_bound_that_is_at_most_the_optimum() {
    for_cases(2000, |Case { solver, naive, .. }| {
        let solution = solve(solver, "checkpoint");
        let bound = solution.lower_bound.unwrap() as i64;
        let chain = [bound, naive.optimum(), solution.range as i64, 2 * bound];
        assert!(chain.is_sorted(), "{chain:?}");
        assert!(naive.length == 0 || (succeeds(naive, bound) && !succeeds(naive, bound - 1)));
    });
}

#[test]
fn each_failed_energy_comes_with_marks_that_have_too_few_agents() {
    let mut proofs = 0;
    for_all_sizes(1000, |Case { solver, naive, .. }| {
        let run = solver.run(&RunOptions::new("checkpoint")).unwrap();
        for step in (0..run.step_count()).filter_map(|index| run.step(index)) {
            let Event::Marks { energy, marks, shortage, .. } = step.event else { continue };
            assert_eq!(shortage.is_none(), succeeds(naive, energy as i64), "B = {energy}");
            let Some(shortage) = shortage else { continue };
            let serves =
                |agent: &usize| shortage.marks.iter().any(|at| naive.approach(*agent, *at as i64) < energy as i64);
            assert_eq!(shortage.agents, (0..naive.agent_count).filter(serves).collect::<Vec<_>>());
            assert!(shortage.agents.len() < shortage.marks.len() && shortage.marks.is_sorted_by(|a, b| a < b));
            assert!(shortage.marks.iter().all(|mark| marks.contains(mark)));
            proofs += 1;
        }
    });
    assert!(proofs > 100);
}

#[test]
fn the_verifier_accepts_each_certificate_and_no_doctored_one() {
    let mut certificates = 0;
    for_all_sizes(500, |Case { solver, .. }| {
        let run = solver.run(&RunOptions::new("checkpoint")).unwrap();
        let (solution, agents) = (run.solution(), solver.instance().to_document().agents);
        let faults = |certificate: &Value, bound: f64| {
            let mut claim = json!(solution);
            (claim["certificate"], claim["lower_bound"]) = (certificate.clone(), json!(bound));
            verify(solver.instance(), &json!({ "results": [claim] }).to_string()).unwrap().remove(0).faults
        };
        let bound = solution.lower_bound.unwrap();
        assert_eq!(solution.certificate.is_some(), bound > 1.0 && solver.length() > 0.0);
        assert!(faults(&json!(solution.certificate), bound).is_empty());
        for step in (0..run.step_count()).filter_map(|index| run.step(index)) {
            let Event::Marks { energy, shortage: Some(shortage), .. } = step.event else { continue };
            let ids: Vec<&str> = shortage.agents.iter().map(|agent| &*agents[*agent].id).collect();
            let certificate = |marks: &[f64], ids: &[&str]| json!({ "energy": energy, "marks": marks, "agents": ids });
            let honest = certificate(&shortage.marks, &ids);
            assert_eq!(faults(&honest, energy + 1.0), [""; 0]);
            assert!(!faults(&honest, energy + 2.0).is_empty());
            assert!(!faults(&certificate(&shortage.marks[..ids.len()], &ids), energy).is_empty());
            assert!(!faults(&certificate(&vec![0.0; agents.len() + 1], &ids), energy).is_empty());
            assert!(ids.is_empty() || !faults(&certificate(&shortage.marks, &ids[1..]), energy).is_empty());
            certificates += 1;
        }
    });
    assert!(certificates > 100);
}
