//! The proof of Theorem 4.1, carried out on one instance.

use super::{RunOptions, Solution, Solver};
use crate::algorithms::Points;
use crate::model::{AgentId, Distance, Leg, Position};
use crate::{Error, Result, Rules};
use serde::Serialize;

/// Why Matching's range is at most three times the optimum, with one instance's numbers.
///
/// Each of these is at most the next: `bottleneck`, `longest_detour`, `detour_bound`. So is each of `range`,
/// `relay_bound`, `range_bound`, `three_optima`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Proof {
    /// The paper's d*: the longest approach in the optimal schedule.
    pub longest_approach: f64,
    /// The paper's b*: the longest carry in it, and the stride that the proof takes.
    pub longest_carry: f64,
    /// The pieces for that stride.
    pub pieces: Vec<Piece>,
    /// The greatest `detour` of any piece.
    pub longest_detour: f64,
    /// d* + b*.
    pub detour_bound: f64,
    /// Matching's bottleneck at the stride b*.
    pub bottleneck: f64,
    /// Matching's range at the stride b*.
    pub range: f64,
    /// The bottleneck plus b*.
    pub relay_bound: f64,
    /// d* + 2b*.
    pub range_bound: f64,
    /// Three times the optimum.
    pub three_optima: f64,
}

/// A piece of the path, with the first place in it where the optimum picks the data up.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Piece {
    /// The selection point that begins it.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
    /// The agent that picks up, as an index into the instance's list.
    pub agent: usize,
    /// Where it does.
    pub pickup: f64,
    /// How far it walks to get there.
    pub approach: f64,
    /// From the pickup to the piece's start.
    pub walk_back: f64,
    /// The approach and the walk back together.
    pub detour: f64,
}

impl Solver {
    /// Carries out the proof, given the proven optimum. It fails, saying why, where the theorem does not apply.
    ///
    /// ```
    /// # use baton::{Instance, RunOptions, Solver};
    /// let solver = Solver::new(Instance::example("first-relay")?)?;
    /// let proof = solver.proof(solver.run(&RunOptions::new("optimal"))?.solution())?;
    /// assert!(proof.range <= proof.range_bound && proof.range_bound <= proof.three_optima);
    /// # Ok::<(), baton::Error>(())
    /// ```
    pub fn proof(&self, optimum: &Solution) -> Result<Proof> {
        self.check_theorem_applies(optimum)?;
        let unit = self.instance().unit;
        let legs = optimum.legs.iter().map(|leg| self.exact_leg(leg)).collect::<Result<Vec<_>>>()?;
        let longest = |measure: fn(&Leg) -> Distance| legs.iter().map(measure).max().unwrap_or_default();
        let (approach, carry) = (longest(|leg| leg.approach), longest(|leg| leg.to - leg.from));
        let matching = RunOptions { beta: Some(unit.amount(carry)), ..RunOptions::new("matching") };
        let matching = self.run(&matching)?.solution;

        let points = Points::selection(&self.problem, carry);
        let piece = |index: u64| {
            let (from, to) = (points.get(index), points.get(index + 1));
            let leg = legs.get(legs.partition_point(|leg| leg.from < from)).filter(|leg| leg.from < to);
            let leg = leg.ok_or_else(|| Error::new("the legs do not cover the path").in_field("legs"))?;
            Ok(Piece {
                from: unit.offset(from),
                to: unit.offset(to),
                agent: leg.agent.index(),
                pickup: unit.offset(leg.from),
                approach: unit.amount(leg.approach),
                walk_back: unit.amount(leg.from - from),
                detour: unit.amount(leg.approach + (leg.from - from)),
            })
        };
        let pieces = (0..points.count()).map(piece).collect::<Result<Vec<_>>>()?;
        let (bottleneck, best) = (matching.bottleneck.unwrap_or_default(), longest(Leg::cost));
        Ok(Proof {
            longest_approach: unit.amount(approach),
            longest_carry: unit.amount(carry),
            longest_detour: pieces.iter().map(|piece| piece.detour).fold(0.0, f64::max),
            pieces,
            detour_bound: unit.amount(approach + carry),
            bottleneck,
            range: matching.range,
            relay_bound: unit.amount(unit.exact(bottleneck, "bottleneck")? + carry),
            range_bound: unit.amount(approach + carry + carry),
            three_optima: unit.amount(best + best + best),
        })
    }

    fn check_theorem_applies(&self, optimum: &Solution) -> Result<()> {
        let (reason, hint) = if self.instance().rules != Rules::default() {
            ("it is not played under the default rules", "go back to them")
        } else if !self.problem.network.is_two_way() {
            ("it has one-way edges, so an agent may be unable to walk back", "make every edge two-way")
        } else if self.problem.course.length() == Distance::ZERO {
            ("its path has length 0, so there are no pieces", "choose a longer path")
        } else if optimum.proven != Some(true) {
            ("its optimum is not proven", "search for longer, or use fewer agents")
        } else {
            return Ok(());
        };
        Err(Error::new(format!("the proof does not cover this instance: {reason}")).with_hint(hint))
    }

    fn exact_leg(&self, leg: &super::Leg) -> Result<Leg> {
        let instance = self.instance();
        let agent = (instance.agents.iter().position(|agent| *agent.id == leg.agent))
            .ok_or_else(|| Error::new(format!("there is no agent {:?}", leg.agent)).in_field("legs"))?;
        let [from, to]: [Position; 2] = [self.position(leg.from)?, self.position(leg.to)?];
        Ok(Leg::first(AgentId::new(agent), instance.unit.exact(leg.approach, "legs")?, from, to))
    }
}
