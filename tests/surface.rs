//! The command line's flags and output, held to the snapshots in `surface/`. Its README says what may change.

#![cfg(feature = "cli")]

use assert_cmd::Command;
use std::{env, fs};

/// Runs in the folder of fixtures.
fn baton(arguments: &str, input: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_baton"));
    command.current_dir("tests/fixtures").env("COLUMNS", "110").env("NO_COLOR", "1");
    let output = command.args(arguments.split_whitespace()).write_stdin(input).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
}

fn pin(name: &str, actual: &str) {
    let file = format!("tests/surface/{name}");
    if env::var_os("BATON_UPDATE").is_some() {
        fs::write(&file, actual).unwrap();
    }
    let pinned = fs::read_to_string(&file).unwrap().replace("\r\n", "\n");
    let difference = pinned.lines().zip(actual.lines()).find(|(before, now)| before != now);
    assert!(pinned == actual, "{file} differs, first at {difference:#?}. See tests/surface/README.md.");
}

fn commands() -> Vec<String> {
    let (_, help) = baton("-h", "");
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed.filter_map(|line| line[2..].split(' ').next()).filter(|name| !["", "help"].contains(name));
    names.map(String::from).collect()
}

/// The usage, and each argument with its default and its choices, but none of the prose.
fn flags(command: &str) -> String {
    let (_, help) = baton(&format!("{command} -h"), "");
    let mut entries: Vec<(&str, String)> = Vec::new();
    for line in help.lines().skip_while(|line| !line.starts_with("Usage:")) {
        let text = line.trim_start();
        if text.starts_with("Usage:") || (line.len() - text.len() <= 6 && text.starts_with(['-', '<', '['])) {
            entries.push((text.split("  ").next().unwrap(), String::new()));
        }
        entries.last_mut().unwrap().1 += &format!(" {text}");
    }
    let line = |(head, prose): &(&str, String)| {
        let note = |kind| prose.find(kind).and_then(|at| prose[at..].split_inclusive(']').next());
        let notes = ["[default:", "[possible values:"].into_iter().filter_map(note);
        Vec::from_iter([*head].into_iter().chain(notes)).join(" ").replace("baton.exe", "baton")
    };
    Vec::from_iter(entries.iter().map(line)).join("\n  ") + "\n"
}

#[test]
fn the_flags_are_as_promised() {
    let all = [String::new()].into_iter().chain(commands()).map(|command| flags(&command));
    pin("flags.txt", &Vec::from_iter(all).join("\n"));
}

#[test]
fn the_output_for_programs_is_as_promised() {
    const ALL: &str = "--algorithm greedy1,greedy,matching,checkpoint,optimal";
    const SHORT_CUT: &str = "s a 4\na t 6\ns t 2\npath: s a t\nagents: s";
    const TOO_LOW: &str = r#"{"results": [{"range": 9, "legs": [{"agent": "q1", "from": 0, "to": 10}]}]}"#;
    let (_, solved) = baton("solve relay.txt --algorithm checkpoint --json", "");
    let calls = [
        (&*format!("solve relay.txt {ALL} --json"), ""),
        ("solve - --algorithm optimal --route free --json", SHORT_CUT),
        ("decide relay.txt --range 8 --json", ""),
        ("decide relay.txt --range 6 --json", ""),
        ("verify relay.txt - --json", &solved),
        ("verify relay.txt - --json", TOO_LOW),
        ("info relay.txt --json", ""),
        ("info square_net.tntp --json", ""),
        ("convert harbour.txt --format json", ""),
        ("example unit-trap-4", ""),
        ("hunt --algorithm greedy --max-agents 2 --iterations 20", ""),
        ("experiment --family grid --values 3 --trials 1 --algorithm greedy", ""),
        ("solve missing.txt --json", ""),
    ];
    let transcript = calls.map(|(arguments, input)| {
        let (status, output) = baton(arguments, input);
        format!("$ baton {arguments}\n{output}exit status {status}\n")
    });
    pin("output.txt", &transcript.join("\n"));
}

#[test]
fn every_command_has_an_example_and_is_completed_in_every_shell() {
    let scripts =
        ["bash", "elvish", "fish", "powershell", "zsh"].map(|shell| baton(&format!("completions {shell}"), ""));
    assert!(scripts.iter().all(|(status, script)| *status == 0 && script.contains("random-agents")));
    for command in commands() {
        let (_, help) = baton(&format!("{command} --help"), "");
        assert!(help.split_once("\nExample").unwrap().1.contains(&format!("baton {command}")), "{help}");
        assert!(scripts.iter().all(|(_, script)| script.contains(&command)), "{command}");
    }
}
