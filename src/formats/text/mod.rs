//! Reads instance text: gives each parsed line its meaning.

mod renames;
mod revise;
mod sheet;
mod syntax;
mod typed;
mod write;

use super::document::check_version;
use super::draft::{Draft, check_amount};
use super::merge::Directions;
use super::number::expect_number;
use super::{Format, cite, quote};
use crate::model::{Unit, VertexId};
use crate::{Error, Result};
use serde::de::DeserializeOwned;
use syntax::{Keyword, Line, Setting, Statement, Word};

pub fn has_keyword(line: &str) -> bool {
    syntax::keyword(line).is_some()
}

pub fn read(text: &str) -> Result<Draft<'_>> {
    let mut reader = Reader { draft: Draft::new(Format::Text, Directions::Binding), line: "", start: 0, seen: vec![] };
    // The path and the agents go last, since they may name vertices that later lines bring in.
    let waits = |line| matches!(syntax::keyword(line), Some((Keyword::Path | Keyword::Agent | Keyword::Agents, _)));
    for last in [false, true] {
        for (line, number) in text.lines().zip(1..).filter(|(line, _)| waits(line) == last) {
            reader.read(line, number).map_err(|error| error.at_line(number))?;
        }
    }
    Ok(reader.draft)
}

/// Adds the line to an error that names only a field, and the column where the field is a vertex of the path.
pub fn locate(error: Error, text: &str) -> Error {
    let Some(field) = error.location().field.clone().filter(|_| error.location().line.is_none()) else { return error };
    let mut parts = field.split(['[', ']', '.']);
    let wanted: &[Keyword] = match parts.next() {
        Some("path") => &[Keyword::Path],
        Some("rules") => &[Keyword::Rules],
        Some("agents") => &[Keyword::Agents, Keyword::Agent],
        _ => return error,
    };
    let gives_it = |line| syntax::keyword(line).is_some_and(|(keyword, _)| wanted.contains(&keyword));
    let Some((line, number)) = text.lines().zip(1..).find(|(line, _)| gives_it(line)) else { return error };
    let index = parts.next().and_then(|index| index.parse::<usize>().ok());
    if let Ok(Line { statement: Statement::Keyed { keyword: Keyword::Path, words, .. }, .. }) = syntax::parse(line)
        && let Some(word) = index.and_then(|index| words.get(index))
    {
        return syntax::at_byte(error.at_line(number), line, word.span.start);
    }
    error.at_line(number)
}

