//! The vectors as wasm SIMD. Building a vector from an array compiles to one load, so nothing here is unsafe.

use std::arch::wasm32::*;
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Sub};

use super::{F32_EXPONENT, F64_EXPONENT, Lanes};

#[derive(Clone, Copy)]
pub(crate) struct F32x4(v128);

#[derive(Clone, Copy)]
pub(crate) struct F64x2(v128);

#[derive(Clone, Copy)]
pub(crate) struct U32x4(v128);

macro_rules! operators {
    ($name:ident: $($operator:ident $method:ident $intrinsic:ident),*) => {$(
        impl $operator for $name {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self($intrinsic(self.0, other.0))
            }
        }
    )*};
}

operators!(F32x4: Add add f32x4_add, Sub sub f32x4_sub, Mul mul f32x4_mul, Div div f32x4_div);
operators!(F64x2: Add add f64x2_add, Sub sub f64x2_sub, Mul mul f64x2_mul, Div div f64x2_div);
operators!(U32x4: BitAnd bitand v128_and, BitOr bitor v128_or, BitXor bitxor v128_xor);

impl Lanes for F32x4 {
    const COUNT: usize = 4;
    const IS_SINGLE_PRECISION: bool = true;
    type Symbols = v128;

    #[inline(always)]
    fn from_fn(value: impl Fn(usize) -> f64) -> Self {
        Self(f32x4(value(0) as f32, value(1) as f32, value(2) as f32, value(3) as f32))
    }

    #[inline(always)]
    fn symbols(symbol: impl Fn(usize) -> u32) -> v128 {
        u32x4(symbol(0), symbol(1), symbol(2), symbol(3))
    }

    #[inline(always)]
    fn lane(self, index: usize) -> f64 {
        self.to_array()[index].into()
    }

    #[inline(always)]
    fn where_equal(self, a: v128, b: v128) -> Self {
        Self(v128_and(self.0, u32x4_eq(a, b)))
    }

    #[inline(always)]
    fn where_different(self, a: v128, b: v128) -> Self {
        Self(v128_andnot(self.0, u32x4_eq(a, b)))
    }

    #[inline(always)]
    fn power_of_two(self) -> Self {
        Self(v128_and(self.0, u32x4_splat(F32_EXPONENT)))
    }
}

impl Lanes for F64x2 {
    const COUNT: usize = 2;
    const IS_SINGLE_PRECISION: bool = false;
    /// Each symbol twice, so that a 32-bit comparison fills a 64-bit lane.
    type Symbols = v128;

    #[inline(always)]
    fn from_fn(value: impl Fn(usize) -> f64) -> Self {
        Self(f64x2(value(0), value(1)))
    }

    #[inline(always)]
    fn symbols(symbol: impl Fn(usize) -> u32) -> v128 {
        F32x4::symbols(|k| symbol(k / 2))
    }

    #[inline(always)]
    fn lane(self, index: usize) -> f64 {
        [f64x2_extract_lane::<0>(self.0), f64x2_extract_lane::<1>(self.0)][index]
    }

    #[inline(always)]
    fn where_equal(self, a: v128, b: v128) -> Self {
        Self(F32x4(self.0).where_equal(a, b).0)
    }

    #[inline(always)]
    fn where_different(self, a: v128, b: v128) -> Self {
        Self(F32x4(self.0).where_different(a, b).0)
    }

    #[inline(always)]
    fn power_of_two(self) -> Self {
        Self(v128_and(self.0, u64x2_splat(F64_EXPONENT)))
    }
}

impl F32x4 {
    #[inline(always)]
    pub fn new([a, b, c, d]: [f32; 4]) -> Self {
        Self(f32x4(a, b, c, d))
    }

    #[inline(always)]
    pub fn to_array(self) -> [f32; 4] {
        let lanes = self.0;
        [
            f32x4_extract_lane::<0>(lanes),
            f32x4_extract_lane::<1>(lanes),
            f32x4_extract_lane::<2>(lanes),
            f32x4_extract_lane::<3>(lanes),
        ]
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(f32x4_pmax(self.0, other.0))
    }

