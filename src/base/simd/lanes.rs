use std::ops::{Add, Div, Mul, Sub};

pub(super) const F32_EXPONENT: u32 = 0xff << 23;
pub(super) const F64_EXPONENT: u64 = 0x7ff << 52;

/// One or more floats that are operated on together: a SIMD vector, or a plain `f64`.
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

    // Bit masks rather than branches, because whether two symbols match is unpredictable.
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
