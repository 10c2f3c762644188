/// A compensated sum, which tracks its rounding error so that the order of its terms cannot break a tie.
#[derive(Clone, Copy, Default)]
pub(crate) struct ExactSum {
    rounded: f64,
    error: f64,
}

impl ExactSum {
    /// Knuth's two-sum.
    pub fn plus(self, term: f64) -> Self {
        let rounded = self.rounded + term;
        let taken = rounded - self.rounded;
        Self { rounded, error: self.error + ((self.rounded - (rounded - taken)) + (term - taken)) }
    }

    pub fn value(self) -> f64 {
        self.rounded + self.error
    }

    pub fn minus(self, other: Self) -> f64 {
        (self.rounded - other.rounded) + (self.error - other.error)
    }

    /// The amount by which this exceeds `least`. A difference within rounding error counts as 0, so that costs of 0.1 +
    /// 0.2 and 0.3 tie.
    pub fn above(self, least: Self) -> f64 {
        let difference = self.minus(least);
        let noise = (2.0 * f64::EPSILON * least.rounded.abs()).min(1e-9);
        if difference <= noise { 0.0 } else { difference }
    }
}
