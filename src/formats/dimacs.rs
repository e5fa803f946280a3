//! Reads the shortest-path graphs of the 9th DIMACS Implementation Challenge.

use super::draft::Draft;
use super::merge::Directions;
use super::number::expect_number;
use super::{Format, cite};
use crate::model::VertexId;
use crate::{Error, Result};

pub fn read(text: &str) -> Result<Draft<'_>> {
    let mut draft = Draft::new(Format::Dimacs, Directions::Stated);
    let mut announced = None;
    for (line, number) in text.lines().zip(1..) {
        let mut words = line.split_whitespace();
        let result = match std::array::from_fn::<_, 5, _>(|_| words.next().unwrap_or_default()) {
            ["" | "c", ..] => Ok(()),
            [comment, ..] if comment.starts_with('#') => Ok(()),
            ["p", "sp", vertices, arcs, ""] if announced.is_none() => count(arcs).and_then(|arcs| {
                announced = Some(arcs);
                draft.declare_numbered(count(vertices)?, text.len())
            }),
            ["a", from, to, weight, ""] => arc(&mut draft, [from, to], weight, number),
            ["p", "aux", ..] => Err(Error::new("this DIMACS file accompanies a graph, and has no arcs")
                .with_hint("open the .gr file; a .co file goes with --coordinates")),
            _ => Err(Error::new(format!("{} is not a line of a DIMACS shortest-path graph", cite(line.trim())))
                .with_hint("it has one line \"p sp VERTICES ARCS\", and then lines \"a FROM TO WEIGHT\"")),
        };
        result.map_err(|error| error.at_line(number))?;
    }
    draft.compare_arcs(announced);
    Ok(draft)
}

pub fn count(word: &str) -> Result<u32> {
    word.parse().map_err(|_| Error::new(format!("{} is not a count", cite(word))).with_hint("use a whole number"))
}

fn arc(draft: &mut Draft, [from, to]: [&str; 2], weight: &str, line: usize) -> Result<()> {
    let last = draft.vertices.len();
    let vertex = |word: &str| match word.parse() {
        Ok(number) if (1..=last).contains(&number) => Ok(VertexId::new(number - 1)),
        _ => Err(Error::new(format!("there is no vertex {}", cite(word)))
            .with_hint(format!("the p line numbers the vertices from 1 to {last}"))),
    };
    draft.add_edge([vertex(from)?, vertex(to)?], expect_number(weight, "weight")?, true, line)
}
