//! The queue of a search: vertices by distance, and of equals the least first.

use crate::model::{Distance, VertexId};
use std::{cmp::Reverse, collections::BinaryHeap};

/// Distance and vertex share one word, which compares faster than a pair. Nearly always a short word will do.
#[derive(Default)]
pub struct Queue {
    near: BinaryHeap<Reverse<u64>>,
    far: BinaryHeap<Reverse<u128>>,
}

impl Queue {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn push(&mut self, distance: Distance, vertex: VertexId) {
        match u32::try_from(distance.0) {
            Ok(short) => self.near.push(Reverse(u64::from(short) << 32 | u64::from(vertex.0))),
            Err(_) => self.far.push(Reverse((distance.0 as u128) << 32 | u128::from(vertex.0))),
        }
    }

    pub fn pop(&mut self) -> Option<(Distance, VertexId)> {
        let key = self.near.pop().map(|Reverse(key)| u128::from(key)).or_else(|| Some(self.far.pop()?.0))?;
        Some((Distance((key >> 32) as i64), VertexId(key as u32)))
    }

    pub fn clear(&mut self) {
        self.near.clear();
        self.far.clear();
    }
}
