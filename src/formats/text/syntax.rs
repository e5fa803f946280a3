//! The grammar of one line of instance text.
//!
//! Every word keeps its span and every line its comment, so that an editor can change a value where it stands.

use crate::formats::cite;
use crate::{Error, Result};
use std::{borrow::Cow, ops::Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Baton,
    Unit,
    Rules,
    Vertex,
    Vertices,
    Path,
    Agent,
    Agents,
}

const KEYWORDS: [(&str, Keyword); 8] = [
    ("baton", Keyword::Baton),
    ("unit", Keyword::Unit),
    ("rules", Keyword::Rules),
    ("vertex", Keyword::Vertex),
    ("vertices", Keyword::Vertices),
    ("path", Keyword::Path),
    ("agent", Keyword::Agent),
    ("agents", Keyword::Agents),
];

/// A name or a number.
#[derive(Clone, Debug, PartialEq)]
pub struct Word<'a> {
    /// Without its quotes and escapes.
    pub text: Cow<'a, str>,
    /// Bytes of the line, quotes included.
    pub span: Range<usize>,
}

/// `key=value`.
#[derive(Debug, PartialEq)]
pub struct Setting<'a> {
    pub key: Word<'a>,
    pub value: Word<'a>,
}

#[derive(Debug, PartialEq)]
pub enum Statement<'a> {
    Blank,
    Edge { from: Word<'a>, to: Word<'a>, one_way: bool, weight: Option<Word<'a>> },
    Keyed { keyword: Keyword, words: Vec<Word<'a>>, settings: Vec<Setting<'a>> },
}

#[derive(Debug, PartialEq)]
pub struct Line<'a> {
    pub statement: Statement<'a>,
    /// The bytes before the comment, without the space around them. The rest of the line is the user's own.
    pub span: Range<usize>,
}

enum Token<'a> {
    Word(Word<'a>),
    /// An arrow, a dash, `=` or a comma, and where it starts.
    Sign(&'a str, usize),
}

/// The line's keyword, and where the rest starts.
pub fn keyword(line: &str) -> Option<(Keyword, usize)> {
    let (name, _) = line.split_once(':')?;
    let found = KEYWORDS.iter().find(|(known, _)| name.trim().eq_ignore_ascii_case(known))?;
    Some((found.1, name.len() + 1))
}

/// Gives an error the column of a byte of the line.
pub fn at_byte(error: Error, line: &str, byte: usize) -> Error {
    error.at_column(line[..byte].chars().count() + 1)
}

pub fn parse(line: &str) -> Result<Line<'_>> {
    let keyword = keyword(line);
    let (tokens, end) = tokenise(line, keyword.map_or(0, |(_, rest)| rest))?;
    let statement = match keyword {
        Some((keyword, _)) => keyed(keyword, tokens, line)?,
        None if tokens.is_empty() => Statement::Blank,
        None => edge(tokens, line, end)?,
    };
    Ok(Line { statement, span: (line.len() - line.trim_start().len()).min(end)..end })
}

/// The tokens from `end` on, and where the last one ends.
fn tokenise(line: &str, mut end: usize) -> Result<(Vec<Token<'_>>, usize)> {
    let mut tokens = Vec::new();
    loop {
        let rest = line[end..].trim_start();
        let start = line.len() - rest.len();
        if rest.is_empty() || rest.starts_with('#') {
            return Ok((tokens, end));
        }
        if rest.starts_with('"') {
            let (text, length) = quoted(rest).map_err(|error| at_byte(error, line, start))?;
            end = start + length;
            tokens.push(Token::Word(Word { text, span: start..end }));
            continue;
        }
        let sign_at = |text: &str| ["<->", "->", "<-", "--", "=", ","].into_iter().find(|sign| text.starts_with(sign));
        let stops = |&(at, next): &(usize, char)| next.is_whitespace() || next == '"' || sign_at(&rest[at..]).is_some();
        let bare = &rest[..rest.char_indices().find(stops).map_or(rest.len(), |(at, _)| at)];
        let sign = sign_at(rest).or(matches!(bare, "-" | "→").then_some(bare));
        end = start + sign.unwrap_or(bare).len();
        tokens.push(match sign {
            Some(sign) => Token::Sign(sign, start),
            None if bare.starts_with(['“', '„']) => {
                let error = Error::new("this is a curly quote").with_hint("put names in straight quotes: \"New York\"");
                return Err(at_byte(error, line, start));
            }
            None => Token::Word(Word { text: bare.into(), span: start..end }),
        });
    }
}

