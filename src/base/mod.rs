//! What every other module stands on: errors, limits and arithmetic. Nothing here knows of sequences or ink.

pub(crate) mod error;
pub(crate) mod exact_sum;
pub(crate) mod extended_float;
pub mod limits;
pub(crate) mod simd;
pub(crate) mod sort;

pub(crate) use error::require;
pub use error::{Error, Result};

#[cfg(test)]
pub(crate) mod property;
