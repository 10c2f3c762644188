//! The cost of the cheapest alignment (Wagner and Fischer 1974), in O(nm) time and one row of memory.

use crate::sequence::LinkCosts;
use crate::sequence::walk::{self, Arrivals, Node, Recurrence};

struct Cheapest<'a, C>(&'a C);

/// `f64::min` also handles NaN, which no cost is, and takes several instructions for it.
#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

impl<C: LinkCosts> Recurrence for Cheapest<'_, C> {
    type Cell = f64;
    type Row = C::Item;
    type Column = C::Item;

    fn origin(&self) -> f64 {
        0.0
    }

    fn top_edge(&self, left: f64, column: C::Item) -> f64 {
        left + self.0.insertion(column)
    }

    fn left_edge(&self, up: f64, row: C::Item) -> f64 {
        up + self.0.deletion(row)
    }

    #[inline(always)]
    fn inner(&mut self, _: Node, from: Arrivals<f64>, row: C::Item, column: C::Item) -> f64 {
        let substituted = from.diagonal + self.0.substitution(row, column);
        lesser(lesser(substituted, self.left_edge(from.up, row)), self.top_edge(from.left, column))
    }
}

pub(crate) fn cheapest_cost<C: LinkCosts>(a: &[C::Item], b: &[C::Item], costs: &C) -> f64 {
    walk::last_node(&mut Cheapest(costs), a, b)
}
