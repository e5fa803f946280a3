//! Instance text that is edited from both sides: by typing, and by changing the instance.

use baton::{Document, Instance};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

fn typed(text: &str, earlier: &[Instance]) -> Instance {
    Instance::from_edited_text(text, earlier).unwrap_or_else(|error| panic!("{error}\n{text}")).instance
}

fn read(text: &str) -> Instance {
    Instance::read(text.as_bytes(), &Default::default()).unwrap_or_else(|error| panic!("{error}\n{text}")).instance
}

fn revised(earlier: &str, now: &str) -> String {
    typed(now, &[]).revise_text(earlier, false)
}

/// The version after typing each text in turn, the newest first.
fn versions(texts: &[&str]) -> Vec<Instance> {
    texts.iter().fold(Vec::new(), |earlier, text| [vec![typed(text, &earlier)], earlier].concat())
}

fn place(instance: &Instance, name: &str) -> [f64; 2] {
    let vertex = instance.to_document().vertices.into_iter().find(|vertex| vertex.id == name).unwrap();
    [vertex.x.unwrap(), vertex.y.unwrap()]
}

const OWN: &str = "# Harbour\n\n  s--a  4.0 # ferry\na <- h\n\"a\" t 6\n\nPath: s -> a -> t # by day\nagents: s, h";

#[test]
fn text_that_already_says_it_is_left_alone() {
    for text in [OWN, "", "# only a comment\n", "a b 3\na b 5\nb b\nrules: route=fixed\npath:\nagents:\n"] {
        assert_eq!(revised(text, text), text);
    }
}

#[test]
fn only_the_words_that_must_change_do() {
    assert_eq!(
        revised(OWN, "s a 5\nh -> a 2\na t 6\nt u 1\npath: s a t u\nagents: s h t"),
        "# Harbour\n\n  s--a  5 # ferry\na <- h 2\n\"a\" t 6\nt u 1\n\nPath: s -> a -> t -> u # by day\nagents: s, h, t\n"
    );
}

#[test]
fn a_renamed_vertex_keeps_its_lines() {
    assert_eq!(revised(OWN, "s b 4\nh -> b\nb t 6\npath: s b t\nagents: s h"), {
        "# Harbour\n\n  s--b  4.0 # ferry\nb <- h\nb t 6\n\nPath: s -> b -> t # by day\nagents: s, h\n"
    });
}

#[test]
fn a_deleted_line_leaves_its_comment_and_a_lone_vertex_gets_a_line() {
    assert_eq!(revised("s a 4 # ferry\na t\n", "a t\nvertex: s"), "# ferry\na t\nvertex: s\n");
}

#[test]
fn coordinates_are_shown_only_where_the_user_wrote_them() {
    let now = "a b\nvertex: a x=5 y=2\nvertex: b x=9 y=9";
    assert_eq!(revised("vertex: a y=2.0 x=1\na b\n", now), "vertex: a y=2.0 x=5\na b\n");
}

#[test]
fn typing_moves_no_vertex() {
    let all = versions(&["s a 4\na t 6", "s a 40\na t 6\nt u\nu s"]);
    for name in ["s", "a", "t"] {
        assert_eq!(place(&all[0], name), place(&all[1], name));
    }
}

#[test]
fn a_vertex_keeps_its_place_when_renamed_line_by_line_or_typed_again() {
    let first = "s a 4\na t 6\nvertex: a x=333 y=-777";
    let renamed = versions(&[first, "s a 4\na t 6", "s b 4\na t 6", "s b 4\nb t 6"]);
    assert_eq!(place(&renamed[0], "b"), [333.0, -777.0]);
    let again = versions(&[first, "", "s a"]);
    assert_eq!(place(&again[0], "a"), [333.0, -777.0]);
    let both = versions(&[first, "s b 4\nb t 6", "s b 4\nb t 6\na s"]);
    assert_eq!(place(&both[0], "b"), [333.0, -777.0]);
    assert_ne!(place(&both[0], "a"), [333.0, -777.0]);
}

const NAMES: [&str; 14] =
    ["a", "b", "q1", "q2", "q3", "x-", "New York", "\"", "#", "->", "path:", "<b>&amp;", "東京", "two\nlines"];

