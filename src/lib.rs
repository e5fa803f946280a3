//! Data delivery by mobile agents with limited energy.
//!
//! Agents stand on a weighted graph, and relay data along a path from s to t. Each walks to the data, carries it some
//! way, and hands it over. The **range** of a schedule is the energy that its busiest agent spends, and finding the
//! least range is NP-hard. This crate has fast [`algorithms`], an exact one, and the steps that each takes.
//!
//! # Solving
//!
//! An [`Instance`] is read from a file, built from a [`Document`], or taken from the [`examples`]. A [`Solver`] checks
//! that it has a schedule, and runs algorithms on it. All numbers are in the units of the weights.
//!
//! ```
//! use baton::{Instance, ReadOptions, RunOptions, Solver};
//!
//! let text = "s a 4 \n a t 6 \n h -> a 1 \n path: s a t \n agents: s h";
//! let solver = Solver::new(Instance::read(text.as_bytes(), &ReadOptions::default())?.instance)?;
//! let run = solver.run(&RunOptions::new("optimal"))?;
//! let solution = run.solution();
//! assert_eq!((solution.range, solution.proven), (7.0, Some(true)));
//! for leg in &solution.legs {
//!     println!("{} walks {}, then carries from {} to {}", leg.agent, leg.approach, leg.from, leg.to);
//! }
//! # Ok::<(), baton::Error>(())
//! ```
//!
//! # Options and steps
//!
//! Options start from their defaults, and are changed field by field. A [`Run`] has each [`Step`] that led to its
//! result, and the [`State`] after any number of them.
//!
//! ```
//! use baton::{Event, Instance, RunOptions, Solver};
//!
//! let solver = Solver::new(Instance::example("unit-trap-6")?)?;
//! let mut options = RunOptions::new("greedy");
//! options.beta = Some(1.0);
//! let run = solver.run(&options)?;
//! let steps = (0..run.step_count()).filter_map(|index| run.step(index));
//! assert_eq!(steps.filter(|step| matches!(step.event, Event::Take { .. })).count(), 6);
//! assert_eq!(run.state(run.step_count()).position, solver.length());
//! # Ok::<(), baton::Error>(())
//! ```
//!
//! For long work, [`Solver::start`] gives a [`Job`] that reports its [`Progress`] and can be stopped. [`verify`]
//! rechecks anybody's schedules from the graph alone. A [`Hunt`] looks for worst cases, and an [`Experiment`] measures
//! typical ones.
//!
//! # Errors
//!
//! Every failure is an [`Error`], with a message, a [`Location`] and usually a hint.
//!
//! ```
//! let error = baton::Instance::read(b"s a 4\na t far", &Default::default()).err().unwrap();
//! assert_eq!(error.location().line, Some(2));
//! assert!(error.hint().is_some());
//! ```
//!
//! # Features
//!
//! `cli` builds the `baton` command, and is on by default. A library needs none: use `default-features = false`.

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
mod words;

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
