//! What one forward pass tells of a pair, by the fastest kernel that is safe for it.

use super::general::{General, ignore};
use super::sums::Forward;
use super::uniform::Uniform;
use super::{Theta, careful};
use crate::sequence::walk::{Arrivals, Node};
use crate::sequence::{Prices, Symbol};
use crate::simd::F64x2;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Summary {
    /// The expected cost.
    pub expected: f64,
    /// The cost that weights are relative to.
    pub base: f64,
    /// `expected - base`, without the rounding of that subtraction where θ would magnify it.
    pub excess: f64,
    /// `log Σ exp(-θ (cost - base))`.
    pub log_weight: f64,
}

impl Summary {
    pub fn new(expected: f64, base: f64, log_weight: f64) -> Self {
        Self { expected, base, excess: expected - base, log_weight }
    }

    pub fn log_partition(self, theta: Theta) -> f64 {
        self.log_weight - theta.times(self.base)
    }

    pub fn entropy(self, theta: Theta) -> f64 {
        (self.log_weight + theta.times(self.excess)).max(0.0)
    }

    pub fn free_energy(self, theta: Theta) -> f64 {
        // A single path's free energy is its cost, even at θ = 0.
        if self.log_weight == 0.0 { self.base } else { self.base - self.log_weight / theta.0 }
    }
}

/// The fast kernel's answer, or `None` where it is not safe. `record` is for linear gaps, as in [`Forward::run`].
pub(super) fn fast_summary(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    prices: Prices,
    record: impl FnMut(Node, Arrivals<f64>),
) -> Option<Summary> {
    if !prices.is_uniform() {
        return General::new(theta, prices).pair(a, b, record);
    }
    let uniform = Uniform::new(theta, &prices);
    let rescaling = uniform.demands.plan::<f64>(a.len(), b.len())?;
    let mut forward = Forward::<f64, _>::new();
    forward.run(&uniform.weights(), a.iter().copied(), b.iter().copied(), rescaling, record);
    let expected = uniform.expected(forward.expected(b.len(), 0), a.len(), b.len());
    Some(Summary::new(expected, uniform.all_gaps(a.len(), b.len()), forward.log_weight(b.len(), 0)))
}

/// Takes memory in the shorter sequence only.
pub(crate) fn summarize(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> Summary {
    let (a, b, prices) = prices.longer_first(a, b);
    fast_summary(a, b, theta, prices, ignore).unwrap_or_else(|| careful::summarize(a, b, theta, &prices))
}

/// [`summarize`] for two sequences at once, with weights that serve many calls.
pub(crate) struct LaneSummaries<'a> {
    theta: Theta,
    prices: Prices<'a>,
    general: General<'a>,
}

impl<'a> LaneSummaries<'a> {
    pub fn new(theta: Theta, prices: Prices<'a>) -> Self {
        Self { theta, prices, general: General::new(theta, prices) }
    }

    /// The shorter of `others` must come first.
    pub fn summarize(&self, a: &[Symbol], others: [&[Symbol]; 2]) -> [Summary; 2] {
        let mut summaries = [Summary::default(); 2];
        match self.general.lanes::<F64x2>(a, &others, &mut summaries, ignore) {
            Some(()) => summaries,
            None => others.map(|b| summarize(a, b, self.theta, self.prices)),
        }
    }
}
