//! Finding where each agent can join the path, a little at a time. Both ways give the same entries.

mod abreast;
mod halving;

use super::{Approaches, Network};
use crate::model::{Course, Distance};
use abreast::Abreast;
use halving::Halving;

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{AgentId, Position};

    #[test]
    fn both_ways_give_the_same_approaches_within_any_horizon() {
        for seed in 0..200 {
            let crate::problem::Problem { network, course, .. } = &crate::samples::problem(seed, 40, 8, 6);
            let horizon = if seed % 5 == 0 { Distance::INFINITE } else { Distance(seed as i64 % 12) };
            let abreast = Method::Abreast(Abreast::new(network, course, horizon).unwrap());
            let tables = [abreast, Method::Halving(Halving::new(network, course, horizon))].map(|method| {
                let mut charting = Charting(method);
                while charting.advance() {}
                let table = charting.finish();
                let pairs = (0..8).flat_map(|agent| (0..=course.end().0).map(move |at| (AgentId(agent), Position(at))));
                pairs
                    .map(|(agent, at)| table.of(agent, at).finite().filter(|near| *near <= horizon))
                    .collect::<Vec<_>>()
            });
            assert_eq!(tables[0], tables[1], "seed {seed}");
        }
    }
}
