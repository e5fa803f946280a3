//! One measurement after reading, in a process of its own, for `npm run bench`: `scale FILE WHAT [FACTOR]`.
//!
//! WHAT is an algorithm, `steps` for Greedy1 with all its steps, or `dijkstra` for one petgraph search of the graph.
//! Every weight is multiplied by FACTOR.

use baton::{Instance, RunOptions, Solver};
use petgraph::graph::{NodeIndex, UnGraph};
use std::collections::HashMap;
use std::hint::black_box;
use std::time::Instant;

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn dijkstra(instance: &Instance) -> f64 {
    let document = instance.to_document();
    let index: HashMap<&str, u32> = document.vertices.iter().map(|vertex| &*vertex.id).zip(0..).collect();
    let edges = document.edges.iter().map(|edge| (index[&*edge.from], index[&*edge.to], edge.weight as u64));
    let graph = UnGraph::<(), u64>::from_edges(edges);
    seconds(|| drop(black_box(petgraph::algo::dijkstra(&graph, NodeIndex::new(0), None, |edge| *edge.weight()))))
}

/// The most memory that the process has held, reading included. Only Linux tells.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim_end_matches("kB");
    Some(kilobytes.trim().parse::<f64>().ok()? * 1.024 / 1000.0)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [file, what, rest @ ..] = &arguments[..] else {
        println!("This is a part of `npm run bench`.");
        return Ok(());
    };
    let mut instance = Instance::read(&std::fs::read(file)?, &Default::default())?.instance;
    if let [factor] = rest {
        let (mut document, factor) = (instance.to_document(), factor.parse::<f64>()?);
        document.edges.iter_mut().for_each(|edge| edge.weight *= factor);
        instance = Instance::from_document(&document)?.instance;
    }
    let seconds = if what == "dijkstra" {
        dijkstra(&instance)
    } else {
        let instance = std::sync::Arc::new(instance);
        seconds(|| {
            let options = RunOptions::new(if what == "steps" { "greedy1" } else { what });
            let run = Solver::new(instance.clone()).and_then(|solver| solver.run(&options)).expect("it has a schedule");
            (0..if what == "steps" { run.step_count() } else { 0 }).for_each(|index| drop(black_box(run.step(index))));
        })
    };
    println!("{}", serde_json::json!({ "seconds": seconds, "megabytes": peak_megabytes() }));
    Ok(())
}
