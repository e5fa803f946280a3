//! Places vertices from a companion file: a TNTP node file, a DIMACS `.co` file or a table of name, x and y.

use super::draft::Draft;
use super::number::{expect_number, number};
use super::table::{self, Row};
use super::weight::plain;
use super::{counted, decode::decode};
use crate::{Error, Result};

const KILOMETRES_IN_A_DEGREE: f64 = 111.195;

pub fn place(draft: &mut Draft, bytes: &[u8]) -> Result<()> {
    super::limits::BYTES.check(bytes.len())?;
    let (text, _) = decode(bytes)?;
    let is_dimacs = text.lines().any(|line| line.starts_with("p aux sp co"));
    // In a node file a semicolon ends the row.
    let text = text.replace(";\r\n", "\n").replace(";\n", "\n");
    let mut rows = table::split(&text, table::delimiter(&text).filter(|_| !is_dimacs).unwrap_or(' '))?;
    rows.retain(|row| if is_dimacs { row.cell(0) == "v" } else { !row.cell(0).starts_with(['~', '<']) });
    for row in &mut rows {
        row.cells.drain(..usize::from(is_dimacs || row.cell(0).is_empty()));
    }
    let header = rows.first().filter(|row| number(row.cell(1)).is_none() && draft.find(row.cell(0)).is_none());
    let column = |names: &[&str]| header?.cells.iter().position(|cell| names.contains(&plain(cell).as_str()));
    let x = column(&["x", "lon", "lng", "long", "longitude"]).unwrap_or(1);
    let y = column(&["y", "lat", "latitude"]).unwrap_or(2);
    let (mut vertices, mut points) = (Vec::new(), Vec::new());
    for row in &rows[usize::from(header.is_some())..] {
        let point = point(row, [x, y]).map_err(|error| error.at_line(row.line))?;
        if let Some(vertex) = draft.find(row.cell(0)) {
            vertices.push(vertex);
            points.push(point);
        }
    }
    if points.is_empty() {
        return Err(Error::new("it places none of the graph's vertices")
            .with_hint("each row needs a vertex's id, its x and its y"));
    }
    // The DIMACS road maps are in millionths of a degree.
    let in_millionths = is_dimacs && points.iter().all(|[x, _]| x.abs() > 1e6);
    project(&mut points, if in_millionths { 1e6 } else { 1.0 });
    for (vertex, point) in vertices.into_iter().zip(points) {
        draft.vertices[vertex.index()].point = Some(point);
    }
    let unplaced = draft.vertices.iter().filter(|vertex| vertex.point.is_none()).count();
    if unplaced > 0 {
        draft.notices.push(format!("Found no coordinates for {}.", counted(unplaced, "node")));
    }
    Ok(())
}

fn point(row: &Row, [x, y]: [usize; 2]) -> Result<[f64; 2]> {
    Ok([expect_number(row.cell(x), "coordinate")?, expect_number(row.cell(y), "coordinate")?])
}

/// Turns north up. Longitudes and latitudes become kilometres from the north-west corner, true to scale at the
/// middle latitude.
pub fn project(points: &mut [[f64; 2]], degree: f64) {
    let in_range = points.iter().all(|[x, y]| x.abs() <= 180.0 * degree && y.abs() <= 90.0 * degree);
    if !in_range || points.iter().flatten().all(|value| (value / degree).fract() == 0.0) {
        points.iter_mut().for_each(|[_, y]| *y = 0.0 - *y);
        return;
    }
    let [west, south, north] = (points.iter()).fold([f64::MAX, f64::MAX, f64::MIN], |[west, south, north], &[x, y]| {
        [west.min(x), south.min(y), north.max(y)]
    });
    let narrowing = cosine(((south + north) / 2.0 / degree).to_radians());
    let kilometres = |angle: f64| (angle / degree * KILOMETRES_IN_A_DEGREE * 1e4).round() / 1e4;
    points.iter_mut().for_each(|[x, y]| (*x, *y) = (kilometres((*x - west) * narrowing), kilometres(north - *y)));
}

/// Taylor's series, up to a right angle. The platform's own cosine may differ in its last digit.
fn cosine(angle: f64) -> f64 {
    (1..=8).rev().fold(1.0, |rest, term| 1.0 - rest * angle * angle / f64::from(2 * term * (2 * term - 1)))
}
