//! One alignment of the highest score or the least cost.

use crate::base::Result;
use crate::lattice::best_path::ends::Mode;
use crate::lattice::best_path::{hirschberg, passes};
use crate::sequence::{Alignment, Costs, LinkCosts, Scores, Symbol};

/// An alignment of the highest score, in O(nm) time and O(n + m) memory. Free ends are left out of it.
///
/// Scores that are whole numbers run in SIMD lanes, and similar sequences then need only a band of the lattice.
///
/// ```
/// use sumpaths::{Mode, Scores, align, symbols};
///
/// let (a, b) = (symbols("GATTACA"), symbols("TTGATACAGG"));
/// let best = align(&a, &b, &Scores::default(), Mode::SemiGlobal)?;
/// assert_eq!(best.total, 5.0);
/// assert!(best.to_text(&a, &b).starts_with("GATTACA\n"));
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn align(a: &[Symbol], b: &[Symbol], scores: &Scores, mode: Mode) -> Result<Alignment> {
    let Alignment { total, links } = cheapest_in_mode(a, b, &scores.costs, mode)?;
    Ok(Alignment { total: 0.0 - total, links })
}

/// The score that [`align`] finds, without the alignment, in at most half the time.
pub fn align_score(a: &[Symbol], b: &[Symbol], scores: &Scores, mode: Mode) -> Result<f64> {
    let [a, b] = scores.costs.encode_pair(a, b)?;
    Ok(0.0 - passes::least_cost(&a, &b, scores.costs.resolved(), mode))
}

/// An alignment whose cost is the [`levenshtein`](super::levenshtein) distance, in O(nm) time and O(n + m) memory.
pub fn cheapest_alignment(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<Alignment> {
    cheapest_in_mode(a, b, costs, Mode::Global)
}

fn cheapest_in_mode(a: &[Symbol], b: &[Symbol], costs: &Costs, mode: Mode) -> Result<Alignment> {
    let ([a, b], resolved) = (costs.encode_pair(a, b)?, costs.resolved());
    let (rows, columns) = passes::aligned_part(&a, &b, &resolved, mode);
    let links = hirschberg::cheapest_path(&a, &b, rows, columns, &resolved);
    Ok(Alignment { total: resolved.total(&a, &b, &links), links })
}
