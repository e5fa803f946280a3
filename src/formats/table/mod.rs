//! Reads every kind of table: splits it into rows, tells its kind, and hands the rows to that kind's reader.

mod attributes;
mod counted;
mod decimals;
mod delimiter;
mod edges;
mod ends;
mod header;
mod matrix;
mod rows;
mod sections;

pub use delimiter::{delimiter, has_arrow, is_table};
pub use rows::{Row, split};

use super::draft::Draft;
use super::merge::Directions;
use super::question::{DECIMAL, HEADER, TABLE};
use super::{Format, ReadOptions};
use crate::Result;

/// What the user has settled, and what separates the cells.
struct Reading<'o> {
    kind: Option<&'static str>,
    header: Option<bool>,
    decimal_comma: Option<bool>,
    weight: Option<&'o str>,
    ends: Option<&'o str>,
    delimiter: char,
}

impl Reading<'_> {
    fn allows(&self, kind: &str) -> bool {
        self.kind.is_none_or(|wanted| wanted == kind)
    }
}

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let mut reading = Reading {
        kind: TABLE.answer(options.table.as_deref())?,
        header: HEADER.answer(options.header.as_deref())?.map(|answer| answer == "yes"),
        decimal_comma: DECIMAL.answer(options.decimal.as_deref())?.map(|answer| answer == "comma"),
        weight: options.weight.as_deref(),
        ends: options.ends.as_deref(),
        delimiter: delimiter(text).unwrap_or(' '),
    };
    let mut draft = Draft::new(Format::Csv, Directions::Unstated);
    if attributes::is_list(text) {
        reading.header = Some(true);
        edges::read(&mut draft, &attributes::rows(text)?, &reading)?;
        return Ok(draft);
    }
    let rows = split(text, reading.delimiter)?;
    if let Some(list) = counted::find(&rows, &reading)? {
        return list.read(text.len(), &reading);
    }
    let (titles, rows) = rows.split_at(header::titles(&rows));
    if let Some(matrix) = matrix::find(rows, &reading)? {
        draft = matrix.read(&reading)?;
    } else if let Some(sections) = sections::find(rows, &reading)? {
        sections.read(&mut draft, text, &reading)?;
    } else {
        edges::read(&mut draft, rows, &reading)?;
    }
    if !titles.is_empty() {
        draft.notices.insert(0, format!("Skipped {} above the table.", super::counted(titles.len(), "line")));
    }
    let width = rows.first().map_or(0, |row| row.cells.len());
    let is_row = |line: &&str| {
        line.starts_with('#')
            && line.split(reading.delimiter).count() == width
            && !line.starts_with("# ")
            && line.contains(|digit: char| digit.is_ascii_digit())
    };
    if let count @ 1.. = text.lines().filter(is_row).count() {
        let rows = super::counted(count, "row");
        draft.notices.push(format!("Skipped {rows} starting with #; quote a name that starts so."));
    }
    Ok(draft)
}
