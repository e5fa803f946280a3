//! Rechecking claimed schedules from the graph alone.
//!
//! Nothing here is shared with the algorithms or with their table of approaches, so that one mistake cannot hide in
//! both.

mod certificate;
mod claims;
mod decision;
mod schedule;
mod track;

use super::Instance;
use crate::{Error, Result};
use claims::{Claim, Claims, Results};
use schedule::Referee;
use serde::Serialize;
use track::Track;

/// What [`verify`] found in one result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// The algorithm that the result names, or `decide` for a decision.
    pub algorithm: String,
    /// The range that the result states. For a decision, the most that an agent spends on its legs.
    pub range: f64,
    /// Each thing wrong with the result, as a sentence. None means that it holds.
    pub faults: Vec<String>,
}

/// Rechecks each result in `claims`, which is JSON as `baton solve --json` or `baton decide --json` prints it.
///
/// A result holds if its legs take the data from s to t as the instance's rules allow, and every number that it states
/// agrees with the graph. A lower bound that comes with a certificate is checked in full. Any other, and a proof of
/// optimality, is checked only against the schedules given. A decision holds if its legs need exactly its scale of
/// the agents' budgets, and its answer follows from that scale.
///
/// It is an error if the claims cannot be read, if the instance has no sound path, or if a decision lacks budgets.
pub fn verify(instance: &Instance, claims: &str) -> Result<Vec<Verdict>> {
    check(instance, claims, None)
}

/// As [`verify`], with a battery of `range` for every agent. A decision is checked against that in place of the
/// budgets, and any other result must fit it.
pub fn verify_with_range(instance: &Instance, claims: &str, range: f64) -> Result<Vec<Verdict>> {
    if !(range.is_finite() && range >= 0.0) {
        let error = Error::new(format!("{range} cannot be a range"));
        return Err(error.with_hint("use a number, 0 or more").in_field("range"));
    }
    check(instance, claims, Some(range))
}

fn check(instance: &Instance, claims: &str, range: Option<f64>) -> Result<Vec<Verdict>> {
    let claims = claims::read(claims)?;
    let path = Track::path(instance).map_err(|cause| {
        Error::new(cause).in_field("path").with_hint("give the path that the results were found on")
    })?;
    let mut referee = Referee::new(instance, path);
    match claims {
        Claims::Results(results) => Ok(judge(&mut referee, &results, range)),
        Claims::Decision(claim) => Ok(vec![decision::judge(&mut referee, &claim, range)?]),
    }
}

fn judge(referee: &mut Referee, claims: &Results, battery: Option<f64>) -> Vec<Verdict> {
    let judge = |(index, claim): (usize, &Claim)| {
        let account = referee.account(claim.route.as_deref(), &claim.legs);
        let actual = account.range().map(|range| referee.path.amount(range)).filter(|actual| *actual != claim.range);
        let mut faults = account.faults;
        faults.extend(actual.map(|actual| format!("the range is {actual}, not {}", claim.range)));
        let algorithm = claim.algorithm.clone().unwrap_or_else(|| format!("result {}", index + 1));
        Verdict { algorithm, range: claim.range, faults }
    };
    let mut verdicts: Vec<Verdict> = claims.results.iter().enumerate().map(judge).collect();

    let sound = verdicts.iter().filter(|verdict| verdict.faults.is_empty());
    let best = sound.min_by(|one, other| one.range.total_cmp(&other.range)).cloned();
    let length = referee.path.amount(referee.path.length());
    for (verdict, claim) in verdicts.iter_mut().zip(&claims.results) {
        verdict.faults.extend(bound_fault(claim, best.as_ref()));
        verdict.faults.extend(certificate::fault(referee, claim));
        if let Some(stated) = claims.length.filter(|stated| *stated != length) {
            verdict.faults.push(format!("the length is given as {stated}, but the path is {length} long"));
        }
        if let Some(battery) = battery.filter(|battery| *battery < claim.range) {
            verdict.faults.push(format!("it needs {}, but the batteries hold {battery}", claim.range));
        }
    }
    verdicts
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
