//! Sums one pair in two SIMD lanes: the top half of its lattice forwards, and the bottom half backwards.
//!
//! Every path consumes the middle symbol of `a` exactly once, by a deletion or a substitution. So the total is the sum,
//! over those links, of the forward sum before the link times the backward sum after it.

use super::forward::{Forward, Weights, ignore};
use super::sum::{NO_PATHS, ScaledSum};
use super::summary::Summary;
use super::uniform::Uniform;
use crate::base::extended_float::two_to;
use crate::base::simd::{F64x2, Lanes};
use crate::sequence::Symbol;

/// `None` if double precision is not safe. `a` must not be empty.
pub(super) fn summarize(uniform: &Uniform, a: &[Symbol], b: &[Symbol]) -> Option<Summary> {
    let rescaling = uniform.bounds.plan::<F64x2>(a.len(), b.len())?;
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
    Some(uniform.summary(joined(&before, &after, uniform, a[above], b), a.len(), b.len()))
}

fn joined(
    before: &[ScaledSum],
    after: &[ScaledSum],
    uniform: &Uniform,
    middle: Symbol,
    b: &[Symbol],
) -> ScaledSum {
    // Backward sums never grow from left to right, so the deletion terms have the largest scale.
    let deletions = || before.iter().zip(after);
    let log2_scale = deletions().map(|(from, to)| from.log2_scale + to.log2_scale).max().unwrap_or(0);
    let through = |(from, to): (&ScaledSum, &ScaledSum)| {
        let scale = two_to(from.log2_scale + to.log2_scale - log2_scale);
        from.sum.times(to.sum).map(|value| value * scale)
    };
    let weights = uniform.weights::<f64>();
    let substitutions = before.iter().zip(&after[1..]).map(through).zip(b);
    let substitutions = substitutions.map(|(paths, &symbol)| paths.times(weights.diagonal(middle, symbol)));
    let total =
        deletions().map(through).chain(substitutions).fold(NO_PATHS, |total, paths| total.plus(paths));
    ScaledSum::new(total, log2_scale)
}
