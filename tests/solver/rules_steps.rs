//! Under every rule, and on batteries, the steps and states of a run tell the same story as its schedule.

use crate::batteries::Charged;
use crate::common::generate::Sample;
use crate::common::{Case, legs, options};
use crate::rules::for_rules;
use crate::steps::{move_length, vertex};
use baton::{Event, Handover, Run, State, algorithms};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

/// Plays the steps by hand, and checks each walk against the edges and each state against the run's own.
fn replay(sample: &Sample, run: &Run) -> State {
    let mut state = run.state(0);
    assert!(state.agents.iter().map(|agent| vertex(agent.place).unwrap()).eq(sample.homes.iter().copied()));
    for index in 0..run.step_count() {
        let step = run.step(index).unwrap();
        if let Some(motion) = &step.motion {
            let (agent, end) = (&mut state.agents[motion.agent], motion.walk.last().unwrap());
            let before = (agent.place, agent.spent, state.position);
            assert_eq!((motion.walk[0].place, motion.spent_before, motion.from), before, "{step:?}");
            assert_eq!(end.distance, motion.spent - motion.spent_before, "{step:?}");
            for pair in motion.walk.windows(2) {
                let length = move_length(sample, pair[0].place, pair[1].place);
                assert_eq!(length, Some(pair[1].distance - pair[0].distance), "{step:?}");
            }
            (agent.place, agent.spent) = (end.place, motion.spent);
            match step.event {
                Event::Stall { carrying: false, .. } => assert_eq!(motion.to, motion.from),
                Event::Take { .. } => {
                    assert_eq!(end.place, state.data, "{step:?}");
                    state.carrier = Some(motion.agent);
                }
                _ => {
                    assert_eq!((Some(motion.agent), end.distance), (state.carrier, motion.to - motion.from));
                    (state.data, state.position) = (end.place, motion.to);
                }
            }
        }
        (state.steps, state.last) = (index + 1, Some(step));
        assert_eq!(run.state(index + 1), state);
    }
    state
}

/// What the schedule asks of each agent.
fn costs(sample: &Sample, run: &Run) -> Vec<f64> {
    let mut costs = vec![0.0; sample.homes.len()];
    legs(run.solution()).iter().for_each(|leg| costs[leg.agent] += (leg.approach + leg.to - leg.from) as f64);
    costs
}

#[test]
fn a_run_ends_at_t_with_each_agent_having_spent_what_its_legs_cost() {
    for_rules(Sample::winding, 400, |Case { sample, .. }, _, solver| {
        for (algorithm, tighten) in [("greedy1", false), ("matching", true), ("checkpoint", false), ("optimal", false)]
        {
            let run = solver.run(&options(algorithm, None, tighten)).unwrap();
            let end = replay(sample, &run);
            assert_eq!(vertex(end.data), Some(sample.hops));
            assert_eq!(Vec::from_iter(end.agents.iter().map(|agent| agent.spent)), costs(sample, &run));
        }
    });
}

#[test]
fn a_run_stalls_exactly_if_a_battery_is_too_small_and_overdraws_none() {
    let (random, mut stalls) = (&mut ChaCha8Rng::seed_from_u64(3), [0; 2]);
    for_rules(Sample::winding, 300, |case, rules, _| {
        let Charged { solver, mut options, tenths } = Charged::new(case, rules, random);
        let fits = |spent: Vec<f64>| spent.iter().zip(&tenths).all(|(spent, tenths)| *spent as i64 * 10 <= *tenths);
        for algorithm in algorithms() {
            options.algorithm = algorithm.name.into();
            let run = solver.run(&options).unwrap();
            let end = replay(&case.sample, &run);
            assert!(fits(end.agents.iter().map(|agent| agent.spent).collect()), "{end:?} with {tenths:?}");
            let stall = match end.last.unwrap().event {
                Event::Stall { carrying, .. } => Some(carrying),
                _ => None,
            };
            assert_eq!(stall.is_none(), fits(costs(&case.sample, &run)), "{tenths:?}");
            assert!(run.decision().is_none_or(|decision| decision.feasible == Some(stall.is_none())));
            assert!(rules.handover == Handover::Anywhere || vertex(end.data).is_some());
            stall.into_iter().for_each(|carrying| stalls[usize::from(carrying)] += 1);
        }
    });
    assert!(stalls.iter().all(|count| *count > 100), "{stalls:?}");
}
