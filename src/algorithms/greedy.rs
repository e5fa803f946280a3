//! Greedy: at each selection point, the nearest agent that has not yet carried challenges the carrier.

use super::relay::{Challengers, relay};
use super::{Algorithm, Outcome, Points, Request};
use crate::Result;
use crate::distance::{Contender, NearestAgents};
use crate::model::{AgentId, Course, Distance, Position};

pub const GREEDY: Algorithm = Algorithm {
    name: "greedy",
    title: "Greedy",
    summary: "At points β apart, the nearest fresh agent takes over if it is less tired than the carrier.",
    takes_beta: true,
    pseudocode: &[
        "for each selection point, from s:",
        "  challenger ← the nearest agent that has not carried",
        "  if its approach < what the carrier has spent:",
        "    the challenger walks there and takes the data",
        "  else: the carrier keeps the data",
        "  carry the data to the next point",
    ],
    run: |request| Box::pin(async { greedy(request) }),
};

pub const GREEDY1: Algorithm = Algorithm {
    name: "greedy1",
    title: "Greedy1",
    summary: "At every unit of the path, the nearest fresh agent takes over if it is less tired than the carrier.",
    takes_beta: false,
    run: |request| Box::pin(async move { greedy(Request { beta: Some(Distance::ONE), ..request }) }),
    ..GREEDY
};

/// Runs Greedy with stride β, by default ⌈W/k⌉. It takes one search of the graph, a local one for each handover,
/// and for each path edge a time at most logarithmic in its weight.
fn greedy(Request { problem, beta, trace, .. }: Request) -> Result<Outcome> {
    let beta = beta.unwrap_or(problem.even_stride());
    let points = Points::selection(problem, beta);
    let mut fresh = FreshAgents { course: &problem.course, nearest: NearestAgents::new(&problem.network) };
    let schedule =
        relay(&points, &mut fresh, Distance::INFINITE, trace).expect("a problem has an agent that reaches s");
    Ok(Outcome { schedule, points: Some(points), beta: Some(beta), ..Outcome::default() })
}

struct FreshAgents<'a> {
    course: &'a Course,
    nearest: NearestAgents<'a>,
}

impl Challengers for FreshAgents<'_> {
    const LINES: [usize; 3] = [3, 4, 5];

    fn at(&mut self, point: Position) -> Option<Contender> {
        self.nearest.to_position(self.course, point)
    }

    fn took_over(&mut self, agent: AgentId) {
        self.nearest.remove(agent);
    }

    /// Within an edge, an agent that follows the carrier never gains on it. One that comes from the edge's head gains
    /// 2 for every unit that the data moves.
    fn safe_until(&self, point: Position, spent: Distance) -> Position {
        let head = self.course.vertex_before(point) + 1;
        let edge_end = self.course.positions[head];
        let is_two_way = self.course.stretch_start[head] < head;
        self.nearest.to_vertex(self.course.vertices[head]).filter(|_| is_two_way).map_or(edge_end, |oncoming| {
            let deficit = oncoming.approach + (edge_end - point) - spent;
            edge_end.min(point + Distance(deficit.0.div_euclid(2) + 1))
        })
    }
}
