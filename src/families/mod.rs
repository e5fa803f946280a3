//! The built-in instances, each laid out so that its point can be seen.

mod exercise;
mod generate;
mod random;
mod sketch;
mod small;
mod street_map;
mod stride_trap;
mod unit_trap;

pub use generate::{Family, GenerateOptions, families};
pub(crate) use sketch::Sketch;

use crate::{Error, Instance, Result};
use serde::Serialize;

/// A built-in instance, as a menu lists it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Example {
    /// What [`Instance::example`] knows it by.
    pub name: String,
    /// A few words for a heading.
    pub title: String,
    /// What there is to see, in a sentence or two.
    pub summary: String,
    /// The stride that the instance is built around, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beta: Option<f64>,
    /// The greedy algorithm that shows the point: `greedy1` or `greedy`.
    #[cfg_attr(feature = "wasm", tsify(type = r#""greedy1" | "greedy""#))]
    pub greedy: &'static str,
}

const LISTED: [&str; 21] = [
    "first-relay",
    "street-map",
    "unit-trap-3",
    "unit-trap-4",
    "unit-trap-6",
    "unit-trap-10",
    "stride-trap-3",
    "stride-trap-5",
    "stride-trap-7",
    "stride-trap-3-two-way",
    "stride-trap-5-two-way",
    "stride-trap-7-two-way",
    "two-way-greedy-3",
    "two-way-greedy-5",
    "matching-gap-5",
    "matching-above-2",
    "matching-worst",
    "budgets",
    "vertex-handovers",
    "many-pickups",
    "free-route",
];

/// The examples worth a place in a menu, the friendliest first. The families have other sizes too.
pub fn examples() -> Vec<Example> {
    LISTED.iter().filter_map(|name| Example::named(name).ok()).collect()
}

impl Example {
    /// Describes anything that [`Instance::example`] can build, listed or not.
    pub fn named(name: &str) -> Result<Self> {
        let (title, summary, beta, greedy) = match Recipe::named(name)? {
            Recipe::Small(small) => (small.title.into(), small.summary.into(), None, "greedy"),
            Recipe::StreetMap(size) => {
                let summary = "A generated town on a river, with a delivery from one side to the other.";
                let size = if size == street_map::USUAL_SIZE { String::new() } else { format!(", size {size}") };
                (format!("Street map{size}"), summary.into(), None, "greedy")
            }
            Recipe::UnitTrap(agents) => {
                (format!("Unit trap, {agents} agents"), unit_trap::summary(agents), None, "greedy1")
            }
            Recipe::StrideTrap { agents, one_way } => (
                format!("Stride trap, {agents} agents{}", if one_way { "" } else { ", two-way" }),
                stride_trap::summary(agents, one_way),
                Some(stride_trap::STRIDE as f64),
                "greedy",
            ),
        };
        Ok(Self { name: name.into(), title, summary, beta, greedy })
    }
}

impl Instance {
    /// A built-in instance: one of [`examples`], or `unit-trap-K`, `stride-trap-K` or `stride-trap-K-two-way` with
    /// K agents, or `street-map-N` with about N vertices.
    ///
    /// ```
    /// assert!(baton::Instance::example("unit-trap-12").is_ok());
    /// assert!(baton::Instance::example("stride-trap-4").is_err());
    /// ```
    pub fn example(name: &str) -> Result<Self> {
        match Recipe::named(name)? {
            Recipe::Small(small) => Ok(small.build()),
            Recipe::StreetMap(size) => Self::street_map(size, street_map::USUAL_SEED),
            Recipe::UnitTrap(agents) => Ok(unit_trap::build(agents)),
            Recipe::StrideTrap { agents, one_way } => Ok(stride_trap::build(agents, one_way)),
        }
    }
}

enum Recipe {
    Small(&'static small::Small),
    StreetMap(usize),
    UnitTrap(usize),
    StrideTrap { agents: usize, one_way: bool },
}

impl Recipe {
    fn named(name: &str) -> Result<Self> {
        let size = |text: &str, sizes: std::ops::RangeInclusive<usize>, odd: bool| {
            let number = text.parse::<usize>().ok().filter(|number| number.to_string() == text);
            number.filter(|number| sizes.contains(number) && (!odd || number % 2 == 1)).ok_or_else(|| {
                let kind = if odd { "an odd" } else { "a whole" };
                Error::new(format!("{name:?} does not have a size that its family allows")).with_hint(format!(
                    "use {kind} number from {} to {}",
                    sizes.start(),
                    sizes.end()
                ))
            })
        };
        if let Some(small) = small::ALL.iter().find(|small| small.name == name) {
            Ok(Self::Small(small))
        } else if name == "street-map" {
            Ok(Self::StreetMap(street_map::USUAL_SIZE))
        } else if let Some(rest) = name.strip_prefix("street-map-") {
            size(rest, street_map::SIZES, false).map(Self::StreetMap)
        } else if let Some(rest) = name.strip_prefix("unit-trap-") {
            size(rest, unit_trap::SIZES, false).map(Self::UnitTrap)
        } else if let Some(rest) = name.strip_prefix("stride-trap-") {
            let two_way = rest.strip_suffix("-two-way");
            let agents = size(two_way.unwrap_or(rest), stride_trap::SIZES, true)?;
            Ok(Self::StrideTrap { agents, one_way: two_way.is_none() })
        } else {
            Err(Error::new(format!("there is no example called {name:?}"))
                .with_hint(format!("use one of {}", LISTED.join(", "))))
        }
    }
}
