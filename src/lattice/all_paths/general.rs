//! The fast kernel's weights for any costs: a table, a cost for keeping a symbol, or affine gaps.

use std::marker::PhantomData;

use super::forward::{Forward, Weights, ignore};
use super::gaps::{AffineGaps, Gaps, LinearGaps};
use super::precision::{Precision, WeightBounds};
use super::sum::Sum;
use super::summary::Summary;
use crate::base::simd::Lanes;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

pub(super) struct General<'a> {
    costs: ResolvedCosts<'a>,
    /// The costs whose expectation is computed. They equal `costs` unless another quantity is being counted.
    summed: ResolvedCosts<'a>,
    /// A matrix of diagonal links between symbol classes: the table's symbols, and one class for all others. Each row
    /// ends with an extra link, for matching its symbol with itself.
    diagonals: Vec<Sum<f64>>,
    pub opening: Sum<f64>,
    bounds: WeightBounds,
}

impl<'a> General<'a> {
    pub fn new(theta: Theta, costs: ResolvedCosts<'a>) -> Self {
        Self::summing(theta, costs, costs)
    }

    /// Weighs paths by `costs`, and gives the expected total of `summed`.
    pub fn summing(theta: Theta, costs: ResolvedCosts<'a>, summed: ResolvedCosts<'a>) -> Self {
        let out_of_table = costs.symbol_classes().end;
        let mut max_cost = costs.gap_open;
        let mut diagonals = Vec::with_capacity((costs.size + 1) * (costs.size + 2));
        for from in costs.symbol_classes() {
            for to in (0..out_of_table - 1).chain([out_of_table, from]) {
                let (cost, gaps) = (costs.substitution(from, to), costs.deletion(from) + costs.insertion(to));
                let weight = theta.times(gaps - cost).exp();
                let weight = if weight < Precision::of::<f64>().negligible { 0.0 } else { weight };
                diagonals.push(Sum { weight, cost: weight * summed.substitution(from, to) });
                max_cost = max_cost.max(cost).max(gaps);
            }
        }
        let most = |cost: &dyn Fn(Symbol) -> f64| costs.symbol_classes().map(cost).fold(0.0, f64::max);
        let max_weight = theta.times(most(&|x| costs.deletion(x)) + most(&|y| costs.insertion(y))).exp();
        let opening_weight = (-theta.times(costs.gap_open)).exp();
        let opening = Sum { weight: opening_weight, cost: opening_weight * summed.gap_open };
        let bounds = WeightBounds::new(max_weight, max_cost, 1.0).with_opening(opening_weight);
        Self { costs, summed, diagonals, opening, bounds }
    }

    /// Sums `a` against a sequence in each lane, the last being the longest. `None` if that is not safe.
    pub fn lanes<V: Lanes, const N: usize>(
        &self,
        a: &[Symbol],
        others: [&[Symbol]; N],
        record: impl FnMut(Node, Arrivals<V>),
    ) -> Option<[Summary; N]> {
        if self.costs.gap_open == 0.0 {
            self.sum(LinearGaps, a, others, record)
        } else {
            self.sum(AffineGaps(self.opening.splat::<V>()), a, others, ignore)
        }
    }

    /// Sums one pair with affine gaps, and calls `record` with the back-pointers of each inner node.
    pub fn affine(
        &self,
        a: &[Symbol],
        b: &[Symbol],
        record: impl FnMut(Node, Arrivals<f64>),
    ) -> Option<Summary> {
        self.sum(AffineGaps(self.opening), a, [b], record).map(|[summary]| summary)
    }

    fn sum<V: Lanes, const N: usize>(
        &self,
        gaps: impl Gaps<V>,
        a: &[Symbol],
        others: [&[Symbol]; N],
        record: impl FnMut(Node, Arrivals<V>),
    ) -> Option<[Summary; N]> {
        let width = others[N - 1].len();
        let rescaling = self.bounds.plan::<V>(a.len(), width)?;
        let symbol = |lane: usize, j: usize| others.get(lane).and_then(|b| b.get(j)).copied().unwrap_or(0);
        let columns = (0..width).map(|j| self.column(|lane| symbol(lane, j)));
        let mut forward = Forward::with_gaps(gaps);
        forward.run(&Lookup(PhantomData), a.iter().map(|&x| self.row(x)), columns, rescaling, record);

        let deletions: f64 = a.iter().map(|&x| self.costs.deletion(x)).sum();
        Some(std::array::from_fn(|lane| {
            let b = others[lane];
            let all_gaps = 0.0 + deletions + b.iter().map(|&y| self.costs.insertion(y)).sum::<f64>();
            let expected = forward.expected(b.len(), lane);
            // An empty sequence leaves a single path. Using its cost as the base keeps the free energy exact however
            // small θ is.
            let is_single = a.is_empty() || b.is_empty();
            let (base, log_weight) =
                if is_single { (expected, 0.0) } else { (all_gaps, forward.log_weight(b.len(), lane)) };
            Summary::new(expected, base, log_weight)
        }))
    }

    fn class(&self, symbol: Symbol) -> usize {
        self.costs.size.min(symbol as usize)
    }

    fn row<V: Lanes>(&self, symbol: Symbol) -> Row<'_, V> {
        let width = self.costs.size + 2;
        let diagonals = &self.diagonals[self.class(symbol) * width..][..width];
        let deletion = V::splat(self.summed.deletion(symbol));
        Row { symbol: V::symbols(|_| symbol), diagonals, kept: diagonals[width - 1].splat(), deletion }
    }

    fn column<V: Lanes>(&self, symbol: impl Fn(usize) -> Symbol) -> Column<V> {
        Column {
            symbols: V::symbols(&symbol),
            classes: [0, 1].map(|lane| self.class(symbol(lane))),
            insertion: V::from_fn(|lane| self.summed.insertion(symbol(lane))),
        }
    }
}

#[derive(Clone, Copy)]
struct Row<'a, V: Lanes> {
    symbol: V::Symbols,
    diagonals: &'a [Sum<f64>],
    kept: Sum<V>,
    deletion: V,
}

/// One column's symbols, one for each lane. This kernel runs in double precision, so there are at most two.
#[derive(Clone, Copy)]
struct Column<V: Lanes> {
    symbols: V::Symbols,
    classes: [usize; 2],
    insertion: V,
}

struct Lookup<'a>(PhantomData<&'a ()>);

impl<'a, V: Lanes> Weights<V> for Lookup<'a> {
    const IS_LATENCY_BOUND: bool = false;
    type Row = Row<'a, V>;
    type Column = Column<V>;

    #[inline(always)]
    fn diagonal(&self, row: Row<V>, column: Column<V>) -> Sum<V> {
        let link = |lane: usize| row.diagonals[column.classes[lane]];
        // All symbols outside the table share one class, so matches among them are found by comparing the symbols.
        let choose = |changed: V, kept: V| {
            changed.where_different(row.symbol, column.symbols) + kept.where_equal(row.symbol, column.symbols)
        };
        Sum {
            weight: choose(V::from_fn(|lane| link(lane).weight), row.kept.weight),
            cost: choose(V::from_fn(|lane| link(lane).cost), row.kept.cost),
        }
    }

    #[inline(always)]
    fn cost_down(&self, paths: Sum<V>, row: Row<V>) -> V {
        paths.cost + paths.weight * row.deletion
    }

    #[inline(always)]
    fn cost_across(&self, paths: Sum<V>, column: Column<V>) -> V {
        paths.cost + paths.weight * column.insertion
    }
}
