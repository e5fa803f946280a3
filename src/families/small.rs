//! Small instances written out in full.

use super::sketch::Sketch;
use crate::model::{Handover, Pickups, Route, VertexId};
use crate::{Instance, Rules};

pub struct Small {
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// Name, x and y. The path's vertices come first, in order.
    vertices: &'static [(&'static str, i16, i16)],
    path_weights: &'static [u8],
    /// The other edges, as two places in `vertices` and a weight.
    links: &'static [(u8, u8, u8)],
    homes: &'static [u8],
    /// One for each agent, or none.
    budgets: &'static [u8],
    rules: Rules,
}

const PLAIN: Small = Small {
    name: "",
    title: "",
    summary: "",
    vertices: &[],
    path_weights: &[],
    links: &[],
    homes: &[],
    budgets: &[],
    rules: Rules { handover: Handover::Anywhere, pickups: Pickups::Once, route: Route::Fixed },
};

impl Small {
    pub fn build(&self) -> Instance {
        let mut sketch = Sketch::new();
        for &(id, x, y) in self.vertices {
            sketch.vertex(id, [x.into(), y.into()]);
        }
        let path_edges = (0..).zip(self.path_weights).map(|(from, &weight)| (from, from + 1, weight));
        for (from, to, weight) in path_edges.chain(self.links.iter().copied()) {
            sketch.edge(VertexId(from.into()), VertexId(to.into()), weight.into(), false);
        }
        for &home in self.homes {
            sketch.agent(VertexId(home.into()));
        }
        for (agent, &budget) in sketch.0.agents.iter_mut().zip(self.budgets) {
            agent.budget = Some(budget.into());
        }
        Instance { path: (0..=self.path_weights.len()).map(VertexId::new).collect(), rules: self.rules, ..sketch.0 }
    }
}

