//! `baton decide`.

use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::output::{print, tell};
use crate::{json, progress, schedule, solve};
use baton::{Decision, Route, RunOptions, Solver};
use std::process::ExitCode;

const UNKNOWN: u8 = 3;

const EXAMPLES: &str = "\
Examples:
  baton example first-relay | baton decide - --range 12
  baton decide relay.txt --range 7 --handover vertices --json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Give every agent this battery, in place of its own budget
    #[arg(long, value_name = "R", allow_negative_numbers = true, value_parser = energy)]
    range: Option<f64>,
    /// After this long it gives what it knows; "inf" is no limit
    #[arg(long, value_name = "SECONDS", default_value_t = 60.0, allow_negative_numbers = true, value_parser = solve::seconds)]
    time_limit: f64,
    /// Print the decision as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

pub fn energy(text: &str) -> std::result::Result<f64, &'static str> {
    let value = text.parse().ok().filter(|value: &f64| value.is_finite() && *value >= 0.0);
    value.map(f64::abs).ok_or("give a number, 0 or more")
}

pub fn run(&Arguments { range, time_limit, json, ref input }: &Arguments) -> Result<ExitCode> {
    let mut options = RunOptions::new("optimal");
    (options.budgets, options.range, options.time_limit) = (true, range, Some(time_limit));
    let (solver, run) = input.load_for(|import| {
        let solver = Solver::new(import.instance)?;
        match progress::finish(solver.start(&options), "decide") {
            Err(error) if error.location().field.as_deref() != Some("range") => Err(error),
            run => Ok((solver, run)),
        }
    })?;
    let run = run.map_err(|error| Failure::of_option(error).in_file(&input.name()))?;
    let decision = run.decision().expect("a run of optimal with batteries has a decision");
    if !decision.proven {
        tell("note", &format!("The search was cut short. A --time-limit above {time_limit} s may settle more."));
    }
    print(&if json { json::to_string(decision) } else { report(decision, &solver, range) })?;
    Ok(ExitCode::from(decision.feasible.map_or(UNKNOWN, |feasible| u8::from(!feasible))))
}

fn report(decision: &Decision, solver: &Solver, range: Option<f64>) -> String {
    let (subject, verb) = range.map_or(("the budgets".into(), "are"), |range| (format!("a range of {range}"), "is"));
    let mut text = match decision.feasible {
        Some(true) => format!("Yes: {subject} {verb} enough.\n"),
        Some(false) => format!("No: {subject} {verb} not enough.\n"),
        None => format!("Unknown: the search ended before it could tell whether {subject} {verb} enough.\n"),
    };
    if let Some(reach) = decision.reach {
        let extent = if decision.proven { "at best" } else { "at least" };
        text += &match solver.instance().rules().route {
            Route::Free => format!("The data gets {reach} along a route towards t, {extent}.\n"),
            _ => format!("The data gets to position {reach} of {}, {extent}.\n", solver.length()),
        };
    }
    text += &match (decision.scale.map(fraction), decision.lower_bound.map(fraction)) {
        (Some(scale), None) => format!("The least scale of the batteries that delivers is {scale}.\n"),
        (Some(scale), Some(lower)) => format!("The least scale that delivers is between {lower} and {scale}.\n"),
        (None, None) => "No scale of the batteries delivers: an agent that is needed has none.\n".into(),
        (None, Some(_)) => "No scale that delivers was found in time.\n".into(),
    };
    if let Some(scale) = decision.scale {
        text += &format!("\nA schedule at scale {}:\n", plain(scale));
        text += &decision.route.as_deref().map(schedule::route).unwrap_or_default();
        text += &schedule::legs(&decision.legs);
    }
    text
}

fn plain([above, below]: [u64; 2]) -> String {
    if below == 1 { above.to_string() } else { format!("{above}/{below}") }
}

fn fraction(scale @ [above, below]: [u64; 2]) -> String {
    let decimal = (above as f64 / below as f64 * 1000.0).round() / 1000.0;
    let about = if 1000 % below == 0 { "" } else { "about " };
    if below == 1 { plain(scale) } else { format!("{} ({about}{decimal})", plain(scale)) }
}
