//! The answer to whether some batteries are enough, in the user's own names and units.

use super::solution::{Leg, legs_of, route_of};
use crate::algorithms::Ruling;
use crate::model::{Batteries, Instance, Position};
use serde::Serialize;

/// Whether the data can be delivered on the given batteries. It serialises as the output of `baton decide --json`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Decision {
    /// Whether it can. `None` if the work was cut short before that was known.
    pub feasible: Option<bool>,
    /// The least multiple of the batteries that is enough, as a fraction in lowest terms.
    /// `None` if no multiple is, because the agents that are needed have no budget at all.
    pub scale: Option<[u64; 2]>,
    /// False if the work was cut short. `scale` is then only enough, and `reach` only attainable.
    pub proven: bool,
    /// If it was cut short, no scale below this is enough.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<[u64; 2]>,
    /// If the data cannot be delivered, the farthest position that it can get to. With a free route, this is measured
    /// along a route to the place nearest t.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<f64>,
    /// With a free route, the ids of the vertices that the legs run along, unless those are the path's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub route: Option<Vec<String>>,
    /// A schedule that delivers at that scale.
    pub legs: Vec<Leg>,
}

impl Decision {
    pub(super) fn new(
        instance: &Instance,
        batteries: &Batteries,
        ruling: &Ruling,
        stopped: bool,
        stranded: Option<Position>,
    ) -> Self {
        let plan = ruling.best.as_ref().map(|(plan, _)| plan);
        Self {
            feasible: ruling.feasible,
            scale: ruling.best.as_ref().map(|(_, scale)| batteries.fraction(*scale)),
            proven: !stopped,
            lower_bound: stopped.then(|| batteries.fraction(ruling.lower)),
            reach: stranded.filter(|_| ruling.feasible == Some(false)).map(|position| instance.unit.offset(position)),
            route: plan.and_then(|plan| route_of(instance, plan.route.as_ref())),
            legs: plan.map(|plan| legs_of(instance, &plan.schedule)).unwrap_or_default(),
        }
    }
}