#[rustfmt::skip]
pub static ALL: [Small; 10] = [
    Small {
        name: "first-relay",
        title: "A first relay",
        summary: "Four agents carry the data from the mill to the quay. Greedy calls whoever is nearest and leaves \
                  one agent most of the way. Matching plans ahead and shares the work.",
        vertices: &[
            ("Mill", 0, 170), ("Ford", 112, 118), ("Inn", 222, 208), ("Market", 350, 116), ("Quay", 450, 214),
            ("Farm", 22, 20), ("Tower", 186, 0), ("Wood", 90, 284), ("Well", 240, 330), ("Fort", 440, 30),
        ],
        path_weights: &[7, 8, 9, 8],
        links: &[
            (5, 0, 5), (5, 1, 6), (5, 6, 5), (6, 1, 3), (7, 0, 4), (7, 1, 4),
            (7, 2, 5), (7, 8, 4), (8, 2, 3), (9, 3, 3), (9, 4, 4),
        ],
        homes: &[7, 6, 9, 5],
        ..PLAIN
    },
    Small {
        name: "two-way-greedy-3",
        title: "Two-way trap, 3 agents",
        summary: "Greedy needs no one-way edges to go wrong: it calls each agent too early, and needs 48 where 18 is \
                  enough.",
        vertices: &[
            ("p0", 0, 150), ("p1", 116, 150), ("p2", 330, 150), ("p3", 440, 150),
            ("h1", 110, 30), ("h2", 420, 40), ("h3", 50, 320),
        ],
        path_weights: &[9, 22, 9],
        links: &[(4, 0, 12), (4, 1, 0), (5, 3, 0), (5, 2, 1), (6, 1, 24), (6, 0, 9)],
        homes: &[4, 5, 6],
        ..PLAIN
    },
    Small {
        name: "two-way-greedy-5",
        title: "Two-way trap, 5 agents",
        summary: "Every edge is two-way, yet Greedy needs 75 where 21 is enough, which is worse than Matching can \
                  ever do.",
        vertices: &[
            ("p0", 20, 220), ("p1", 110, 140), ("p2", 250, 0), ("p3", 400, 140), ("p4", 390, 210), ("p5", 440, 330),
            ("h1", 250, 100), ("h2", 20, 70), ("h3", 200, 290), ("h4", 460, 50), ("h5", 0, 330),
        ],
        path_weights: &[10, 21, 22, 3, 11],
        links: &[(6, 2, 0), (6, 4, 30), (7, 1, 0), (7, 0, 18), (8, 1, 24), (8, 0, 35), (9, 3, 5), (10, 0, 10)],
        homes: &[6, 7, 8, 9, 10],
        ..PLAIN
    },
    Small {
        name: "matching-gap-5",
        title: "Where Matching loses",
        summary: "A guarantee does not win every time: Matching needs 30, Greedy 20, and the optimum is 16.",
        vertices: &[
            ("p0", 10, 240), ("p1", 20, 180), ("p2", 110, 50), ("p3", 330, 90), ("p4", 380, 200), ("p5", 440, 230),
            ("h1", 370, 300), ("h2", 200, 0), ("h3", 70, 310), ("h4", 220, 310), ("h5", 220, 190),
        ],
        path_weights: &[2, 14, 18, 9, 3],
        links: &[(6, 4, 2), (7, 2, 0), (7, 3, 6), (8, 0, 0), (9, 4, 13), (10, 2, 26), (10, 3, 10)],
        homes: &[6, 7, 8, 9, 10],
        ..PLAIN
    },
    Small {
        name: "matching-above-2",
        title: "Matching above 2",
        summary: "Matching needs 7 where 3 is enough. Strides of 3 and 4 both leave a first piece of length 1, which \
                  uses up an agent, and the others are called too far back.",
        vertices: &[
            ("p0", 0, 0), ("p1", 0, 150), ("p2", 110, 250), ("p3", 200, 200), ("p4", 310, 200), ("p5", 400, 230),
            ("p6", 470, 60), ("h1", 110, 350), ("h2", 170, 100), ("h3", 310, 100),
        ],
        path_weights: &[3, 3, 1, 2, 1, 3],
        links: &[(7, 2, 2), (8, 3, 1), (9, 4, 1)],
        homes: &[0, 1, 7, 8, 9, 5],
        ..PLAIN
    },
    Small {
        name: "matching-worst",
        title: "The worst known for Matching",
        summary: "Matching needs 10 where 4 is enough. The path is 61 long, so strides of 4, 5 and 6 all leave a first \
                  piece of length 1, which uses up an agent.",
        vertices: &[
            ("p0", 0, 90), ("p1", 110, 90), ("p2", 220, 90), ("p3", 290, 90), ("p4", 360, 90), ("p5", 455, 90),
            ("p6", 540, 90), ("p7", 640, 130), ("p8", 640, 220), ("p9", 545, 290), ("p10", 425, 290),
            ("p11", 305, 290), ("p12", 185, 290), ("p13", 65, 290), ("p14", 20, 400), ("p15", 140, 430),
            ("p16", 260, 430), ("p17", 380, 430), ("p18", 500, 430), ("p19", 600, 430),
            ("h1", 640, 10), ("h2", 220, -20), ("h3", 360, 10), ("h4", 290, 195), ("h5", 455, 190), ("h6", 500, 525),
        ],
        path_weights: &[4, 4, 1, 1, 3, 2, 4, 1, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 1],
        links: &[(20, 7, 3), (21, 2, 3), (22, 4, 1), (23, 3, 3), (24, 5, 2), (25, 18, 3)],
        homes: &[20, 21, 22, 23, 6, 24, 0, 1, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 25],
        ..PLAIN
    },
    Small {
        name: "budgets",
        title: "Unequal batteries",
        summary: "Each agent has its own budget. An even share of the work strands the data, yet 13/15 of the budgets \
                  is enough.",
        vertices: &[
            ("Depot", 0, 170), ("Bridge", 150, 110), ("Cross", 300, 190), ("Clinic", 450, 120),
            ("Shed", 170, 0), ("Garage", 280, 300),
        ],
        path_weights: &[6, 6, 6],
        links: &[(4, 1, 1), (5, 2, 1)],
        homes: &[0, 4, 5],
        budgets: &[7, 5, 15],
        ..PLAIN
    },
    Small {
        name: "vertex-handovers",
        title: "No stopping on the bridge",
        summary: "The data changes hands at vertices only, so one agent must cross the whole bridge. That takes 15, \
                  where meeting on it takes 12.",
        vertices: &[("Town", 0, 210), ("West", 80, 110), ("East", 370, 110), ("Port", 450, 210), ("Hut", 400, 0)],
        path_weights: &[3, 12, 3],
        links: &[(4, 2, 2)],
        homes: &[0, 4],
        rules: Rules { handover: Handover::Vertices, ..PLAIN.rules },
        ..PLAIN
    },
    Small {
        name: "many-pickups",
        title: "Through the tunnel",
        summary: "An agent may carry again: one hands the data over, takes the tunnel and meets it beyond the hill. \
                  That takes 10, where one leg each takes 12.",
        vertices: &[
            ("Camp", 0, 240), ("Foot", 125, 210), ("Peak", 225, 0), ("Gate", 325, 210), ("Lake", 450, 240),
            ("Tunnel", 225, 250),
        ],
        path_weights: &[4, 5, 5, 4],
        links: &[(1, 5, 1), (5, 3, 1)],
        homes: &[0, 1],
        rules: Rules { pickups: Pickups::Many, ..PLAIN.rules },
        ..PLAIN
    },
    Small {
        name: "free-route",
        title: "The long way round",
        summary: "The data may leave the path. A longer route past the agents’ homes takes 7, where the shortest path \
                  takes 11.",
        vertices: &[
            ("Mine", 0, 110), ("Moor", 150, 30), ("Heath", 300, 30), ("Works", 450, 110),
            ("Mill", 135, 240), ("Farm", 315, 240),
        ],
        path_weights: &[6, 6, 6],
        links: &[(0, 4, 7), (4, 5, 7), (5, 3, 7), (4, 1, 5), (5, 2, 5)],
        homes: &[0, 4, 5],
        rules: Rules { route: Route::Free, ..PLAIN.rules },
        ..PLAIN
    },
];
