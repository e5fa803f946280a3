//! Noting each decision as it is made. Walks and candidates cost searches, so they are left to the replay.

use super::{Candidate, Carrier, Event, Shortage};
use crate::distance::Contender;
use crate::model::{AgentId, Distance, Leg, Position, Schedule, Unit};
use std::ops::RangeInclusive;

pub struct Record {
    pub line: Option<usize>,
    pub event: Event,
    pub movement: Option<Movement>,
}

/// An agent's move: to the data when `from` is `to` and the event is a take, and otherwise with it.
#[derive(Clone, Copy)]
pub struct Movement {
    pub agent: AgentId,
    pub from: Position,
    pub to: Position,
    pub spent_before: Distance,
    pub spent: Distance,
}

/// Each method takes the pseudocode line that the decision is on.
pub struct Trace {
    /// `None` for a trace that keeps nothing.
    unit: Option<Unit>,
    pub(super) records: Vec<Record>,
}

pub fn candidate(unit: Unit, contender: Contender) -> Candidate {
    Candidate { agent: contender.agent.index(), approach: unit.amount(contender.approach) }
}

impl Trace {
    pub fn new(unit: Unit) -> Self {
        Self { unit: Some(unit), records: Vec::new() }
    }

    pub fn silent() -> Self {
        Self { unit: None, records: Vec::new() }
    }

    fn note(&mut self, line: Option<usize>, movement: Option<Movement>, event: impl FnOnce(Unit) -> Event) {
        self.records.extend(self.unit.map(|unit| Record { line, movement, event: event(unit) }));
    }

    fn plan(&mut self, line: usize, event: impl FnOnce(Unit) -> Event) {
        self.note(Some(line), None, event);
    }

    pub fn sweep(
        &mut self,
        line: usize,
        all: RangeInclusive<Distance>,
        beta: Distance,
        range: Distance,
        complete: bool,
    ) {
        self.plan(line, |unit| {
            let [first, last, beta, range] = [*all.start(), *all.end(), beta, range].map(|value| unit.amount(value));
            Event::Sweep { first, last, beta, range, complete }
        });
    }

    pub fn threshold(&mut self, line: usize, threshold: Distance, pairs: impl Iterator<Item = Option<Contender>>) {
        self.plan(line, |unit| Event::Threshold {
            threshold: threshold.finite().map(|threshold| unit.amount(threshold)),
            pairs: pairs.map(|pair| pair.map(|pair| candidate(unit, pair))).collect(),
        });
    }

    pub fn assign(&mut self, line: usize, bottleneck: Distance, pairs: impl Iterator<Item = Contender>) {
        self.plan(line, |unit| Event::Assign {
            bottleneck: unit.amount(bottleneck),
            pairs: pairs.map(|pair| candidate(unit, pair)).collect(),
        });
    }

    pub fn marks(
        &mut self,
        line: usize,
        energy: Distance,
        marks: impl Iterator<Item = Position>,
        shortage: impl FnOnce() -> Option<(Vec<Position>, Vec<AgentId>)>,
    ) {
        self.plan(line, |unit| Event::Marks {
            energy: unit.amount(energy),
            marks: marks.map(|mark| unit.offset(mark)).collect(),
            shortage: shortage().map(|(marks, agents)| Shortage {
                marks: marks.into_iter().map(|mark| unit.offset(mark)).collect(),
                agents: agents.into_iter().map(AgentId::index).collect(),
            }),
        });
    }

    pub fn bounds(&mut self, line: usize, energy: Option<Distance>, lower: Distance, upper: Distance) {
        self.plan(line, |unit| Event::Bounds {
            energy: energy.map(|energy| unit.amount(energy)),
            lower: unit.amount(lower),
            upper: unit.amount(upper),
        });
    }

    /// The agent of `leg` beats the agent of `previous` in the relay loop.
    pub fn take(&mut self, line: usize, leg: &Leg, previous: Option<&Leg>) {
        self.hand_over(Some(line), leg, previous, true);
    }

    fn hand_over(&mut self, line: Option<usize>, leg: &Leg, previous: Option<&Leg>, contested: bool) {
        let Leg { agent, from, approach, spent_before, .. } = *leg;
        let movement = Movement { agent, from, to: from, spent_before, spent: spent_before + approach };
        self.note(line, Some(movement), |unit| Event::Take {
            approach: unit.amount(approach),
            carrier: previous.map(|leg| Carrier { agent: leg.agent.index(), spent: unit.amount(leg.cost()) }),
            contested,
        });
    }

    pub fn carry(&mut self, line: usize, leg: &Leg) {
        self.note(Some(line), Some(carrying(leg, leg.from)), |_| Event::Carry {});
    }

    /// The agent of `leg` keeps the data at `count` points, from `point` to the leg's end so far.
    pub fn keep(&mut self, line: usize, leg: &Leg, point: Position, rival: Option<Contender>, count: u64, fold: bool) {
        match self.records.last_mut() {
            Some(Record { event: Event::Keep { points, .. }, movement: Some(movement), .. }) if fold => {
                *points += count;
                *movement = carrying(leg, movement.from);
            }
            _ => self.note(Some(line), Some(carrying(leg, point)), |unit| Event::Keep {
                points: count,
                challenger: rival.map(|rival| candidate(unit, rival)),
            }),
        }
    }

    /// Plays a planned schedule. The lines, if any, are those of a handover and of a carry.
    pub fn deliver(&mut self, lines: Option<[usize; 2]>, schedule: &Schedule) {
        for (index, leg) in schedule.legs.iter().enumerate() {
            self.hand_over(lines.map(|lines| lines[0]), leg, schedule.legs[..index].last(), false);
            self.note(lines.map(|lines| lines[1]), Some(carrying(leg, leg.from)), |_| Event::Carry {});
        }
    }

    /// Ends the delivery at the first step that takes more than the agent's energy, and says where the data is then.
    /// `stop_before` gives the last position at or before one where a carrier may stop.
    pub fn drain(&mut self, energies: &[Distance], stop_before: impl Fn(Position) -> Position) -> Option<Position> {
        let overdrawn = |record: &Record| record.movement.filter(|moved| moved.spent > energies[moved.agent.index()]);
        let (index, full) =
            self.records.iter().enumerate().find_map(|(index, record)| Some((index, overdrawn(record)?)))?;
        let Record { line, event, .. } = self.records.drain(index..).next()?;
        let (battery, carrying) = (energies[full.agent.index()], !matches!(event, Event::Take { .. }));
        let movement = if carrying {
            let to = stop_before(full.from + (battery - full.spent_before));
            Movement { to, spent: full.spent_before + (to - full.from), ..full }
        } else {
            Movement { spent: battery, ..full }
        };
        self.note(line, Some(movement), |unit| Event::Stall {
            battery: unit.amount(battery),
            needed: unit.amount(full.spent),
            carrying,
        });
        Some(movement.to)
    }

    /// Replaces the delivery so far by that of the tightened schedule.
    pub fn tighten(&mut self, before: Distance, tightened: &Schedule) {
        self.records.retain(|record| record.movement.is_none());
        let after = tightened.range();
        self.note(None, None, |unit| Event::Tighten { before: unit.amount(before), after: unit.amount(after) });
        self.deliver(None, tightened);
    }
}

/// The part of `leg` from `from` on.
fn carrying(leg: &Leg, from: Position) -> Movement {
    Movement { agent: leg.agent, from, to: leg.to, spent_before: leg.cost() - (leg.to - from), spent: leg.cost() }
}
