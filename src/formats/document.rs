//! Instance JSON as plain data, and the checks on each of its entries.

use super::draft::{Draft, check_amount};
use super::merge::Directions;
use super::{Format, Import, cite};
use crate::model::{Unit, VertexId};
use crate::{Error, Instance, Result, Rules};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// The newest version of instance JSON.
pub const VERSION: u32 = 1;

/// An instance as its JSON file spells it. Numbers are in the user's own units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Document {
    /// The format's version, 1.
    pub baton: u32,
    /// The length that every weight is a multiple of. By default it follows from the weights.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<f64>,
    /// Every vertex.
    pub vertices: Vec<DocumentVertex>,
    /// Every edge.
    pub edges: Vec<DocumentEdge>,
    /// The ids of the path's vertices, from s to t.
    #[serde(default)]
    pub path: Vec<String>,
    /// The agents. Ties go to the first listed.
    #[serde(default)]
    pub agents: Vec<DocumentAgent>,
    /// The variant of the problem.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rules: Rules,
}

/// A vertex of a [`Document`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DocumentVertex {
    /// Its unique name.
    pub id: String,
    /// Where it is drawn. It has both `x` and `y`, or neither.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub x: Option<f64>,
    /// Grows downward.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub y: Option<f64>,
    /// What is shown in place of the id.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

/// An edge of a [`Document`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DocumentEdge {
    /// The id of one end.
    pub from: String,
    /// The id of the other end.
    pub to: String,
    /// Its length, 0 or more.
    pub weight: f64,
    /// Whether it leads only from `from` to `to`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub one_way: bool,
}

/// An agent of a [`Document`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct DocumentAgent {
    /// Its unique name.
    pub id: String,
    /// The id of the vertex where it starts.
    pub at: String,
    /// The energy that it has.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub budget: Option<f64>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Default for Document {
    fn default() -> Self {
        let (vertices, edges, path, agents, rules) = Default::default();
        Self { baton: VERSION, unit: None, vertices, edges, path, agents, rules }
    }
}

impl Instance {
    /// Checks a document and builds its instance, exactly as reading its JSON would.
    pub fn from_document(document: &Document) -> Result<Import> {
        check_version(document.baton.into())?;
        let mut entries = Entries::new();
        entries.draft.unit = document.unit.map(Unit::new).transpose()?;
        entries.draft.rules = document.rules;
        for (index, DocumentVertex { id, x, y, label }) in document.vertices.iter().enumerate() {
            entries.vertex(index, id.into(), [*x, *y], label.as_deref())?;
        }
        for DocumentEdge { from, to, weight, one_way } in &document.edges {
            entries.edge([from.into(), to.into()], *weight, *one_way)?;
        }
        document.path.iter().for_each(|name| entries.path_vertex(name.into()));
        for DocumentAgent { id, at, budget } in &document.agents {
            entries.agent(id, at.into(), *budget)?;
        }
        entries.into_draft()?.finish(true)
    }

    /// Everything about the instance, as plain data.
    pub fn to_document(&self) -> Document {
        let name = |vertex| self.name(vertex).to_owned();
        let vertices = self.vertices.iter().map(|vertex| DocumentVertex {
            id: vertex.id.as_ref().into(),
            x: vertex.point.map(|[x, _]| x),
            y: vertex.point.map(|[_, y]| y),
            label: vertex.label.as_deref().map(Into::into),
        });
        let edges = self.edges.iter().map(|edge| DocumentEdge {
            from: name(edge.from),
            to: name(edge.to),
            weight: self.unit.amount(edge.weight),
            one_way: edge.one_way,
        });
        let agents = self.agents.iter().map(|agent| DocumentAgent {
            id: agent.id.as_ref().into(),
            at: name(agent.home),
            budget: agent.budget,
        });
        Document {
            baton: VERSION,
            unit: self.unit_to_save(),
            vertices: vertices.collect(),
            edges: edges.collect(),
            path: self.path.iter().copied().map(name).collect(),
            agents: agents.collect(),
            rules: self.rules,
        }
    }
}

pub fn check_version(version: f64) -> Result<()> {
    let error = if version == f64::from(VERSION) {
        return Ok(());
    } else if version > f64::from(VERSION) {
        Error::new(format!("this instance is in format version {version}, which is newer than this Baton reads"))
            .with_hint(format!("update Baton; this one reads version {VERSION}"))
    } else {
        Error::new(format!("there is no format version {version}")).with_hint(format!("write \"baton\": {VERSION}"))
    };
    Err(error.in_field("baton"))
}

/// Takes a document's entries one at a time, with its lists in any order, and names the field of each fault.
pub struct Entries<'a> {
    pub draft: Draft<'a>,
}

impl<'a> Entries<'a> {
    pub fn new() -> Self {
        Self { draft: Draft::new(Format::Json, Directions::Binding) }
    }

    pub fn vertex(&mut self, index: usize, id: Cow<'a, str>, at: [Option<f64>; 2], label: Option<&str>) -> Result<()> {
        let vertex = self.draft.declare(id).map_err(|error| error.in_field(format!("vertices[{index}].id")))?;
        vertex.label = label.map(Into::into);
        vertex.point = match at {
            [None, None] => None,
            [Some(x), Some(y)] if x.is_finite() && y.is_finite() => Some([x, y]),
            _ => {
                return Err(Error::new(format!("the vertex {} lacks a finite x or y", cite(&vertex.id)))
                    .with_hint("give both x and y, or neither")
                    .in_field(format!("vertices[{index}]")));
            }
        };
        Ok(())
    }

    pub fn edge(&mut self, ends: [Cow<'a, str>; 2], weight: f64, one_way: bool) -> Result<()> {
        let (index, ends) = (self.draft.edges.len(), ends.map(|name| self.draft.mention(name)));
        self.draft.add_edge(ends, weight, one_way, 0).map_err(|error| error.in_field(format!("edges[{index}].weight")))
    }

    pub fn path_vertex(&mut self, name: Cow<'a, str>) {
        let vertex = self.draft.mention(name);
        self.draft.path.push(vertex);
    }

    pub fn agent(&mut self, id: &str, at: Cow<'a, str>, budget: Option<f64>) -> Result<()> {
        let (index, home) = (self.draft.agents.len(), self.draft.mention(at));
        if let Some(budget) = budget {
            check_amount(budget, "budget").map_err(|error| error.in_field(format!("agents[{index}].budget")))?;
        }
        self.draft.add_agent(id, home, budget).map_err(|error| error.in_field(format!("agents[{index}].id")))
    }

    /// Checks that every name used is that of a listed vertex.
    pub fn into_draft(self) -> Result<Draft<'a>> {
        let draft = self.draft;
        let check = |vertex: VertexId, list: &str, index: usize, key: &str| {
            if draft.is_declared(vertex) {
                return Ok(());
            }
            Err(Error::new(format!("there is no vertex {}", cite(&draft.vertices[vertex.index()].id)))
                .with_hint("correct the id, or add it to \"vertices\"")
                .in_field(format!("{list}[{index}]{key}")))
        };
        for (index, edge) in draft.edges.iter().enumerate() {
            check(edge.from, "edges", index, ".from")?;
            check(edge.to, "edges", index, ".to")?;
        }
        draft.path.iter().enumerate().try_for_each(|(index, &vertex)| check(vertex, "path", index, ""))?;
        draft.agents.iter().enumerate().try_for_each(|(index, agent)| check(agent.home, "agents", index, ".at"))?;
        Ok(draft)
    }
}
