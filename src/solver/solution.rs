//! An algorithm's result in the user's own names and units, and how results rank.

use crate::algorithms::Outcome;
use crate::model::{Course, Distance, Instance, Schedule};
use serde::{Deserialize, Serialize};

/// One algorithm's result. It serialises as one entry of `results` in the output of `baton solve --json`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Solution {
    /// The algorithm's name.
    pub algorithm: String,
    /// The stride, for algorithms that have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beta: Option<f64>,
    /// The longest approach in Matching's plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bottleneck: Option<f64>,
    /// The energy that the busiest agent spends.
    pub range: f64,
    /// No schedule has a range below this.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<f64>,
    /// For the exact method, whether the range is known to be the optimum.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proven: Option<bool>,
    /// The range is at most this many times the optimum. It is given only where it holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guarantee: Option<u32>,
    /// Whether a time limit or a request cut the work short.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub stopped: bool,
    /// Checkpoint's proof of its lower bound, unless that bound is a single unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<Certificate>,
    /// For a proven optimum with a free route, what keeping to the path would cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fixed_path: Option<FixedPath>,
    /// With a free route, the ids of the vertices that the legs run along, unless those are the path's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub route: Option<Vec<String>>,
    /// The schedule.
    pub legs: Vec<Leg>,
}

/// The optimum along the path, beside that of a free route.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FixedPath {
    /// The least range along the path.
    pub range: f64,
    /// That range divided by the free route's, unless only the free route's is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<f64>,
}

/// Marks that have too few agents between them. It proves that no schedule has a range of `energy` or less.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Certificate {
    /// The range that is ruled out.
    pub energy: f64,
    /// Positions at least `energy` apart, so that no agent can carry the data past two of them.
    pub marks: Vec<f64>,
    /// The id of every agent that could carry it past one. They are fewer than the marks.
    pub agents: Vec<String>,
}

/// One agent's share of a delivery.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Leg {
    /// The agent's id.
    pub agent: String,
    /// The position where it takes the data.
    pub from: f64,
    /// The position where it leaves it.
    pub to: f64,
    /// How far it walks to the data: from home, or from the end of its last leg.
    pub approach: f64,
}

impl Solution {
    pub(super) fn new(instance: &Instance, algorithm: &str, outcome: &Outcome) -> Self {
        let unit = instance.unit;
        let range = outcome.schedule.range();
        Self {
            algorithm: algorithm.to_owned(),
            beta: outcome.beta.map(|beta| unit.amount(beta)),
            bottleneck: outcome.bottleneck.map(|bottleneck| unit.amount(bottleneck)),
            range: unit.amount(range),
            lower_bound: outcome.lower_bound.map(|bound| unit.amount(bound)),
            proven: (outcome.exact && outcome.ruling.is_none()).then(|| outcome.lower_bound == Some(range)),
            guarantee: outcome.guarantee,
            stopped: outcome.stopped,
            certificate: outcome.shortage.as_ref().map(|(energy, few)| Certificate {
                energy: unit.amount(*energy),
                marks: few.points.iter().map(|mark| unit.offset(*mark)).collect(),
                agents: few.agents.iter().map(|agent| instance.agents[agent.index()].id.to_string()).collect(),
            }),
            fixed_path: outcome.on_fixed_path.filter(|_| !outcome.stopped).map(|fixed| FixedPath {
                range: unit.amount(fixed),
                price: (range > Distance::ZERO || fixed == range)
                    .then(|| if fixed == range { 1.0 } else { fixed.0 as f64 / range.0 as f64 }),
            }),
            route: route_of(instance, outcome.route.as_ref()),
            legs: legs_of(instance, &outcome.schedule),
        }
    }
}

pub(super) fn legs_of(instance: &Instance, schedule: &Schedule) -> Vec<Leg> {
    let unit = instance.unit;
    let legs = schedule.legs.iter().map(|leg| Leg {
        agent: instance.agents[leg.agent.index()].id.to_string(),
        from: unit.offset(leg.from),
        to: unit.offset(leg.to),
        approach: unit.amount(leg.approach),
    });
    legs.collect()
}

pub(super) fn route_of(instance: &Instance, route: Option<&Course>) -> Option<Vec<String>> {
    let vertices = route.map(|route| &route.vertices).filter(|vertices| **vertices != instance.path)?;
    Some(vertices.iter().map(|vertex| instance.name(*vertex).to_owned()).collect())
}

/// A range divided by the optimum. It is an interval until the optimum is proven.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Standing {
    /// The ratio is at least this.
    pub low: f64,
    /// The ratio is at most this.
    pub high: f64,
    /// To two decimals: `4.57`, or an interval rounded outward, `1.20–1.35`.
    pub text: String,
}

/// The ratio to the optimum of each of some solutions to one instance, from the best range and the best lower bound
/// among them. `None` if none of them has a lower bound.
pub fn standings(solutions: &[Solution]) -> Option<Vec<Standing>> {
    let lower = solutions.iter().filter_map(|solution| solution.lower_bound).reduce(f64::max)?;
    let upper = solutions.iter().map(|solution| solution.range).reduce(f64::min)?;
    // Division leaves an error in the last place, which must not tip the rounding.
    const SLACK: f64 = 1e-9;
    let standing = |solution: &Solution| {
        let [low, high] =
            [upper, lower].map(|optimum| if solution.range == optimum { 1.0 } else { solution.range / optimum });
        let text = if low.is_infinite() {
            "∞".into()
        } else if high.is_infinite() {
            format!("{:.2}–∞", (low * 100.0 + SLACK).floor() / 100.0)
        } else if lower == upper {
            format!("{:.2}", (low * 100.0 + SLACK).round() / 100.0)
        } else {
            format!("{:.2}–{:.2}", (low * 100.0 + SLACK).floor() / 100.0, (high * 100.0 - SLACK).ceil() / 100.0)
        };
        Standing { low, high, text }
    };
    Some(solutions.iter().map(standing).collect())
}
