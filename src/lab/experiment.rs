//! Many seeded instances of a family, as one parameter grows.

use super::trial::{Recipe, Spread, Trial, csv, spreads};
use super::within;
use crate::control::Task;
use crate::solver::find_algorithm;
use crate::{Error, Family, GenerateOptions, Instance, Result, RunOptions, algorithms};
use serde::Deserialize;
use std::cell::RefCell;
use std::rc::Rc;

const MOST_TRIALS: usize = 1_000_000;
/// The last seed then still fits a JavaScript number.
const MOST_SEED: u64 = 1 << 52;

/// What grows in an experiment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Parameter {
    /// The size of the graph, as its family counts it.
    #[default]
    Size,
    /// The number of agents.
    Agents,
}

/// Which trials to run.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ExperimentOptions {
    /// The name of one of [`families`](crate::families).
    pub family: String,
    /// By default, the size.
    #[serde(default)]
    pub vary: Parameter,
    /// The values that it takes. By default, six that suit the family.
    #[serde(default)]
    pub values: Vec<usize>,
    /// The size, while the agents vary. By default, the family's usual one.
    #[serde(default)]
    pub size: Option<usize>,
    /// The number of agents, while the size varies. By default it follows from the size.
    #[serde(default)]
    pub agents: Option<usize>,
    /// How many instances there are for each value. By default 20, and always 1 if the family is not random.
    #[serde(default)]
    pub trials: Option<usize>,
    /// The first of each value's consecutive seeds. By default, 1.
    #[serde(default)]
    pub seed: Option<u64>,
    /// By default, all but the optimum, which is always found.
    #[serde(default)]
    pub algorithms: Vec<String>,
    /// Seconds for each algorithm on each instance. By default, 10.
    #[serde(default)]
    pub time_limit: Option<f64>,
    /// `(i, n)` runs only the trials numbered i, i + n, i + 2n, …
    #[serde(default)]
    pub part: Option<(usize, usize)>,
}

impl ExperimentOptions {
    /// The defaults for a family.
    pub fn new(family: &str) -> Self {
        Self { family: family.into(), ..Self::default() }
    }

    fn instance(&self, family: &Family, value: usize) -> GenerateOptions {
        let (size, agents) = match self.vary {
            Parameter::Size => (value, self.agents),
            Parameter::Agents => (self.size.unwrap_or(family.usual_size), Some(value)),
        };
        GenerateOptions { size: Some(size), agents, ..GenerateOptions::new(family.name) }
    }

    fn usual_values(&self, family: &Family) -> Vec<usize> {
        let size = |halves: usize| {
            let beyond = (family.usual_size * halves).div_ceil(2).saturating_sub(family.least_size);
            family.least_size + beyond - beyond % family.size_step
        };
        (1..=6).map(|step| if self.vary == Parameter::Size { size(step) } else { 2 * step }).collect()
    }

    /// In rising order, each checked, so that a long experiment does not fail at its last value.
    fn checked_values(&self, family: &Family) -> Result<Vec<usize>> {
        let (field, fixed) = if self.vary == Parameter::Size { ("size", self.size) } else { ("agents", self.agents) };
        if fixed.is_some() {
            return Err(Error::new(format!("the {field} cannot both vary and be fixed"))
                .with_hint("list what it should be as the values")
                .in_field(field));
        }
        if self.vary == Parameter::Agents && !family.random {
            return Err(Error::new(format!("the family {} places its own agents", family.name))
                .with_hint("vary its size, which is their number")
                .in_field("vary"));
        }
        let mut values = if self.values.is_empty() { self.usual_values(family) } else { self.values.clone() };
        values.sort_unstable();
        values.dedup();
        for &value in &values {
            let instance = self.instance(family, value);
            let smallest = GenerateOptions { size: Some(family.least_size), ..instance.clone() };
            instance.checked().and_then(|_| Instance::generate(&smallest)).map_err(|error| {
                if error.location().field.as_deref() == Some(field) { error.in_field("values") } else { error }
            })?;
        }
        Ok(values)
    }

