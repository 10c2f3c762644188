//! The edit distance (Levenshtein 1966), with any costs.

use crate::base::Result;
use crate::lattice::best_path::edit_distance::{EditDistance, check_max};
use crate::sequence::{Costs, Symbol, checked_cost};

/// The least cost of editing `a` into `b`.
///
/// Takes O(nm / 64) time when all edits cost the same, or when a substitution is no cheaper than an insertion
/// and a deletion. Other costs take O(nm).
///
/// ```
/// use sumpaths::{Costs, levenshtein, symbols};
///
/// assert_eq!(levenshtein(&symbols("kitten"), &symbols("sitting"), &Costs::default())?, 3.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn levenshtein(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<f64> {
    levenshtein_within(a, b, costs, f64::INFINITY)
}

/// [`levenshtein`], or ∞ if that is above `max`. A small `max` saves most of the work.
pub fn levenshtein_within(a: &[Symbol], b: &[Symbol], costs: &Costs, max: f64) -> Result<f64> {
    check_max(max)?;
    let [a, b] = costs.encode_pair(a, b)?;
    Ok(EditDistance::new(costs.resolved()).within(&a, &b, max))
}

/// [`levenshtein_within`], where swapping two neighbours is an edit too, and costs `transpose`.
///
/// Neither symbol is edited again, which makes this the optimal string alignment (OSA) distance, and no metric.
/// It takes O(nm / 64) time when all four edits cost the same.
///
/// ```
/// use sumpaths::{Costs, osa_distance, symbols};
///
/// assert_eq!(osa_distance(&symbols("teh"), &symbols("the"), &Costs::default(), 1.0, f64::INFINITY)?, 1.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn osa_distance(a: &[Symbol], b: &[Symbol], costs: &Costs, transpose: f64, max: f64) -> Result<f64> {
    check_max(max)?;
    let transpose = checked_cost(transpose, "costs.transpose")?;
    let [a, b] = costs.encode_pair(a, b)?;
    Ok(EditDistance::new(costs.resolved()).with_transpositions(Some(transpose)).within(&a, &b, max))
}
