//! The optimal string alignment (OSA) distance for any costs, in O(nm) time and one row of memory.
//!
//! A transposition of two neighbours is an extra link that spans two diagonal steps, so neither symbol is edited again.
//! This is the reference for the bit-parallel `Osa`.

use super::wagner_fischer::cheapest_departures;
use crate::base::simd::lesser;
use crate::lattice::algebra::Departures;
use crate::lattice::walk::{self, Arrivals, Node, Recurrence};
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

#[derive(Clone, Copy)]
struct Cell {
    least: Departures<f64>,
    /// The least cost at this node's diagonal predecessor. A transposition into its diagonal successor starts there.
    diagonal: f64,
}

struct OsaRecurrence<'a> {
    costs: ResolvedCosts<'a>,
    transpose: f64,
    sequences: [&'a [Symbol]; 2],
    /// Whether a path may start anywhere in the top row.
    starts_freely: bool,
}

impl OsaRecurrence<'_> {
    fn edge(&self, up: f64, left: f64) -> Cell {
        let from = Arrivals { up, left, diagonal: f64::INFINITY };
        Cell { least: cheapest_departures(from, self.costs.gap_open), diagonal: f64::INFINITY }
    }
}

impl Recurrence for OsaRecurrence<'_> {
    const IS_LATENCY_BOUND: bool = false;
    type Cell = Cell;
    type Row = Symbol;
    type Column = Symbol;

    fn origin(&self) -> Cell {
        let open = self.costs.gap_open;
        Cell { least: Departures { all: 0.0, down: open, across: open }, diagonal: f64::INFINITY }
    }

    fn top_edge(&mut self, _: usize, left: Cell, column: Symbol) -> Cell {
        if self.starts_freely {
            return self.origin();
        }
        self.edge(f64::INFINITY, left.least.across + self.costs.insertion(column))
    }

    fn left_edge(&mut self, _: usize, up: Cell, row: Symbol) -> Cell {
        self.edge(up.least.down + self.costs.deletion(row), f64::INFINITY)
    }

    #[inline(always)]
    fn inner(&mut self, (i, j): Node, from: Arrivals<Cell>, row: Symbol, column: Symbol) -> Cell {
        let Self { costs, transpose, sequences: [a, b], .. } = self;
        let mut diagonal = from.diagonal.least.all + costs.substitution(row, column);
        if i > 1 && j > 1 && row == b[j - 2] && column == a[i - 2] && row != column {
            diagonal = lesser(diagonal, from.diagonal.diagonal + *transpose);
        }
        let up = from.up.least.down + costs.deletion(row);
        let left = from.left.least.across + costs.insertion(column);
        let least = cheapest_departures(Arrivals { up, left, diagonal }, costs.gap_open);
        Cell { least, diagonal: from.diagonal.least.all }
    }
}

/// The least costs along the last row.
pub(super) fn osa_row(
    a: &[Symbol],
    b: &[Symbol],
    costs: ResolvedCosts,
    transpose: f64,
    starts_freely: bool,
) -> impl DoubleEndedIterator<Item = f64> + use<> {
    let row = walk::last_row(&mut OsaRecurrence { costs, transpose, sequences: [a, b], starts_freely }, a, b);
    row.into_iter().map(|cell| cell.least.all)
}

pub(super) fn osa_cost(a: &[Symbol], b: &[Symbol], costs: ResolvedCosts, transpose: f64) -> f64 {
    osa_row(a, b, costs, transpose, false).next_back().unwrap_or_default()
}
