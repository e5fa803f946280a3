//! Properties of the solver, on seeded random instances. One binary holds them all, to save linking.

#[path = "../common/mod.rs"]
mod common;

mod approaches;
mod attempt;
mod batteries;
mod checkpoint;
mod greedy;
mod matching;
mod numbers;
mod optimal;
mod proof;
mod refusals;
mod rules;
mod rules_steps;
mod steps;
mod stopping;
mod tighten;
