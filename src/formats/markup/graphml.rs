//! Reads GraphML, with the labels and places of yEd's extension. Nested graphs are flattened.

use super::graph::Graph;
use super::looks::{Look, Plane, SCREEN_X, SCREEN_Y};
use super::values::decimal;
use super::xml::{Element, note, walk};
use super::{Text, get};
use crate::formats::draft::Draft;
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result};
use rustc_hash::FxHashMap;

struct Reader<'a> {
    graph: Graph<'a>,
    /// Each key's name, by its id.
    keys: FxHashMap<Text<'a>, Text<'a>>,
    default_look: Look<'a>,
    graphs: usize,
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let graph = Graph::new(Format::Graphml);
    let mut reader = Reader { graph, keys: FxHashMap::default(), default_look: Look::default(), graphs: 0 };
    walk(text, &mut |element, ancestors| reader.visit(element, ancestors))?;
    if reader.graphs > 1 {
        reader.graph.draft.notices.push(format!("The file has {} graphs, and the first was read.", reader.graphs));
    }
    reader.graph.finish(options)
}

impl<'a> Reader<'a> {
    fn visit(&mut self, element: Element<'a>, ancestors: &mut [Element<'a>]) -> Result<()> {
        let Some(parent) = ancestors.last_mut() else { return Ok(()) };
        match (parent.name, element.name) {
            ("graphml", "graph") => self.graphs += 1,
            _ if self.graphs > 0 => {}
            ("key", "default") => parent.found.push(("default".into(), element.text)),
            ("graphml", "key") => self.key(&element)?,
            ("graph", "node") => drop(self.graph.vertex(element.get("id"), &self.default_look, &element.found)?),
            ("graph", "edge") => {
                let one_way = match element.get("directed") {
                    Some(directed) => matches!(directed.trim(), "true" | "1"),
                    None => parent.has("edgedefault", "directed"),
                };
                let ends = self.graph.ends([element.get("source"), element.get("target")])?;
                self.graph.edge(ends, one_way, &element.found, element.line)?;
            }
            ("graph", "hyperedge") => {
                return Err(Error::new("this graph has a hyperedge").with_hint("replace it with edges of two ends"));
            }
            (owner, "data") => {
                let Some(key) = element.get("key") else { return Ok(()) };
                let name = self.keys.get(key).unwrap_or(key).clone();
                match owner {
                    // OSMnx names its coordinate reference system.
                    "graph" if name == "crs" => self.graph.plane = Plane::Map,
                    "node" | "edge" => parent.found.push((name, element.text)),
                    _ => {}
                }
            }
            (_, "NodeLabel" | "EdgeLabel" | "Label.Text") => {
                note(ancestors, "label".into(), element.text.trim().to_owned().into());
            }
            (_, "Geometry") => {
                for (name, corner, size) in [(SCREEN_X, "x", "width"), (SCREEN_Y, "y", "height")] {
                    let [corner, size] = [corner, size].map(|name| element.get(name).and_then(|text| decimal(text)));
                    let Some(corner) = corner else { continue };
                    note(ancestors, name.into(), (corner + size.unwrap_or_default() / 2.0).to_string().into());
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn key(&mut self, key: &Element<'a>) -> Result<()> {
        let Some(id) = key.get("id") else { return Ok(()) };
        let name = match key.get("attr.name").unwrap_or(id) {
            gephi if gephi == "Edge Label" => "label".into(),
            name => name.clone(),
        };
        crate::formats::limits::check_name(&name)?;
        if let Some(default) = get(&key.found, "default") {
            let is_for = |kind| key.get("for").is_none() || key.has("for", "all") || key.has("for", kind);
            if is_for("edge") {
                self.graph.values.set_default(&name, default)?;
            }
            if is_for("node") {
                self.default_look.add(&vec![(name.clone(), default.clone())]);
            }
        }
        self.keys.insert(id.clone(), name);
        Ok(())
    }
}
