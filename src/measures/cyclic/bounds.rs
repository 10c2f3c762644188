//! Lower and upper bounds on the cyclic distance, in one pass over the doubled lattice with the longer sequence down
//! the side.
//!
//! The lower bound is Bunke and Bühler's algorithm (BBA). It lets a path start anywhere in the first copy and end
//! anywhere in the second, so the path may cover too little or too much of the cycle. The upper bound is its extension
//! (EBBA), which keeps each path within one period and pays to insert the symbols that it left out.

use std::hint::select_unpredictable;

use crate::base::simd::lesser;
use crate::lattice::walk::{self, Arrivals, Node, Recurrence};
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

/// `lower ≤ exact ≤ upper`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The lower bound, by Bunke and Bühler's algorithm (BBA).
    pub lower: f64,
    /// The upper bound, by its extension to whole alignments (EBBA).
    pub upper: f64,
}

impl Bounds {
    /// WeBBA: `alpha × lower + (1 - alpha) × upper`.
    pub fn weighted(self, alpha: f64) -> f64 {
        self.upper - alpha * (self.upper - self.lower)
    }
}

/// A path that covers at most one period of the cycle. Its cost is stored as bits, which sort like the costs and
/// compare without a branch.
#[derive(Clone, Copy)]
struct BoundedPath {
    cost: u64,
    start: usize,
}

impl BoundedPath {
    #[inline(always)]
    fn extended(self, cost: f64) -> Self {
        Self { cost: (f64::from_bits(self.cost) + cost).to_bits(), ..self }
    }

    /// The cheaper of two paths, or on a tie the one that starts earlier. `other` is ignored if it starts before
    /// `earliest`.
    #[inline(always)]
    fn or(self, other: Self, earliest: usize) -> Self {
        let is_better =
            (other.start >= earliest) & (other.cost < self.cost + u64::from(other.start < self.start));
        Self {
            cost: select_unpredictable(is_better, other.cost, self.cost),
            start: select_unpredictable(is_better, other.start, self.start),
        }
    }
}

struct Doubled<'a> {
    costs: ResolvedCosts<'a>,
    period: usize,
}

impl Recurrence for Doubled<'_> {
    const IS_LATENCY_BOUND: bool = false;
    /// The cheapest path of any length, for BBA, and the cheapest within one period, for EBBA.
    type Cell = (f64, BoundedPath);
    type Row = Symbol;
    type Column = Symbol;

    fn origin(&self) -> Self::Cell {
        (0.0, BoundedPath { cost: 0, start: 0 })
    }

    fn top_edge(&mut self, j: usize, (any, bounded): Self::Cell, column: Symbol) -> Self::Cell {
        let cost = self.costs.insertion(column);
        if j <= self.period {
            (0.0, BoundedPath { cost: 0, start: j })
        } else {
            (any + cost, bounded.extended(cost))
        }
    }

    fn left_edge(&mut self, _: usize, (any, bounded): Self::Cell, row: Symbol) -> Self::Cell {
        (any + self.costs.deletion(row), bounded.extended(self.costs.deletion(row)))
    }

    #[inline(always)]
    fn inner(&mut self, (i, j): Node, from: Arrivals<Self::Cell>, row: Symbol, column: Symbol) -> Self::Cell {
        let (substitution, insertion) = (self.costs.substitution(row, column), self.costs.insertion(column));
        let (up, earliest) = (self.left_edge(i, from.up, row), j.saturating_sub(self.period));
        let any = lesser(lesser(up.0, from.diagonal.0 + substitution), from.left.0 + insertion);
        let bounded =
            up.1.or(from.diagonal.1.extended(substitution), earliest)
                .or(from.left.1.extended(insertion), earliest);
        (any, bounded)
    }
}

/// For linear gaps, and a `b` that is no longer than `a`.
pub(super) fn bounds(a: &[Symbol], b: &[Symbol], costs: ResolvedCosts) -> Bounds {
    let (doubled, period) = (b.repeat(2), b.len());
    let last = walk::last_row(&mut Doubled { costs, period }, a, &doubled);
    let lower = last[(period + 1).min(2 * period)..].iter().map(|cell| cell.0).fold(f64::INFINITY, f64::min);

    // Summed afresh for each end: a difference of running totals would lose small costs beside large ones.
    let completed = |(end, &(_, bounded)): (usize, &(f64, BoundedPath))| {
        let missing = &doubled[end..bounded.start + period];
        missing.iter().fold(f64::from_bits(bounded.cost), |cost, &symbol| cost + costs.insertion(symbol))
    };
    let upper = last.iter().enumerate().map(completed).fold(f64::INFINITY, f64::min);
    Bounds { lower: lower.min(upper), upper }
}