    fn recipes(&self, family: &Family) -> Result<Vec<Recipe>> {
        let values = self.checked_values(family)?;
        let each = within(self.trials.unwrap_or(20), 1..=MOST_TRIALS / values.len(), "trials")?;
        let each = if family.random { each } else { 1 };
        let first = within(self.seed.unwrap_or(1), 0..=MOST_SEED, "seed")?;
        let (part, parts) = self.part.unwrap_or((1, 1));
        within(part, 1..=within(parts, 1..=MOST_TRIALS, "part")?, "part")?;
        let recipe = |index: usize| {
            let (value, seed) = (values[index / each], family.random.then_some(first + (index % each) as u64));
            Recipe { number: index + 1, value, instance: GenerateOptions { seed, ..self.instance(family, value) } }
        };
        Ok((part - 1..values.len() * each).step_by(parts).map(recipe).collect())
    }

    fn runs(&self) -> Result<Vec<RunOptions>> {
        let time_limit = Some(within(self.time_limit.unwrap_or(10.0), 0.0..=f64::INFINITY, "time_limit")?);
        self.algorithms.iter().try_for_each(|name| find_algorithm(name).map(drop))?;
        let chosen = algorithms().iter().map(|algorithm| algorithm.name).filter(|&name| {
            if self.algorithms.is_empty() { name != "optimal" } else { self.algorithms.iter().any(|one| one == name) }
        });
        Ok(chosen.chain(["optimal"]).map(|name| RunOptions { time_limit, ..RunOptions::new(name) }).collect())
    }
}

/// An experiment, to be driven in slices of time. No trial depends on another.
///
/// ```
/// let mut options = baton::ExperimentOptions::new("grid");
/// (options.values, options.trials) = (vec![3, 4], Some(5));
/// let mut experiment = baton::Experiment::new(&options)?;
/// while !experiment.advance(50.0)? {}
/// assert_eq!(experiment.trials(0).len(), 10);
/// # Ok::<(), baton::Error>(())
/// ```
pub struct Experiment {
    family: &'static str,
    total: usize,
    log: Rc<RefCell<Log>>,
    task: Task<()>,
}

#[derive(Default)]
struct Log {
    trials: Vec<Trial>,
    failure: Option<Error>,
}

impl Experiment {
    /// Checks the options.
    pub fn new(options: &ExperimentOptions) -> Result<Self> {
        let family = GenerateOptions::new(&options.family).checked()?;
        let (recipes, runs) = (options.recipes(family)?, options.runs()?);
        let (total, log) = (recipes.len(), Rc::<RefCell<Log>>::default());
        let shared = log.clone();
        let task = Task::new(None, |control| async move {
            for recipe in recipes {
                match recipe.run(&runs, &control).await {
                    Ok(trial) => shared.borrow_mut().trials.push(trial),
                    Err(error) => return shared.borrow_mut().failure = Some(error),
                }
                control.proceed().await;
            }
        });
        Ok(Self { family: family.name, total, log, task })
    }

    /// Works for about `milliseconds`, and says whether the work is done.
    pub fn advance(&mut self, milliseconds: f64) -> Result<bool> {
        let done = self.task.advance(milliseconds);
        self.log.borrow().failure.clone().map_or(Ok(done), Err)
    }

    /// How many trials it has to run.
    pub fn total(&self) -> usize {
        self.total
    }

    /// The finished trials, without the first `skip`.
    pub fn trials(&self, skip: usize) -> Vec<Trial> {
        self.log.borrow().trials.iter().skip(skip).cloned().collect()
    }

    /// The median and the worst ratio of the finished trials, by algorithm and then by value.
    pub fn spreads(&self) -> Vec<Spread> {
        spreads(&self.log.borrow().trials)
    }

    /// The finished trials, with a header and then a row for each algorithm in each.
    pub fn to_csv(&self) -> String {
        csv(self.family, &self.log.borrow().trials)
    }
}
