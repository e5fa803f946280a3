//! Reads `n m` and then `u v w` rows, with the counts on one line or two and vertices numbered from 0 or 1.

use super::rows::{Row, is_comment};
use super::{Reading, edges};
use crate::formats::draft::Draft;
use crate::formats::merge::Directions;
use crate::formats::question::TABLE;
use crate::formats::{Format, cite, counted};
use crate::{Error, Result};

/// With so many rows, it is no accident that the first line counts them.
const BEYOND_CHANCE: usize = 10;

pub struct List<'r, 'a> {
    vertices: u32,
    edges: u32,
    line: usize,
    rows: &'r [Row<'a>],
}

/// Whether a file of words starts with what may be its counts.
pub fn may_start(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    let first = lines.next().unwrap_or_default().split_whitespace().map(str::parse::<usize>);
    let [_, edges] = first.collect::<Result<Vec<_>, _>>().unwrap_or_default()[..] else {
        return false;
    };
    lines.clone().next().is_some_and(|line| line.split_whitespace().count() > 2) || edges > 0 && lines.count() == edges
}

pub fn find<'r, 'a>(rows: &'r [Row<'a>], reading: &Reading) -> Result<Option<List<'r, 'a>>> {
    let counts = |row: &Row| row.cells.iter().map(|cell| cell.parse().ok()).collect::<Option<Vec<u32>>>();
    let mut head = rows.iter().map(|row| counts(row).unwrap_or_default());
    let (vertices, edges, lines) = match (head.next().as_deref(), head.next().as_deref()) {
        _ if !reading.allows("counted") => return Ok(None),
        (Some(&[vertices, edges]), _) => (vertices, edges, 1),
        (Some(&[vertices]), Some(&[edges])) => (vertices, edges, 2),
        _ if reading.kind.is_none() => return Ok(None),
        _ => {
            let error = Error::new("this table does not start with its counts");
            return Err(error.with_hint("start with the numbers of vertices and edges, or leave out --table"));
        }
    };
    let list = List { vertices, edges, line: rows[0].line, rows: &rows[lines..] };
    let is_vertex = |cell: &str| cell.parse().is_ok_and(|number: u32| number <= vertices);
    let in_range = list.rows.iter().all(|row| is_vertex(row.cell(0)) && is_vertex(row.cell(1)));
    let complete = list.rows.len() == edges as usize;
    let weighted = list.rows.first().is_some_and(|row| row.cells.len() > 2);
    if reading.kind.is_some() || lines == 2 || weighted && (in_range || complete) {
        return Ok(Some(list));
    }
    match in_range && complete {
        true if list.rows.len() < BEYOND_CHANCE => {
            let message = format!("\"{vertices} {edges}\" may be an edge, or the numbers of vertices and edges");
            Err(TABLE.ask(message, &["edges", "counted"]).at_line(list.line))
        }
        fits => Ok(fits.then_some(list)),
    }
}

impl<'a> List<'_, 'a> {
    /// `size` is the file's, in bytes.
    pub fn read(&self, size: usize, reading: &Reading) -> Result<Draft<'a>> {
        let mut draft = Draft::new(Format::Counted, Directions::Unstated);
        let names = || self.rows.iter().flat_map(|row| [0, 1].map(|end| (row.cell(end), row.line)));
        let first = u32::from(!names().any(|(name, _)| name == "0"));
        if first == 0 && self.vertices > 0 {
            draft.declare("0".into())?;
        }
        let last = self.vertices.saturating_sub(1 - first);
        draft.declare_numbered(last, size).map_err(|error| error.at_line(self.line))?;
        if let Some((name, line)) = names().find(|(name, _)| draft.find(name).is_none()) {
            let hint = format!("line {} numbers the vertices from {first} to {last}", self.line);
            return Err(Error::new(format!("there is no vertex {}", cite(name))).with_hint(hint).at_line(line));
        }
        let highest = last.to_string();
        if first == 1 && !names().any(|(name, _)| name == highest) {
            draft.notices.push(format!("No edge has vertex 0 or {last}, so the vertices are numbered from 1."));
        }
        edges::read_body(&mut draft, None, self.rows, [0, 1], reading)?;
        if self.rows.len() != self.edges as usize {
            let (announced, found) = (counted(self.edges as usize, "edge"), self.rows.len());
            draft.notices.push(format!("The file announces {announced} but has {found}. Check that it is complete."));
        }
        Ok(draft)
    }
}
