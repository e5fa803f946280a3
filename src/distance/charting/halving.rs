//! Searching backward from each path vertex, middle one first.
//!
//! A search stops at any vertex that does as well by
//! joining the path at a vertex searched before and walking along it, so the later searches are small.

use crate::distance::{Approaches, Entry, Network, Search};
use crate::model::{Course, Distance, Position, VertexId};
use std::ops::Range;

/// `advance` returns after about this many vertices.
const VERTICES_AT_A_TIME: usize = 20_000;

/// Of the searched path vertices behind the ones at hand, the least of distance minus position, and of those ahead,
/// the least of distance plus position.
#[derive(Clone, Copy)]
struct Detours {
    behind: Distance,
    ahead: Distance,
}

enum Task {
    /// Some consecutive path vertices that are joined by two-way edges.
    Cover(Range<usize>),
    /// The search from this path vertex now lies behind. Its vertices are those of `reached` from `first` on.
    Pass { middle: usize, first: usize },
}

pub struct Halving<'a> {
    network: &'a Network,
    course: &'a Course,
    horizon: Distance,
    cut_short: bool,
    search: Search,
    detours: Vec<Detours>,
    /// Each with its distance, and the detour ahead that it had before.
    reached: Vec<(VertexId, Distance, Distance)>,
    tasks: Vec<Task>,
    entries: Vec<Vec<Entry>>,
}

impl<'a> Halving<'a> {
    pub fn new(network: &'a Network, course: &'a Course, horizon: Distance) -> Self {
        let stretches = course.stretch_start.chunk_by(|a, b| a == b).rev();
        Self {
            network,
            course,
            horizon,
            cut_short: false,
            search: Search::new(network.vertex_count()),
            detours: vec![Detours { behind: Distance::INFINITE, ahead: Distance::INFINITE }; network.vertex_count()],
            reached: Vec::new(),
            tasks: stretches.map(|stretch| Task::Cover(stretch[0]..stretch[0] + stretch.len())).collect(),
            entries: vec![Vec::new(); network.homes.len()],
        }
    }

    pub fn advance(&mut self) -> bool {
        let mut done = 0;
        while let Some(task) = self.tasks.pop_if(|_| done < VERTICES_AT_A_TIME) {
            match task {
                Task::Cover(indices) if indices.is_empty() => {}
                Task::Cover(Range { start, end }) => {
                    let (middle, first) = (start + (end - start) / 2, self.reached.len());
                    self.search_from(middle);
                    done += self.reached.len() - first;
                    self.tasks.extend([
                        Task::Cover(middle + 1..end),
                        Task::Pass { middle, first },
                        Task::Cover(start..middle),
                    ]);
                }
                Task::Pass { middle, first } => self.pass(middle, first),
            }
        }
        !self.tasks.is_empty()
    }

    pub fn finish(self) -> Approaches {
        Approaches::new(self.entries, if self.cut_short { self.horizon } else { Distance::INFINITE })
    }

    fn search_from(&mut self, middle: usize) {
        let offset = self.course.positions[middle] - Position::START;
        let gains =
            |detours: Detours, distance| distance - offset < detours.behind && distance + offset < detours.ahead;
        self.search.restart([(self.course.vertices[middle], Distance::ZERO)]);
        while let Some((vertex, distance)) = self.search.settle() {
            if distance > self.horizon {
                self.cut_short = true;
                break;
            }
            let detours = &mut self.detours[vertex.index()];
            if gains(*detours, distance) {
                self.reached.push((vertex, distance, std::mem::replace(&mut detours.ahead, distance + offset)));
                let worthwhile = |next: VertexId, distance| gains(self.detours[next.index()], distance);
                self.search.expand_to(self.network.backward(), vertex, worthwhile);
            }
        }
    }

    fn pass(&mut self, middle: usize, first: usize) {
        let (at, earliest) = (self.course.positions[middle], self.course.earliest_from(middle));
        for (vertex, distance, ahead) in self.reached.drain(first..) {
            let detours = &mut self.detours[vertex.index()];
            *detours = Detours { behind: detours.behind.min(distance - (at - Position::START)), ahead };
            for agent in self.network.residents(vertex) {
                Entry { at, distance, earliest }.add_to(&mut self.entries[agent.index()]);
            }
        }
    }
}
