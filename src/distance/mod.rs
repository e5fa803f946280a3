//! Shortest distances from agents to the path. The graph of unit edges is never built.

mod approaches;
mod nearest;
mod network;
mod search;
mod survey;

pub use approaches::Approaches;
pub use nearest::NearestAgents;
pub use network::Network;
pub use survey::Survey;

use crate::model::{AgentId, Distance};

/// An agent with its approach to some position. The order is the tie rule's: nearest first, then first listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Contender {
    pub approach: Distance,
    pub agent: AgentId,
}
