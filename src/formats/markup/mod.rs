//! Formats in which vertices and edges carry named attributes. Each reader fills a [`graph::Graph`].

pub mod dot;
pub mod gexf;
pub mod gml;
mod graph;
pub mod graphml;
mod looks;
pub mod node_link;
mod values;
mod xml;

use super::Format;
use std::borrow::Cow;

type Text<'a> = Cow<'a, str>;
/// Names and values. Of two with one name, the later counts.
type Attributes<'a> = Vec<(Text<'a>, Text<'a>)>;

pub fn detect(content: &str) -> Option<Format> {
    match content.trim_start().as_bytes().first()? {
        b'<' => {
            let roots = [("<graphml", Format::Graphml), (":graphml ", Format::Graphml), ("<gexf", Format::Gexf)];
            let found = roots.into_iter().filter_map(|(root, format)| Some((content.find(root)?, format)));
            found.min_by_key(|(offset, _)| *offset).map(|(_, format)| format)
        }
        b'{' | b'[' => node_link::recognises(content).then_some(Format::NodeLink),
        _ if dot::recognises(content) => Some(Format::Dot),
        _ => gml::recognises(content).then_some(Format::Gml),
    }
}

fn get<'l, 'a>(attributes: &'l Attributes<'a>, name: &str) -> Option<&'l Text<'a>> {
    attributes.iter().rev().find(|(key, _)| key == name).map(|(_, value)| value)
}

/// Finds the lines of places that come in order, in one pass over the text.
struct Lines<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, offset: 0, line: 1 }
    }

    fn at(&mut self, offset: usize) -> usize {
        let offset = offset.min(self.text.len());
        if offset < self.offset {
            *self = Self::new(self.text);
        }
        self.line += self.text.as_bytes()[self.offset..offset].iter().filter(|&&byte| byte == b'\n').count();
        self.offset = offset;
        self.line
    }

    /// The line on which a slice of the text starts.
    fn of(&mut self, part: &str) -> usize {
        self.at(offset_in(self.text, part))
    }
}

fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(text.as_ptr().addr())
}

/// GML and DOT borrow XML's references, but also allow a bare ampersand.
fn without_references(text: &str) -> Text<'_> {
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}
