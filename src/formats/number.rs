//! Numbers as files spell them.

use super::cite;
use crate::{Error, Result};

/// A finite number. Words such as "inf" and "nan" are names, not numbers.
pub fn number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}

/// A finite number, or an error that calls it `what`.
pub fn expect_number(text: &str, what: &str) -> Result<f64> {
    number(text).ok_or_else(|| {
        let message = match text {
            "" => format!("the {what} is missing"),
            _ => format!("the {what} {} is not a number", cite(text)),
        };
        Error::new(message).with_hint("write it like 1250 or 2.5, with no unit and no thousands separator")
    })
}
