//! A [`Contender`] in one word, with the approach above the agent, so that words compare as contenders do.

use super::Contender;
use crate::model::{AgentId, Distance};

pub trait Claim: Copy + Ord {
    /// Above every agent's claim.
    const NOBODY: Self;
    /// Marks a vertex that is known to need another agent, and has not been given one yet.
    const PENDING: Self;

    /// Whether the word has room for any approach in a graph of that total weight.
    fn holds(total_weight: Distance, agents: usize) -> bool;
    fn at_home(agent: AgentId) -> Self;
    /// The same agent, so much farther on. Nobody stays nobody.
    fn after(self, weight: Distance) -> Self;
    fn agent(self) -> AgentId;
    fn approach(self) -> Distance;

    fn contender(self) -> Option<Contender> {
        (self < Self::NOBODY).then(|| Contender { approach: self.approach(), agent: self.agent() })
    }
}

macro_rules! claim {
    ($word:ty, $agent_bits:expr) => {
        impl Claim for $word {
            // The top bit stays clear, so that adding a weight cannot overflow.
            const NOBODY: Self = (Self::MAX >> 1) - 1;
            const PENDING: Self = Self::MAX >> 1;

            fn holds(total_weight: Distance, agents: usize) -> bool {
                (agents as Self) < (1 << $agent_bits) - 2
                    && (total_weight.0 as Self) < Self::NOBODY >> ($agent_bits + 1)
            }

            fn at_home(agent: AgentId) -> Self {
                agent.0.into()
            }

            fn after(self, weight: Distance) -> Self {
                (self + ((weight.0 as Self) << $agent_bits)).min(Self::NOBODY)
            }

            fn agent(self) -> AgentId {
                AgentId((self & ((1 << $agent_bits) - 1)) as u32)
            }

            fn approach(self) -> Distance {
                Distance((self >> $agent_bits) as i64)
            }
        }
    };
}

claim!(u64, 20);
claim!(u128, 32);
