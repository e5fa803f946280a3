//! What each agent spends on some claimed legs, and what is wrong with them.

use super::claims::Leg;
use super::track::Track;
use crate::model::staging::{Network, node};
use crate::model::{Handover, Instance, Pickups, Route, VertexId};
use petgraph::algo::dijkstra;
use rustc_hash::FxHashMap;

pub struct Referee<'a> {
    pub instance: &'a Instance,
    pub network: Network,
    pub path: Track,
    agents: FxHashMap<&'a str, usize>,
    /// For each start met so far, its distance to each vertex of the path.
    along_path: Distances,
}

type Distances = FxHashMap<VertexId, Vec<Option<i64>>>;

pub struct Account {
    pub faults: Vec<String>,
    /// For each agent, in units. Unknown as soon as one leg cannot be measured.
    pub spent: Option<Vec<i64>>,
}

impl Account {
    pub fn range(&self) -> Option<i64> {
        self.spent.iter().flatten().copied().max()
    }
}

impl<'a> Referee<'a> {
    pub fn new(instance: &'a Instance, path: Track) -> Self {
        let agents = instance.agents.iter().enumerate().map(|(index, agent)| (&*agent.id, index)).collect();
        Self { instance, network: instance.network(), path, agents, along_path: Distances::default() }
    }

    pub fn account(&mut self, route: Option<&[String]>, legs: &[Leg]) -> Account {
        let Self { instance, network, path, agents, along_path } = self;
        let route = route.map(|names| match instance.rules.route {
            Route::Free => Track::route(instance, names),
            Route::Fixed => Err("it has a route of its own, but the rules keep the data to the path".into()),
        });
        let (track, distances) = match &route {
            None => (&*path, along_path),
            Some(Ok(route)) => (route, &mut Distances::default()),
            Some(Err(fault)) => return Account { faults: vec![fault.clone()], spent: None },
        };
        let (faults, left_at) = (cover_faults(track, legs), vec![None; agents.len()]);
        let mut ledger = Ledger { instance, network, track, distances, left_at, spent: vec![0; agents.len()], faults };
        let mut measured = !legs.is_empty();
        for (number, leg) in (1..).zip(legs) {
            let agent = agents.get(&*leg.agent).ok_or_else(|| format!("there is no agent {:?}", leg.agent));
            if let Err(fault) = agent.and_then(|agent| ledger.enter(number, *agent, leg)) {
                measured = false;
                ledger.faults.push(format!("leg {number}: {fault}"));
            }
        }
        Account { faults: ledger.faults, spent: measured.then_some(ledger.spent) }
    }
}

fn cover_faults(track: &Track, legs: &[Leg]) -> Vec<String> {
    let (mut faults, mut reached) = (Vec::new(), 0.0);
    for (number, leg) in (1..).zip(legs) {
        if leg.from != reached {
            faults.push(format!("leg {number} starts at {}, but the data is at {reached}", leg.from));
        }
        reached = leg.to;
    }
    let length = track.amount(track.length());
    if legs.is_empty() {
        faults.push("there are no legs".into());
    } else if reached != length {
        faults.push(format!("the data stops at {reached}, but the {} ends at {length}", track.noun));
    }
    faults
}

struct Ledger<'a> {
    instance: &'a Instance,
    network: &'a Network,
    track: &'a Track,
    distances: &'a mut Distances,
    /// Where each agent last left the data.
    left_at: Vec<Option<i64>>,
    spent: Vec<i64>,
    faults: Vec<String>,
}

impl Ledger<'_> {
    /// Charges a leg to its agent, or says why it cannot be measured.
    fn enter(&mut self, number: usize, agent: usize, leg: &Leg) -> Result<(), String> {
        let (rules, track, name) = (self.instance.rules, self.track, &leg.agent);
        let (from, to) = (track.position(leg.from)?, track.position(leg.to)?);
        if to < from {
            return Err(format!("it runs backwards, from {} to {}", leg.from, leg.to));
        }
        let left_at = self.left_at[agent].replace(to);
        if left_at.is_some() && rules.pickups == Pickups::Once {
            return Err(format!("{name:?} has carried already"));
        }
        if rules.handover == Handover::Vertices && !track.is_vertex(from) {
            self.faults.push(format!("leg {number}: the data changes hands at {}, which is not a vertex", leg.from));
        }
        // On the fixed path, position 0 is s: a leg of length 0 moves nothing.
        let doors = track.doors(from, number > 1 && rules.route == Route::Free);
        let starts = left_at.map_or(vec![(self.instance.agents[agent].home, 0)], |position| {
            track.exits(position).into_iter().map(|(place, walk)| (track.vertices[place], walk)).collect()
        });
        let following = left_at.filter(|position| *position <= from).map(|position| from - position);
        let walks = starts.into_iter().filter_map(|(start, walk)| Some(walk + self.distance(start, &doors)?));
        let approach = walks.chain(following).min().ok_or_else(|| format!("{name:?} cannot reach {}", leg.from))?;
        self.spent[agent] = self.spent[agent].saturating_add(approach + to - from);
        let actual = track.amount(approach);
        if let Some(stated) = leg.approach.filter(|stated| *stated != actual) {
            self.faults.push(format!("leg {number}: the approach of {name:?} is {actual}, not {stated}"));
        }
        Ok(())
    }

    fn distance(&mut self, start: VertexId, doors: &[(usize, i64)]) -> Option<i64> {
        let distances = self.distances.entry(start).or_insert_with(|| {
            let all = dijkstra(self.network, node(start), None, |arc| *arc.weight());
            self.track.vertices.iter().map(|&vertex| all.get(&node(vertex)).copied()).collect()
        });
        doors.iter().filter_map(|&(place, rest)| Some(distances[place]? + rest)).min()
    }
}
