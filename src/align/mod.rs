//! The best path alone: the lattice at θ = ∞.
//!
//! `bits` holds the bit-parallel kernels for unit costs, and `cheapest` their plain twin, which takes any costs.

pub(crate) mod bits;
pub(crate) mod cheapest;
pub(crate) mod distance;
mod distinct;
pub(crate) mod ends;
pub(crate) mod normalized;
mod score_table;
mod subsequence;
pub(crate) mod traceback;

pub(crate) use cheapest::cheapest_cost;
pub use distance::{levenshtein, levenshtein_within};
pub use distinct::local_alignments;
pub use ends::Mode;
pub use score_table::{ScoreTable, score_table};
pub use subsequence::{indel_distance, lcs, lcs_indices, lcs_length};

use crate::Result;
use crate::sequence::{Alignment, Costs, LinkCosts, Scores, Symbol};

/// An alignment of the highest score, in O(nm) time and O(n + m) memory. Free ends are left out of it.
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
    Ok(0.0 - ends::least_cost(&a, &b, scores.costs.prices(), mode))
}

/// An alignment whose cost is the [`levenshtein`] distance, in O(nm) time and O(n + m) memory.
pub fn cheapest_alignment(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<Alignment> {
    cheapest_in_mode(a, b, costs, Mode::Global)
}

fn cheapest_in_mode(a: &[Symbol], b: &[Symbol], costs: &Costs, mode: Mode) -> Result<Alignment> {
    let ([a, b], prices) = (costs.encode_pair(a, b)?, costs.prices());
    let (rows, columns) = ends::aligned_part(&a, &b, &prices, mode);
    let links = traceback::cheapest_path(&a, &b, rows, columns, &prices);
    Ok(Alignment { total: prices.total(&a, &b, &links), links })
}
