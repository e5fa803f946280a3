//! Reads an edge list: a table with one edge a row, with or without a header.

mod rows;
mod shape;

pub use rows::{Row, split};

use super::draft::Draft;
use super::merge::Directions;
use super::number::{expect_number, number};
use super::weight::{Column, choose, plain};
use super::{Format, ReadOptions, counted};
use crate::{Error, Result};
use shape::has_digits_first;

const SAMPLE: usize = 50;

/// What separates the cells of most lines. A space does so only under a header that names the ends.
pub fn delimiter(text: &str) -> Option<char> {
    let lines = text.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#'));
    let unquoted = |line: &str| line.split('"').step_by(2).collect::<Vec<_>>().join("_");
    let sample: Vec<String> = lines.take(SAMPLE).map(unquoted).collect();
    let separates = |delimiter: &char| {
        let has = |line: &&String| line.split(" #").next().is_some_and(|line| line.trim().contains(*delimiter));
        let count = sample.iter().filter(has).count();
        // A tab may be mere spacing, so it must be on every line below the title.
        let steady = *delimiter != '\t' || sample.iter().skip_while(|line| !has(line)).all(|line| has(&line));
        let padding = *delimiter == '\t' && sample.iter().any(|line| line.contains(",\t"));
        2 * count > sample.len() && steady && !padding
    };
    let headings: Vec<_> = sample.first()?.split_whitespace().collect();
    let spaced = shape::named_ends(&headings).is_some()
        && headings.len() > 2
        && !headings.iter().any(|word| has_digits_first(word) || word.contains(['-', '#']));
    ['\t', ';', ',', '|'].into_iter().find(separates).or(spaced.then_some(' '))
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let mut draft = Draft::new(Format::Csv, Directions::Unstated);
    let delimiter = delimiter(text).unwrap_or(',');
    let rows = split(text, delimiter)?;
    let titles = rows.iter().take_while(|row| row.cells.len() < 2).count();
    if titles > 0 {
        draft.notices.push(format!("Skipped {} above the table.", counted(titles, "line")));
    }
    let rows = &rows[titles..];
    shape::refuse_matrix(rows)?;
    let (header, rows) = match rows {
        [first, rest @ ..] if shape::is_header(first, rest) => (Some(first), rest),
        _ => (None, rows),
    };
    let Some(first) = rows.first() else {
        return Err(Error::new("this table has no edges").with_hint("give each edge a row: from, to, weight"));
    };
    let heading = |index| header.map_or("", |header| header.cell(index));
    let ends = match header.and_then(|header| shape::named_ends(&header.cells)) {
        Some(ends) => ends,
        // A data frame is saved with its row numbers first, under no heading.
        None if header.is_some() && heading(0).is_empty() => [1, 2],
        None => shape::refuse_places(header, rows).map(|()| [0, 1])?,
    };
    let width = header.map_or_else(|| widest_alike(first, rows), |header| header.cells.len());
    let is_row_id = |index| header.is_some() && matches!(plain(heading(index)).as_str(), "" | "id");
    let columns: Vec<_> = (0..width)
        .filter(|index| !ends.contains(index))
        .map(|index| Column { name: heading(index), index, numeric: !is_row_id(index) && is_numeric(rows, index) })
        .collect();
    let weight = choose(&columns, options.weight.as_deref(), &mut draft.notices)?;
    draft.weight = weight.map(Column::title);
    let decimal_comma = weight.is_some_and(|weight| has_decimal_commas(rows, weight.index, delimiter));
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
            Some(cell) if decimal_comma => expect_number(&cell.replace(',', "."), "weight").map_err(in_cell)?,
            Some(cell) => expect_number(cell, "weight").map_err(in_cell)?,
            None => 1.0,
        };
        let says = |word| kind.is_some_and(|kind| row.cell(kind.index).eq_ignore_ascii_case(word));
        if says("directed") {
            draft.directions = Directions::Stated;
        }
        let ends = ends.map(|end| draft.mention(row.cells[end].clone()));
        draft.add_edge(ends, value, !says("undirected"), row.line).map_err(in_cell)?;
    }
    let is_row = |line: &&str| {
        line.starts_with('#')
            && line.split(delimiter).count() == width
            && !line.starts_with("# ")
            && line.contains(|digit: char| digit.is_ascii_digit())
    };
    match text.lines().filter(is_row).count() {
        0 => {}
        count => draft
            .notices
            .push(format!("Skipped {} starting with #; quote a name that starts so.", counted(count, "row"))),
    }
    Ok(draft)
}

/// Without a header the first row gives the width, though a column of words may be empty in it.
fn widest_alike(first: &Row, rows: &[Row]) -> usize {
    let adds_words = |row: &&Row| !row.cells.iter().skip(first.cells.len()).any(|cell| has_digits_first(cell));
    let wider = rows.iter().filter(adds_words).map(|row| row.cells.len()).max().unwrap_or_default();
    if first.cells.len() > 2 { wider } else { rows.iter().map(|row| row.cells.len()).max().unwrap_or_default() }
}

/// Most of the cells decide, so that a slip in one is reported and does not hide the column.
fn is_numeric(rows: &[Row], index: usize) -> bool {
    let cells = rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
    let is_moment = |cell: &str| cell.contains([':', '/']) || cell.matches('-').count() > 1;
    let numbers =
        cells.clone().filter(|cell| number(cell).is_some() || has_digits_first(cell) && !is_moment(cell)).count();
    numbers > 0 && 2 * numbers >= cells.count()
}

/// 1,250 alone may be a thousand or one and a quarter; only semicolons or another cell such as 2,5 settle it.
fn has_decimal_commas(rows: &[Row], index: usize, delimiter: char) -> bool {
    let mut cells = rows.iter().map(|row| row.cell(index));
    let settles = |(whole, fraction): (&str, &str)| delimiter == ';' || fraction.len() != 3 || whole == "0";
    cells.clone().filter_map(|cell| cell.split_once(',')).any(settles) && !cells.any(|cell| cell.contains('.'))
}
