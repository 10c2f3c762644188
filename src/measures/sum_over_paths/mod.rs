//! All paths at once: the sum-over-paths edit distance (García-Díez, Fouss, Shimbo and Saerens 2011).
//!
//! An alignment of cost `c` has probability `exp(-θ c) / Z`, and the distance is the expected cost. At θ = 0
//! every alignment counts alike; at θ = ∞ only the cheapest do. The distance of a sequence to itself is
//! above 0 at finite θ, so it is no metric.

mod distance;
mod entropy;
mod gradient;
mod posterior;
mod stochastic;

pub(crate) use distance::{divergence, matches_at};
pub use distance::{
    free_energy, normalized_sop_distance, sop_distance, sop_divergence, sop_score, sop_similarity,
};
pub use entropy::theta_for_entropy;
pub use gradient::{Gradient, log_partition_gradient};
pub use posterior::{lattice, most_accurate_alignment, sample_alignments};
pub use stochastic::{ErrorModel, stochastic_distance};
