//! Finding where each agent can join the path, a little at a time. Both ways give the same entries.

mod abreast;
mod halving;

use super::{Approaches, Network};
use crate::model::{Course, Distance};
use abreast::Abreast;
use halving::Halving;

/// `advance` returns after about this many vertices.
const VERTICES_AT_A_TIME: usize = 20_000;

pub struct Charting<'a>(Method<'a>);

enum Method<'a> {
    Abreast(Abreast<'a>),
    Halving(Halving<'a>),
}

impl<'a> Charting<'a> {
    pub fn new(network: &'a Network, course: &'a Course, horizon: Distance) -> Self {
        Self(
            Abreast::new(network, course, horizon)
                .map_or_else(|| Method::Halving(Halving::new(network, course, horizon)), Method::Abreast),
        )
    }

    /// Does some of the work, and says whether any is left.
    pub fn advance(&mut self) -> bool {
        match &mut self.0 {
            Method::Abreast(method) => method.advance(),
            Method::Halving(method) => method.advance(),
        }
    }

    pub fn finish(self) -> Approaches {
        match self.0 {
            Method::Abreast(method) => method.finish(),
            Method::Halving(method) => method.finish(),
        }
    }
}
