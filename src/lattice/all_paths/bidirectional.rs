//! One pair in two lanes: the top half of its lattice forwards, and the bottom half backwards.
//!
//! Every path crosses the middle symbol of `a` once, by a deletion or a substitution. So the whole is the sum, over
//! those links, of the paths before one times the paths after it.

use super::forward::{Forward, Weights};
use super::general::ignore;
use super::precision::Rescaling;
use super::sum::{NO_PATHS, ScaledSum};
use super::uniform::Uniform;
use crate::base::extended_float::two_to;
use crate::base::simd::{F64x2, Lanes};
use crate::sequence::Symbol;

/// Below this many symbols in either sequence, joining the halves costs more than the second lane saves.
pub(super) const SHORTEST: usize = 32;

/// The sums over all paths. `a` must not be empty, and `rescaling` must be safe for the whole lattice.
pub(super) fn all_paths(uniform: &Uniform, a: &[Symbol], b: &[Symbol], rescaling: Rescaling) -> ScaledSum {
    let from_both_ends = |symbols: &[Symbol], k: usize| {
        F64x2::symbols(|lane| symbols[if lane == 0 { k } else { symbols.len() - 1 - k }])
    };
    let (above, below) = (a.len() / 2, (a.len() - 1) / 2);
    let (weights, row) = (uniform.weights::<F64x2>(), |i| from_both_ends(a, i));
    let mut forward = Forward::new();
    forward.run(&weights, (0..below).map(row), (0..b.len()).map(|j| from_both_ends(b, j)), rescaling, ignore);
    let mut after: Vec<_> = forward.last_row(1).collect();
    after.reverse();
    forward.resume(&weights, (below..above).map(row), rescaling, ignore);
    let before: Vec<_> = forward.last_row(0).collect();
    joined(&before, &after, uniform, a[above], b)
}

fn joined(
    before: &[ScaledSum],
    after: &[ScaledSum],
    uniform: &Uniform,
    middle: Symbol,
    b: &[Symbol],
) -> ScaledSum {
    // No node has more paths after it than the one to its left, so the deletions set the scale.
    let deletions = || before.iter().zip(after);
    let doublings = deletions().map(|(from, to)| from.doublings + to.doublings).max().unwrap_or(0);
    let through = |(from, to): (&ScaledSum, &ScaledSum)| {
        let scale = two_to(from.doublings + to.doublings - doublings);
        from.sum.times(to.sum).map(|value| value * scale)
    };
    let weights = uniform.weights::<f64>();
    let substitutions = before.iter().zip(&after[1..]).map(through).zip(b);
    let substitutions = substitutions.map(|(paths, &symbol)| paths.times(weights.diagonal(middle, symbol)));
    let total =
        deletions().map(through).chain(substitutions).fold(NO_PATHS, |total, paths| total.plus(paths));
    ScaledSum::new(total, doublings)
}
