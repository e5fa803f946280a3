//! The built-in instances: what they contain, and that their pictures can be read.

use baton::{Example, Instance, ReadOptions, examples};
use serde_json::Value;

fn json(instance: &Instance) -> Value {
    serde_json::from_str(&instance.to_json()).unwrap()
}

#[test]
fn every_lesson_is_an_example_with_the_same_graph_and_agents() {
    let listed = examples();
    for line in include_str!("cases/lessons.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let name = case["name"].as_str().unwrap();
        let mut built = json(&Instance::example(name).unwrap());
        for vertex in built["vertices"].as_array_mut().unwrap() {
            vertex.as_object_mut().unwrap().retain(|key, _| key == "id");
        }
        for part in ["vertices", "edges", "path", "agents"] {
            assert_eq!(built[part], case["instance"][part], "{part} of {name}");
        }

        let example = listed.iter().find(|example| example.name == name).unwrap();
        let beta = example.beta.map(|beta| beta.to_string());
        let runs = case["expected"]["greedy"].as_object().unwrap();
        let beta = if example.greedy == "greedy1" { Some("1".into()) } else { beta };
        let greedy = &runs[&beta.or_else(|| runs.keys().find(|beta| *beta != "1").cloned()).unwrap()]["range"];
        let stated: Vec<&str> = example.summary.split(|letter: char| !letter.is_ascii_digit()).collect();
        for value in [greedy, &case["expected"]["optimal"]] {
            assert!(stated.contains(&&*value.to_string()), "the summary of {name} should give {value}");
        }
    }
}

#[test]
fn every_example_survives_being_saved_and_opened() {
    let sizes = ["unit-trap-2", "unit-trap-100", "stride-trap-999-two-way", "street-map-30", "street-map-5000"];
    for name in examples().iter().map(|example| &*example.name).chain(sizes) {
        let instance = Instance::example(name).unwrap();
        let opened = Instance::read(instance.to_json().as_bytes(), &ReadOptions::default()).unwrap();
        assert_eq!(opened.instance, instance, "{name}");
        assert_eq!(opened.notices, [""; 0], "{name}");
    }
}

#[test]
fn a_bad_name_says_what_would_do() {
    for (name, hint) in [
        ("unit-trap-1", "from 2 to 100"),
        ("unit-trap-", "from 2 to 100"),
        ("unit-trap-+4", "from 2 to 100"),
        ("unit-trap-99999999999999999999", "from 2 to 100"),
        ("stride-trap-4", "an odd number"),
        ("stride-trap-1-two-way", "from 3 to 999"),
        ("street-map-5", "from 30"),
        ("nonesuch", "first-relay"),
    ] {
        let error = Instance::example(name).unwrap_err();
        assert!(error.message().contains(name) && error.hint().unwrap().contains(hint), "{error}");
        assert_eq!(Example::named(name), Err(error));
    }
}

#[test]
fn in_a_lane_no_edge_passes_under_a_vertex_and_no_agent_covers_another() {
    for name in examples().iter().map(|example| &*example.name).chain(["unit-trap-2", "unit-trap-5", "stride-trap-9"]) {
        let drawing = json(&Instance::example(name).unwrap());
        let [vertices, edges, agents] = ["vertices", "edges", "agents"].map(|part| drawing[part].as_array().unwrap());
        if vertices.len() > 50 {
            continue;
        }
        let extent = |axis: &str| {
            let values = vertices.iter().map(|vertex| vertex[axis].as_f64().unwrap());
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        let scale = (400.0 / extent("x")).min(300.0 / extent("y"));
        let pixel = |id: &Value| {
            let vertex = vertices.iter().find(|vertex| vertex["id"] == *id).unwrap();
            ["x", "y"].map(|axis| vertex[axis].as_f64().unwrap() * scale)
        };
        for id in vertices.iter().map(|vertex| &vertex["id"]) {
            let room = if agents.iter().any(|agent| agent["at"] == *id) { 22.0 } else { 7.0 };
            for edge in edges.iter().filter(|edge| edge["from"] != *id && edge["to"] != *id) {
                let gap = gap(pixel(id), pixel(&edge["from"]), pixel(&edge["to"]));
                assert!(gap >= room, "in {name}, {edge} is {gap} pixels from {id}");
            }
        }
    }
}

fn gap(point: [f64; 2], from: [f64; 2], to: [f64; 2]) -> f64 {
    let ([x, y], [dx, dy]) = ([point[0] - from[0], point[1] - from[1]], [to[0] - from[0], to[1] - from[1]]);
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
    (x - along * dx).hypot(y - along * dy)
}

#[test]
fn a_street_map_has_about_the_size_asked_for_and_follows_its_seed() {
    for size in [30, 31, 50, 100, 300, 2000] {
        for seed in 0..20 {
            let town = Instance::street_map(size, seed).unwrap();
            let junctions = json(&town)["vertices"].as_array().unwrap().len() as f64;
            assert!((0.6..1.3).contains(&(junctions / size as f64)), "{junctions} junctions for {size}, seed {seed}");
            assert_eq!(town, Instance::street_map(size, seed).unwrap());
            assert_ne!(town, Instance::street_map(size, seed + 1).unwrap());
        }
    }
    assert!(Instance::street_map(0, 0).is_err());
}
