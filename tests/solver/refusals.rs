//! What cannot be solved is refused, with its cause and its field.

use crate::common::{options, read, solver};
use baton::{Error, RunOptions, Solver};

fn assert_says(error: Option<Error>, cause: &str, field: &str) {
    let error = error.unwrap_or_else(|| panic!("expected “{cause}”"));
    assert!(error.message().contains(cause), "{error}");
    assert_eq!(error.location().field.as_deref(), Some(field), "{error}");
}

#[test]
fn an_unfinished_instance_says_what_it_lacks() {
    for (text, cause, field) in [
        ("s t 4\nagents: s", "no path", "path"),
        ("s t 4\npath: s t", "no agents", "agents"),
        ("t -> s 4\npath: s t\nagents: s", "broken", "path[1]"),
        ("s -> t 0\npath: s t\nagents: t", "no agent can reach", "agents"),
    ] {
        assert_says(Solver::new(read(text)).err(), cause, field);
    }
}

#[test]
fn bad_options_name_their_field() {
    let solver = solver("s t 4\npath: s t\nagents: s t");
    assert_says(solver.run(&RunOptions::new("best")).err(), "no algorithm", "algorithm");
    for (beta, cause) in [(0.0, "not fit"), (5.0, "not fit"), (1.5, "whole"), (-1.0, "range"), (f64::NAN, "range")] {
        let mut options = RunOptions::new("greedy");
        options.beta = Some(beta);
        assert_says(solver.run(&options).err(), cause, "beta");
    }
    let mut options = RunOptions::new("optimal");
    options.time_limit = Some(f64::NAN);
    assert_says(solver.run(&options).err(), "time limit", "time_limit");
    assert_says(solver.approaches(5.0).err(), "beyond", "position");
}

#[test]
fn matching_says_why_it_refuses_a_stride() {
    let solver = solver("s -> t 4\npath: s t\nagents: s t");
    let refusal = |beta| solver.run(&options("matching", Some(beta), false)).err();
    assert_says(refusal(1), "4 selection points for only 2 agents", "beta");
    assert!(refusal(2).unwrap().message().ends_with("2 of its selection points can be reached by only 1 agent"));
}
