//! The best path only: the lattice at θ = ∞.
//!
//! `wagner_fischer` takes any costs, and is the reference for the rest. `osa` adds transpositions to it, `ends` frees its
//! ends, and `hirschberg` recovers the path itself. `bit_parallel` holds the kernels for unit costs, and `striped` the one
//! for whole numbers. `band` spares similar sequences most of the lattice. `passes` chooses among them for an alignment,
//! and `edit_distance` and `partial` do for a distance.

pub(crate) mod band;
pub(crate) mod bit_parallel;
pub(crate) mod edit_distance;
pub(crate) mod ends;
pub(crate) mod hirschberg;
pub(crate) mod normalized;
mod osa;
pub(crate) mod partial;
pub(crate) mod passes;
pub(crate) mod striped;
#[cfg(test)]
mod tests;
pub(crate) mod wagner_fischer;
