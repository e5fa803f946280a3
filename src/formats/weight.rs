//! Chooses which of an edge's columns or attributes is its weight, for every format that has several.

use super::cite;
use super::draft::Draft;
use crate::{Choice, Error, Result};

const PREFERRED: [&str; 8] = ["weight", "length", "distance", "dist", "len", "cost", "time", "value"];

/// Something that every edge has, besides its ends.
pub struct Column<'a> {
    /// Empty if the file gives none.
    pub name: &'a str,
    /// Its place in a row, from 0.
    pub index: usize,
    pub numeric: bool,
}

impl Column<'_> {
    pub fn title(&self) -> String {
        if self.name.is_empty() { format!("column {}", self.index + 1) } else { self.name.to_owned() }
    }
}

/// A heading in lower case, without a unit in brackets.
pub fn plain(heading: &str) -> String {
    heading.split(['(', '[']).next().unwrap_or_default().trim().to_ascii_lowercase()
}

/// Whether a heading is one of the usual names of a weight.
pub fn is_preferred(heading: &str) -> bool {
    PREFERRED.contains(&plain(heading).as_str())
}

impl Draft<'_> {
    /// Like [`choose`], and notes the column that was taken and those that could have been.
    pub fn choose_weight<'c, 'a>(
        &mut self,
        columns: &'c [Column<'a>],
        wanted: Option<&str>,
    ) -> Result<Option<&'c Column<'a>>> {
        let chosen = choose(columns, wanted, &mut self.notices)?;
        self.weight = chosen.map(Column::title);
        self.weight_columns = columns.iter().filter(|column| column.numeric).map(Column::title).collect();
        Ok(chosen)
    }
}

/// The column that the user `wanted`, or else the one that the file suggests. With `None`, every weight is 1.
pub fn choose<'c, 'a>(
    columns: &'c [Column<'a>],
    wanted: Option<&str>,
    notices: &mut Vec<String>,
) -> Result<Option<&'c Column<'a>>> {
    let numeric: Vec<_> = columns.iter().filter(|column| column.numeric).collect();
    let refuse = |message: String| {
        let choices: String = numeric.iter().map(|column| format!("{}, ", cite(&column.title()))).collect();
        let columns = numeric.iter().map(|column| Choice::new("weight", column.title(), column.title()));
        Error::new(message)
            .with_choices(columns.chain([Choice::new("weight", "none", "none: every edge weighs 1")]).collect())
            .with_hint(format!("choose with --weight: {choices}\"none\" for a weight of 1 on every edge"))
            .in_field("weight")
    };
    let named = |name: &str| columns.iter().find(|column| plain(column.name) == name);
    if let Some(wanted) = wanted {
        let found = (columns.iter().find(|column| column.title() == wanted))
            .or_else(|| named(&wanted.to_ascii_lowercase()))
            .or_else(|| columns.iter().find(|column| wanted.parse() == Ok(column.index + 1)));
        if found.is_none() && wanted != "none" {
            return Err(refuse(format!("the edges have no column {} to take weights from", cite(wanted))));
        }
        return Ok(found);
    }
    let usual = PREFERRED.into_iter().find_map(named);
    if usual.is_some_and(|usual| columns.iter().filter(|column| plain(column.name) == plain(usual.name)).count() > 1) {
        return Err(refuse("more than one column has the weight's name".to_owned()));
    }
    let label = || named("label").filter(|column| column.numeric);
    match (usual.or_else(label), numeric.as_slice()) {
        (Some(column), _) | (None, &[column]) => Ok(Some(column)),
        (None, []) => {
            notices.push("The file has no weights, so every edge weighs 1.".to_owned());
            Ok(None)
        }
        _ => Err(refuse("more than one column could be the weight".to_owned())),
    }
}
