//! What a file can leave open, and the option that settles each matter.

use super::cite;
use crate::{Choice, Error, Result};

pub struct Question {
    option: &'static str,
    /// Each value of the option, and what it means.
    answers: &'static [(&'static str, &'static str)],
}

pub const TABLE: Question = Question {
    option: "table",
    answers: &[
        ("edges", "one edge a row"),
        ("matrix", "a matrix"),
        ("counted", "the counts of vertices and edges, then the edges"),
        ("sections", "coordinates in one section and edges in another"),
    ],
};
pub const HEADER: Question =
    Question { option: "header", answers: &[("yes", "the first row is a header"), ("no", "the first row is data")] };
pub const DECIMAL: Question = Question {
    option: "decimal",
    answers: &[("point", "a decimal point, as in 1,234.5"), ("comma", "a decimal comma, as in 1.234,5")],
};

impl Question {
    /// The user's answer, if there is one.
    pub fn answer(&self, given: Option<&str>) -> Result<Option<&'static str>> {
        let Some(given) = given else { return Ok(None) };
        let values: Vec<_> = self.answers.iter().map(|(value, _)| *value).collect();
        let found = values.iter().copied().find(|value| value.eq_ignore_ascii_case(given));
        let refuse = || self.ask(format!("{} is not one of the choices", cite(given)), &values).in_field(self.option);
        found.ok_or_else(refuse).map(Some)
    }

    /// A refusal that offers these values of the option.
    pub fn ask(&self, message: impl Into<String>, values: &[&str]) -> Error {
        let answers = self.answers.iter().filter(|(value, _)| values.contains(value));
        ask(message, answers.map(|(value, title)| Choice::new(self.option, *value, *title)).collect())
    }
}

pub fn ask(message: impl Into<String>, choices: Vec<Choice>) -> Error {
    let flags = choices.iter().map(|Choice { option, value, title }| format!("--{option} {value} ({title})"));
    Error::new(message).with_hint(format!("choose {}", Vec::from_iter(flags).join(" or "))).with_choices(choices)
}
