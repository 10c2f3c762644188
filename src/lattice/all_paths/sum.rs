//! The expectation semiring. A set of paths is represented by its summed weight and its summed weight × cost, whose
//! ratio is the expected cost.

use crate::base::extended_float::{exponent, two_to};
use crate::base::simd::Lanes;

#[derive(Clone, Copy)]
pub(crate) struct Sum<V> {
    /// The summed weight, `z`.
    pub weight: V,
    /// The summed weight × cost, `r`.
    pub cost: V,
}

impl<V: Lanes> Sum<V> {
    #[inline(always)]
    pub fn map(self, scale: impl Fn(V) -> V) -> Self {
        Self { weight: scale(self.weight), cost: scale(self.cost) }
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self { weight: self.weight + other.weight, cost: self.cost + other.cost }
    }

    /// The semiring's product: these paths, extended by `link`.
    #[inline(always)]
    pub fn times(self, link: Self) -> Self {
        Self { weight: link.weight * self.weight, cost: link.weight * self.cost + link.cost * self.weight }
    }
}

impl Sum<f64> {
    pub fn splat<V: Lanes>(self) -> Sum<V> {
        Sum { weight: V::splat(self.weight), cost: V::splat(self.cost) }
    }
}

pub(super) const NO_PATHS: Sum<f64> = Sum { weight: 0.0, cost: 0.0 };

/// `sum × 2^log2_scale`, with a weight from 1 up to 2.
#[derive(Clone, Copy)]
pub(super) struct ScaledSum {
    pub sum: Sum<f64>,
    pub log2_scale: i64,
}

impl ScaledSum {
    pub fn new(sum: Sum<f64>, log2_scale: i64) -> Self {
        let own = exponent(sum.weight);
        Self { sum: sum.map(|value| value * two_to(-own)), log2_scale: log2_scale + own }
    }

    pub fn log_weight(self) -> f64 {
        self.sum.weight.ln() + self.log2_scale as f64 * std::f64::consts::LN_2
    }
}
