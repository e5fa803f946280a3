//! The plain random families: line, tree, grid and random geometric. Each is connected, and comes with its path.
//!
//! Random numbers are never drawn as `usize`, whose width would make wasm differ from a native build.

use super::sketch::Sketch;
use crate::model::VertexId;
use crate::{Instance, Result};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const SPACING: f64 = 100.0;
const HEAVIEST: i64 = 9;

fn numbered(points: impl IntoIterator<Item = [f64; 2]>) -> Sketch {
    let mut sketch = Sketch::new();
    for (point, number) in points.into_iter().zip(1u32..) {
        sketch.vertex(&number.to_string(), point);
    }
    sketch
}

fn join(sketch: &mut Sketch, from: usize, to: usize, random: &mut ChaCha8Rng) {
    sketch.edge(VertexId::new(from), VertexId::new(to), random.random_range(1..=HEAVIEST), false);
}

/// A long line winds to and fro, so that it fills a screen.
pub fn line(size: usize, seed: u64) -> Result<Instance> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let columns = if size <= 10 { size } else { (3 * size).isqrt() };
    let mut sketch = numbered((0..size).map(|at| {
        let (row, column) = (at / columns, at % columns);
        let column = if row % 2 == 0 { column } else { columns - 1 - column };
        [column as f64 * SPACING, row as f64 * 1.4 * SPACING]
    }));
    (1..size).for_each(|at| join(&mut sketch, at - 1, at, &mut random));
    sketch.0.path = (0..size).map(VertexId::new).collect();
    Ok(sketch.0)
}

/// Each vertex hangs from one in the later half of those before it, which makes the tree deep and not bushy.
pub fn tree(size: usize, seed: u64) -> Result<Instance> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut sketch = numbered(vec![[0.0; 2]; size]);
    for at in 1..size as u32 {
        let parent = random.random_range((at - 1) / 2..at);
        join(&mut sketch, parent as usize, at as usize, &mut random);
    }
    sketch.0.set_long_path(seed)?;
    sketch.0.lay_out(false);
    Ok(sketch.0)
}

/// The path is a shortest one between opposite corners.
pub fn grid(side: usize, seed: u64) -> Result<Instance> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let cells = side * side;
    let mut sketch = numbered((0..cells).map(|at| [(at % side) as f64 * 1.3 * SPACING, (at / side) as f64 * SPACING]));
    for at in 0..cells {
        let neighbours = [(at + 1, (at + 1) % side > 0), (at + side, at + side < cells)];
        neighbours.into_iter().filter(|next| next.1).for_each(|(next, _)| join(&mut sketch, at, next, &mut random));
    }
    sketch.0.set_shortest_path("1", &cells.to_string())?;
    Ok(sketch.0)
}

/// Points that keep a little apart, joined where they are near. A minimum spanning tree connects what that leaves.
pub fn geometric(size: usize, seed: u64) -> Result<Instance> {
    const NEAREST: f64 = 0.6 * SPACING;
    const REACH: f64 = 1.35 * SPACING;
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let height = (size as f64 / 1.5).sqrt() * SPACING;
    let squared = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
    let mut points: Vec<[f64; 2]> = Vec::new();
    let mut misses = 0;
    while points.len() < size {
        let point = [1.5 * height, height].map(|extent| random.random_range(0.0..extent).round());
        // A few points can leave no room in a small rectangle.
        if misses > 100 || points.iter().all(|&other| squared(point, other) >= NEAREST * NEAREST) {
            points.push(point);
            misses = 0;
        } else {
            misses += 1;
        }
    }
    points.sort_by(|a, b| a[0].total_cmp(&b[0]));

    let mut sketch = numbered(points.iter().copied());
    let mut link = |from: usize, to: usize, squared: f64| {
        sketch.edge(VertexId::new(from), VertexId::new(to), (squared.sqrt() / 10.0).round() as i64, false);
    };
    // Prim's algorithm meets every pair once. Each vertex outside the tree has its distance to the nearest inside.
    let mut outside: Vec<_> = (1..size).map(|vertex| (vertex, f64::INFINITY, 0)).collect();
    let mut newest = 0;
    while !outside.is_empty() {
        for (vertex, least, nearest) in &mut outside {
            let distance = squared(points[newest], points[*vertex]);
            if distance <= REACH * REACH {
                link(newest, *vertex, distance);
            }
            if distance < *least {
                (*least, *nearest) = (distance, newest);
            }
        }
        let next = (0..outside.len()).min_by(|&a, &b| outside[a].1.total_cmp(&outside[b].1)).unwrap_or(0);
        let (vertex, least, nearest) = outside.swap_remove(next);
        if least > REACH * REACH {
            link(nearest, vertex, least);
        }
        newest = vertex;
    }
    sketch.0.set_long_path(seed)?;
    Ok(sketch.0)
}
