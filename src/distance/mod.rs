//! Shortest distances from agents to the path. The graph of unit edges is never built.

mod approaches;
mod charting;
mod claim;
mod nearest;
mod network;
mod queue;
mod search;
mod shortcuts;
mod survey;

pub use approaches::{Approaches, Entry};
pub use charting::Charting;
pub use nearest::NearestAgents;
pub use network::Network;
pub use search::Search;
pub use shortcuts::Shortcuts;
pub use survey::Survey;

use crate::model::{AgentId, Distance};

/// An agent with its approach to some position. The order is the tie rule's: nearest first, then first listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Contender {
    pub approach: Distance,
    pub agent: AgentId,
}
