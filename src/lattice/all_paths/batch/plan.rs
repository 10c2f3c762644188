//! The scaling and the band with which a batch kernel sums lattices of given lengths, and the error bound for its
//! results.

use super::band::Band;
use super::query::Query;
use crate::lattice::all_paths::precision::{BatchPrecision, CORPUS_TOLERANCE};
use crate::lattice::all_paths::sum::Sum;

/// The rows that share a scale.
pub(super) const BLOCK: usize = 4;

/// The most columns between rescalings. Each rescaling starts a new call, and a wasm engine switches to optimised code
/// only between calls.
const MAX_COLUMNS_PER_SCALE: usize = 128;

/// The part of a corpus's tolerance that the band may use. The rest is for rounding.
const BAND_TOLERANCE: f64 = CORPUS_TOLERANCE / 2.0;

pub(crate) struct Plan {
    pub(super) precision: BatchPrecision,
    pub(super) columns_per_scale: usize,
    pub(super) band: Band,
    /// The error bound on a cost: a factor for the summed value, and an absolute term.
    errors: [f64; 2],
    /// The constant that `counts_rows` adds to every path's cost, in the query's units.
    counted: f64,
}

impl Plan {
    /// For sequences from `lengths[0]` to `lengths[1]` long. `None` if the weights could overflow.
    pub fn new(query: &Query, lengths: [usize; 2], is_single: bool, counts_rows: bool) -> Option<Self> {
        let (rows, columns) = (query.rows.len(), lengths[1]);
        let (longer, shorter) = (rows.max(columns) as f64, rows.min(columns) as f64);
        let max_path_cost = query.unit * (longer + shorter * query.max_excess.max(0.0));
        // Without `counts_rows`, only large distances pass the precision check. Their tolerance is larger, so the band
        // can be narrower.
        let least_cost = if counts_rows { 1.0 } else { (max_path_cost / 5.0).max(1.0) };
        let (band, band_error) = if query.costs.gap_open > 0.0 {
            (Band::WHOLE, 0.0)
        } else {
            let error = BAND_TOLERANCE * least_cost;
            (Band::new(rows, lengths, query.weights, error / max_path_cost), error)
        };
        let mut precision =
            BatchPrecision::new(is_single, query.weights[1], query.opening.weight, rows, columns);
        if !counts_rows && precision.steps_per_scale < usize::MAX {
            precision = BatchPrecision::damped(
                is_single,
                query.weights,
                rows,
                columns,
                band.reach().min(rows.max(columns)),
            )?;
        }
        // The ratio between two blocks' scales must fit a float too, so one block may use only about half of the steps
        // in a scale.
        (precision.steps_per_scale >= 2 * BLOCK - 1).then_some(())?;
        let columns_per_scale = (precision.steps_per_scale - BLOCK).min(MAX_COLUMNS_PER_SCALE);
        let counted = if counts_rows { rows as f64 } else { 0.0 };
        let [relative, absolute] = precision.rounding(rows + columns).map(|error| error * query.unit);
        let errors = [relative, absolute + band_error];
        Some(Self { precision, columns_per_scale, band, errors, counted })
    }

    /// The expected cost, from the sums at a sequence's last node. `None` if it would not be within tolerance once
    /// `baseline` is subtracted.
    #[inline(always)]
    pub fn checked_cost(
        &self,
        query: &Query,
        end: Sum<f64>,
        length: usize,
        insertions: f64,
        baseline: f64,
    ) -> Option<f64> {
        if length == 0 {
            return Some(if query.rows.is_empty() { 0.0 } else { query.deletions + query.costs.gap_open });
        }
        let summed = end.cost / end.weight;
        let cost = query.deletions + insertions + (summed - self.counted) * query.unit;
        let error = self.errors[0] * summed.abs() + self.errors[1];
        let is_precise = error <= CORPUS_TOLERANCE || error <= CORPUS_TOLERANCE * (cost - baseline).abs();
        (is_precise && (end.weight + cost).is_finite()).then_some(if cost > 0.0 { cost } else { 0.0 })
    }
}
