//! What one forward pass tells of a pair, whichever kernel made it.

use crate::lattice::theta::Theta;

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
