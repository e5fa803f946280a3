//! A schedule, for people to read.

use crate::output::Align::{Left, Right};
use crate::output::{printable, table};
use baton::Leg;

pub fn legs(legs: &[Leg]) -> String {
    let headings = ["from", "to", "approach", "agent"].map(String::from);
    let row = |leg: &Leg| [leg.from.to_string(), leg.to.to_string(), leg.approach.to_string(), leg.agent.clone()];
    table([Right, Right, Right, Left], [headings].into_iter().chain(legs.iter().map(row)))
}

pub fn route(vertices: &[String]) -> String {
    format!("The data leaves the path, and takes the route {}.\n", printable(&vertices.join(" → ")))
}
