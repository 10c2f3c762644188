//! Sums over all paths: the lattice at finite θ.
//!
//! Start at `strategy`, which chooses among the kernels. `forward` is the fast kernel for one pair, and `batch` has
//! those for a corpus. `precision` decides when they are numerically safe, and `log_domain` is the fallback.

pub(crate) mod back_pointers;
pub(crate) mod batch;
mod bidirectional;
pub(crate) mod forward;
pub(crate) mod gaps;
mod general;
pub(crate) mod log_domain;
pub(crate) mod posteriors;
pub(crate) mod precision;
pub(crate) mod strategy;
pub(crate) mod sum;
pub(crate) mod summary;
mod uniform;

#[cfg(test)]
mod tests;
