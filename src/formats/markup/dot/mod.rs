//! Reads Graphviz's DOT language. Subgraphs are flattened. They recurse, but only to the limit on nesting.

mod tokens;

use super::graph::Graph;
use super::looks::Look;
use super::{Attributes, Lines, Text, get, without_references};
use crate::formats::draft::Draft;
use crate::formats::{Format, ReadOptions, cite, limits};
use crate::model::VertexId;
use crate::{Error, Result};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use tokens::Token::{self, End, Fixed, Name};

struct Parser<'a> {
    rest: &'a str,
    lines: Lines<'a>,
    token: Token<'a>,
    /// The line of `token`.
    line: usize,
    graph: Graph<'a>,
    directed: bool,
    /// In a strict graph, the one edge that each pair of ends has.
    only_edges: Option<FxHashMap<[VertexId; 2], usize>>,
    subgraphs: FxHashSet<Text<'a>>,
    /// The edges stated so far, repeats included.
    stated: usize,
}

/// The defaults in force.
#[derive(Clone, Default)]
struct Scope<'a> {
    node: Rc<Look<'a>>,
    edge: Rc<Attributes<'a>>,
    depth: usize,
}

pub fn recognises(text: &str) -> bool {
    Parser::new(text).header().is_ok()
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let mut parser = Parser::new(text);
    parser.file().map_err(|error| error.at_line(parser.line))?;
    let mut draft = parser.graph.finish(options)?;
    for vertex in &mut draft.vertices {
        let label = vertex.label.take().map(|label| shown(&label, &vertex.id));
        vertex.label = label.filter(|label| *label != *vertex.id).map(Into::into);
    }
    Ok(draft)
}

