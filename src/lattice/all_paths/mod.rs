//! All paths at once: the lattice at finite θ.
//!
//! Start at `strategy`, which chooses among the kernels.
//! `forward` is the fast one, `precision` proves when it is safe, and `log_domain` serves everywhere else.

pub(crate) mod back_pointers;
mod band;
pub(crate) mod batch;
mod bidirectional;
mod difference;
pub(crate) mod forward;
pub(crate) mod gaps;
mod general;
pub(crate) mod log_domain;
pub(crate) mod passages;
pub(crate) mod precision;
pub(crate) mod strategy;
pub(crate) mod sum;
pub(crate) mod summary;
mod uniform;

#[cfg(test)]
mod tests;
