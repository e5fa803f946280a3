//! The rules that an instance is played under.

use serde::{Deserialize, Serialize};

/// Which variant of the problem an instance poses. The default is the paper's main problem.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rules {
    /// Where the data may change hands.
    pub handover: Handover,
    /// How often one agent may take the data.
    pub pickups: Pickups,
    /// Which way the data may travel.
    pub route: Route,
}

/// Where the data may change hands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Handover {
    /// At any whole position, inside edges too.
    #[default]
    Anywhere,
    /// At vertices only.
    Vertices,
}

/// How often one agent may take the data.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Pickups {
    /// Each agent carries one leg at most.
    #[default]
    Once,
    /// An agent may carry several legs, and pays the shortest walk between them.
    Many,
}

/// Which way the data may travel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Route {
    /// Along the path.
    #[default]
    Fixed,
    /// Along any route from the path's first vertex to its last.
    Free,
}
