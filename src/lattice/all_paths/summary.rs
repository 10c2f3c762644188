//! What one forward pass tells of a pair, by the fastest kernel that is safe for it.

use super::forward::Forward;
use super::general::{General, ignore};
use super::uniform::Uniform;
use super::{bidirectional, log_domain};
use crate::base::simd::{F64x2, Lanes};
use crate::lattice::best_path::edit_distance::EditDistance;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{Prices, Symbol};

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
    let mut summary = [Summary::default()];
    uniform_lanes::<f64>(&Uniform::new(theta, &prices), a, &[b], &mut summary, record)?;
    Some(summary[0])
}

/// [`General::lanes`], for uniform prices.
fn uniform_lanes<V: Lanes>(
    uniform: &Uniform,
    a: &[Symbol],
    others: &[&[Symbol]],
    summaries: &mut [Summary],
    record: impl FnMut(Node, Arrivals<V>),
) -> Option<()> {
    let width = others.last()?.len();
    let rescaling = uniform.bounds.plan::<V>(a.len(), width)?;
    let rows = a.iter().map(|&symbol| V::symbols(|_| symbol));
    let columns = (0..width).map(|j| V::symbols(|lane| others[lane].get(j).copied().unwrap_or(0)));
    let mut forward = Forward::new();
    forward.run(&uniform.weights(), rows, columns, rescaling, record);
    for (lane, (b, summary)) in others.iter().zip(summaries).enumerate() {
        *summary = uniform.summary(forward.last_row(lane).nth(b.len())?, a.len(), b.len());
    }
    Some(())
}

fn by_halves(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> Option<Summary> {
    let uniform = Uniform::new(theta, &prices);
    let rescaling = uniform.bounds.plan::<F64x2>(a.len(), b.len())?;
    Some(uniform.summary(bidirectional::all_paths(&uniform, a, b, rescaling), a.len(), b.len()))
}

/// Takes memory in the shorter sequence only.
pub(crate) fn summarize(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> Summary {
    let (a, b, prices) = prices.longer_first(a, b);
    let fast = if prices.is_uniform() && b.len() >= bidirectional::SHORTEST {
        by_halves(a, b, theta, prices)
    } else {
        fast_summary(a, b, theta, prices, ignore)
    };
    fast.unwrap_or_else(|| log_domain::summarize(a, b, theta, &prices))
}

/// [`summarize`] for two sequences at once, with weights that serve many calls.
pub(crate) struct LaneSummaries<'a> {
    theta: Theta,
    prices: Prices<'a>,
    uniform: Option<Uniform>,
    general: General<'a>,
}

impl<'a> LaneSummaries<'a> {
    pub fn new(theta: Theta, prices: Prices<'a>) -> Self {
        let uniform = prices.is_uniform().then(|| Uniform::new(theta, &prices));
        Self { theta, prices, uniform, general: General::new(theta, prices) }
    }

    /// The shorter of `others` must come first.
    pub fn summarize(&self, a: &[Symbol], others: [&[Symbol]; 2]) -> [Summary; 2] {
        let mut summaries = [Summary::default(); 2];
        let summed = self
            .uniform
            .and_then(|uniform| uniform_lanes::<F64x2>(&uniform, a, &others, &mut summaries, ignore))
            .or_else(|| self.general.lanes::<F64x2>(a, &others, &mut summaries, ignore));
        match summed {
            Some(()) => summaries,
            None => others.map(|b| summarize(a, b, self.theta, self.prices)),
        }
    }
}

pub(crate) fn expected_cost(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> f64 {
    if theta == Theta::BEST_PATH {
        EditDistance::new(prices).within(a, b, f64::INFINITY)
    } else {
        summarize(a, b, theta, prices).expected
    }
}
