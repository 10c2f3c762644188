//! The best path alone: the lattice at θ = ∞.

mod cheapest;

pub(crate) use cheapest::cheapest_cost;
