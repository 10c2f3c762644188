//! Vectors of 128 bits, which `wide` maps to wasm SIMD, SSE or NEON, and of 256 bits in `avx2`.
//!
//! Kernels are written once over [`Lanes`]. A bare `f64` is the one-lane case.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub(crate) mod integers;
mod lanes;
pub(crate) mod slices;
mod vector;
mod vectors;
mod word;

pub(crate) use lanes::Lanes;
pub(crate) use vector::{Vector, VectorTask};
pub(crate) use vectors::{F32x4, F64x2, I32x4, U32x4, dot, equal_lanes, greater, lesser, rounded};
pub(crate) use word::Word;

/// The lanes of the widest vector that this target may have.
pub(crate) const MAX_LANES: usize = if cfg!(target_arch = "x86_64") { 8 } else { 4 };

/// Runs a task with the widest vector types that this processor supports.
pub(crate) fn in_widest_vectors<T: VectorTask>(task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    let task = match avx2::run(task) {
        Ok(output) => return output,
        Err(task) => task,
    };
    task.run::<F32x4, F64x2>()
}

#[cfg(test)]
mod tests;