struct Reader<'a> {
    draft: Draft<'a>,
    line: &'a str,
    /// The first byte of the line's statement.
    start: usize,
    /// The keywords met so far, of those that may be given once.
    seen: Vec<Keyword>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, line: &'a str, number: usize) -> Result<()> {
        let Line { statement, span } = syntax::parse(line)?;
        (self.line, self.start) = (line, span.start);
        match statement {
            Statement::Blank => Ok(()),
            Statement::Edge { from, to, one_way, weight } => {
                let weight = weight.map_or(Ok(1.0), |weight| self.amount(&weight, "weight"))?;
                let ends = [self.mention(from)?, self.mention(to)?];
                self.draft.add_edge(ends, weight, one_way, number)
            }
            Statement::Keyed { keyword, words, settings } => self.keyed(keyword, &words, &settings),
        }
    }

    fn keyed(&mut self, keyword: Keyword, words: &[Word<'a>], settings: &[Setting<'a>]) -> Result<()> {
        if matches!(keyword, Keyword::Unit | Keyword::Rules | Keyword::Path) {
            if self.seen.contains(&keyword) {
                return Err(
                    self.at_start(Error::new("an earlier line gives this already").with_hint("keep one of them"))
                );
            }
            self.seen.push(keyword);
        }
        self.draft.unfinished |= words.is_empty() && matches!(keyword, Keyword::Path | Keyword::Agents);
        let usage = usage(keyword);
        match (keyword, words) {
            (Keyword::Vertex, [name]) => {
                return self.vertex(name, self.settings(settings, ["x", "y", "label"], usage)?);
            }
            (Keyword::Agent, [name]) => match self.settings(settings, ["at", "budget"], usage)? {
                [Some(home), budget] => return self.agent(Some(name), home, budget),
                [None, _] => return Err(self.at(name, Error::new("this agent has no vertex").with_hint(usage))),
            },
            (Keyword::Rules, []) => {
                let [handover, pickups, route] = self.settings(settings, ["handover", "pickups", "route"], usage)?;
                self.draft.rules.handover = self.rule(handover, "anywhere or vertices")?;
                self.draft.rules.pickups = self.rule(pickups, "once or many")?;
                self.draft.rules.route = self.rule(route, "fixed or free")?;
                return Ok(());
            }
            (Keyword::Baton, [version]) => {
                check_version(self.number(version, "version")?).map_err(|error| self.at(version, error))?;
            }
            (Keyword::Unit, [unit]) => {
                self.draft.unit = Some(Unit::new(self.number(unit, "unit")?).map_err(|error| self.at(unit, error))?);
            }
            (Keyword::Vertices, names) => names.iter().try_for_each(|name| self.vertex(name, [None; 3]))?,
            (Keyword::Path, names) => {
                self.draft.path = names.iter().map(|name| self.find(name)).collect::<Result<_>>()?
            }
            (Keyword::Agents, homes) => homes.iter().try_for_each(|home| self.agent(None, home, None))?,
            (_, []) => return Err(self.at_start(Error::new("this line is incomplete").with_hint(usage))),
            (_, [.., extra]) => return Err(self.unexpected(extra, usage)),
        }
        self.settings(settings, [], usage).map(|[]| ())
    }

    fn vertex(&mut self, name: &Word<'a>, [x, y, label]: [Option<&Word>; 3]) -> Result<()> {
        let point = match (x, y) {
            (Some(x), Some(y)) => Some([self.number(x, "coordinate")?, self.number(y, "coordinate")?]),
            (None, None) => None,
            (Some(only), None) | (None, Some(only)) => {
                return Err(self.at(only, Error::new("a coordinate is missing").with_hint("give x and y, or neither")));
            }
        };
        match self.draft.declare(name.text.clone()) {
            Ok(vertex) => (vertex.point, vertex.label) = (point, label.map(|label| label.text.as_ref().into())),
            Err(error) => return Err(self.at(name, error)),
        }
        Ok(())
    }

    fn agent(&mut self, name: Option<&Word>, home: &Word, budget: Option<&Word>) -> Result<()> {
        let id = name.map_or_else(|| format!("q{}", self.draft.agents.len() + 1), |name| name.text.to_string());
        let budget = budget.map(|budget| self.amount(budget, "budget")).transpose()?;
        self.draft.add_agent(&id, self.find(home)?, budget).map_err(|error| self.at(name.unwrap_or(home), error))
    }

    /// The value of each of `keys`. No other key is allowed, and none twice.
    fn settings<'s, const N: usize>(
        &self,
        settings: &'s [Setting<'a>],
        keys: [&str; N],
        usage: &str,
    ) -> Result<[Option<&'s Word<'a>>; N]> {
        let mut values = [None; N];
        for Setting { key, value } in settings {
            let index = keys.iter().position(|known| key.text.eq_ignore_ascii_case(known));
            if index.is_none_or(|index| values[index].replace(value).is_some()) {
                return Err(self.unexpected(key, usage));
            }
        }
        Ok(values)
    }

    fn rule<T: DeserializeOwned + Default>(&self, value: Option<&Word>, choices: &str) -> Result<T> {
        let Some(value) = value else { return Ok(T::default()) };
        serde_json::from_str(&quote(&value.text)).map_err(|_| self.unexpected(value, &format!("use {choices}")))
    }

    fn mention(&mut self, name: Word<'a>) -> Result<VertexId> {
        if name.text.is_empty() {
            return Err(self.at(&name, Error::new("a vertex has an empty name").with_hint("give it a name")));
        }
        Ok(self.draft.mention(name.text))
    }

    fn find(&self, name: &Word) -> Result<VertexId> {
        self.draft.find(&name.text).ok_or_else(|| {
            let error = Error::new(format!("there is no vertex {}", cite(&name.text)));
            self.at(name, error.with_hint("correct the name, or give the vertex an edge or a vertex: line"))
        })
    }

    fn number(&self, word: &Word, what: &str) -> Result<f64> {
        expect_number(&word.text, what).map_err(|error| match what {
            "weight" => {
                self.at(word, error.with_hint("write an edge as: s t 2.5, with names that have spaces in quotes"))
            }
            _ => self.at(word, error),
        })
    }

    fn amount(&self, word: &Word, what: &str) -> Result<f64> {
        check_amount(self.number(word, what)?, what).map_err(|error| self.at(word, error))
    }

    fn unexpected(&self, word: &Word, hint: &str) -> Error {
        self.at(word, Error::new(format!("{} does not belong here", cite(&word.text))).with_hint(hint))
    }

    fn at(&self, word: &Word, error: Error) -> Error {
        syntax::at_byte(error, self.line, word.span.start)
    }

    fn at_start(&self, error: Error) -> Error {
        syntax::at_byte(error, self.line, self.start)
    }
}

fn usage(keyword: Keyword) -> &'static str {
    match keyword {
        Keyword::Baton => "write it like this: baton: 1",
        Keyword::Unit => "write it like this: unit: 0.5",
        Keyword::Rules => "write it like this: rules: handover=vertices pickups=many route=free",
        Keyword::Vertex | Keyword::Vertices => "give one vertex's details like this: vertex: t x=10 y=0 label=Harbour",
        Keyword::Path => "write it like this: path: s a t",
        Keyword::Agent | Keyword::Agents => "give one agent's details like this: agent: Ada at=s budget=5",
    }
}
