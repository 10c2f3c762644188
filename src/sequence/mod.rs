//! Symbols, edit costs, and the one loop that walks a lattice.
//!
//! The lattice of sequences `a` and `b` has a node `(i, j)` for each pair of prefixes, with `a` down the
//! side and `b` along the top. A link down deletes `a[i]`, a link across inserts `b[j]`, and a diagonal
//! link substitutes one for the other. Each path from corner to corner is one alignment.

pub(crate) mod algebra;
mod alignment;
mod costs;
mod exact_sum;
mod prices;
mod table;
pub(crate) mod walk;

pub use alignment::{Alignment, Edit, Link, Move};
pub use costs::{Costs, Scores};
pub(crate) use costs::{EncodedPair, checked_cost};
pub(crate) use exact_sum::ExactSum;
pub(crate) use prices::{LinkCosts, Prices};
pub use table::Table;

/// One element of a sequence: a code point, a direction, or the number given to a word.
pub type Symbol = u32;

/// The code points of a text.
pub fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}