    /// [`Self::max`] for lanes that are not negative. Those order like integers, and more units can compare integers.
    #[inline(always)]
    pub fn max_of_positives(self, other: Self) -> Self {
        Self(i32x4_max(self.0, other.0))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(f32x4_sqrt(self.0))
    }

    /// Multiplies by 2 to the power of the integer in the low bits of `power`.
    #[inline(always)]
    pub(super) fn add_to_exponent(self, power: Self) -> Self {
        Self(i32x4_add(self.0, i32x4_shl(power.0, 23)))
    }
}

impl U32x4 {
    #[inline(always)]
    pub const fn new([a, b, c, d]: [u32; 4]) -> Self {
        Self(u32x4(a, b, c, d))
    }

    #[inline(always)]
    pub fn to_array(self) -> [u32; 4] {
        let lanes = self.0;
        [
            u32x4_extract_lane::<0>(lanes),
            u32x4_extract_lane::<1>(lanes),
            u32x4_extract_lane::<2>(lanes),
            u32x4_extract_lane::<3>(lanes),
        ]
    }

    #[inline(always)]
    pub(super) fn wrapping_add(self, other: Self) -> Self {
        Self(u32x4_add(self.0, other.0))
    }
}

/// Four running sums of products of 16-bit numbers. They wrap if they do not fit.
#[derive(Clone, Copy)]
pub(crate) struct I32x4(v128);

impl I32x4 {
    pub const ZERO: Self = Self(i32x4(0, 0, 0, 0));

    /// Adds to each lane the dot product of its two `weights` with the two halves of `pair`, low half first.
    #[inline(always)]
    pub fn add_pair_products(self, pair: u32, weights: &[i16; 8]) -> Self {
        Self(i32x4_add(self.0, i32x4_dot_i16x8(u32x4_splat(pair), load(weights))))
    }

    #[inline(always)]
    pub fn to_floats(self) -> F32x4 {
        F32x4(f32x4_convert_i32x4(self.0))
    }
}

#[inline(always)]
fn load(v: &[i16; 8]) -> v128 {
    i16x8(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7])
}

/// The dot product of two rows of 16-bit numbers. It wraps if it does not fit.
#[inline(always)]
pub(crate) fn dot<const N: usize>(a: &[[i16; 8]; N], b: &[[i16; 8]; N]) -> i32 {
    let mut sums = i32x4_splat(0);
    for (x, y) in a.iter().zip(b) {
        sums = i32x4_add(sums, i32x4_dot_i16x8(load(x), load(y)));
    }
    sums = i32x4_add(sums, i32x4_shuffle::<2, 3, 0, 1>(sums, sums));
    i32x4_extract_lane::<0>(sums).wrapping_add(i32x4_extract_lane::<1>(sums))
}

/// Eight numbers as the nearest 16-bit integers.
#[inline(always)]
pub(crate) fn rounded(halves: [F32x4; 2]) -> [i16; 8] {
    let [low, high] = halves.map(|half| i32x4_trunc_sat_f32x4(f32x4_nearest(half.0)));
    let narrowed = i16x8_narrow_i32x4(low, high);
    let bits =
        u128::from(u64x2_extract_lane::<1>(narrowed)) << 64 | u128::from(u64x2_extract_lane::<0>(narrowed));
    std::array::from_fn(|k| (bits >> (16 * k)) as i16)
}

/// Bit `k` is set if `symbols[k]` is `symbol`.
#[inline(always)]
pub(crate) fn equal_lanes([a, b, c, d]: [u32; 4], symbol: u32) -> u32 {
    u32x4_bitmask(u32x4_eq(u32x4(a, b, c, d), u32x4_splat(symbol))).into()
}

/// The lesser of two numbers that are not NaN. Engines compile a scalar comparison to a branch, and this to none.
#[inline(always)]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    f64x2_extract_lane::<0>(f64x2_pmin(f64x2_splat(a), f64x2_splat(b)))
}
