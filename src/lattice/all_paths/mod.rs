//! All paths at once: the lattice at finite θ.
//!
//! Start at `strategy`, which chooses among the kernels.
//! `forward` is the fast one for a pair and `batch` for a corpus, `precision` says when they are safe,
//! and `log_domain` serves everywhere else.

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
