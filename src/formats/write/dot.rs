//! Writes Graphviz DOT. A weight is a `length`, since Graphviz's own `weight` is a pull, and must be whole.

use crate::Instance;
use std::fmt::{self, Write};

pub fn write(instance: &Instance, out: &mut String) -> fmt::Result {
    let (kind, operator) = if instance.is_directed() { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{kind} {{")?;
    if let Some(scale) = units_in_an_inch(instance) {
        writeln!(out, "  // neato draws the vertices in their places.\n  inputscale=\"{scale}\";")?;
    }
    for vertex in &instance.vertices {
        write!(out, "  {}", quote(&vertex.id))?;
        // Graphviz shows an id as it does a label, references resolved, and renames one that starts with %.
        if let Some(label) = vertex.label.as_ref().or(vertex.id.contains(['&', '%']).then_some(&vertex.id)) {
            write!(out, " [label={}]", quote(&label.replace('&', "&amp;")))?;
        }
        if let Some([x, y]) = vertex.point {
            write!(out, " [pos=\"{x},{}!\"]", 0.0 - y)?;
        }
        out.push_str(";\n");
    }
    for ([from, to], weight) in instance.links() {
        writeln!(out, "  {} {operator} {} [length={weight}, label={weight}];", quote(from), quote(to))?;
    }
    out.write_str("}\n")
}

/// The scale that leaves about two inches between neighbours.
fn units_in_an_inch(instance: &Instance) -> Option<f32> {
    let extent = |axis: usize| {
        let values = instance.vertices.iter().filter_map(|vertex| Some(vertex.point?[axis]));
        Some(values.clone().reduce(f64::max)? - values.reduce(f64::min)?)
    };
    let scale = (extent(0)?.max(extent(1)?) / (2.0 * (instance.vertices.len() as f64).sqrt())) as f32;
    scale.is_normal().then_some(scale)
}

fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
