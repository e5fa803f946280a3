//! Leaves at most one edge usable in each direction between two vertices.

use super::counted;
use crate::model::VertexId;

/// An edge as its file gives it.
#[derive(Clone, Copy)]
pub struct DraftEdge {
    pub from: VertexId,
    pub to: VertexId,
    pub weight: f64,
    pub one_way: bool,
    pub line: u32,
}

/// What a file means by a one-way edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Directions {
    /// Exactly that, as in Baton's own formats.
    Binding,
    /// An arc, which is made two-way, with a notice, unless directions are kept.
    Stated,
    /// Only the order in which the ends are written, which matters if directions are kept.
    Unstated,
}

/// Settles the direction of each edge that stays, and returns their indices in the file's order.
pub fn merge(edges: &mut [DraftEdge], directions: Directions, keep: bool, notices: &mut Vec<String>) -> Vec<u32> {
    let keep = keep || directions == Directions::Binding;
    let mut pairs: Vec<(u64, u32)> = (edges.iter().zip(0..))
        .filter(|(edge, _)| edge.from != edge.to)
        .map(|(edge, index)| (u64::from(edge.from.min(edge.to).0) << 32 | u64::from(edge.from.max(edge.to).0), index))
        .collect();
    pairs.sort_unstable();
    let mut stays = vec![false; edges.len()];
    let (mut parallel, mut opened, mut unequal) = (0, 0, 0);
    for group in pairs.chunk_by(|a, b| a.0 == b.0) {
        let best = [true, false].map(|upward| lightest(edges, group, upward));
        let mut stay = |edges: &mut [DraftEdge], index: usize, one_way| {
            stays[index] = true;
            edges[index].one_way = one_way;
        };
        match best {
            [Some(up), Some(down)] if up != down => {
                parallel += group.len() - 2;
                let (first, second) = (up.min(down), up.max(down));
                let equal = edges[first].weight == edges[second].weight;
                if directions == Directions::Binding || keep && !equal {
                    let two_way = [up, down].map(|index| !edges[index].one_way);
                    // A two-way edge that is beaten in one direction lives on in the other.
                    for (index, upward) in [(up, true), (down, false)] {
                        let edge = &mut edges[index];
                        if (edge.from < edge.to) != upward {
                            (edge.from, edge.to) = (edge.to, edge.from);
                        }
                        stay(edges, index, true);
                    }
                    parallel += usize::from(two_way.contains(&true));
                } else {
                    unequal += usize::from(!equal);
                    let lighter = if edges[second].weight < edges[first].weight { second } else { first };
                    stay(edges, lighter, false);
                }
            }
            [Some(only), _] | [_, Some(only)] => {
                parallel += group.len() - 1;
                let one_way = edges[only].one_way;
                opened += usize::from(one_way && !keep);
                stay(edges, only, one_way && keep);
            }
            [None, None] => unreachable!("every edge is usable in some direction"),
        }
    }
    if directions == Directions::Unstated {
        parallel += unequal;
    } else if opened + unequal > 0 {
        let detail = match unequal {
            0 => String::new(),
            _ => format!("; for {unequal} of them the two directions differed, and the lighter stays"),
        };
        notices.push(format!("Made {} two-way{detail}.", counted(opened + unequal, "edge")));
    }
    if parallel > 0 {
        notices.push(format!("Merged {}; the lightest stays.", counted(parallel, "parallel edge")));
    }
    if pairs.len() < edges.len() {
        notices.push(format!("Dropped {}.", counted(edges.len() - pairs.len(), "self-loop")));
    }
    (0..).zip(stays).filter_map(|(index, stays)| stays.then_some(index)).collect()
}

/// The lightest edge of a group that leads to the greater vertex, or to the lesser. Of equals, a two-way edge wins,
/// and then the first.
fn lightest(edges: &[DraftEdge], group: &[(u64, u32)], upward: bool) -> Option<usize> {
    let key = |index: usize| (edges[index].weight, edges[index].one_way);
    (group.iter().map(|&(_, index)| index as usize))
        .filter(|&index| !edges[index].one_way || (edges[index].from < edges[index].to) == upward)
        .reduce(|best, index| if key(index) < key(best) { index } else { best })
}
