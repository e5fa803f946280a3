//! Giving a bare graph a path and agents.

use baton::{Instance, ReadOptions};
use serde_json::{Value, json};

/// Each edge is a word such as `a-b3`, or `a>b3` if it is one-way.
fn graph(edges: &str) -> Instance {
    let names: std::collections::BTreeSet<_> = edges.chars().filter(char::is_ascii_lowercase).collect();
    let vertices: Vec<_> = names.iter().map(|id| json!({"id": id, "label": id.to_ascii_uppercase()})).collect();
    let edge = |word: &str| {
        let weight: u32 = word[3..].parse().unwrap();
        json!({"from": word[..1], "to": word[2..3], "weight": weight, "one_way": word.contains('>')})
    };
    let edges: Vec<_> = edges.split_whitespace().filter(|word| word.len() > 1).map(edge).collect();
    let document = json!({"baton": 1, "vertices": vertices, "edges": edges});
    Instance::read(document.to_string().as_bytes(), &ReadOptions::default()).unwrap().instance
}

fn names(instance: &Instance, part: &str) -> String {
    let document: Value = serde_json::from_str(&instance.to_json()).unwrap();
    document[part].as_array().unwrap().iter().map(|item| item.get("at").unwrap_or(item).as_str().unwrap()).collect()
}

#[test]
fn a_shortest_path_minds_weights_directions_and_labels() {
    let mut instance = graph("a-b1 b>c1 a-c5 z");
    for (source, target, path) in [("a", "c", "abc"), ("b", "b", "b"), ("C", "A", "ca")] {
        instance.set_shortest_path(source, target).unwrap();
        assert_eq!(names(&instance, "path"), path);
    }
    assert!(instance.set_shortest_path("a", "z").unwrap_err().message().starts_with("no route"));
    assert_eq!(instance.set_shortest_path("a", "y").unwrap_err().location().field.as_deref(), Some("target"));
    assert_eq!(names(&instance, "path"), "ca");
}

#[test]
fn a_long_path_crosses_the_largest_component() {
    for seed in 0..20 {
        let long = |edges: &str| {
            let mut instance = graph(edges);
            instance.set_long_path(seed).unwrap();
            names(&instance, "path")
        };
        assert!(["abcd", "dcba"].contains(&&*long("a-b3 b-c1 c-d3 c-e1 x-y99 z")));
        assert_eq!(long("a>b1 b>c1 c>d1 x-y9"), "abcd");
        assert!(["abc", "cba"].contains(&&*long("u>a50 a-b1 b-c1")), "nobody could reach u");
        assert_eq!(long("a-b0").len(), 2);
    }
    assert!(graph("a b").set_long_path(0).is_err());
}

#[test]
fn random_agents_can_reach_the_start_and_share_only_when_they_must() {
    let mut instance = graph("a-b1 c>b1 b>d1 z");
    let sorted = |homes: &str| homes.chars().collect::<std::collections::BTreeSet<_>>().into_iter().collect::<String>();
    instance.set_random_agents(5, 0).unwrap();
    assert_eq!(sorted(&names(&instance, "agents")), "abcdz");

    instance.set_shortest_path("a", "d").unwrap();
    let mut orders = std::collections::BTreeSet::new();
    for seed in 0..60 {
        instance.set_random_agents(7, seed).unwrap();
        let homes = names(&instance, "agents");
        assert_eq!([homes.len().to_string(), sorted(&homes[..3]), sorted(&homes[3..6])], ["7", "abc", "abc"]);
        orders.insert(homes[..3].to_owned());
    }
    assert_eq!(orders.len(), 6);
    assert!(instance.set_random_agents(0, 0).is_err() && instance.set_random_agents(usize::MAX, 0).is_err());
}

#[test]
fn a_path_through_vertices_keeps_edges_takes_detours_and_drops_loops() {
    let text = b"s a 9\ns x 1\nx a 1\na b 1\nb t 1\nb dead 1\nvertices: alone";
    let mut instance = Instance::read(text, &Default::default()).unwrap().instance;
    for stops in [&["s", "a", "t"][..], &["s", "a", "dead", "t"], &["s", "x", "s", "a", "b", "t"]] {
        instance.set_path_through(stops).unwrap();
        assert_eq!(instance.to_document().path, ["s", "a", "b", "t"]);
    }
    assert!(instance.set_path_through(&["s", "alone"]).unwrap_err().message().contains("no route"));
    assert_eq!(instance.to_document().path, ["s", "a", "b", "t"]);
}
