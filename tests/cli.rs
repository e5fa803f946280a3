//! The `baton` command, run as a user runs it.

#![cfg(feature = "cli")]

use assert_cmd::Command;
use serde_json::{Value, json};
use std::process::Stdio;

const BATON: &str = env!("CARGO_BIN_EXE_baton");
const RELAY: &str = include_str!("fixtures/relay.txt");

struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

/// Runs in the folder of fixtures. Arguments are separated by spaces, and `_` in one stands for a space.
fn baton(arguments: &str, input: impl Into<Vec<u8>>) -> Outcome {
    let arguments =
        arguments.split(' ').map(|word| if word.ends_with(".tntp") { word.into() } else { word.replace('_', " ") });
    let output = Command::new(BATON).current_dir("tests/fixtures").args(arguments).write_stdin(input).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), out, err }
}

fn answer(arguments: &str, input: &str) -> String {
    let outcome = baton(arguments, input);
    assert_eq!(outcome.status, Some(0), "{arguments}: {}", outcome.err);
    outcome.out
}

fn data(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&answer(&format!("{arguments} --json"), input)).unwrap()
}

fn row<'a>(table: &'a str, name: &str) -> Vec<&'a str> {
    table.lines().map(|line| Vec::from_iter(line.split_whitespace())).find(|row| row.first() == Some(&name)).unwrap()
}

#[test]
fn solve_lists_every_algorithm_with_whole_numbers_written_whole() {
    let Outcome { out, err, .. } = baton("solve relay.txt --json", "");
    assert!(!out.contains(".0") && err.is_empty(), "{out}{err}");
    let answer: Value = serde_json::from_str(&out).unwrap();
    let names = Vec::from_iter(answer["results"].as_array().unwrap().iter().map(|result| &result["algorithm"]));
    assert_eq!(names, ["greedy1", "greedy", "matching", "checkpoint", "optimal"]);
    let legs = json!([
        {"agent": "q1", "from": 0, "to": 5, "approach": 0},
        {"agent": "q2", "from": 5, "to": 10, "approach": 2},
    ]);
    assert_eq!((&answer["length"], &answer["results"][2]["legs"]), (&json!(10), &legs));
    assert_eq!((&answer["results"][4]["range"], &answer["results"][4]["proven"]), (&json!(7), &json!(true)));
}

#[test]
fn decimals_are_exact_and_have_no_exponent() {
    assert!(answer("solve - --json", "s a 0.1\na t 0.2\npath: s a t\nagents: s").starts_with("{\"length\": 0.3,"));
    assert!(answer("info - --json", "s t 0.000001").contains("\"unit\": 0.000001,"));
}

#[test]
fn the_table_gives_range_ratio_and_guarantee() {
    let table = answer("solve -", &answer("example unit-trap-6", ""));
    assert_eq!(row(&table, "greedy1")[3..], ["32", "4.57", "none"]);
    assert_eq!(row(&table, "matching")[3..8], ["7", "1.00", "at", "most", "3"]);
    assert_eq!(row(&table, "optimal")[3..], ["7", "1.00", "proven", "optimal"]);
    assert!(table.ends_with("The optimum is 7.\n"), "{table}");
}

#[test]
fn an_unproven_optimum_gives_intervals() {
    let Outcome { status, out, err } = baton("solve - --time-limit 0", answer("example street-map", ""));
    assert_eq!(status, Some(0));
    assert!(err.contains("time limit of 0 s stopped optimal"), "{err}");
    assert!(row(&out, "greedy")[4].contains('–') && out.contains("not proven optimal"), "{out}");
    assert!(out.contains("The optimum is between"), "{out}");
}

#[test]
fn one_algorithm_shows_its_schedule_and_claims_no_ratio() {
    let table = answer("solve relay.txt --algorithm greedy", "");
    assert_eq!((row(&table, "greedy")[4], row(&table, "5")), ("-", vec!["5", "10", "2", "q2"]));
}

#[test]
fn beta_tighten_and_the_order_of_algorithms_are_obeyed() {
    let results = &data("solve relay.txt --algorithm matching,greedy1 --beta 6", "")["results"];
    assert_eq!((&results[0]["beta"], &results[1]["algorithm"]), (&json!(6), &json!("greedy1")));
    let range = |flags| data(&format!("solve relay.txt --algorithm greedy1{flags}"), "")["results"][0]["range"].clone();
    assert_eq!([range(""), range(" --tighten")], [9, 7]);
}

#[test]
fn a_bare_graph_takes_its_path_and_agents_from_flags() {
    let length = |path| data(&format!("solve towns.csv {path} --agents Åby,_Šilo"), "")["length"].clone();
    assert_eq!(length("--source Åby --target Ford,_East"), 1269.75);
    assert_eq!(length("--path Åby,Old_Mill,\"Ford,_East\""), 1271.25);
    assert_eq!(data("info harbour.json --path a,Old_Harbour", "")["path_length"], 6);
}

