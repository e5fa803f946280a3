//! Writes instance text, in the shortest form that loses nothing.

use crate::formats::quote;
use crate::model::VertexId;
use crate::{Instance, Rules};
use std::borrow::Cow;

impl Instance {
    /// The instance as text, which [`Instance::read`] reads back without loss.
    pub fn to_text(&self) -> String {
        let mut lines = Vec::from_iter(self.unit_to_save().map(|unit| format!("unit: {unit}")));
        if self.rules != Rules::default() {
            lines.push(format!(
                "rules:{}",
                rule_settings(self.rules).map(|(key, value)| format!(" {key}={value}")).concat()
            ));
        }
        if self.vertices.iter().any(|vertex| vertex.point.is_some() || vertex.label.is_some()) {
            lines.extend((0..self.vertices.len()).map(|index| self.vertex_statement(index, true)));
        } else if !self.edges_list_the_vertices() {
            lines.push(self.list_statement("vertices", (0..self.vertices.len()).map(VertexId::new)));
        }
        // A keyword comes first, so that no edge can be taken for the opening of another format.
        if lines.is_empty() {
            lines.push("baton: 1".into());
        }
        for edge in &self.edges {
            lines.push(self.edge_statement(edge.from, edge.to, edge.one_way, self.unit.amount(edge.weight)));
        }
        lines.push(self.list_statement("path", self.path.iter().copied()));
        if (0..self.agents.len()).all(|index| self.is_plain_agent(index)) {
            lines.push(self.list_statement("agents", self.agents.iter().map(|agent| agent.home)));
        } else {
            lines.extend((0..self.agents.len()).map(|index| self.agent_statement(index)));
        }
        lines.join("\n") + "\n"
    }

    pub(super) fn edge_statement(&self, from: VertexId, to: VertexId, one_way: bool, weight: f64) -> String {
        format!("{}{}{} {weight}", word(self.name(from)), if one_way { " -> " } else { " " }, word(self.name(to)))
    }

    pub(super) fn list_statement(&self, keyword: &str, vertices: impl Iterator<Item = VertexId>) -> String {
        vertices.fold(format!("{keyword}:"), |line, vertex| line + " " + &word(self.name(vertex)))
    }

    pub(super) fn vertex_statement(&self, index: usize, placed: bool) -> String {
        let vertex = &self.vertices[index];
        let place = vertex.point.filter(|_| placed).map(|[x, y]| format!(" x={x} y={y}"));
        let label = vertex.label.as_ref().map(|label| format!(" label={}", word(label)));
        format!("vertex: {}{}{}", word(&vertex.id), place.unwrap_or_default(), label.unwrap_or_default())
    }

    pub(super) fn agent_statement(&self, index: usize) -> String {
        let agent = &self.agents[index];
        let budget = agent.budget.map(|budget| format!(" budget={budget}"));
        format!("agent: {} at={}{}", word(&agent.id), word(self.name(agent.home)), budget.unwrap_or_default())
    }

    /// Whether a place in an `agents:` line says all about the agent.
    pub(super) fn is_plain_agent(&self, index: usize) -> bool {
        self.agents[index].budget.is_none() && *self.agents[index].id == format!("q{}", index + 1)
    }

    /// Whether the edges mention every vertex, and first do so in the vertices' own order.
    fn edges_list_the_vertices(&self) -> bool {
        let mut ends = self.edges.iter().flat_map(|edge| [edge.from.index(), edge.to.index()]);
        ends.try_fold(0, |next, end| (end <= next).then_some(next.max(end + 1))) == Some(self.vertices.len())
    }
}

/// Each rule's key and value, as JSON spells them.
pub fn rule_settings(Rules { handover, pickups, route }: Rules) -> [(&'static str, String); 3] {
    fn spelt(rule: impl serde::Serialize) -> String {
        serde_json::to_string(&rule).expect("a rule always serialises").replace('"', "")
    }
    [("handover", spelt(handover)), ("pickups", spelt(pickups)), ("route", spelt(route))]
}

/// A name, in quotes unless it is plain.
fn word(name: &str) -> Cow<'_, str> {
    let is_plain = |character: char| character.is_alphanumeric() || matches!(character, '_' | '.' | '-');
    let bare = name.chars().all(is_plain) && !matches!(name, "" | "-") && !name.contains("--");
    if bare { name.into() } else { quote(name).into() }
}
