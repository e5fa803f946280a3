//! Writes instance JSON with one vertex, edge or agent a line, so that it reads and diffs well.

use crate::formats::{document::VERSION, quote};
use crate::{Instance, Rules};
use std::fmt::{self, Write};

impl Instance {
    /// The instance as JSON, which [`Instance::read`] reads back without loss.
    pub fn to_json(&self) -> String {
        let mut out = String::new();
        self.write_json(&mut out).expect("a string takes any text");
        out
    }

    fn write_json(&self, out: &mut String) -> fmt::Result {
        let name = |vertex| quote(self.name(vertex));
        write!(out, "{{\n  \"baton\": {VERSION}")?;
        if let Some(unit) = self.unit_to_save() {
            write!(out, ",\n  \"unit\": {unit}")?;
        }
        list(out, "vertices", self.vertices.len(), &|out, index| {
            let vertex = &self.vertices[index];
            write!(out, "\"id\": {}", quote(&vertex.id))?;
            if let Some([x, y]) = vertex.point {
                write!(out, ", \"x\": {x}, \"y\": {y}")?;
            }
            vertex.label.as_ref().map_or(Ok(()), |label| write!(out, ", \"label\": {}", quote(label)))
        })?;
        list(out, "edges", self.edges.len(), &|out, index| {
            let edge = self.edges[index];
            let (from, to, weight) = (name(edge.from), name(edge.to), self.unit.amount(edge.weight));
            let one_way = if edge.one_way { ", \"one_way\": true" } else { "" };
            write!(out, "\"from\": {from}, \"to\": {to}, \"weight\": {weight}{one_way}")
        })?;
        write!(out, ",\n  \"path\": [{}]", self.path.iter().copied().map(name).collect::<Vec<_>>().join(", "))?;
        list(out, "agents", self.agents.len(), &|out, index| {
            let agent = &self.agents[index];
            write!(out, "\"id\": {}, \"at\": {}", quote(&agent.id), name(agent.home))?;
            agent.budget.map_or(Ok(()), |budget| write!(out, ", \"budget\": {budget}"))
        })?;
        if self.rules != Rules::default() {
            let rules = serde_json::to_string(&self.rules).map_err(|_| fmt::Error)?;
            write!(out, ",\n  \"rules\": {}", rules.replace(':', ": ").replace(',', ", "))?;
        }
        out.write_str("\n}\n")
    }
}

fn list(out: &mut String, key: &str, count: usize, fields: &dyn Fn(&mut String, usize) -> fmt::Result) -> fmt::Result {
    write!(out, ",\n  \"{key}\": [")?;
    for index in 0..count {
        out.push_str(if index == 0 { "\n    {" } else { ",\n    {" });
        fields(out, index)?;
        out.push('}');
    }
    out.write_str(if count == 0 { "]" } else { "\n  ]" })
}
