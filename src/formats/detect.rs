//! Recognises a format from the content.

use super::number::number;
use super::{Format, table, text};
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
    if is_bare_matrix(&sample, lines.count()) {
        return Err(unsupported("an adjacency matrix"));
    }
    let named_table = name.is_some_and(|name| name.ends_with(".csv") || name.ends_with(".tsv"));
    let has_arrow = sample.iter().any(|line| line.contains("->"));
    let is_table = match table::delimiter(content) {
        Some(',') if !named_table => !sample.iter().any(|line| is_edge_with_decimal_comma(line)),
        Some('\t' | ' ') => named_table || !has_arrow,
        other => other.is_some(),
    };
    if !is_table && first.parse::<u32>().is_ok() {
        return Err(unsupported("an edge list that starts with its counts, as in algs4"));
    }
    Ok(if is_table { Format::Csv } else { Format::Text })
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
        "XML, such as GraphML or GEXF"
    } else if starts(&["graph", "digraph", "strict "]) && opens('{') || starts(&["//", "/*"]) {
        "Graphviz DOT"
    } else if starts(&["graph"]) && opens('[') || starts(&["creator \""]) {
        "GML"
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

/// A square of numbers, with nothing on its diagonal.
fn is_bare_matrix(sample: &[&str], size: usize) -> bool {
    let is_row = |(row, line): (usize, &&str)| {
        let cells: Vec<_> = match line.contains([',', ';']) {
            true => line.split([',', ';']).map(str::trim).collect(),
            false => line.split_whitespace().collect(),
        };
        let is_blank = |cell: &str| matches!(cell, "" | "inf") || matches!(number(cell), Some(0.0 | -1.0));
        cells.len() == size && is_blank(cells[row]) && cells.iter().all(|cell| is_blank(cell) || number(cell).is_some())
    };
    size >= 3 && sample.iter().enumerate().all(is_row)
}

/// `a b 1,5`, which is no row of two names.
fn is_edge_with_decimal_comma(line: &str) -> bool {
    let words: Vec<_> = line.split_whitespace().collect();
    matches!(words[..], [_, .., _, last] if number(&last.replace(',', ".")).is_some()
        && last.contains(',') && line.matches(',').count() == 1)
}
