//! Reads the Graph Modelling Language: keys, each with a number, a string or a list in brackets.

use super::graph::Graph;
use super::looks::{Look, SCREEN_X, SCREEN_Y};
use super::{Attributes, Lines, get, without_references};
use crate::formats::draft::Draft;
use crate::formats::{Format, ReadOptions, cite, limits};
use crate::{Error, Result};

/// So many words may come before `graph [`, as in `Creator "yFiles" Version 2.2`.
const LONGEST_PREAMBLE: usize = 40;

/// Words, brackets, and strings with their quotes.
fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        while rest.starts_with('#') {
            rest = rest.split_once('\n')?.1.trim_start();
        }
        let length = match rest.as_bytes().first()? {
            b'[' | b']' => Some(1),
            b'"' => rest[1..].find('"').map(|inside| inside + 2),
            _ => rest.find(|letter: char| letter.is_whitespace() || matches!(letter, '[' | ']' | '"')),
        };
        let token;
        (token, rest) = rest.split_at(length.unwrap_or(rest.len()));
        Some(token)
    })
}

fn is_key(token: &str) -> bool {
    token.starts_with(|letter: char| letter.is_alphabetic() || letter == '_')
}

pub fn recognises(text: &str) -> bool {
    let start = Vec::from_iter(tokens(text).take(LONGEST_PREAMBLE));
    let mut pairs = start.chunks_exact(2).take_while(|pair| is_key(pair[0]));
    pairs.any(|pair| pair[0].eq_ignore_ascii_case("graph") && pair[1] == "[")
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let mut reader =
        Reader { graph: Graph::new(Format::Gml), open: Vec::new(), found: Vec::new(), directed: false, graphs: 0 };
    let (mut tokens, mut lines) = (tokens(text), Lines::new(text));
    while let Some(key) = tokens.next() {
        let line = lines.of(key);
        match key {
            "]" => reader.close(line)?,
            _ => {
                // A bare word on a later line is the next key, unless it is a number such as INF.
                let value = tokens
                    .next()
                    .filter(|&next| !is_key(next) || lines.of(next) == line || next.parse::<f64>().is_ok());
                reader.pair(key, value, line).map_err(|error| error.at_line(line))?;
            }
        }
    }
    let Reader { mut graph, open, directed, graphs, .. } = reader;
    if let Some((key, line)) = open.last() {
        return Err(Error::new(format!("the list {} is never closed", cite(key)))
            .with_hint("add its ], or check that the whole file was copied")
            .at_line(*line));
    }
    if graphs > 1 {
        graph.draft.notices.push(format!("The file has {graphs} graphs, and the first was read."));
    }
    graph.draft.edges.iter_mut().for_each(|edge| edge.one_way = directed);
    graph.finish(options)
}

struct Reader<'a> {
    graph: Graph<'a>,
    /// The key and the line of each open list.
    open: Vec<(&'a str, usize)>,
    /// The attributes of the open node or edge.
    found: Attributes<'a>,
    directed: bool,
    graphs: usize,
}

/// The keys that give a file its structure are taken in any letter case.
fn known(key: &str) -> &str {
    let keys = ["graph", "node", "edge", "id", "source", "target", "directed", "graphics", "labelgraphics"];
    keys.into_iter().find(|known| known.eq_ignore_ascii_case(key)).unwrap_or(key)
}

impl<'a> Reader<'a> {
    fn pair(&mut self, key: &'a str, value: Option<&'a str>, line: usize) -> Result<()> {
        let refuse = |message| Err(Error::new(message).with_hint("GML has a key and then its value; check the quotes"));
        let value = match value {
            _ if !is_key(key) => return refuse(format!("{} stands where a key should", cite(key))),
            None | Some("]") => return refuse(format!("the key {} has no value", cite(key))),
            Some("[") => {
                self.open.push((known(key), line));
                return limits::NESTING.check(self.open.len());
            }
            Some(value) => match value.strip_prefix('"').map(|rest| rest.strip_suffix('"')) {
                Some(Some(string)) => without_references(string),
                Some(None) => return refuse("a quote is never closed".to_owned()),
                None => value.into(),
            },
        };
        let name = match (&self.open[..], known(key)) {
            ([("graph", _)], "directed") if self.graphs == 0 => {
                self.directed = value == "1";
                return Ok(());
            }
            ([("graph", _), ("node", _), ("graphics", _)], "x") => SCREEN_X,
            ([("graph", _), ("node", _), ("graphics", _)], "y") => SCREEN_Y,
            ([("graph", _), ("node" | "edge", _), ("labelgraphics", _)], "text") => "label",
            ([("graph", _), ("node" | "edge", _)], key) => key,
            _ => return Ok(()),
        };
        match self.found.last_mut() {
            // NetworkX writes a list by repeating its key.
            Some((last, list)) if name == "pos" && last == "pos" => list.to_mut().extend([",", &*value]),
            _ => self.found.push((name.into(), value)),
        }
        Ok(())
    }

    fn close(&mut self, line: usize) -> Result<()> {
        let stray = || Error::new("this ] closes nothing").with_hint("remove it, or add its [").at_line(line);
        let (key, line) = self.open.pop().ok_or_else(stray)?;
        let Self { graph, found, .. } = self;
        let added = match (&self.open[..], key) {
            ([], "graph") => {
                self.graphs += 1;
                Ok(())
            }
            ([("graph", _)], "node") if self.graphs == 0 => {
                graph.vertex(get(found, "id").or(get(found, "label")), &Look::default(), found).map(drop)
            }
            ([("graph", _)], "edge") if self.graphs == 0 => {
                let ends = graph.ends([get(found, "source"), get(found, "target")]);
                ends.and_then(|ends| graph.edge(ends, false, found, line))
            }
            _ => Ok(()),
        };
        if self.open.len() <= 1 {
            found.clear();
        }
        added.map_err(|error| error.at_line(line))
    }
}
