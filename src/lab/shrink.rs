//! Trading a little of a find's ratio for fewer agents, fewer edges and smaller weights.

use super::anneal::Walk;
use super::design::{Design, Find};
use crate::control::Control;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

const SHARE_KEPT: f64 = 0.99;
/// Rounding spoils a design, and this many steps try to mend it.
const MENDING_STEPS: u32 = 250;

pub async fn shrink(find: Find, algorithm: &'static str, one_way: bool, control: &Control) -> Find {
    // A ratio that has passed a round number, such as 2, is of interest for that very reason.
    let passed = ((find.ratio() * 10.0 - 1e-9).floor() / 10.0 + 1e-9).min(find.ratio());
    let least = passed.max(find.ratio() * SHARE_KEPT);
    let keeps = |design: &Design| design.judge(algorithm).filter(|smaller| smaller.ratio() >= least);
    let find = prune(find, &keeps, control).await;
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let energies = std::iter::successors(Some(1), |energy| Some(energy + 1 + energy / 6));
    for energy in energies.take_while(|&energy| energy < find.design.energy) {
        let mut walk = Walk::new(find.design.scaled(energy), algorithm, one_way);
        for _ in 0..MENDING_STEPS {
            if let Some(smaller) = (walk.score >= least).then(|| keeps(&walk.design)).flatten() {
                return prune(smaller, &keeps, control).await;
            }
            walk.step(&mut random, 0.002);
            control.proceed().await;
        }
    }
    find
}

async fn prune(mut find: Find, keeps: &impl Fn(&Design) -> Option<Find>, control: &Control) -> Find {
    while let Some(smaller) = simpler(&find.design).iter().find_map(keeps) {
        find = smaller;
        control.proceed().await;
    }
    find
}

/// Every design with one agent, one lure or one restriction fewer.
fn simpler(design: &Design) -> Vec<Design> {
    let mut all = Vec::new();
    let mut add = |change: &dyn Fn(&mut Design)| {
        let mut changed = design.clone();
        change(&mut changed);
        all.push(changed);
    };
    for (index, member) in design.members.iter().enumerate() {
        if design.members.len() > 1 {
            add(&|design| drop(design.members.remove(index)));
        }
        for lure in 0..member.lures.len() {
            add(&|design| _ = design.members[index].lures.remove(lure));
        }
        if member.one_way {
            add(&|design| design.members[index].one_way = false);
        }
    }
    all
}
