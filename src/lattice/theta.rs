use crate::base::{Result, require};

/// θ, the inverse temperature: how strongly cheap alignments are preferred. From 0 to ∞, and 1 by default.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Theta(pub(crate) f64);

impl Theta {
    /// θ = ∞: only the cheapest alignments count.
    pub const BEST_PATH: Self = Self(f64::INFINITY);

    /// Refuses a negative value and NaN.
    pub fn new(value: f64) -> Result<Self> {
        require(value >= 0.0, "theta", "from 0 to Infinity")?;
        Ok(Self(value))
    }

    /// The number itself.
    pub fn value(self) -> f64 {
        self.0
    }

    /// θ × cost, where a free link stays free at θ = ∞.
    pub(crate) fn times(self, cost: f64) -> f64 {
        if cost == 0.0 { 0.0 } else { self.0 * cost }
    }
}

impl Default for Theta {
    fn default() -> Self {
        Self(1.0)
    }
}
