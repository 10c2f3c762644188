//! The cost of the cheapest alignment (Wagner and Fischer 1974), in O(nm) time and one row of memory.

use crate::base::simd::lesser;
use crate::lattice::algebra::{self, Algebra, Departures};
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{LinkCosts, Move};

/// The min-plus (tropical) semiring, which keeps the least cost of a set of paths.
pub(crate) struct MinPlus;

/// Gotoh's recurrence for one node: a gap either extends the gap that arrived, or pays `open` after another move.
#[inline(always)]
pub(crate) fn cheapest_departures(from: Arrivals<f64>, open: f64) -> Departures<f64> {
    // The left neighbour is used last, because it is on the dependency chain from node to node.
    let from_above = lesser(from.diagonal, from.up);
    let all = lesser(from_above, from.left);
    Departures { all, down: lesser(from.up, all + open), across: lesser(from_above + open, from.left) }
}

impl Algebra for MinPlus {
    const IS_LATENCY_BOUND: bool = true;
    type Paths = f64;

    fn empty_path(&self) -> f64 {
        0.0
    }

    #[inline(always)]
    fn extended(&self, paths: f64, cost: f64) -> f64 {
        paths + cost
    }

    #[inline(always)]
    fn union(&mut self, _: Node, _: Move, from: Arrivals<f64>) -> f64 {
        lesser(lesser(from.diagonal, from.up), from.left)
    }

    #[inline(always)]
    fn departures(&mut self, _: Node, from: Arrivals<f64>, open: f64) -> Departures<f64> {
        cheapest_departures(from, open)
    }
}

pub(crate) fn cheapest_cost<C: LinkCosts>(a: &[C::Item], b: &[C::Item], costs: &C) -> f64 {
    algebra::all_paths(&mut MinPlus, a, b, costs)
}
