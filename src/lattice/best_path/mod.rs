//! The best path only: the lattice at θ = ∞.
//!
//! `bit_parallel` holds the kernels for unit costs. `wagner_fischer` takes any costs, and is their reference. `osa`
//! adds transpositions to it, and `hirschberg` recovers the path itself.

pub(crate) mod bit_parallel;
pub(crate) mod edit_distance;
pub(crate) mod ends;
pub(crate) mod hirschberg;
pub(crate) mod normalized;
mod osa;
pub(crate) mod wagner_fischer;
