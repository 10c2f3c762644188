//! The fast path for a model with one state. Its probability is a sum over paths at θ = 1 with learned weights, so it
//! runs on the lattice's forward kernel.

use std::marker::PhantomData;

use crate::lattice::all_paths::forward::{Forward, Weights};
use crate::lattice::all_paths::gaps::WeightOnly;
use crate::lattice::all_paths::precision::{Precision, WeightBounds};
use crate::lattice::all_paths::sum::Sum;

#[derive(Clone, Debug)]
pub(super) struct Memoryless {
    /// Each substitution's probability, divided by that of the deletion and the insertion that could replace it.
    diagonals: Vec<f64>,
    /// The log probabilities of insertions and of deletions: row 0 and column 0 of the edit table.
    insertions: Vec<f64>,
    deletions: Vec<f64>,
    max_weight: f64,
}

struct Lookup<'a>(PhantomData<&'a ()>);

impl<'a> Weights<f64> for Lookup<'a> {
    type Row = &'a [f64];
    type Column = usize;

    #[inline(always)]
    fn diagonal(&self, row: &[f64], column: usize) -> Sum<f64> {
        Sum { weight: row[column], cost: 0.0 }
    }

    fn cost_down(&self, _: Sum<f64>, _: &[f64]) -> f64 {
        0.0
    }

    fn cost_across(&self, _: Sum<f64>, _: usize) -> f64 {
        0.0
    }
}

impl Memoryless {
    /// `None` if some gap has probability 0, since the kernel factors out the gaps' probabilities.
    pub fn new(edits: &[f64], side: usize) -> Option<Self> {
        let diagonal = |at: usize| {
            if at < side || at.is_multiple_of(side) {
                0.0
            } else {
                edits[at] / edits[at % side] / edits[at - at % side]
            }
        };
        let diagonals: Vec<f64> = (0..edits.len())
            .map(diagonal)
            .map(|w| if w < Precision::of::<f64>().negligible { 0.0 } else { w })
            .collect();
        diagonals.iter().all(|weight| weight.is_finite()).then(|| Self {
            max_weight: diagonals.iter().copied().fold(0.0, f64::max),
            insertions: edits[..side].iter().map(|probability| probability.ln()).collect(),
            deletions: edits.iter().step_by(side).map(|probability| probability.ln()).collect(),
            diagonals,
        })
    }

    /// `None` where the kernel is not safe.
    pub fn log_probability(&self, x: &[usize], y: &[usize]) -> Option<f64> {
        let rescaling = WeightBounds::new(self.max_weight, 0.0, 1.0).plan::<f64>(x.len(), y.len())?;
        let side = self.insertions.len();
        let rows = x.iter().map(|&row| &self.diagonals[row * side..][..side]);
        let mut forward = Forward::with_gaps(WeightOnly);
        forward.run(&Lookup(PhantomData), rows, y.iter().copied(), rescaling, |_, _| {});
        let gaps =
            x.iter().map(|&row| self.deletions[row]).chain(y.iter().map(|&column| self.insertions[column]));
        Some(forward.log_weight(y.len(), 0) + gaps.sum::<f64>() + self.insertions[0])
    }
}
