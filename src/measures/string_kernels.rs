//! String kernels that count shared subsequences (Lodhi and others 2002; Shawe-Taylor and Cristianini 2004).
//!
//! Counts grow like 4ⁿ, so long pairs are summed with an exponent of their own, and given as a cosine or a logarithm.

use std::ops::{Add, Mul};

use crate::base::extended_float::ExtendedFloat;
use crate::base::{Result, limits, require};
use crate::sequence::Symbol;

/// How a kernel's value `k(a, b)` is given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Scale {
    /// `k(a, b) / √(k(a, a) k(b, b))`: from 0 to 1, and 0 if nothing is shared.
    #[default]
    Normalized,
    /// `ln(1 + k(a, b))`.
    Log,
    /// As it is. It is an error if a float cannot hold it.
    Raw,
}

/// Counts the pairs of equal subsequences, one from each sequence.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SubsequenceKernel {
    length: Option<usize>,
    decay: f64,
    pub(crate) scale: Scale,
}

impl SubsequenceKernel {
    /// Subsequences of one `length`, or else of all lengths, the empty one included. A pair weighs `decay`, from
    /// above 0 to 1, to the power of the summed lengths of the two substrings that it spans.
    pub fn new(length: Option<usize>, decay: f64, scale: Scale) -> Result<Self> {
        require(length != Some(0), "length", "at least 1")?;
        require((1e-300..=1.0).contains(&decay), "decay", "above 0 and at most 1")?;
        Ok(Self { length, decay, scale })
    }

    /// The kernel's value, in O(nm) time for each symbol of `length`.
    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> Result<f64> {
        self.check_lengths(a.len(), b.len())?;
        self.scaled(self.count(a, b), [a, b].map(|sequence| self.with_itself(sequence)))
    }

    pub(crate) fn check_lengths(&self, a: usize, b: usize) -> Result<()> {
        let (a, b) = if self.scale == Scale::Normalized { (a.max(b), a.max(b)) } else { (a, b) };
        let layers = self.length.unwrap_or(1).min(a).min(b);
        limits::KERNEL_CELLS.check_product(a.saturating_mul(layers), b)
    }

    /// Only worked out if it is needed.
    pub(crate) fn with_itself(&self, sequence: &[Symbol]) -> ExtendedFloat {
        if self.scale == Scale::Normalized { self.count(sequence, sequence) } else { ExtendedFloat::ONE }
    }

    pub(crate) fn scaled(&self, between: ExtendedFloat, [first, second]: [ExtendedFloat; 2]) -> Result<f64> {
        let value = match self.scale {
            _ if between.is_zero() => 0.0,
            Scale::Normalized => (between.ln() - (first.ln() + second.ln()) / 2.0).exp().min(1.0),
            Scale::Log => (between + ExtendedFloat::ONE).ln(),
            Scale::Raw => between.to_f64(),
        };
        require(
            value.is_finite(),
            "scale",
            "\"normalized\" or \"log\" for sequences whose kernel passes 1e308",
        )?;
        Ok(value)
    }

    pub(crate) fn count(&self, a: &[Symbol], b: &[Symbol]) -> ExtendedFloat {
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if self.length.is_some_and(|length| length > b.len()) {
            return ExtendedFloat::ZERO;
        }
        // With n the summed lengths, a count is below 2ⁿ and a weight is above decayⁿ.
        if (a.len() + b.len()) as f64 * self.decay.ln().abs().max(std::f64::consts::LN_2) < 690.0 {
            ExtendedFloat::new(self.sum(a, b, [0.0, 1.0, self.decay]))
        } else {
            self.sum(a, b, [ExtendedFloat::ZERO, ExtendedFloat::ONE, ExtendedFloat::new(self.decay)])
        }
    }

    /// Layer `p` holds, for each column, the pairs of `p + 1` symbols so far, decayed to that node.
    fn sum<T: Copy + Add<Output = T> + Mul<Output = T>>(
        &self,
        a: &[Symbol],
        b: &[Symbol],
        [zero, one, decay]: [T; 3],
    ) -> T {
        let (layers, is_open) = (self.length.unwrap_or(1), self.length.is_none());
        let (mut sums, mut endings) = (vec![zero; layers * (b.len() + 1)], vec![zero; b.len()]);
        let (mut total, matched) = (if is_open { one } else { zero }, [zero, decay * decay]);
        for x in a {
            for layer in (0..layers).rev() {
                let shorter = &sums[layer.saturating_sub(1) * (b.len() + 1)..];
                let [start, carried] =
                    [layer == 0, layer > 0 || is_open].map(|counts| if counts { one } else { zero });
                for ((ending, y), &before) in endings.iter_mut().zip(b).zip(shorter) {
                    *ending = matched[usize::from(x == y)] * (start + carried * before);
                }
                let (mut along, mut ended) = (zero, zero);
                for (sum, &ending) in sums[layer * (b.len() + 1) + 1..].iter_mut().zip(&endings) {
                    (along, ended) = (decay * along + ending, ended + ending);
                    *sum = decay * *sum + along;
                }
                total = if layer + 1 == layers { total + ended } else { total };
            }
        }
        total
    }
}
