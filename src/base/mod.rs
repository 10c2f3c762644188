//! What every other module stands on. Nothing here knows of sequences or ink.

pub(crate) mod error;
pub mod limits;
pub(crate) mod simd;
pub(crate) mod sort;
pub(crate) mod wide_float;
