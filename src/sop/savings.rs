//! A cheaper form of the uniform weights, for single precision in a corpus.
//!
//! It sums what diagonal links save against the path of gaps alone, so gap links add nothing at all. The
//! distance is then a difference, which is only precise while it is a fair share of that path's cost.

use super::band::Band;
use super::batch::LaneWeights;
use super::forward::Weights;
use super::range::{Demands, Range};
use super::sum::Sum;
use super::uniform::Uniform;
use crate::simd::{F32x4, Lanes};

type Symbols = <F32x4 as Lanes>::Symbols;

pub(super) struct Savings {
    uniform: Uniform,
    /// A match saves one unit, so this is both its weight and its weighted saving.
    matched: F32x4,
    mismatched: Sum<F32x4>,
}

impl Savings {
    /// `None` if a substitution costs more than its two gaps.
    pub fn new(uniform: &Uniform) -> Option<Self> {
        let Uniform { matched, mismatched, substitute, .. } = *uniform;
        (substitute <= 1.0).then(|| Self {
            uniform: *uniform,
            matched: F32x4::splat(matched),
            mismatched: Sum { weight: mismatched, cost: mismatched * (1.0 - substitute) }.splat(),
        })
    }

    /// The least distance that comes out precisely. Rounding grows with the length of a path.
    fn least_distance(&self, rows: usize, columns: usize) -> f64 {
        self.uniform.all_gaps(rows, columns) * (rows + columns) as f64 / Range::of::<F32x4>().steps
    }
}

impl LaneWeights<F32x4> for Savings {
    fn demands(&self) -> &Demands {
        &self.uniform.demands
    }

    fn band(&self, rows: usize, columns: usize) -> Option<Band> {
        let least = self.least_distance(rows, columns);
        // Few distances are over half the cost of all gaps, so the work would be wasted.
        (least <= self.uniform.all_gaps(rows, columns) / 2.0).then(|| self.uniform.band(rows, columns, least))
    }

    fn distance(&self, in_units: f64, rows: usize, columns: usize) -> Option<f64> {
        let distance = self.uniform.all_gaps(rows, columns) - in_units * self.uniform.all_gaps(1, 1);
        (distance >= self.least_distance(rows, columns)).then_some(distance)
    }
}

impl Weights<F32x4> for Savings {
    type Row = Symbols;
    type Column = Symbols;

    #[inline(always)]
    fn diagonal(&self, row: Symbols, column: Symbols) -> Sum<F32x4> {
        // Maxima, because the sums already keep the processor's adders busy.
        let matched = self.matched.where_equal(row, column);
        Sum { weight: matched.max(self.mismatched.weight), cost: matched.max(self.mismatched.cost) }
    }

    #[inline(always)]
    fn cost_down(&self, paths: Sum<F32x4>, _: Symbols) -> F32x4 {
        paths.cost
    }

    #[inline(always)]
    fn cost_across(&self, paths: Sum<F32x4>, _: Symbols) -> F32x4 {
        paths.cost
    }
}
