//! What is compared and at what cost: symbols, costs, scores, tables and alignments.

mod alignment;
mod costs;
mod folding;
mod resolved_costs;
mod symbol;
mod table;

pub use alignment::{Alignment, Edit, Link, Move};
pub use costs::{Costs, Scores};
pub(crate) use costs::{EncodedPair, checked_cost};
pub use folding::{Folded, Ignore};
pub(crate) use resolved_costs::{LinkCosts, ResolvedCosts};
pub use symbol::{Symbol, symbols};
pub use table::Table;
