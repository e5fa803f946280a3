//! What the search has learnt: with these helpers spent, the data must be past that position.

use crate::model::Position;

/// Everything is forgotten beyond this many nodes, which costs time but bounds the memory.
const MOST_NODES: usize = 6_000_000;
const NOWHERE: Position = Position(-1);

/// With `spent` used up, no schedule goes on from `position`, or from anywhere before it.
#[derive(Clone)]
pub struct DeadEnd {
    pub position: Position,
    pub spent: Vec<usize>,
}

/// A trie of sets of helpers.
pub struct DeadEnds {
    nodes: Vec<Node>,
    /// How many nodes have been looked at, as a measure of work.
    pub visits: u64,
}

struct Node {
    /// Of the set that ends here.
    position: Position,
    branches: Vec<Branch>,
}

struct Branch {
    helper: u32,
    node: u32,
    /// The greatest position of any set down this branch.
    farthest: Position,
}

impl DeadEnds {
    pub fn new() -> Self {
        Self { nodes: vec![Node { position: NOWHERE, branches: Vec::new() }], visits: 0 }
    }

    /// `spent` must be in order.
    pub fn learn(&mut self, DeadEnd { position, spent }: &DeadEnd) {
        if self.nodes.len() > MOST_NODES {
            *self = Self { visits: self.visits, ..Self::new() };
        }
        let mut at = 0;
        for helper in spent.iter().map(|helper| *helper as u32) {
            let fresh = self.nodes.len();
            let branches = &mut self.nodes[at].branches;
            let index = branches.iter().position(|branch| branch.helper == helper).unwrap_or_else(|| {
                branches.reserve_exact(1);
                branches.push(Branch { helper, node: fresh as u32, farthest: NOWHERE });
                branches.len() - 1
            });
            branches[index].farthest = branches[index].farthest.max(*position);
            at = branches[index].node as usize;
            if at == fresh {
                self.nodes.push(Node { position: NOWHERE, branches: Vec::new() });
            }
        }
        self.nodes[at].position = self.nodes[at].position.max(*position);
    }

    /// A known dead end that covers `position` with no more than `spent`.
    pub fn find(&mut self, position: Position, spent: &[bool]) -> Option<DeadEnd> {
        let mut found = DeadEnd { position, spent: Vec::new() };
        Self::descend(&self.nodes, 0, spent, &mut found, &mut self.visits).then_some(found)
    }

    fn descend(nodes: &[Node], at: usize, spent: &[bool], found: &mut DeadEnd, visits: &mut u64) -> bool {
        *visits += 1;
        if nodes[at].position >= found.position {
            found.position = nodes[at].position;
            return true;
        }
        for &Branch { helper, node, farthest } in &nodes[at].branches {
            if spent[helper as usize]
                && farthest >= found.position
                && Self::descend(nodes, node as usize, spent, found, visits)
            {
                found.spent.push(helper as usize);
                return true;
            }
        }
        false
    }
}
