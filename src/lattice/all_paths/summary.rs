//! The result of a forward pass over one pair, in a form that every kernel shares.

use crate::lattice::theta::Theta;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Summary {
    /// The expected cost.
    pub expected: f64,
    /// The cost that weights are relative to.
    pub base: f64,
    /// `expected - base`. It is stored because θ would magnify the rounding error of that subtraction.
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
