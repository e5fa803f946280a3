//! Writes GraphML, with y growing upward as in Gephi and NetworkX.

use crate::Instance;
use std::fmt::{self, Write};

const HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
"#;

pub fn write(instance: &Instance, out: &mut String) -> fmt::Result {
    let kind = if instance.is_directed() { "directed" } else { "undirected" };
    writeln!(out, r#"{HEAD}  <graph edgedefault="{kind}">"#)?;
    for vertex in &instance.vertices {
        write!(out, r#"    <node id="{}">"#, escape(&vertex.id))?;
        if let Some(label) = &vertex.label {
            write!(out, r#"<data key="label">{}</data>"#, escape(label))?;
        }
        if let Some([x, y]) = vertex.point {
            write!(out, r#"<data key="x">{x}</data><data key="y">{}</data>"#, 0.0 - y)?;
        }
        out.push_str("</node>\n");
    }
    for (ends, weight) in instance.links() {
        let [from, to] = ends.map(escape);
        writeln!(out, r#"    <edge source="{from}" target="{to}"><data key="weight">{weight}</data></edge>"#)?;
    }
    out.write_str("  </graph>\n</graphml>\n")
}

/// In an attribute, a plain tab or line end would be read as a space.
fn escape(text: &str) -> String {
    quick_xml::escape::escape(text).replace('\t', "&#9;").replace('\n', "&#10;")
}
