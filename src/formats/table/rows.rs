//! Splits a delimited table into rows of trimmed cells.
//!
//! Hand-made tables put spaces before quotes and leave quotes open. A lenient CSV parser misreads both in silence.

use crate::{Error, Result};
use std::borrow::Cow;

pub struct Row<'a> {
    /// Where it starts, from 1.
    pub line: usize,
    /// Without empty cells at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// Whether a comment or an empty line comes just before it.
    pub after_gap: bool,
}

impl Row<'_> {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }
}

pub fn is_comment(line: &str) -> bool {
    line.starts_with('#') || line.starts_with("% ")
}

/// What a first line such as `sep=;` gives, which Excel obeys.
pub fn stated_delimiter(text: &str) -> Option<char> {
    let (key, value) = text.lines().next()?.trim_start_matches('"').split_once('=')?;
    value.chars().next().filter(|sign| key.eq_ignore_ascii_case("sep") && sign.is_ascii() && *sign != '"')
}

/// The rows that have anything in them. A space as the delimiter stands for any run of white space.
pub fn split(text: &str, delimiter: char) -> Result<Vec<Row<'_>>> {
    let (mut rows, mut rest, mut line, mut after_gap) = (Vec::new(), text, 1, false);
    if stated_delimiter(text).is_some() {
        rest = text.find('\n').map_or("", |end| &text[end..]);
    }
    let is_padding = |character: char| {
        character.is_whitespace() && character != '\n' && (character != delimiter || delimiter == ' ')
    };
    let ends_cell =
        |character: char| character == delimiter || character == '\n' || delimiter == ' ' && character == '\t';
    while !rest.is_empty() {
        let (start, mut cells) = (line, Vec::new());
        if is_comment(rest.trim_start_matches(is_padding)) {
            rest = rest.find('\n').map_or("", |end| &rest[end..]);
        }
        loop {
            rest = rest.trim_start_matches(is_padding);
            if delimiter == ' ' && rest.starts_with("# ") {
                rest = rest.find('\n').map_or("", |end| &rest[end..]);
            }
            let quoted = rest.strip_prefix('"').map(unquote).transpose().map_err(|error| error.at_line(line))?;
            rest = quoted.as_ref().map_or(rest, |(_, after)| after);
            let (bare, after) = rest.split_at(rest.find(ends_cell).unwrap_or(rest.len()));
            cells.push(match quoted {
                None => bare.trim_end().into(),
                Some((cell, _)) if bare.trim().is_empty() => {
                    line += cell.matches('\n').count();
                    cell
                }
                Some(_) => return Err(bad_quote("there is text after a closing quote").at_line(line)),
            });
            rest = after.get(1..).unwrap_or_default();
            if after.is_empty() || after.starts_with('\n') {
                break;
            }
        }
        line += 1;
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let after_gap = std::mem::replace(&mut after_gap, cells.is_empty());
        if !cells.is_empty() {
            rows.push(Row { line: start, cells, after_gap });
        }
    }
    Ok(rows)
}

/// The cell that an opening quote began, and what follows its closing quote.
fn unquote(text: &str) -> Result<(Cow<'_, str>, &str)> {
    let mut end = 0;
    loop {
        end += text[end..].find('"').ok_or_else(|| bad_quote("a quote is never closed"))?;
        if !text[end + 1..].starts_with('"') {
            let cell = text[..end].trim();
            return Ok((
                if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() },
                &text[end + 1..],
            ));
        }
        end += 2;
    }
}

fn bad_quote(message: &str) -> Error {
    Error::new(message).with_hint("put the whole cell in quotes, and double each quote inside it")
}
