//! Writing down an instance that is known to be valid.

use crate::model::{Agent, Distance, Edge, Unit, Vertex, VertexId};
use crate::{Instance, Rules};

/// An instance in the making, with whole weights and whole coordinates.
pub struct Sketch(pub Instance);

impl Sketch {
    pub fn new() -> Self {
        Self(Instance {
            unit: Unit::ONE,
            unit_is_given: false,
            vertices: Vec::new(),
            edges: Vec::new(),
            path: Vec::new(),
            agents: Vec::new(),
            rules: Rules::default(),
        })
    }

    pub fn vertex(&mut self, id: &str, point: [f64; 2]) -> VertexId {
        // Adding zero turns -0 into 0.
        let point = Some(point.map(|value| value.round() + 0.0));
        self.0.vertices.push(Vertex { id: id.into(), label: None, point });
        VertexId::new(self.0.vertices.len() - 1)
    }

    pub fn edge(&mut self, from: VertexId, to: VertexId, weight: i64, one_way: bool) {
        self.0.edges.push(Edge { from, to, weight: Distance(weight), one_way });
    }

    pub fn agent(&mut self, home: VertexId) {
        self.0.agents.push(Agent { id: format!("q{}", self.0.agents.len() + 1).into(), home, budget: None });
    }

    /// Adds the path p0, p1, … through these points, with edges of one weight.
    pub fn even_path(&mut self, points: &[[f64; 2]], weight: i64) -> Vec<VertexId> {
        let path: Vec<_> =
            points.iter().enumerate().map(|(at, &point)| self.vertex(&format!("p{at}"), point)).collect();
        for pair in path.windows(2) {
            self.edge(pair[0], pair[1], weight, false);
        }
        self.0.path.clone_from(&path);
        path
    }

    /// Adds the next of the homes h1, h2, … with its agent.
    pub fn home(&mut self, point: [f64; 2]) -> VertexId {
        let home = self.vertex(&format!("h{}", self.0.agents.len() + 1), point);
        self.agent(home);
        home
    }
}
