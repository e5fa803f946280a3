//! Rechecking claimed schedules from the graph alone.
//!
//! Nothing here is shared with the algorithms or with their table of approaches, so that one mistake cannot hide in
//! both.

use super::staging::{Network, node};
use super::{Distance, Instance, Rules, VertexId};
use crate::{Error, Result};
use petgraph::algo::dijkstra;
use petgraph::visit::{EdgeRef, Reversed};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

/// What [`verify`] found in one result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// The algorithm that the result names.
    pub algorithm: String,
    /// The range that the result states.
    pub range: f64,
    /// Each thing wrong with the result, as a sentence. None means that it holds.
    pub faults: Vec<String>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with a list of results")]
struct Claims {
    length: Option<f64>,
    results: Vec<Claim>,
}

#[derive(Deserialize)]
#[serde(expecting = "a result with a range and legs")]
struct Claim {
    algorithm: Option<String>,
    range: f64,
    lower_bound: Option<f64>,
    proven: Option<bool>,
    certificate: Option<ClaimedCertificate>,
    legs: Vec<ClaimedLeg>,
}

#[derive(Deserialize)]
#[serde(expecting = "a certificate with an energy, marks and agents")]
struct ClaimedCertificate {
    energy: f64,
    marks: Vec<f64>,
    agents: Vec<String>,
}

#[derive(Deserialize)]
#[serde(expecting = "a leg with an agent, from and to")]
struct ClaimedLeg {
    agent: String,
    from: f64,
    to: f64,
    approach: Option<f64>,
}

/// Rechecks each result in `claims`, which is JSON as `baton solve --json` prints it.
///
/// A result holds if its legs cover the path in order, with each agent once at most, and every number that it states
/// agrees with the graph. A lower bound that comes with a certificate is checked in full. Any other, and a proof of
/// optimality, is checked only against the schedules given.
///
/// It is an error if the claims cannot be read, or if the instance has no sound path.
pub fn verify(instance: &Instance, claims: &str) -> Result<Vec<Verdict>> {
    let claims = read(claims)?;
    let mut referee = Referee::new(instance)?;
    let judge = |(index, claim): (usize, &Claim)| Verdict {
        algorithm: claim.algorithm.clone().unwrap_or_else(|| format!("result {}", index + 1)),
        range: claim.range,
        faults: referee.schedule_faults(claim),
    };
    let mut verdicts: Vec<Verdict> = claims.results.iter().enumerate().map(judge).collect();

    let sound = verdicts.iter().filter(|verdict| verdict.faults.is_empty());
    let best = sound.min_by(|one, other| one.range.total_cmp(&other.range)).cloned();
    let length = referee.amount(referee.length());
    for (verdict, claim) in verdicts.iter_mut().zip(&claims.results) {
        verdict.faults.extend(bound_fault(claim, best.as_ref()));
        let certified = claim.certificate.as_ref().map(|certificate| referee.certify(certificate, claim.lower_bound));
        verdict.faults.extend(certified.and_then(Result::err).map(|fault| format!("the certificate: {fault}")));
        if let Some(stated) = claims.length.filter(|stated| *stated != length) {
            verdict.faults.push(format!("the length is given as {stated}, but the path is {length} long"));
        }
    }
    Ok(verdicts)
}

fn read(text: &str) -> Result<Claims> {
    const HINT: &str = "give the output of `baton solve --json`";
    let text = text.trim_start_matches('\u{feff}');
    let claims: Claims = serde_json::from_str(text).map_err(|error| {
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or("");
        let column = line.char_indices().take_while(|(byte, _)| *byte < error.column()).count();
        Error::new(format!("the results cannot be read: {cause}"))
            .at_line(error.line().max(1))
            .at_column(column.max(1))
            .with_hint(HINT)
    })?;
    if claims.results.is_empty() {
        return Err(Error::new("there are no results to check").in_field("results").with_hint(HINT));
    }
    Ok(claims)
}

