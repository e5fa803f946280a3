//! An instance that has been checked to have a schedule.

use crate::control::Control;
use crate::distance::{Approaches, Charting, Contender, Network, Survey};
use crate::model::{Course, Distance, Handover, Instance, Leg, Position, Schedule};
use crate::{Error, Result};
use std::sync::{Arc, Mutex, PoisonError};

pub struct Problem {
    pub instance: Arc<Instance>,
    pub course: Course,
    pub network: Network,
    /// The agent nearest to s.
    first: Contender,
    approaches: Mutex<Option<Arc<Approaches>>>,
}

impl Problem {
    pub fn new(instance: Arc<Instance>) -> Result<Self> {
        let course = Course::new(&instance)?;
        if instance.agents.is_empty() {
            return Err(Error::new("there are no agents").with_hint("put agents on some vertices").in_field("agents"));
        }
        let network = Network::new(&instance);
        let first = {
            let mut survey = Survey::new(&network);
            let mut agents = survey.agents(&network, &course, Position::START);
            agents.next().map(|one| agents.take_while(|other| other.approach == one.approach).fold(one, Ord::min))
        };
        let first = first.ok_or_else(|| {
            let source = instance.name(course.vertices[0]);
            Error::new(format!("there is no schedule: no agent can reach the source “{source}”"))
                .with_hint("move an agent, or add an edge that leads there")
                .in_field("agents")
        })?;
        Ok(Self { instance, course, network, first, approaches: Mutex::default() })
    }

    pub fn agent_count(&self) -> usize {
        self.instance.agents.len()
    }

    /// ⌈W/k⌉, and at least 1: the least stride that has no more points than agents.
    pub fn even_stride(&self) -> Distance {
        self.course.length().share(self.agent_count()).max(Distance::ONE)
    }

    /// The schedule that always exists: the agent nearest to s carries all the way.
    pub fn solo(&self) -> Schedule {
        let Contender { agent, approach } = self.first;
        Schedule { legs: vec![Leg::first(agent, approach, Position::START, self.course.end())] }
    }

    /// Approaches that are exact at least up to `horizon`. They are kept for later calls.
    pub fn approaches(&self, horizon: Distance) -> Arc<Approaches> {
        self.known_approaches(horizon).unwrap_or_else(|| {
            let mut charting = Charting::new(&self.network, &self.course, horizon);
            while charting.advance() {}
            self.keep(charting.finish())
        })
    }

    /// The same, unless `control` stops it first.
    pub async fn approaches_in_time(&self, horizon: Distance, control: &Control) -> Option<Arc<Approaches>> {
        if let Some(known) = self.known_approaches(horizon) {
            return Some(known);
        }
        let mut charting = Charting::new(&self.network, &self.course, horizon);
        while charting.advance() {
            control.proceed().await.then_some(())?;
        }
        Some(self.keep(charting.finish()))
    }

    fn known_approaches(&self, horizon: Distance) -> Option<Arc<Approaches>> {
        self.approaches.lock().unwrap_or_else(PoisonError::into_inner).clone().filter(|known| known.horizon >= horizon)
    }

    fn keep(&self, approaches: Approaches) -> Arc<Approaches> {
        let mut cache = self.approaches.lock().unwrap_or_else(PoisonError::into_inner);
        // Another run may have looked farther meanwhile.
        cache.take_if(|known| known.horizon < approaches.horizon);
        cache.get_or_insert_with(|| Arc::new(approaches)).clone()
    }

    /// How far an agent that takes the data at `from` gets it with `spare` energy left. Never behind `from`.
    pub fn carry(&self, from: Position, spare: Distance) -> Position {
        self.course.handover_before(from + spare.max(Distance::ZERO), self.instance.rules.handover).max(from)
    }

    /// The least that the data can be carried from `from`, which is before t.
    pub fn least_carry(&self, from: Position) -> Distance {
        match self.instance.rules.handover {
            Handover::Anywhere => Distance::ONE,
            Handover::Vertices => self.course.positions[self.course.last_vertex_at(from) + 1] - from,
        }
    }
}
