//! Tells a table's header from its data, finds the columns of the ends, and refuses tables that hold no edges.

use super::rows::Row;
use crate::formats::{detect::unsupported, number::number, weight::plain};
use crate::{Error, Result};

/// Headings of an edge's two ends.
const ENDS: [[&str; 2]; 11] = [
    ["from", "to"],
    ["source", "target"],
    ["source", "destination"],
    ["source", "dest"],
    ["src", "dst"],
    ["src", "dest"],
    ["origin", "destination"],
    ["origin", "dest"],
    ["start", "end"],
    ["tail", "head"],
    ["u", "v"],
];

/// The columns whose headings name an edge's ends, such as `from_id` and `to_id`, or `station1` and `station2`.
pub fn named_ends(headings: &[impl AsRef<str>]) -> Option<[usize; 2]> {
    let headings: Vec<_> = headings.iter().map(|heading| plain(heading.as_ref())).collect();
    let find = |wanted: &str| headings.iter().position(|heading| heading == wanted);
    let exact = ENDS.iter().find_map(|[from, to]| Some([find(from)?, find(to)?]));
    let alike = |(index, heading): (usize, &String)| {
        let prefixed = ENDS[..10].iter().find_map(|[from, to]| find(&format!("{to}{}", heading.strip_prefix(from)?)));
        let numbered = [("1", "2"), ("_a", "_b"), (" a", " b")].iter().find_map(|(first, second)| {
            let stem = heading.strip_suffix(first).filter(|stem| stem.len() >= 4 && number(stem).is_none())?;
            find(&format!("{stem}{second}"))
        });
        Some([index, prefixed.or(numbered).filter(|_| index < 2)?])
    };
    exact.or_else(|| headings.iter().enumerate().find_map(alike))
}

/// Whether a cell is meant as a number, even if it has a unit or a separator that stops it from being read as one.
pub fn has_digits_first(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', '$', '€', '£', ' ']).starts_with(|first: char| first.is_ascii_digit())
}

pub fn is_header(first: &Row, rest: &[Row]) -> bool {
    let has_number = first.cells.iter().any(|cell| has_digits_first(cell));
    let recurs = |end| rest.iter().any(|row| row.cells.iter().take(2).any(|cell| cell == first.cell(end)));
    let tops_numbers = |index| {
        let numbers = rest.iter().filter(|row| has_digits_first(row.cell(index))).count();
        !first.cell(index).is_empty() && if index < 2 { numbers == rest.len() } else { 2 * numbers > rest.len() }
    };
    let named = named_ends(&first.cells).is_some();
    let tops_numbers = !rest.is_empty() && (0..first.cells.len()).any(tops_numbers);
    !has_number
        && (named && (tops_numbers || first.cells.len() > 2) || (named || tops_numbers) && !recurs(0) && !recurs(1))
}

/// A matrix has the same names along its top as down its side.
pub fn refuse_matrix(rows: &[Row]) -> Result<()> {
    let [top, rest @ ..] = rows else { return Ok(()) };
    let names = &top.cells[top.cells.len().saturating_sub(rest.len())..];
    let is_square = names.len() == rest.len() && top.cells.len() <= rest.len() + 1;
    let has_corner = !rest.iter().any(|row| row.cell(1) == top.cell(0)) && rest.len() > 2 || top.cell(0).is_empty();
    let is_numeric =
        |row: &Row| row.cells[1..].iter().all(|cell| matches!(&**cell, "" | "inf" | "-") || has_digits_first(cell));
    if is_square && has_corner && names.iter().zip(rest).all(|(name, row)| name == row.cell(0) && is_numeric(row)) {
        return Err(unsupported("an adjacency matrix").at_line(top.line));
    }
    Ok(())
}

/// A row of a name and two coordinates would pass for an edge to a vertex named by a number.
pub fn refuse_places(header: Option<&Row>, rows: &[Row]) -> Result<()> {
    let sections: Vec<_> = rows.chunk_by(|_, next| !next.after_gap).collect();
    let is_place = |row: &Row| number(row.cell(1)).is_some() && number(row.cell(2)).is_some();
    let is_fraction = |cell: &str| number(cell).is_some() && cell.contains('.');
    let has_places = |section: &[Row]| {
        let named = section.iter().all(|row| number(row.cell(0)).is_none());
        let fractions = |index| section.iter().any(|row| is_fraction(row.cell(index)));
        section.iter().all(is_place) && (fractions(1) && !fractions(0) || named && !rows.iter().all(is_place))
    };
    let headed = header.is_some_and(|header| {
        matches!(plain(header.cell(1)).as_str(), "x" | "lat" | "latitude" | "lon" | "lng" | "long" | "longitude")
    });
    let span = |section: &[Row]| format!("lines {} to {}", section[0].line, section[section.len() - 1].line);
    let Some(places) = sections.iter().find(|section| headed || has_places(section)) else { return Ok(()) };
    let error = match sections.iter().find(|section| !section.iter().all(is_place)) {
        Some(edges) => Error::new(format!(
            "this file has two sections: coordinates on {} and edges on {}",
            span(places),
            span(edges)
        ))
        .with_hint("move the coordinates to a file of their own, and give it with --coordinates"),
        None => Error::new("this table lists the coordinates of vertices, not edges")
            .with_hint("open the file of edges, and give this one with --coordinates"),
    };
    Err(error.at_line(places[0].line))
}
