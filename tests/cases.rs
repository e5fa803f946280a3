//! Instances whose results are known.

use baton::{Instance, ReadOptions, Rules, RunOptions, Solution, Solver};
use serde_json::{Value, json};

fn check_all(lines: &str, count: usize) {
    assert_eq!(lines.lines().count(), count);
    for line in lines.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let instance =
            Instance::read(case["instance"].to_string().as_bytes(), &ReadOptions::default()).unwrap().instance;
        match case["name"].as_str().unwrap() {
            // Its only edge at s leads away, one-way, so nobody can fetch the data. The listed results take it from
            // that edge's head, which is also at position 0.
            "core-6" => assert!(Solver::new(instance).is_err_and(|error| error.message().contains("no schedule"))),
            name if case["expected"].get("scale").is_some() => decide(name, instance, &case["expected"]),
            name => check(name, &Solver::new(instance).unwrap(), &case["expected"]),
        }
    }
}

fn decide(name: &str, instance: Instance, expected: &Value) {
    let (solver, mut options) = (Solver::new(instance).unwrap(), RunOptions::new("optimal"));
    options.budgets = true;
    let decision = json!(solver.run(&options).unwrap().decision());
    assert_eq!(&json!({"scale": decision["scale"], "feasible": decision["feasible"]}), expected, "{name}");
    assert_eq!(baton::verify(solver.instance(), &decision.to_string()).unwrap()[0].faults, [""; 0], "{name}");
}

fn check(name: &str, solver: &Solver, expected: &Value) {
    let solve = |algorithm: &str, beta: Option<f64>| {
        let mut options = RunOptions::new(algorithm);
        options.beta = beta;
        let solution = solver.run(&options).ok()?.solution().clone();
        let verdicts = baton::verify(solver.instance(), &json!({"results": [solution]}).to_string()).unwrap();
        assert_eq!(verdicts[0].faults, [""; 0], "{name}: {algorithm}");
        Some(solution)
    };
    let compare = |algorithm: &str, beta: Option<f64>, expected: &Value| {
        let (found, label) = (solve(algorithm, beta).as_ref().map(summary), format!("{name}: {algorithm}, β {beta:?}"));
        assert_eq!(found.is_none(), expected.is_null(), "{label}: refusal");
        for (key, value) in expected.as_object().into_iter().flatten() {
            assert_eq!(found.as_ref().unwrap()[key], as_floats(value), "{label}: {key}");
        }
    };
    compare("optimal", None, &json!({"range": expected["optimal"], "proven": true}));
    if let Some(default) = expected["optimal_under_default_rules"].as_f64() {
        let mut instance = solver.instance().clone();
        instance.set_rules(Rules::default());
        let run = Solver::new(instance).unwrap().run(&RunOptions::new("optimal")).unwrap();
        return assert_eq!(run.solution().range, default, "{name}");
    }
    assert_eq!(Some(solver.length()), expected["length"].as_f64(), "{name}");
    compare("greedy1", None, &expected["greedy"]["1"]);
    compare("matching", None, &expected["matching"]);
    for (algorithm, key) in [("greedy", "greedy"), ("matching", "matching_beta")] {
        for (beta, expected) in expected[key].as_object().unwrap() {
            compare(algorithm, Some(beta.parse().unwrap()), expected);
        }
    }
    let checkpoint = solve("checkpoint", None).unwrap();
    let bound = checkpoint.lower_bound.unwrap();
    let chain = [bound, expected["optimal"].as_f64().unwrap(), checkpoint.range, 2.0 * bound];
    assert!(chain.is_sorted(), "{name}: checkpoint {chain:?}");
}

/// A solution as the cases spell it.
fn summary(solution: &Solution) -> Value {
    let mut summary = json!(solution);
    summary["legs"] = solution.legs.iter().map(|leg| json!([leg.agent, leg.from, leg.to])).collect();
    summary
}

fn as_floats(value: &Value) -> Value {
    match value {
        Value::Number(number) => json!(number.as_f64()),
        Value::Array(items) => items.iter().map(as_floats).collect(),
        other => other.clone(),
    }
}

#[test]
fn the_core_cases_give_their_results() {
    check_all(include_str!("cases/core.jsonl"), 200);
}

#[test]
fn the_lessons_give_their_results() {
    check_all(include_str!("cases/lessons.jsonl"), 13);
}

#[test]
fn the_cases_with_vertex_handovers_give_their_results() {
    check_all(include_str!("cases/vertices.jsonl"), 60);
}

#[test]
fn the_cases_with_budgets_give_their_results() {
    check_all(include_str!("cases/budgets.jsonl"), 40);
}

#[test]
fn the_cases_with_many_pickups_give_their_results() {
    check_all(include_str!("cases/pickups.jsonl"), 30);
}

#[test]
fn the_cases_with_a_free_route_give_their_results() {
    check_all(include_str!("cases/route.jsonl"), 30);
}
