//! Turning finished drawings, and setting them side by side.

use super::point::{Point, bounds, centre};
use std::f64::consts::PI;

/// The shape of the screen that the picture should fill.
const ASPECT: f64 = 1.6;
/// Between two parts, in typical edges.
const MARGIN: f64 = 1.0;

/// Turns a drawing to lie flat, with the path, if it has one, running from left to right.
pub fn turn(points: &mut [Point], path: &[usize]) {
    let course = match path {
        [source, .., target] => points[*target] - points[*source],
        [source] => centre(points) - points[*source],
        [] => centre(points) - points[0],
    };
    let heading = libm::atan2(course.1, course.0);
    // A low box comes first, then a narrow one, which sets a grid upright, and then a level path.
    let cost = |axis: &Point| {
        let (low, high) = bounds(points.iter().map(|point| point.along(*axis)));
        let Point(width, height) = high - low;
        let tilt = if path.len() > 1 { axis.cross(course).abs() } else { 0.0 };
        (width < height, height + 0.2 * width + 0.15 * tilt)
    };
    let axes = (-89..=90).map(|degrees| Point::at_angle(heading + f64::from(degrees) * PI / 180.0));
    let costed = axes.map(|axis| (cost(&axis), axis));
    let best = costed.min_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    if let Some((_, axis)) = best {
        points.iter_mut().for_each(|point| *point = point.along(axis));
    }
}

/// Turns a drawing, and mirrors it if that helps, to agree with the pinned vertices as well as it can.
pub fn align(points: Vec<Point>, pins: &[Option<Point>]) -> Vec<Point> {
    let middle = centre(&pins.iter().flatten().copied().collect::<Vec<_>>());
    let agreement = |points: &[Point]| {
        let pairs = points.iter().zip(pins).filter_map(|(&point, pin)| Some((point, (*pin)? - middle)));
        pairs.fold(Point::ORIGIN, |sum, (point, pin)| sum + point.along(pin))
    };
    let mirrored: Vec<Point> = points.iter().map(|&Point(x, y)| Point(x, -y)).collect();
    let points = if agreement(&mirrored).length() > agreement(&points).length() { mirrored } else { points };
    let Point(x, y) = agreement(&points);
    let axis = Point::at_angle(libm::atan2(y, x));
    points.into_iter().map(|point| point.along(axis)).collect()
}

/// Sets the drawings in rows, tallest first, below whatever is `anchored`. Each comes with its vertices' indices.
pub fn pack(drawings: Vec<(Vec<usize>, Vec<Point>)>, anchored: &[Point], points: &mut [Point]) {
    let with_box = |(members, drawing): (Vec<usize>, Vec<Point>)| {
        let (low, high) = bounds(drawing.iter().copied());
        (high - low + Point(MARGIN, MARGIN), low, members, drawing)
    };
    let mut boxes: Vec<_> = drawings.into_iter().map(with_box).collect();
    boxes.sort_by(|a, b| b.0.1.total_cmp(&a.0.1));
    let (low, high) = bounds(anchored.iter().copied());
    let corner = if anchored.is_empty() { Point::ORIGIN } else { Point(low.0, high.1 + MARGIN) };
    let area: f64 = boxes.iter().map(|(size, ..)| size.0 * size.1).sum();
    let width = boxes.iter().map(|(size, ..)| size.0).fold((area * ASPECT).sqrt().max(high.0 - low.0), f64::max);
    let (mut cursor, mut next_row) = (Point::ORIGIN, 0.0_f64);
    for (size, low, members, drawing) in boxes {
        if cursor.0 + size.0 / 2.0 > width {
            cursor = Point(0.0, next_row);
        }
        members.into_iter().zip(drawing).for_each(|(member, point)| points[member] = point - low + cursor + corner);
        next_row = next_row.max(cursor.1 + size.1);
        cursor.0 += size.0;
    }
}
