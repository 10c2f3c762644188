//! The sum-over-paths distance between cyclic sequences, in O(nm²) time.
//!
//! An alignment of two cycles is a closed path on a torus. Cutting it just after the link that consumes the last symbol
//! of `a` gives exactly one shift of `b` and one path. So each alignment is counted once, wherever either sequence
//! starts.

use super::distance::exact;
use crate::base::exact_sum::ExactSum;
use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::lattice::all_paths::log_domain;
use crate::lattice::all_paths::strategy::TwoLanes;
use crate::lattice::all_paths::summary::Summary;
use crate::sequence::{Costs, LinkCosts, ResolvedCosts, Symbol};

/// The distribution over every shift and alignment.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShiftDistribution {
    /// The expected cost: the cyclic sum-over-paths distance.
    pub expected: f64,
    /// The probability of each shift of `b`. An empty `b` has one shift.
    pub shifts: Vec<f64>,
}

/// The distribution in which an alignment of cost `c`, at any shift, has weight `exp(-θ c)`.
pub fn cyclic_sop(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<ShiftDistribution> {
    check_lengths(a.len(), b.len(), costs)?;
    let [a, b] = costs.encode_pair(a, b)?;
    Ok(distribution(&a, &b, theta, costs.resolved()))
}

/// The expected cost of [`cyclic_sop`]. It falls to the exact cyclic distance as θ grows.
pub fn cyclic_sop_distance(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    check_lengths(a.len().max(b.len()), a.len().min(b.len()), costs)?;
    let [a, b] = costs.encode_pair(a, b)?;
    let (a, b, resolved) = costs.resolved().longer_first(&a, &b);
    Ok(if theta == Theta::BEST_PATH {
        exact(a, b, resolved, f64::INFINITY)
    } else {
        distribution(a, b, theta, resolved).expected
    })
}

fn check_lengths(rows: usize, columns: usize, costs: &Costs) -> Result<()> {
    limits::CYCLIC_CELLS.check_product(rows, columns)?;
    let limit =
        if costs.resolved().gap_open > 0.0 { limits::AFFINE_SHIFTED_CELLS } else { limits::SHIFTED_CELLS };
    limit.check_product(rows * columns, columns)
}

fn distribution(a: &[Symbol], b: &[Symbol], theta: Theta, resolved: ResolvedCosts) -> ShiftDistribution {
    let Some((&last, rest)) = a.split_last().filter(|_| !b.is_empty()) else {
        let gaps = a.iter().map(|&x| resolved.deletion(x)).chain(b.iter().map(|&y| resolved.insertion(y)));
        let (count, opening) = (b.len().max(1), if a.len() + b.len() > 0 { resolved.gap_open } else { 0.0 });
        return ShiftDistribution {
            expected: gaps.fold(opening, |sum, cost| sum + cost),
            shifts: vec![1.0 / count as f64; count],
        };
    };
    let (doubled, lanes) = (b.repeat(2), TwoLanes::new(theta, resolved));
    // For each shift, the paths that end by substituting the last symbol of `a`, and those that delete it.
    let endings = |shifted: &[Symbol]| {
        let [before_last, mut whole] = lanes.summarize(rest, [&shifted[..b.len() - 1], shifted]);
        if resolved.gap_open > 0.0 {
            whole = log_domain::summarize(
                rest,
                shifted,
                theta,
                &ResolvedCosts { is_within_deletion: true, ..resolved },
            );
        }
        [(before_last, resolved.substitution(last, shifted[b.len() - 1])), (whole, resolved.deletion(last))]
    };
    let sets: Vec<(Summary, f64)> = doubled.windows(b.len()).take(b.len()).flat_map(endings).collect();

    let base = |(summary, link): &(Summary, f64)| ExactSum::default().plus(summary.base).plus(*link);
    let least = sets.iter().map(base).fold(base(&sets[0]), |a, b| if b.minus(a) < 0.0 { b } else { a });
    let logs: Vec<f64> =
        sets.iter().map(|set| set.0.log_weight - theta.times(base(set).above(least))).collect();
    let largest = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let weights: Vec<f64> = logs.iter().map(|log| (log - largest).exp()).collect();
    let total: f64 = weights.iter().sum();
    let costs = sets.iter().zip(&weights).map(|((summary, link), weight)| weight * (summary.expected + link));
    ShiftDistribution {
        expected: costs.sum::<f64>() / total,
        shifts: weights.chunks(2).map(|pair| (pair[0] + pair[1]) / total).collect(),
    }
}
