//! Selection points: the places where the data may change hands.

use crate::model::{Distance, Handover, Position};
use crate::problem::Problem;

/// Positions from 0 up, before t. Each begins a piece that ends at the next, or at t.
#[derive(Clone, Debug)]
pub enum Points {
    /// `count` points, `stride` apart and counted back from `end`. They are never listed, since there may be billions.
    Strided {
        stride: Distance,
        count: u64,
        end: Position,
    },
    Listed {
        positions: Vec<Position>,
        end: Position,
    },
}

impl Points {
    /// 0, then W mod β if that is not 0, then every β. With handovers at vertices, each moves back to one.
    pub fn selection(problem: &Problem, stride: Distance) -> Self {
        let end = problem.course.end();
        let strided = Self::Strided { stride, count: (end.0 as u64).div_ceil(stride.0 as u64), end };
        if problem.instance.rules.handover == Handover::Anywhere {
            return strided;
        }
        let edges =
            problem.course.positions.windows(2).filter(|edge| strided.before(edge[0]) < strided.before(edge[1]));
        Self::Listed { positions: edges.map(|edge| edge[0]).collect(), end }
    }

    pub fn count(&self) -> u64 {
        match self {
            Self::Strided { count, .. } => *count,
            Self::Listed { positions, .. } => positions.len() as u64,
        }
    }

    /// The point at `index`, or t for the index after the last.
    pub fn get(&self, index: u64) -> Position {
        match self {
            Self::Strided { stride, count, end } => Position((end.0 - (count - index) as i64 * stride.0).max(0)),
            Self::Listed { positions, end } => *positions.get(index as usize).unwrap_or(end),
        }
    }

    /// How many points lie before `position`.
    pub fn before(&self, position: Position) -> u64 {
        match self {
            Self::Strided { .. } if position <= Position::START => 0,
            Self::Strided { stride, count, end } => count - ((*end - position).0.max(0) / stride.0) as u64,
            Self::Listed { positions, .. } => positions.partition_point(|point| *point < position) as u64,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Position> + '_ {
        (0..self.count()).map(|index| self.get(index))
    }
}
