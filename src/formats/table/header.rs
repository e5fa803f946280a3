//! Tells a table's title and header from its data.

use super::ends::named_ends;
use super::rows::Row;
use crate::Result;
use crate::formats::{cite, number::number, question::HEADER, weight::plain};

const LONGEST_TITLE: usize = 5;

/// Whether a cell is meant as a number, even if it has a unit or a separator that stops it from being read as one.
pub fn has_digits_first(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', '$', '€', '£', ' ']).starts_with(|first: char| first.is_ascii_digit())
}

/// Most of the cells decide, so that a slip in one is reported and does not hide the column.
pub fn is_numeric(rows: &[Row], index: usize) -> bool {
    let cells = rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
    let is_moment = |cell: &str| cell.contains([':', '/']) || cell.matches('-').count() > 1;
    let numbers =
        cells.clone().filter(|cell| number(cell).is_some() || has_digits_first(cell) && !is_moment(cell)).count();
    numbers > 0 && 2 * numbers >= cells.count()
}

/// How many rows stand above the table: those of one cell, or whatever tops a header that names the ends.
pub fn titles(rows: &[Row]) -> usize {
    let is_words = |row: &Row| !row.cells.iter().any(|cell| has_digits_first(cell));
    let header = rows.iter().take(LONGEST_TITLE + 1).position(|row| is_words(row) && named_ends(&row.cells).is_some());
    let is_title = |row: &Row, header: &Row| row.cells.len() != header.cells.len() || is_words(row);
    let header = header.filter(|&at| {
        let tops_numbers = (0..rows[at].cells.len()).any(|index| is_numeric(&rows[at + 1..], index));
        tops_numbers && rows[..at].iter().all(|row| is_title(row, &rows[at]))
    });
    header.unwrap_or_else(|| rows.iter().take_while(|row| row.cells.len() < 2).count())
}

pub fn is_header(first: &Row, rest: &[Row]) -> Result<bool> {
    let recurs = |end| rest.iter().any(|row| row.cells.iter().take(2).any(|cell| cell == first.cell(end)));
    let tops_numbers = |index| {
        let numbers = rest.iter().filter(|row| has_digits_first(row.cell(index))).count();
        !first.cell(index).is_empty() && if index < 2 { numbers == rest.len() } else { 2 * numbers > rest.len() }
    };
    let (named, apart) = (named_ends(&first.cells), !recurs(0) && !recurs(1));
    let in_doubt = if first.cell(0).is_empty() && first.cells.len() > 2 && !rest.is_empty() {
        return Ok(rest.iter().all(|row| !row.cell(0).is_empty()));
    } else if first.cells.iter().any(|cell| has_digits_first(cell)) {
        // A year may head a column, and pandas numbers the columns that have no names.
        let numbered = first.cells.iter().zip(0..).all(|(cell, index)| cell.parse() == Ok(index));
        let plainly_named = named.is_some_and(|[from, _]| matches!(&*plain(first.cell(from)), "from" | "source"));
        apart && (plainly_named || numbered && !is_numeric(rest, 0))
    } else {
        let tops_numbers = !rest.is_empty() && (0..first.cells.len()).any(tops_numbers);
        if named.is_some() && (tops_numbers || first.cells.len() > 2) || (named.is_some() || tops_numbers) && apart {
            return Ok(true);
        }
        apart
    };
    if in_doubt && !rest.is_empty() {
        let message = format!("the row {} may be a header or the first edge", cite(&first.cells.join(", ")));
        return Err(HEADER.ask(message, &["yes", "no"]).at_line(first.line));
    }
    Ok(false)
}
