//! Finds the two columns that hold an edge's ends.

use super::header::is_numeric;
use super::rows::Row;
use crate::formats::question::ask;
use crate::formats::weight::{Column, is_preferred, plain};
use crate::formats::{cite, number::number};
use crate::{Choice, Error, Result};
use rustc_hash::FxHashSet;

/// How many columns are compared, where no heading names the ends.
const MOST_COMPARED: usize = 6;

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
    let headings: Vec<_> =
        headings.iter().map(|heading| plain(heading.as_ref()).trim_start_matches(':').to_owned()).collect();
    let find = |wanted: &str| headings.iter().position(|heading| heading == wanted);
    let exact = ENDS.iter().find_map(|[from, to]| Some([find(from)?, find(to)?]));
    let alike = |(index, heading): (usize, &String)| {
        let prefixed = ENDS[..10].iter().find_map(|[from, to]| find(&format!("{to}{}", heading.strip_prefix(from)?)));
        let numbered = [("1", "2"), ("_a", "_b"), (" a", " b")].iter().find_map(|(first, second)| {
            let stem = heading.strip_suffix(first).filter(|stem| stem.len() >= 4 && number(stem).is_none())?;
            find(&format!("{stem}{second}"))
        });
        Some([index, prefixed.or(numbered).filter(|_| index < 2 || prefixed.is_some())?])
    };
    exact.or_else(|| headings.iter().enumerate().find_map(alike))
}

/// A data frame is saved with its row numbers first, under no heading.
pub fn is_row_id(heading: &str) -> bool {
    let heading = plain(heading);
    matches!(heading.as_str(), "" | "id" | "index" | "edge" | "edge_id" | "no" | "nr")
        || heading.starts_with("unnamed:")
}

pub fn find(header: Option<&Row>, rows: &[Row], wanted: Option<&str>, notices: &mut Vec<String>) -> Result<[usize; 2]> {
    let width = header.or(rows.first()).map_or(0, |row| row.cells.len());
    let heading = |index| header.map_or("", |header| header.cell(index));
    let title = |index| Column { name: heading(index), index, numeric: false }.title();
    if let Some(wanted) = wanted {
        let column = |name: &str| {
            (0..width).find(|&index| heading(index).eq_ignore_ascii_case(name) || name.parse() == Ok(index + 1))
        };
        let ends = wanted.split_once(',').and_then(|(from, to)| Some([column(from.trim())?, column(to.trim())?]));
        return ends.filter(|[from, to]| from != to).ok_or_else(|| {
            Error::new(format!("{} does not name two of the table's columns", cite(wanted)))
                .with_hint("give their headings or their numbers from 1, such as 2,3")
                .in_field("ends")
        });
    }
    if let Some(ends) = header.and_then(|header| named_ends(&header.cells)) {
        return Ok(ends);
    }
    let numbers_rows = header.is_some() && is_row_id(heading(0)) && (width > 3 || heading(0).is_empty());
    let open: Vec<_> =
        (usize::from(numbers_rows)..width).filter(|&index| !is_preferred(heading(index))).take(MOST_COMPARED).collect();
    let [from, to, ..] = open[..] else { return Ok([0, 1]) };
    let meet = |[one, other]: [usize; 2]| {
        let names: FxHashSet<_> = rows.iter().map(|row| row.cell(one)).collect();
        rows.iter().any(|row| !row.cell(other).is_empty() && names.contains(row.cell(other)))
    };
    let words: Vec<_> = open.iter().copied().filter(|&index| !is_numeric(rows, index)).collect();
    let pairs =
        words.iter().flat_map(|&one| words.iter().filter(move |&&other| one < other).map(move |&other| [one, other]));
    // Edges form a network only if some names occur at both ends.
    let rivals: Vec<_> = pairs.filter(|&pair| pair != [from, to] && meet(pair)).collect();
    let ends = match rivals[..] {
        [] => [from, to],
        _ if meet([from, to]) => [from, to],
        [only] if words.len() == 2 => only,
        _ => {
            let choice = |[from, to]: [usize; 2]| {
                Choice::new("ends", format!("{},{}", from + 1, to + 1), format!("{} and {}", title(from), title(to)))
            };
            let choices = rivals.into_iter().chain([[from, to]]).map(choice).collect();
            return Err(ask("more than one pair of columns could be the edges' ends", choices));
        }
    };
    let took = format!("Took the edges' ends from {} and {}", cite(&title(ends[0])), cite(&title(ends[1])));
    // A pair chosen among rivals is already known to meet.
    if rivals.is_empty() && header.is_some() && rows.len() > 1 && !meet(ends) {
        notices.push(format!("{took}, but no name is in both. Check that no column is missing."));
    } else if ends != [0, 1] && (header.is_none() || !heading(0).is_empty()) {
        notices.push(format!("{took}."));
    }
    Ok(ends)
}
