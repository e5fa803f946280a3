//! The hunt and the experiment, through the library and the command line.

use baton::{Experiment, ExperimentOptions, GenerateOptions, Hunt, HuntOptions, Instance, Parameter};
use baton::{RunOptions, Solver, algorithms, families, verify};

fn hunt(algorithm: &str, iterations: u64, slice: f64, change: impl Fn(&mut HuntOptions)) -> Hunt {
    let mut options = HuntOptions::new(algorithm);
    options.iterations = Some(iterations);
    change(&mut options);
    let mut hunt = Hunt::new(&options).unwrap();
    while !hunt.advance(slice) {}
    hunt
}

fn experiment(family: &str, change: impl Fn(&mut ExperimentOptions)) -> baton::Result<Experiment> {
    let mut options = ExperimentOptions::new(family);
    options.trials = Some(4);
    change(&mut options);
    let mut experiment = Experiment::new(&options)?;
    while !experiment.advance(1.0)? {}
    Ok(experiment)
}

/// The algorithm's range and the optimum, each with a schedule that the verifier accepts.
fn ranges(instance: &Instance, algorithm: &str) -> [f64; 2] {
    let solver = Solver::new(instance.clone()).unwrap();
    let solutions = [algorithm, "optimal"].map(|name| solver.run(&RunOptions::new(name)).unwrap().solution().clone());
    assert_eq!(solutions[1].proven, Some(true));
    let verdicts = verify(instance, &serde_json::json!({ "results": solutions }).to_string()).unwrap();
    assert!(verdicts.iter().all(|verdict| verdict.faults.is_empty()));
    solutions.map(|solution| solution.range)
}

#[test]
fn a_hunt_gives_a_saveable_two_way_instance_with_the_ratio_that_it_claims() {
    for algorithm in algorithms() {
        let hunt = hunt(algorithm.name, 1500, 50.0, |options| options.max_agents = Some(4));
        let (status, instance) = (hunt.status(), hunt.instance());
        let (shrunk, document) = (status.shrunk.unwrap(), instance.to_document());
        assert_eq!(status.iterations, 1500);
        assert!(status.records.is_sorted_by(|one, next| one.ratio < next.ratio));
        assert!(shrunk.ratio >= 0.99 * status.records.last().unwrap().ratio);
        assert!(algorithm.name == "optimal" || shrunk.ratio > 1.4, "{}: {}", algorithm.name, shrunk.ratio);
        assert_eq!(ranges(&instance, algorithm.name), [shrunk.range, shrunk.optimum]);
        assert!(instance.info().agents <= 4 && !instance.to_json().contains("one_way"));
        assert!(document.vertices.iter().all(|vertex| vertex.x.is_some()));
        assert_eq!(Instance::read(instance.to_json().as_bytes(), &Default::default()).unwrap().instance, instance);
    }
}

#[test]
fn six_agents_take_matching_past_1_9_with_small_weights() {
    let shrunk = hunt("matching", 20_000, 50.0, |_| ()).status().shrunk.unwrap();
    assert!(shrunk.ratio > 1.9 && shrunk.optimum <= 30.0, "{shrunk:?}");
}

#[test]
fn a_stopped_hunt_is_repeated_by_its_iterations_however_it_is_sliced() {
    let mut stopped = Hunt::new(&HuntOptions::new("greedy")).unwrap();
    while stopped.status().iterations < 300 {
        stopped.advance(0.0);
    }
    stopped.stop();
    while !stopped.advance(0.0) {}
    let repeated = hunt("greedy", stopped.status().iterations, f64::INFINITY, |_| ());
    assert_eq!((repeated.status(), repeated.instance()), (stopped.status(), stopped.instance()));
    assert_ne!(hunt("greedy", 300, 50.0, |options| options.seed = Some(2)).status(), stopped.status());
}

#[test]
fn one_way_edges_are_used_when_allowed() {
    assert!(hunt("greedy", 4000, 50.0, |options| options.one_way = true).instance().to_json().contains("one_way"));
}

#[test]
fn the_shipped_bad_cases_have_the_values_that_they_state() {
    for (name, range, optimum) in [("matching-above-2", 7.0, 3.0), ("matching-worst", 10.0, 4.0)] {
        assert_eq!(ranges(&Instance::example(name).unwrap(), "matching"), [range, optimum]);
        assert!(baton::Example::named(name).unwrap().summary.contains(&format!("needs {range} where {optimum} is")));
    }
}

