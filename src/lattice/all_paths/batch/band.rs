//! Banded alignment: finds the corners of a lattice whose paths are too light to matter at a corpus's precision, for
//! any symbols.
//!
//! Let `Z(p, q, w)` be the summed weight of a `p × q` lattice in which every diagonal link weighs `w`. By the
//! reflection principle, the paths that stray `e` columns outside the corridor between the two corners'
//! diagonals weigh at most `Z(longer + e, shorter - e, max_weight)` on each side, and no more in a lattice with
//! fewer columns. All paths together weigh at least `Z(rows, columns, min_weight)`.

use std::f64::consts::LN_2;
use std::ops::Range;

use crate::base::extended_float::two_to;

/// The nodes `(i, j)` with `j - above ≤ i ≤ j + below`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    above: usize,
    below: usize,
}

/// The logarithm of `Z(p, q, w) = Σ C(p, k) C(q, k) (1 + w)^k`.
fn log_total_weight(rows: usize, columns: usize, diagonal: f64) -> f64 {
    let (mut term, mut total, mut log2_scale) = (1.0, 1.0, 0.0);
    let (mut p, mut q, mut k) = (rows as f64, columns as f64, 1.0);
    for _ in 0..rows.min(columns) {
        term *= p * q * (1.0 + diagonal) / (k * k);
        total += term;
        (p, q, k) = (p - 1.0, q - 1.0, k + 1.0);
        if total > two_to(400) {
            (term, total, log2_scale) = (term * two_to(-400), total * two_to(-400), log2_scale + 400.0);
        }
    }
    total.ln() + log2_scale * LN_2
}

impl Band {
    pub const WHOLE: Self = Self { above: usize::MAX / 2, below: usize::MAX / 2 };

    /// A band that leaves out at most the fraction `skipped` of the total weight, for any number of columns from
    /// `min_columns` to `max_columns`.
    pub fn new(
        rows: usize,
        [min_columns, max_columns]: [usize; 2],
        [min_weight, max_weight]: [f64; 2],
        skipped: f64,
    ) -> Self {
        let (longer, shorter) = (rows.max(max_columns), rows.min(max_columns));
        let allowed = log_total_weight(rows, min_columns, min_weight) + (skipped.min(1.0) / 2.0).ln();
        // Bisects for about the narrowest margin outside which the paths are light enough. No path lies outside a
        // margin of `shorter`.
        let (mut margin, mut enough) = (0, shorter);
        while margin + shorter / 40 < enough {
            let middle = (margin + enough) / 2;
            let beyond = log_total_weight(longer + middle + 1, shorter - middle - 1, max_weight);
            if allowed.is_finite() && beyond <= allowed {
                enough = middle;
            } else {
                margin = middle + 1;
            }
        }
        Self { above: max_columns - shorter + enough, below: rows - shorter + enough }
    }

    /// How far from the diagonal a strip of two rows or columns can go.
    pub fn reach(self) -> usize {
        self.above.max(self.below) + 2
    }

    pub fn transposed(self) -> Self {
        Self { above: self.below, below: self.above }
    }

    /// The range of rows, out of `height`, that the band covers in the `count` columns after column `done`.
    #[inline(always)]
    pub fn span(self, done: usize, count: usize, height: usize) -> Range<usize> {
        done.saturating_sub(self.above).min(height - 1)..height.min(done + count + self.below + 1)
    }
}
