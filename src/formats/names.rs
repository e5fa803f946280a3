//! Finding vertices by the names that a user types.

use super::cite;
use crate::model::{Agent, VertexId};
use crate::{Error, Instance, Result};
use rustc_hash::FxHashMap;

const MOST_SLIPS: usize = 3;

#[derive(Clone, Copy)]
enum Match {
    None,
    Id(VertexId),
    Label(VertexId),
    Labels(VertexId, VertexId),
}

impl Instance {
    /// Replaces the path. Each vertex is named by its id or, failing that, its label.
    /// After an error the instance is as it was.
    pub fn set_path(&mut self, vertices: &[&str]) -> Result<()> {
        self.path = self.find_vertices(vertices).map_err(|error| error.in_field("path"))?;
        Ok(())
    }

    /// Replaces the agents with q1, q2, … at these vertices, each named by its id or, failing that, its label.
    /// After an error the instance is as it was.
    pub fn set_agents(&mut self, homes: &[&str]) -> Result<()> {
        let homes = self.find_vertices(homes).map_err(|error| error.in_field("agents"))?;
        let agent = |(home, number): (_, usize)| Agent { id: format!("q{number}").into(), home, budget: None };
        self.agents = homes.into_iter().zip(1..).map(agent).collect();
        Ok(())
    }

    /// The vertex with this id or, failing that, the only one with this label.
    pub(crate) fn find_vertex(&self, name: &str) -> Result<VertexId> {
        Ok(self.find_vertices(&[name])?[0])
    }

    /// Looks for all the names in one pass over the vertices.
    fn find_vertices(&self, names: &[&str]) -> Result<Vec<VertexId>> {
        let mut matches: FxHashMap<&str, Match> = names.iter().map(|&name| (name, Match::None)).collect();
        for (index, vertex) in self.vertices.iter().enumerate() {
            let this = VertexId::new(index);
            if let Some(found) = vertex.label.as_deref().and_then(|label| matches.get_mut(label)) {
                *found = match *found {
                    Match::None => Match::Label(this),
                    Match::Label(first) => Match::Labels(first, this),
                    settled => settled,
                };
            }
            if let Some(found) = matches.get_mut(&*vertex.id) {
                *found = Match::Id(this);
            }
        }
        let resolve = |name: &&str| match matches[name] {
            Match::Id(vertex) | Match::Label(vertex) => Ok(vertex),
            Match::Labels(first, second) => Err(Error::new(format!("several vertices are labelled {}", cite(name)))
                .with_hint(format!("use an id, such as {} or {}", cite(self.name(first)), cite(self.name(second))))),
            Match::None => Err(Error::new(format!("there is no vertex {}", cite(name))).with_hint(self.suggest(name))),
        };
        names.iter().map(resolve).collect()
    }

    fn suggest(&self, name: &str) -> String {
        let known = self.vertices.iter().flat_map(|vertex| [Some(&vertex.id), vertex.label.as_ref()]).flatten();
        let typed = name.trim().to_lowercase();
        // A slip is allowed for every four letters. Numbers get none, since a near number is just another vertex.
        let slips = (typed.chars().filter(|letter| letter.is_alphabetic()).count() / 4).min(MOST_SLIPS);
        let nearest = (known.filter(|known| known.chars().count().abs_diff(typed.chars().count()) <= slips))
            .map(|known| (strsim::osa_distance(&known.to_lowercase(), &typed), known))
            .filter(|(distance, _)| *distance <= slips)
            .min_by_key(|(distance, _)| *distance);
        match (nearest, self.vertices.first()) {
            (Some((_, near)), _) => format!("did you mean {}?", cite(near)),
            (None, Some(first)) => format!("use a vertex's id or label, such as {}", cite(&first.id)),
            (None, None) => "add some vertices first".to_owned(),
        }
    }
}
