//! The best path alone: the lattice at θ = ∞.
//!
//! `bit_parallel` holds the kernels for unit costs, and `cheapest` their plain twin, which takes any costs.

pub(crate) mod bit_parallel;
pub(crate) mod cheapest;
pub(crate) mod edit_distance;
pub(crate) mod ends;
pub(crate) mod normalized;
pub(crate) mod traceback;
mod transposed;
