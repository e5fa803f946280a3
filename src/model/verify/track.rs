//! The path or a claimed route, measured afresh from the edges.

use crate::model::{Distance, Instance, Unit, VertexId};
use rustc_hash::FxHashMap;

pub struct Track {
    /// "path" or "route", for sentences.
    pub noun: &'static str,
    pub vertices: Vec<VertexId>,
    unit: Unit,
    /// The position of each vertex.
    positions: Vec<i64>,
    /// Whether each edge can be walked backwards.
    two_way: Vec<bool>,
}

impl Track {
    pub fn path(instance: &Instance) -> Result<Self, String> {
        if instance.path.is_empty() {
            return Err("the instance has no path".into());
        }
        Self::along(instance, instance.path.clone(), "path")
    }

    pub fn route(instance: &Instance, names: &[String]) -> Result<Self, String> {
        let ids = instance.vertices.iter().enumerate().map(|(index, vertex)| (&*vertex.id, VertexId::new(index)));
        let ids: FxHashMap<&str, VertexId> = ids.collect();
        let find = |name: &String| ids.get(&**name).copied().ok_or_else(|| format!("there is no vertex {name:?}"));
        let vertices = names.iter().map(find).collect::<Result<Vec<_>, _>>()?;
        let [source, target] = [0, instance.path.len() - 1].map(|place| instance.path[place]);
        if (vertices.first(), vertices.last()) != (Some(&source), Some(&target)) {
            return Err(format!("the route must lead from {:?} to {:?}", instance.name(source), instance.name(target)));
        }
        Self::along(instance, vertices, "route")
    }

    fn along(instance: &Instance, vertices: Vec<VertexId>, noun: &'static str) -> Result<Self, String> {
        let mut places = FxHashMap::default();
        for (place, &vertex) in vertices.iter().enumerate() {
            if places.insert(vertex, place).is_some() {
                return Err(format!("the {noun} visits {:?} twice", instance.name(vertex)));
            }
        }
        let mut steps = vec![None; vertices.len() - 1];
        for edge in &instance.edges {
            match (places.get(&edge.from), places.get(&edge.to)) {
                (Some(&from), Some(&to)) if to == from + 1 => steps[from] = Some(edge),
                (Some(&from), Some(&to)) if from == to + 1 && !edge.one_way => steps[to] = Some(edge),
                _ => {}
            }
        }
        let (mut positions, mut two_way) = (vec![0], Vec::new());
        for (place, step) in steps.into_iter().enumerate() {
            let [from, to] = [place, place + 1].map(|place| instance.name(vertices[place]));
            let edge = step.ok_or_else(|| format!("no edge leads from {from:?} to {to:?}"))?;
            positions.push(positions[place] + edge.weight.0);
            two_way.push(!edge.one_way);
        }
        Ok(Self { noun, vertices, unit: instance.unit, positions, two_way })
    }

    pub fn length(&self) -> i64 {
        self.positions[self.positions.len() - 1]
    }

    pub fn amount(&self, units: i64) -> f64 {
        self.unit.amount(Distance(units))
    }

    pub fn position(&self, value: f64) -> Result<i64, String> {
        match self.unit.round(value) {
            Some((_, false)) => Err(format!("{value} is not a whole number of the unit, {}", self.amount(1))),
            Some((units, true)) if units.0 <= self.length() => Ok(units.0),
            _ => Err(format!("{value} is not on the {}", self.noun)),
        }
    }

    /// The place of the last vertex at or before `position`, which is past any edges of weight 0 there.
    fn tail(&self, position: i64) -> usize {
        self.positions.partition_point(|&at| at <= position) - 1
    }

    pub fn is_vertex(&self, position: i64) -> bool {
        self.positions[self.tail(position)] == position
    }

    /// How far it is to the next vertex that is farther on. `position` is before the end.
    pub fn rest_of_edge(&self, position: i64) -> i64 {
        self.positions[self.tail(position) + 1] - position
    }

    /// The places through which a position is reached, each with the distance that then remains.
    /// Until it is `carried`, the data lies at s itself, even if edges of weight 0 put other vertices at position 0.
    pub fn doors(&self, position: i64, carried: bool) -> Vec<(usize, i64)> {
        let tail = if position == 0 && !carried { 0 } else { self.tail(position) };
        let inside = position - self.positions[tail];
        let head = (inside > 0 && self.two_way[tail]).then(|| (tail + 1, self.rest_of_edge(position)));
        [(tail, inside)].into_iter().chain(head).collect()
    }

    /// The places by which a carrier leaves a position, each with the distance to it.
    pub fn exits(&self, position: i64) -> Vec<(usize, i64)> {
        let tail = self.tail(position);
        let inside = position - self.positions[tail];
        let back = (inside == 0 || self.two_way[tail]).then_some((tail, inside));
        back.into_iter().chain((inside > 0).then(|| (tail + 1, self.rest_of_edge(position)))).collect()
    }
}
