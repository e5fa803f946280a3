//! Points of the plane, and summaries of many.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug)]
pub struct Point(pub f64, pub f64);

impl Point {
    pub const ORIGIN: Self = Self(0.0, 0.0);

    pub fn at_angle(angle: f64) -> Self {
        Self(libm::cos(angle), libm::sin(angle))
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1
    }

    pub fn cross(self, other: Self) -> f64 {
        self.0 * other.1 - self.1 * other.0
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The coordinates in a frame whose x axis is the unit vector `axis`.
    pub fn along(self, axis: Self) -> Self {
        Self(axis.dot(self), axis.cross(self))
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

/// Seeded points of the unit square around the origin, without end.
pub fn scatter(seed: u64) -> impl Iterator<Item = Point> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    std::iter::repeat_with(move || Point(random.random::<f64>() - 0.5, random.random::<f64>() - 0.5))
}

pub fn centre(points: &[Point]) -> Point {
    points.iter().fold(Point::ORIGIN, |sum, &point| sum + point) * (points.len() as f64).recip()
}

/// The least and the greatest corner of the box around `points`.
pub fn bounds(points: impl Iterator<Item = Point>) -> (Point, Point) {
    let empty = (Point(f64::INFINITY, f64::INFINITY), Point(f64::NEG_INFINITY, f64::NEG_INFINITY));
    points.fold(empty, |(low, high), Point(x, y)| {
        (Point(low.0.min(x), low.1.min(y)), Point(high.0.max(x), high.1.max(y)))
    })
}

/// The length of the diagonal of the box around `points`.
pub fn diagonal(points: impl Iterator<Item = Point>) -> f64 {
    let (low, high) = bounds(points);
    (high - low).length()
}

/// The median of those values that are positive and finite.
pub fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().filter(|value| *value > 0.0 && value.is_finite()).collect();
    let middle = values.len() / 2;
    (!values.is_empty()).then(|| *values.select_nth_unstable_by(middle, f64::total_cmp).1)
}
