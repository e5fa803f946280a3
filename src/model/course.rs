//! The path, checked and measured.

use super::{Distance, Handover, Instance, Position, VertexId};
use crate::{Error, Result};

/// A whole, simple path from s to t.
#[derive(Clone, Debug)]
pub struct Course {
    pub vertices: Vec<VertexId>,
    pub positions: Vec<Position>,
    /// For each vertex, the first one that can be reached from it by walking the path backward.
    pub stretch_start: Vec<usize>,
}

impl Course {
    pub fn new(instance: &Instance) -> Result<Self> {
        Self::along(instance, instance.path.clone())
    }

    pub fn along(instance: &Instance, vertices: Vec<VertexId>) -> Result<Self> {
        if vertices.is_empty() {
            return Err(Error::new("there is no path for the data")
                .with_hint("list the path's vertices, or choose a source and a target")
                .in_field("path"));
        }
        // Places on the path count from 1, so that the many vertices off it cost only zeroed memory.
        let mut place = vec![0; instance.vertices.len()];
        for (index, vertex) in vertices.iter().enumerate() {
            if std::mem::replace(&mut place[vertex.index()], index + 1) != 0 {
                return Err(Error::new(format!("the path visits “{}” twice", instance.name(*vertex)))
                    .with_hint("leave out the loop")
                    .in_field(format!("path[{index}]")));
            }
        }
        let mut links = vec![None; vertices.len() - 1];
        for edge in &instance.edges {
            let (from, to) = (place[edge.from.index()], place[edge.to.index()]);
            if from.min(to) != 0 && (from + 1 == to || (to + 1 == from && !edge.one_way)) {
                links[from.min(to) - 1] = Some(edge);
            }
        }
        let (mut positions, mut stretch_start) = (vec![Position::START], vec![0]);
        for (index, link) in links.into_iter().enumerate() {
            let edge = link.ok_or_else(|| {
                let (from, to) = (instance.name(vertices[index]), instance.name(vertices[index + 1]));
                Error::new(format!("the path is broken: no edge leads from “{from}” to “{to}”"))
                    .with_hint("add that edge, or route the path another way")
                    .in_field(format!("path[{}]", index + 1))
            })?;
            positions.push(positions[index] + edge.weight);
            stretch_start.push(if edge.one_way { index + 1 } else { stretch_start[index] });
        }
        Ok(Self { vertices, positions, stretch_start })
    }

    /// The position of t, which the paper calls W.
    pub fn end(&self) -> Position {
        self.positions[self.positions.len() - 1]
    }

    pub fn length(&self) -> Distance {
        self.end() - Position::START
    }

    /// The index of the vertex where data at `position` lies, or that it passed last.
    /// It starts at s. Later, its carrier takes it over any edges of weight 0 for free.
    pub fn vertex_before(&self, position: Position) -> usize {
        if position == Position::START { 0 } else { self.last_vertex_at(position) }
    }

    /// The index of the last vertex at or before `position`.
    pub fn last_vertex_at(&self, position: Position) -> usize {
        self.positions.partition_point(|at| *at <= position) - 1
    }

    /// Whether the edge after the vertex at `tail` can be walked backward.
    pub fn is_two_way(&self, tail: usize) -> bool {
        self.stretch_start[tail + 1] <= tail
    }

    /// The path vertices through which `position` is reached, by index, each with the distance that then remains.
    pub fn doors(&self, position: Position) -> impl Iterator<Item = (usize, Distance)> + use<> {
        self.doors_past(self.vertex_before(position), position)
    }

    fn doors_past(&self, tail: usize, position: Position) -> impl Iterator<Item = (usize, Distance)> + use<> {
        let inside = position - self.positions[tail];
        let head =
            (inside > Distance::ZERO && self.is_two_way(tail)).then(|| (tail + 1, self.positions[tail + 1] - position));
        std::iter::once((tail, inside)).chain(head)
    }

    /// The doors as vertices. Data that has been `carried` is past any edges of weight 0, even at position 0.
    pub fn entrances(&self, position: Position, carried: bool) -> Vec<(VertexId, Distance)> {
        let tail = if carried { self.last_vertex_at(position) } else { self.vertex_before(position) };
        self.doors_past(tail, position).map(|(index, rest)| (self.vertices[index], rest)).collect()
    }

    /// The vertices by which a carrier leaves `position`, each with the distance to it.
    pub fn exits(&self, position: Position) -> Vec<(VertexId, Distance)> {
        let tail = self.last_vertex_at(position);
        let inside = position - self.positions[tail];
        let back = (inside == Distance::ZERO || self.is_two_way(tail)).then_some((self.vertices[tail], inside));
        let on = (inside > Distance::ZERO).then(|| (self.vertices[tail + 1], self.positions[tail + 1] - position));
        back.into_iter().chain(on).collect()
    }

    /// The last position at or before `position` where the data may change hands.
    pub fn handover_before(&self, position: Position, handover: Handover) -> Position {
        match handover {
            Handover::Anywhere => position.min(self.end()),
            Handover::Vertices => self.positions[self.last_vertex_at(position)],
        }
    }

    /// The least position that can be reached from a path vertex without leaving the path.
    pub fn earliest_from(&self, index: usize) -> Position {
        match self.stretch_start[index] {
            0 => Position::START,
            // Position 0 is s itself, even where one-way edges of weight 0 follow it.
            start => self.positions[start].max(Position(1)),
        }
    }
}
