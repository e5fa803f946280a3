//! Each agent's own energy, and exact multiples of all of them.

use super::unit::Decimal;
use super::{AgentId, Distance, Instance, Schedule};
use crate::{Error, Result};
use std::cmp::Ordering;

/// The largest whole number that JavaScript holds exactly.
const MOST_EXACT: i128 = (1 << 53) - 1;

/// The agents' budgets, as whole numbers of some small part of a unit.
#[derive(Clone, Debug)]
pub struct Batteries {
    shares: Vec<i128>,
    parts_in_unit: i128,
}

/// A multiple of the budgets: the one at which an agent with `share` has `energy`.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    energy: i128,
    share: i128,
}

impl Scale {
    pub const ZERO: Self = Self { energy: 0, share: 1 };

    fn approximate(self) -> f64 {
        self.energy as f64 / self.share as f64
    }
}

impl Ord for Scale {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.energy * other.share).cmp(&(other.energy * self.share))
    }
}

impl PartialOrd for Scale {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Scale {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Scale {}

impl Batteries {
    /// One unit each, so that a scale is a range.
    pub fn equal(agents: usize) -> Self {
        Self { shares: vec![1; agents], parts_in_unit: 1 }
    }

    /// `range` for everyone or, without it, each agent's own budget.
    pub fn new(instance: &Instance, range: Option<f64>) -> Result<Self> {
        let field = |agent: usize| if range.is_some() { "range".into() } else { format!("agents[{agent}].budget") };
        let budget = |(index, agent): (usize, &super::Agent)| {
            let value = range.or(agent.budget).ok_or_else(|| {
                Error::new(format!("the agent “{}” has no budget", agent.id))
                    .with_hint("give every agent a budget, or use a common range")
                    .in_field(field(index))
            })?;
            Decimal::of(value + 0.0).ok_or_else(|| {
                Error::new(format!("{value} cannot be a range")).with_hint("use a number, 0 or more").in_field("range")
            })
        };
        let budgets = instance.agents.iter().enumerate().map(budget).collect::<Result<Vec<_>>>()?;
        let unit = instance.unit.decimal();
        let finest = budgets.iter().map(|budget| budget.exponent).fold(unit.exponent, i32::min);
        let parts = |value: Decimal, times: i128| {
            let power = 10i128.checked_pow((value.exponent - finest) as u32)?;
            power.checked_mul(value.digits.into()).filter(|parts| *parts <= MOST_EXACT / times)
        };
        let too_long = |agent: usize| {
            Error::new("the energies have too many digits, beside the weights, for an exact scale")
                .with_hint("round them, and keep them near the size of the weights")
                .in_field(field(agent))
        };
        // Nobody spends more than a walk to s and a carry to t.
        let most_spent = 2 * instance.edges.iter().map(|edge| i128::from(edge.weight.0)).sum::<i128>();
        let finest_agent = budgets.iter().position(|budget| budget.exponent == finest).unwrap_or_default();
        let parts_in_unit = parts(unit, most_spent.max(1)).ok_or_else(|| too_long(finest_agent))?;
        let shares = budgets.iter().enumerate().map(|(agent, budget)| parts(*budget, 1).ok_or_else(|| too_long(agent)));
        Ok(Self { shares: shares.collect::<Result<_>>()?, parts_in_unit })
    }

    /// The budgets as they are.
    pub fn whole(&self) -> Scale {
        Scale { energy: 1, share: self.parts_in_unit }
    }

    /// A scale at which every agent that has any budget can go anywhere.
    pub fn ample(&self) -> Scale {
        Scale { energy: MOST_EXACT, share: self.positive().min().unwrap_or(1) }
    }

    /// What each agent has, in whole units.
    pub fn energies(&self, scale: Scale) -> Vec<Distance> {
        self.shares.iter().map(|share| Distance((scale.energy * share / scale.share).min(MOST_EXACT) as i64)).collect()
    }

    /// If all budgets are equal and not 0, the scale at which everyone has `energy`.
    pub fn common(&self, energy: Distance) -> Option<Scale> {
        self.shares.iter().all(|share| *share == self.shares[0]).then(|| self.giving(AgentId(0), energy)).flatten()
    }

    /// The least scale at which `agent` has `energy`, if there is one.
    pub fn giving(&self, agent: AgentId, energy: Distance) -> Option<Scale> {
        let share = self.shares[agent.index()];
        if energy == Distance::ZERO {
            Some(Scale::ZERO)
        } else {
            (share > 0).then_some(Scale { energy: energy.0.into(), share })
        }
    }

    pub fn needed_for(&self, schedule: &Schedule) -> Option<Scale> {
        schedule.legs.iter().try_fold(Scale::ZERO, |most, leg| Some(most.max(self.giving(leg.agent, leg.cost())?)))
    }

    /// The least scale at which the agents could have `total` between them.
    pub fn pooling(&self, total: Distance) -> Scale {
        let pool: i128 = self.shares.iter().sum();
        let scales =
            self.positive().map(|share| Scale { energy: (i128::from(total.0) * share + pool - 1) / pool, share });
        scales.min().unwrap_or(Scale::ZERO)
    }

    /// The next scale at which somebody has a unit more.
    pub fn above(&self, scale: Scale) -> Scale {
        let scales = self.positive().map(|share| Scale { energy: scale.energy * share / scale.share + 1, share });
        scales.min().unwrap_or(scale)
    }

    /// From `lower` to just below `upper`: about their mean, but at most twice `lower`, which keeps searches local.
    pub fn between(&self, lower: Scale, upper: Scale) -> Scale {
        let share = self.positive().max().unwrap_or(1);
        let [low, high] = [lower, upper].map(|scale| scale.energy * share / scale.share);
        let trial = Scale { energy: ((low + high) / 2).min(2 * low), share };
        if (lower..upper).contains(&trial) { trial } else { lower }
    }

    /// In lowest terms.
    pub fn fraction(&self, scale: Scale) -> [u64; 2] {
        let [above, below] = [scale.energy * self.parts_in_unit, scale.share];
        let (mut divisor, mut rest) = (above, below);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        [above, below].map(|part| (part / divisor) as u64)
    }

    /// How much of the first gap between two bounds has been closed, as an estimate of the work done.
    pub fn closed([first_lower, first_upper]: [Scale; 2], [lower, upper]: [Scale; 2]) -> f64 {
        1.0 - ((upper.approximate() - lower.approximate()) / (first_upper.approximate() - first_lower.approximate()))
            .sqrt()
    }

    fn positive(&self) -> impl Iterator<Item = i128> + '_ {
        self.shares.iter().copied().filter(|share| *share > 0)
    }
}
