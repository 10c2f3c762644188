//! The 128-bit vector types: thin wrappers around `wide`, with only the operations that the kernels need.

use std::array::from_fn;
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Index, Mul, Sub};

use bytemuck::cast;
use wide::{CmpEq, f32x4, f64x2, i16x8, i32x4, u32x4};

use super::lanes::{F32_EXPONENT, F64_EXPONENT, Lanes};
use super::vector::Vector;

macro_rules! vector {
    ($name:ident($inner:ty): $($operator:ident $method:ident),*) => {
        #[derive(Clone, Copy)]
        pub(crate) struct $name($inner);

        $(impl $operator for $name {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        })*
    };
}

vector!(F32x4(f32x4): Add add, Sub sub, Mul mul, Div div);
vector!(F64x2(f64x2): Add add, Sub sub, Mul mul, Div div);
vector!(U32x4(u32x4): Add add, BitAnd bitand, BitOr bitor, BitXor bitxor);

macro_rules! lanes {
    ($name:ident($inner:ty), $float:ty, $count:literal, $exponent:expr) => {
        impl Lanes for $name {
            const COUNT: usize = $count;
            const IS_SINGLE_PRECISION: bool = $count == 4;
            /// With two lanes each symbol is there twice, so that a 32-bit comparison fills a 64-bit lane.
            type Symbols = u32x4;

            #[inline(always)]
            fn from_fn(value: impl Fn(usize) -> f64) -> Self {
                Self(<$inner>::new(from_fn(|k| value(k) as $float)))
            }

            #[inline(always)]
            fn symbols(symbol: impl Fn(usize) -> u32) -> u32x4 {
                u32x4::new([symbol(0), symbol($count / 4), symbol($count / 2), symbol($count - 1)])
            }

            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                self.0.to_array()[index].into()
            }

            #[inline(always)]
            fn where_equal(self, a: u32x4, b: u32x4) -> Self {
                Self(self.0 & cast::<_, $inner>(a.cmp_eq(b)))
            }

            #[inline(always)]
            fn where_different(self, a: u32x4, b: u32x4) -> Self {
                Self(self.0 & cast::<_, $inner>(!a.cmp_eq(b)))
            }

            #[inline(always)]
            fn power_of_two(self) -> Self {
                Self(self.0 & cast::<_, $inner>([$exponent; $count]))
            }
        }

        impl Vector for $name {
            type Float = $float;

            fn float(value: f64) -> $float {
                value as $float
            }

            #[inline(always)]
            fn from_floats(value: impl Fn(usize) -> $float) -> Self {
                Self(<$inner>::new(from_fn(value)))
            }

            #[inline(always)]
            fn by_lane<T>(item: impl Fn(usize) -> T) -> impl Index<usize, Output = T> {
                from_fn::<T, $count, _>(item)
            }

            #[inline(always)]
            fn xor(self, other: Self) -> Self {
                Self(self.0 ^ other.0)
            }

            #[inline(always)]
            fn max_of_positives(self, other: Self) -> Self {
                // Non-negative floats order like their bits, and more execution units can take an integer maximum.
                // Plain SSE2 has no such instruction.
                if cfg!(target_arch = "wasm32") && Self::IS_SINGLE_PRECISION {
                    Self(cast(cast::<_, i32x4>(self.0).max(cast(other.0))))
                } else {
                    Self(self.0.fast_max(other.0))
                }
            }
        }
    };
}

lanes!(F32x4(f32x4), f32, 4, F32_EXPONENT);
lanes!(F64x2(f64x2), f64, 2, F64_EXPONENT);

impl F32x4 {
    #[inline(always)]
    pub fn new(values: [f32; 4]) -> Self {
        Self(f32x4::new(values))
    }

    #[inline(always)]
    pub fn all(value: f32) -> Self {
        Self::new([value; 4])
    }

    #[inline(always)]
    pub fn to_array(self) -> [f32; 4] {
        self.0.to_array()
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.fast_max(other.0))
    }

    /// The sum of the lanes of each of two vectors.
    #[inline(always)]
    pub fn totals(first: Self, second: Self) -> [f32; 2] {
        let ([a, b, c, d], [e, f, g, h]) = (first.to_array(), second.to_array());
        let halves = Self::new([a, e, b, f]) + Self::new([c, g, d, h]);
        let [_, _, high_first, high_second] = halves.to_array();
        let [first, second, ..] =
            (halves + Self::new([high_first, high_second, high_first, high_second])).to_array();
        [first, second]
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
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
        Self(cast(cast::<_, i32x4>(series.0) + (cast::<_, i32x4>(whole.0) << 23)))
    }
}

impl U32x4 {
    #[inline(always)]
    pub const fn new(values: [u32; 4]) -> Self {
        Self(u32x4::new(values))
    }

    #[inline(always)]
    pub fn to_array(self) -> [u32; 4] {
        self.0.to_array()
    }
}

/// Four running sums of products of 16-bit numbers. They wrap if they do not fit.
#[derive(Clone, Copy)]
pub(crate) struct I32x4(i32x4);

impl I32x4 {
    pub const ZERO: Self = Self(i32x4::ZERO);

    /// Adds to each lane the dot product of its two numbers of `a` with its two of `b`.
    #[inline(always)]
    pub fn add_products(self, a: &[i16; 8], b: &[i16; 8]) -> Self {
        Self(self.0 + i16x8::new(*a).dot(i16x8::new(*b)))
    }

    /// Adds to each lane the dot product of its two `weights` with the two halves of `pair`, low half first.
    #[inline(always)]
    pub fn add_pair_products(self, pair: u32, weights: &[i16; 8]) -> Self {
        self.add_products(weights, &cast(u32x4::splat(pair)))
    }

    #[inline(always)]
    pub fn to_floats(self) -> F32x4 {
        F32x4(f32x4::from_i32x4(self.0))
    }
}

/// The dot product of two rows of 16-bit numbers. It wraps if it does not fit.
#[inline(always)]
pub(crate) fn dot<const N: usize>(a: &[[i16; 8]; N], b: &[[i16; 8]; N]) -> i32 {
    a.iter().zip(b).fold(i32x4::ZERO, |sums, (&x, &y)| sums + i16x8::new(x).dot(i16x8::new(y))).reduce_add()
}

/// Eight numbers as the nearest 16-bit integers.
#[inline(always)]
pub(crate) fn rounded(halves: [F32x4; 2]) -> [i16; 8] {
    i16x8::from_i32x8_saturate(cast(halves.map(|half| half.0.round_int()))).to_array()
}

/// Bit `k` is set if `symbols[k]` is `symbol`.
#[inline(always)]
pub(crate) fn equal_lanes(symbols: [u32; 4], symbol: u32) -> u32 {
    cast::<_, i32x4>(symbols).cmp_eq(cast([symbol; 4])).move_mask() as u32
}

/// The minimum of two numbers that are not NaN. It is quicker than `f64::min`, which spends several instructions on
/// NaN.
#[inline(always)]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    // Wasm engines compile a scalar comparison to a branch, but a vector minimum is branch-free.
    if cfg!(target_arch = "wasm32") {
        f64x2::splat(a).fast_min(f64x2::splat(b)).to_array()[0]
    } else if b < a {
        b
    } else {
        a
    }
}

/// The maximum of two numbers that are not NaN, for the same reason.
#[inline(always)]
pub(crate) fn greater(a: f64, b: f64) -> f64 {
    -lesser(-a, -b)
}
