use std::ops::Index;

use super::lanes::Lanes;

/// Several [`Lanes`], with what a kernel needs that gives each a sequence of its own.
pub(crate) trait Vector: Lanes + 'static {
    /// What one lane holds.
    type Float: Copy;

    fn float(value: f64) -> Self::Float;
    fn from_floats(value: impl Fn(usize) -> Self::Float) -> Self;
    /// An array with an item for each lane.
    fn by_lane<T>(item: impl Fn(usize) -> T) -> impl Index<usize, Output = T>;
    /// The exclusive or of the bits.
    fn xor(self, other: Self) -> Self;
    /// The greater of lanes that are not negative.
    fn max_of_positives(self, other: Self) -> Self;

    /// `self × factor + addend`, rounded once or twice.
    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// Runs `work` as a function of its own, compiled for this vector's instructions if it is marked to be inlined.
    /// A wasm engine moves to optimised code only between calls.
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
