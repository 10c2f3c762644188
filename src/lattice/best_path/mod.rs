//! The best path alone: the lattice at θ = ∞.
//!
//! `bit_parallel` holds the kernels for unit costs, and `cheapest` their plain twin, which takes any costs.

pub(crate) mod bit_parallel;
pub(crate) mod edit_distance;
pub(crate) mod ends;
pub(crate) mod hirschberg;
pub(crate) mod normalized;
mod osa;
pub(crate) mod wagner_fischer;
