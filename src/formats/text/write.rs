//! Writes instance text, in the shortest form that loses nothing.

use crate::formats::quote;
use crate::model::VertexId;
use crate::{Instance, Rules};
use std::borrow::Cow;
use std::fmt::{self, Write};

impl Instance {
    /// The instance as text, which [`Instance::read`] reads back without loss.
    pub fn to_text(&self) -> String {
        let mut out = String::new();
        self.write_text(&mut out).expect("a string takes any text");
        out
    }

    fn write_text(&self, out: &mut String) -> fmt::Result {
        let name = |vertex| word(self.name(vertex));
        let list = |out: &mut String, keyword: &str, vertices: &mut dyn Iterator<Item = VertexId>| {
            writeln!(out, "{keyword}:{}", vertices.map(|vertex| format!(" {}", name(vertex))).collect::<String>())
        };
        if let Some(unit) = self.unit_to_save() {
            writeln!(out, "unit: {unit}")?;
        }
        if self.rules != Rules::default() {
            let rules = serde_json::to_string(&self.rules).map_err(|_| fmt::Error)?;
            writeln!(out, "rules: {}", rules.replace(['{', '}', '"'], "").replace(':', "=").replace(',', " "))?;
        }
        if self.vertices.iter().any(|vertex| vertex.point.is_some() || vertex.label.is_some()) {
            for vertex in &self.vertices {
                write!(out, "vertex: {}", word(&vertex.id))?;
                vertex.point.map_or(Ok(()), |[x, y]| write!(out, " x={x} y={y}"))?;
                vertex.label.as_ref().map_or(Ok(()), |label| write!(out, " label={}", word(label)))?;
                out.push('\n');
            }
        } else if !self.edges_list_the_vertices() {
            list(out, "vertices", &mut (0..self.vertices.len()).map(VertexId::new))?;
        }
        // A keyword comes first, so that no edge can be taken for the opening of another format.
        if out.is_empty() {
            out.push_str("baton: 1\n");
        }
        for edge in &self.edges {
            let link = if edge.one_way { " -> " } else { " " };
            writeln!(out, "{}{link}{} {}", name(edge.from), name(edge.to), self.unit.amount(edge.weight))?;
        }
        list(out, "path", &mut self.path.iter().copied())?;
        if self.agents.iter().zip(1..).all(|(agent, n)| agent.budget.is_none() && *agent.id == format!("q{n}")) {
            return list(out, "agents", &mut self.agents.iter().map(|agent| agent.home));
        }
        for agent in &self.agents {
            write!(out, "agent: {} at={}", word(&agent.id), name(agent.home))?;
            agent.budget.map_or(Ok(()), |budget| write!(out, " budget={budget}"))?;
            out.push('\n');
        }
        Ok(())
    }

    /// Whether the edges mention every vertex, and first do so in the vertices' own order.
    fn edges_list_the_vertices(&self) -> bool {
        let mut ends = self.edges.iter().flat_map(|edge| [edge.from.index(), edge.to.index()]);
        ends.try_fold(0, |next, end| (end <= next).then_some(next.max(end + 1))) == Some(self.vertices.len())
    }
}

/// A name, in quotes unless it is plain.
fn word(name: &str) -> Cow<'_, str> {
    let is_plain = |character: char| character.is_alphanumeric() || matches!(character, '_' | '.' | '-');
    let bare = name.chars().all(is_plain) && !matches!(name, "" | "-") && !name.contains("--");
    if bare { name.into() } else { quote(name).into() }
}
