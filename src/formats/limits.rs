//! How much a file may hold. The limit on the sum of the weights follows from the unit: see `Unit::most`.

use super::cite;
use crate::{Error, Instance, Result};

/// The most of something that Baton reads.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    things: &'static str,
    hint: &'static str,
}

const SMALLER: &str = "cut out the part of the network that you need";

pub const BYTES: Limit = Limit { most: 500_000_000, things: "bytes", hint: SMALLER };
pub const VERTICES: Limit = Limit { most: 5_000_000, things: "vertices", hint: SMALLER };
/// Counted as the file gives them, before any are merged.
pub const EDGES: Limit = Limit { most: 12_000_000, things: "edges", hint: SMALLER };
pub const AGENTS: Limit = Limit { most: 1_000_000, things: "agents", hint: "keep the agents nearest to the path" };
pub const NESTING: Limit =
    Limit { most: 100, things: "levels of nesting", hint: "check that every bracket or tag is closed" };
const FEWER: &str = "save the graph with only the attributes that you need";
pub const ATTRIBUTES: Limit = Limit { most: 1_000, things: "kinds of attribute", hint: FEWER };
/// Over all edges. DOT's defaults can multiply them far beyond the file's size.
pub const VALUES: Limit = Limit { most: 50_000_000, things: "values of attributes", hint: FEWER };
const NAME_CHARACTERS: usize = 1_000;

impl Limit {
    pub fn check(self, count: usize) -> Result<()> {
        if count <= self.most {
            return Ok(());
        }
        let message = format!("there are more than {} {}, the most that Baton reads", grouped(self.most), self.things);
        Err(Error::new(message).with_hint(self.hint))
    }
}

/// Refuses an id or a label that is too long.
pub fn check_name(name: &str) -> Result<()> {
    if name.len() <= NAME_CHARACTERS || name.chars().nth(NAME_CHARACTERS).is_none() {
        return Ok(());
    }
    Err(Error::new(format!("the name {} is longer than {} characters", cite(name), grouped(NAME_CHARACTERS)))
        .with_hint("shorten it, or look for a missing quote or separator"))
}

impl Instance {
    /// The size of the largest file that [`Instance::read`] takes.
    pub const MOST_BYTES: usize = BYTES.most;

    /// Refuses a file of this many bytes as [`Instance::read`] would, so that it need not be loaded first.
    #[doc(hidden)]
    pub fn check_size(bytes: u64) -> Result<()> {
        BYTES.check(usize::try_from(bytes).unwrap_or(usize::MAX))
    }
}

fn grouped(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}