/// A label as Graphviz shows it, but with a space for each break that it asks for.
fn shown(label: &str, id: &str) -> String {
    let (mut text, mut letters, mut id) = (String::new(), label.chars(), Some(id));
    while let Some(letter) = letters.next() {
        match (letter == '\\').then(|| letters.next()).flatten() {
            Some('N') => text.extend(id.take()),
            Some('n' | 'l' | 'r') => text.extend((!letters.as_str().is_empty()).then_some(' ')),
            escaped => text.push(escaped.unwrap_or(letter)),
        }
    }
    without_references(&text).into_owned()
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        let (lines, graph, subgraphs) = (Lines::new(text), Graph::new(Format::Dot), FxHashSet::default());
        Self { rest: text, lines, token: End, line: 1, graph, directed: false, only_edges: None, subgraphs, stated: 0 }
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        self.rest = tokens::skip(self.rest);
        self.line = self.lines.of(self.rest);
        Ok(std::mem::replace(&mut self.token, tokens::take(&mut self.rest)?))
    }

    fn accept(&mut self, fixed: &'static str) -> Result<bool> {
        if self.token == Fixed(fixed) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.token {
            Fixed(text) => cite(text),
            Name(text) => cite(text),
            End => "the end of the file".to_owned(),
        };
        Error::new(format!("DOT needs {wanted} here, not {found}"))
            .with_hint("check the brackets, and put a name that is a keyword or has signs in double quotes")
    }

    fn name(&mut self) -> Result<Text<'a>> {
        let mut name = Text::default();
        loop {
            let Name(part) = &mut self.token else { return Err(self.unexpected("a name")) };
            name += std::mem::take(part);
            self.advance()?;
            if !self.accept("+")? {
                return Ok(name);
            }
        }
    }

    /// Reads up to the opening brace.
    fn header(&mut self) -> Result<()> {
        self.advance()?;
        self.only_edges = self.accept("strict")?.then(FxHashMap::default);
        self.directed = self.accept("digraph")?;
        if !self.directed && !self.accept("graph")? {
            return Err(self.unexpected("graph or digraph"));
        }
        if matches!(self.token, Name(_)) {
            self.name()?;
        }
        if self.token == Fixed("{") { Ok(()) } else { Err(self.unexpected("{")) }
    }

    fn file(&mut self) -> Result<()> {
        self.header()?;
        self.block(Scope::default())?;
        self.accept(";")?;
        match self.token {
            End => {}
            Fixed("strict" | "graph" | "digraph") => {
                self.graph.draft.notices.push("The file has several graphs, and the first was read.".to_owned());
            }
            _ => return Err(self.unexpected("the end of the file")),
        }
        Ok(())
    }

    /// Reads statements in braces, and returns the vertices that they name.
    fn block(&mut self, mut scope: Scope<'a>) -> Result<Vec<VertexId>> {
        scope.depth += 1;
        limits::NESTING.check(scope.depth)?;
        if !self.accept("{")? {
            return Err(self.unexpected("{"));
        }
        let mut members = Vec::new();
        while !self.accept("}")? {
            match self.token {
                End => return Err(self.unexpected("}")),
                Fixed(";") => drop(self.advance()?),
                Fixed(kind @ ("graph" | "node" | "edge")) => self.defaults(kind, &mut scope)?,
                Name(_) if tokens::skip(self.rest).starts_with('=') => drop(self.pair()?),
                _ => members.extend(self.statement(&scope)?.into_iter().flatten().filter(|_| scope.depth > 1)),
            }
        }
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    fn defaults(&mut self, kind: &str, scope: &mut Scope<'a>) -> Result<()> {
        self.advance()?;
        if self.token != Fixed("[") {
            return Err(self.unexpected("["));
        }
        let attributes = self.attributes()?;
        if kind == "node" {
            Rc::make_mut(&mut scope.node).add(&attributes);
        } else if kind == "edge" {
            let defaults = Rc::make_mut(&mut scope.edge);
            defaults.retain(|(name, _)| get(&attributes, name).is_none());
            defaults.extend(attributes);
            limits::ATTRIBUTES.check(defaults.len())?;
        }
        Ok(())
    }

    fn pair(&mut self) -> Result<(Text<'a>, Text<'a>)> {
        let name = self.name()?;
        let value = if self.accept("=")? { self.name()? } else { return Err(self.unexpected("=")) };
        limits::check_name(&name)?;
        if name.ends_with("label") {
            limits::check_name(&value)?;
        }
        Ok((name, value))
    }

    fn attributes(&mut self) -> Result<Attributes<'a>> {
        let mut attributes = Vec::new();
        while self.accept("[")? {
            while !self.accept("]")? {
                attributes.push(self.pair()?);
                limits::ATTRIBUTES.check(attributes.len())?;
                let _ = self.accept(",")? || self.accept(";")?;
            }
        }
        Ok(attributes)
    }

    /// Reads a vertex, a subgraph or a chain of edges, and returns the vertices at each link of the chain.
    fn statement(&mut self, scope: &Scope<'a>) -> Result<Vec<Vec<VertexId>>> {
        let (line, is_vertex) = (self.line, matches!(self.token, Name(_)));
        let (operator, other) = if self.directed { ("->", "--") } else { ("--", "->") };
        let mut reopened = false;
        let mut chain = vec![self.group(scope, &mut reopened)?];
        while self.accept(operator)? {
            chain.push(self.group(scope, &mut reopened)?);
        }
        if self.token == Fixed(other) {
            return Err(self.unexpected(operator).with_hint("a graph has -- between vertices, and a digraph has ->"));
        }
        if reopened && chain.len() > 1 {
            return Err(Error::new("this edge ends at a subgraph that is given in several parts")
                .with_hint("list its vertices here, in braces"));
        }
        let attributes = self.attributes()?;
        if is_vertex && chain.len() == 1 {
            chain[0].iter().for_each(|&vertex| self.graph.look(vertex).add(&attributes));
        }
        for pair in chain.windows(2) {
            self.stated = self.stated.saturating_add(pair[0].len().saturating_mul(pair[1].len()));
            limits::EDGES.check(self.stated)?;
            for ends in pair[0].iter().flat_map(|&from| pair[1].iter().map(move |&to| [from, to])) {
                self.edge(ends, scope, &attributes, line)?;
            }
        }
        Ok(chain)
    }

    fn group(&mut self, scope: &Scope<'a>, reopened: &mut bool) -> Result<Vec<VertexId>> {
        if matches!(self.token, Fixed("subgraph" | "{")) {
            if self.accept("subgraph")? && matches!(self.token, Name(_)) {
                let name = self.name()?;
                *reopened |= !self.subgraphs.insert(name);
            }
            return self.block(scope.clone());
        }
        let mut vertices = Vec::new();
        while vertices.is_empty() || self.accept(",")? {
            let name = self.name()?;
            let name = if name.contains("\\\\") { name.replace("\\\\", "\\").into() } else { name };
            let known = self.graph.draft.find(&name);
            vertices.push(known.map_or_else(|| self.graph.vertex(Some(&name), &scope.node, &Vec::new()), Ok)?);
            // A port says only where on the vertex an edge is drawn.
            while self.accept(":")? {
                self.name()?;
            }
        }
        Ok(vertices)
    }

    fn edge(&mut self, [from, to]: [VertexId; 2], scope: &Scope<'a>, own: &Attributes<'a>, line: usize) -> Result<()> {
        let next = self.graph.draft.edges.len();
        let key = if self.directed { [from, to] } else { [from.min(to), from.max(to)] };
        let index = self.only_edges.as_mut().map_or(next, |edges| *edges.entry(key).or_insert(next));
        if index == next {
            let (ends, one_way) = match get(own, "dir").or(get(&scope.edge, "dir")).map(|arrows| &**arrows) {
                Some("back") => ([to, from], true),
                Some("forward") => ([from, to], true),
                Some("both" | "none") => ([from, to], false),
                _ => ([from, to], self.directed),
            };
            self.graph.edge(ends, one_way, &scope.edge, line)?;
        }
        self.graph.values.add(index, own, line)
    }
}
