//! Why a command gave no answer, in the command line's terms: flags in place of the library's fields.

use crate::output::tell;
use baton::Location;

pub type Result<T> = std::result::Result<T, Failure>;

pub struct Failure {
    location: Box<Location>,
    message: String,
    hint: Option<String>,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self { location: Box::default(), message: message.into(), hint: None }
    }

    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    pub fn in_file(mut self, file: &str) -> Self {
        self.location.file = Some(file.to_owned());
        self
    }

    pub fn in_flag(mut self, flag: &str) -> Self {
        self.location.field = Some(flag.to_owned());
        self
    }

    /// For an error about an option, whose field is its flag's name.
    pub fn of_option(error: baton::Error) -> Self {
        let mut failure = Self::from(error);
        if let Some(field) = &mut failure.location.field {
            *field = format!("--{}", field.split('[').next().unwrap_or_default().replace('_', "-"));
        }
        failure
    }

    pub fn report(&self) {
        let Location { file, line, column, field, .. } = *self.location.clone();
        let numbered = |word: &str, number: Option<usize>| number.map(|number| format!("{word} {number}"));
        let place =
            Vec::from_iter([file, numbered("line", line), numbered("column", column), field].into_iter().flatten());
        let separator = if place.is_empty() { "" } else { ": " };
        tell("error", &format!("{}{separator}{}", place.join(", "), self.message));
        if let Some(hint) = &self.hint {
            tell("hint", hint);
        }
    }
}

impl From<baton::Error> for Failure {
    fn from(error: baton::Error) -> Self {
        let location = Box::new(error.location().clone());
        Self { location, message: error.message().to_owned(), hint: error.hint().map(Into::into) }
    }
}
