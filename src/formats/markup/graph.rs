//! Collects vertices and edges with their attributes, and settles weights, labels and places at the end.

use super::looks::{Look, Plane, apply};
use super::values::Values;
use super::{Attributes, Text};
use crate::formats::draft::Draft;
use crate::formats::merge::Directions;
use crate::formats::{Format, ReadOptions, cite};
use crate::model::VertexId;
use crate::{Error, Result};

pub struct Graph<'a> {
    pub draft: Draft<'a>,
    pub values: Values<'a>,
    /// What the attributes `x` and `y` mean.
    pub plane: Plane,
    looks: Vec<Look<'a>>,
}

impl<'a> Graph<'a> {
    pub fn new(format: Format) -> Self {
        let draft = Draft::new(format, Directions::Stated);
        Self { draft, values: Values::new(format), plane: Plane::Upward, looks: Vec::new() }
    }

    /// Lists a vertex, whose attributes override the look that it starts from.
    pub fn vertex(&mut self, id: Option<&Text<'a>>, start: &Look<'a>, attributes: &Attributes<'a>) -> Result<VertexId> {
        let id = id.ok_or_else(|| Error::new("a node has no id").with_hint("give every node an id"))?;
        self.draft.declare(id.clone())?;
        let vertex = self.draft.mention(id.clone());
        let look = self.look(vertex);
        look.clone_from(start);
        look.add(attributes);
        Ok(vertex)
    }

    pub fn look(&mut self, vertex: VertexId) -> &mut Look<'a> {
        self.looks.resize_with(self.draft.vertices.len(), Look::default);
        &mut self.looks[vertex.index()]
    }

    pub fn ends(&mut self, [source, target]: [Option<&Text<'a>>; 2]) -> Result<[VertexId; 2]> {
        let mut end = |name: Option<&Text<'a>>, what| match name.filter(|name| !name.is_empty()) {
            Some(name) => Ok(self.draft.mention(name.clone())),
            None => Err(Error::new(format!("an edge has no {what}")).with_hint("give it a source and a target")),
        };
        Ok([end(source, "source")?, end(target, "target")?])
    }

    pub fn edge(&mut self, ends: [VertexId; 2], one_way: bool, attributes: &Attributes<'a>, line: usize) -> Result<()> {
        self.draft.add_edge(ends, 1.0, one_way, line)?;
        self.values.add(self.draft.edges.len() - 1, attributes, line)
    }

    pub fn finish(mut self, options: &ReadOptions) -> Result<Draft<'a>> {
        let draft = &mut self.draft;
        if draft.vertices.is_empty() {
            return Err(Error::new("the graph in this file has no nodes").with_hint("check that all of it was saved"));
        }
        let unlisted = Vec::from_iter((0..draft.vertices.len()).filter(|&at| !draft.is_declared(VertexId::new(at))));
        // With no list at all, the edges are meant to give the vertices.
        if !unlisted.is_empty() && unlisted.len() < draft.vertices.len() {
            let (count, first) = (unlisted.len(), cite(&draft.vertices[unlisted[0]].id));
            draft.notices.push(format!("Added {count} of the edges' ends, such as {first}, that no node declares."));
        }
        self.values.weigh(draft, options)?;
        apply(self.looks, self.plane, draft);
        Ok(self.draft)
    }
}
