//! Vectors of 128 bits: wasm SIMD where the build has it, and a portable twin elsewhere.
//!
//! Kernels are written once over [`Lanes`]. A bare `f64` is the one-lane case.

use std::ops::{Add, Div, Mul, Sub};

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
#[path = "portable.rs"]
mod backend;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
#[path = "wasm.rs"]
mod backend;

pub(crate) mod slices;
mod word;

pub(crate) use backend::{F32x4, F64x2, I32x4, U32x4, dot, equal_lanes, lesser, rounded};
pub(crate) use word::Word;

const F32_EXPONENT: u32 = 0xff << 23;
const F64_EXPONENT: u64 = 0x7ff << 52;

pub(crate) trait Lanes:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    const COUNT: usize;
    const IS_SINGLE_PRECISION: bool;
    /// One 32-bit symbol for each lane.
    type Symbols: Copy;

    fn from_fn(value: impl Fn(usize) -> f64) -> Self;
    fn symbols(symbol: impl Fn(usize) -> u32) -> Self::Symbols;
    fn lane(self, index: usize) -> f64;
    /// `self` in the lanes whose symbols are equal, and 0 in the others.
    fn where_equal(self, a: Self::Symbols, b: Self::Symbols) -> Self;
    /// `self` in the lanes whose symbols differ, and 0 in the others.
    fn where_different(self, a: Self::Symbols, b: Self::Symbols) -> Self;
    /// The largest power of two that is no greater than each lane, for positive normal numbers.
    fn power_of_two(self) -> Self;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::from_fn(|_| value)
    }
}

impl Lanes for f64 {
    const COUNT: usize = 1;
    const IS_SINGLE_PRECISION: bool = false;
    type Symbols = u32;

    fn from_fn(value: impl Fn(usize) -> f64) -> Self {
        value(0)
    }

    fn symbols(symbol: impl Fn(usize) -> u32) -> u32 {
        symbol(0)
    }

    fn lane(self, _: usize) -> f64 {
        self
    }

    // Masks, because a branch on whether symbols match is mispredicted all the time.
    fn where_equal(self, a: u32, b: u32) -> Self {
        f64::from_bits(self.to_bits() & u64::from(a == b).wrapping_neg())
    }

    fn where_different(self, a: u32, b: u32) -> Self {
        f64::from_bits(self.to_bits() & u64::from(a != b).wrapping_neg())
    }

    fn power_of_two(self) -> Self {
        f64::from_bits(self.to_bits() & F64_EXPONENT)
    }
}

impl F32x4 {
    #[inline(always)]
    pub fn all(value: f32) -> Self {
        Self::new([value; 4])
    }

    /// 2 to the power of each lane, within 1e-5 relative, for powers up to 126. Powers below -40 count as -40.
    #[inline(always)]
    pub fn exp2(self) -> Self {
        // Adding 1.5 × 2²³ rounds to an integer and leaves it in the low bits.
        let rounder = Self::all(12_582_912.0);
        let power = self.max(Self::all(-40.0));
        let whole = power + rounder;
        let fraction = power - (whole - rounder);
        let mut series = Self::all(0.009_666_368);
        for coefficient in [0.055_921_976, 0.240_223_5, 0.693_121, 1.0] {
            series = series * fraction + Self::all(coefficient);
        }
        series.add_to_exponent(whole)
    }
}

#[cfg(test)]
mod tests;
