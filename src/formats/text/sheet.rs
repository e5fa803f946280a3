//! The user's lines, and the least change to each that makes it say something else.

use super::syntax::{self, Keyword, Line, Statement, Word};
use crate::formats::number::number;
use std::ops::Range;

/// Lines are known by their index in the earlier text, whatever is added or removed.
pub struct Sheet {
    lines: Vec<Option<String>>,
    /// What goes before each line, and after the last.
    added: Vec<Vec<String>>,
}

impl Sheet {
    /// A line that cannot be parsed becomes a comment.
    pub fn new(text: &str) -> Self {
        let keep = |line| Some(if syntax::parse(line).is_ok() { line.to_owned() } else { format!("# {line}") });
        let lines: Vec<_> = text.lines().map(keep).collect();
        Self { added: vec![Vec::new(); lines.len() + 1], lines }
    }

    pub fn end(&self) -> usize {
        self.lines.len()
    }

    pub fn add_before(&mut self, index: usize, statement: String) {
        self.added[index].push(statement);
    }

    /// Its comment stays, on a line of its own.
    pub fn remove(&mut self, index: usize) {
        self.lines[index] = self.lines[index].take().and_then(|line| {
            let span = syntax::parse(&line).ok()?.span;
            let comment = line[span.end..].trim_start();
            (!comment.is_empty()).then(|| format!("{}{comment}", &line[..span.start]))
        });
    }

    pub fn revise(&mut self, index: usize, statement: &str) {
        if let Some(line) = &mut self.lines[index] {
            *line = revised(line, statement).unwrap_or_else(|| statement.to_owned());
        }
    }

    /// Makes these lines, with their comments, change places so that they come in this order. Returns their places.
    pub fn put_in_order(&mut self, indices: &[usize]) -> Vec<usize> {
        let lines: Vec<_> = indices.iter().map(|&index| self.lines[index].take()).collect();
        let mut places = indices.to_vec();
        places.sort_unstable();
        places.iter().zip(lines).for_each(|(&place, line)| self.lines[place] = line);
        places
    }

    pub fn into_text(self) -> String {
        let lines = self.added.into_iter().zip(self.lines.into_iter().chain([None]));
        lines.flat_map(|(added, line)| added.into_iter().chain(line)).map(|line| line + "\n").collect()
    }
}

fn revised(line: &str, statement: &str) -> Option<String> {
    let (old, new) = (syntax::parse(line).ok()?, syntax::parse(statement).ok()?);
    let in_place = changes(&old, &new, statement).map(|changes| apply(line, changes));
    let relisted = || relist(&old, line, &new, statement).map(|list| apply(line, vec![list]));
    // A new word may run into its neighbour, as `a-` does in `a-->b`.
    let says_it = |line: &String| {
        syntax::parse(line).is_ok_and(|line| changes(&line, &new, statement).is_some_and(|left| left.is_empty()))
    };
    Some(in_place.or_else(relisted).filter(says_it).unwrap_or_else(|| {
        let gap = if line[old.span.end..].starts_with('#') { " " } else { "" };
        apply(line, vec![(old.span.clone(), format!("{statement}{gap}"))])
    }))
}

type Change = (Range<usize>, String);

fn apply(line: &str, mut changes: Vec<Change>) -> String {
    let mut line = line.to_owned();
    changes.sort_by_key(|(span, _)| span.start);
    changes.into_iter().rev().for_each(|(span, text)| line.replace_range(span, &text));
    line
}

/// The words to replace, if the two lines have the same shape. `new` was parsed from `statement`.
fn changes(old: &Line, new: &Line, statement: &str) -> Option<Vec<Change>> {
    let change = |old: &Word, new: &Word, numeric: bool| {
        let same = old.text == new.text || numeric && number(&old.text) == number(&new.text);
        (!same).then(|| (old.span.clone(), statement[new.span.clone()].to_owned()))
    };
    let end = old.span.end;
    match (&old.statement, &new.statement) {
        (
            Statement::Edge { from, to, one_way, weight },
            Statement::Edge { from: new_from, to: new_to, one_way: new_way, weight: Some(new_weight) },
        ) if one_way == new_way => {
            let weight = match weight {
                Some(weight) => change(weight, new_weight, true),
                None => (new_weight.text != "1").then(|| (end..end, format!(" {}", new_weight.text))),
            };
            Some([change(from, new_from, false), change(to, new_to, false), weight].into_iter().flatten().collect())
        }
        (
            Statement::Keyed { keyword, words, settings },
            Statement::Keyed { keyword: new_keyword, words: new_words, settings: new_settings },
        ) if keyword == new_keyword && words.len() == new_words.len() && settings.len() == new_settings.len() => {
            let numeric = matches!(keyword, Keyword::Unit | Keyword::Baton);
            let mut all: Vec<_> =
                words.iter().zip(new_words).filter_map(|(old, new)| change(old, new, numeric)).collect();
            for new in new_settings {
                let old = settings.iter().find(|old| old.key.text.eq_ignore_ascii_case(&new.key.text))?;
                all.extend(change(&old.value, &new.value, matches!(&*new.key.text, "x" | "y" | "budget")));
            }
            Some(all)
        }
        _ => None,
    }
}

/// A longer or shorter list, with the user's own separator, as in `path: s -> a -> t`.
fn relist(old: &Line, line: &str, new: &Line, statement: &str) -> Option<Change> {
    let (Statement::Keyed { words, .. }, Statement::Keyed { words: new_words, .. }) = (&old.statement, &new.statement)
    else {
        return None;
    };
    let separator = words.get(1).map_or(" ", |second| &line[words[0].span.end..second.span.start]);
    let names: Vec<_> = new_words.iter().map(|word| &statement[word.span.clone()]).collect();
    Some((words.first()?.span.start..old.span.end, names.join(separator)))
}
