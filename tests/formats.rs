//! Baton's own formats: instance JSON and instance text.

use baton::{Document, DocumentEdge, Error, Format, Import, Instance, ReadOptions};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

const JSON: &str = include_str!("fixtures/harbour.json");
const TEXT: &str = include_str!("fixtures/harbour.txt");

fn read(text: &str) -> Import {
    Instance::read(text.as_bytes(), &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn refusal(text: &str) -> Error {
    Instance::read(text.as_bytes(), &ReadOptions::default()).expect_err(text)
}

#[test]
fn json_and_text_say_the_same_and_are_written_as_they_were_read() {
    let (json, text) = (read(JSON), read(TEXT));
    assert_eq!((json.format, text.format), (Format::Json, Format::Text));
    assert_eq!(json.instance, text.instance);
    assert_eq!(json.instance.to_json(), JSON);
    assert_eq!(json.instance.to_text(), TEXT);
    assert!(json.notices.is_empty() && text.notices.is_empty());
}

#[test]
fn text_may_be_typed_loosely() {
    let loose = read("Path: s, a, t # first\n\n  s -- a 4\na\tt\na<-C# .5\nagents : s\nagents: C#").instance;
    assert_eq!(loose, read("s a 4\na t 1\n\"C#\" -> a 0.5\npath: s a t\nagents: s \"C#\"").instance);
    assert_eq!((loose.info().path_length, loose.to_document().agents[1].id.as_str()), (Some(5.0), "q2"));
}

#[test]
fn the_lists_of_json_may_come_in_any_order() {
    let sorted = serde_json::from_str::<serde_json::Value>(JSON).unwrap().to_string();
    assert!(sorted.starts_with("{\"agents\""));
    assert_eq!(read(&sorted).instance, read(JSON).instance);
}

#[test]
fn a_fault_in_json_has_its_line_and_field() {
    for (old, new, line, field, cause) in [
        ("\"weight\": 6", "\"weight\": -6", 12, "edges[1].weight", "cannot be a weight"),
        ("\"weight\": 6", "\"weight\": \"6\"", 12, "edges[1].weight", "expected a number"),
        ("\"weight\": 6", "\"wieght\": 6", 12, "edges[1].wieght", "unknown field"),
        ("\"weight\": 6", "\"weight\": 1e30", 12, "edges[1].weight", "add up to more"),
        (", \"weight\": 6", "", 12, "edges[1]", "missing field `weight`"),
        ("\"to\": \"t\"", "\"to\": \"z\"", 12, "edges[1].to", "no vertex \"z\""),
        ("{\"id\": \"h\"}", "{\"id\": \"a\"}", 8, "vertices[3].id", "listed twice"),
        (", \"y\": -1.5", "", 5, "vertices[0]", "x or y"),
        ("\"a\", \"t\"]", "\"a\", \"u\"]", 15, "path[2]", "no vertex \"u\""),
        ("\"Ada\"", "\"q1\"", 18, "agents[1].id", "two agents"),
        ("8.25", "-1", 18, "agents[1].budget", "cannot be a budget"),
        ("\"once\"", "\"twice\"", 20, "rules.pickups", "`once` or `many`"),
        ("0.5", "0", 3, "unit", "cannot be the unit"),
        ("\"baton\": 1", "\"colour\": 3, \"baton\": 2", 2, "baton", "newer"),
    ] {
        let error = refusal(&JSON.replacen(old, new, 1));
        assert_eq!((error.location().line, error.location().field.as_deref()), (Some(line), Some(field)), "{error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_fault_in_text_has_its_line_and_column() {
    for (line, column, cause) in [
        ("é b far", 5, "not a number"),
        ("a b -2", 5, "cannot be a weight"),
        ("a b 1,5", 6, "does not belong"),
        ("New York Boston 4", 17, "has more"),
        ("a \"b 4", 3, "never closed"),
        ("lonely", 7, "two ends"),
        ("paths: s t", 1, "not a keyword"),
        ("path: s x", 9, "no vertex \"x\""),
        ("vertex: s x=1", 13, "coordinate is missing"),
        ("vertex: s colour=red", 11, "does not belong"),
        ("agent: Ada", 8, "no vertex"),
        ("rules: route=scenic", 14, "does not belong"),
        ("baton: 2", 8, "newer"),
    ] {
        let error = refusal(&format!("s t 1\n{line}\nagents: s"));
        assert_eq!((error.location().line, error.location().column), (Some(2), Some(column)), "{error}");
        assert!(error.message().contains(cause) && error.hint().is_some(), "{error}");
    }
}

#[test]
fn a_broken_path_is_kept_but_has_no_length() {
    for (path, length) in [("a b c", Some(5.0)), ("b", Some(0.0)), ("", None), ("c b", None), ("a b a", None)] {
        assert_eq!(read(&format!("a b 2\nb -> c 3\npath: {path}")).instance.info().path_length, length, "{path}");
    }
}

#[test]
fn a_later_error_is_traced_to_its_line() {
    let text = "a b\nb c\n\npath: a, b, a\nagents: a";
    let error = baton::Solver::new(read(text).instance).err().unwrap().located_in(text.as_bytes());
    assert_eq!((error.location().line, error.location().column), (Some(4), Some(13)));
}

#[test]
fn a_vertex_is_named_by_its_id_and_then_by_its_label() {
    let text = "vertex: a label=b\nvertex: b label=Twin\nvertex: c label=Twin\nvertex: d label=Dock";
    let mut instance = read(text).instance;
    instance.set_path(&["b", "Dock"]).unwrap();
    assert!(instance.set_path(&["Twin"]).unwrap_err().message().contains("several"));
    assert_eq!(instance.set_agents(&["dock"]).unwrap_err().hint(), Some("did you mean \"Dock\"?"));
    assert_eq!(instance.set_agents(&["dcok"]).unwrap_err().hint(), Some("did you mean \"Dock\"?"));
    assert!(instance.set_agents(&["e"]).unwrap_err().hint().unwrap().contains("id or label"));
    assert_eq!(instance.to_document().path, ["b", "d"]);
}

fn awkward_name() -> impl Strategy<Value = String> {
    let parts =
        "a|c|p|sp|1|.| |\"|\\|#|->|<-|-|=|,|;|path:|{|[|<b>|<NUMBER OF |\n|\r|\t|\0|東京|“|→|\u{feff}|\u{a0}|graph";
    prop::collection::vec(prop::sample::select(Vec::from_iter(parts.split('|'))), 1..4).prop_map(|parts| parts.concat())
}

prop_compose! {
    fn document()(
        names in prop::collection::btree_set(awkward_name(), 1..6),
        details in prop::collection::vec(prop::option::weighted(0.2, (awkward_name(), -1e9..1e9)), 5),
        edges in prop::collection::vec((0..5usize, 0..5usize, 0..4u8, any::<bool>()), 0..12),
        scale in prop::sample::select(vec![1.0, 0.25, 1.0 / 3.0, 1e-9]),
        agents in prop::collection::btree_map(awkward_name(), prop::option::of(0.0..9.0), 0..3),
    ) -> Document {
        let names = Vec::from_iter(names);
        let name = |index: usize| &names[index % names.len()];
        let vertices = names.iter().zip(details).map(|(id, detail)| match detail {
            Some((label, x)) => json!({"id": id, "label": label, "x": x, "y": 1.0 / x}),
            None => json!({"id": id}),
        });
        let edges = edges.into_iter().map(|(from, to, weight, one_way)| {
            json!({"from": name(from), "to": name(to), "weight": f64::from(weight) * scale, "one_way": one_way})
        });
        let agents = agents.iter().map(|(id, budget)| json!({"id": id, "at": name(id.len()), "budget": budget}));
        let (vertices, edges, agents) = (Vec::from_iter(vertices), Vec::from_iter(edges), Vec::from_iter(agents));
        let document = json!({"baton": 1, "vertices": vertices, "edges": edges, "path": names, "agents": agents});
        serde_json::from_value(document).unwrap()
    }
}

fn usable_weights(document: &Document, from: &str, to: &str) -> Vec<f64> {
    let usable = |edge: &&DocumentEdge| {
        edge.from == from && edge.to == to || !edge.one_way && edge.from == to && edge.to == from
    };
    document.edges.iter().filter(usable).map(|edge| edge.weight).collect()
}

fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_instance_survives_each_of_its_spellings(document in document()) {
        let instance = Instance::from_document(&document).unwrap().instance;
        let again = Instance::from_document(&instance.to_document()).unwrap();
        for import in [read(&instance.to_json()), read(&instance.to_text()), again] {
            prop_assert_eq!(&import.instance, &instance);
            prop_assert!(import.notices.is_empty());
        }
    }

    #[test]
    fn each_direction_keeps_only_its_lightest_edge(document in document()) {
        let instance = Instance::from_document(&document).unwrap().instance;
        let (merged, unit) = (instance.to_document(), instance.info().unit);
        for (from, to) in document.path.iter().flat_map(|from| document.path.iter().map(move |to| (from, to))) {
            let lightest = usable_weights(&document, from, to).into_iter().reduce(f64::min).filter(|_| from != to);
            let kept = usable_weights(&merged, from, to);
            prop_assert_eq!(kept.len(), usize::from(lightest.is_some()));
            prop_assert!(lightest.is_none_or(|weight| (weight - kept[0]).abs() <= unit / 2.0));
        }
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_with_a_hint(
        sample in prop::sample::select(vec![
            JSON, TEXT, include_str!("fixtures/towns.csv"), include_str!("fixtures/square.gr"),
            include_str!("fixtures/square_net.tntp"),
        ]),
        damage in prop::collection::vec((any::<prop::sample::Index>(), 0..40usize, awkward_name()), 1..4),
    ) {
        let mut bytes = sample.as_bytes().to_vec();
        for (place, length, text) in damage {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + length), text.bytes());
        }
        match Instance::read(&bytes, &ReadOptions::default()) {
            Ok(import) => prop_assert_eq!(read(&import.instance.to_json()).instance, import.instance),
            Err(error) => prop_assert!(error.hint().is_some(), "{}", error),
        }
    }
}