#[test]
fn random_agents_follow_their_seed() {
    let map = answer("example street-map", "");
    let solve = |seed: u8| data(&format!("solve - --algorithm greedy --random-agents 4 --seed {seed}"), &map);
    assert_eq!(solve(1), solve(1));
    assert_ne!(solve(1), solve(2));
}

#[test]
fn info_obeys_the_reading_options_and_keeps_notices_apart() {
    let Outcome { out, err, .. } = baton("info square_net.tntp", "");
    assert_eq!((row(&out, "format")[1], row(&out, "total")[2]), ("tntp", "22"));
    assert_eq!(err, "note: The weights come from \"length\".\nnote: Made 2 edges two-way.\n");
    for (flags, field, expected) in [
        ("--weight capacity", "total_weight", 2700),
        ("--unit 1", "total_weight", 23),
        ("--keep-directions", "one_way_edges", 2),
        ("--coordinates square_node.tntp", "placed_vertices", 4),
    ] {
        assert_eq!(data(&format!("info square_net.tntp {flags}"), "")[field], expected, "{flags}");
    }
}

#[test]
fn verify_accepts_what_solve_prints_and_rejects_a_false_range() {
    let results = answer("solve relay.txt --json", "");
    assert_eq!(answer("verify relay.txt -", &results).matches(": valid").count(), 5);
    let utf16 = Vec::from_iter(format!("\u{feff}{results}").encode_utf16().flat_map(u16::to_le_bytes));
    assert_eq!(baton("verify relay.txt -", utf16).status, Some(0));
    let forged = results.replace("\"range\": 9", "\"range\": 8");
    let Outcome { status, out, .. } = baton("verify relay.txt -", forged.clone());
    assert!(status == Some(1) && out.starts_with("greedy1: not valid\n  the range is 9, not 8\n"), "{out}");
    assert!(baton("verify relay.txt - --json", forged).out.starts_with("{\"valid\": false"));
}

#[test]
fn every_listed_example_can_be_printed_and_read() {
    let list = answer("example", "");
    let names = Vec::from_iter(list.lines().map_while(|line| line.split_whitespace().next()));
    assert_eq!(names.len(), baton::examples().len());
    for name in names {
        assert!(data("info -", &answer(&format!("example {name}"), ""))["path_length"].is_number(), "{name}");
    }
}

#[test]
fn bad_input_exits_with_2_and_names_its_place_cause_and_cure() {
    let broken = RELAY.replace("s a t", "s a h");
    let json = include_str!("fixtures/harbour.json")
        .replace("\"a\", \"t\"]", "\"t\"]")
        .replace(": \"vertices\"", ": \"anywhere\"");
    for (arguments, input, start, hint) in [
        ("solve gone.csv", "", "gone.csv: there is no such file", "check its name"),
        ("solve unit-trap-6", "", "unit-trap-6: there is no such file", "baton example unit-trap-6"),
        ("solve .", "", ".: this is a folder", "name a file"),
        ("info -", "s a 4\na t far", "standard input, line 2, column 5: the weight \"far\"", "s t 2.5"),
        ("solve -", &broken, "standard input, line 5, column 11, path[2]: the path is broken", "add that edge"),
        ("solve -", &json, "standard input, line 15, column 17, path[1]: the path is broken", "add that edge"),
        ("solve -", "s -> t\npath: s t\nagents: t", "standard input, line 3, agents: there is no schedule", "move"),
        ("solve relay.txt --path s,t", "", "relay.txt, --path: the path is broken", "add that edge"),
        ("solve relay.txt --agents S", "", "relay.txt, --agents: there is no vertex", "did you mean \"s\""),
        ("solve relay.txt --source s --target h", "", "relay.txt: no route", "one-way"),
        ("solve relay.txt --random-agents 0", "", "relay.txt, --random-agents: cannot place", "from 1"),
        ("solve towns.csv", "", "towns.csv: there is no path", "--source V --target V"),
        ("solve towns.csv --path Åby", "", "towns.csv: there are no agents", "--random-agents"),
        ("solve relay.txt --beta 2", "", "relay.txt, --beta: Matching refuses", "5 or more"),
        ("solve relay.txt --beta 5 --algorithm optimal", "", "--beta: none of", "greedy or matching"),
        ("info relay.txt --unit -1", "", "relay.txt, --unit: -1 cannot be", "above 0"),
        ("info -", "from,to,km,toll\na,b,3,9", "standard input, --weight: more than one", "\"km\", \"toll\""),
        ("info square.gr --coordinates towns.csv", "", "towns.csv, line 2: the coordinate", "1250"),
        ("verify - -", "", "only one file", "name the other"),
        ("verify relay.txt -", "{\n\"results\": 3}", "standard input, line 2", "baton solve --json"),
        ("verify towns.csv -", &answer("solve relay.txt --json", ""), "towns.csv: the instance has no path", "--path"),
        ("example stride-trap-4", "", "\"stride-trap-4\" does not", "odd"),
    ] {
        let Outcome { status, out, err } = baton(arguments, input);
        let lines = Vec::from_iter(err.lines().filter(|line| !line.starts_with("note: ")));
        assert!(status == Some(2) && out.is_empty() && lines.len() == 2, "{arguments}: {err}");
        assert!(lines[0].starts_with(&format!("error: {start}")) && lines[1].contains(hint), "{arguments}: {err}");
    }
}

