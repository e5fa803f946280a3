//! Recognises a format from the content.

use super::{Format, ReadOptions, table, text};
use crate::{Error, Result};

/// So many lines are enough to tell the formats apart.
const SAMPLE: usize = 200;

pub fn detect(content: &str, name: Option<&str>) -> Result<Format> {
    let lines = content.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#'));
    let sample: Vec<&str> = lines.clone().take(SAMPLE).collect();
    let Some(first) = sample.first().map(|line| line.trim()) else {
        return Err(Error::new("there is no graph in this file").with_hint("write one edge a line, such as: s t 4"));
    };
    if first.starts_with("```") {
        return Err(Error::new("this file is wrapped in a Markdown code fence").with_hint("remove the lines of ```"));
    }
    if let Some(format) = super::markup::detect(content) {
        return Ok(format);
    }
    // JSON has no comments, but its own reader can best say where one is.
    let is_comment = |line: &&str| line.starts_with("//") || line.starts_with("/*");
    if sample.iter().map(|line| line.trim()).find(|line| !is_comment(line)).is_some_and(|line| line.starts_with('{')) {
        return Ok(Format::Json);
    }
    if first.starts_with(['<', '~']) && sample.iter().any(|line| is_tntp_tag(line)) {
        return Ok(Format::Tntp);
    }
    let mut uncommented = lines.clone().map(str::split_whitespace).filter(|words| words.clone().next() != Some("c"));
    if let Some(["p", "sp" | "edge" | "max" | "min" | "col" | "aux", _, _, ..]) =
        uncommented.next().map(Vec::from_iter).as_deref()
    {
        return Ok(Format::Dimacs);
    }
    if let Some(format) = foreign(first, sample.get(1).map_or("", |line| line.trim())) {
        return Err(unsupported(format));
    }
    if lines.clone().any(text::has_keyword) {
        return Ok(Format::Text);
    }
    Ok(if table::is_table(content, name) { Format::Csv } else { Format::Text })
}

/// Bare edges are instance text and a table alike, so an option that only a table has makes them one.
pub fn settle(format: Format, content: &str, options: &ReadOptions) -> Result<Format> {
    let ReadOptions { table, header, ends, decimal, weight, keep_directions, .. } = options;
    let given = [("table", table), ("header", header), ("ends", ends), ("decimal", decimal)];
    let given = given.into_iter().find(|(_, value)| value.is_some());
    let wants_table = given.is_some() || *keep_directions || weight.as_ref().is_some_and(|name| name != "weight");
    let is_bare = || !content.lines().any(|line| text::has_keyword(line) || table::has_arrow(line));
    match (format, given) {
        (Format::Text, _) if wants_table && is_bare() => Ok(Format::Csv),
        (Format::Csv, _) | (_, None) => Ok(format),
        (_, Some((option, _))) => {
            Err(Error::new("this file is not a table").with_hint(format!("leave out --{option}")).in_field(option))
        }
    }
}

pub fn unsupported(format: &str) -> Error {
    Error::new(format!("this looks like {format}, which Baton does not read"))
        .with_hint("save the graph as a CSV edge list with the columns from, to and weight")
}

fn is_tntp_tag(line: &str) -> bool {
    line.contains("<NUMBER OF ") || line.contains("<END OF METADATA>")
}

/// Formats that have no reader, but whose lines could pass for edges.
fn foreign(first: &str, second: &str) -> Option<&'static str> {
    let first = first.to_ascii_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| first.starts_with(prefix));
    let opens = |bracket| first.contains(bracket) || second.starts_with(bracket);
    Some(if starts(&["<?xml", "<graphml", "<gexf", "<!"]) {
        "XML other than GraphML and GEXF"
    } else if starts(&["graph", "digraph", "strict "]) && opens('{') || starts(&["//", "/*"]) {
        "Graphviz DOT with a faulty first line"
    } else if starts(&["graph"]) && opens('[') || starts(&["creator \""]) {
        "GML with a faulty first line"
    } else if starts(&["*vertices", "*network"]) {
        "a Pajek network"
    } else if starts(&["%%matrixmarket"]) {
        "a Matrix Market file"
    } else if first == "[" || starts(&["[{", "[[", "[\"", "[ "]) {
        "a JSON list"
    } else {
        return None;
    })
}
