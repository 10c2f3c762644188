//! Cyclic distances with affine gaps. A gap that spans the start is one gap, and is opened once.
//!
//! The cycle is cut just after the link that takes the last symbol of `a`, so only a run of deletions can span
//! the cut. Swapping the tails of two paths that cross may split a gap, so Maes's algorithm does not hold.
//! The shifts are searched by branch and bound instead, in O(nm²) time at worst.

use super::bounds::Bounds;
use super::branch_and_bound::best_first;
use crate::base::simd::lesser;
use crate::lattice::algebra::{self, Algebra, Departures};
use crate::lattice::best_path::hirschberg::cheapest_path;
use crate::lattice::best_path::wagner_fischer::{cheapest_cost, cheapest_departures};
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{Link, LinkCosts, Move, ResolvedCosts, Symbol};

/// The min-plus algebra, where a path may start for free in the top row at any column up to this one.
struct FreeStart(usize);

impl Algebra for FreeStart {
    type Paths = f64;

    fn empty_path(&self) -> f64 {
        0.0
    }

    fn extended(&self, paths: f64, cost: f64) -> f64 {
        paths + cost
    }

    fn edge(&mut self, (i, j): Node, arrival: f64) -> f64 {
        if i == 0 && j <= self.0 { 0.0 } else { arrival }
    }

    fn union(&mut self, _: Node, _: Move, from: Arrivals<f64>) -> f64 {
        cheapest_departures(from, 0.0).all
    }

    #[inline(always)]
    fn departures(&mut self, _: Node, from: Arrivals<f64>, open: f64) -> Departures<f64> {
        cheapest_departures(from, open)
    }
}

/// The branch-and-bound search over the shifts of `b`, which must be no longer than `a`.
pub(super) struct Shifts<'a> {
    a: &'a [Symbol],
    doubled: Vec<Symbol>,
    period: usize,
    costs: ResolvedCosts<'a>,
}

impl<'a> Shifts<'a> {
    pub fn new(a: &'a [Symbol], b: &[Symbol], costs: ResolvedCosts<'a>) -> Self {
        Self { a, doubled: b.repeat(2), period: b.len(), costs }
    }

    /// The least cost at one shift, with or without a run of deletions that spans the cut. It also gives the costs of
    /// the cheaper case, for tracing the path.
    fn at(&self, shift: usize) -> (f64, ResolvedCosts<'a>) {
        let shifted = &self.doubled[shift..shift + self.period];
        let spanning = ResolvedCosts { is_within_deletion: self.period > 0, ..self.costs };
        let [apart, joined] = [self.costs, spanning].map(|costs| cheapest_cost(self.a, shifted, &costs));
        if joined < apart { (joined, spanning) } else { (apart, self.costs) }
    }

    /// A lower bound for the shifts from `first` to `first + width`, and the shift at which its path ends.
    fn range_bound(&self, first: usize, width: usize) -> (f64, usize) {
        let (stretch, open) = (&self.doubled[first..first + width + self.period], self.costs.gap_open);
        let last = algebra::last_row(&mut FreeStart(width), (self.a, stretch), &self.costs, false);
        // Deletions at the end may belong to a gap that was opened at the start.
        let closed = |end: &Departures<f64>| {
            if end.down < end.all + open { lesser(end.all, end.down - open) } else { end.all }
        };
        let ends = last[self.period..].iter().map(closed).zip(first..);
        ends.fold((f64::INFINITY, first), |best, next| if next.0 < best.0 { next } else { best })
    }

    /// The lower bound over all shifts, and the cost of the shift that it points to.
    pub fn bounds(&self) -> Bounds {
        let (lower, shift) = self.range_bound(0, self.period.saturating_sub(1));
        let upper = self.at(shift).0;
        Bounds { lower: lower.min(upper), upper }
    }

    /// A best shift and its cost, if that is at most `max`, and otherwise some cost above `max`.
    pub fn best(&self, max: f64) -> (usize, f64) {
        // Costs are never negative, so their bit patterns sort in the same order as their values.
        let mut bound = |first, width| {
            (if width == 0 { self.at(first).0 } else { self.range_bound(first, width).0 }).abs().to_bits()
        };
        let found = best_first(self.period.max(1), max.abs().to_bits(), usize::MAX, &mut bound);
        found.map_or((0, f64::INFINITY), |(shift, cost)| (shift, f64::from_bits(cost)))
    }

    /// A cheapest alignment at a best shift. Its links index `b` written twice.
    pub fn cheapest_path(&self) -> Vec<Link> {
        let shift = self.best(f64::INFINITY).0;
        cheapest_path(self.a, &self.doubled, 0..self.a.len(), shift..shift + self.period, &self.at(shift).1)
    }
}

/// The cost of a cyclic alignment, in which a gap that spans the last link and the first is opened once.
pub(super) fn closed_total(a: &[Symbol], b: &[Symbol], links: &[Link], costs: ResolvedCosts) -> f64 {
    let turn = links.windows(2).position(|pair| pair[0].kind() != pair[1].kind());
    let (before, after) = links.split_at(turn.map_or(0, |at| at + 1));
    costs.total(a, b, &[after, before].concat())
}
