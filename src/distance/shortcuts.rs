//! The ways from one vertex of the path to a later one that are shorter than the path itself.

use super::{Entry, Network, Search};
use crate::model::{Course, Distance, VertexId};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Found for each vertex when first asked for, and only up to a length of `horizon`.
pub struct Shortcuts<'a> {
    network: &'a Network,
    course: &'a Course,
    horizon: Distance,
    ranks: FxHashMap<VertexId, usize>,
    search: Search,
    known: Vec<Option<Rc<[Entry]>>>,
}

impl<'a> Shortcuts<'a> {
    pub fn new(network: &'a Network, course: &'a Course, horizon: Distance) -> Self {
        let ranks = course.vertices.iter().copied().zip(0..).collect();
        let (search, known) = (Search::new(network.vertex_count()), vec![None; course.vertices.len()]);
        Self { network, course, horizon, ranks, search, known }
    }

    /// Where the shortcuts from the path's vertex at `rank` join the path again, in path order.
    pub fn from(&mut self, rank: usize) -> Rc<[Entry]> {
        let Self { network, course, horizon, ranks, search, known } = self;
        let find = || {
            let reached = search.within(network.forward(), course.vertices[rank], *horizon);
            let mut ahead: Vec<_> =
                reached.filter_map(|(vertex, distance)| Some((*ranks.get(&vertex)?, distance))).collect();
            ahead.sort_unstable();
            let (mut entries, mut most_saved) = (Vec::new(), Distance::ZERO);
            for (joins, distance) in ahead {
                let at = course.positions[joins];
                if at - course.positions[rank] - distance > most_saved {
                    most_saved = at - course.positions[rank] - distance;
                    entries.push(Entry { at, distance, earliest: course.earliest_from(joins) });
                }
            }
            entries.into()
        };
        known[rank].get_or_insert_with(find).clone()
    }
}
