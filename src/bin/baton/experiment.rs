//! `baton experiment`.

use crate::failure::{Failure, Result};
use crate::output::{print, tell};
use baton::{Experiment, ExperimentOptions, Parameter};
use clap::builder::PossibleValuesParser;
use indicatif::{ProgressBar, ProgressStyle};
use std::process::ExitCode;

const SLICE: f64 = 100.0;

const EXAMPLES: &str = "\
Example:
  baton experiment --family grid --values 3,4,5 --trials 5 > ratios.csv";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The family of instances
    #[arg(long, value_name = "NAME", value_parser = PossibleValuesParser::new(baton::families().iter().map(|family| family.name)))]
    family: String,
    /// What grows
    #[arg(long, value_name = "WHAT", default_value = "size", value_parser = ["size", "agents"])]
    vary: String,
    /// The values that it takes [default: six that suit the family]
    #[arg(long, value_name = "N,…", value_delimiter = ',')]
    values: Vec<usize>,
    /// The size, while the agents vary
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    /// The number of agents, while the size varies [default: follows from the size]
    #[arg(long, value_name = "K")]
    agents: Option<usize>,
    /// Instances for each value [default: 20]
    #[arg(long, value_name = "N")]
    trials: Option<usize>,
    /// The first of each value's consecutive seeds [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The algorithms to compare with the optimum [default: all]
    #[arg(long, value_name = "NAME,…", value_delimiter = ',')]
    algorithm: Vec<String>,
    /// For each algorithm on each instance [default: 10]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    time_limit: Option<f64>,
    /// Run only every Nth trial, from the Ith
    #[arg(long, value_name = "I/N", value_parser = part)]
    part: Option<(usize, usize)>,
}

fn part(text: &str) -> std::result::Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(part, parts)| part.parse().ok().zip(parts.parse().ok()));
    numbers.ok_or("write it as 2/8 for the second of eight parts")
}

pub fn run(arguments: Arguments) -> Result<ExitCode> {
    let mut options = ExperimentOptions::new(&arguments.family);
    options.vary = if arguments.vary == "agents" { Parameter::Agents } else { Parameter::Size };
    (options.values, options.size, options.agents) = (arguments.values, arguments.size, arguments.agents);
    (options.trials, options.seed, options.part) = (arguments.trials, arguments.seed, arguments.part);
    (options.algorithms, options.time_limit) = (arguments.algorithm, arguments.time_limit);
    let mut experiment = Experiment::new(&options).map_err(Failure::of_option)?;

    // The bar hides itself unless standard error is a terminal.
    let style = ProgressStyle::with_template("{bar:24} {pos}/{len} trials {elapsed:>3}");
    let bar = ProgressBar::new(experiment.total() as u64).with_style(style.expect("the template is sound"));
    while !experiment.advance(SLICE)? {
        bar.inc(experiment.trials(bar.position() as usize).len() as u64);
    }
    bar.finish_and_clear();
    let unproven = experiment.trials(0).iter().filter(|trial| !trial.proven).count();
    if unproven > 0 {
        let total = experiment.total();
        tell("notice", &format!("the optimum is unproven in {unproven} of {total} trials, whose ratios are intervals"));
    }
    print(&experiment.to_csv())?;
    Ok(ExitCode::SUCCESS)
}
