//! The corners of a lattice that a corpus can skip, because no content could make them matter at its precision.
//!
//! Let `Z(p, q, w)` be the summed weight of a `p × q` lattice in which every diagonal link weighs `w`. By the
//! reflection principle, the paths that stray `e` columns outside the corridor between the two corners'
//! diagonals weigh at most `Z(longer + e, shorter - e, max_weight)` on each side. All paths together weigh at
//! least `Z(longer, shorter, min_weight)`.

use std::ops::Range;

/// The error allowed for skipping, out of the 1e-4 that a corpus promises.
const TOLERANCE: f64 = 2e-5;

/// The nodes `(i, j)` with `i - behind ≤ j ≤ i + ahead`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Band {
    behind: usize,
    ahead: usize,
}

/// `Z(p, q, w) = Σ C(p, k) C(q, k) (1 + w)^k`.
fn total_weight(rows: usize, columns: usize, diagonal: f64) -> f64 {
    let (mut term, mut total) = (1.0, 1.0);
    for k in 0..rows.min(columns) {
        term *= (rows - k) as f64 * (columns - k) as f64 * (1.0 + diagonal) / ((k + 1) as f64).powi(2);
        total += term;
    }
    total
}

impl Band {
    pub const WHOLE: Self = Self { behind: usize::MAX / 2, ahead: usize::MAX / 2 };

    /// For diagonal weights within `min_weight..=max_weight`, and no path costlier than `max_path_cost` times the distance.
    pub fn new(rows: usize, columns: usize, [min_weight, max_weight]: [f64; 2], max_path_cost: f64) -> Self {
        let (longer, shorter) = (rows.max(columns), rows.min(columns));
        let allowed = total_weight(longer, shorter, min_weight) * TOLERANCE / (2.0 * max_path_cost.max(1.0));
        // The least margin beyond which paths are too light to matter. None go beyond `shorter`.
        let (mut margin, mut enough) = (0, shorter);
        while margin < enough {
            let middle = (margin + enough) / 2;
            let beyond = total_weight(longer + middle + 1, shorter - middle - 1, max_weight);
            if beyond.is_finite() && allowed.is_finite() && beyond <= allowed {
                enough = middle;
            } else {
                margin = middle + 1;
            }
        }
        Self { behind: rows - shorter + margin, ahead: columns - shorter + margin }
    }

    pub fn union(self, other: Self) -> Self {
        Self { behind: self.behind.max(other.behind), ahead: self.ahead.max(other.ahead) }
    }

    /// The symbols along the top that `count` rows below row `done` must be compared with.
    pub fn span(self, done: usize, count: usize, columns: usize) -> Range<usize> {
        let end = columns.min(done + count + self.ahead);
        done.saturating_sub(self.behind).min(end)..end
    }
}

/// One query's band for the last length asked about. Lengths come in order, so one is enough to remember.
#[derive(Default)]
pub(super) struct LastBand(Option<(usize, Option<Band>)>);

impl LastBand {
    /// The band that serves all of `lengths`, if `band_for` has one for each.
    pub fn covering(&mut self, lengths: &[usize], band_for: impl Fn(usize) -> Option<Band>) -> Option<Band> {
        lengths.iter().try_fold(Band::default(), |all, &length| {
            if self.0.is_none_or(|(known, _)| known != length) {
                self.0 = Some((length, band_for(length)));
            }
            Some(all.union(self.0?.1?))
        })
    }
}
