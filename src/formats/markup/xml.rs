//! Walks an XML document without building its tree. A DOCTYPE is skipped, so its entities are never expanded.

use super::{Attributes, Lines, Text, get, offset_in};
use crate::formats::{cite, limits};
use crate::{Error, Result};
use quick_xml::events::{BytesRef, Event, attributes};
use quick_xml::{Reader, XmlVersion, escape};
use std::fmt::Display;

pub struct Element<'a> {
    /// Without its prefix.
    pub name: &'a str,
    pub attributes: Attributes<'a>,
    /// What comes before its first child.
    pub text: Text<'a>,
    pub line: usize,
    /// What its descendants have noted for it.
    pub found: Attributes<'a>,
    has_child: bool,
}

impl<'a> Element<'a> {
    pub fn get(&self, name: &str) -> Option<&Text<'a>> {
        get(&self.attributes, name)
    }

    pub fn has(&self, name: &str, value: &str) -> bool {
        self.get(name).is_some_and(|own| own.trim().eq_ignore_ascii_case(value))
    }
}

/// Notes a value for the nearest node or edge.
pub fn note<'a>(ancestors: &mut [Element<'a>], name: Text<'a>, value: Text<'a>) {
    if let Some(owner) = ancestors.iter_mut().rev().find(|owner| matches!(owner.name, "node" | "edge" | "graph"))
        && owner.name != "graph"
    {
        owner.found.push((name, value));
    }
}

pub type Visit<'v, 'a> = &'v mut dyn FnMut(Element<'a>, &mut [Element<'a>]) -> Result<()>;

/// Visits each element as it closes, with its ancestors from the root down.
pub fn walk<'a>(text: &'a str, visit: Visit<'_, 'a>) -> Result<()> {
    // The parser would skip a mark without counting it in its positions.
    let text = text.trim_start_matches('\u{feff}');
    let (mut reader, mut lines, mut open) = (Reader::from_str(text), Lines::new(text), Vec::<Element>::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        let line = lines.at(reader.buffer_position() as usize);
        let at_line = |error: Error, line| if error.location().line.is_some() { error } else { error.at_line(line) };
        let content = match reader.read_event().map_err(|error| malformed(error).at_line(line))? {
            Event::Start(tag) => {
                limits::NESTING.check(open.len() + 1).map_err(|error| error.at_line(line))?;
                open.last_mut().into_iter().for_each(|parent| parent.has_child = true);
                // The tag as a slice of the text, which outlives the event.
                let source = text.get(offset_in(text, &tag)..).and_then(|rest| rest.get(..tag.len()));
                let element = element(source.unwrap_or_default(), line);
                open.push(element.map_err(|error| error.at_line(line))?);
                continue;
            }
            Event::End(_) => {
                let Some(element) = open.pop() else { continue };
                let line = element.line;
                visit(element, &mut open).map_err(|error| at_line(error, line))?;
                continue;
            }
            Event::Text(content) => content.xml10_content(),
            Event::CData(content) => content.xml10_content(),
            Event::GeneralRef(reference) => resolve(&reference).map_err(|error| error.at_line(line))?,
            Event::Eof => {
                let Some(Element { name, line: start, .. }) = open.last() else { return Ok(()) };
                return Err(Error::new(format!("the file ends inside the element {} of line {start}", cite(name)))
                    .with_hint("check that the whole file was saved or copied")
                    .at_line(line));
            }
            _ => continue,
        };
        match open.last_mut().filter(|element| !element.has_child) {
            Some(element) if element.text.is_empty() => element.text = content,
            Some(element) => element.text.to_mut().push_str(&content),
            None => {}
        }
    }
}

fn element(tag: &str, line: usize) -> Result<Element<'_>> {
    let name = tag.split([' ', '\t', '\r', '\n']).next().unwrap_or_default();
    let mut list = Attributes::new();
    for attribute in attributes::Attributes::new(tag, name.len()) {
        limits::ATTRIBUTES.check(list.len() + 1)?;
        let attribute = attribute.map_err(malformed)?;
        let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(malformed)?;
        list.push((attribute.key.into_inner().into(), value));
    }
    let name = name.rsplit(':').next().unwrap_or_default();
    Ok(Element { name, attributes: list, text: Text::default(), line, found: Vec::new(), has_child: false })
}

fn resolve(reference: &BytesRef) -> Result<Text<'static>> {
    if let Some(character) = reference.resolve_char_ref().map_err(malformed)? {
        return Ok(character.to_string().into());
    }
    escape::resolve_xml_entity(reference).map(Text::from).ok_or_else(|| {
        Error::new(format!("the entity {} is not one of XML's own, and Baton expands no others", cite(reference)))
            .with_hint("write its text in its place")
    })
}

fn malformed(cause: impl Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error::new(format!("this is not valid XML: {cause}"))
        .with_hint("check the tags and quotes here; in text, write & as &amp; and < as &lt;")
}
