//! What a run is made of. Numbers are in the user's units; agents and vertices are indices into the instance's lists.

use serde::Serialize;

/// One step of a run.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Step {
    /// The line of the algorithm's pseudocode, from 0, if the step has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// What was decided.
    pub event: Event,
    /// Who moves. Planning steps, which come first, move nobody.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub motion: Option<Motion>,
    /// Where the data may change hands, the few nearest agents that have not yet carried, nearest first.
    pub candidates: Vec<Candidate>,
}

/// A decision, with the numbers that it rests on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// Matching chose a stride.
    #[non_exhaustive]
    Sweep {
        /// The least stride considered.
        first: f64,
        /// The greatest.
        last: f64,
        /// The best.
        beta: f64,
        /// Its range.
        range: f64,
        /// False if the sweep was stopped.
        complete: bool,
    },
    /// A largest matching was found among the approaches up to a threshold.
    #[non_exhaustive]
    Threshold {
        /// The longest approach allowed. The first matching allows any.
        #[serde(skip_serializing_if = "Option::is_none")]
        threshold: Option<f64>,
        /// Each selection point's agent, if it got one.
        pairs: Vec<Option<Candidate>>,
    },
    /// The tie rule chose among the bottleneck matchings.
    #[non_exhaustive]
    Assign {
        /// The longest approach in it.
        bottleneck: f64,
        /// Each selection point's agent.
        pairs: Vec<Candidate>,
    },
    /// Checkpoint tried an energy.
    #[non_exhaustive]
    Marks {
        /// The energy tried.
        energy: f64,
        /// The marks' positions.
        marks: Vec<f64>,
        /// If it failed, the proof that the optimum is greater.
        #[serde(skip_serializing_if = "Option::is_none")]
        shortage: Option<Shortage>,
    },
    /// The exact search narrowed the interval that holds the optimum.
    #[non_exhaustive]
    Bounds {
        /// The range tried. The first interval comes from none.
        #[serde(skip_serializing_if = "Option::is_none")]
        energy: Option<f64>,
        /// The optimum is at least this.
        lower: f64,
        /// The best range so far.
        upper: f64,
    },
    /// Tighten moved the handovers.
    #[non_exhaustive]
    Tighten {
        /// The range before.
        before: f64,
        /// The range after.
        after: f64,
    },
    /// An agent walks to the data and takes it.
    #[non_exhaustive]
    Take {
        /// How far it walks.
        approach: f64,
        /// Who held the data, unless it lay at s.
        #[serde(skip_serializing_if = "Option::is_none")]
        carrier: Option<Carrier>,
        /// Whether the relay loop compared the two. If not, the handover was planned.
        contested: bool,
    },
    /// The agent that has just taken the data carries it.
    #[non_exhaustive]
    Carry {},
    /// The carrier keeps the data at some consecutive points, and carries it over their pieces.
    #[non_exhaustive]
    Keep {
        /// How many points.
        points: u64,
        /// Who challenged at the first of them, if anybody was left.
        #[serde(skip_serializing_if = "Option::is_none")]
        challenger: Option<Candidate>,
    },
    /// An agent's battery is empty, or too low for the next edge, and the data is stranded. No step follows.
    #[non_exhaustive]
    Stall {
        /// The energy that it had, in whole units.
        battery: f64,
        /// What it would have spent by the end of this walk or carry.
        needed: f64,
        /// Whether it has the data. If not, it was on its way to it.
        carrying: bool,
    },
}

/// An agent with its approach to a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Candidate {
    /// The agent.
    pub agent: usize,
    /// Its shortest distance to the point.
    pub approach: f64,
}

/// The agent that holds the data.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Carrier {
    /// The agent.
    pub agent: usize,
    /// What it has spent.
    pub spent: f64,
}

/// Marks that have too few agents between them (Hall's condition).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Shortage {
    /// The marks' positions.
    pub marks: Vec<f64>,
    /// Every agent that could serve one of them.
    pub agents: Vec<usize>,
}

/// One agent's movement during a step.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Motion {
    /// Who moves.
    pub agent: usize,
    /// The data's position before the step.
    pub from: f64,
    /// The data's position after it.
    pub to: f64,
    /// What the agent had spent before the step.
    pub spent_before: f64,
    /// What it has spent after it.
    pub spent: f64,
    /// Its way, from where it stood to where it stops. Consecutive waypoints share an edge.
    pub walk: Vec<Waypoint>,
}

/// A place that a walk passes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Waypoint {
    /// The place.
    pub place: Place,
    /// Its distance from the walk's start.
    pub distance: f64,
}

/// A vertex, where `from` and `to` are the same, or a point inside an edge.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Place {
    /// The vertex at one end.
    pub from: usize,
    /// The vertex at the other.
    pub to: usize,
    /// How far it is from `from` to `to`, from 0 to 1.
    pub fraction: f64,
}

/// Where everything is after some steps.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct State {
    /// How many steps have been taken.
    pub steps: usize,
    /// The data's position on the path.
    pub position: f64,
    /// The data's place in the graph.
    pub data: Place,
    /// Who holds it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub carrier: Option<usize>,
    /// Every agent, in the instance's order.
    pub agents: Vec<AgentState>,
    /// The step that led here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last: Option<Step>,
}

/// Where one agent is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AgentState {
    /// Its place.
    pub place: Place,
    /// The energy that it has spent.
    pub spent: f64,
}
