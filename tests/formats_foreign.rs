//! Other people's graph files: edge lists, DIMACS and TNTP.

use baton::{Format, Import, Instance, ReadOptions, Result};

const TOWNS: &str = include_str!("fixtures/towns.csv");
const DIMACS: &str = include_str!("fixtures/square.gr");
const TNTP: &str = include_str!("fixtures/square_net.tntp");

fn read_with(text: &str, change: impl FnOnce(&mut ReadOptions)) -> Result<Import> {
    let mut options = ReadOptions::default();
    change(&mut options);
    Instance::read(text.as_bytes(), &options)
}

fn read(text: &str) -> Import {
    read_with(text, |_| ()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn edges(import: &Import) -> String {
    let edges = import.instance.to_document().edges.into_iter();
    let spelt =
        edges.map(|edge| format!("{}{}{} {}", edge.from, if edge.one_way { ">" } else { "-" }, edge.to, edge.weight));
    spelt.collect::<Vec<_>>().join(", ")
}

#[test]
fn an_edge_list_is_read_however_it_is_laid_out() {
    for (text, weight) in [
        ("a,b c,1.5\nb c,d,2", "column 3"),
        ("a, \"b c\", 1.5\r\n\r\n\"b c\" , d, 2,\r\n", "column 3"),
        ("a\tb c\t1.5\rb c\td\t2\r", "column 3"),
        ("Roads;;\nvon;nach;km\na;b c;1,5\nb c;d;2\n;;", "km"),
        ("Time,Length (m),Target,Source\n9,1.5,b c,a\n9,2,d,b c", "Length (m)"),
        (",one,other,miles\n0,a,b c,1.5\n1,b c,d,2", "miles"),
        ("id,from_stop,to_stop,opened,km\n7,a,b c,2001-02-03,1.5\n8,b c,d,2001-02-03,2", "km"),
        ("from to cost\na \"b c\" 1.5\n\"b c\"  d 2", "cost"),
        ("u,v,lanes,label\na,b c,4,1.5\nb c,d,4,2", "label"),
    ] {
        let import = read(text);
        assert_eq!((import.format, import.weight.as_deref()), (Format::Csv, Some(weight)), "{text}");
        assert_eq!(edges(&import), "a-b c 1.5, b c-d 2", "{text}");
    }
}

#[test]
fn a_first_row_that_only_resembles_a_header_is_an_edge() {
    assert_eq!(edges(&read("start,end,5\nx,y,1")), "start-end 5, x-y 1");
    assert_eq!(edges(&read("u,v\nv,w")), "u-v 1, v-w 1");
    let import = read("source,target\nv,w");
    assert_eq!(edges(&import), "v-w 1");
    assert_eq!(import.notices, ["The file has no weights, so every edge weighs 1."]);
}

#[test]
fn two_plausible_weights_need_a_choice() {
    let text = "from,to,km,toll\na,b,3,9";
    assert!(read_with(text, |_| ()).unwrap_err().hint().unwrap().contains("--weight: \"km\", \"toll\""));
    for (choice, expected) in [("KM", "a-b 3"), ("4", "a-b 9"), ("none", "a-b 1")] {
        assert_eq!(edges(&read_with(text, |options| options.weight = Some(choice.into())).unwrap()), expected);
    }
    assert!(read_with(text, |options| options.weight = Some("miles".into())).is_err());
}

#[test]
fn every_encoding_gives_the_same_names() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{TOWNS}").encode_utf16().flat_map(bytes).collect();
    let legacy = TOWNS.chars().map(|letter| if letter == 'Š' { 0x8a } else { letter as u8 }).collect();
    let marked = format!("\u{feff}{TOWNS}").into_bytes();
    for (bytes, notices) in [(marked, 0), (utf16(u16::to_le_bytes), 0), (utf16(u16::to_be_bytes), 0), (legacy, 1)] {
        let import = Instance::read(&bytes, &ReadOptions::default()).unwrap();
        assert_eq!((import.instance, import.notices.len()), (read(TOWNS).instance, notices));
    }
}

#[test]
fn each_change_to_the_arcs_gets_one_notice() {
    let import = read(DIMACS);
    assert_eq!(edges(&import), "1-2 4, 3-2 3, 3-4 2, 4-1 7");
    assert_eq!(import.instance.info().vertices, 5);
    let notices = [
        "Made 3 edges two-way; for 1 of them the two directions differed, and the lighter stays.",
        "Merged 1 parallel edge; the lightest stays.",
        "Dropped 1 self-loop.",
    ];
    assert_eq!(import.notices, notices);
    let directed = read_with(DIMACS, |options| options.keep_directions = true).unwrap();
    assert_eq!(edges(&directed), "1-2 4, 2>3 5, 3>2 3, 3>4 2, 4>1 7");
    assert_eq!(directed.notices, notices[1..]);
}

#[test]
fn weights_are_rounded_half_up_to_a_given_unit() {
    let import = read_with("a,b,1.005\nb,c,0.004\nc,d,2", |options| options.unit = Some(0.01)).unwrap();
    assert_eq!(edges(&import), "a-b 1.01, b-c 0, c-d 2");
    assert_eq!(import.notices, ["Rounded 2 weights to the unit 0.01, 1 of them to 0."]);
}

#[test]
fn a_node_file_puts_north_up_and_keeps_the_scale() {
    let points = |nodes: &str| {
        let import = read_with(TNTP, |options| options.coordinates = Some(nodes.into())).unwrap();
        assert_eq!((import.weight.as_deref(), edges(&import).as_str()), (Some("length"), "2-1 5.5, 2-3 11, 3-4 5.5"));
        Vec::from_iter(import.instance.to_document().vertices.iter().filter_map(|vertex| vertex.x.zip(vertex.y)))
    };
    // At 60 degrees north a degree of longitude is half a degree of latitude.
    let square = [(0.0, 22.239), (11.1195, 22.239), (11.1195, 0.0), (0.0, 0.0)];
    assert_eq!(points(include_str!("fixtures/square_node.tntp")), square);
    assert_eq!(points("id,lat,lon\n1,59.9,10\n2,59.9,10.2\n3,60.1,10.2\n4,60.1,10"), square);
    assert_eq!(points("c map\np aux sp co 2\nv 1 10000000 59900000\nv 3 10200000 60100000"), [square[0], square[2]]);
    assert_eq!(points("1 700 1800\n2 900 2000"), [(700.0, -1800.0), (900.0, -2000.0)]);
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    for (text, line, cause) in [
        (" \n# nothing\n", None, "no graph"),
        ("```csv\na,b,1\n```", None, "Markdown"),
        ("// saved on Monday\n{\"baton\": 1}", Some(1), "not valid JSON"),
        (include_str!("fixtures/square_node.tntp"), Some(2), "coordinates"),
        ("a,b,4x\nb,c,2", Some(1), "\"4x\" is not a number"),
        ("from,to,km\na,b,5 km", Some(2), "not a number"),
        ("from,to,km\na,b,1\nb,c,2,5", Some(3), "more cells"),
        ("a,b,1\r\n\r\nb,c\r\n", Some(3), "weight is missing"),
        ("a,b,1\nb,\"c,2\nc,d,3", Some(2), "never closed"),
        ("p sp 2 1\na 1 3 5", Some(2), "no vertex \"3\""),
        ("p sp 4000000000 0", Some(1), "far more"),
        ("p max 2 1\na 1 2 5", Some(1), "shortest-path"),
        ("<NUMBER OF NODES> 2\n1 2 9 4 ;\n2 1 9", Some(3), "3 of its 4 columns"),
    ] {
        let error = read_with(text, |_| ()).expect_err(text);
        assert!(error.message().contains(cause) && error.location().line == line, "{text}\n{error}");
    }
}

#[test]
fn a_file_that_is_cut_short_gets_a_notice() {
    assert!(read("p sp 3 4\na 1 2 5\na 2 1 5").notices[0].contains("announces 4 arcs but has 2"));
}
