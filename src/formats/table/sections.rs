//! Reads a file that lists the vertices' coordinates in one section and the edges in another.
//!
//! A row of a name and two coordinates would pass for an edge to a vertex named by a number.

use super::decimals::{Decimals, loosely};
use super::ends::named_ends;
use super::{Reading, Row, edges};
use crate::formats::coordinates::project;
use crate::formats::draft::Draft;
use crate::formats::question::TABLE;
use crate::formats::weight::plain;
use crate::{Error, Result};
use rustc_hash::FxHashSet;

const EAST: [&str; 5] = ["x", "lon", "lng", "long", "longitude"];
const NORTH: [&str; 3] = ["y", "lat", "latitude"];
/// How many gaps are tried as the border between the sections.
const MOST_GAPS: usize = 4;

pub struct Sections<'r, 'a> {
    header: Option<&'r Row<'a>>,
    places: &'r [Row<'a>],
    edges: &'r [Row<'a>],
}

fn is_place(row: &Row) -> bool {
    loosely(row.cell(1)).is_some() && loosely(row.cell(2)).is_some()
}

fn names_axis(heading: &str) -> bool {
    EAST.iter().chain(&NORTH).any(|axis| *axis == plain(heading))
}

/// Whether the second column has fractions, which no vertex's name would.
fn has_fractions(rows: &[Row]) -> bool {
    let any_in =
        |index| rows.iter().map(|row| row.cell(index)).any(|cell| cell.contains(['.', ',']) && loosely(cell).is_some());
    any_in(1) && !any_in(0)
}

pub fn find<'r, 'a>(rows: &'r [Row<'a>], reading: &Reading) -> Result<Option<Sections<'r, 'a>>> {
    if !reading.allows("sections") {
        return Ok(None);
    }
    let changes = (1..rows.len()).filter(|&at| is_place(&rows[at]) != is_place(&rows[at - 1])).take(MOST_GAPS);
    let gaps = (1..rows.len()).filter(|&at| rows[at].after_gap).take(MOST_GAPS);
    let borders = changes.flat_map(|at| [at - 1, at]).chain(gaps).map(|at| rows.split_at(at));
    for (places, edges) in borders.flat_map(|(above, below)| [(above, below), (below, above)]) {
        let Some(sections) = Sections::new(places, edges) else { continue };
        let is_named = sections.places.iter().all(|row| loosely(row.cell(0)).is_none());
        if reading.kind.is_some() || sections.header.is_some() || is_named || has_fractions(sections.places) {
            return Ok(Some(sections));
        }
        let (first, last) = (places[0].line, places[places.len() - 1].line);
        let message = format!("lines {first} to {last} may be edges, or a section of coordinates");
        return Err(TABLE.ask(message, &["edges", "sections"]).at_line(first));
    }
    match reading.kind {
        Some(_) => Err(Error::new("this table has no section that places the vertices of its edges")
            .with_hint("give each vertex a row of name, x and y, or leave out --table")),
        None => Ok(None),
    }
}

/// Without the rows of one cell that head a section, or the next one.
fn untitled<'r, 'a>(rows: &'r [Row<'a>]) -> &'r [Row<'a>] {
    let is_body = |row: &Row| row.cells.len() > 1;
    rows.iter().position(is_body).zip(rows.iter().rposition(is_body)).map_or(&[], |(first, last)| &rows[first..=last])
}

