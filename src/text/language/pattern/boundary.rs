//! The assertions `^`, `$`, `\b` and `\B`, each as the set of boundaries between characters at which it holds.

use std::ops::{BitAnd, BitOr};

use crate::text::language::alphabet::{Class, properties};

/// What lies on one side of a boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The start or the end of the text.
    Edge,
    /// A character of `\w`.
    Word,
    Other,
}

pub fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

impl Side {
    pub fn of(class: Class) -> Self {
        if is_word(properties(class).character) { Self::Word } else { Self::Other }
    }
}

/// A bit for each pair of sides.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Boundaries(u16);

fn bit(left: Side, right: Side) -> u16 {
    1 << (3 * left as u16 + right as u16)
}

impl Boundaries {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(0x1ff);

    pub fn such_that(holds: impl Fn(Side, Side) -> bool) -> Self {
        let sides = [Side::Edge, Side::Word, Side::Other];
        let pairs = sides.into_iter().flat_map(|left| sides.map(|right| (left, right)));
        Self(pairs.filter(|&(left, right)| holds(left, right)).map(|(left, right)| bit(left, right)).sum())
    }

    pub fn contains(self, left: Side, right: Side) -> bool {
        self.0 & bit(left, right) != 0
    }
}

impl BitAnd for Boundaries {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Boundaries {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
