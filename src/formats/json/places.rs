//! Finds the line of a field and the field of a line. It runs only after a fault, so reading keeps no positions.

use crate::Error;
use std::fmt::Write;

/// No field of an instance is nested deeper.
const DEEPEST: usize = 3;

enum Step<'a> {
    Key(Option<&'a str>),
    Index(usize),
}

/// Calls `visit` with the field and the offset of each key, value and closing bracket, until it returns true.
/// The text need not be valid JSON.
fn walk(text: &str, visit: &mut dyn FnMut(&str, usize, bool) -> bool) {
    let (bytes, mut steps, mut field, mut at) = (text.as_bytes(), Vec::new(), String::new(), 0);
    while let Some(&byte) = bytes.get(at) {
        let (start, mut is_value) = (at, true);
        at += 1;
        match byte {
            b' ' | b'\t' | b'\r' | b'\n' | b':' => continue,
            b',' => {
                match steps.last_mut() {
                    Some(Step::Index(index)) => *index += 1,
                    Some(Step::Key(key)) => *key = None,
                    None => {}
                }
                continue;
            }
            b'}' | b']' => {
                steps.pop();
                is_value = false;
            }
            b'"' => {
                while bytes.get(at).is_some_and(|&byte| byte != b'"') {
                    at += if bytes[at] == b'\\' { 2 } else { 1 };
                }
                if let Some(Step::Key(key @ None)) = steps.last_mut() {
                    (*key, is_value) = (text.get(start + 1..at), false);
                }
                at += 1;
            }
            _ => {}
        }
        field.clear();
        for step in steps.iter().take(DEEPEST) {
            let _ = match step {
                Step::Key(Some(key)) => write!(field, "{}{key}", if field.is_empty() { "" } else { "." }),
                Step::Key(None) => Ok(()),
                Step::Index(index) => write!(field, "[{index}]"),
            };
        }
        if visit(&field, start, is_value) {
            return;
        }
        match byte {
            b'{' => steps.push(Step::Key(None)),
            b'[' => steps.push(Step::Index(0)),
            _ => {}
        }
    }
}

fn offset_of(text: &str, wanted: &str) -> Option<usize> {
    let mut found = None;
    walk(text, &mut |field, offset, is_value| {
        found = (is_value && field == wanted).then_some(offset);
        found.is_some()
    });
    found
}

fn at_offset(error: Error, text: &str, offset: usize) -> Error {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let line = before.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
    let characters = line.iter().filter(|&&byte| byte & 0xc0 != 0x80).count();
    error.at_line(1 + before.iter().filter(|&&byte| byte == b'\n').count()).at_column(1 + characters)
}

/// The `baton` field, if there is one, and its number, if it has one.
pub fn version(text: &str) -> Option<Option<f64>> {
    let value = text.get(offset_of(text, "baton")?..)?;
    Some(value.split([',', '}']).next().and_then(|number| number.trim().parse().ok()))
}

/// Adds the line and column to an error that names only a field.
pub fn locate(error: Error, text: &str) -> Error {
    let field = error.location().field.as_ref().filter(|_| error.location().line.is_none());
    match field.and_then(|field| offset_of(text, field)) {
        Some(offset) => at_offset(error, text, offset),
        None => error,
    }
}

/// The parser's complaint, with its field and without Rust's names for types.
pub fn explain(error: &serde_json::Error, text: &str) -> Error {
    let line_start: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let offset = line_start + error.column().saturating_sub(1);
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(message.as_str(), |(message, _)| message);
    let explained = if error.is_eof() {
        Error::new("the JSON ends too early").with_hint("check that the whole file was saved or copied")
    } else if error.is_syntax() {
        Error::new(format!("this is not valid JSON: {message}")).with_hint("check the commas, quotes and brackets here")
    } else {
        Error::new(message.replace("expected f64", "expected a number").replace("unknown variant", "unknown value"))
            .with_hint("correct this field; `baton example first-relay` prints a valid instance")
    };
    let mut last = String::new();
    walk(text, &mut |field, start, _| {
        if start <= offset {
            field.clone_into(&mut last);
        }
        start >= offset
    });
    at_offset(if last.is_empty() { explained } else { explained.in_field(last) }, text, offset)
}
