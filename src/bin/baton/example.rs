//! `baton example`.

use crate::failure::Result;
use crate::output::{Align::Left, print, table};
use baton::Instance;
use std::process::ExitCode;

const FAMILIES: &str = "\
Other sizes: unit-trap-K and stride-trap-K have K agents, and street-map-N has about N vertices.
To solve one: baton example first-relay | baton solve -
";

const EXAMPLES: &str = "\
Examples:
  baton example
  baton example stride-trap-5 > trap.json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance to print, such as unit-trap-6
    name: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    print(&match &arguments.name {
        Some(name) => Instance::example(name)?.to_json(),
        None => {
            let rows = baton::examples().into_iter().map(|example| [example.name, example.title]);
            format!("{}\n{FAMILIES}", table([Left, Left], rows))
        }
    })?;
    Ok(ExitCode::SUCCESS)
}
