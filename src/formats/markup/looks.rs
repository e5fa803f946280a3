//! Finds a vertex's label and place among its attributes.

use super::values::decimal;
use super::{Attributes, Text};
use crate::formats::coordinates::project;
use crate::formats::counted;
use crate::formats::draft::Draft;

/// Best first.
const LABELS: [&str; 3] = ["label", "xlabel", "name"];
/// The name under which readers pass on an x of a drawing program, whose y grows downward.
pub const SCREEN_X: &str = "screen x";
pub const SCREEN_Y: &str = "screen y";

#[derive(Clone, Copy, PartialEq)]
pub enum Plane {
    Upward,
    Downward,
    /// Upward, and projected if the values could be longitudes and latitudes.
    Map,
}

#[derive(Clone, Default)]
pub struct Look<'a> {
    /// With its place in [`LABELS`].
    pub label: Option<(usize, Text<'a>)>,
    /// Longitude and latitude, a place on a screen, `x` and `y`, and `pos`.
    points: [[Option<f64>; 2]; 4],
}

impl<'a> Look<'a> {
    pub fn add(&mut self, attributes: &Attributes<'a>) {
        for (name, value) in attributes {
            let is = |names: &[&str]| names.iter().any(|known| name.eq_ignore_ascii_case(known));
            let axes: [[&[&str]; 2]; 3] = [
                [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]],
                [&[SCREEN_X], &[SCREEN_Y]],
                [&["x"], &["y"]],
            ];
            if let Some(axis) = axes.as_flattened().iter().position(|names| is(names)) {
                self.points[axis / 2][axis % 2] = decimal(value);
            } else if is(&["pos", "position", "coordinates"]) {
                let mut parts = value.split([',', '!', '(', ')', '[', ']']).flat_map(str::split_whitespace);
                self.points[3] = [parts.next(), parts.next()].map(|part| decimal(part?));
            } else if let Some(rank) = LABELS.iter().position(|label| is(&[label]))
                && !value.trim().is_empty()
                && self.label.as_ref().is_none_or(|(best, _)| rank <= *best)
            {
                self.label = Some((rank, value.clone()));
            }
        }
    }

    fn point(&self, system: usize) -> Option<[f64; 2]> {
        Some([self.points[system][0]?, self.points[system][1]?])
    }
}

/// Labels the vertices, and places them in the one system of coordinates that most of them have.
pub fn apply(looks: Vec<Look>, plane: Plane, draft: &mut Draft) {
    let placed = |system| looks.iter().enumerate().filter_map(move |(index, look)| Some((index, look.point(system)?)));
    let system = (0..4).rev().max_by_key(|&system| placed(system).count()).unwrap_or_default();
    let (vertices, mut points): (Vec<_>, Vec<_>) = placed(system).unzip();
    // Graphviz's `pos` is in points, but that of NetworkX often holds a longitude and a latitude.
    let listed = if draft.format() == crate::Format::Dot { Plane::Upward } else { Plane::Map };
    match [Plane::Map, Plane::Downward, plane, listed][system] {
        Plane::Map => project(&mut points, 1.0),
        Plane::Upward => points.iter_mut().for_each(|[_, y]| *y = 0.0 - *y),
        Plane::Downward => {}
    }
    if (1..draft.vertices.len()).contains(&points.len()) {
        let unplaced = counted(draft.vertices.len() - points.len(), "node");
        draft.notices.push(format!("Found no coordinates for {unplaced}."));
    }
    for (vertex, point) in vertices.into_iter().zip(points) {
        draft.vertices[vertex].point = Some(point);
    }
    for (vertex, look) in draft.vertices.iter_mut().zip(looks) {
        vertex.label = look.label.filter(|(_, label)| **label != *vertex.id).map(|(_, label)| label.into());
    }
}
