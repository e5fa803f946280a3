//! The `baton` command. Each subcommand has a file, with its arguments and a `run`.

mod completions;
mod convert;
mod decide;
mod example;
mod experiment;
mod failure;
mod hunt;
mod info;
mod input;
mod json;
mod output;
mod progress;
mod rules;
mod schedule;
mod solve;
mod verify;

use clap::{CommandFactory, Parser};
use std::process::ExitCode;

const AFTER_HELP: &str = "\
Examples:
  baton example unit-trap-6 | baton solve -
  baton example first-relay | baton decide - --range 12
  baton solve roads.csv --source Arad --target Iasi --random-agents 5

Exit status: 0 on an answer, 1 when the answer is no, 2 on bad input, 3 when decide runs out of time.";

/// Agents with limited energy relay data along a path. Baton finds how little energy is enough.
#[derive(Parser)]
#[command(name = "baton", version, after_help = AFTER_HELP, max_term_width = 110)]
enum Command {
    /// Find schedules, and compare their ranges with the optimum
    Solve(solve::Arguments),
    /// Say whether the budgets, or a common range, are enough, and by how much
    Decide(decide::Arguments),
    /// Recheck schedules from the graph alone
    Verify(verify::Arguments),
    /// Show how a file is read: its format, size, unit, path and agents
    Info(info::Arguments),
    /// Write a file as JSON, text, GraphML, DOT or CSV
    Convert(convert::Arguments),
    /// List the built-in instances, or print one as instance JSON
    Example(example::Arguments),
    /// Search for an instance on which an algorithm does badly, and print it as instance JSON
    Hunt(hunt::Arguments),
    /// Compare the algorithms with the optimum on many generated instances, and print CSV
    Experiment(experiment::Arguments),
    /// Print a script that makes a shell complete commands and options
    Completions(completions::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Solve(arguments) => solve::run(&arguments),
        Command::Decide(arguments) => decide::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Info(arguments) => info::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Example(arguments) => example::run(&arguments),
        Command::Hunt(arguments) => hunt::run(&arguments),
        Command::Experiment(arguments) => experiment::run(arguments),
        Command::Completions(arguments) => completions::run(&arguments, Command::command()),
    };
    outcome.unwrap_or_else(|failure| {
        failure.report();
        ExitCode::from(2)
    })
}
