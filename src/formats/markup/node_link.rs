//! Reads node-link JSON, as d3 and NetworkX write it, and its near relatives from Cytoscape, vis.js and Graphology.
//!
//! Values stay unparsed slices until they are needed. So nesting costs no stack, and a long id loses no digit.

use super::graph::Graph;
use super::looks::{Look, Plane};
use super::{Attributes, Lines, Text, get};
use crate::formats::draft::Draft;
use crate::formats::merge::Directions;
use crate::formats::{Format, ReadOptions, cite, json};
use crate::model::VertexId;
use crate::{Error, Result};
use rustc_hash::FxHashSet;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

/// An object's keys, in order, with their values as written.
#[derive(Default)]
struct Object<'a>(Vec<(Text<'a>, &'a str)>);

#[derive(serde::Deserialize)]
struct Borrowed<'a>(#[serde(borrow)] Text<'a>);

impl<'a> Deserialize<'a> for Object<'a> {
    fn deserialize<D: Deserializer<'a>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_map(Self::default())
    }
}

impl<'a> Visitor<'a> for Object<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some((Borrowed(key), value)) = map.next_entry::<_, &RawValue>()? {
            self.0.push((key, value.get()));
        }
        Ok(self)
    }
}

impl<'a> Object<'a> {
    fn parse(json: &'a str) -> Option<Self> {
        json.starts_with('{').then(|| serde_json::from_str(json).ok())?
    }

    fn first(&self, keys: &[&str]) -> Option<&'a str> {
        keys.iter().find_map(|key| self.0.iter().rev().find(|(own, _)| own == key)).map(|(_, value)| *value)
    }

    /// A node or an edge, with the fields that some libraries wrap in an object of their own.
    fn entry(json: &'a str) -> Option<Self> {
        let mut object = Self::parse(json)?;
        let wrapped = ["data", "attributes", "position"].map(|key| object.first(&[key]).and_then(Self::parse));
        object.0.splice(..0, wrapped.into_iter().flatten().flat_map(|inner| inner.0));
        object.0.retain(|(_, value)| *value != "null");
        Some(object)
    }

    fn attributes(self) -> Attributes<'a> {
        self.0.into_iter().map(|(key, value)| (key, text_of(value))).collect()
    }
}

/// A string's content, or any other value on one line, such as the pair `[0,1]` that names a node of a grid.
fn text_of(json: &str) -> Text<'_> {
    match json.as_bytes().first() {
        Some(b'"') => serde_json::from_str(json).map_or(json.into(), |Borrowed(text)| text),
        Some(b'[') => String::from_iter(json.split_whitespace()).into(),
        _ => json.into(),
    }
}

pub fn recognises(text: &str) -> bool {
    let after = |bracket| text.trim_start().strip_prefix(bracket).map(str::trim_start);
    if let Some(list) = after('[') {
        return list.starts_with('{');
    }
    if after('{').is_some_and(|object| object.starts_with("\"baton\"")) {
        return false;
    }
    match Object::parse(text.trim_start()) {
        Some(top) if top.first(&["baton", "vertices"]).is_some() => false,
        Some(top) => top.first(&["nodes", "links", "edges", "elements"]).is_some(),
        None => text.contains("\"nodes\"") && !text.contains("\"baton\""),
    }
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let explain = |error| json::explain(&error, text);
    let top = match text.trim_start().starts_with('[') {
        true => Object(vec![("edges".into(), serde_json::from_str::<&RawValue>(text).map_err(explain)?.get())]),
        false => serde_json::from_str(text).map_err(explain)?,
    };
    let elements = top.first(&["elements"]).and_then(Object::parse);
    let (lists, mut lines) = (elements.as_ref().unwrap_or(&top), Lines::new(text));
    let Some(edges) = lists.first(&["links", "edges"]) else {
        return Err(Error::new("this JSON has no list of \"links\" or \"edges\"")
            .with_hint("save it in node-link form, as NetworkX's node_link_data does"));
    };
    let edges = list(edges, &mut lines)?;
    let nodes = lists.first(&["nodes"]).map_or(Ok(Vec::new()), |nodes| list(nodes, &mut lines))?;
    let mut graph = Graph::new(Format::NodeLink);
    let is_map = top.first(&["graph"]).and_then(Object::parse).is_some_and(|about| about.first(&["crs"]).is_some());
    graph.plane = if is_map { Plane::Map } else { Plane::Downward };
    let directed = top.first(&["directed"]);
    if directed.is_none() {
        graph.draft.directions = Directions::Unstated;
    }
    let has_ids = add_nodes(&mut graph, &nodes, &mut lines)?;
    let by_place = counts_places(&graph, &edges, has_ids);
    if by_place && has_ids {
        let notice = "The edges' ends are not the nodes' ids, so they were read as places in the list, from 0.";
        graph.draft.notices.push(notice.to_owned());
    }
    for json in edges {
        let line = lines.of(json);
        add_edge(&mut graph, json, by_place, directed != Some("false"), line).map_err(|error| error.at_line(line))?;
    }
    graph.finish(options)
}

