//! The registry of families that can be generated at any size.

use super::{random, street_map, stride_trap, unit_trap};
use crate::{Error, Instance, Result};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// A family of instances that [`Instance::generate`] builds.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Family {
    /// What [`GenerateOptions`] knows it by.
    pub name: &'static str,
    /// A few words for a menu.
    pub title: &'static str,
    /// What its instances are like, in a sentence.
    pub summary: &'static str,
    /// What the size counts, such as "vertices".
    pub size_counts: &'static str,
    /// The smallest size.
    pub least_size: usize,
    /// The largest size.
    pub most_size: usize,
    /// The distance from one size to the next.
    pub size_step: usize,
    /// The size, unless another is given.
    pub usual_size: usize,
    /// Whether the seed and the number of agents apply. If not, the size alone fixes the instance, which is also
    /// the example called `NAME-SIZE`.
    pub random: bool,
    #[serde(skip)]
    build: fn(usize, u64) -> Result<Instance>,
}

/// Which instance to generate.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// The name of one of [`families`].
    pub family: String,
    /// By default, the family's usual size.
    #[serde(default)]
    pub size: Option<usize>,
    /// By default, 1. A family that is not random ignores it.
    #[serde(default)]
    pub seed: Option<u64>,
    /// How many agents to place at random. By default it follows from the size.
    #[serde(default)]
    pub agents: Option<usize>,
}

impl GenerateOptions {
    /// The family's usual instance.
    pub fn new(family: &str) -> Self {
        Self { family: family.into(), ..Self::default() }
    }

    /// The family, if it has such an instance.
    pub(crate) fn checked(&self) -> Result<&'static Family> {
        let family = FAMILIES.iter().find(|family| family.name == self.family).ok_or_else(|| {
            let names: Vec<_> = FAMILIES.iter().map(|family| family.name).collect();
            Error::new(format!("there is no family called {:?}", self.family))
                .with_hint(format!("use one of {}", names.join(", ")))
                .in_field("family")
        })?;
        let &Family { name, size_counts, least_size, most_size, size_step, .. } = family;
        let size = self.size.unwrap_or(family.usual_size);
        if !(least_size..=most_size).contains(&size) || !(size - least_size).is_multiple_of(size_step) {
            let kind = if size_step == 2 { "an odd" } else { "a whole" };
            return Err(Error::new(format!("the family {name} has no instance with {size} {size_counts}"))
                .with_hint(format!("use {kind} number from {least_size} to {most_size}"))
                .in_field("size"));
        }
        if !family.random && self.agents.is_some() {
            return Err(Error::new(format!("the family {name} places its own agents"))
                .with_hint("give their number as the size")
                .in_field("agents"));
        }
        Ok(family)
    }
}

const fn family(
    [name, title, size_counts, summary]: [&'static str; 4],
    sizes: RangeInclusive<usize>,
    usual_size: usize,
    build: fn(usize, u64) -> Result<Instance>,
) -> Family {
    let (least_size, most_size) = (*sizes.start(), *sizes.end());
    Family { name, title, summary, size_counts, least_size, most_size, size_step: 1, usual_size, random: true, build }
}

static FAMILIES: [Family; 7] = [
    family(
        ["line", "Line", "vertices", "The path is the whole graph, and each edge has a random weight from 1 to 9."],
        2..=100_000,
        8,
        random::line,
    ),
    family(
        ["tree", "Tree", "vertices", "A random tree, with its longest path. Weights are 1 to 9."],
        2..=10_000,
        18,
        random::tree,
    ),
    family(
        ["grid", "Grid", "vertices a side", "A shortest path between opposite corners. Weights are 1 to 9."],
        2..=300,
        5,
        random::grid,
    ),
    family(
        [
            "geometric",
            "Random geometric",
            "vertices",
            "Scattered points, joined where they are near. Weights are lengths.",
        ],
        2..=5000,
        30,
        random::geometric,
    ),
    family(
        ["street-map", "Street map", "junctions", "A town on a river, with about this many junctions."],
        street_map::SIZES,
        120,
        Instance::street_map,
    ),
    Family {
        random: false,
        ..family(
            [
                "unit-trap",
                "Unit trap",
                "agents",
                "The paper's Proposition 1: Greedy with β = 1 spends every agent at the start.",
            ],
            unit_trap::SIZES,
            4,
            |agents, _| Ok(unit_trap::build(agents)),
        )
    },
    Family {
        random: false,
        size_step: 2,
        ..family(
            [
                "stride-trap",
                "Stride trap",
                "agents",
                "The paper's Proposition 2: Greedy leaves nobody for the second half.",
            ],
            stride_trap::SIZES,
            5,
            |agents, _| Ok(stride_trap::build(agents, true)),
        )
    },
];

/// Every family that can be generated.
pub fn families() -> &'static [Family] {
    &FAMILIES
}

impl Instance {
    /// An instance that is laid out and can be solved. The same options give the same one on every platform.
    ///
    /// ```
    /// let mut options = baton::GenerateOptions::new("grid");
    /// options.size = Some(4);
    /// assert_eq!(baton::Instance::generate(&options)?.info().vertices, 16);
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn generate(options: &GenerateOptions) -> Result<Self> {
        let family = options.checked()?;
        let (size, seed) = (options.size.unwrap_or(family.usual_size), options.seed.unwrap_or(1));
        let mut instance = (family.build)(size, seed)?;
        let usual = instance.agents.is_empty().then(|| instance.vertices.len().isqrt() + 1);
        if let Some(agents) = options.agents.or(usual) {
            // With the seed itself, the homes would follow from the same numbers as the first weights.
            instance.set_random_agents(agents, !seed)?;
        }
        Ok(instance)
    }
}
