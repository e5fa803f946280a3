//! The one error type of the library, the command line and the wasm API.

use serde::Serialize;
use std::fmt;

/// A result whose failure is an [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong, where, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    message: String,
    location: Location,
    hint: Option<String>,
    choices: Vec<Choice>,
}

/// One way to settle what a file leaves open: read it again with this value of this option.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Choice {
    /// A field of [`ReadOptions`](crate::ReadOptions), which is also the flag's name.
    pub option: String,
    /// What to set it to.
    pub value: String,
    /// What that means, in a few words.
    pub title: String,
}

impl Choice {
    pub(crate) fn new(option: &str, value: impl Into<String>, title: impl Into<String>) -> Self {
        Self { option: option.to_owned(), value: value.into(), title: title.into() }
    }
}

/// A place in the input. Every part is optional.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Location {
    /// The file's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The line, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The column in characters, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// The part of an instance or the option at fault, such as `edges[2].weight` or `beta`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            message: message.into(),
            location: Location::default(),
            hint: None,
            choices: Vec::new(),
        }))
    }

    pub(crate) fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    pub(crate) fn with_choices(mut self, choices: Vec<Choice>) -> Self {
        self.0.choices = choices;
        self
    }

    pub(crate) fn in_field(mut self, field: impl Into<String>) -> Self {
        self.0.location.field = Some(field.into());
        self
    }

    pub(crate) fn at_line(mut self, line: usize) -> Self {
        self.0.location.line = Some(line);
        self
    }

    pub(crate) fn at_column(mut self, column: usize) -> Self {
        self.0.location.column = Some(column);
        self
    }

    /// Names the file that the error is about, unless it names one already.
    pub fn in_file(mut self, file: &str) -> Self {
        self.0.location.file.get_or_insert_with(|| file.to_owned());
        self
    }

    /// The cause, in one sentence.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where the cause lies.
    pub fn location(&self) -> &Location {
        &self.0.location
    }

    /// The readings to choose from, if a file has more than one.
    pub fn choices(&self) -> &[Choice] {
        &self.0.choices
    }

    /// What to do about it.
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Location { file, line, column, field } = self.location();
        let parts = [
            file.clone(),
            line.map(|line| format!("line {line}")),
            column.map(|column| format!("column {column}")),
            field.clone(),
        ];
        let place = parts.into_iter().flatten().collect::<Vec<_>>().join(", ");
        if !place.is_empty() {
            write!(out, "{place}: ")?;
        }
        out.write_str(self.message())?;
        self.hint().map_or(Ok(()), |hint| write!(out, "\nhint: {hint}"))
    }
}

impl std::error::Error for Error {}
