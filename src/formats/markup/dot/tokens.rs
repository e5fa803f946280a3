//! The words and signs of DOT.

use crate::formats::cite;
use crate::formats::markup::Text;
use crate::{Error, Result};

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const SIGNS: [&str; 11] = ["--", "->", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

#[derive(Clone, PartialEq)]
pub enum Token<'a> {
    /// A keyword, in lower case, or a sign.
    Fixed(&'static str),
    /// Backslashes are still as written, except before a quote or a line end.
    Name(Text<'a>),
    End,
}

/// Takes the next token off `rest`, which must start at one.
pub fn take<'a>(rest: &mut &'a str) -> Result<Token<'a>> {
    let text = *rest;
    let is_letter = |letter: char| letter.is_ascii_alphanumeric() || letter == '_' || !letter.is_ascii();
    let (token, length) = if text.is_empty() {
        (Token::End, 0)
    } else if let Some(sign) = SIGNS.into_iter().find(|sign| text.starts_with(sign)) {
        (Token::Fixed(sign), sign.len())
    } else if text.starts_with('"') {
        quoted(text)?
    } else if text.starts_with('<') {
        html(text)?
    } else if text.starts_with("/*") {
        return Err(unclosed("comment"));
    } else {
        // Graphviz would split `1e3` or `2nd` in two, with a warning. Nobody means that.
        let is_numeral = text.starts_with(|first: char| first.is_ascii_digit() || matches!(first, '-' | '.'));
        let is_part = |at: usize, letter| match letter {
            '.' => is_numeral,
            '-' | '+' if at == 0 => true,
            '-' | '+' => {
                let digit_follows = text[at + 1..].starts_with(|next: char| next.is_ascii_digit());
                is_numeral && text[..at].ends_with(['e', 'E']) && digit_follows
            }
            _ => is_letter(letter) && !letter.is_whitespace(),
        };
        let end = text.char_indices().find(|&(at, letter)| !is_part(at, letter)).map_or(text.len(), |(at, _)| at);
        let word = &text[..end];
        if !word.contains(is_letter) {
            return Err(Error::new(format!("{} does not belong here", cite(&String::from_iter(text.chars().take(1)))))
                .with_hint("put a name that has signs in double quotes"));
        }
        let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word));
        (keyword.map_or(Token::Name(word.into()), Token::Fixed), end)
    };
    *rest = &text[length..];
    Ok(token)
}

/// Skips spaces and comments.
pub fn skip(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let length = match text.as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] => text.find('\n').unwrap_or(text.len()),
            [b'/', b'*', ..] => text[2..].find("*/").map_or(0, |inside| inside + 4),
            _ => 0,
        };
        if length == 0 {
            return text;
        }
        text = &text[length..];
    }
}

fn quoted(text: &str) -> Result<(Token<'_>, usize)> {
    let (mut value, mut from, mut at) = (Text::default(), 1, 1);
    loop {
        let dropped = match text.as_bytes().get(at..).unwrap_or_default() {
            [] => return Err(unclosed("quote")),
            [b'"', ..] => {
                value += &text[from..at];
                return Ok((Token::Name(value), at + 1));
            }
            [b'\\', b'"', ..] => 1,
            [b'\\', b'\n', ..] => 2,
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', b'\\', ..] => {
                at += 2;
                continue;
            }
            _ => {
                at += 1;
                continue;
            }
        };
        value += &text[from..at];
        (from, at) = (at + dropped, at + dropped.max(2));
    }
}

/// An HTML string, without its tags.
fn html(text: &str) -> Result<(Token<'_>, usize)> {
    let (mut depth, mut words) = (0, String::new());
    for (at, letter) in text.char_indices() {
        match letter {
            '<' => depth += 1,
            '>' if depth == 1 => {
                let value = Vec::from_iter(words.split_whitespace()).join(" ");
                return Ok((Token::Name(value.replace('\\', "\\\\").into()), at + 1));
            }
            '>' => {
                depth -= 1;
                words.push(' ');
            }
            _ if depth == 1 => words.push(letter),
            _ => {}
        }
    }
    Err(unclosed("<"))
}

fn unclosed(what: &str) -> Error {
    Error::new(format!("this {what} is never closed")).with_hint("close it, or check that the whole file was copied")
}
