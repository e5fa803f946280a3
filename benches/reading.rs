//! `cargo bench --bench reading`: time and peak memory of reading each format, at two sizes.
//! Peak memory is read from `/proc`, so it is shown only on Linux.

use baton::{Format, Instance};
use std::{env, fs, process::Command, time::Instant};

const SMALL: usize = 20_000;
const FORMATS: [&str; 11] =
    ["json", "text", "csv", "counted", "dimacs", "tntp", "graphml", "gexf", "gml", "dot", "node-link"];

/// A ring with chords: twice as many edges as vertices.
fn file(format: &str, size: usize) -> String {
    let nodes = |spell: fn(usize) -> String| Vec::from_iter((1..=size).map(spell));
    let edges = |spell: fn(usize, usize, usize) -> String| {
        Vec::from_iter((0..2 * size).map(|at| spell(at / 2 + 1, (at / 2 + 1 + at % 2 * 6) % size + 1, at % 97 + 1)))
    };
    let rows = || edges(|from, to, weight| format!("{from} {to} {weight}\n")).concat();
    let written =
        |format| Instance::read(rows().as_bytes(), &Default::default()).unwrap().instance.write(format).unwrap();
    match format {
        "json" => written(Format::Json),
        "text" => written(Format::Text),
        "csv" => written(Format::Csv),
        "graphml" => written(Format::Graphml),
        "dot" => written(Format::Dot),
        "counted" => format!("{size} {}\n{}", 2 * size, rows()),
        "dimacs" => format!("p sp {size} {}\n{}", 2 * size, edges(|a, b, w| format!("a {a} {b} {w}\n")).concat()),
        "tntp" => format!("<NUMBER OF NODES> {size}\n{}", edges(|a, b, w| format!("{a} {b} 9 {w} ;\n")).concat()),
        "gexf" => format!(
            "<gexf><graph><nodes>{}</nodes><edges>{}</edges></graph></gexf>",
            nodes(|id| format!("<node id='{id}'/>\n")).concat(),
            edges(|a, b, w| format!("<edge source='{a}' target='{b}' weight='{w}'/>\n")).concat()
        ),
        "gml" => format!(
            "graph [\n{}{}]",
            nodes(|id| format!("node [ id {id} ]\n")).concat(),
            edges(|a, b, w| format!("edge [ source {a} target {b} value {w} ]\n")).concat()
        ),
        _ => format!(
            r#"{{"nodes": [{}], "links": [{}]}}"#,
            nodes(|id| format!(r#"{{"id": {id}}}"#)).join(",\n"),
            edges(|a, b, w| format!(r#"{{"source": {a}, "target": {b}, "value": {w}}}"#)).join(",\n")
        ),
    }
}

/// Runs in a process of its own, so that the peak is this file's alone.
fn measure(path: &str) {
    let bytes = fs::read(path).unwrap();
    let seconds = (0..5).map(|_| {
        let start = Instant::now();
        Instance::read(&bytes, &Default::default()).unwrap();
        start.elapsed().as_secs_f64()
    });
    let mut seconds = Vec::from_iter(seconds);
    seconds.sort_by(f64::total_cmp);
    let seconds = seconds[seconds.len() / 2];
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
    println!("{seconds} {}", peak.unwrap_or("NaN"));
}

fn main() {
    if let Ok(path) = env::var("BATON_READ") {
        return measure(&path);
    }
    let scratch = tempfile::NamedTempFile::new().unwrap();
    println!("| Format | Time | Ratio | Peak memory | Ratio |\n| --- | --- | --- | --- | --- |");
    for format in FORMATS {
        let [small, large] = [SMALL, 10 * SMALL].map(|size| {
            fs::write(&scratch, file(format, size)).unwrap();
            let output = Command::new(env::current_exe().unwrap()).env("BATON_READ", scratch.path()).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            Vec::from_iter(String::from_utf8_lossy(&output.stdout).split_whitespace().flat_map(str::parse::<f64>))
        });
        let (time, memory) = (large[0] / small[0], large[1] / small[1]);
        println!("| {format} | {:.2} s | {time:.1} | {:.0} MB | {memory:.1} |", large[0], large[1] * 1024.0 / 1e6);
    }
}
