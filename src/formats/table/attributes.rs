//! Turns NetworkX's edge list, `a b {'weight': 3}`, into rows under a header.

use super::rows::{Row, is_comment};
use crate::{Error, Result};
use std::borrow::Cow;

const MOST_KEYS: usize = 100;

fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty() && !is_comment(line))
}

pub fn is_list(text: &str) -> bool {
    lines(text).next().is_some_and(|(line, _)| line.ends_with("{}") || line.ends_with('}') && line.contains("{'"))
}

pub fn rows(text: &str) -> Result<Vec<Row<'_>>> {
    let mut keys = vec!["source", "target"];
    let mut rows = vec![Row { line: 1, cells: Vec::new(), after_gap: false }];
    for (text, line) in lines(text) {
        let refuse =
            |message: &str| Error::new(message).with_hint("write each edge like this: a b {'weight': 3}").at_line(line);
        let (ends, entries) = (text.strip_suffix('}').and_then(|text| text.split_once('{')))
            .ok_or_else(|| refuse("this edge has no attributes in braces"))?;
        let delimiter = ends.chars().last().filter(|last| ",;\t|".contains(*last)).unwrap_or(' ');
        let mut cells: Vec<Cow<str>> = parts(ends, delimiter, false).into_iter().map(Cow::from).collect();
        if cells.len() != 2 {
            let error = refuse("this line does not have two names before its attributes");
            return Err(error.with_hint("if names have spaces, save the list with delimiter=\",\""));
        }
        for entry in parts(entries, ',', true) {
            let [key, value] = parts(entry, ':', true)[..] else { return Err(refuse("an attribute cannot be read")) };
            let key = key.trim_matches(['\'', '"']);
            let index = keys[2..].iter().position(|known| *known == key).map_or(keys.len(), |index| index + 2);
            if index == MOST_KEYS {
                return Err(refuse("the edges have too many kinds of attribute"));
            }
            keys.extend((index == keys.len()).then_some(key));
            cells.resize(cells.len().max(index + 1), "".into());
            // NumPy writes its numbers as np.float64(2.5).
            let wrapped = value.strip_prefix("np.").and_then(|call| call.split_once('(')?.1.strip_suffix(')'));
            cells[index] = wrapped.unwrap_or(value).trim_matches(['\'', '"']).into();
        }
        rows.push(Row { line, cells, after_gap: false });
    }
    rows[0].cells = keys.into_iter().map(Cow::from).collect();
    Ok(rows)
}

/// Splits at each `delimiter` outside brackets and, if there are `strings`, outside Python's quotes.
fn parts(text: &str, delimiter: char, strings: bool) -> Vec<&str> {
    let (mut depth, mut quote, mut escaped) = (0_usize, None, false);
    let splits = |next: char| {
        match (quote, next) {
            _ if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) => quote = (open != next).then_some(open),
            (None, '\'' | '"') if strings => quote = Some(next),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => return depth == 0 && next == delimiter,
        }
        false
    };
    text.split(splits).map(str::trim).filter(|part| !part.is_empty()).collect()
}
