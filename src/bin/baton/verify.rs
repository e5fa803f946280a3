//! `baton verify`.

use crate::failure::{Failure, Result};
use crate::input::{self, Input};
use crate::json;
use crate::output::{print, printable};
use baton::{Instance, Verdict};
use serde::Serialize;
use std::path::PathBuf;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Example:
  baton solve relay.txt --json | baton verify relay.txt -";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Print the verdicts as JSON
    #[arg(long)]
    json: bool,
    /// Check against this battery for every agent, as `baton decide --range` has it
    #[arg(long, value_name = "R", allow_negative_numbers = true, value_parser = crate::decide::energy)]
    range: Option<f64>,
    #[command(flatten)]
    input: Input,
    /// Schedules, as `baton solve --json` or `baton decide --json` prints them; - is standard input
    #[arg(value_name = "RESULT.json", help_heading = None)]
    results: PathBuf,
}

#[derive(Serialize)]
struct Answer {
    valid: bool,
    results: Vec<Verdict>,
}

pub fn run(Arguments { json, range, input, results }: &Arguments) -> Result<ExitCode> {
    input.check_beside(Some(results))?;
    let claims = text(&input::read(results)?);
    let verify = |instance: &Instance| match range {
        Some(range) => baton::verify_with_range(instance, &claims, *range),
        None => baton::verify(instance, &claims),
    };
    let verdicts = input.load_for(|import| match verify(&import.instance) {
        Err(error) if error.location().field.as_deref().is_some_and(|field| field != "results") => Err(error),
        verdicts => Ok(verdicts),
    })?;
    let results = verdicts.map_err(|error| Failure::from(error).in_file(&input::name_of(results)))?;
    let answer = Answer { valid: results.iter().all(|verdict| verdict.faults.is_empty()), results };
    print(&if *json { json::to_string(&answer) } else { answer.results.iter().map(report).collect() })?;
    Ok(if answer.valid { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Windows PowerShell saves a command's output as UTF-16.
fn text(bytes: &[u8]) -> String {
    match bytes.strip_prefix(b"\xff\xfe") {
        Some(rest) => {
            String::from_utf16_lossy(&Vec::from_iter(rest.as_chunks().0.iter().copied().map(u16::from_le_bytes)))
        }
        None => String::from_utf8_lossy(bytes).into_owned(),
    }
}

fn report(Verdict { algorithm, range, faults, .. }: &Verdict) -> String {
    let outcome = match (faults.is_empty(), &**algorithm) {
        (true, "decide") => "valid as far as its legs show; that no smaller scale delivers is not checked".into(),
        (true, _) => format!("valid, with range {range}"),
        (false, _) => "not valid".into(),
    };
    let faults: String = faults.iter().map(|fault| format!("  {}\n", printable(fault))).collect();
    format!("{}: {outcome}\n{faults}", printable(algorithm))
}
