//! Guesses which vertices of two versions of a graph are the same under another name.

use crate::Instance;
use rustc_hash::{FxHashMap, FxHashSet};

/// With more pairs than this to compare, it is another graph and not an edit.
const MOST_PAIRS: usize = 2500;

/// Each vertex's neighbours, with the weights of the edges to them.
#[derive(Default)]
pub struct Outline<'a> {
    names: Vec<&'a str>,
    links: FxHashMap<&'a str, Vec<(&'a str, u64)>>,
}

impl<'a> Outline<'a> {
    pub fn of(instance: &'a Instance) -> Self {
        let mut outline = Self::default();
        instance.vertices.iter().for_each(|vertex| outline.add_vertex(&vertex.id));
        for edge in &instance.edges {
            outline.add_edge(instance.name(edge.from), instance.name(edge.to), instance.unit.amount(edge.weight));
        }
        outline
    }

    pub fn add_vertex(&mut self, name: &'a str) {
        self.links.entry(name).or_insert_with(|| {
            self.names.push(name);
            Vec::new()
        });
    }

    pub fn add_edge(&mut self, from: &'a str, to: &'a str, weight: f64) {
        for (here, there) in [(from, to), (to, from)] {
            self.add_vertex(here);
            self.links.entry(here).or_default().push((there, weight.to_bits()));
        }
    }

    pub fn degree(&self, name: &str) -> Option<usize> {
        self.links.get(name).map(Vec::len)
    }

    fn missing_from(&self, other: &Outline) -> Vec<&'a str> {
        self.names.iter().copied().filter(|name| !other.links.contains_key(name)).collect()
    }
}

/// Pairs a name that has gone with a new one, where the two have most of their edges in common.
pub fn renames<'a>(before: &Outline<'a>, after: &Outline<'a>) -> Vec<(&'a str, &'a str)> {
    let (mut gone, mut fresh) = (before.missing_from(after), after.missing_from(before));
    let mut pairs: Vec<(&str, &str)> = Vec::new();
    if gone.len().saturating_mul(fresh.len()) > MOST_PAIRS {
        return pairs;
    }
    // Each pair found is evidence for its neighbours, which may have been renamed too.
    loop {
        let renamed = |name: &'a str| pairs.iter().find(|pair| pair.0 == name).map_or(name, |pair| pair.1);
        let mut best = None;
        for (old_index, old) in gone.iter().enumerate() {
            let links: FxHashSet<_> = before.links[old].iter().map(|&(name, weight)| (renamed(name), weight)).collect();
            for (new_index, new) in fresh.iter().enumerate() {
                let others = &after.links[new];
                let shared = others.iter().filter(|link| links.contains(link)).count();
                let both_bare = links.is_empty() && others.is_empty() && gone.len() == 1 && fresh.len() == 1;
                let alike = both_bare || 2 * shared > links.len().min(others.len());
                if alike && best.is_none_or(|(most, _, _)| shared > most) {
                    best = Some((shared, old_index, new_index));
                }
            }
        }
        let Some((_, old_index, new_index)) = best else { return pairs };
        pairs.push((gone.remove(old_index), fresh.remove(new_index)));
    }
}
