//! `baton info`.

use crate::failure::Result;
use crate::input::Input;
use crate::json;
use crate::output::{Align::Left, print, table};
use baton::{Format, Info};
use serde::Serialize;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  baton example street-map | baton info -
  baton info roads.csv --weight 3 --json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Print it as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Answer {
    #[serde(flatten)]
    info: Info,
    format: Format,
    #[serde(skip_serializing_if = "Option::is_none")]
    weight: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    let import = arguments.input.load()?;
    let answer = Answer { info: import.instance.info(), format: import.format, weight: import.weight };
    print(&if arguments.json { json::to_string(&answer) } else { report(&answer) })?;
    Ok(ExitCode::SUCCESS)
}

fn report(Answer { info, format, .. }: &Answer) -> String {
    let of_which = |all: usize, some: usize, what: &str| match some {
        0 => all.to_string(),
        _ => format!("{all} ({some} {what})"),
    };
    let path = match (info.path_vertices, info.path_length) {
        (0, _) => "none".into(),
        (1, _) => "1 vertex, length 0".into(),
        (count, Some(length)) => format!("{count} vertices, length {length}"),
        (count, None) => format!("{count} vertices, broken: it lacks an edge or repeats a vertex"),
    };
    let rows = [
        ("format", unquoted(format)),
        ("vertices", of_which(info.vertices, info.placed_vertices, "with coordinates")),
        ("edges", of_which(info.edges, info.one_way_edges, "one-way")),
        ("components", info.components.to_string()),
        ("total weight", info.total_weight.to_string()),
        ("unit", info.unit.to_string()),
        ("path", path),
        ("agents", info.agents.to_string()),
        ("rules", unquoted(&info.rules)),
    ];
    table([Left, Left], rows.map(|(name, value)| [name.to_owned(), value]))
}

/// Keywords as the JSON spells them.
fn unquoted(value: &impl Serialize) -> String {
    json::to_string(value).replace(['{', '}', '"', '\n'], "")
}
