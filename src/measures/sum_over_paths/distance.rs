//! The measures of one forward pass. Each takes O(nm) time, and memory in the shorter sequence only.

use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::lattice::all_paths::strategy::{cost_and_diagonals, expected_cost, summarize};
use crate::lattice::best_path::ends::Mode;
use crate::lattice::best_path::normalized::normalized_edit_distance;
use crate::lattice::best_path::passes::least_cost;
use crate::sequence::{Costs, ResolvedCosts, Scores, Symbol};

/// The expected cost of editing `a` into `b`, over all alignments.
///
/// ```
/// use sumpaths::{Costs, Theta, sop_distance, symbols};
///
/// let (a, b) = (symbols("kitten"), symbols("sitting"));
/// assert_eq!(sop_distance(&a, &b, Theta::BEST_PATH, &Costs::default())?, 3.0);
/// assert!(sop_distance(&a, &b, Theta::new(1.0)?, &Costs::default())? > 7.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn sop_distance(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    let [a, b] = costs.encode_pair(a, b)?;
    Ok(expected_cost(&a, &b, theta, costs.resolved()))
}

/// The sum-over-paths common subsequence: the expected number of matches, when an alignment with `s` of them
/// has weight `exp(θ s)`. It rises to the length of the longest common subsequence as θ grows.
pub fn sop_similarity(a: &[Symbol], b: &[Symbol], theta: Theta) -> Result<f64> {
    Ok(matches_at(sop_distance(a, b, theta, &Costs::common_subsequence())?, a.len() + b.len()))
}

/// [`sop_similarity`] with any scores, such as a table of rewards or affine gaps: the expected score, when an
/// alignment of score `s` has weight `exp(θ s)`. It rises to the best global score as θ grows.
pub fn sop_score(a: &[Symbol], b: &[Symbol], theta: Theta, scores: &Scores) -> Result<f64> {
    let [a, b] = scores.costs.encode_pair(a, b)?;
    if theta == Theta::BEST_PATH {
        return Ok(0.0 - least_cost(&a, &b, scores.costs.resolved(), Mode::Global));
    }
    let (costs, bonus) = scores.as_costs();
    Ok(bonus * (a.len() + b.len()) as f64 - expected_cost(&a, &b, theta, costs.resolved()))
}

/// The matches of an alignment, from its cost under [`Costs::common_subsequence`].
pub(crate) fn matches_at(cost: f64, summed_lengths: usize) -> f64 {
    (summed_lengths as f64 / 2.0 - cost).max(0.0)
}

/// `-log Z / θ`: a soft minimum of the alignments' costs. It rises to the edit distance as θ grows, from -∞ at
/// θ = 0 if there is more than one alignment.
pub fn free_energy(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    let ([a, b], resolved) = (costs.encode_pair(a, b)?, costs.resolved());
    Ok(if theta == Theta::BEST_PATH {
        expected_cost(&a, &b, theta, resolved)
    } else {
        summarize(&a, &b, theta, resolved).free_energy(theta)
    })
}

/// [`sop_distance`], less the mean of the two sequences' distances to themselves: 0 between equal sequences.
pub fn sop_divergence(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    let longer = a.len().max(b.len());
    limits::check_pair(longer, longer)?;
    let [a, b] = costs.encode_pair(a, b)?;
    let distance = |a: &[Symbol], b: &[Symbol]| expected_cost(a, b, theta, costs.resolved());
    Ok(if a == b { 0.0 } else { divergence(distance(&a, &b), distance(&a, &a), distance(&b, &b)) })
}

pub(crate) fn divergence(between: f64, first_to_itself: f64, second_to_itself: f64) -> f64 {
    between - (first_to_itself + second_to_itself) / 2.0
}

/// The expected cost for each column of an alignment, which makes pairs of different lengths comparable.
///
/// At θ = ∞ it is the normalised edit distance λ (Marzal and Vidal 1993), the least cost per column of any
/// alignment. At other θ an alignment has weight `exp(-θ (cost - λ·columns))`, which favours the best ratio
/// rather than the least cost, and the result is the expected cost over the expected number of columns.
pub fn normalized_sop_distance(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    let [a, b] = costs.encode_pair(a, b)?;
    let surcharge = normalized_edit_distance(&a, &b, costs.resolved());
    if theta == Theta::BEST_PATH || a.is_empty() || b.is_empty() {
        return Ok(surcharge);
    }
    let (cost, diagonals) =
        cost_and_diagonals(&a, &b, theta, ResolvedCosts { surcharge, ..costs.resolved() });
    Ok(cost / ((a.len() + b.len()) as f64 - diagonals))
}
