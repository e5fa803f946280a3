//! `baton hunt`.

use crate::failure::{Failure, Result};
use crate::output::{print, tell};
use baton::{Hunt, HuntOptions, HuntRecord};
use std::process::ExitCode;

const SLICE: f64 = 500.0;

const EXAMPLES: &str = "\
Example:
  baton hunt --algorithm matching --max-agents 4 --seconds 5 > worst.json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The algorithm to make look bad, such as matching
    #[arg(long, value_name = "NAME")]
    algorithm: String,
    /// The most agents, up to 12 [default: 6]
    #[arg(long, value_name = "K")]
    max_agents: Option<u32>,
    /// How long to search [default: 20, unless --iterations is given]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seconds: Option<f64>,
    /// How many instances to try. Unlike --seconds, this gives the same result every time
    #[arg(long, value_name = "N")]
    iterations: Option<u64>,
    /// Where the random choices start [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Allow one-way edges
    #[arg(long)]
    one_way: bool,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let mut options = HuntOptions::new(&arguments.algorithm);
    (options.max_agents, options.one_way, options.seed) = (arguments.max_agents, arguments.one_way, arguments.seed);
    (options.seconds, options.iterations) = (arguments.seconds, arguments.iterations);
    let mut hunt = Hunt::new(&options).map_err(Failure::of_option)?;
    let mut told = 0;
    loop {
        hunt.advance(SLICE);
        let status = hunt.status();
        if let Some(record) = status.records[told..].last() {
            tell("record", &format!("{}, at iteration {}", ratio(record), record.iteration));
        }
        told = status.records.len();
        if let Some(shrunk) = &status.shrunk {
            tell("shrunk", &format!("{}; --iterations {} repeats this hunt", ratio(shrunk), status.iterations));
            print(&hunt.instance().to_json())?;
            return Ok(ExitCode::SUCCESS);
        }
    }
}

fn ratio(record: &HuntRecord) -> String {
    format!("ratio {:.3} = {} / {}", record.ratio, record.range, record.optimum)
}
