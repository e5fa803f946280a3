//! Reads GEXF 1.1 to 1.3. A hierarchy is flattened, and times are ignored.

use super::graph::Graph;
use super::looks::Look;
use super::xml::{note, walk};
use super::{Text, get};
use crate::Result;
use crate::formats::draft::Draft;
use crate::formats::{Format, ReadOptions, limits};
use rustc_hash::FxHashMap;

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let (mut graph, mut default_look) = (Graph::new(Format::Gexf), Look::default());
    // Each attribute's title by its id, for nodes and for edges.
    let mut titles: [FxHashMap<Text, Text>; 2] = Default::default();
    walk(text, &mut |mut element, ancestors| {
        match (ancestors.last().map_or("", |parent| parent.name), element.name) {
            ("attribute", "default") => ancestors[ancestors.len() - 1].found.push(("default".into(), element.text)),
            ("attributes", "attribute") => {
                let Some(id) = element.get("id") else { return Ok(()) };
                let title = element.get("title").unwrap_or(id);
                limits::check_name(title)?;
                let of_edges = ancestors.iter().any(|list| list.has("class", "edge"));
                match get(&element.found, "default") {
                    Some(default) if of_edges => graph.values.set_default(title, default)?,
                    Some(default) => default_look.add(&vec![(title.clone(), default.clone())]),
                    None => {}
                }
                titles[usize::from(of_edges)].insert(id.clone(), title.clone());
            }
            ("attvalues", "attvalue") => {
                if let (Some(id), Some(value)) = (element.get("for").or(element.get("id")), element.get("value")) {
                    let of_edge = ancestors.iter().any(|owner| owner.name == "edge");
                    note(ancestors, titles[usize::from(of_edge)].get(id).unwrap_or(id).clone(), value.clone());
                }
            }
            ("node", "position") => {
                element.attributes.into_iter().for_each(|(axis, value)| note(ancestors, axis, value));
            }
            ("nodes", "node") => {
                element.found.extend(element.get("label").cloned().map(|label| ("label".into(), label)));
                graph.vertex(element.get("id"), &default_look, &element.found)?;
            }
            ("edges", "edge") => {
                for name in ["weight", "label"] {
                    element.found.extend(element.get(name).cloned().map(|value| (name.into(), value)));
                }
                let one_way = match element.get("type") {
                    Some(_) => element.has("type", "directed"),
                    None => ancestors.iter().any(|graph| graph.has("defaultedgetype", "directed")),
                };
                let ends = graph.ends([element.get("source"), element.get("target")])?;
                graph.edge(ends, one_way, &element.found, element.line)?;
            }
            ("gexf", "graph") if element.has("mode", "dynamic") => {
                let notice = "The graph changes over time. Every edge was read, with its last values.";
                graph.draft.notices.push(notice.to_owned());
            }
            _ => {}
        }
        Ok(())
    })?;
    graph.finish(options)
}
