//! Checkpoint's proof of its lower bound.

use super::claims::{Certificate, Claim};
use super::schedule::Referee;
use crate::model::staging::node;
use crate::model::{Handover, Pickups, Route};
use petgraph::algo::dijkstra;
use petgraph::visit::{EdgeRef, Reversed};
use rustc_hash::FxHashSet;

pub fn fault(referee: &Referee, claim: &Claim) -> Option<String> {
    let rules = referee.instance.rules;
    let voided_by = match (rules.pickups, rules.route) {
        (_, Route::Free) => "a free route",
        (Pickups::Many, _) => "many pickups",
        (Pickups::Once, Route::Fixed) => {
            let fault = certify(referee, claim.certificate.as_ref()?, claim.lower_bound).err()?;
            return Some(format!("the certificate: {fault}"));
        }
    };
    // A path of length 0 has no marks, and its bound is the nearest agent's walk under any rules.
    let from_marks = claim.algorithm.as_deref() == Some("checkpoint") && referee.path.length() > 0;
    (claim.certificate.is_some() || from_marks && claim.lower_bound.is_some())
        .then(|| format!("Checkpoint's lower bound and certificate do not hold with {voided_by}"))
}

/// With the certificate's energy, the first step after each mark needs an agent of its own that can afford it.
/// A step is one unit or, with handovers at vertices, the next edge that has a length.
fn certify(referee: &Referee, certificate: &Certificate, bound: Option<f64>) -> Result<(), String> {
    let Referee { instance, path, .. } = referee;
    let energy = instance.unit.round(certificate.energy).filter(|(_, exact)| *exact);
    let energy = energy.ok_or("its energy is not valid")?.0.0;
    let marks = certificate.marks.iter().map(|mark| path.position(*mark)).collect::<Result<Vec<_>, _>>()?;
    let at_vertices = instance.rules.handover == Handover::Vertices;
    if at_vertices && !marks.iter().all(|mark| path.is_vertex(*mark)) {
        return Err("its marks must lie at vertices".into());
    }
    let step = |mark: i64| if at_vertices { path.rest_of_edge(mark) } else { 1 };
    let apart = |pair: &[i64]| pair[0] < pair[1] && pair[1] + step(pair[1]) - pair[0] > energy;
    if marks.contains(&path.length()) || !marks.windows(2).all(apart) {
        return Err(format!(
            "its marks must lie before t, in order, and too far apart for {} to pass two",
            certificate.energy
        ));
    }
    let mut network = referee.network.clone();
    let past_a_mark = network.add_node(());
    for &mark in &marks {
        for (place, rest) in path.doors(mark, false) {
            network.add_edge(node(path.vertices[place]), past_a_mark, rest + step(mark));
        }
    }
    let distances = dijkstra(Reversed(&network), past_a_mark, None, |arc| *arc.weight());
    let listed: FxHashSet<&str> = certificate.agents.iter().map(String::as_str).collect();
    let near = |home| distances.get(&node(home)).is_some_and(|distance| *distance <= energy);
    if let Some(agent) = instance.agents.iter().find(|agent| near(agent.home) && !listed.contains(&*agent.id)) {
        Err(format!("it leaves out {:?}, who could serve a mark", agent.id))
    } else if listed.len() >= marks.len() {
        Err("it has as many agents as marks".into())
    } else if bound.is_some_and(|bound| bound > path.amount(energy + 1)) {
        Err(format!("it proves a lower bound of only {}", path.amount(energy + 1)))
    } else {
        Ok(())
    }
}
