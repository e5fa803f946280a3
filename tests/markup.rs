//! GraphML, GEXF, GML, DOT and node-link JSON, the writers, and the limits.

use baton::{Format, Import, Instance, ReadOptions, Result};
use std::process::Command;

const MILLS: [(&str, Format); 5] = [
    (include_str!("fixtures/markup/mill.graphml"), Format::Graphml),
    (include_str!("fixtures/markup/mill.gexf"), Format::Gexf),
    (include_str!("fixtures/markup/mill.gml"), Format::Gml),
    (include_str!("fixtures/markup/mill.dot"), Format::Dot),
    (include_str!("fixtures/markup/mill.json"), Format::NodeLink),
];
const AWKWARD: [&str; 9] = ["=1+1", "a \"b\"", "<i>&amp;", "node", "end\\", "#é,;", "-5", "it's -> 日本", "a\nb"];

fn read(text: &str, weight: Option<&str>) -> Result<Import> {
    let mut options = ReadOptions::default();
    (options.weight, options.keep_directions) = (weight.map(Into::into), true);
    Instance::read(text.as_bytes(), &options)
}

fn edges(text: &str, weight: Option<&str>) -> String {
    let edges = read(text, weight).unwrap_or_else(|error| panic!("{error}\n{text}")).instance.to_document().edges;
    let spell = |edge: &baton::DocumentEdge| {
        format!("{}{}{} {}", edge.from, if edge.one_way { ">" } else { "-" }, edge.to, edge.weight)
    };
    Vec::from_iter(edges.iter().map(spell)).join(", ")
}

fn awkward() -> Instance {
    let vertices = AWKWARD.map(|id| serde_json::json!({"id": id, "x": 1.5, "y": id.len()}));
    let edge =
        |at: usize| serde_json::json!({"from": AWKWARD[at - 1], "to": AWKWARD[at], "weight": 0.5, "one_way": at == 1});
    let edges = Vec::from_iter((1..AWKWARD.len()).map(edge));
    read(&serde_json::json!({"baton": 1, "vertices": vertices, "edges": edges}).to_string(), None).unwrap().instance
}