impl<'r, 'a> Sections<'r, 'a> {
    fn new(places: &'r [Row<'a>], edges: &'r [Row<'a>]) -> Option<Self> {
        let (places, edges) = (untitled(places), untitled(edges));
        let header = places.first().filter(|row| names_axis(row.cell(1)) && names_axis(row.cell(2)));
        let places = &places[usize::from(header.is_some())..];
        if places.len() < 2 || !places.iter().all(is_place) {
            return None;
        }
        let names: FxHashSet<_> = places.iter().map(|row| row.cell(0)).collect();
        let is_joined = |row: &Row| names.contains(row.cell(0)) && names.contains(row.cell(1));
        let headed = edges
            .first()
            .is_some_and(|row| !row.cells.iter().any(|cell| names.contains(&**cell) || loosely(cell).is_some()));
        let body = &edges[usize::from(headed)..];
        let fits = names.len() == places.len() && !body.is_empty() && body.iter().all(is_joined);
        (fits && (header.is_some() || !places.iter().all(is_joined))).then_some(Self { header, places, edges })
    }

    pub(super) fn read(&self, draft: &mut Draft<'a>, text: &str, reading: &Reading) -> Result<()> {
        // A comment above the section may do for its header.
        let above = text.lines().take(self.places[0].line - 1).filter(|line| !line.trim().is_empty()).last();
        let legend = self.header.map_or(above.unwrap_or_default(), |header| header.cell(1));
        let axis = legend.split(|sign: char| !sign.is_alphabetic()).find(|word| names_axis(word));
        let axes = if axis.is_some_and(|axis| NORTH.contains(&&*plain(axis))) { [2, 1] } else { [1, 2] };
        let cells = self.places.iter().flat_map(|row| axes.map(|axis| (row.cell(axis), row.line)));
        let decimals = Decimals::of(cells, reading, &mut draft.notices)?;
        let point = |row: &Row| {
            let [x, y] =
                axes.map(|axis| decimals.read(row.cell(axis), "coordinate").map_err(|error| error.at_line(row.line)));
            Ok([x?, y?])
        };
        let mut points = self.places.iter().map(point).collect::<Result<Vec<_>>>()?;
        project(&mut points, 1.0);
        for (row, point) in self.places.iter().zip(points) {
            draft.declare(row.cells[0].clone()).map_err(|error| error.at_line(row.line))?.point = Some(point);
        }
        let order = if axis.is_none() { ", x before y" } else { "" };
        draft.notices.push(format!(
            "Read {} as coordinates{order}, and {} as edges.",
            span(self.places),
            span(self.edges)
        ));
        edges::read(draft, self.edges, reading)
    }
}

fn span(rows: &[Row]) -> String {
    format!("lines {} to {}", rows[0].line, rows[rows.len() - 1].line)
}

/// Refuses coordinates that are alone, or that do not match the edges beside them.
pub fn refuse_places(header: Option<&Row>, rows: &[Row]) -> Result<()> {
    if header.is_some_and(|header| named_ends(&header.cells).is_some()) {
        return Ok(());
    }
    let sections: Vec<_> = rows.chunk_by(|last, next| is_place(last) == is_place(next)).collect();
    let has_places = |section: &[Row]| {
        let named = section.len() > 1 && section.iter().all(|row| loosely(row.cell(0)).is_none());
        let apart = section[0].after_gap || sections.get(1).is_some_and(|next| next[0].after_gap);
        is_place(&section[0]) && (has_fractions(section) || named && apart && sections.len() == 2)
    };
    let headed = header.is_some_and(|header| names_axis(header.cell(1)) && names_axis(header.cell(2)));
    let Some(places) = sections.iter().find(|section| headed || has_places(section)) else {
        return refuse_unlike_halves(rows);
    };
    let error = match sections.iter().find(|section| !is_place(&section[0])) {
        Some(edges) => Error::new(format!(
            "this file has two sections, coordinates on {} and edges on {}, but their names differ",
            span(places),
            span(edges)
        ))
        .with_hint("give each end of an edge one row of coordinates, spelt the same"),
        None => Error::new("this table lists the coordinates of vertices, not edges")
            .with_hint("open the file of edges, and give this one with --coordinates"),
    };
    Err(error.at_line(places[0].line))
}

/// Refuses two blocks of rows where a column has only numbers in one and only names in the other.
fn refuse_unlike_halves(rows: &[Row]) -> Result<()> {
    let blocks: Vec<_> = rows.chunk_by(|_, next| !next.after_gap).take(3).collect();
    let [above, below] = blocks[..] else { return Ok(()) };
    let numbers = |block: &[Row], column| block.iter().all(|row| loosely(row.cell(column)).is_some());
    let names = |block: &[Row], column| {
        block.iter().map(|row| row.cell(column)).all(|cell| !cell.is_empty() && loosely(cell).is_none())
    };
    let differs =
        |column| numbers(above, column) && names(below, column) || names(above, column) && numbers(below, column);
    if above.len() < 2 || below.len() < 2 || !(0..3).any(differs) {
        return Ok(());
    }
    let message = format!("this file has two sections, {} and {}, with different columns", span(above), span(below));
    let hint = "keep only the edges, or write each vertex as name, x, y; --table edges reads both sections as edges";
    Err(Error::new(message).with_hint(hint).at_line(below[0].line))
}
