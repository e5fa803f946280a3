//! The verifier accepts what is right, and names what is wrong.

use baton::{Instance, ReadOptions, verify, verify_with_range};
use serde_json::{Value, json};

fn read(document: &Value) -> Instance {
    Instance::read(document.to_string().as_bytes(), &ReadOptions::default()).unwrap().instance
}

/// Edges are (from, to, weight, one-way), and the agents are q1, q2, … at `homes`.
fn instance(edges: &[(&str, &str, f64, bool)], path: &[&str], homes: &[&str]) -> Instance {
    let names: std::collections::BTreeSet<_> = edges.iter().flat_map(|edge| [edge.0, edge.1]).collect();
    let vertices: Vec<_> = names.iter().map(|id| json!({"id": id})).collect();
    let edges: Vec<_> = (edges.iter())
        .map(|(from, to, weight, one_way)| json!({"from": from, "to": to, "weight": weight, "one_way": one_way}))
        .collect();
    let agents: Vec<_> = (1..).zip(homes).map(|(number, at)| json!({"id": format!("q{number}"), "at": at})).collect();
    read(&json!({"baton": 1, "vertices": vertices, "edges": edges, "path": path, "agents": agents}))
}

fn result(range: f64, legs: &[(&str, f64, f64)]) -> Value {
    let legs: Vec<_> = legs.iter().map(|(agent, from, to)| json!({"agent": agent, "from": from, "to": to})).collect();
    json!({"algorithm": "mine", "range": range, "legs": legs})
}

fn faults(instance: &Instance, result: Value) -> String {
    verify(instance, &json!({"results": [result]}).to_string()).unwrap()[0].faults.join("; ")
}

fn harbour() -> Instance {
    let edges = [("s", "a", 4.0, false), ("a", "t", 6.0, false), ("h", "a", 1.0, true), ("t", "pit", 1.0, true)];
    instance(&edges, &["s", "a", "t"], &["s", "h", "pit"])
}

#[test]
fn an_independent_solvers_schedules_hold_and_no_other_range_does() {
    let mut checked = 0;
    for line in include_str!("cases/core.jsonl").lines().chain(include_str!("cases/lessons.jsonl").lines()) {
        let case: Value = serde_json::from_str(line).unwrap();
        let (instance, expected) = (read(&case["instance"]), &case["expected"]);
        let by_beta = ["greedy", "matching_beta"].into_iter().filter_map(|key| expected[key].as_object());
        for run in by_beta.flat_map(|runs| runs.values()).chain([&expected["matching"]]).filter(|run| !run.is_null()) {
            let legs: Vec<(String, f64, f64)> = serde_json::from_value(run["legs"].clone()).unwrap();
            let legs: Vec<_> = legs.iter().map(|(agent, from, to)| (&**agent, *from, *to)).collect();
            let range = run["range"].as_f64().unwrap();
            // That solver lets an agent take the data beyond a one-way edge of weight 0, though none can reach s.
            if case["name"] == "core-6" {
                assert!(faults(&instance, result(range, &legs)).ends_with("cannot reach 0"));
                continue;
            }
            assert_eq!(faults(&instance, result(range, &legs)), "", "{}", case["name"]);
            assert!(faults(&instance, result(range + 1.0, &legs)).starts_with("the range is"), "{}", case["name"]);
            checked += 1;
        }
    }
    assert!(checked > 500, "only {checked} schedules");
}

#[test]
fn each_kind_of_bad_schedule_is_named() {
    let check = |range, legs: &[_], fault: &str| assert_eq!(faults(&harbour(), result(range, legs)), fault);
    check(7.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 10.0)], "");
    check(6.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 10.0)], "the range is 7, not 6");
    check(7.0, &[("q1", 0.0, 4.0), ("q2", 5.0, 10.0)], "leg 2 starts at 5, but the data is at 4");
    check(7.0, &[("q2", 4.0, 10.0)], "leg 1 starts at 4, but the data is at 0");
    check(9.0, &[("q1", 0.0, 9.0)], "the data stops at 9, but the path ends at 10");
    check(0.0, &[], "there are no legs");
    check(10.0, &[("q1", 0.0, 5.0), ("q1", 5.0, 10.0)], "leg 2: \"q1\" has carried already");
    check(10.0, &[("q9", 0.0, 10.0)], "leg 1: there is no agent \"q9\"");
    check(10.0, &[("q3", 0.0, 10.0)], "leg 1: \"q3\" cannot reach 0");
    let fraction = "4.5 is not a whole number of the unit, 1";
    check(7.0, &[("q1", 0.0, 4.5), ("q2", 4.5, 10.0)], &format!("leg 1: {fraction}; leg 2: {fraction}"));
    let astray = "leg 1: -1 is not on the path; leg 2: -1 is not on the path";
    check(7.0, &[("q1", 0.0, -1.0), ("q2", -1.0, 10.0)], astray);
    let backwards = faults(&harbour(), result(10.0, &[("q1", 0.0, 10.0), ("q2", 10.0, 3.0)]));
    assert!(backwards.contains("leg 2: it runs backwards, from 10 to 3"), "{backwards}");
}