#[test]
fn each_trial_is_the_instance_of_its_family_value_and_seed() {
    for family in families() {
        let trials = experiment(family.name, |options| options.values = vec![family.usual_size]).unwrap().trials(0);
        assert_eq!(trials.len(), if family.random { 4 } else { 1 });
        for trial in trials {
            let mut options = GenerateOptions::new(family.name);
            (options.size, options.seed) = (Some(trial.value), trial.seed);
            for result in trial.results {
                let [range, optimum] = ranges(&Instance::generate(&options).unwrap(), &result.algorithm);
                assert_eq!([result.range, trial.optimum_low, result.ratio.high], [range, optimum, range / optimum]);
            }
        }
    }
}

#[test]
fn the_parts_add_up_to_the_whole() {
    let rows = |part| {
        let csv = experiment("tree", |options| (options.vary, options.part) = (Parameter::Agents, part));
        Vec::from_iter(csv.unwrap().to_csv().lines().skip(1).map(String::from))
    };
    for parts in [1, 5, 30] {
        let mut joined = Vec::from_iter((1..=parts).flat_map(|part| rows(Some((part, parts)))));
        joined.sort_by_key(|row| row.split(',').next().unwrap().parse::<u32>().unwrap());
        assert_eq!((joined.len(), joined), (6 * 4 * 4, rows(None)));
    }
}

#[test]
fn a_spread_has_the_median_and_the_worst() {
    let done = experiment("line", |options| options.values = vec![12]).unwrap();
    let mut ratios = Vec::from_iter(done.trials(0).iter().map(|trial| trial.results[0].ratio.low));
    ratios.sort_by(f64::total_cmp);
    assert!(ratios[1] < ratios[2]);
    assert_eq!([done.spreads()[0].median, done.spreads()[0].worst], [ratios[1].midpoint(ratios[2]), ratios[3]]);
}

#[test]
fn an_unproven_optimum_is_an_interval_around_the_true_one() {
    let [hurried, whole] = [Some(0.0), None].map(|limit| experiment("grid", |all| all.time_limit = limit).unwrap());
    assert!(hurried.spreads().iter().any(|spread| !spread.proven));
    for (trial, proven) in hurried.trials(0).iter().zip(whole.trials(0)) {
        assert!((trial.optimum_low..=trial.optimum_high).contains(&proven.optimum_low));
        assert_eq!(trial.proven, trial.results[0].ratio.low == trial.results[0].ratio.high);
    }
}

#[cfg(feature = "cli")]
mod command_line {
    fn baton(arguments: &str) -> (Option<i32>, String, String) {
        let output = std::process::Command::new(env!("CARGO_BIN_EXE_baton")).args(arguments.split(' ')).output();
        let std::process::Output { status, stdout, stderr } = output.unwrap();
        (status.code(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
    }

    /// `tests/node/lab.test.ts` holds the wasm module to the same two files.
    #[test]
    fn both_commands_print_what_every_platform_does() {
        let (status, out, err) = baton("hunt --algorithm matching --iterations 3000 --seed 7");
        assert_eq!((status, &*out), (Some(0), include_str!("fixtures/lab/hunt.json")));
        assert!(err.contains("record: ratio") && err.contains("--iterations 3000"), "{err}");
        let printed = baton("experiment --family geometric --values 10,20 --trials 2");
        assert_eq!(printed, (Some(0), include_str!("fixtures/lab/experiment.csv").into(), String::new()));
    }

    #[test]
    fn a_bad_option_is_named() {
        for (arguments, flag) in [
            ("hunt --algorithm best", "--algorithm"),
            ("hunt --algorithm greedy --max-agents 0", "--max-agents"),
            ("hunt --algorithm greedy --seconds NaN", "--seconds"),
            ("experiment --family moon", "--family"),
            ("experiment --family grid --values 3,301", "--values"),
            ("experiment --family grid --vary agents --values 0", "--values"),
            ("experiment --family grid --size 4", "--size"),
            ("experiment --family grid --trials 0", "--trials"),
            ("experiment --family grid --part 0/2", "--part"),
            ("experiment --family grid --part 1/0", "--part"),
            ("experiment --family grid --time-limit -1", "--time-limit"),
            ("experiment --family unit-trap --vary agents", "--vary"),
        ] {
            let (status, out, err) = baton(arguments);
            assert!(status == Some(2) && out.is_empty() && err.contains(flag), "{arguments}: {err}");
        }
    }
}
