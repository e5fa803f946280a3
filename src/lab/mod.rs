//! The hunt for bad instances, and experiments on typical ones. Both judge by the same solver as everything else.

mod anneal;
mod design;
mod experiment;
mod hunt;
mod shrink;
mod trial;

pub use experiment::{Experiment, ExperimentOptions, Parameter};
pub use hunt::{Hunt, HuntOptions, HuntRecord, HuntStatus};
pub use trial::{Spread, Trial, TrialResult};

use crate::{Error, Result};
use std::fmt::Display;
use std::ops::RangeInclusive;

fn within<T: PartialOrd + Display>(value: T, allowed: RangeInclusive<T>, field: &str) -> Result<T> {
    if allowed.contains(&value) {
        return Ok(value);
    }
    Err(Error::new(format!("{value} is out of range for {}", field.replace('_', " ")))
        .with_hint(format!("use a number from {} to {}", allowed.start(), allowed.end()))
        .in_field(field))
}