#[test]
fn each_stated_number_is_checked() {
    let with = |changes: Value| {
        let mut result = result(7.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 10.0)]);
        result.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        faults(&harbour(), result)
    };
    assert_eq!(with(json!({"lower_bound": 7, "proven": true, "remark": []})), "");
    assert_eq!(with(json!({"lower_bound": 8})), "the lower bound, 8, is above the range, 7");
    assert!(with(json!({"lower_bound": 6, "proven": true})).starts_with("it is called proven"));
    let legs = json!([{"agent": "q2", "from": 0, "to": 10, "approach": 4}]);
    assert_eq!(with(json!({"range": 15, "legs": legs})), "leg 1: the approach of \"q2\" is 5, not 4");
    let claims = json!({"length": 11, "results": [result(10.0, &[("q1", 0.0, 10.0)])]});
    let verdicts = verify(&harbour(), &claims.to_string()).unwrap();
    assert_eq!(verdicts[0].faults, ["the length is given as 11, but the path is 10 long"]);
}

#[test]
fn a_sound_schedule_refutes_another_results_proof() {
    let mut boast = result(10.0, &[("q1", 0.0, 10.0)]);
    boast["proven"] = true.into();
    let claims = json!({"results": [boast, result(7.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 10.0)])]});
    let verdicts = verify(&harbour(), &claims.to_string()).unwrap();
    assert_eq!(verdicts[0].faults, ["it rules out a range below 10, but mine achieves 7"]);
    assert!(verdicts[1].faults.is_empty());
}

#[test]
fn a_one_way_edge_is_entered_from_its_tail_even_beside_an_opposite_one() {
    let legs = [("q1", 0.0, 9.0), ("q2", 9.0, 10.0)];
    let one_way = instance(&[("s", "t", 10.0, true), ("t", "s", 3.0, true)], &["s", "t"], &["s", "t"]);
    assert_eq!(faults(&one_way, result(13.0, &legs)), "");
    assert_eq!(faults(&instance(&[("t", "s", 10.0, false)], &["s", "t"], &["s", "t"]), result(9.0, &legs)), "");
}

#[test]
fn with_zero_weights_the_data_starts_at_s_and_is_later_met_at_any_vertex_of_its_position() {
    let edges = [("s", "a", 0.0, true), ("a", "b", 2.0, true), ("b", "c", 0.0, true), ("c", "t", 2.0, true)];
    let instance = instance(&edges, &["s", "a", "b", "c", "t"], &["s", "a", "c"]);
    assert_eq!(faults(&instance, result(4.0, &[("q2", 0.0, 4.0)])), "leg 1: \"q2\" cannot reach 0");
    assert_eq!(faults(&instance, result(2.0, &[("q1", 0.0, 2.0), ("q3", 2.0, 4.0)])), "");
}

#[test]
fn decimals_are_exact_and_a_path_may_be_one_vertex() {
    let edges = [("s", "a", 0.1, false), ("a", "t", 0.2, false)];
    assert_eq!(faults(&instance(&edges, &["s", "a", "t"], &["s"]), result(0.3, &[("q1", 0.0, 0.3)])), "");
    assert_eq!(faults(&instance(&edges, &["s"], &["t"]), result(0.3, &[("q1", 0.0, 0.0)])), "");
}

#[test]
fn unreadable_claims_and_a_missing_path_are_errors_with_a_place() {
    let error = verify(&harbour(), "{\"results\": [\n  {\"é\": 1, \"range\": x").unwrap_err();
    assert_eq!((error.location().line, error.location().column), (Some(2), Some(21)));
    for claims in ["", "7", "{}", r#"{"results": []}"#, r#"{"results": [{"range": 1}]}"#] {
        assert!(verify(&harbour(), claims).unwrap_err().hint().unwrap().contains("solve --json"));
    }
    let claims = json!({"results": [result(1.0, &[("q1", 0.0, 1.0)])]}).to_string();
    let error = verify(&instance(&[("s", "t", 1.0, false)], &[], &["s"]), &claims).unwrap_err();
    assert_eq!(error.location().field.as_deref(), Some("path"));
}

/// The path s, a, b, t has three edges of 4, and a shortcut of 1 leads from a to b.
fn bend(rules: Value) -> Instance {
    let edges = [
        ("s", "a", 4.0, false),
        ("a", "b", 4.0, false),
        ("b", "t", 4.0, false),
        ("a", "c", 1.0, true),
        ("c", "b", 0.0, true),
    ];
    let mut instance = instance(&edges, &["s", "a", "b", "t"], &["s", "a"]);
    instance.set_rules(serde_json::from_value(rules).unwrap());
    instance
}

