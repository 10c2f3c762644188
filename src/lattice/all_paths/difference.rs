//! The quickest kernel, a difference recurrence: uniform costs, single precision, and four sequences at once.
//!
//! It sums the score of a path, which is the cost of the path of gaps alone less its own, so gap links add nothing.
//! The distance is then a subtraction, which is only precise while it is a fair part of the cost of all gaps.
//!
//! It has a loop of its own. With gap links of weight 1, the difference from a node to the one below obeys
//! `rise(j + 1) = rise(j) + (1 + w)·z(j)`, so no diagonal neighbour is kept, and two rows fit in registers.

use super::band::{Band, LastBand};
use super::batch::{GROUP, Group};
use super::precision::Precision;
use super::sum::{NO_PATHS, Sum};
use super::uniform::Uniform;
use crate::base::extended_float::two_to;
use crate::base::simd::{F32x4, Lanes};
use crate::sequence::Symbol;

/// No link is lighter than 1, so weights can start lower than in other kernels without turning subnormal.
const ORIGIN: f64 = two_to(-100);
/// The bits of exponent from there to overflow, less those kept for the score of the longest path.
const HEADROOM: f64 = 217.0;

/// Whether a lattice of this size needs no rescaling.
pub(super) fn fits(uniform: &Uniform, rows: usize, columns: usize) -> bool {
    // The links themselves start from 1, not from the origin.
    uniform.matched < two_to(100) && uniform.bounds.log2_growth(rows, columns) <= HEADROOM
}

/// Each diagonal link, joined with the pair of gaps beside it.
#[derive(Clone, Copy)]
struct Diagonals {
    /// Scores are scaled so that this is both a match's weight and its weighted score.
    matched: F32x4,
    mismatched: Sum<F32x4>,
}

impl Diagonals {
    #[inline(always)]
    fn between(self, row: Symbol, column: [Symbol; GROUP]) -> Sum<F32x4> {
        let matched = self.matched.where_equal(F32x4::symbols(|_| row), F32x4::symbols(|lane| column[lane]));
        // Maxima, because the sums already keep the processor's adders busy.
        Sum {
            weight: matched.max_of_positives(self.mismatched.weight),
            cost: matched.max_of_positives(self.mismatched.cost),
        }
    }

    /// Moves `cells`, which are one more than `columns`, down by `rows`.
    #[inline(always)]
    fn descend<const HEIGHT: usize>(
        self,
        rows: [Symbol; HEIGHT],
        columns: &[[Symbol; GROUP]],
        cells: &mut [Sum<F32x4>],
    ) {
        let mut rises = [NO_PATHS.splat(); HEIGHT];
        let Some((last, cells)) = cells.split_last_mut() else { return };
        for (cell, &column) in cells.iter_mut().zip(columns) {
            let mut paths = *cell;
            for (rise, row) in rises.iter_mut().zip(rows) {
                (paths, *rise) = (paths.plus(*rise), rise.plus(paths.times(self.between(row, column))));
            }
            *cell = paths;
        }
        *last = rises.into_iter().fold(*last, Sum::plus);
    }
}

pub(super) struct DifferenceKernel<'a> {
    uniform: Uniform,
    query: &'a [Symbol],
    diagonals: Diagonals,
    /// The cost that a score of 1 stands for.
    unit: f64,
    cells: Vec<Sum<F32x4>>,
    last_band: LastBand,
}

impl<'a> DifferenceKernel<'a> {
    /// `None` if a substitution costs more than its two gaps.
    pub fn new(uniform: Uniform, query: &'a [Symbol]) -> Option<Self> {
        let Uniform { matched, mismatched, substitute, .. } = uniform;
        let scale = (1.0 + matched) / matched;
        let mismatched = Sum { weight: 1.0 + mismatched, cost: mismatched * (1.0 - substitute) * scale };
        (substitute <= 1.0).then(|| Self {
            uniform,
            query,
            diagonals: Diagonals { matched: F32x4::splat(1.0 + matched), mismatched: mismatched.splat() },
            unit: uniform.all_gaps(1, 1) / scale,
            cells: Vec::new(),
            last_band: LastBand::default(),
        })
    }

    /// Writes the distance to each of a group's sequences, or gives `None` if one would not come out precisely.
    pub fn run(&mut self, group: &Group, distances: &mut [f64]) -> Option<()> {
        let (uniform, rows) = (&self.uniform, self.query.len());
        // Rounding grows with the length of a path.
        let least_distance =
            |length| uniform.all_gaps(rows, length) * (rows + length) as f64 / Precision::of::<F32x4>().steps;
        let band = self.last_band.covering(group.lengths, |length| {
            // Few distances are over half the cost of all gaps, so the work would be wasted.
            let can_be_precise = least_distance(length) <= uniform.all_gaps(rows, length) / 2.0;
            (can_be_precise && fits(uniform, rows, length))
                .then(|| uniform.band(rows, length, least_distance(length)))
        })?;
        self.cells.clear();
        self.cells.resize(group.columns.len() + 1, Sum { weight: ORIGIN, cost: 0.0 }.splat());
        sweep(&self.diagonals, self.query, group.columns, band, &mut self.cells);
        for (lane, (&length, distance)) in group.lengths.iter().zip(distances).enumerate() {
            let Sum { weight, cost } = self.cells[length];
            *distance = uniform.all_gaps(rows, length) - (cost / weight).lane(lane) * self.unit;
            (*distance >= least_distance(length)).then_some(())?;
        }
        Some(())
    }
}

#[inline(never)]
fn sweep(
    &diagonals: &Diagonals,
    query: &[Symbol],
    columns: &[[Symbol; GROUP]],
    band: Band,
    cells: &mut [Sum<F32x4>],
) {
    let (pairs, odd) = query.as_chunks::<2>();
    for (index, &rows) in pairs.iter().enumerate() {
        let span = band.span(2 * index, 2, columns.len());
        diagonals.descend(rows, &columns[span.clone()], &mut cells[span.start..span.end + 1]);
    }
    if let &[row] = odd {
        diagonals.descend([row], columns, cells);
    }
}