prop_compose! {
    fn instance()(
        names in prop::sample::subsequence(&NAMES[..], 1..7).prop_shuffle(),
        details in prop::collection::vec((prop::option::weighted(0.2, 0..14usize), -99..99), 6),
        edges in prop::collection::vec((0..6usize, 0..6usize, 0..4u8, any::<bool>()), 0..9),
        path in prop::collection::vec(0..6usize, 0..4),
        agents in prop::collection::vec((0..6usize, 0..24usize, prop::option::weighted(0.15, 0..9)), 0..5),
        unit in prop::option::weighted(0.2, Just(0.25)),
        route in prop::sample::select(vec!["fixed", "fixed", "free"]),
    ) -> Instance {
        let name = |index: usize| names[index % names.len()];
        let vertices = names.iter().zip(details).enumerate().map(|(y, (id, (label, x)))| {
            json!({"id": id, "label": label.map(|label| NAMES[label]), "x": f64::from(x) / 7.0, "y": y})
        });
        let edges = edges.into_iter().map(|(from, to, weight, one_way)| {
            json!({"from": name(from), "to": name(to), "weight": f64::from(weight) / 2.0, "one_way": one_way})
        });
        let agents = agents.into_iter().zip(1..).map(|((home, id, budget), number)| {
            let id = NAMES.get(id).map_or(format!("q{number}"), |&id| id.into());
            json!({"id": id, "at": name(home), "budget": budget})
        });
        let mut document: Document = serde_json::from_value(json!({
            "baton": 1, "unit": unit, "vertices": Vec::from_iter(vertices), "edges": Vec::from_iter(edges),
            "path": Vec::from_iter(path.into_iter().map(name)), "agents": Vec::from_iter(agents),
            "rules": {"route": route},
        })).unwrap();
        let mut seen = std::collections::HashSet::new();
        document.agents.retain(|agent| seen.insert(agent.id.clone()));
        Instance::from_document(&document).unwrap().instance
    }
}

const ODD_LINES: [&str; 16] = [
    "",
    "a->b",
    "\"a\"\"b\"",
    "b <- a 0.50",
    "a a",
    "a b -1",
    "a b 9",
    "a \"open",
    "graph {a",
    "vertices: b, a, q1",
    "vertex: a x=1",
    "agents: a b",
    "agent: q2 at=a",
    "path: a,b k=v",
    "unit: x",
    "baton: 2",
];

prop_compose! {
    /// Another instance's lines, shuffled among odd and faulty ones, and the comments that were put on them.
    fn earlier_text()(
        lines in (instance(), any::<bool>(), prop::sample::subsequence(&ODD_LINES[..], 0..6)).prop_flat_map(
            |(instance, complete, odd)| {
                let text = instance.revise_text("", complete);
                Just(Vec::from_iter(text.lines().chain(odd).map(String::from))).prop_shuffle()
            }
        ),
        every in 1..4usize,
    ) -> (String, Vec<String>) {
        let comment = |index: usize| format!("# <{index}> a -> \"b\"");
        let line = |(index, line): (usize, &String)| match index % every {
            0 => format!("{line} {}\n", comment(index)),
            _ => format!("{line}\n"),
        };
        (lines.iter().enumerate().map(line).collect(), (0..lines.len()).step_by(every).map(comment).collect())
    }
}

fn in_any_order(instance: &Instance) -> Document {
    let mut document = instance.to_document();
    document.vertices.sort_by(|a, b| a.id.cmp(&b.id));
    document.edges.sort_by(|a, b| (&a.from, &a.to).cmp(&(&b.from, &b.to)));
    document
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn json_and_text_lose_nothing(instance in instance()) {
        prop_assert_eq!(&read(&read(&instance.to_json()).to_text()), &instance);
    }

    #[test]
    fn any_instance_over_any_text_reads_back_with_every_comment(
        instance in instance(),
        (earlier, comments) in earlier_text(),
    ) {
        let (saved, shown) = (instance.revise_text(&earlier, true), instance.revise_text(&earlier, false));
        prop_assert_eq!(&read(&saved), &instance, "{}", saved);
        let back = typed(&shown, std::slice::from_ref(&instance));
        prop_assert_eq!(in_any_order(&back), in_any_order(&instance), "{}", shown);
        prop_assert_eq!(&instance.revise_text(&shown, false), &shown);
        for comment in comments {
            prop_assert_eq!((saved.matches(&comment).count(), shown.matches(&comment).count()), (1, 1));
        }
    }
}
