//! Vectors of 128 bits, which `wide` maps to wasm SIMD, SSE or NEON.
//!
//! Kernels are written once over [`Lanes`]. A bare `f64` is the one-lane case.

mod lanes;
pub(crate) mod slices;
mod vectors;
mod word;

pub(crate) use lanes::Lanes;
pub(crate) use vectors::{F32x4, F64x2, I32x4, U32x4, dot, equal_lanes, lesser, rounded};
pub(crate) use word::Word;

#[cfg(test)]
mod tests;
