//! Reads text that is being edited, so that the picture beside it holds still.

use super::renames::{Outline, renames};
use crate::{Import, Instance, Result};
use rustc_hash::{FxHashMap, FxHashSet};

impl Instance {
    /// Reads instance text, which may be empty, and places every vertex. `earlier` holds versions of the instance,
    /// the newest first. A vertex that the text does not place stays where it last was, under this name or, if it
    /// was renamed, another. New vertices go near their neighbours.
    ///
    /// ```
    /// let before = baton::Instance::from_edited_text("s a 4\nvertex: a x=7 y=9", &[])?.instance;
    /// let after = baton::Instance::from_edited_text("s harbour 4", &[before])?.instance;
    /// assert_eq!(after.to_document().vertices[1].x, Some(7.0));
    /// # Ok::<(), baton::Error>(())
    /// ```
    #[doc(hidden)]
    pub fn from_edited_text(text: &str, earlier: &[Instance]) -> Result<Import> {
        let mut import = super::read(text)?.finish(true)?;
        let places = recall_places(&import.instance, earlier);
        for (vertex, place) in import.instance.vertices.iter_mut().zip(places) {
            vertex.point = vertex.point.or(place);
        }
        import.instance.lay_out(true);
        Ok(import)
    }
}

fn recall_places(instance: &Instance, earlier: &[Instance]) -> Vec<Option<[f64; 2]>> {
    let now = Outline::of(instance);
    let outlines: Vec<_> = earlier.iter().map(Outline::of).collect();
    // Each claim is a rank, the lowest winning, with a version, a name in it and a name in the text.
    let mut claims = Vec::new();
    for (age, (version, outline)) in earlier.iter().zip(&outlines).enumerate() {
        for (old, new) in renames(outline, &now) {
            // A name is retyped one line at a time, so the new one was there while the old one lost its edges.
            let just_finished = outlines[0].degree(old).is_some_and(|left| Some(left) < outline.degree(old));
            claims.push((if just_finished { 0 } else { 2 }, age, old, new));
        }
        claims.extend(version.vertices.iter().map(|vertex| (1, age, &*vertex.id, &*vertex.id)));
    }
    claims.sort_by_key(|&(rank, age, ..)| (rank, age));

    let points: Vec<FxHashMap<_, _>> = (earlier.iter())
        .map(|version| version.vertices.iter().filter_map(|vertex| Some((&*vertex.id, vertex.point?))).collect())
        .collect();
    let (mut places, mut taken) = (FxHashMap::default(), FxHashSet::default());
    for (_, age, old, new) in claims {
        let Some(&point) = points[age].get(old).filter(|_| now.degree(new).is_some()) else { continue };
        // A vertex that comes back must not land on the one that took its place.
        if !places.contains_key(new) && (taken.insert(point.map(f64::to_bits)) || age == 0 && old == new) {
            places.insert(new, point);
        }
    }
    instance.vertices.iter().map(|vertex| places.get(&*vertex.id).copied()).collect()
}
