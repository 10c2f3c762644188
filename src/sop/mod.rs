//! All paths at once: the sum-over-paths edit distance (García-Díez, Fouss, Shimbo and Saerens 2011).
//!
//! An alignment of cost `c` has probability `exp(-θ c) / Z`, and the distance is the expected cost. At θ = 0
//! every alignment counts alike; at θ = ∞ only the cheapest do. The distance of a sequence to itself is
//! above 0 at finite θ, so it is no metric.
//!
//! `sums` is the fast kernel, `range` proves when it is safe, and `careful` serves everywhere else.

mod band;
mod batch;
pub(crate) mod careful;
mod distance;
pub(crate) mod lattice;
pub(crate) mod range;
mod savings;
pub(crate) mod sums;
mod theta;
mod uniform;

pub(crate) use batch::Batch;
pub use distance::sop_distance;
pub use lattice::{Lattice, Links, lattice};
pub use theta::Theta;

#[cfg(test)]
mod tests;
