//! The kernel's weights when costs depend only on whether two symbols are equal.
//!
//! A path through `n` rows and `m` columns makes `n - m` more deletions than insertions. So it is enough to
//! count insertions, each at the cost of an insertion and a deletion. Measured in that unit, a gap link
//! needs no multiplication.

use super::forward::{Forward, Weights};
use super::precision::{Precision, WeightBounds};
use super::sum::{ScaledSum, Sum};
use super::summary::Summary;
use crate::base::simd::Lanes;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{ResolvedCosts, Symbol};

#[derive(Clone, Copy)]
pub(super) struct Uniform {
    pub insert: f64,
    pub delete: f64,
    pub matched: f64,
    pub mismatched: f64,
    /// The substitution cost, divided by the cost of an insertion plus a deletion.
    pub substitute: f64,
    pub bounds: WeightBounds,
}

impl Uniform {
    pub fn new(theta: Theta, costs: &ResolvedCosts) -> Self {
        let ResolvedCosts { insert, delete, .. } = *costs;
        let gap_pair = insert + delete;
        let matched = theta.times(gap_pair).exp();
        let substitute = costs.substitute / gap_pair;
        Self {
            insert,
            delete,
            matched,
            mismatched: theta.times(gap_pair - costs.substitute).exp(),
            substitute,
            bounds: WeightBounds::new(matched, substitute, gap_pair / insert),
        }
    }

    pub fn weights<V: Lanes>(&self) -> UniformWeights<V> {
        let kept =
            |weight: f64| V::splat(if weight < Precision::of::<V>().negligible { 0.0 } else { weight });
        UniformWeights {
            mismatched: kept(self.mismatched),
            bonus_for_match: kept(self.matched - self.mismatched),
            mismatch_cost: kept(self.mismatched * self.substitute),
        }
    }

    /// Sums `a` against a sequence in each lane, the last being the longest. `None` if that is not safe.
    pub fn lanes<V: Lanes, const N: usize>(
        &self,
        a: &[Symbol],
        others: [&[Symbol]; N],
        record: impl FnMut(Node, Arrivals<V>),
    ) -> Option<[Summary; N]> {
        let width = others[N - 1].len();
        let rescaling = self.bounds.plan::<V>(a.len(), width)?;
        let rows = a.iter().map(|&symbol| V::symbols(|_| symbol));
        let columns = (0..width).map(|j| V::symbols(|lane| others[lane].get(j).copied().unwrap_or(0)));
        let (mut forward, mut summaries) = (Forward::new(), [Summary::default(); N]);
        forward.run(&self.weights(), rows, columns, rescaling, record);
        for (lane, (b, summary)) in others.iter().zip(&mut summaries).enumerate() {
            *summary = self.summary(forward.last_row(lane).nth(b.len())?, a.len(), b.len());
        }
        Some(summaries)
    }

    /// The expected cost, from what the kernel gives for a lattice of this size.
    pub fn expected(&self, in_units: f64, rows: usize, columns: usize) -> f64 {
        (rows as f64 - columns as f64) * self.delete + in_units * (self.insert + self.delete)
    }

    /// The summary of a lattice of this size, from the sums at its last node.
    pub fn summary(&self, paths: ScaledSum, rows: usize, columns: usize) -> Summary {
        let expected = self.expected(paths.sum.cost / paths.sum.weight, rows, columns);
        Summary::new(expected, self.all_gaps(rows, columns), paths.log_weight())
    }

    /// The cost of the path that has only gaps. The kernel's weights are relative to that path's.
    pub fn all_gaps(&self, rows: usize, columns: usize) -> f64 {
        rows as f64 * self.delete + columns as f64 * self.insert
    }
}

pub(super) struct UniformWeights<V> {
    mismatched: V,
    bonus_for_match: V,
    mismatch_cost: V,
}

impl<V: Lanes> Weights<V> for UniformWeights<V> {
    type Row = V::Symbols;
    type Column = V::Symbols;

    #[inline(always)]
    fn diagonal(&self, row: V::Symbols, column: V::Symbols) -> Sum<V> {
        Sum {
            weight: self.mismatched + self.bonus_for_match.where_equal(row, column),
            cost: self.mismatch_cost.where_different(row, column),
        }
    }

    #[inline(always)]
    fn cost_down(&self, paths: Sum<V>, _: V::Symbols) -> V {
        paths.cost
    }

    #[inline(always)]
    fn cost_across(&self, paths: Sum<V>, _: V::Symbols) -> V {
        paths.cost + paths.weight
    }
}
