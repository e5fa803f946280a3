//! The integer quantities of the problem, each its own type.

use std::ops::{Add, AddAssign, Sub};

/// A length, or the energy that walking it takes, in units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Distance(pub i64);

impl Distance {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
    /// Beyond every real distance, and small enough that adding a few of them cannot overflow.
    pub const INFINITE: Self = Self(1 << 60);

    pub fn is_finite(self) -> bool {
        self.0 < Self::INFINITE.0 / 2
    }

    pub fn finite(self) -> Option<Self> {
        self.is_finite().then_some(self)
    }

    /// The mean, rounded down.
    pub fn midpoint(self, other: Self) -> Self {
        Self((self.0 + other.0).div_euclid(2))
    }

    /// The length of each of `parts` equal shares, rounded up.
    pub fn share(self, parts: usize) -> Self {
        Self((self.0 + parts as i64 - 1) / parts as i64)
    }
}

/// A place on the path, in units from s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(pub i64);

impl Position {
    pub const START: Self = Self(0);
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident: $left:ty, $right:ty => $output:ident;)*) => {$(
        impl $operator<$right> for $left {
            type Output = $output;
            fn $method(self, other: $right) -> $output {
                $output(self.0.$method(other.0))
            }
        }
    )*};
}

arithmetic! {
    Add add: Distance, Distance => Distance;
    Sub sub: Distance, Distance => Distance;
    Add add: Position, Distance => Position;
    Sub sub: Position, Distance => Position;
    Sub sub: Position, Position => Distance;
}

impl AddAssign for Distance {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            pub fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index_type! {
    /// A vertex, by its place in the instance's list.
    VertexId
}

index_type! {
    /// An agent, by its place in the instance's list. Ties go to the lesser one.
    AgentId
}
