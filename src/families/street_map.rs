//! A generated town: a bent grid of blocks, with a river, an avenue, parks and ragged outskirts.

use super::sketch::Sketch;
use crate::model::VertexId;
use crate::{Error, Instance, Result};
use petgraph::unionfind::UnionFind;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::f64::consts::TAU;
use std::ops::RangeInclusive;

pub const SIZES: RangeInclusive<usize> = 30..=200_000;
pub const USUAL_SIZE: usize = 300;
pub const USUAL_SEED: u64 = 1;

/// A block's side in coordinates. Weights are a tenth of lengths.
const BLOCK: f64 = 100.0;
const RIVER_WIDTH: f64 = 1.4;
const MISSING_STREETS: f64 = 0.13;

impl Instance {
    /// A town of about `size` junctions, with a long shortest path and one agent for every 25 junctions.
    /// The same size and seed always give the same town.
    pub fn street_map(size: usize, seed: u64) -> Result<Self> {
        if !SIZES.contains(&size) {
            return Err(Error::new(format!("a street map cannot have {size} junctions")).with_hint(format!(
                "use a number from {} to {}",
                SIZES.start(),
                SIZES.end()
            )));
        }
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let grid = Grid::holding(size);
        let junctions = junctions(grid, &mut random);
        let streets = streets(grid, &junctions, &mut random);
        let mut town = connected_part(&junctions, &streets);
        town.set_long_path(seed)?;
        town.set_random_agents((size / 25).max(3), seed)?;
        Ok(town)
    }
}

#[derive(Clone, Copy)]
struct Grid {
    columns: usize,
    rows: usize,
}

impl Grid {
    /// Parks and outskirts take about a sixth of the cells.
    fn holding(size: usize) -> Self {
        let rows = (size as f64 * 1.2 / 1.45).sqrt().round() as usize;
        Self { rows, columns: (size as f64 * 1.2 / rows as f64).round() as usize }
    }

    /// The row along the river's upper bank.
    fn bank(self) -> usize {
        (self.rows - 1) / 2
    }

    fn has_bridge(self, column: usize) -> bool {
        let bridges = (self.columns / 7).max(2);
        column % (self.columns / bridges) == self.columns / bridges / 2
    }

    fn on_avenue(self, column: usize, row: usize) -> bool {
        column == row + (self.columns - self.rows) / 2
    }
}

/// Where each cell's junction lies, row by row, if it has one.
fn junctions(grid: Grid, random: &mut ChaCha8Rng) -> Vec<Option<[f64; 2]>> {
    let [meander, lean, outline] = [(); 3].map(|()| random.random_range(0.0..TAU));
    let (columns, rows) = (grid.columns as f64, grid.rows as f64);
    let mut place = |column: usize, row: usize| {
        let (across, down) = (2.0 * column as f64 / (columns - 1.0) - 1.0, 2.0 * row as f64 / (rows - 1.0) - 1.0);
        let on_bank = row == grid.bank() || row == grid.bank() + 1;
        let edge_of_town = 1.25 + 0.22 * libm::sin(5.0 * libm::atan2(down, across) + outline);
        let outside = across * across + down * down > edge_of_town;
        let park = random.random_bool(0.04) && !on_bank && !grid.on_avenue(column, row);
        let jitter = if on_bank || grid.on_avenue(column, row) { 0.05 } else { 0.17 };
        let [dx, dy] = [(); 2].map(|()| random.random_range(-jitter..jitter));
        // Streets follow the river's bends, less so the farther they are from it.
        let bend = 0.075 * rows * libm::sin(3.4 * across + meander) * (1.0 - 0.7 * down.abs());
        let x = column as f64 + 0.025 * columns * libm::sin(2.2 * down + lean) + dx;
        let y = row as f64 + bend + if row > grid.bank() { RIVER_WIDTH } else { 0.0 } + dy;
        (!(outside || park) || on_bank).then_some([x * BLOCK, y * BLOCK])
    };
    (0..grid.rows * grid.columns).map(|cell| place(cell % grid.columns, cell / grid.columns)).collect()
}

fn streets(grid: Grid, junctions: &[Option<[f64; 2]>], random: &mut ChaCha8Rng) -> Vec<(usize, usize)> {
    let mut streets = Vec::new();
    for cell in 0..junctions.len() {
        let (column, row) = (cell % grid.columns, cell / grid.columns);
        let [east, south] = [(); 2].map(|()| !random.random_bool(MISSING_STREETS));
        let embankment = row == grid.bank() || row == grid.bank() + 1;
        let (last_column, last_row) = (column + 1 == grid.columns, row + 1 == grid.rows);
        let wanted = [
            (1, !last_column && (east || embankment)),
            (grid.columns, !last_row && if row == grid.bank() { grid.has_bridge(column) } else { south }),
            (grid.columns + 1, !last_column && !last_row && row != grid.bank() && grid.on_avenue(column, row)),
        ];
        for (offset, wanted) in wanted {
            if wanted && junctions[cell].is_some() && junctions[cell + offset].is_some() {
                streets.push((cell, cell + offset));
            }
        }
    }
    streets
}

/// The town without the junctions that missing streets have cut off.
fn connected_part(junctions: &[Option<[f64; 2]>], streets: &[(usize, usize)]) -> Instance {
    let mut parts = UnionFind::new(junctions.len());
    for &(from, to) in streets {
        parts.union(from, to);
    }
    let parts = parts.into_labeling();
    let mut sizes = vec![0; parts.len()];
    parts.iter().for_each(|&part| sizes[part] += 1);
    let largest = (0..sizes.len()).max_by_key(|&part| sizes[part]);

    let mut sketch = Sketch::new();
    let add = |(junction, &part): (&Option<[f64; 2]>, &usize)| {
        let point = junction.filter(|_| Some(part) == largest)?;
        Some((sketch.vertex(&(sketch.0.vertices.len() + 1).to_string(), point), point))
    };
    let kept: Vec<Option<(VertexId, [f64; 2])>> = junctions.iter().zip(&parts).map(add).collect();
    for &(from, to) in streets {
        if let (Some((from, here)), Some((to, there))) = (kept[from], kept[to]) {
            let length = libm::hypot(here[0] - there[0], here[1] - there[1]);
            sketch.edge(from, to, (length / 10.0).round() as i64, false);
        }
    }
    sketch.0
}
