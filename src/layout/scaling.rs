//! Pivot MDS: a first drawing that gets the overall shape right.

use super::pivots::Pivots;
use super::point::{Point, diagonal, scatter};

const MOST_PIVOTS: usize = 50;
const POWER_ROUNDS: usize = 100;

/// Projects the doubly centred squared distances onto their two main axes. The scale is arbitrary.
pub fn project(pivots: &Pivots) -> Vec<Point> {
    let centred_squares = |distances: &[f32]| {
        let squares = distances.iter().map(|&distance| f64::from(distance) * f64::from(distance));
        let mean = squares.clone().sum::<f64>() / distances.len() as f64;
        squares.map(|square| square - mean).collect::<Vec<f64>>()
    };
    let mut columns: Vec<_> =
        pivots.0.iter().take(MOST_PIVOTS).map(|pivot| centred_squares(&pivot.distances)).collect();
    let count = columns[0].len();
    for vertex in 0..count {
        let mean = columns.iter().map(|column| column[vertex]).sum::<f64>() / columns.len() as f64;
        columns.iter_mut().for_each(|column| column[vertex] -= mean);
    }
    let products: Vec<Vec<f64>> = columns.iter().map(|a| columns.iter().map(|b| dot(a, b)).collect()).collect();
    let (first, first_value) = main_axis(&products, &vec![0.0; columns.len()], 1);
    let (second, second_value) = main_axis(&products, &first, 2);
    // The projection squares the ratio of the picture's sides. This undoes it.
    let stretch = (first_value / second_value.max(first_value * 1e-8)).sqrt().sqrt();
    let mut points = vec![Point::ORIGIN; count];
    for (column, (&x, &y)) in columns.iter().zip(first.iter().zip(&second)) {
        points.iter_mut().zip(column).for_each(|(point, &entry)| *point = *point + Point(x, y * stretch) * entry);
    }
    // Twins, such as the leaves of one vertex, land on one spot, and would never part without a nudge.
    let nudge = diagonal(points.iter().copied()) / count as f64 / 10.0;
    points.into_iter().zip(scatter(0)).map(|(point, offset)| point + offset * nudge).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The greatest eigenvector at right angles to `taken`, and its eigenvalue, by power iteration.
fn main_axis(matrix: &[Vec<f64>], taken: &[f64], seed: u64) -> (Vec<f64>, f64) {
    let mut axis: Vec<f64> = scatter(seed).take(matrix.len()).map(|point| point.0).collect();
    let mut value = 0.0;
    for _ in 0..POWER_ROUNDS {
        axis = matrix.iter().map(|row| dot(row, &axis)).collect();
        let overlap = dot(&axis, taken);
        axis.iter_mut().zip(taken).for_each(|(entry, taken)| *entry -= overlap * taken);
        value = dot(&axis, &axis).sqrt().max(1e-100);
        axis.iter_mut().for_each(|entry| *entry /= value);
    }
    (axis, value)
}
