//! Regular expressions, as automata over the model's alphabet.
//!
//! `syntax` parses JavaScript's notation, `class_set` finds what each character class holds, and `glushkov` builds
//! the automaton. The beam search walks it in `decode/constraint.rs`.

mod automaton;
mod boundary;
mod class_set;
mod glushkov;
mod syntax;

pub use self::automaton::{Pattern, Position, START};
pub use self::boundary::Side;
pub use self::class_set::ClassSet;
use self::syntax::refusal;
use super::alphabet::class_of;
use crate::base::error::Result;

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
}

#[cfg(test)]
mod tests;
