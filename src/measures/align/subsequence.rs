//! The longest common subsequence.

use crate::base::{Result, limits};
use crate::lattice::best_path::bit_parallel::{self, Hyyro};
use crate::lattice::best_path::hirschberg::cheapest_path;
use crate::sequence::{Costs, Link, Symbol};

/// The fewest insertions and deletions that turn `a` into `b`: `n + m - 2L`, for [`lcs_length`] `L`.
pub fn indel_distance(a: &[Symbol], b: &[Symbol]) -> Result<usize> {
    limits::check_pair(a.len(), b.len())?;
    Ok(bit_parallel::distance::<Hyyro>(a, b, usize::MAX))
}

/// The length of a longest common subsequence, in O(nm / 64) time.
pub fn lcs_length(a: &[Symbol], b: &[Symbol]) -> Result<usize> {
    Ok((a.len() + b.len() - indel_distance(a, b)?) / 2)
}

/// A longest common subsequence, in O(nm) time and O(n + m) memory.
///
/// ```
/// use sumpaths::{lcs, symbols};
///
/// assert_eq!(lcs(&symbols("kitten"), &symbols("sitting"))?, symbols("ittn"));
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn lcs(a: &[Symbol], b: &[Symbol]) -> Result<Vec<Symbol>> {
    Ok(lcs_indices(a, b)?.into_iter().map(|i| a[i]).collect())
}

/// Where in `a` the symbols of [`lcs`] lie.
pub fn lcs_indices(a: &[Symbol], b: &[Symbol]) -> Result<Vec<usize>> {
    limits::check_pair(a.len(), b.len())?;
    let (prefix, suffix) = bit_parallel::common_affixes(a, b);
    // A mismatch costs more than two gaps, so every diagonal link of the path is a match.
    let costs = Costs::uniform(1.0, 1.0, 3.0, 0.0);
    let links = cheapest_path(a, b, prefix..a.len() - suffix, prefix..b.len() - suffix, &costs.resolved());
    let matches =
        links.into_iter().filter_map(|link| if let Link::Substitute(i, _) = link { Some(i) } else { None });
    Ok((0..prefix).chain(matches).chain(a.len() - suffix..a.len()).collect())
}