fn with(mut claim: Value, changes: Value) -> Value {
    claim.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    claim
}

#[test]
fn vertex_handovers_refuse_the_inside_of_an_edge() {
    let instance = bend(json!({"handover": "vertices"}));
    assert_eq!(faults(&instance, result(8.0, &[("q1", 0.0, 4.0), ("q2", 4.0, 12.0)])), "");
    let inside = result(8.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 12.0)]);
    assert_eq!(faults(&instance, inside), "leg 2: the data changes hands at 5, which is not a vertex");
}

#[test]
fn with_many_pickups_an_agent_pays_for_all_its_legs_and_the_shortest_walks_between() {
    let instance = bend(json!({"pickups": "many"}));
    let legs = [("q1", 0.0, 4.0), ("q2", 4.0, 8.0), ("q1", 8.0, 12.0)];
    assert_eq!(faults(&instance, result(9.0, &legs)), "");
    assert_eq!(faults(&instance, result(5.0, &legs)), "the range is 9, not 5");
    assert_eq!(faults(&instance, result(12.0, &[("q1", 0.0, 1.0), ("q2", 1.0, 2.0), ("q1", 2.0, 12.0)])), "");
    assert_eq!(
        faults(&instance, result(10.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 9.0), ("q1", 9.0, 12.0)])),
        "the range is 11, not 10"
    );
}

#[test]
fn a_route_needs_the_rule_and_must_be_a_simple_way_from_s_to_t() {
    let free = bend(json!({"route": "free"}));
    let along = |route: &str| {
        with(result(5.0, &[("q1", 0.0, 4.0), ("q2", 4.0, 9.0)]), json!({"route": Vec::from_iter(route.split(' '))}))
    };
    assert_eq!(faults(&free, along("s a c b t")), "");
    assert!(faults(&bend(json!({})), along("s a c b t")).contains("keep the data to the path"));
    for (route, fault) in [
        ("s a b t", "the route ends at 12"),
        ("s a c b", "must lead from"),
        ("a c b t", "must lead from"),
        ("s a b a b t", "twice"),
        ("s c b t", "no edge leads"),
        ("s x t", "no vertex"),
    ] {
        assert!(faults(&free, along(route)).contains(fault), "{route}");
    }
}

#[test]
fn a_certificate_counts_whole_edges_at_vertices_and_is_void_with_more_freedom() {
    let certified = |energy: f64, marks: Value| {
        let proof = json!({"lower_bound": energy + 1.0, "certificate": {"energy": energy, "marks": marks, "agents": ["q1", "q2"]}});
        with(result(8.0, &[("q1", 0.0, 4.0), ("q2", 4.0, 12.0)]), proof)
    };
    let at_vertices = bend(json!({"handover": "vertices"}));
    assert_eq!(faults(&at_vertices, certified(7.0, json!([0, 4, 8]))), "");
    assert!(faults(&at_vertices, certified(8.0, json!([0, 4, 8]))).contains("too far apart"));
    assert!(faults(&at_vertices, certified(4.0, json!([0, 4, 9]))).contains("at vertices"));
    assert!(faults(&bend(json!({})), certified(7.0, json!([0, 4, 8]))).contains("too far apart"));
    for rules in [json!({"pickups": "many"}), json!({"route": "free"})] {
        assert!(faults(&bend(rules.clone()), certified(4.0, json!([0, 4, 8]))).contains("do not hold"));
        let bare = with(certified(4.0, json!([])), json!({"algorithm": "checkpoint", "certificate": null}));
        assert!(faults(&bend(rules), bare).contains("do not hold"));
    }
}

#[test]
fn a_decision_must_need_exactly_its_scale_and_answer_accordingly() {
    let legs = &result(7.0, &[("q1", 0.0, 5.0), ("q2", 5.0, 10.0)])["legs"];
    let claim = |changes| with(json!({"feasible": true, "scale": [14, 15], "legs": legs}), changes).to_string();
    let check = |changes| verify_with_range(&harbour(), &claim(changes), 7.5).unwrap()[0].faults.join("; ");
    assert_eq!(check(json!({})), "");
    for (changes, fault) in [
        (json!({"scale": [13, 15]}), "\"q2\" spends 7"),
        (json!({"scale": [1, 1]}), "a smaller scale"),
        (json!({"scale": [1, 0]}), "denominator"),
        (json!({"scale": null}), "no scale"),
        (json!({"feasible": false}), "not called feasible"),
        (json!({"lower_bound": [1, 1]}), "lower bound"),
        (json!({"reach": 3}), "reach"),
        (json!({"legs": []}), "no legs"),
    ] {
        assert!(check(changes).contains(fault), "{fault}");
    }
    assert!(verify(&harbour(), &claim(json!({}))).unwrap_err().message().contains("no budget"));
}
