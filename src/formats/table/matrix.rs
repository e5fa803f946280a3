//! Reads an adjacency or distance matrix, with names along its top, down its side, both or neither.

use super::decimals::{Decimals, loosely};
use super::ends::named_ends;
use super::header::has_digits_first;
use super::{Reading, Row};
use crate::formats::draft::Draft;
use crate::formats::merge::Directions;
use crate::formats::question::TABLE;
use crate::formats::{Format, cite};
use crate::{Error, Result};
use rustc_hash::FxHashSet;
use std::borrow::Cow;

const NO_EDGE: [&str; 10] = ["", "-", "–", "inf", "+inf", "infinity", "∞", "nan", "na", "n/a"];

pub struct Matrix<'r, 'a> {
    top: Option<(&'r [Cow<'a, str>], usize)>,
    /// Whether each row starts with its name.
    side: bool,
    rows: &'r [Row<'a>],
}

fn is_blank(cell: &str) -> bool {
    NO_EDGE.iter().any(|word| cell.eq_ignore_ascii_case(word)) || matches!(loosely(cell), Some(0.0 | -1.0))
}

fn is_entry(cell: &str) -> bool {
    has_digits_first(cell) || is_blank(cell)
}

pub fn find<'r, 'a>(rows: &'r [Row<'a>], reading: &Reading) -> Result<Option<Matrix<'r, 'a>>> {
    let [first, rest @ ..] = rows else { return Ok(None) };
    let forced = reading.kind == Some("matrix");
    if !forced && (reading.kind.is_some() || reading.ends.is_some()) {
        return Ok(None);
    }
    let names_ends = !forced && named_ends(&first.cells[..first.cells.len().min(8)]).is_some();
    let top = (first.cells.len().checked_sub(rest.len()))
        .filter(|&corner| corner < 2 && rest.len() > 1 && reading.header != Some(false))
        .map(|corner| (&first.cells[corner..], first.line));
    if let Some((names, _)) = top {
        let (matrix, corner) = (Matrix { top, side: true, rows: rest }, names.len() < first.cells.len());
        let known: FxHashSet<&str> = names.iter().map(|name| &**name).collect();
        let agree = known.len() == names.len() && known == rest.iter().map(|row| row.cell(0)).collect();
        let is_plain = !has_digits_first(first.cell(0)) && (corner || !is_entry(&names[0]));
        let is_hollow = rest.len() > 2 && matrix.is_hollow();
        if matrix.fits()
            && (agree && (is_plain || is_hollow && corner) || corner && is_plain && is_hollow && !names_ends)
        {
            return Ok(Some(matrix));
        }
    }
    let has_words = reading.header == Some(true) || !first.cells.iter().skip(1).all(|cell| is_entry(cell));
    let matrix = match top.filter(|(names, _)| has_words && names.len() == first.cells.len()) {
        None => Matrix { top: None, side: !rows.iter().all(|row| is_entry(row.cell(0))), rows },
        top => Matrix { top, side: false, rows: rest },
    };
    let size = matrix.rows.len();
    let is_square = matrix.fits() && matrix.rows.iter().any(|row| matrix.entries(row).len() + 1 >= size);
    if forced && !is_square {
        let error = Error::new("this table is not a square of numbers").at_line(first.line);
        return Err(error.with_hint("give the matrix as many rows as columns, or leave out --table"));
    }
    if forced || !is_square || size < 2 || names_ends {
        return Ok((forced && is_square).then_some(matrix));
    }
    let is_full = matrix.rows.iter().any(|row| matrix.entries(row).len() == size);
    let is_name = |cell: &str| cell.parse::<u64>().is_ok();
    let may_be_edges = matrix.rows.iter().all(|row| is_name(row.cell(1)) && (matrix.side || is_name(row.cell(0))));
    let is_binary = matrix.rows.iter().flat_map(|row| matrix.entries(row)).all(|cell| cell == "1" || is_blank(cell));
    match (matrix.is_hollow() || is_binary && is_full && size > 2, may_be_edges) {
        (true, false) => Ok(Some(matrix)),
        (true, true) if size > 3 => Ok(Some(matrix)),
        (false, _) if size < 4 || !is_full || matrix.top.is_some() => Ok(None),
        _ => {
            let message = format!("this table may be a {size} by {size} matrix, or {size} edges");
            Err(TABLE.ask(message, &["edges", "matrix"]).at_line(first.line))
        }
    }
}

impl<'a> Matrix<'_, 'a> {
    fn entries<'c>(&self, row: &'c Row<'a>) -> &'c [Cow<'a, str>] {
        &row.cells[usize::from(self.side)..]
    }

    /// Most of a row's cells decide, so that a slip in one is reported and does not hide the matrix.
    fn fits(&self) -> bool {
        self.rows.iter().map(|row| self.entries(row)).all(|cells| {
            cells.len() <= self.rows.len() && 3 * cells.iter().filter(|cell| !is_entry(cell)).count() <= cells.len()
        })
    }

    /// Whether the diagonal has no edge.
    fn is_hollow(&self) -> bool {
        self.rows.iter().zip(usize::from(self.side)..).all(|(row, index)| is_blank(row.cell(index)))
    }

    pub(super) fn read(&self, reading: &Reading) -> Result<Draft<'a>> {
        if reading.weight.is_some_and(|name| name != "weight" && name != "none") {
            let error = Error::new("a matrix gives each edge one weight, so there is none to choose");
            return Err(error.with_hint("leave out --weight").in_field("weight"));
        }
        let mut draft = Draft::new(Format::Matrix, Directions::Stated);
        let mut columns = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            let (name, line) = match self.top {
                Some((names, line)) => (names[index].clone(), line),
                None if self.side => (row.cells[0].clone(), row.line),
                None => ((index + 1).to_string().into(), row.line),
            };
            draft.declare(name.clone()).map_err(|error| error.at_line(line))?;
            columns.push(draft.mention(name));
        }
        let cells = self.rows.iter().flat_map(|row| self.entries(row).iter().map(|cell| (&**cell, row.line)));
        let decimals = Decimals::of(cells, reading, &mut draft.notices)?;
        for (row, &own) in self.rows.iter().zip(&columns) {
            let from = if self.side { draft.find(row.cell(0)) } else { Some(own) }.ok_or_else(|| {
                Error::new(format!("the matrix has a row for {}, but no such column", cite(row.cell(0))))
                    .with_hint("spell each name the same along the top and down the side")
                    .at_line(row.line)
            })?;
            for (cell, &to) in self.entries(row).iter().zip(&columns).filter(|(cell, _)| !is_blank(cell)) {
                let added = decimals.read(cell, "weight").and_then(|weight| {
                    draft.add_edge(
                        [from, to],
                        if reading.weight == Some("none") { 1.0 } else { weight },
                        true,
                        row.line,
                    )
                });
                added.map_err(|error| error.at_line(row.line).in_field(&*draft.vertices[to.index()].id))?;
            }
        }
        Ok(draft)
    }
}
