//! The cost of the cheapest alignment (Wagner and Fischer 1974), in O(nm) time and one row of memory.

use crate::sequence::algebra::{self, Algebra, Departures};
use crate::sequence::walk::{Arrivals, Node};
use crate::sequence::{LinkCosts, Move};

/// Keeps the least cost of a set of paths.
pub(crate) struct Cheapest;

/// `f64::min` also handles NaN, which no cost is, and takes several instructions for it.
#[inline(always)]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

/// A gap either goes on from the link that came in, or opens after the cheapest path of all.
#[inline(always)]
pub(super) fn cheapest_departures(all: f64, from: Arrivals<f64>, open: f64) -> Departures<f64> {
    Departures { all, down: lesser(from.up, all + open), across: lesser(from.left, all + open) }
}

impl Algebra for Cheapest {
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
    fn departures(&mut self, node: Node, from: Arrivals<f64>, open: f64) -> Departures<f64> {
        cheapest_departures(self.union(node, Move::Substitute, from), from, open)
    }
}

pub(crate) fn cheapest_cost<C: LinkCosts>(a: &[C::Item], b: &[C::Item], costs: &C) -> f64 {
    algebra::all_paths(&mut Cheapest, a, b, costs)
}
