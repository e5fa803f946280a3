//! A few well spread vertices, whose distances stand in for those between all pairs.

use super::part::Part;

pub struct Pivots(pub Vec<Pivot>);

pub struct Pivot {
    pub vertex: usize,
    /// To every vertex of the part.
    pub distances: Vec<f32>,
    /// To the vertices that have no nearer pivot, in rising order.
    region: Vec<f32>,
}

impl Pivots {
    /// Up to `most` pivots, each as far as can be from those before it.
    pub fn choose(part: &Part, most: usize) -> Self {
        let count = part.members.len();
        let (mut pivots, mut nearest) = (Vec::new(), vec![(f32::INFINITY, 0); count]);
        for index in 0..most.min(count) {
            let vertex = (0..count).max_by(|&a, &b| nearest[a].0.total_cmp(&nearest[b].0)).unwrap_or(0);
            let distances = part.distances_from(vertex);
            for (known, &distance) in nearest.iter_mut().zip(&distances) {
                if distance < known.0 {
                    *known = (distance, index);
                }
            }
            pivots.push(Pivot { vertex, distances, region: Vec::new() });
        }
        if !pivots.is_empty() {
            nearest.sort_by(|a, b| a.0.total_cmp(&b.0));
            nearest.into_iter().for_each(|(distance, index)| pivots[index].region.push(distance));
        }
        Self(pivots)
    }
}

impl Pivot {
    /// How many vertices the pivot speaks for, seen from `distance` away.
    pub fn represents(&self, distance: f32) -> usize {
        self.region.partition_point(|member| *member <= distance / 2.0)
    }
}
