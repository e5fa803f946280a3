//! What every reader fills, and how that becomes an instance.

use super::merge::{Directions, DraftEdge, merge};
use super::{Format, Import, cite, counted, limits};
use crate::model::{Agent, Distance, Edge, Unit, Vertex, VertexId};
use crate::{Error, Instance, Result, Rules};
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;

/// A graph as its file gives it: names in any order, weights in the user's units, and every edge, wanted or not.
pub struct Draft<'a> {
    format: Format,
    pub directions: Directions,
    ids: FxHashMap<Cow<'a, str>, VertexId>,
    /// In order of first mention.
    pub vertices: Vec<Vertex>,
    /// Each vertex's place among the declared ones.
    ranks: Vec<Option<VertexId>>,
    declared: usize,
    pub edges: Vec<DraftEdge>,
    pub path: Vec<VertexId>,
    pub agents: Vec<Agent>,
    agent_ids: FxHashSet<Box<str>>,
    pub rules: Rules,
    pub unit: Option<Unit>,
    /// The column that gave the weights.
    pub weight: Option<String>,
    pub weight_columns: Vec<String>,
    /// Whether the file lists its path or its agents as empty.
    pub unfinished: bool,
    pub notices: Vec<String>,
}

impl<'a> Draft<'a> {
    pub fn new(format: Format, directions: Directions) -> Self {
        Self {
            format,
            directions,
            ids: FxHashMap::default(),
            vertices: Vec::new(),
            ranks: Vec::new(),
            declared: 0,
            edges: Vec::new(),
            path: Vec::new(),
            agents: Vec::new(),
            agent_ids: FxHashSet::default(),
            rules: Rules::default(),
            unit: None,
            weight: None,
            weight_columns: Vec::new(),
            unfinished: false,
            notices: Vec::new(),
        }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    pub fn find(&self, name: &str) -> Option<VertexId> {
        self.ids.get(name).copied()
    }

    /// The vertex of this name, which is added if it is new.
    pub fn mention(&mut self, name: Cow<'a, str>) -> VertexId {
        self.find(&name).unwrap_or_else(|| {
            let vertex = VertexId::new(self.vertices.len());
            self.vertices.push(Vertex { id: name.as_ref().into(), label: None, point: None });
            self.ranks.push(None);
            self.ids.insert(name, vertex);
            vertex
        })
    }

    /// Lists a vertex. The instance has the declared vertices first, in this order, and then those only mentioned.
    pub fn declare(&mut self, name: Cow<'a, str>) -> Result<&mut Vertex> {
        if name.is_empty() {
            return Err(Error::new("a vertex has an empty name").with_hint("give it a name"));
        }
        limits::check_name(&name)?;
        let vertex = self.mention(name).index();
        limits::VERTICES.check(self.vertices.len())?;
        if self.ranks[vertex].replace(VertexId::new(self.declared)).is_some() {
            return Err(Error::new(format!("the vertex {} is listed twice", cite(&self.vertices[vertex].id)))
                .with_hint("give each vertex its own id; labels may repeat"));
        }
        self.declared += 1;
        Ok(&mut self.vertices[vertex])
    }

    /// Declares the vertices 1 to `count`, for a file of `size` bytes.
    pub fn declare_numbered(&mut self, count: u32, size: usize) -> Result<()> {
        // Vertices without edges take no room in the file, so a mistyped count could exhaust the memory.
        if count as usize > size.max(100_000) {
            return Err(Error::new(format!("{count} vertices are far more than this file could connect"))
                .with_hint("correct the count, or check that the whole file was copied"));
        }
        limits::VERTICES.check(count as usize)?;
        (1..=count).try_for_each(|number| self.declare(number.to_string().into()).map(drop))
    }

    /// Gives a notice if the file announced another number of arcs than it has.
    pub fn compare_arcs(&mut self, announced: Option<u32>) {
        let found = self.edges.len();
        if let Some(announced) = announced.map(|count| count as usize).filter(|&count| count != found) {
            let announced = counted(announced, "arc");
            self.notices.push(format!("The file announces {announced} but has {found}. Check that it is complete."));
        }
    }

    pub fn is_declared(&self, vertex: VertexId) -> bool {
        self.ranks[vertex.index()].is_some()
    }

    /// `line` is where the file gives the edge, or 0 where an edge is known by its place in a list.
    pub fn add_edge(&mut self, [from, to]: [VertexId; 2], weight: f64, one_way: bool, line: usize) -> Result<()> {
        check_amount(weight, "weight")?;
        limits::VERTICES.check(self.vertices.len())?;
        limits::EDGES.check(self.edges.len() + 1)?;
        [from, to]
            .iter()
            .try_for_each(|end| self.vertices.get(end.index()).map_or(Ok(()), |end| limits::check_name(&end.id)))?;
        self.edges.push(DraftEdge { from, to, weight, one_way, line: line as u32 });
        Ok(())
    }

    /// A budget must have passed [`check_amount`].
    pub fn add_agent(&mut self, id: &str, home: VertexId, budget: Option<f64>) -> Result<()> {
        if id.is_empty() {
            return Err(Error::new("an agent has an empty name").with_hint("give it a name"));
        }
        limits::check_name(id)?;
        limits::AGENTS.check(self.agents.len() + 1)?;
        if !self.agent_ids.insert(id.into()) {
            return Err(Error::new(format!("two agents are called {}", cite(id)))
                .with_hint("give each agent its own name; they may still share a vertex"));
        }
        self.agents.push(Agent { id: id.into(), home, budget });
        Ok(())
    }

    pub fn finish(mut self, keep_directions: bool) -> Result<Import> {
        limits::VERTICES.check(self.vertices.len())?;
        for name in self.vertices.iter().flat_map(|vertex| [Some(&vertex.id), vertex.label.as_ref()]).flatten() {
            limits::check_name(name)?;
        }
        // The names are the largest part, and need not stay while the edges are sorted.
        self.ids = FxHashMap::default();
        self.put_declared_first();
        let kept = merge(&mut self.edges, self.directions, keep_directions, &mut self.notices);
        let given = self.unit;
        let unit = given.unwrap_or_else(|| Unit::infer(kept.iter().map(|&index| self.edges[index as usize].weight)));
        let edges = self.round(&kept, unit)?;
        let Self { vertices, path, agents, rules, format, weight, weight_columns, unfinished, notices, .. } = self;
        let mut instance = Instance { unit, unit_is_given: given.is_some(), vertices, edges, path, agents, rules };
        instance.unit_is_given = instance.unit_to_save().is_some();
        Ok(Import { instance, format, weight, weight_columns, encoding: None, unfinished, notices })
    }

    fn put_declared_first(&mut self) {
        let mut next = self.declared;
        let mut take_next = || {
            next += 1;
            VertexId::new(next - 1)
        };
        let mut ranks: Vec<_> = self.ranks.iter().map(|rank| rank.unwrap_or_else(&mut take_next)).collect();
        let ends = self.edges.iter_mut().flat_map(|edge| [&mut edge.from, &mut edge.to]);
        for vertex in ends.chain(&mut self.path).chain(self.agents.iter_mut().map(|agent| &mut agent.home)) {
            *vertex = ranks[vertex.index()];
        }
        for place in 0..ranks.len() {
            while ranks[place].index() != place {
                let rank = ranks[place].index();
                self.vertices.swap(place, rank);
                ranks.swap(place, rank);
            }
        }
    }

    fn round(&mut self, kept: &[u32], unit: Unit) -> Result<Vec<Edge>> {
        let step = unit.amount(Distance::ONE);
        let mut edges = Vec::with_capacity(kept.len());
        let (mut total, mut rounded, mut vanished) = (Distance::ZERO, 0, 0);
        for &index in kept {
            let DraftEdge { from, to, weight, one_way, line } = self.edges[index as usize];
            let Some((weight, exact)) = unit.round(weight).filter(|(weight, _)| total + *weight <= unit.most()) else {
                let most = unit.amount(unit.most());
                let error = Error::new(format!("the weights add up to more than {most}, the most for the unit {step}"))
                    .with_hint("choose a larger unit (--unit), or scale the weights down");
                return Err(match line {
                    0 => error.in_field(format!("edges[{index}].weight")),
                    _ => error.at_line(line as usize),
                });
            };
            total += weight;
            rounded += usize::from(!exact);
            vanished += usize::from(!exact && weight == Distance::ZERO);
            edges.push(Edge { from, to, weight, one_way });
        }
        if rounded > 0 {
            let to_zero = if vanished > 0 { format!(", {vanished} of them to 0") } else { String::new() };
            self.notices.push(format!("Rounded {} to the unit {step}{to_zero}.", counted(rounded, "weight")));
        }
        Ok(edges)
    }
}

/// Refuses a weight or a budget that no walk could have.
pub fn check_amount(value: f64, what: &str) -> Result<f64> {
    if value.is_finite() && value >= 0.0 {
        return Ok(value);
    }
    Err(Error::new(format!("{value} cannot be a {what}")).with_hint("use a finite number, 0 or more"))
}

impl Instance {
    /// The unit, unless reading the saved weights would infer it.
    pub(super) fn unit_to_save(&self) -> Option<f64> {
        let inferred = || Unit::infer(self.edges.iter().map(|edge| self.unit.amount(edge.weight)));
        (self.unit_is_given || inferred() != self.unit).then(|| self.unit.amount(Distance::ONE))
    }
}
