//! Symbols, edit costs, and the one loop that walks a lattice.
//!
//! The lattice of sequences `a` and `b` has a node `(i, j)` for each pair of prefixes, with `a` down the
//! side and `b` along the top. A link down deletes `a[i]`, a link across inserts `b[j]`, and a diagonal
//! link substitutes one for the other. Each path from corner to corner is one alignment.

mod costs;
pub(crate) mod walk;

pub use costs::Costs;
pub(crate) use costs::LinkCosts;

/// One element of a sequence: a code point, a direction, or the number given to a word.
pub type Symbol = u32;

/// The code points of a text.
pub fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}
