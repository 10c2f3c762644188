//! All paths at once: the sum-over-paths edit distance (García-Díez, Fouss, Shimbo and Saerens 2011).
//!
//! An alignment of cost `c` has probability `exp(-θ c) / Z`, and the distance is the expected cost. At θ = 0
//! every alignment counts alike; at θ = ∞ only the cheapest do. The distance of a sequence to itself is
//! above 0 at finite θ, so it is no metric.
//!
//! `forward` is the fast kernel, `range` proves when it is safe, and `careful` serves everywhere else.

mod band;
mod batch;
pub(crate) mod careful;
pub(crate) mod distance;
mod entropy;
pub(crate) mod forward;
pub(crate) mod gaps;
mod general;
mod gradient;
mod halves;
pub(crate) mod lattice;
mod posterior;
pub(crate) mod range;
mod savings;
mod shares;
pub(crate) mod stochastic;
pub(crate) mod sum;
pub(crate) mod summary;
mod theta;
mod uniform;

pub(crate) use batch::Batch;
pub use distance::{free_energy, normalized_sop_distance, sop_distance, sop_divergence, sop_similarity};
pub use entropy::theta_for_entropy;
pub use gradient::{Gradient, log_partition_gradient};
pub use lattice::{Lattice, Links, lattice};
pub use posterior::{most_accurate_alignment, sample_alignments};
pub use stochastic::{ErrorModel, stochastic_distance};
pub(crate) use summary::LaneSummaries;
pub use theta::Theta;

#[cfg(test)]
mod tests;
