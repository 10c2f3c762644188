//! The vectors as plain arrays, which the compiler maps to whatever the processor has.

use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Sub};

use super::{F32_EXPONENT, F64_EXPONENT, Lanes};

macro_rules! vector {
    ($name:ident, $float:ty, $count:literal, $exponent:expr) => {
        #[derive(Clone, Copy)]
        pub(crate) struct $name([$float; $count]);

        vector!(@operator $name, Add, add);
        vector!(@operator $name, Sub, sub);
        vector!(@operator $name, Mul, mul);
        vector!(@operator $name, Div, div);

        impl Lanes for $name {
            const COUNT: usize = $count;
            const IS_SINGLE_PRECISION: bool = $count == 4;
            type Symbols = [u32; $count];

            #[inline(always)]
            fn from_fn(value: impl Fn(usize) -> f64) -> Self {
                Self(from_fn(|k| value(k) as $float))
            }

            #[inline(always)]
            fn symbols(symbol: impl Fn(usize) -> u32) -> Self::Symbols {
                from_fn(symbol)
            }

            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                self.0[index].into()
            }

            #[inline(always)]
            fn where_equal(self, a: Self::Symbols, b: Self::Symbols) -> Self {
                Self(from_fn(|k| if a[k] == b[k] { self.0[k] } else { 0.0 }))
            }

            #[inline(always)]
            fn where_different(self, a: Self::Symbols, b: Self::Symbols) -> Self {
                Self(from_fn(|k| if a[k] == b[k] { 0.0 } else { self.0[k] }))
            }

            #[inline(always)]
            fn power_of_two(self) -> Self {
                Self(self.0.map(|value| <$float>::from_bits(value.to_bits() & $exponent)))
            }
        }
    };
    (@operator $name:ident, $operator:ident, $method:ident) => {
        impl $operator for $name {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|k| self.0[k].$method(other.0[k])))
            }
        }
    };
}

vector!(F32x4, f32, 4, F32_EXPONENT);
vector!(F64x2, f64, 2, F64_EXPONENT);

impl F32x4 {
    #[inline(always)]
    pub fn new(values: [f32; 4]) -> Self {
        Self(values)
    }

    #[inline(always)]
    pub fn to_array(self) -> [f32; 4] {
        self.0
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(from_fn(|k| if self.0[k] < other.0[k] { other.0[k] } else { self.0[k] }))
    }

    #[inline(always)]
    pub fn max_of_positives(self, other: Self) -> Self {
        self.max(other)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.map(f32::sqrt))
    }

    /// Multiplies by 2 to the power of the integer in the low bits of `power`.
    #[inline(always)]
    pub(super) fn add_to_exponent(self, power: Self) -> Self {
        Self(from_fn(|k| f32::from_bits(self.0[k].to_bits().wrapping_add(power.0[k].to_bits() << 23))))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct U32x4([u32; 4]);

vector!(@operator U32x4, BitAnd, bitand);
vector!(@operator U32x4, BitOr, bitor);
vector!(@operator U32x4, BitXor, bitxor);

impl U32x4 {
    #[inline(always)]
    pub const fn new(values: [u32; 4]) -> Self {
        Self(values)
    }

    #[inline(always)]
    pub fn to_array(self) -> [u32; 4] {
        self.0
    }

    #[inline(always)]
    pub(super) fn wrapping_add(self, other: Self) -> Self {
        Self(from_fn(|k| self.0[k].wrapping_add(other.0[k])))
    }
}

/// Four running sums of products of 16-bit numbers. They wrap if they do not fit.
#[derive(Clone, Copy)]
pub(crate) struct I32x4([i32; 4]);

impl I32x4 {
    pub const ZERO: Self = Self([0; 4]);

    /// Adds to each lane the dot product of its two `weights` with the two halves of `pair`, low half first.
    #[inline(always)]
    pub fn add_pair_products(self, pair: u32, weights: &[i16; 8]) -> Self {
        let [low, high] = [pair as i16, (pair >> 16) as i16].map(i32::from);
        let products =
            |k: usize| (low * i32::from(weights[2 * k])).wrapping_add(high * i32::from(weights[2 * k + 1]));
        Self(from_fn(|k| self.0[k].wrapping_add(products(k))))
    }

    #[inline(always)]
    pub fn to_floats(self) -> F32x4 {
        F32x4(self.0.map(|sum| sum as f32))
    }
}

/// The dot product of two rows of 16-bit numbers. It wraps if it does not fit.
#[inline(always)]
pub(crate) fn dot<const N: usize>(a: &[[i16; 8]; N], b: &[[i16; 8]; N]) -> i32 {
    let pairs = a.as_flattened().iter().zip(b.as_flattened());
    pairs.fold(0, |sum, (&x, &y)| sum.wrapping_add(i32::from(x) * i32::from(y)))
}

/// Eight numbers as the nearest 16-bit integers.
#[inline(always)]
pub(crate) fn rounded(halves: [F32x4; 2]) -> [i16; 8] {
    from_fn(|k| halves[k / 4].0[k % 4].round_ties_even() as i16)
}

/// Bit `k` is set if `symbols[k]` is `symbol`.
#[inline(always)]
pub(crate) fn equal_lanes(symbols: [u32; 4], symbol: u32) -> u32 {
    (0..4).map(|k| u32::from(symbols[k] == symbol) << k).sum()
}

/// The lesser of two numbers that are not NaN, which `f64::min` takes several instructions to allow for.
#[inline(always)]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}
