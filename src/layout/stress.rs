//! Sparse stress majorisation: each vertex seeks its graph distance from its close neighbours and from the pivots.

use super::part::Part;
use super::pivots::Pivots;
use super::point::Point;

/// Caps the springs to vertices two edges away, which a hub would make quadratic.
const MOST_SECOND_NEIGHBOURS: usize = 24;
/// Going past each vertex's best place converges faster, as long as this is below 2.
const OVERSHOOT: f64 = 1.6;
const SETTLED: f64 = 1e-3;

struct Spring {
    other: u32,
    length: f32,
    stiffness: f32,
}

/// The springs that pull on each vertex.
pub struct Stress(Vec<Vec<Spring>>);

impl Stress {
    pub fn new(part: &Part, pivots: &Pivots) -> Self {
        let mut last_tied_to = vec![usize::MAX; part.members.len()];
        let springs_of = |vertex: usize| {
            let mut springs = Vec::with_capacity(pivots.0.len() + 12);
            last_tied_to[vertex] = vertex;
            let mut tie = |other: usize, length: f32, strength: usize| {
                if std::mem::replace(&mut last_tied_to[other], vertex) != vertex {
                    springs.push(Spring {
                        other: other as u32,
                        length,
                        stiffness: strength as f32 / (length * length),
                    });
                }
            };
            part.neighbours(vertex).for_each(|(other, length)| tie(other, length, 2));
            for pivot in &pivots.0 {
                let distance = pivot.distances[vertex];
                tie(pivot.vertex, distance, pivot.represents(distance));
            }
            let second_neighbours = part
                .neighbours(vertex)
                .flat_map(|(between, first)| part.neighbours(between).map(move |(other, next)| (other, first + next)));
            second_neighbours.take(MOST_SECOND_NEIGHBOURS).for_each(|(other, length)| tie(other, length, 1));
            springs
        };
        Self((0..part.members.len()).map(springs_of).collect())
    }

    /// Each spring's stiffness, wanted length and drawn length.
    fn measure<'a>(&'a self, points: &'a [Point]) -> impl Iterator<Item = (f64, f64, f64)> + 'a {
        self.0.iter().zip(points).flat_map(move |(springs, &point)| {
            springs.iter().map(move |spring| {
                (spring.stiffness.into(), spring.length.into(), (point - points[spring.other as usize]).length())
            })
        })
    }

    pub fn of(&self, points: &[Point]) -> f64 {
        self.measure(points).map(|(stiffness, wanted, drawn)| stiffness * (wanted - drawn) * (wanted - drawn)).sum()
    }

    /// Resizes a drawing to the scale at which its stress is least.
    pub fn fit_scale(&self, points: &mut [Point]) {
        let (above, below) = self.measure(points).fold((0.0, 0.0), |(above, below), (stiffness, wanted, drawn)| {
            (above + stiffness * wanted * drawn, below + stiffness * drawn * drawn)
        });
        points.iter_mut().for_each(|point| *point = *point * (above / below));
    }

    /// Moves each vertex that is not pinned to where its springs want it, for `rounds` rounds or until all is still.
    pub fn relax(&self, points: &mut [Point], pins: &[Option<Point>], rounds: usize) {
        for round in 0..rounds {
            let overshoot = if round + 4 < rounds { OVERSHOOT } else { 1.0 };
            let mut farthest: f64 = 0.0;
            for (vertex, springs) in self.0.iter().enumerate().filter(|(vertex, _)| pins[*vertex].is_none()) {
                let (mut pull, mut total) = (Point::ORIGIN, 0.0);
                for spring in springs {
                    let toward = points[spring.other as usize] - points[vertex];
                    let slack = 1.0 - f64::from(spring.length) / (toward.length() + 1e-9);
                    pull = pull + toward * (slack * f64::from(spring.stiffness));
                    total += f64::from(spring.stiffness);
                }
                let shift = pull * (overshoot / total);
                points[vertex] = points[vertex] + shift;
                farthest = farthest.max(shift.length());
            }
            if farthest < SETTLED {
                break;
            }
        }
    }
}