#[test]
fn flags_that_make_no_sense_are_refused() {
    for flags in [
        "--source s",
        "--path s,a --source s --target t",
        "--agents s --random-agents 2",
        "--seed 3",
        "--agents s --seed 3",
        "--path s,a --target t",
        "--algorithm best",
        "--time-limit -1",
        "--time-limit nan",
    ] {
        let Outcome { status, err, .. } = baton(&format!("solve relay.txt {flags}"), "");
        assert!(status == Some(2) && err.contains(flags.split(' ').next().unwrap()), "{flags}: {err}");
    }
}

#[test]
fn a_name_cannot_command_the_terminal() {
    let table = answer("solve - --algorithm greedy", "s t\npath: s t\nagent: \"\\u001b[2J\" at=s");
    assert!(table.contains("\\u{1b}[2J") && !table.contains('\u{1b}'), "{table}");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(BATON);
    let output = command.args(["example", "street-map"]).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

const DETOUR: &str = "s a 6\na t 6\ns t 8\npath: s a t\nagent: Ada at=s budget=4\nagent: Bo at=a budget=6\n";

#[test]
fn decide_gives_the_scale_the_reach_and_an_exit_status() {
    let no = baton("decide -", DETOUR);
    assert_eq!(no.status, Some(1));
    assert!(no.out.starts_with("No: the budgets are not enough.\nThe data gets to position 8 of 12"), "{}", no.out);
    assert!(no.out.contains("is 4/3 (about 1.333)."), "{}", no.out);
    assert_eq!(row(&no.out, "5"), ["5", "12", "1", "Bo"]);
    assert!(answer("decide - --range 8", DETOUR).contains("is 3/4 (0.75)."));
    assert_eq!(data("decide - --range 6", DETOUR)["scale"], json!([1, 1]));
    assert_eq!(baton("decide - --pickups many --range 5.9", DETOUR).status, Some(1));
    assert_eq!(baton("decide - --route free --range 5 --time-limit 0", DETOUR).status, Some(3));
    let bare = baton("decide -", "s t 3\npath: s t\nagents: s");
    assert!(bare.status == Some(2) && bare.err.contains("no budget") && bare.err.contains("--range R"), "{}", bare.err);
    assert_eq!(baton("decide - --range -1", DETOUR).status, Some(2));
}

#[test]
fn verify_checks_a_decision_against_the_range_that_it_was_made_for() {
    let decision = answer("decide relay.txt --range 8 --json", "");
    assert!(answer("verify relay.txt - --range 8", &decision).starts_with("decide: valid"));
    assert_eq!(baton("verify relay.txt - --range 7.5", &*decision).status, Some(1));
    assert!(baton("verify relay.txt -", &*decision).err.contains("--range R"));
}

#[test]
fn flags_replace_a_files_rules_and_a_free_route_shows_its_price() {
    let free = answer("solve - --route free", "s a 6\na t 6\ns t 8\npath: s a t\nagents: s");
    assert!(free.contains("Rules: a free route.") && free.contains("the route s → t."), "{free}");
    assert!(free.contains("the optimum is 12, so the price of the fixed path is 1.50."), "{free}");
    let ruled = "s t 12\npath: s t\nagents: s t\nrules: handover=vertices";
    let optimum = |flags| data(&format!("solve - --algorithm optimal{flags}"), ruled)["results"][0]["range"].clone();
    assert_eq!([optimum(""), optimum(" --handover anywhere")], [12, 8]);
    assert_eq!(baton("solve - --pickups twice", ruled).status, Some(2));
}

#[test]
fn the_number_of_threads_changes_no_output() {
    let map = Command::new(env!("CARGO_BIN_EXE_baton")).args(["example", "street-map-5000"]).output().unwrap().stdout;
    let [one, three] = ["1", "3"].map(|threads| {
        let arguments =
            ["solve", "-", "--random-agents", "120", "--algorithm", "matching,checkpoint,optimal", "--json"];
        Command::new(env!("CARGO_BIN_EXE_baton"))
            .args(arguments)
            .env("BATON_THREADS", threads)
            .write_stdin(map.clone())
            .assert()
            .success()
    });
    assert_eq!(one.get_output().stdout, three.get_output().stdout);
}
