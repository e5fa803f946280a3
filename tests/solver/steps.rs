//! The steps and states of a run tell the same story as its schedule.

use crate::common::generate::Sample;
use crate::common::naive::FAR;
use crate::common::{Case, for_cases, legs, options};
use baton::{Algorithm, Event, Place, Run, algorithms};

fn for_runs(mut check: impl FnMut(&Case, &Algorithm, &Run)) {
    for_cases(500, |case| {
        for (algorithm, tighten) in algorithms().iter().flat_map(|algorithm| [(algorithm, false), (algorithm, true)]) {
            check(case, algorithm, &case.solver.run(&options(algorithm.name, None, tighten)).unwrap());
        }
    });
}

pub fn vertex(place: Place) -> Option<usize> {
    (place.from == place.to).then_some(place.from)
}

/// The length of the move between two places on one edge, if that edge allows it.
pub fn move_length(sample: &Sample, start: Place, end: Place) -> Option<f64> {
    if let (Some(tail), Some(head)) = (vertex(start), vertex(end)) {
        return sample.edges.iter().find(|edge| edge.leads(tail, head)).map(|edge| edge.weight as f64);
    }
    let inside = if vertex(start).is_none() { start } else { end };
    let edge = sample.edges.iter().find(|edge| edge.leads(inside.from, inside.to))?;
    let fraction = |place: Place| match vertex(place) {
        Some(vertex) => [inside.from, inside.to].iter().position(|end| *end == vertex).map(|end| end as f64),
        None => ((place.from, place.to) == (inside.from, inside.to)).then_some(place.fraction),
    };
    let advance = fraction(end)? - fraction(start)?;
    (advance > 0.0 || !edge.one_way).then_some((advance.abs() * edge.weight as f64).round())
}

#[test]
fn a_run_starts_at_home_and_ends_as_its_schedule_says() {
    for_runs(|Case { sample, naive, .. }, _, run| {
        let (start, end, legs) = (run.state(0), run.state(run.step_count()), legs(run.solution()));
        assert_eq!((start.position, vertex(start.data), start.carrier), (0.0, Some(0), None));
        assert_eq!((end.position as i64, vertex(end.data)), (naive.length, Some(sample.hops)));
        assert_eq!(end.carrier, legs.last().map(|leg| leg.agent));
        for (agent, &home) in sample.homes.iter().enumerate() {
            assert_eq!((vertex(start.agents[agent].place), start.agents[agent].spent), (Some(home), 0.0));
            match legs.iter().find(|leg| leg.agent == agent) {
                Some(leg) => assert_eq!(end.agents[agent].spent as i64, leg.approach + leg.to - leg.from),
                None => assert_eq!(end.agents[agent], start.agents[agent]),
            }
        }
        assert_eq!((run.state(usize::MAX), run.step(run.step_count())), (end, None));
    });
}

#[test]
fn each_state_is_the_one_before_plus_its_step() {
    for_runs(|_, algorithm, run| {
        let mut state = run.state(0);
        for index in 0..run.step_count() {
            let step = run.step(index).unwrap();
            assert!(step.line.is_none_or(|line| line < algorithm.pseudocode.len()));
            assert!(step.motion.is_some() || state.carrier.is_none(), "planning comes first");
            if let Some(motion) = &step.motion {
                let (agent, end) = (&mut state.agents[motion.agent], motion.walk.last().unwrap().place);
                assert_eq!((motion.walk[0].place, motion.spent_before), (agent.place, agent.spent), "{step:?}");
                assert_eq!(motion.from, state.position);
                match step.event {
                    Event::Take { carrier, .. } => {
                        assert_eq!((end, carrier.map(|carrier| carrier.agent)), (state.data, state.carrier));
                    }
                    _ => assert_eq!(Some(motion.agent), state.carrier),
                }
                (agent.place, agent.spent) = (end, motion.spent);
                (state.data, state.position, state.carrier) = (end, motion.to, Some(motion.agent));
            }
            (state.steps, state.last) = (index + 1, Some(step));
            assert_eq!(run.state(index + 1), state);
        }
    });
}

#[test]
fn each_walk_follows_edges_and_is_as_long_as_the_energy_spent() {
    for_runs(|Case { sample, .. }, _, run| {
        for motion in (0..run.step_count()).filter_map(|index| run.step(index)?.motion) {
            let ends = [motion.walk[0].distance, motion.walk.last().unwrap().distance];
            assert_eq!(ends, [0.0, motion.spent - motion.spent_before], "{motion:?}");
            for pair in motion.walk.windows(2) {
                let length = move_length(sample, pair[0].place, pair[1].place);
                assert_eq!(length, Some(pair[1].distance - pair[0].distance), "{motion:?}");
            }
        }
    });
}

#[test]
fn each_decision_lists_the_nearest_fresh_agents_and_compares_true_numbers() {
    for_runs(|Case { naive, .. }, _, run| {
        let mut fresh: Vec<usize> = (0..naive.agent_count).collect();
        for step in (0..run.step_count()).filter_map(|index| run.step(index)) {
            let Some(motion) = step.motion else { continue };
            let approach = |agent: usize| naive.approach(agent, motion.from as i64);
            let mut nearest: Vec<_> = fresh.iter().map(|&agent| (approach(agent), agent)).collect();
            nearest.retain(|(approach, _)| *approach < FAR);
            nearest.sort_unstable();
            match step.event {
                Event::Take { approach, carrier, contested, .. } => {
                    assert!(!contested || carrier.is_none_or(|carrier| approach < carrier.spent));
                    assert!(step.candidates.iter().any(|one| (one.agent, one.approach) == (motion.agent, approach)));
                    fresh.retain(|agent| *agent != motion.agent);
                }
                Event::Keep { challenger, points, .. } => {
                    assert!(challenger.is_none_or(|rival| rival.approach as i64 == approach(rival.agent)));
                    assert!(challenger.is_none_or(|rival| rival.approach >= motion.spent_before));
                    let passed = run.points().iter().filter(|point| (motion.from..motion.to).contains(point));
                    assert_eq!(points, passed.count() as u64);
                }
                _ => continue,
            }
            let listed = step.candidates.iter().map(|one| (one.approach as i64, one.agent));
            assert!(listed.take(5).eq(nearest.into_iter().take(5)), "{:?}", step.candidates);
        }
    });
}
