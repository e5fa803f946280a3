use crate::common::generate::Sample;
use crate::common::naive::{FAR, Naive};
use crate::common::{Case, for_all_sizes, for_cases, read};
use baton::Solver;

#[test]
fn approaches_are_distances_in_the_graph_of_unit_edges() {
    for_all_sizes(1000, |Case { solver, naive, .. }| {
        assert_eq!(solver.length(), naive.length as f64);
        for position in 0..=naive.length {
            let approaches = (0..naive.agent_count).map(|agent| naive.approach(agent, position));
            let expected: Vec<_> = approaches.map(|approach| (approach < FAR).then_some(approach as f64)).collect();
            assert_eq!(solver.approaches(position as f64).unwrap(), expected, "at {position}");
        }
    });
}

#[test]
fn there_is_a_schedule_just_when_an_agent_reaches_the_source() {
    let mut refused = 0;
    for sample in (0..500).map(Sample::small) {
        let error = Solver::new(read(&sample.to_json(1.0, 1.0))).err();
        assert_eq!(error.is_none(), Naive::new(&sample).has_schedule(), "{}", sample.to_json(1.0, 1.0));
        refused += usize::from(error.is_some_and(|error| error.message().starts_with("there is no schedule")));
    }
    assert!(refused > 10);
}

#[test]
fn the_random_instances_cover_the_awkward_shapes() {
    let mut seen = [0; 6];
    for_cases(500, |Case { sample, naive, .. }| {
        let (path, agents) = (&sample.edges[..sample.hops], 0..naive.agent_count);
        let shapes = [
            sample.hops == 0,
            sample.hops > 0 && naive.length == 0,
            naive.length > 0 && path.iter().any(|edge| edge.one_way && edge.weight == 0),
            agents.clone().any(|agent| sample.homes[..agent].contains(&sample.homes[agent])),
            agents.clone().any(|agent| naive.approach(agent, naive.length) == FAR),
            sample.is_two_way() && naive.length > 20,
        ];
        seen.iter_mut().zip(shapes).for_each(|(count, shape)| *count += usize::from(shape));
    });
    assert!(seen.iter().all(|count| *count >= 5), "{seen:?}");
}
