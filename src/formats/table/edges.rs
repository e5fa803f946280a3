//! Reads an edge list: a table with one edge a row, with or without a header.

use super::decimals::Decimals;
use super::header::{has_digits_first, is_header, is_numeric};
use super::{Reading, Row, ends, sections};
use crate::formats::draft::Draft;
use crate::formats::merge::Directions;
use crate::formats::weight::{Column, plain};
use crate::{Error, Result};

const MOST_COLUMNS: usize = 1000;

pub fn read<'a>(draft: &mut Draft<'a>, rows: &[Row<'a>], reading: &Reading) -> Result<()> {
    if let Some(row) = rows.iter().find(|row| row.cells.len() > MOST_COLUMNS) {
        let error = Error::new(format!("this row has more than {MOST_COLUMNS} cells, and the table is not square"));
        return Err(error.with_hint("give a matrix as many rows as columns, or each edge a row").at_line(row.line));
    }
    let (header, rows) = match rows {
        [first, rest @ ..] if reading.header.map_or_else(|| is_header(first, rest), Ok)? => (Some(first), rest),
        _ => (None, rows),
    };
    if reading.kind.is_none() && reading.ends.is_none() {
        sections::refuse_places(header, rows)?;
    }
    let ends = ends::find(header, rows, reading.ends, &mut draft.notices)?;
    read_body(draft, header, rows, ends, reading)
}

pub fn read_body<'a>(
    draft: &mut Draft<'a>,
    header: Option<&Row>,
    rows: &[Row<'a>],
    ends: [usize; 2],
    reading: &Reading,
) -> Result<()> {
    let Some(first) = rows.first() else {
        return Err(Error::new("this table has no edges").with_hint("give each edge a row: from, to, weight"));
    };
    let heading = |index| header.map_or("", |header| header.cell(index));
    let width = header.map_or_else(|| widest_alike(first, rows), |header| header.cells.len());
    let is_row_id = |index| header.is_some() && ends::is_row_id(heading(index));
    let columns: Vec<_> = (0..width.min(MOST_COLUMNS))
        .filter(|index| !ends.contains(index))
        .map(|index| Column { name: heading(index), index, numeric: !is_row_id(index) && is_numeric(rows, index) })
        .collect();
    let weight = draft.choose_weight(&columns, reading.weight)?;
    let cells = weight.into_iter().flat_map(|weight| rows.iter().map(|row| (row.cell(weight.index), row.line)));
    let decimals = Decimals::of(cells, reading, &mut draft.notices)?;
    let kind = columns.iter().find(|column| plain(column.name) == "type");
    for row in rows {
        let refuse = |message: &str, hint: &str| Err(Error::new(message).with_hint(hint).at_line(row.line));
        if row.cells.len() > width {
            return refuse(
                "this row has more cells than the first",
                "write decimals with a point, and quote names that have commas",
            );
        }
        if ends.iter().any(|&end| row.cell(end).is_empty()) {
            return refuse("this row lacks one of the edge's ends", "name both ends, or remove the row");
        }
        let in_cell = |error: Error| error.at_line(row.line).in_field(weight.map(Column::title).unwrap_or_default());
        let value = match weight.map(|weight| row.cell(weight.index)) {
            Some(cell) => decimals.read(cell, "weight").map_err(in_cell)?,
            None => 1.0,
        };
        let says = |word| kind.is_some_and(|kind| row.cell(kind.index).eq_ignore_ascii_case(word));
        if says("directed") {
            draft.directions = Directions::Stated;
        }
        let ends = ends.map(|end| draft.mention(row.cells[end].clone()));
        draft.add_edge(ends, value, !says("undirected"), row.line).map_err(in_cell)?;
    }
    Ok(())
}

/// Without a header the first row gives the width, though a column of words may be empty in it.
fn widest_alike(first: &Row, rows: &[Row]) -> usize {
    let adds_words = |row: &&Row| !row.cells.iter().skip(first.cells.len()).any(|cell| has_digits_first(cell));
    let wider = rows.iter().filter(adds_words).map(|row| row.cells.len()).max().unwrap_or_default();
    if first.cells.len() > 2 { wider } else { rows.iter().map(|row| row.cells.len()).max().unwrap_or_default() }
}
