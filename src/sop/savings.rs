//! A cheaper form of the uniform weights, for single precision in a corpus.
//!
//! It sums what diagonal links save against the path of gaps alone, so gap links add nothing at all. The
//! distance is then a difference, which is only precise while it is a fair share of that path's cost.

use super::band::Band;
use super::batch::LaneWeights;
use super::range::{Demands, Range};
use super::sums::{Sum, Weights};
use super::uniform::Uniform;
use crate::simd::{F32x4, Lanes};

type Symbols = <F32x4 as Lanes>::Symbols;

pub(super) struct Savings {
    uniform: Uniform,
    mismatched: F32x4,
    bonus_for_match: F32x4,
    mismatch_saving: F32x4,
    /// Chosen so that a match adds the same bonus to a link's weight and to its weighted saving.
    unit: f64,
}

impl Savings {
    /// `None` if a substitution saves nothing, or weighs the same as a match.
    pub fn new(uniform: &Uniform) -> Option<Self> {
        let Uniform { matched, mismatched, substitute, .. } = *uniform;
        let (bonus, mismatch_saving) = (matched - mismatched, mismatched * (1.0 - substitute));
        let scale = bonus / (matched - mismatch_saving);
        (mismatch_saving >= 0.0 && scale > Range::of::<F32x4>().negligible).then(|| Self {
            uniform: *uniform,
            mismatched: F32x4::splat(mismatched),
            bonus_for_match: F32x4::splat(bonus),
            mismatch_saving: F32x4::splat(mismatch_saving * scale),
            unit: (uniform.insert + uniform.delete) / scale,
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
        let distance = self.uniform.all_gaps(rows, columns) - in_units * self.unit;
        (distance >= self.least_distance(rows, columns)).then_some(distance)
    }
}

impl Weights<F32x4> for Savings {
    type Row = Symbols;
    type Column = Symbols;

    #[inline(always)]
    fn diagonal(&self, row: Symbols, column: Symbols) -> Sum<F32x4> {
        let bonus = self.bonus_for_match.where_equal(row, column);
        Sum { weight: self.mismatched + bonus, cost: self.mismatch_saving + bonus }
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
