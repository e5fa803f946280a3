//! Data delivery by mobile agents with limited energy.

// The page's starter module leaves out much of the wasm API.
#![cfg_attr(starter, allow(dead_code, unused_imports))]

mod algorithms;
mod control;
mod distance;
mod error;
mod families;
mod formats;
mod lab;
mod layout;
mod model;
mod problem;
#[cfg(test)]
mod samples;
mod solver;
mod threads;
mod trace;
#[cfg(feature = "wasm")]
mod wasm;

pub use algorithms::{Algorithm, algorithms};
pub use control::Progress;
pub use error::{Choice, Error, Location, Result};
pub use families::{Example, Family, GenerateOptions, examples, families};
pub use formats::{Document, DocumentAgent, DocumentEdge, DocumentVertex, Format, Import, Info, ReadOptions};
pub use lab::{
    Experiment, ExperimentOptions, Hunt, HuntOptions, HuntRecord, HuntStatus, Parameter, Spread, Trial, TrialResult,
};
pub use model::{Handover, Instance, Pickups, Route, Rules, Verdict, verify, verify_with_range};
pub use solver::{
    Certificate, Decision, FixedPath, Job, Leg, Piece, Proof, ProposedLeg, Run, RunOptions, Solution, Solver, Standing,
    standings,
};
pub use trace::{AgentState, Candidate, Carrier, Event, Motion, Place, Shortage, State, Step, Waypoint};
