//! Coordinates for a graph that has none, or only some.
//!
//! Each connected part starts from pivot MDS ([`scaling`]) and is refined by sparse stress majorisation ([`stress`]).
//! [`arrange`] turns the parts and packs them, and [`spacing`] parts the vertices that ended too close. All of this
//! measures in typical edges. Beyond IEEE arithmetic it uses only `libm`, so every platform draws the same picture.

mod arrange;
mod part;
mod pivots;
mod point;
mod scaling;
mod spacing;
mod stress;

use crate::model::{Instance, VertexId};
use part::Part;
use pivots::Pivots;
use point::{Point, median};
use stress::Stress;

/// The drawn length of a typical edge, unless vertices that are already placed suggest another.
const TYPICAL_EDGE: f64 = 80.0;

impl Instance {
    /// Gives every vertex coordinates, in time nearly linear in the size of the graph.
    ///
    /// Heavier edges are drawn longer, though not in proportion, and a typical one is about 80 long unless the graph
    /// is too dense for that. The picture is wider than tall, with s on the left. With `keep_existing`, vertices that
    /// have coordinates keep them exactly, and the others go near their neighbours, at the scale of the drawing.
    ///
    /// ```
    /// let json = br#"{"baton": 1, "vertices": [{"id": "s"}], "edges": []}"#;
    /// let mut instance = baton::Instance::read(json, &Default::default())?.instance;
    /// instance.lay_out(true);
    /// assert!(instance.to_document().vertices[0].x.is_some());
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn lay_out(&mut self, keep_existing: bool) {
        if !keep_existing {
            self.vertices.iter_mut().for_each(|vertex| vertex.point = None);
        }
        if self.vertices.iter().all(|vertex| vertex.point.is_some()) {
            return;
        }
        let scale = self.drawn_scale();
        let to_working = |place: f64| (place / scale).clamp(-1e12, 1e12);
        let pins: Vec<Option<Point>> =
            self.vertices.iter().map(|vertex| vertex.point.map(|[x, y]| Point(to_working(x), to_working(y)))).collect();
        // Whole numbers, unless the drawing is too small for them, as one in degrees of longitude is.
        let fineness = libm::pow(10.0, libm::ceil(libm::log10(20.0 / scale)).max(0.0));
        let to_drawn = |place: f64| libm::round(place * scale * fineness) / fineness + 0.0;
        let points = self.place(&pins);
        for (vertex, Point(x, y)) in self.vertices.iter_mut().zip(points) {
            vertex.point.get_or_insert([to_drawn(x), to_drawn(y)]);
        }
    }

    /// The length of a typical edge between placed vertices, or else the scale at which a fresh layout spreads them as far.
    fn drawn_scale(&self) -> f64 {
        let placed = |index: usize| self.vertices[index].point.map(|[x, y]| Point(x, y));
        let lengths =
            self.edges.iter().filter_map(|edge| Some((placed(edge.from.index())? - placed(edge.to.index())?).length()));
        let from_extent = || {
            let indices = (0..self.vertices.len()).filter(|&index| placed(index).is_some());
            let extent = median([point::diagonal(indices.clone().filter_map(placed))])?;
            let fresh = self.place(&vec![None; self.vertices.len()]);
            median([extent / point::diagonal(indices.map(|index| fresh[index]))])
        };
        median(lengths).or_else(from_extent).map_or(TYPICAL_EDGE, |scale| scale.clamp(1e-12, 1e100))
    }

    fn place(&self, pins: &[Option<Point>]) -> Vec<Point> {
        let effort = Effort::for_size(pins.len());
        let mut points = vec![Point::ORIGIN; pins.len()];
        let (mut anchored, mut loose) = (Vec::new(), Vec::new());
        for part in Part::split(self) {
            let pins: Vec<Option<Point>> = part.members.iter().map(|&member| pins[member]).collect();
            if pins.iter().any(Option::is_some) {
                let drawing = complete(&part, &pins, effort);
                part.members.iter().zip(&drawing).for_each(|(&member, &point)| points[member] = point);
                anchored.extend(drawing);
            } else {
                let mut drawing = draw(&part, effort);
                spacing::loosen(&mut drawing);
                if effort.restarts > 0 {
                    spacing::clear_edges(&mut drawing, &part.edges().collect::<Vec<_>>());
                }
                spacing::separate(&mut drawing, &pins);
                let local = |vertex: &VertexId| part.members.binary_search(&vertex.index()).ok();
                arrange::turn(&mut drawing, &self.path.iter().map_while(local).collect::<Vec<_>>());
                loose.push((part.members, drawing));
            }
        }
        arrange::pack(loose, &anchored, &mut points);
        if !anchored.is_empty() {
            spacing::separate(&mut points, pins);
        }
        points
    }
}

/// How much work each part gets. It falls as the whole graph grows.
#[derive(Clone, Copy)]
struct Effort {
    pivots: usize,
    rounds: usize,
    /// Scattered starts to try besides pivot MDS. They often untangle a small graph.
    restarts: usize,
}

impl Effort {
    fn for_size(vertex_count: usize) -> Self {
        Self {
            pivots: (400_000 / vertex_count).clamp(30, 400),
            rounds: (400_000 / vertex_count).clamp(30, 200),
            restarts: (60_000 / vertex_count / vertex_count).min(24),
        }
    }
}

/// Draws a part from nothing, with its median edge 1 long.
fn draw(part: &Part, effort: Effort) -> Vec<Point> {
    let count = part.members.len();
    if count <= 2 {
        return (0..count).map(|index| Point(index as f64, 0.0)).collect();
    }
    let pivots = Pivots::choose(part, effort.pivots);
    let (stress, pins) = (Stress::new(part, &pivots), vec![None; count]);
    let scattered = (1..=effort.restarts).map(|start| point::scatter(start as u64).take(count).collect());
    let relaxed = std::iter::once(scaling::project(&pivots)).chain(scattered).map(|mut points: Vec<Point>| {
        stress.fit_scale(&mut points);
        stress.relax(&mut points, &pins, effort.rounds);
        let crossings = if effort.restarts > 0 { part.crossings(&points) } else { 0 };
        (stress.of(&points) * (8 + crossings) as f64, points)
    });
    let (_, points) = relaxed.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is always the first start");
    let typical = median(part.edges().map(|(from, to)| (points[from] - points[to]).length())).unwrap_or(1.0);
    points.into_iter().map(|point| point * typical.recip()).collect()
}

/// Draws a part around its pinned vertices.
fn complete(part: &Part, pins: &[Option<Point>], effort: Effort) -> Vec<Point> {
    let pinned = pins.iter().flatten().count();
    if pinned == pins.len() {
        return pins.iter().flatten().copied().collect();
    }
    // A drawing that is mostly there need not agree with the graph's distances, so only neighbours have a say in it.
    let (pivots, sketch) = if 2 * pinned >= pins.len() {
        (Pivots::choose(part, 0), point::scatter(0).take(pins.len()).collect())
    } else {
        (Pivots::choose(part, effort.pivots), arrange::align(draw(part, effort), pins))
    };
    let beside_pin = |(vertex, (pin, place)): (usize, (usize, Point))| place + (sketch[vertex] - sketch[pin]);
    let mut points: Vec<Point> = part.nearest_pins(pins).into_iter().enumerate().map(beside_pin).collect();
    Stress::new(part, &pivots).relax(&mut points, pins, effort.rounds);
    points
}
