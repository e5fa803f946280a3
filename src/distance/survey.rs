//! Looking outward from one position: who is near, and which way they would come.

use super::{Contender, Network, search::Search};
use crate::model::{Course, Distance, Position, VertexId};

pub struct Survey(Search);

impl Survey {
    pub fn new(network: &Network) -> Self {
        Self(Search::new(network.vertex_count()))
    }

    /// Every agent that can reach `position`, nearest first. The search goes only as far as it is read.
    pub fn agents<'a>(
        &'a mut self,
        network: &'a Network,
        course: &Course,
        position: Position,
    ) -> impl Iterator<Item = Contender> + use<'a> {
        self.0.restart(course.doors(position).map(|(index, rest)| (course.vertices[index], rest)));
        std::iter::from_fn(move || {
            let (vertex, approach) = self.0.settle()?;
            self.0.expand(network.backward(), vertex);
            Some(network.residents(vertex).map(move |agent| Contender { approach, agent }))
        })
        .flatten()
    }

    /// The best of `starts` to set out by for any of `entrances`, and the whole distance. Each comes with what it adds.
    pub fn way(
        &mut self,
        network: &Network,
        starts: &[(VertexId, Distance)],
        entrances: Vec<(VertexId, Distance)>,
    ) -> Option<(VertexId, Distance)> {
        let mut best: Option<(VertexId, Distance)> = None;
        self.0.restart(entrances);
        while let Some((vertex, distance)) = self.0.settle().filter(|(_, far)| best.is_none_or(|(_, best)| *far < best))
        {
            self.0.expand(network.backward(), vertex);
            let found = starts.iter().filter(|(start, _)| *start == vertex).map(|(_, lead)| (vertex, distance + *lead));
            best = best.into_iter().chain(found).min_by_key(|(_, whole)| *whole);
        }
        best
    }

    /// The vertices from a home that the last survey reached to its position, with the distance left at each.
    pub fn way_from(&self, home: VertexId) -> impl Iterator<Item = (VertexId, Distance)> + '_ {
        self.0.trail(home)
    }
}
