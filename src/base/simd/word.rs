use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::vectors::U32x4;

/// The machine word of the bit-parallel kernels: 64 bits, or four lanes of 32 bits.
pub(crate) trait Word:
    Copy
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
    + From<<Self as Word>::Bit>
{
    /// 0 or 1 for each lane.
    type Bit: Copy;
    const ZEROS: Self;
    const ONES: Self;
    const CLEAR: Self::Bit;
    const SET: Self::Bit;

    /// Wraps within each lane.
    fn plus(self, other: Self) -> Self;
    fn top_bit(self) -> Self::Bit;
}

impl Word for u64 {
    type Bit = u8;
    const ZEROS: Self = 0;
    const ONES: Self = !0;
    const CLEAR: u8 = 0;
    const SET: u8 = 1;

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn top_bit(self) -> u8 {
        (self >> 63) as u8
    }
}

impl Word for U32x4 {
    type Bit = Self;
    const ZEROS: Self = Self::new([0; 4]);
    const ONES: Self = Self::new([!0; 4]);
    const CLEAR: Self = Self::ZEROS;
    const SET: Self = Self::new([1; 4]);

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn top_bit(self) -> Self {
        Self::new(self.to_array().map(|lane| lane >> 31))
    }
}

impl Not for U32x4 {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self::ONES
    }
}