#[test]
fn every_format_gives_the_same_graph_however_it_is_saved() {
    for (text, format) in MILLS {
        for text in [text.to_owned(), format!("\u{feff}{}", text.replace('\n', "\r\n"))] {
            assert_eq!(edges(&text, None), "a>b 1.5, b-c 2", "{format:?}");
            assert_eq!(edges(&text, Some("toll")), "a>b 7, b-c 8", "{format:?}");
            let import = read(&text, None).unwrap();
            let first = import.instance.to_document().vertices.remove(0);
            assert_eq!(import.format, format);
            assert_eq!((first.label.as_deref(), first.x, first.y), (Some("Mill & Café"), Some(1.0), Some(-2.0)));
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for (text, format) in MILLS {
        for (end, _) in text.trim_end().char_indices().skip(60) {
            assert!(read(&text[..end], None).is_err(), "{format:?} {end}");
        }
    }
}

#[test]
fn the_customs_of_each_format_are_kept() {
    let by_place = r#"{"nodes": [{"name": "1"}, {"name": "0"}], "links": [{"source": 0, "target": 1}]}"#;
    assert_eq!(edges(by_place, None), "1>0 1");
    assert_eq!(edges("graph { a -- {b c} -- d [label=3] }", None), "a-b 3, a-c 3, b-d 3, c-d 3");
    assert_eq!(edges("graph { { edge [weight=5] a -- b } b -- c }", None), "a-b 5, b-c 1");
    let wrapped = "graph [ node [ id a reach\nINF ] node [ id b ] edge [ source a target b weight\n2 ] ]";
    assert_eq!(edges(wrapped, None), "a-b 2");
    let map = read("graph [ node [ id 1 Longitude 10 Latitude 59.9 ] node [ id 2 lon 10.2 lat 60.1 ] ]", None);
    let vertices = map.unwrap().instance.to_document().vertices;
    assert_eq!((vertices[0].y, vertices[1].x, vertices[1].y), (Some(22.239), Some(11.1195), Some(0.0)));
}

#[test]
fn faults_and_excesses_are_refused_with_their_line() {
    for (text, line, cause) in [
        ("<!DOCTYPE g [<!ENTITY e \"x\">]>\n<graphml>&e;</graphml>".to_owned(), 2, "entity"),
        ("graph {\na -> b }".to_owned(), 2, "needs --"),
        ("graph { a -- b [length=2]\nb -- c }".to_owned(), 2, "has no \"length\""),
        ("graph { a -- b [weight=2]\nb -- c [weight=far] }".to_owned(), 2, "not a number"),
        ("graph [ node [ id 1 oops\nlabel \"a\" ] ]".to_owned(), 1, "\"oops\" has no value"),
        (format!("graph {}", "{".repeat(100_000)), 1, "nesting"),
        (format!("graph [ {}", "a [ ".repeat(100_000)), 1, "nesting"),
        (format!("<graphml>{}", "<a>".repeat(100_000)), 1, "nesting"),
        (format!("{{\"nodes\": {}", "[".repeat(100_000)), 1, "ends too early"),
        (format!("graph {{ {} }}", "a".repeat(1001)), 1, "longer than 1,000"),
    ] {
        let error = read(&text, None).unwrap_err();
        assert!(error.message().contains(cause) && error.location().line == Some(line), "{cause}: {error}");
    }
    assert!(Instance::check_size(130_000_000).is_ok() && Instance::check_size(500_000_001).is_err());
}

#[test]
fn what_is_written_is_read_back() {
    let instance = awkward();
    for format in [Format::Json, Format::Text, Format::Graphml, Format::Dot] {
        assert_eq!(read(&instance.write(format).unwrap(), None).unwrap().instance, instance, "{format:?}");
    }
    let table = read(&instance.write(Format::Csv).unwrap(), None).unwrap().instance.to_document();
    let ids = Vec::from_iter(table.vertices.iter().map(|vertex| vertex.id.as_str()));
    assert_eq!((ids[0], &ids[1..], table.edges.len()), ("'=1+1", &AWKWARD[1..], 8));
    let omissions = instance.omissions(Format::Csv).join(" ");
    assert!(omissions.contains("the coordinates") && omissions.contains("before 1 name"), "{omissions}");
}

/// `npm test` installs both programs, and names the Python that has NetworkX.
#[test]
fn networkx_and_graphviz_read_what_is_written() {
    let Ok(python) = std::env::var("BATON_NETWORKX") else { return eprintln!("Skipped: BATON_NETWORKX is not set.") };
    let file = tempfile::NamedTempFile::new().unwrap();
    let run = |format, program: &str, arguments: &[&str]| -> serde_json::Value {
        std::fs::write(&file, awkward().write(format).unwrap()).unwrap();
        let output = Command::new(program).args(arguments).arg(file.path()).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        serde_json::from_slice(&output.stdout).unwrap()
    };
    let script = "import json, sys, networkx; g = networkx.read_graphml(sys.argv[1]); print(json.dumps([list(g), g.size('weight')]))";
    assert_eq!(run(Format::Graphml, &python, &["-c", script]), serde_json::json!([AWKWARD, 7.5]));
    let drawn = run(Format::Dot, "dot", &["-Tjson"]);
    let shown = drawn["objects"].as_array().unwrap().iter().map(|vertex| {
        Vec::from_iter(vertex["_ldraw_"].as_array().unwrap().iter().filter_map(|step| step["text"].as_str())).join("\n")
    });
    assert_eq!(
        (Vec::from_iter(shown), drawn["edges"].as_array().unwrap().len()),
        (AWKWARD.map(String::from).into(), 15)
    );
}
