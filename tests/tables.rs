//! Tables as people save them: edge lists, counted lists, matrices and files of two sections.

use baton::{Format, Import, Instance, ReadOptions, Result};
use proptest::prelude::*;

fn read_with(bytes: impl AsRef<[u8]>, option: &str, value: &str) -> Result<Import> {
    let options: ReadOptions = serde_json::from_value(serde_json::json!({ option: value })).unwrap();
    Instance::read(bytes.as_ref(), &options)
}

fn read(text: &str) -> Import {
    read_with(text, "name", "wrong.xml").unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn edges(import: &Import) -> String {
    let edges = import.instance.to_document().edges.into_iter();
    Vec::from_iter(edges.map(|edge| format!("{}-{} {}", edge.from, edge.to, edge.weight))).join(", ")
}

#[test]
fn every_spelling_of_an_edge_list_gives_the_same_graph() {
    for text in [
        "a b 1.5\nb c 2.0\n",
        "a b 1,5\nb c 2",
        "a b {'weight': 1.5, 'note': 'x, y: {z}'}\nb c {'lanes': [1, 2], 'weight': np.int64(2)}",
        "a,b,{'weight': 1.5}\nb,c,{'weight': 2}",
        "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,1.5\nb,c,Undirected,1,,2.0",
        "Unnamed: 0,one,other,km\n0,a,b,1.5\n1,b,c,2",
        ",0,1,2\n0,a,b,1.5\n1,b,c,2",
        "id,one,other,km\n1,a,b,1.5\n2,b,c,2",
        "km,von,nach\n1.5,a,b\n2,b,c",
        "1.5,a,b\n2,b,c",
        "sep=;\r\nRoads, 2020;\r\n;;\r\n FROM ; TO ; KM \r\na;b;15E-1\r\n\r\nb;c;2\r\n",
        "Roads, spring 2020\nfrom,to,km\na,b,\"1,5\"\nb,c,2",
        "Roads\nvon nach km\na b 1.5\nb c 2",
        "% a network\na b 1.5\nb c 2",
        "from\tto\tkm\t\r\na\tb\t1,5\t\r\nb\tc\t2\t\r\n",
    ] {
        assert_eq!(edges(&read(text)), "a-b 1.5, b-c 2", "{text}");
    }
    assert_eq!(edges(&read("source target\na b\nb c")), "a-b 1, b-c 1");
    assert_eq!(edges(&read("(0, 0) (0, 1) {}")), "(0, 0)-(0, 1) 1");
    assert_eq!(edges(&read("0 1 5\n1 2 3\n2 0 4")), "0-1 5, 1-2 3, 2-0 4");
    assert_eq!(edges(&read("1,2,3\n2,3,4\n3,1,5")), "1-2 3, 2-3 4, 3-1 5");
    assert_eq!(edges(&read("a;b;1.250\nb;c;2,5")), "a-b 1250, b-c 2.5");
}

#[test]
fn ends_that_no_heading_names_get_a_notice_when_in_doubt() {
    let doubt =
        r#"Took the edges' ends from "to" and "road", but no name is in both. Check that no column is missing."#;
    for (text, notices) in [
        ("to,road,distance\na,coast,1\nb,hill,2", &[doubt][..]),
        ("km,von,nach\n1,a,b\n2,b,c", &[r#"Took the edges' ends from "von" and "nach"."#]),
        ("von,nach,km\na,b,1\nb,c,2", &[]),
        ("from,to,km\na,b,1\na,c,2", &[]),
    ] {
        assert_eq!(read(text).notices, notices, "{text}");
    }
}

#[test]
fn counts_declare_the_vertices_from_0_or_1() {
    for (text, expected, notices) in [
        ("4 2\n0 1 5\n1 2 7", "0-1 5, 1-2 7", 0),
        ("4\n2\n1 2 5\n2 4 7", "1-2 5, 2-4 7", 0),
        ("4,2\n1,2,5\n2,3,7", "1-2 5, 2-3 7", 1),
        ("4 3\n0 1 5\n1 2 7", "0-1 5, 1-2 7", 1),
    ] {
        let import = read(text);
        assert_eq!((import.format, import.instance.info().vertices), (Format::Counted, 4), "{text}");
        assert_eq!((edges(&import).as_str(), import.notices.len()), (expected, notices), "{text}");
    }
}

#[test]
fn a_matrix_is_read_with_or_without_names() {
    for text in [
        ",a,b,c\na,0,1.5,\nb,1.5,0,2\nc,,2,0",
        "town;a;b;c\na;-;1,5;INF\nb;1,5;-;2\nc;inf;2;-",
        "\ta\tb\tc\na\t\t1.5\t\nb\t\t\t2\nc\t\t\t",
        "a b c\na 0 1.5 -1\nb 1.5 0 2\nc -1 2 0",
        "a,b,c\n0,1.5,0\n1.5,0,2\n0,2,0",
        "a,0,1.5,0\nb,1.5,0,2\nc,0,2,0",
    ] {
        let import = read(text);
        assert_eq!((import.format, edges(&import).as_str()), (Format::Matrix, "a-b 1.5, b-c 2"), "{text}");
    }
    for text in ["0 4 0 0\n4 0 2 0\n0 2 0 0\n0 0 0 0", "3\n0 4.0e+00 0\n4.0e+00 0 2\n0 2 0"] {
        assert_eq!(edges(&read(text)), "1-2 4, 2-3 2", "{text}");
    }
}

#[test]
fn a_section_of_coordinates_places_the_vertices() {
    for text in [
        "# name, latitude, longitude\na, 59.9, 10\nb, 60.1, 10.2\n# roads\na, b, 7",
        "from,to,km\na,b,7\n\nname,lon,lat\na,10,59.9\nb,10.2,60.1",
        "Towns\na,10,59.9\nb,10.2,60.1\nRoads\na,b,7",
    ] {
        let import = read(text);
        let points = Vec::from_iter(import.instance.to_document().vertices.iter().map(|at| at.x.zip(at.y).unwrap()));
        assert_eq!((edges(&import).as_str(), points), ("a-b 7", vec![(0.0, 22.239), (11.1195, 0.0)]), "{text}");
    }
}

#[test]
fn two_plausible_readings_are_refused_and_each_choice_settles_it() {
    for (text, option, readings) in [
        ("0 1 2\n1 0 3\n2 3 0", "table", &["0-1 2, 2-3 0", "1-2 1, 1-3 2, 2-3 3"][..]),
        ("3 2\n1 2\n1 3", "table", &["3-2 1, 1-2 1, 1-3 1", "1-2 1, 1-3 1"]),
        ("1,5,6\n2,7,8\n\n1,2,9", "table", &["1-5 6, 2-7 8, 1-2 9", "1-2 9"]),
        ("who,whom\na,b", "header", &["a-b 1", "who-whom 1, a-b 1"]),
        ("0,1,2\na,b,3", "header", &["a-b 3", "0-1 2, a-b 3"]),
        ("a,b,\"1,234\"\nb,c,2", "decimal", &["a-b 1234, b-c 2", "a-b 1.234, b-c 2"]),
        ("a;b;1.234", "decimal", &["a-b 1.234", "a-b 1234"]),
        ("from,to,km,toll\na,b,3,9", "weight", &["a-b 3", "a-b 9", "a-b 1"]),
        ("road,von,nach,km\nx,a,b,3\ny,b,c,4", "ends", &["a-b 3, b-c 4", "x-a 3, y-b 4"]),
    ] {
        let error = read_with(text, "name", "table.txt").expect_err(text);
        assert!(error.hint().unwrap().contains(&format!("--{option}")), "{text}\n{error}");
        let chosen = error.choices().iter().map(|choice| read_with(text, &choice.option, &choice.value).unwrap());
        assert_eq!(Vec::from_iter(chosen.map(|import| edges(&import))), readings, "{text}");
    }
}

#[test]
fn a_fault_in_a_table_has_its_line() {
    for (text, line, cause) in [
        ("3 2\n0 1 5\n1 3 5", 3, "no vertex \"3\""),
        ("4000000000 1\n0 1 5", 1, "far more"),
        (",a,b,c\na,0,1,2\nB,1,0,2\nc,2,2,0", 3, "no such column"),
        (",a,b,c\na,0,1,2\nb,1,0,2x\nc,2,2,0", 3, "\"2x\" is not a number"),
        (",a,b\na,0,-4\nb,4,0", 2, "-4 cannot be a weight"),
        ("# places\na,1.5,2\nb,3,4\n# roads\na,c,7", 2, "two sections"),
        ("a b {'weight': 3}\nb c {}", 2, "weight is missing"),
        ("a;b;1,5\nb;c;2.5", 1, "\"1,5\" is not a number"),
    ] {
        let error = read_with(text, "name", "table.txt").expect_err(text);
        assert!(error.message().contains(cause) && error.location().line == Some(line), "{text}\n{error}");
    }
}

#[test]
fn a_code_page_can_be_chosen() {
    let import = read_with(b"\xa3\xf3d\x9f,b,1", "encoding", "Windows-1250").unwrap();
    assert_eq!((edges(&import).as_str(), import.notices.len()), ("Łódź-b 1", 0));
    assert!(read_with("a,b,1", "encoding", "morse").is_err());
}

#[test]
fn only_a_saved_drawing_is_unfinished() {
    let bare = read("a b 3");
    assert!(!bare.unfinished && !read("a b 3\npath: a b").unfinished);
    assert!(read(&bare.instance.to_json()).unfinished && read(&bare.instance.to_text()).unfinished);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: proptest::test_runner::RngSeed::Fixed(6), ..Default::default() })]

    #[test]
    fn any_table_is_read_or_refused_with_a_hint(
        cells in prop::collection::vec(prop::collection::vec("|0|1|2|a|é|x|lat|from|to|1\\.5|1,234|#|\"|\\{\\}", 0..5), 0..6),
        delimiter in "[,; \t]",
        kind in "edges|matrix|counted|sections",
    ) {
        let text = Vec::from_iter(cells.iter().map(|row| row.join(&delimiter))).join("\n");
        for result in [read_with(&text, "name", "table.csv"), read_with(&text, "table", &kind)] {
            prop_assert!(result.err().is_none_or(|error| error.hint().is_some()), "{}", text);
        }
    }
}

#[test]
fn a_section_of_coordinates_in_another_shape_is_never_read_as_edges() {
    for text in [
        "59.9,a,10\n60.1,b,10.2\n61,c,11\n\nb,a,7\nc,b,3",
        "10,a,59.9\n10.2,b,60.1\n11,c,61\n# roads\n7,a,b\n3,b,c",
        "a,59.9\nb,60.1\nc,61\n\na,b\nb,c",
        "a,59.9,\nb,60.1,\nc,61,\n\na,b,\nb,c,",
    ] {
        let error = Instance::read(text.as_bytes(), &Default::default()).expect_err(text);
        assert!(error.message().contains("two sections"), "{text}: {error}");
    }
}

#[test]
fn too_many_vertices_or_agents_are_refused() {
    let refusal = |text: &str| Instance::read(text.as_bytes(), &Default::default()).unwrap_err().message().to_owned();
    assert!(refusal("p sp 1000000000 1\na 1 2 3").contains("vertices"));
    assert!(refusal(&format!("a b\nagents:{}", " a".repeat(1_000_001))).contains("more than 1,000,000 agents"));
}
