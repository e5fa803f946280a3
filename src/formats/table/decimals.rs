//! Settles whether a table's numbers have a decimal point or a decimal comma, and reads them so.

use super::Reading;
use crate::Result;
use crate::formats::cite;
use crate::formats::number::{expect_number, number};
use crate::formats::question::DECIMAL;

#[derive(Clone, Copy)]
pub enum Decimals {
    Point,
    Comma,
}

impl Decimals {
    /// One cell that has only one reading, such as 2,5, settles those that have two, such as 1,250.
    pub(super) fn of<'c>(
        cells: impl Iterator<Item = (&'c str, usize)>,
        reading: &Reading,
        notices: &mut Vec<String>,
    ) -> Result<Self> {
        if let Some(comma) = reading.decimal_comma {
            return Ok(if comma { Self::Comma } else { Self::Point });
        }
        let (mut point, mut comma, mut open) = (false, false, Vec::new());
        for (cell, line) in cells.filter(|(cell, _)| cell.contains([',', '.'])) {
            match (Self::Point.value(cell), Self::Comma.value(cell)) {
                (Some(_), None) => point = true,
                (None, Some(_)) => comma = true,
                (Some(_), Some(_)) => open.push((cell, line)),
                (None, None) => {}
            }
        }
        let first_with = |sign: char| open.iter().find(|(cell, _)| cell.contains(sign));
        // Semicolons come from countries where a point may group thousands.
        let doubt = first_with(',').or(first_with('.').filter(|_| reading.delimiter == ';'));
        if let (false, false, Some((cell, line))) = (point, comma, doubt) {
            let [fraction, whole] = [cell.replace(',', "."), cell.replace([',', '.'], "")];
            let message = format!("{} may mean {whole} or {fraction}", cite(cell));
            return Err(DECIMAL.ask(message, &["point", "comma"]).at_line(*line));
        }
        let (decimals, grouping) = if comma && !point { (Self::Comma, '.') } else { (Self::Point, ',') };
        if let Some((cell, line)) = first_with(grouping) {
            let whole = cell.replace(grouping, "");
            notices.push(format!("Read {cell} on line {line} as {whole}, going by the other numbers."));
        }
        Ok(decimals)
    }

    pub fn read(self, cell: &str, what: &str) -> Result<f64> {
        match (self.value(cell), self) {
            (Some(value), _) => Ok(value),
            (None, Self::Comma) if number(cell).is_some() => {
                Err(DECIMAL.ask(format!("the {what} {} has no decimal comma", cite(cell)), &["point"]))
            }
            (None, _) => expect_number(cell, what),
        }
    }

    fn value(self, cell: &str) -> Option<f64> {
        let (mark, grouping) = match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        };
        let groups = |sign: char| sign == grouping || " \u{a0}\u{202f}'’".contains(sign);
        if !cell.contains(|sign| groups(sign) || sign == ',' || sign == '−') {
            return number(cell);
        }
        let (whole, fraction) = cell.split_once(mark).unwrap_or((cell, ""));
        let mut parts = whole.trim_start_matches(['-', '−', '+']).split(groups);
        let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let leads = parts.next().is_some_and(|part| (1..=3).contains(&part.len()) && !part.starts_with('0'));
        if !parts.all(|part| leads && part.len() == 3 && is_digits(part)) {
            return None;
        }
        number(&format!("{}.{fraction}", whole.replace(groups, "").replace('−', "-")))
    }
}

/// The number under either convention, for telling a table's kind.
pub fn loosely(cell: &str) -> Option<f64> {
    Decimals::Point.value(cell).or_else(|| Decimals::Comma.value(cell))
}