fn list<'a>(json: &'a str, lines: &mut Lines) -> Result<Vec<&'a str>> {
    let entries: Vec<&RawValue> = serde_json::from_str(json).map_err(|_| {
        Error::new(format!("{} is not a list", cite(json)))
            .with_hint("give the nodes and the edges as lists, in [ ]")
            .at_line(lines.of(json))
    })?;
    Ok(entries.into_iter().map(RawValue::get).collect())
}

/// Returns whether the nodes have ids. If not, their names serve where all differ, and else their places.
fn add_nodes<'a>(graph: &mut Graph<'a>, nodes: &[&'a str], lines: &mut Lines) -> Result<bool> {
    let attributes =
        |json| Object::entry(json).map_or_else(|| vec![("name".into(), text_of(json))], Object::attributes);
    let first = nodes.first().map(|json| attributes(json)).unwrap_or_default();
    let id_key = ["id", "key"].into_iter().find(|key| get(&first, key).is_some());
    let mut names = FxHashSet::default();
    let mut is_new = |json| get(&attributes(json), "name").is_some_and(|name| names.insert(name.clone()));
    let key = id_key.or_else(|| nodes.iter().all(|json| is_new(json)).then_some("name"));
    for (place, json) in nodes.iter().enumerate() {
        let attributes = attributes(json);
        let id = key.map_or_else(|| Some(place.to_string().into()), |key| get(&attributes, key).cloned());
        graph.vertex(id.as_ref(), &Look::default(), &attributes).map_err(|error| error.at_line(lines.of(json)))?;
    }
    Ok(id_key.is_some())
}

/// The ends as written. After a simulation, d3 has put the whole node in place of each.
fn ends<'a>(edge: &Object<'a>) -> [Option<&'a str>; 2] {
    [["source", "from"], ["target", "to"]].map(|keys| {
        let end = edge.first(&keys)?;
        Object::parse(end).map_or(Some(end), |node| node.first(&["id", "index", "name"]))
    })
}

/// Whether the ends are places in the list of nodes, as in d3 before version 4 and NetworkX before version 2.
fn counts_places(graph: &Graph, edges: &[&str], has_ids: bool) -> bool {
    let all_ends = || edges.iter().filter_map(|json| Object::entry(json)).flat_map(|edge| ends(&edge)).flatten();
    let nodes = graph.draft.vertices.len();
    match has_ids {
        true => {
            all_ends().all(|end| end.parse().is_ok_and(|place: usize| place < nodes))
                && all_ends().any(|end| graph.draft.find(end).is_none())
        }
        false => nodes > 0 && all_ends().all(|end| end.parse::<i64>().is_ok()),
    }
}

fn add_edge<'a>(graph: &mut Graph<'a>, json: &'a str, by_place: bool, one_way: bool, line: usize) -> Result<()> {
    let edge = Object::entry(json).ok_or_else(|| {
        Error::new(format!("{} is not an edge", cite(json))).with_hint("write {\"source\": …, \"target\": …}")
    })?;
    let nodes = graph.draft.vertices.len();
    let at_place = |end: &str| {
        end.parse().ok().filter(|&place| place < nodes).map(VertexId::new).ok_or_else(|| {
            Error::new(format!("there is no node {end}"))
                .with_hint(format!("nodes without ids are numbered from 0 to {}", nodes - 1))
        })
    };
    let ends = match ends(&edge) {
        [Some(source), Some(target)] if by_place => [at_place(source)?, at_place(target)?],
        [source, target] => graph.ends([source.map(text_of).as_ref(), target.map(text_of).as_ref()])?,
    };
    graph.edge(ends, one_way, &edge.attributes(), line)
}
