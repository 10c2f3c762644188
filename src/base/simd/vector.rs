use std::ops::Index;

use super::lanes::Lanes;

/// A SIMD vector, with the extra operations that the batch kernels need to hold a different sequence in each lane.
pub(crate) trait Vector: Lanes + 'static {
    /// What one lane holds.
    type Float: Copy;

    fn float(value: f64) -> Self::Float;
    fn from_floats(value: impl Fn(usize) -> Self::Float) -> Self;
    /// An array with an item for each lane.
    fn by_lane<T>(item: impl Fn(usize) -> T) -> impl Index<usize, Output = T>;
    /// The exclusive or of the bits.
    fn xor(self, other: Self) -> Self;
    /// The maximum in each lane. Neither value may be negative, or a negative zero.
    fn max_of_positives(self, other: Self) -> Self;

    /// `self × factor + addend`, rounded once or twice.
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// Runs `work` in a separate function. If `work` is marked `#[inline(always)]`, it is compiled with this vector's
    /// target features. On wasm, the call lets the engine switch to optimised code.
    #[inline(never)]
    fn call(work: impl FnOnce()) {
        work();
    }
}

/// Work that can be done in vectors of any width, given one type of single precision and one of double.
pub(crate) trait VectorTask {
    type Output;

    fn run<Single: Vector, Double: Vector>(self) -> Self::Output;
}
