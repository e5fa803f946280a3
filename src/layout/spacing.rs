//! Keeping vertices apart.

use super::point::{Point, centre, median};
use rustc_hash::FxHashMap;

/// The least distance between two vertices, in typical edges.
const GAP: f64 = 0.4;
/// The distance that a vertex should keep from an edge that is not its own.
const CLEARANCE: f64 = 0.35;
const CLEARING_ROUNDS: usize = 6;
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

/// Enlarges a drawing whose inner half has too little room for its vertices.
pub fn loosen(points: &mut [Point]) {
    let middle = centre(points);
    let Some(radius) = median(points.iter().map(|&point| (point - middle).length())) else { return };
    let factor = (GAP * (points.len() as f64).sqrt() / 2.0 / radius).max(1.0);
    points.iter_mut().for_each(|point| *point = *point * factor);
}

/// Eases vertices off the edges that pass by them, where they would seem to be joined. The work is quadratic.
pub fn clear_edges(points: &mut [Point], edges: &[(usize, usize)]) {
    // Among many edges no spot is clear.
    if edges.len() > 3 * points.len() {
        return;
    }
    for &(from, to) in edges.iter().cycle().take(CLEARING_ROUNDS * edges.len()) {
        let (start, span) = (points[from], points[to] - points[from]);
        let axis = span * span.length().recip();
        for vertex in (0..points.len()).filter(|&vertex| vertex != from && vertex != to) {
            let Point(ahead, aside) = (points[vertex] - start).along(axis);
            if (0.0..span.length()).contains(&ahead) && aside.abs() < CLEARANCE {
                points[vertex] = points[vertex] + Point(-axis.1, axis.0) * ((CLEARANCE.copysign(aside) - aside) / 2.0);
            }
        }
    }
}

/// Moves each vertex that is not pinned, and is too close to another, to a free spot nearby.
pub fn separate(points: &mut [Point], pins: &[Option<Point>]) {
    let mut taken = Taken::default();
    pins.iter().flatten().for_each(|&pin| taken.insert(pin));
    // Those that have room go first, so that a vertex that must move does not displace others.
    let mut crowded = Vec::new();
    for vertex in (0..points.len()).filter(|&vertex| pins[vertex].is_none()) {
        if taken.has_room(points[vertex]) { taken.insert(points[vertex]) } else { crowded.push(vertex) }
    }
    for vertex in crowded {
        // The spiral widens geometrically, so it leaves any crowd in logarithmic time.
        let (start, mut radius, mut angle) = (points[vertex], GAP / 4.0, vertex as f64);
        while !taken.has_room(points[vertex]) {
            points[vertex] = start + Point::at_angle(angle) * radius;
            (radius, angle) = (radius * 1.06, angle + GOLDEN_ANGLE);
        }
        taken.insert(points[vertex]);
    }
}

/// Points by their cell in a grid as fine as the gap.
#[derive(Default)]
struct Taken(FxHashMap<(i64, i64), Vec<Point>>);

impl Taken {
    fn cell(Point(x, y): Point) -> (i64, i64) {
        ((x / GAP).floor() as i64, (y / GAP).floor() as i64)
    }

    fn insert(&mut self, point: Point) {
        self.0.entry(Self::cell(point)).or_default().push(point);
    }

    fn has_room(&self, point: Point) -> bool {
        let (column, row) = Self::cell(point);
        let cells = [0, -1, 1].into_iter().flat_map(|right| [0, -1, 1].map(|down| (column + right, row + down)));
        cells.filter_map(|cell| self.0.get(&cell)).flatten().all(|&other| (other - point).length() >= GAP)
    }
}