/// `best` is the sound schedule of least range among all the results.
fn bound_fault(claim: &Claim, best: Option<&Verdict>) -> Option<String> {
    let (range, proven) = (claim.range, claim.proven == Some(true));
    let bound = claim.lower_bound.or(proven.then_some(range))?;
    if bound > range {
        Some(format!("the lower bound, {bound}, is above the range, {range}"))
    } else if proven && bound != range {
        Some(format!("it is called proven, but its lower bound is {bound} and its range {range}"))
    } else {
        let better = best.filter(|best| best.range < bound)?;
        Some(format!("it rules out a range below {bound}, but {} achieves {}", better.algorithm, better.range))
    }
}

struct Referee<'a> {
    instance: &'a Instance,
    network: Network,
    /// The position of each vertex of the path.
    positions: Vec<i64>,
    /// Whether each edge of the path can be walked backwards.
    two_way: Vec<bool>,
    homes: FxHashMap<&'a str, VertexId>,
    /// For each home met so far, its distance to each vertex of the path.
    distances: FxHashMap<VertexId, Vec<Option<i64>>>,
}

impl<'a> Referee<'a> {
    fn new(instance: &'a Instance) -> Result<Self> {
        if instance.rules != Rules::default() {
            return Err(Error::new("schedules can be checked under the default rules only").in_field("rules"));
        }
        let broken = |cause: String| {
            Error::new(cause).in_field("path").with_hint("give the path that the results were found on")
        };
        if instance.path.is_empty() {
            return Err(broken("the instance has no path".into()));
        }
        let mut places = FxHashMap::default();
        for (place, &vertex) in instance.path.iter().enumerate() {
            if places.insert(vertex, place).is_some() {
                return Err(broken(format!("the path visits {:?} twice", instance.name(vertex))));
            }
        }
        let mut steps = vec![None; instance.path.len() - 1];
        for edge in &instance.edges {
            match (places.get(&edge.from), places.get(&edge.to)) {
                (Some(&from), Some(&to)) if to == from + 1 => steps[from] = Some(edge),
                (Some(&from), Some(&to)) if from == to + 1 && !edge.one_way => steps[to] = Some(edge),
                _ => {}
            }
        }
        let (mut positions, mut two_way) = (vec![0], Vec::new());
        for (place, step) in steps.into_iter().enumerate() {
            let [from, to] = [place, place + 1].map(|place| instance.name(instance.path[place]));
            let edge = step.ok_or_else(|| broken(format!("no edge leads from {from:?} to {to:?}")))?;
            positions.push(positions[place] + edge.weight.0);
            two_way.push(!edge.one_way);
        }
        let homes = instance.agents.iter().map(|agent| (&*agent.id, agent.home)).collect();
        Ok(Self { instance, network: instance.network(), positions, two_way, homes, distances: FxHashMap::default() })
    }

    fn length(&self) -> i64 {
        self.positions[self.positions.len() - 1]
    }

    fn amount(&self, units: i64) -> f64 {
        self.instance.unit.amount(Distance(units))
    }

    fn schedule_faults(&mut self, claim: &Claim) -> Vec<String> {
        let mut faults = self.cover_faults(&claim.legs);
        let mut carriers = FxHashSet::default();
        // Unknown as soon as one leg cannot be measured.
        let mut range = claim.legs.first().map(|_| 0);
        for (number, leg) in (1..).zip(&claim.legs) {
            let agent = &leg.agent;
            if !carriers.insert(agent) {
                faults.push(format!("leg {number}: {agent:?} has carried already"));
            }
            match self.measure(leg) {
                Ok((approach, carry)) => {
                    range = range.map(|range: i64| range.max(approach + carry));
                    let actual = self.amount(approach);
                    if let Some(stated) = leg.approach.filter(|stated| *stated != actual) {
                        faults.push(format!("leg {number}: the approach of {agent:?} is {actual}, not {stated}"));
                    }
                }
                Err(fault) => {
                    range = None;
                    faults.push(format!("leg {number}: {fault}"));
                }
            }
        }
        if let Some(actual) = range.map(|range| self.amount(range)).filter(|actual| *actual != claim.range) {
            faults.push(format!("the range is {actual}, not {}", claim.range));
        }
        faults
    }

    fn cover_faults(&self, legs: &[ClaimedLeg]) -> Vec<String> {
        let (mut faults, mut reached) = (Vec::new(), 0.0);
        for (number, leg) in (1..).zip(legs) {
            if leg.from != reached {
                faults.push(format!("leg {number} starts at {}, but the data is at {reached}", leg.from));
            }
            reached = leg.to;
        }
        let length = self.amount(self.length());
        if legs.is_empty() {
            faults.push("there are no legs".into());
        } else if reached != length {
            faults.push(format!("the data stops at {reached}, but the path ends at {length}"));
        }
        faults
    }

