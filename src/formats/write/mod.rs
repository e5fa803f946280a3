//! Writes an instance in any format that has a writer, and says what that format leaves out.

mod csv;
mod dot;
mod graphml;

use super::{Format, cite, counted};
use crate::model::{Vertex, VertexId};
use crate::{Error, Instance, Result, Rules};

impl Instance {
    /// The instance as JSON, text, GraphML, DOT or CSV. [`Instance::omissions`] says what the file lacks.
    ///
    /// ```
    /// let instance = baton::Instance::read(b"s t 4", &Default::default())?.instance;
    /// assert_eq!(instance.write(baton::Format::Csv)?, "from,to,weight\n\"s\",\"t\",4\n");
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn write(&self, format: Format) -> Result<String> {
        let writer = match format {
            Format::Json => return Ok(self.to_json()),
            Format::Text => return Ok(self.to_text()),
            Format::Graphml => graphml::write,
            Format::Dot => dot::write,
            Format::Csv => csv::write,
            _ => return Err(unwritable()),
        };
        // XML has no way to spell most of these, and readers of the others change or drop them.
        let is_unfit = |letter| matches!(letter, '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}');
        let mut names = self.vertices.iter().flat_map(|vertex| [Some(&vertex.id), vertex.label.as_ref()]).flatten();
        if let Some(name) = names.find(|name| name.contains(is_unfit)) {
            return Err(Error::new(format!(
                "the name {} has a control character that this format cannot hold",
                cite(name)
            ))
            .with_hint("rename the vertex, or save as JSON or text"));
        }
        let mut out = String::new();
        writer(self, &mut out).expect("a string takes any text");
        Ok(out)
    }

    /// One sentence for each way in which the file from [`Instance::write`] differs from the instance.
    pub fn omissions(&self, format: Format) -> Vec<String> {
        if !matches!(format, Format::Graphml | Format::Dot | Format::Csv) {
            return Vec::new();
        }
        let is_table = format == Format::Csv;
        let table_loses = |has: fn(&Vertex) -> bool| is_table && self.vertices.iter().any(has);
        let mut on_edge = vec![false; self.vertices.len()];
        self.edges.iter().flat_map(|edge| [edge.from, edge.to]).for_each(|end| on_edge[end.index()] = true);
        let parts = [
            (!self.path.is_empty(), "the path"),
            (!self.agents.is_empty(), "the agents"),
            (self.rules != Rules::default(), "the rules"),
            (self.unit_to_save().is_some(), "the unit"),
            (table_loses(|vertex| vertex.label.is_some()), "the labels"),
            (table_loses(|vertex| vertex.point.is_some()), "the coordinates"),
            (is_table && on_edge.contains(&false), "vertices without edges"),
        ];
        let lost = Vec::from_iter(parts.into_iter().filter_map(|(is_lost, part)| is_lost.then_some(part)));
        let mut notices = Vec::new();
        if let Some((last, others)) = lost.split_last() {
            let list = if others.is_empty() { (*last).to_owned() } else { format!("{} and {last}", others.join(", ")) };
            notices.push(format!("This format leaves out {list}. JSON and text hold everything."));
        }
        if self.is_directed() {
            let notice = "Some edges are one-way, so each two-way edge is written as two arcs.";
            notices.push(format!("{notice} Keep directions when you open the file."));
        }
        let guarded = self.vertices.iter().filter(|vertex| is_table && csv::needs_guard(&vertex.id)).count();
        if guarded > 0 {
            let names = counted(guarded, "name");
            notices.push(format!("Put an apostrophe before {names} that a spreadsheet could take for a formula."));
        }
        notices
    }

    fn is_directed(&self) -> bool {
        self.edges.iter().any(|edge| edge.one_way)
    }

    /// The edges or, if any is one-way, the arcs, since few programs read a graph that mixes the two.
    fn links(&self) -> impl Iterator<Item = ([&str; 2], f64)> {
        let is_directed = self.is_directed();
        self.edges.iter().flat_map(move |edge| {
            let link = |ends: [VertexId; 2]| (ends.map(|end| self.name(end)), self.unit.amount(edge.weight));
            let back = (is_directed && !edge.one_way).then(|| link([edge.to, edge.from]));
            std::iter::once(link([edge.from, edge.to])).chain(back)
        })
    }
}

pub fn unwritable() -> Error {
    Error::new("this format cannot be written").with_hint("use json, text, graphml, dot or csv").in_field("format")
}
