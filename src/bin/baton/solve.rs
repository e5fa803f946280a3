//! `baton solve`.

use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::output::Align::{Left, Right};
use crate::output::{print, table, tell};
use crate::{json, progress, rules, schedule};
use baton::{Algorithm, FixedPath, Instance, RunOptions, Solution, Solver, algorithms, standings};
use clap::builder::{PossibleValue, PossibleValuesParser};
use serde::Serialize;
use std::collections::BTreeSet;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  baton example unit-trap-6 | baton solve -
  baton solve relay.txt --algorithm greedy,matching --beta 2 --json
  baton solve roads.csv --source Arad --target Iasi --random-agents 5";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The algorithms to run, in this order. By default, all. With only one, its schedule is shown too
    #[arg(long, value_name = "NAME,…", value_delimiter = ',', value_parser = algorithm_names())]
    algorithm: Vec<String>,
    /// The stride between selection points, for greedy and matching, in the weights' own units
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    beta: Option<f64>,
    /// Keep each schedule's order of agents, and move its handovers to their best positions
    #[arg(long)]
    tighten: bool,
    /// After this long an algorithm gives the best that it has; "inf" is no limit
    #[arg(long, value_name = "SECONDS", default_value_t = 60.0, allow_negative_numbers = true, value_parser = seconds)]
    time_limit: f64,
    /// Print every schedule, as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Answer {
    length: f64,
    results: Vec<Solution>,
}

fn algorithm_names() -> PossibleValuesParser {
    algorithms().iter().map(|algorithm| PossibleValue::new(algorithm.name).help(algorithm.summary)).into()
}

pub fn seconds(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|seconds| *seconds >= 0.0).ok_or("give a number of seconds, 0 or more, or \"inf\"")
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let Arguments { beta, tighten, time_limit, ref input, .. } = *arguments;
    let chosen = arguments.chosen()?;
    let solver = input.load_for(|import| Solver::new(import.instance))?;
    let mut answer = Answer { length: solver.length(), results: Vec::new() };
    for &Algorithm { name, .. } in chosen {
        let mut options = RunOptions::new(name);
        (options.beta, options.tighten, options.time_limit) = (beta, tighten, Some(time_limit));
        let run = progress::finish(solver.start(&options), name);
        let solution = run.map_err(|error| Failure::of_option(error).in_file(&input.name()))?.solution().clone();
        if solution.stopped {
            let advice = "A longer --time-limit may improve its result.";
            tell("note", &format!("The time limit of {time_limit} s stopped {name}. {advice}"));
        }
        answer.results.push(solution);
    }
    print(&if arguments.json { json::to_string(&answer) } else { report(&answer, solver.instance()) })?;
    Ok(ExitCode::SUCCESS)
}

impl Arguments {
    fn chosen(&self) -> Result<Vec<&'static Algorithm>> {
        let place = |algorithm: &Algorithm| self.algorithm.iter().position(|name| name == algorithm.name);
        let mut chosen = Vec::from_iter(algorithms());
        chosen.retain(|algorithm| self.algorithm.is_empty() || place(algorithm).is_some());
        chosen.sort_by_key(|algorithm| place(algorithm));
        if self.beta.is_some() && !chosen.iter().any(|algorithm| algorithm.takes_beta) {
            let takers = algorithms().iter().filter(|algorithm| algorithm.takes_beta).map(|algorithm| algorithm.name);
            return Err(Failure::new("none of the chosen algorithms takes a β")
                .with_hint(format!("leave out --beta, or choose {}", Vec::from_iter(takers).join(" or ")))
                .in_flag("--beta"));
        }
        Ok(chosen)
    }
}

fn report(Answer { length, results }: &Answer, instance: &Instance) -> String {
    let (agents, rules) = (instance.info().agents, rules::line(instance.rules()));
    let plural = if agents == 1 { "" } else { "s" };
    let mut parts = vec![format!("A path of length {length}, and {agents} agent{plural}.\n{rules}"), scores(results)];
    parts.push(optimum(results) + &String::from_iter(results.iter().map(detour)));
    if let [only] = &results[..] {
        parts.push(schedule::legs(&only.legs));
    }
    parts.join("\n")
}

/// A free route, and what keeping to the path would cost.
fn detour(solution: &Solution) -> String {
    let cost = match solution.fixed_path {
        None => String::new(),
        Some(FixedPath { range, .. }) if range == solution.range => "Keeping to the path costs nothing more.\n".into(),
        Some(FixedPath { range, price, .. }) => {
            let price = price.map_or("∞".into(), |price| format!("{price:.2}"));
            format!("Along the path the optimum is {range}, so the price of the fixed path is {price}.\n")
        }
    };
    solution.route.as_deref().map(schedule::route).unwrap_or_default() + &cost
}

fn scores(results: &[Solution]) -> String {
    let standings = standings(results);
    let headings = ["algorithm", "β", "carriers", "range", "ratio", "guarantee"].map(String::from);
    let row = |(index, solution): (usize, &Solution)| {
        let guarantee = match (solution.proven, solution.guarantee) {
            (Some(true), _) => "proven optimal".into(),
            (Some(false), _) => "not proven optimal".into(),
            (None, Some(factor)) => format!("at most {factor} × the optimum"),
            (None, None) => "none".into(),
        };
        [
            solution.algorithm.clone(),
            solution.beta.map_or("-".into(), |beta| beta.to_string()),
            BTreeSet::from_iter(solution.legs.iter().map(|leg| &leg.agent)).len().to_string(),
            solution.range.to_string(),
            standings.as_ref().map_or("-".into(), |standings| standings[index].text.clone()),
            guarantee,
        ]
    };
    table([Left, Right, Right, Right, Right, Left], [headings].into_iter().chain(results.iter().enumerate().map(row)))
}

/// What the ratios are measured against.
fn optimum(results: &[Solution]) -> String {
    let best = results.iter().map(|solution| solution.range).fold(f64::INFINITY, f64::min);
    match results.iter().filter_map(|solution| solution.lower_bound).reduce(f64::max) {
        None => "For ratios to the optimum, add optimal to --algorithm.\n".into(),
        Some(bound) if bound == best => format!("The optimum is {best}.\n"),
        Some(bound) => format!("The optimum is between {bound} and {best}, so a ratio is an interval.\n"),
    }
}
