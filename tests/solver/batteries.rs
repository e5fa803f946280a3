//! Decisions under budgets and under a common range, with all eight combinations of rules.

use crate::common::exhaustive::Exhaustive;
use crate::common::generate::Sample;
use crate::common::{Case, solver};
use crate::rules::{affordable, for_rules, stopped_runs};
use baton::{Decision, Route, Rules, Run, RunOptions, Solver};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

/// An instance with batteries: whole, decimal or 0, and each agent's own or one for all.
pub struct Charged {
    pub solver: Solver,
    pub options: RunOptions,
    /// Each agent's battery, in tenths of a unit.
    pub tenths: Vec<i64>,
}

impl Charged {
    pub fn new(Case { sample, naive, .. }: &Case, rules: Rules, random: &mut ChaCha8Rng) -> Self {
        let (grain, common) = ([1, 10][random.random_range(0..2)], random.random_bool(0.25));
        let most = 10 * (2 * naive.even_stride() + 2) / grain;
        let mut draw = || if random.random_bool(0.15) { 0 } else { grain * random.random_range(1..=most) };
        let first = draw();
        let tenths: Vec<i64> = sample.homes.iter().map(|_| if common { first } else { draw() }).collect();
        let mut document: Value = serde_json::from_str(&sample.to_json(1.0, 1.0)).unwrap();
        document["rules"] = json!(rules);
        for (agent, tenths) in tenths.iter().enumerate().filter(|_| !common) {
            document["agents"][agent]["budget"] = json!(*tenths as f64 / 10.0);
        }
        let mut options = RunOptions::new("optimal");
        (options.budgets, options.range) = (!common, common.then_some(first as f64 / 10.0));
        Self { solver: solver(&document.to_string()), options, tenths }
    }

    fn verified(&self, run: &Run) -> Decision {
        let (instance, claims) = (self.solver.instance(), json!(run.decision()).to_string());
        let verdicts = match self.options.range {
            Some(range) => baton::verify_with_range(instance, &claims, range),
            None => baton::verify(instance, &claims),
        };
        assert_eq!(verdicts.unwrap()[0].faults, [""; 0], "{claims} with {:?}", self.tenths);
        run.decision().unwrap().clone()
    }

    /// The whole units that each agent has at a scale or, with a `shade` of 1, at any scale just below it.
    fn energies(&self, [above, below]: [u64; 2], shade: i64) -> Vec<i64> {
        self.tenths.iter().map(|tenths| (tenths * above as i64 - shade).max(0) / (10 * below as i64)).collect()
    }
}

fn route_length(sample: &Sample, route: &[String]) -> f64 {
    let vertices: Vec<usize> = route.iter().map(|name| name[1..].parse().unwrap()).collect();
    let weight = |pair: &[usize]| sample.edges.iter().find(|edge| edge.leads(pair[0], pair[1])).unwrap().weight;
    vertices.windows(2).map(weight).sum::<i64>() as f64
}

#[test]
fn each_answer_scale_and_reach_equals_a_brute_force() {
    let (random, mut kinds) = (&mut ChaCha8Rng::seed_from_u64(1), [0; 3]);
    for_rules(Sample::winding, 300, |case, rules, _| {
        let (charged, exhaustive) = (Charged::new(case, rules, random), Exhaustive::new(&case.sample));
        let run = charged.solver.run(&charged.options).unwrap();
        let decision = charged.verified(&run);
        let label = format!("{decision:?} with {:?}", charged.tenths);
        let explore = |scale, shade| {
            exhaustive.explore(affordable(rules, &case.sample), &charged.energies(scale, shade)).unwrap()
        };
        let as_given = explore([1, 1], 0);
        assert_eq!((decision.feasible, decision.proven), (Some(as_given.delivered), true), "{label}");
        match decision.scale {
            Some(scale) => {
                assert!(explore(scale, 0).delivered && (scale[0] == 0 || !explore(scale, 1).delivered), "{label}")
            }
            None => assert!(!explore([10_000, 1], 0).delivered, "{label}"),
        }
        let route = run.solution().route.as_ref();
        assert!(route.is_none() || rules.route == Route::Free);
        let length = route.map_or(charged.solver.length(), |route| route_length(&case.sample, route));
        let reach = length - as_given.remaining as f64;
        assert_eq!(decision.reach, (!as_given.delivered).then_some(reach), "{label}");
        kinds[if decision.scale.is_none() { 2 } else { usize::from(as_given.delivered) }] += 1;
    });
    assert!(kinds.iter().all(|count| *count > 50), "{kinds:?}");
}

#[test]
fn a_stopped_decision_claims_nothing_false() {
    let (random, mut unknown) = (&mut ChaCha8Rng::seed_from_u64(2), 0);
    let value = |scale: Option<[u64; 2]>| scale.map_or(f64::INFINITY, |[above, below]| above as f64 / below as f64);
    for_rules(Sample::winding, 150, |case, rules, _| {
        let charged = Charged::new(case, rules, random);
        let whole = charged.verified(&charged.solver.run(&charged.options).unwrap());
        for run in stopped_runs(&charged.solver, &charged.options) {
            let decision = charged.verified(&run);
            let label = format!("{decision:?} against {whole:?} with {:?}", charged.tenths);
            assert!(decision.feasible.is_none() || decision.feasible == whole.feasible, "{label}");
            let lower = decision.lower_bound.or(decision.scale);
            assert!([lower, whole.scale, decision.scale].map(value).is_sorted(), "{label}");
            assert!(!decision.proven || decision.scale == whole.scale, "{label}");
            assert!(!decision.proven || decision.reach == whole.reach, "{label}");
            assert!(rules.route == Route::Free || decision.reach <= whole.reach, "{label}");
            unknown += usize::from(decision.feasible.is_none());
        }
    });
    assert!(unknown > 100, "{unknown}");
}