/// The JSON string at the start of `rest`, and how many bytes it takes.
fn quoted(rest: &str) -> Result<(Cow<'_, str>, usize)> {
    let mut escaped = false;
    let close = rest.bytes().skip(1).position(|byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    let length = 2 + close.ok_or_else(|| Error::new("this quote is never closed").with_hint("end the name with \""))?;
    let inside = &rest[1..length - 1];
    if !inside.contains('\\') {
        return Ok((inside.into(), length));
    }
    let text: String = serde_json::from_str(&rest[..length]).map_err(|_| {
        Error::new("this name has an unknown escape")
            .with_hint(r#"write \\ for \, \" for a quote and \n for a new line"#)
    })?;
    Ok((text.into(), length))
}

fn stray(sign: &str, line: &str, start: usize) -> Error {
    let hint = match sign {
        "," => "separate with spaces, write decimals with a point, and put a name that has a comma in double quotes",
        _ => "if it is part of a name, put the name in double quotes",
    };
    at_byte(Error::new(format!("{} does not belong here", cite(sign))).with_hint(hint), line, start)
}

fn edge<'a>(tokens: Vec<Token<'a>>, line: &str, end: usize) -> Result<Statement<'a>> {
    let (mut words, mut link) = (Vec::new(), "");
    for (index, token) in tokens.into_iter().enumerate() {
        match token {
            Token::Word(word) if index == 0 && line[word.span.clone()].ends_with(':') => {
                let error = Error::new(format!("{} is not a keyword", cite(&word.text))).with_hint(
                    "use path:, agents:, agent:, vertex:, vertices:, unit: or rules:, or put the name in double quotes",
                );
                return Err(at_byte(error, line, word.span.start));
            }
            Token::Word(word) => words.push(word),
            Token::Sign(sign, _) if index == 1 && !matches!(sign, "=" | ",") => link = sign,
            Token::Sign(sign, start) => return Err(stray(sign, line, start)),
        }
    }
    let mut words = words.into_iter();
    match (words.next(), words.next(), words.next(), words.next()) {
        (Some(to), Some(from), weight, None) if link == "<-" => Ok(Statement::Edge { from, to, one_way: true, weight }),
        (Some(from), Some(to), weight, None) => {
            Ok(Statement::Edge { from, to, one_way: matches!(link, "->" | "→"), weight })
        }
        (.., Some(extra)) => {
            let error = Error::new("an edge has two ends and a weight, and this line has more")
                .with_hint("put a name with spaces in double quotes: \"New York\" Boston 4");
            Err(at_byte(error, line, extra.span.start))
        }
        _ => {
            let error = Error::new("an edge needs two ends")
                .with_hint("write an edge as: s t 4, or a vertex without edges as: vertex: s");
            Err(at_byte(error, line, end))
        }
    }
}

fn keyed<'a>(keyword: Keyword, tokens: Vec<Token<'a>>, line: &str) -> Result<Statement<'a>> {
    let (mut words, mut settings) = (Vec::new(), Vec::new());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match token {
            Token::Word(key) if tokens.next_if(|next| matches!(next, Token::Sign("=", _))).is_some() => {
                let Some(Token::Word(value)) = tokens.next() else {
                    let error = Error::new(format!("{} has no value", cite(&key.text))).with_hint("add one after =");
                    return Err(at_byte(error, line, key.span.start));
                };
                settings.push(Setting { key, value });
            }
            Token::Word(word) => words.push(word),
            Token::Sign("," | "->" | "→" | "-" | "--", _) if keyword == Keyword::Path => {}
            Token::Sign(",", _) if matches!(keyword, Keyword::Agents | Keyword::Vertices | Keyword::Rules) => {}
            Token::Sign(sign, start) => return Err(stray(sign, line, start)),
        }
    }
    Ok(Statement::Keyed { keyword, words, settings })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_let_a_weight_change_and_the_comment_stay() {
        let mut line = String::from("  \"a #1\"->é  4.50  # by ferry");
        let Line { statement: Statement::Edge { from, weight: Some(weight), .. }, span } = parse(&line).unwrap() else {
            panic!("not an edge")
        };
        assert_eq!((from.text.as_ref(), &line[from.span]), ("a #1", "\"a #1\""));
        assert_eq!(&line[span.end..], "  # by ferry");
        line.replace_range(weight.span, "7");
        assert_eq!(line, "  \"a #1\"->é  7  # by ferry");
    }
}
