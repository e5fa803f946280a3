//! One instance of an experiment with its results, and what many of them add up to.

use crate::control::Control;
use crate::{GenerateOptions, Instance, Result, RunOptions, Solution, Solver, Standing, standings};
use serde::Serialize;
use std::collections::BTreeMap;

const SLICE_MILLISECONDS: f64 = 5.0;

/// The algorithms' results on one generated instance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trial {
    /// Its place in the whole experiment, from 1.
    pub number: usize,
    /// The value of the parameter that grows.
    pub value: usize,
    /// The instance's size, as its family counts it.
    pub size: usize,
    /// How many agents it has.
    pub agents: usize,
    /// Its seed, if the family is random.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The optimum is at least this.
    pub optimum_low: f64,
    /// The optimum is at most this.
    pub optimum_high: f64,
    /// Whether those two are equal.
    pub proven: bool,
    /// One for each algorithm.
    pub results: Vec<TrialResult>,
}

/// One algorithm's part of a [`Trial`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrialResult {
    /// The algorithm's name.
    pub algorithm: String,
    /// Its range.
    pub range: f64,
    /// Its ratio to the optimum.
    pub ratio: Standing,
    /// Whether the time limit cut it short.
    pub stopped: bool,
}

/// One algorithm's ratios at one value of the parameter.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Spread {
    /// The algorithm's name.
    pub algorithm: String,
    /// The value of the parameter.
    pub value: usize,
    /// The median ratio.
    pub median: f64,
    /// The greatest ratio.
    pub worst: f64,
    /// Whether every optimum was proven. If not, the median and the worst are only lower bounds.
    pub proven: bool,
}

pub struct Recipe {
    pub number: usize,
    pub value: usize,
    pub instance: GenerateOptions,
}

impl Recipe {
    /// `runs` ends with the optimum, which is not listed among the results.
    pub async fn run(&self, runs: &[RunOptions], control: &Control) -> Result<Trial> {
        let solver = Solver::new(Instance::generate(&self.instance)?)?;
        let mut solutions: Vec<Solution> = Vec::new();
        for options in runs {
            let mut job = solver.start(options);
            while !job.advance(SLICE_MILLISECONDS) {
                control.proceed().await;
            }
            solutions.push(job.finish()?.solution().clone());
        }
        let optimum_low = solutions.iter().filter_map(|solution| solution.lower_bound).fold(0.0, f64::max);
        let optimum_high = solutions.iter().map(|solution| solution.range).fold(f64::INFINITY, f64::min);
        let ratios = standings(&solutions).unwrap_or_default();
        solutions.pop();
        let result =
            |(Solution { algorithm, range, stopped, .. }, ratio)| TrialResult { algorithm, range, ratio, stopped };
        Ok(Trial {
            number: self.number,
            value: self.value,
            size: self.instance.size.unwrap_or_default(),
            agents: solver.problem.agent_count(),
            seed: self.instance.seed,
            optimum_low,
            optimum_high,
            proven: optimum_low == optimum_high,
            results: solutions.into_iter().zip(ratios).map(result).collect(),
        })
    }
}

pub fn spreads(trials: &[Trial]) -> Vec<Spread> {
    let mut groups = BTreeMap::<_, (Vec<f64>, bool)>::new();
    for trial in trials {
        for (place, result) in trial.results.iter().enumerate() {
            let (ratios, proven) = groups.entry((place, &result.algorithm, trial.value)).or_insert((Vec::new(), true));
            ratios.push(result.ratio.low);
            *proven &= trial.proven;
        }
    }
    let spreads = groups.into_iter().map(|((_, algorithm, value), (mut ratios, proven))| {
        ratios.sort_by(f64::total_cmp);
        let last = ratios.len() - 1;
        let median = ratios[last / 2].midpoint(ratios[last.div_ceil(2)]);
        Spread { algorithm: algorithm.clone(), value, median, worst: ratios[last], proven }
    });
    spreads.collect()
}

/// No cell needs quoting: each is a number, or a name from one of the registries.
pub fn csv(family: &str, trials: &[Trial]) -> String {
    let mut text = String::from(
        "trial,family,size,agents,seed,algorithm,range,optimum_low,optimum_high,proven,ratio_low,ratio_high,stopped\n",
    );
    for Trial { number, size, agents, seed, optimum_low, optimum_high, proven, results, .. } in trials {
        let seed = seed.map(|seed| seed.to_string()).unwrap_or_default();
        for TrialResult { algorithm, range, ratio, stopped } in results {
            text += &format!("{number},{family},{size},{agents},{seed},{algorithm},{range},");
            text += &format!("{optimum_low},{optimum_high},{proven},{:.6},{:.6},{stopped}\n", ratio.low, ratio.high);
        }
    }
    text
}