    /// The leg's approach and the length that it carries, or why it has none.
    fn measure(&mut self, leg: &ClaimedLeg) -> Result<(i64, i64), String> {
        let home = *self.homes.get(&*leg.agent).ok_or_else(|| format!("there is no agent {:?}", leg.agent))?;
        let (from, to) = (self.position(leg.from)?, self.position(leg.to)?);
        if to < from {
            return Err(format!("it runs backwards, from {} to {}", leg.from, leg.to));
        }
        let approach = self.approach(home, from).ok_or_else(|| format!("{:?} cannot reach {}", leg.agent, leg.from))?;
        Ok((approach, to - from))
    }

    fn position(&self, value: f64) -> Result<i64, String> {
        match self.instance.unit.round(value) {
            Some((_, false)) => Err(format!("{value} is not a whole number of the unit, {}", self.amount(1))),
            Some((units, true)) if units.0 <= self.length() => Ok(units.0),
            _ => Err(format!("{value} is not on the path")),
        }
    }

    fn approach(&mut self, home: VertexId, position: i64) -> Option<i64> {
        let doors = self.doors(position);
        let distances = self.distances.entry(home).or_insert_with(|| {
            let all = dijkstra(&self.network, node(home), None, |arc| *arc.weight());
            self.instance.path.iter().map(|&vertex| all.get(&node(vertex)).copied()).collect()
        });
        doors.into_iter().filter_map(|(place, rest)| Some(distances[place]? + rest)).min()
    }

    /// The places on the path through which a position is reached, each with the distance that then remains.
    fn doors(&self, position: i64) -> Vec<(usize, i64)> {
        // The data starts at s itself, even if edges of weight zero put other vertices at position 0.
        if position == 0 {
            return vec![(0, 0)];
        }
        let head = self.positions.partition_point(|&at| at < position);
        let beyond = self.positions.partition_point(|&at| at <= position);
        if head < beyond {
            return (head..beyond).map(|place| (place, 0)).collect();
        }
        let backwards = self.two_way[head - 1].then(|| (head, self.positions[head] - position));
        [(head - 1, position - self.positions[head - 1])].into_iter().chain(backwards).collect()
    }

    /// With the certificate's energy, the first step after each mark needs an agent of its own that is nearer than that.
    fn certify(&self, certificate: &ClaimedCertificate, bound: Option<f64>) -> Result<(), String> {
        let unit = self.instance.unit;
        let energy = unit.round(certificate.energy).filter(|(_, exact)| *exact).ok_or("its energy is not valid")?.0.0;
        let marks = certificate.marks.iter().map(|mark| self.position(*mark)).collect::<Result<Vec<_>, _>>()?;
        if marks.windows(2).any(|pair| pair[1] - pair[0] < energy.max(1)) || marks.contains(&self.length()) {
            return Err(format!("its marks must lie before t, in order, and at least {} apart", certificate.energy));
        }
        let mut network = self.network.clone();
        let any_mark = network.add_node(());
        for (place, rest) in marks.iter().flat_map(|mark| self.doors(*mark)) {
            network.add_edge(node(self.instance.path[place]), any_mark, rest);
        }
        let distances = dijkstra(Reversed(&network), any_mark, None, |arc| *arc.weight());
        let listed: FxHashSet<&str> = certificate.agents.iter().map(String::as_str).collect();
        let near = |home| distances.get(&node(home)).is_some_and(|distance| *distance < energy);
        if let Some(agent) = self.instance.agents.iter().find(|agent| near(agent.home) && !listed.contains(&*agent.id))
        {
            Err(format!("it leaves out {:?}, who could serve a mark", agent.id))
        } else if listed.len() >= marks.len() {
            Err("it has as many agents as marks".into())
        } else if bound.is_some_and(|bound| bound > self.amount(energy + 1)) {
            Err(format!("it proves a lower bound of only {}", self.amount(energy + 1)))
        } else {
            Ok(())
        }
    }
}
