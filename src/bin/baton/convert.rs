//! `baton convert`.

use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::output::{print, tell};
use baton::Format;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Example:
  baton example first-relay | baton convert - --format text > relay.txt";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// What to write
    #[arg(long, ignore_case = true)]
    format: Written,
    #[command(flatten)]
    input: Input,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Written {
    /// Instance JSON, which holds everything
    Json,
    /// Instance text, which holds everything
    Text,
    /// The graph, for NetworkX, igraph, Gephi or yEd
    Graphml,
    /// The graph, for Graphviz
    Dot,
    /// The edges, for a spreadsheet
    Csv,
}

pub fn run(Arguments { format, input }: &Arguments) -> Result<ExitCode> {
    let format = match format {
        Written::Json => Format::Json,
        Written::Text => Format::Text,
        Written::Graphml => Format::Graphml,
        Written::Dot => Format::Dot,
        Written::Csv => Format::Csv,
    };
    let instance = input.load()?.instance;
    let text = instance.write(format).map_err(|error| Failure::from(error).in_file(&input.name()))?;
    instance.omissions(format).iter().for_each(|notice| tell("note", notice));
    print(&text)?;
    Ok(ExitCode::SUCCESS)
}
