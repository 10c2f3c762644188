//! Vectors of 256 bits with fused multiplication and addition, for the x86-64 processors that have them.
//!
//! The types are private, and only [`run`] passes them to a task, so their code runs only where AVX2 and FMA were
//! detected.

#![allow(unsafe_code, reason = "instructions that are chosen at run time cannot be called without it")]

use std::arch::x86_64::*;
use std::array::from_fn;
use std::ops::{Add, Div, Index, Mul, Sub};

use super::lanes::{F32_EXPONENT, F64_EXPONENT, Lanes};
use super::vector::{Vector, VectorTask};

/// Gives the task back if the processor lacks either feature.
pub(super) fn run<T: VectorTask>(task: T) -> Result<T::Output, T> {
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        Ok(task.run::<F32x8, F64x4>())
    } else {
        Err(task)
    }
}

#[target_feature(enable = "avx2,fma")]
fn with_features(work: impl FnOnce()) {
    work();
}

macro_rules! vector {
    ($name:ident($inner:ty = [$float:ty; $count:literal]), $exponent:expr,
     [$and:ident, $and_not:ident, $xor:ident, $max:ident, $mul_add:ident], $($operator:ident $method:ident $intrinsic:ident),*) => {
        #[derive(Clone, Copy)]
        struct $name($inner);

        $(impl $operator for $name {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        })*

        impl $name {
            #[inline(always)]
            fn equal(a: __m256i, b: __m256i) -> $inner {
                // SAFETY: `run` found the features.
                bytemuck::cast(unsafe { _mm256_cmpeq_epi32(a, b) })
            }
        }

        impl Lanes for $name {
            const COUNT: usize = $count;
            const IS_SINGLE_PRECISION: bool = $count == 8;
            /// With four lanes each symbol is there twice, so that a 32-bit comparison fills a 64-bit lane.
            type Symbols = __m256i;

            #[inline(always)]
            fn from_fn(value: impl Fn(usize) -> f64) -> Self {
                Self::from_floats(|k| value(k) as $float)
            }

            #[inline(always)]
            fn symbols(symbol: impl Fn(usize) -> u32) -> __m256i {
                bytemuck::cast(from_fn::<u32, 8, _>(|k| symbol(k * $count / 8)))
            }

            #[inline(always)]
            fn lane(self, index: usize) -> f64 {
                bytemuck::cast::<_, [$float; $count]>(self.0)[index].into()
            }

            #[inline(always)]
            fn where_equal(self, a: __m256i, b: __m256i) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $and(Self::equal(a, b), self.0) })
            }

            #[inline(always)]
            fn where_different(self, a: __m256i, b: __m256i) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $and_not(Self::equal(a, b), self.0) })
            }

            #[inline(always)]
            fn power_of_two(self) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $and(self.0, bytemuck::cast([$exponent; $count])) })
            }
        }

        impl Vector for $name {
            type Float = $float;

            fn float(value: f64) -> $float {
                value as $float
            }

            #[inline(always)]
            fn from_floats(value: impl Fn(usize) -> $float) -> Self {
                Self(bytemuck::cast(from_fn::<$float, $count, _>(value)))
            }

            #[inline(always)]
            fn by_lane<T>(item: impl Fn(usize) -> T) -> impl Index<usize, Output = T> {
                from_fn::<T, $count, _>(item)
            }

            #[inline(always)]
            fn xor(self, other: Self) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $xor(self.0, other.0) })
            }

            #[inline(always)]
            fn max_of_positives(self, other: Self) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $max(self.0, other.0) })
            }

            #[inline(always)]
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                // SAFETY: `run` found the features.
                Self(unsafe { $mul_add(self.0, factor.0, addend.0) })
            }

            #[inline(always)]
            fn call(work: impl FnOnce()) {
                // SAFETY: `run` found the features.
                unsafe { with_features(work) }
            }
        }
    };
}

vector!(
    F32x8(__m256 = [f32; 8]), F32_EXPONENT, [_mm256_and_ps, _mm256_andnot_ps, _mm256_xor_ps, _mm256_max_ps, _mm256_fmadd_ps],
    Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps, Div div _mm256_div_ps
);
vector!(
    F64x4(__m256d = [f64; 4]), F64_EXPONENT, [_mm256_and_pd, _mm256_andnot_pd, _mm256_xor_pd, _mm256_max_pd, _mm256_fmadd_pd],
    Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd, Div div _mm256_div_pd
);
