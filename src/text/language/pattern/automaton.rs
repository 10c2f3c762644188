//! A compiled pattern, and the steps through it.

use super::boundary::{Boundaries, Side};
use super::class_set::ClassSet;
use crate::text::language::alphabet::Class;

/// A state of the automaton: the start, or one character of the pattern with its repeats written out.
pub type Position = u32;
pub const START: Position = 0;

#[derive(Clone, Debug, Default)]
pub(super) struct State {
    /// The index of the set of classes that lead into it.
    pub set: usize,
    pub follow: Vec<(Position, Boundaries)>,
    pub accepts: Boundaries,
}

/// A regular expression that a whole text must match, as with HTML's `pattern` attribute. Compile it once, and give
/// it to any number of readings.
///
/// The syntax is JavaScript's. Backreferences, lookahead and lookbehind are refused.
///
/// ```
/// use sumpaths::text::Pattern;
///
/// let postcode = Pattern::new(r"\d{4} ?[A-Z]{2}")?;
/// assert!(postcode.matches("1012 JS"));
/// assert!(Pattern::new(r"(\d)\1").unwrap_err().to_string().contains("backreference"));
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(super) states: Vec<State>,
    pub(super) sets: Vec<ClassSet>,
}

impl Pattern {
    pub(crate) fn accepts(&self, classes: &[Class]) -> bool {
        let step = |(positions, side): (Vec<Position>, Side), &class: &Class| {
            (self.step(&positions, side, class), Side::of(class))
        };
        let (positions, side) = classes.iter().fold((vec![START], Side::Edge), step);
        self.may_end(&positions, side)
    }

    /// Whether some text of one character or more matches.
    pub(super) fn has_match(&self) -> bool {
        let (mut is_seen, mut stack) = (vec![false; self.len()], vec![START]);
        while let Some(position) = stack.pop() {
            stack.extend(
                self.follow(position).filter(|&next| !std::mem::replace(&mut is_seen[next as usize], true)),
            );
        }
        (0..self.len()).any(|position| is_seen[position] && self.is_final(position as Position))
    }

    pub(crate) fn len(&self) -> usize {
        self.states.len()
    }

    /// The distinct sets of classes that the positions read.
    pub(crate) fn sets(&self) -> &[ClassSet] {
        &self.sets
    }

    /// The index in [`Self::sets`] of what a position reads.
    pub(crate) fn set_of(&self, position: Position) -> usize {
        self.states[position as usize].set
    }

    /// The positions that may come next, whatever the assertions between.
    pub(crate) fn follow(&self, position: Position) -> impl Iterator<Item = Position> {
        self.states[position as usize].follow.iter().map(|&(next, _)| next)
    }

    /// Whether a text may end here, whatever the assertions after.
    pub(crate) fn is_final(&self, position: Position) -> bool {
        self.states[position as usize].accepts != Boundaries::NONE
    }

    /// The positions, in order, that a class leads to from `positions`. `side` is what was read last.
    pub(crate) fn step(&self, positions: &[Position], side: Side, class: Class) -> Vec<Position> {
        let reads = |&&(next, boundaries): &&(Position, Boundaries)| {
            self.sets[self.set_of(next)].contains(class) && boundaries.contains(side, Side::of(class))
        };
        let follow = positions.iter().flat_map(|&position| &self.states[position as usize].follow);
        let mut next: Vec<Position> = follow.filter(reads).map(|&(next, _)| next).collect();
        next.sort_unstable();
        next.dedup();
        next
    }

    pub(crate) fn may_end(&self, positions: &[Position], side: Side) -> bool {
        positions.iter().any(|&position| self.states[position as usize].accepts.contains(side, Side::Edge))
    }
}
