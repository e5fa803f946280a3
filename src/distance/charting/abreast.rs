//! Searching backward from many consecutive path vertices at once.
//!
//! Away from the path their shortest ways run together, so one visit to a vertex serves them all, in a few vector
//! instructions. A vertex is visited again if any of its distances improves afterwards.

use crate::distance::queue::Queue;
use crate::distance::{Approaches, Entry, Network};
use crate::model::{AgentId, Course, Distance, VertexId};
use crate::threads;

const LANES: usize = 16;
/// A lane holds its distance less this, which is beyond every distance and leaves room to add a weight.
const BIAS: i32 = 1 << 30;
/// Zeroed memory costs nothing until it is used, and most searches stay in a small part of the graph.
const UNREACHED: i32 = 0;
/// The time grows with the path's length times the graph's size, which halving avoids.
const MOST_PATH_VERTICES: usize = 4096;

/// On a smaller graph a search is over before another thread has started.
const LEAST_VERTICES_SHARED: usize = 4000;

type Lanes = [i32; LANES];

fn distance_in(lane: i32) -> Distance {
    Distance((lane + BIAS).into())
}

pub struct Abreast<'a> {
    horizon: Distance,
    path_vertices: usize,
    /// The first path vertex that no search has had.
    next: usize,
    /// One for each thread.
    searches: Vec<LaneSearch<'a>>,
    entries: Vec<Vec<Entry>>,
}

impl<'a> Abreast<'a> {
    /// `None` where the distances would not fit, or the path is very long.
    pub fn new(network: &'a Network, course: &'a Course, horizon: Distance) -> Option<Self> {
        let (count, path_vertices) = (network.vertex_count(), course.vertices.len());
        if network.total_weight >= Distance(BIAS.into()) || path_vertices > MOST_PATH_VERTICES {
            return None;
        }
        let search = |_| LaneSearch {
            network,
            course,
            horizon,
            cut_short: false,
            first: 0,
            distances: vec![[UNREACHED; LANES]; count],
            queued_at: vec![UNREACHED; count],
            touched: Vec::new(),
            queue: Queue::new(),
            found: Vec::new(),
        };
        // Searches that stay near the path are short too.
        let is_long = count >= LEAST_VERTICES_SHARED && horizon > course.length().share(16);
        let searches = (0..if is_long { threads::available() } else { 1 }).map(search).collect();
        Some(Self { horizon, path_vertices, next: 0, searches, entries: vec![Vec::new(); network.homes.len()] })
    }

    pub fn advance(&mut self) -> bool {
        for search in &mut self.searches {
            (search.first, self.next) = (self.next, self.next + LANES);
        }
        threads::each(&mut self.searches, LaneSearch::run);
        for (agent, entry) in self.searches.iter_mut().flat_map(|search| search.found.drain(..)) {
            entry.add_to(&mut self.entries[agent.index()]);
        }
        self.next < self.path_vertices
    }

    pub fn finish(self) -> Approaches {
        let cut_short = self.searches.iter().any(|search| search.cut_short);
        Approaches::new(self.entries, if cut_short { self.horizon } else { Distance::INFINITE })
    }
}

struct LaneSearch<'a> {
    network: &'a Network,
    course: &'a Course,
    horizon: Distance,
    cut_short: bool,
    /// The path vertex of the first lane.
    first: usize,
    distances: Vec<Lanes>,
    /// For each vertex that awaits a visit, the least of its distances when it was last queued.
    queued_at: Vec<i32>,
    touched: Vec<VertexId>,
    queue: Queue,
    found: Vec<(AgentId, Entry)>,
}

impl LaneSearch<'_> {
    fn run(&mut self) {
        for (lane, vertex) in self.course.vertices.iter().skip(self.first).take(LANES).enumerate() {
            self.offer(*vertex, &std::array::from_fn(|other| if other == lane { -BIAS } else { UNREACHED }), 0);
        }
        while let Some((distance, vertex)) = self.queue.pop() {
            if distance > self.horizon {
                self.cut_short = true;
                self.queue.clear();
            } else {
                self.visit(vertex);
            }
        }
        self.harvest();
    }

    fn visit(&mut self, vertex: VertexId) {
        if std::mem::replace(&mut self.queued_at[vertex.index()], UNREACHED) != UNREACHED {
            let own = self.distances[vertex.index()];
            for (next, weight) in self.network.backward().from(vertex) {
                self.offer(next, &own, weight.0 as i32);
            }
        }
    }

    #[inline]
    fn offer(&mut self, vertex: VertexId, from: &Lanes, weight: i32) {
        let known = &mut self.distances[vertex.index()];
        // A negative difference is an improvement. Looking at all signs at once keeps this free of branches.
        if (0..LANES).fold(0, |signs, lane| signs | (from[lane] + weight - known[lane])) >= 0 {
            return;
        }
        if *known == [UNREACHED; LANES] {
            self.touched.push(vertex);
        }
        *known = std::array::from_fn(|lane| known[lane].min(from[lane] + weight));
        let least = known.iter().copied().fold(UNREACHED, i32::min);
        if least < self.queued_at[vertex.index()] {
            self.queued_at[vertex.index()] = least;
            self.queue.push(distance_in(least), vertex);
        }
    }

    fn harvest(&mut self) {
        for vertex in self.touched.drain(..) {
            let distances = std::mem::replace(&mut self.distances[vertex.index()], [UNREACHED; LANES]);
            self.queued_at[vertex.index()] = UNREACHED;
            for agent in self.network.residents(vertex) {
                for (index, distance) in (self.first..).zip(distances).filter(|(_, distance)| *distance < UNREACHED) {
                    let (at, distance) = (self.course.positions[index], distance_in(distance));
                    if distance <= self.horizon {
                        self.found.push((agent, Entry { at, distance, earliest: self.course.earliest_from(index) }));
                    } else {
                        self.cut_short = true;
                    }
                }
            }
        }
    }
}
