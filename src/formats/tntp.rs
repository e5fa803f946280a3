//! Reads the road networks of the Transportation Networks collection (`_net.tntp`).

use super::dimacs::count;
use super::draft::Draft;
use super::merge::Directions;
use super::number::expect_number;
use super::weight::Column;
use super::{Format, ReadOptions};
use crate::{Error, Result};

/// The columns of a file that does not name its own.
const STANDARD: [&str; 10] =
    ["init_node", "term_node", "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

pub fn read<'a>(text: &'a str, options: &ReadOptions) -> Result<Draft<'a>> {
    let mut draft = Draft::new(Format::Tntp, Directions::Stated);
    let (mut nodes, mut links, mut heading, mut layout) = (None, None, "", None);
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        let at_line = |error: Error| error.at_line(number);
        if let Some((tag, value)) = line.strip_prefix('<').and_then(|line| line.split_once('>')) {
            match tag {
                "NUMBER OF NODES" => nodes = Some((count(value.trim()).map_err(at_line)?, number)),
                "NUMBER OF LINKS" => links = Some(count(value.trim()).map_err(at_line)?),
                "TOTAL OD FLOW" => {
                    let error =
                        Error::new("this TNTP file lists trips, not roads").with_hint("open the _net.tntp file");
                    return Err(at_line(error));
                }
                _ => {}
            }
        } else if let Some(comment) = line.strip_prefix('~') {
            heading = comment;
        } else if let cells @ [_, ..] = &words(line)[..]
            && !line.starts_with('#')
        {
            let (width, weight) = match layout {
                Some(layout) => layout,
                None => *layout.insert((cells.len().max(2), weight_column(&mut draft, heading, cells.len(), options)?)),
            };
            if cells.len() < width {
                let error = Error::new(format!("this link has {} of its {width} columns", cells.len()));
                return Err(at_line(error.with_hint("complete the row, or check that the whole file was copied")));
            }
            let weight = weight.map_or(Ok(1.0), |index| expect_number(cells[index], "weight")).map_err(at_line)?;
            cells[..2].iter().try_for_each(|node| expect_number(node, "node").map(drop)).map_err(at_line)?;
            let ends = [cells[0], cells[1]].map(|node| draft.mention(node.into()));
            draft.add_edge(ends, weight, true, number).map_err(at_line)?;
        }
    }
    // Most networks number their nodes from 1, and may leave some without links. The others use ids of their own.
    if let Some((nodes, line)) = nodes
        && draft.vertices.iter().all(|vertex| vertex.id.parse().is_ok_and(|id: u32| (1..=nodes).contains(&id)))
    {
        draft.declare_numbered(nodes, text.len()).map_err(|error| error.at_line(line))?;
    }
    draft.compare_arcs(links);
    Ok(draft)
}

fn words(line: &str) -> Vec<&str> {
    line.split(|next: char| next.is_whitespace() || next == ';').filter(|word| !word.is_empty()).collect()
}

fn weight_column(draft: &mut Draft, heading: &str, width: usize, options: &ReadOptions) -> Result<Option<usize>> {
    let by_tabs = heading.split(['\t', ';']).map(str::trim).filter(|name| !name.is_empty()).collect();
    let names = [by_tabs, words(heading)].into_iter().find(|names| names.len() == width).unwrap_or(STANDARD.into());
    let name = |index| names.get(index).copied().unwrap_or_default();
    let columns: Vec<_> = (2..width).map(|index| Column { name: name(index), index, numeric: true }).collect();
    let column = draft.choose_weight(&columns, options.weight.as_deref())?;
    Ok(column.map(|column| column.index))
}
