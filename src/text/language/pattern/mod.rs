//! Regular expressions, as automata over the model's alphabet.
//!
//! `syntax` parses JavaScript's notation, `class_set` finds what each character class holds, and `glushkov` builds
//! the automaton. The beam search walks it in `decode/constraint.rs`.

mod boundary;
mod class_set;
mod glushkov;
mod syntax;

use self::boundary::Boundaries;
pub use self::boundary::Side;
pub use self::class_set::ClassSet;
use super::alphabet::{Class, class_of};
use crate::base::error::{Error, Result};

/// A state of the automaton: the start, or one character of the pattern with its repeats written out.
pub type Position = u32;
pub const START: Position = 0;

#[derive(Clone, Debug, Default)]
struct State {
    /// The index of the set of classes that lead into it.
    set: usize,
    follow: Vec<(Position, Boundaries)>,
    accepts: Boundaries,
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
    states: Vec<State>,
    sets: Vec<ClassSet>,
}

fn refusal(fault: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("pattern: {fault}"))
}

impl Pattern {
    /// Refuses what an automaton cannot do, a pattern past the [`limits`](crate::text::limits), and one that no
    /// readable text matches.
    pub fn new(source: &str) -> Result<Self> {
        // HTML compiles with the `v` flag, but many patterns in use predate it.
        Self::with_flags(source, "v").or_else(|_| Self::with_flags(source, ""))
    }

    /// With the flags of a JavaScript `RegExp`. Only `i` and `v` make a difference to one line of text.
    pub fn with_flags(source: &str, flags: &str) -> Result<Self> {
        let pattern = glushkov::compile(&syntax::parse(source, flags.contains('v'))?, flags.contains('i'))?;
        if pattern.has_match() { Ok(pattern) } else { Err(refusal("it matches no text that can be read")) }
    }

    /// Whether the whole text matches. A character that the model lacks matches nothing.
    pub fn matches(&self, text: &str) -> bool {
        text.chars().map(class_of).collect::<Option<Vec<_>>>().is_some_and(|classes| self.accepts(&classes))
    }

    pub(crate) fn accepts(&self, classes: &[Class]) -> bool {
        let step = |(positions, side): (Vec<Position>, Side), &class: &Class| {
            (self.step(&positions, side, class), Side::of(class))
        };
        let (positions, side) = classes.iter().fold((vec![START], Side::Edge), step);
        self.may_end(&positions, side)
    }

    /// Whether some text of one character or more matches.
    fn has_match(&self) -> bool {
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

#[cfg(test)]
mod tests;
