//! A decision: its legs must need exactly its scale, and its answer must follow from that.

use super::Verdict;
use super::claims::Decision;
use super::schedule::Referee;
use crate::model::unit::Decimal;
use crate::model::{Agent, Instance, Route};
use crate::{Error, Result};
use std::cmp::Ordering;

pub fn judge(referee: &mut Referee, claim: &Decision, range: Option<f64>) -> Result<Verdict> {
    let instance = referee.instance;
    let budgets = budgets(instance, range)?;
    let mut verdict = Verdict { algorithm: "decide".into(), range: 0.0, faults: Vec::new() };
    if claim.scale.iter().chain(&claim.lower_bound).any(|[_, below]| *below == 0) {
        verdict.faults.push("a scale cannot have the denominator 0".into());
        return Ok(verdict);
    }
    if let Some(scale) = claim.scale {
        let account = referee.account(claim.route.as_deref(), &claim.legs);
        verdict.range = referee.path.amount(account.range().unwrap_or(0));
        verdict.faults = account.faults;
        verdict.faults.extend(account.spent.and_then(|spent| scale_fault(referee, scale, &spent, &budgets)));
    }
    verdict.faults.extend(answer_fault(claim).map(String::from));
    if let Some(reach) = claim.reach {
        // With a free route, it is measured along a route that the decision does not give.
        let on_path = referee.path.position(reach).err().filter(|_| instance.rules.route == Route::Fixed);
        verdict.faults.extend(on_path.map(|fault| format!("the reach: {fault}")));
    }
    Ok(verdict)
}

fn budgets(instance: &Instance, range: Option<f64>) -> Result<Vec<Decimal>> {
    let budget = |(index, agent): (usize, &Agent)| {
        range.or(agent.budget).and_then(|value| Decimal::of(value + 0.0)).ok_or_else(|| {
            Error::new(format!("the agent “{}” has no budget", agent.id))
                .with_hint("give every agent a budget, or the common range that the decision was made for")
                .in_field(format!("agents[{index}].budget"))
        })
    };
    instance.agents.iter().enumerate().map(budget).collect()
}

fn scale_fault(referee: &Referee, [above, below]: [u64; 2], spent: &[i64], budgets: &[Decimal]) -> Option<String> {
    let unit = referee.instance.unit.decimal();
    let mut tight = above == 0;
    for ((agent, &spent), budget) in referee.instance.agents.iter().zip(spent).zip(budgets) {
        // Only a side that is far the greater can saturate.
        let side = |factors: [u64; 3], exponent: i32| {
            let power = 10u128.saturating_pow(exponent.max(0) as u32);
            factors.into_iter().map(u128::from).fold(power, u128::saturating_mul)
        };
        let shift = unit.exponent - budget.exponent;
        match side([spent as u64, unit.digits, below], shift).cmp(&side([budget.digits, above, 1], -shift)) {
            Ordering::Greater => {
                let spent = referee.path.amount(spent);
                return Some(format!(
                    "{:?} spends {spent}, which is more than {above}/{below} of its battery",
                    agent.id
                ));
            }
            Ordering::Equal => tight |= spent > 0,
            Ordering::Less => {}
        }
    }
    (!tight).then(|| format!("the legs need a smaller scale than {above}/{below}"))
}

fn answer_fault(claim: &Decision) -> Option<&'static str> {
    let enough = claim.scale.is_some_and(|[above, below]| above <= below);
    let exceeds = |[a, b]: [u64; 2], [c, d]: [u64; 2]| u128::from(a) * u128::from(d) > u128::from(c) * u128::from(b);
    let faults = [
        (claim.scale.is_none() && !claim.legs.is_empty(), "it has legs, but no scale"),
        (claim.feasible == Some(true) && !enough, "it is called feasible, but has no scale of 1 or less"),
        (claim.feasible != Some(true) && enough, "it is not called feasible, but its scale is 1 or less"),
        (claim.feasible.is_none() && claim.proven == Some(true), "it is called proven, but gives no answer"),
        (claim.feasible != Some(false) && claim.reach.is_some(), "it has a reach, which only a refusal has"),
        (
            claim.lower_bound.zip(claim.scale).is_some_and(|(lower, scale)| exceeds(lower, scale)),
            "its lower bound is above its scale",
        ),
    ];
    faults.into_iter().find_map(|(found, fault)| found.then_some(fault))
}
