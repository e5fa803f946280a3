//! Random instances, and slow but plain versions of the algorithms to compare with.

pub mod exhaustive;
pub mod generate;
pub mod naive;

use baton::{Instance, ReadOptions, Run, RunOptions, Solution, Solver};
use generate::Sample;
use naive::{Leg, Naive};
use serde_json::json;

/// One random instance, ready for the solver and for the naive algorithms.
pub struct Case {
    pub sample: Sample,
    pub solver: Solver,
    pub naive: Naive,
}

/// Checks a property on `count` small instances.
pub fn for_cases(count: usize, check: impl FnMut(&Case)) {
    for_samples(Sample::small, count, check);
}

/// Checks a property that needs no brute force on `count` small instances, and on a tenth as many large ones.
pub fn for_all_sizes(count: usize, mut check: impl FnMut(&Case)) {
    for_samples(Sample::small, count, &mut check);
    for_samples(Sample::large, count / 10, check);
}

/// Takes the first instances that have a schedule. `BATON_CASES` multiplies their count. A failure prints its instance.
pub fn for_samples(generate: fn(u64) -> Sample, count: usize, mut check: impl FnMut(&Case)) {
    let factor = std::env::var("BATON_CASES").map_or(1, |factor| factor.parse().expect("BATON_CASES is a number"));
    let samples = (0..).map(generate).map(|sample| (Naive::new(&sample), sample));
    for (naive, sample) in samples.filter(|(naive, _)| naive.has_schedule()).take(count * factor) {
        let _witness = Witness(sample.to_json(1.0, 1.0));
        check(&Case { solver: solver(&sample.to_json(1.0, 1.0)), sample, naive });
    }
}

struct Witness(String);

impl Drop for Witness {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("on the instance {}", self.0);
        }
    }
}

pub fn read(text: &str) -> Instance {
    Instance::read(text.as_bytes(), &ReadOptions::default()).unwrap().instance
}

pub fn solver(text: &str) -> Solver {
    Solver::new(read(text)).unwrap()
}

pub fn options(algorithm: &str, beta: Option<i64>, tighten: bool) -> RunOptions {
    let mut options = RunOptions::new(algorithm);
    (options.beta, options.tighten) = (beta.map(|beta| beta as f64), tighten);
    options
}

/// The solution of a run, which the verifier must accept.
pub fn verified(solver: &Solver, run: &Run) -> Solution {
    let claims = json!({"length": solver.length(), "results": [run.solution()]}).to_string();
    assert_eq!(baton::verify(solver.instance(), &claims).unwrap()[0].faults, [""; 0], "{claims}");
    run.solution().clone()
}

/// An algorithm's verified solution, with its defaults.
pub fn solve(solver: &Solver, algorithm: &str) -> Solution {
    verified(solver, &solver.run(&RunOptions::new(algorithm)).unwrap())
}

/// The legs of a solution to a sample with whole weights.
pub fn legs(solution: &Solution) -> Vec<Leg> {
    let convert = |leg: &baton::Leg| Leg {
        agent: leg.agent[1..].parse().unwrap(),
        from: leg.from as i64,
        to: leg.to as i64,
        approach: leg.approach as i64,
    };
    solution.legs.iter().map(convert).collect()
}
