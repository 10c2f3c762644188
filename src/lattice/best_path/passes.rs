//! The passes over a lattice from which best alignments are made, and the choice of a kernel for each.
//!
//! | Costs | Kernel | In a band |
//! | --- | --- | --- |
//! | Every edit the same whole number | `bit_parallel`, where the ends are fixed | Yes |
//! | Whole numbers, and gaps that cost the same for every symbol | `striped` | Yes |
//! | Any others, or a small lattice | `wagner_fischer` | No |
//!
//! All give the same costs, and break ties in the same way.

use std::ops::Range;

use super::band::{Band, doubling};
use super::bit_parallel::{Myers, Numbering, Pattern};
use super::ends::{self, Free, Mode};
use super::striped::{Striped, WholeCosts};
use super::wagner_fischer::{MinPlus, cheapest_cost};
use crate::lattice::algebra::{self, Departures};
use crate::lattice::walk::Node;
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

/// A lattice with fewer columns or cells than these does not repay a kernel's set-up.
const FEWEST_COLUMNS: usize = 8;
const FEWEST_CELLS: usize = 400;
/// A band is covered by rectangles of at least this many rows.
const TILE_ROWS: usize = 128;

const UNREACHED: Departures<f64> =
    Departures { all: f64::INFINITY, down: f64::INFINITY, across: f64::INFINITY };

/// Each default is the plain method, which takes any costs.
pub(crate) trait Passes: LinkCosts + Sized {
    /// The least costs along the last row. Outside the band they may be too high.
    fn last_row(
        &self,
        a: &[Self::Item],
        b: &[Self::Item],
        follows_deletion: bool,
        _: Band,
    ) -> Vec<Departures<f64>> {
        algebra::last_row(&mut MinPlus, (a, b), self, follows_deletion)
    }

    /// The cost and the last node of the cheapest path. Of several, it is the first in reading order.
    fn cheapest_end(&self, a: &[Self::Item], b: &[Self::Item], starts: Free, ends: Free) -> (f64, Node) {
        ends::cheapest_end(a, b, self, starts, ends)
    }

    /// The slack of a [`Band`] that holds every path of up to `cost`, or `None` if bands save nothing.
    fn slack(&self, _rows: usize, _columns: usize, _cost: f64) -> Option<usize> {
        None
    }

    /// Whether the diagonal is plainly the one cheapest path.
    fn is_diagonal(&self, _: &[Self::Item], _: &[Self::Item]) -> bool {
        false
    }
}

fn whole_costs(costs: ResolvedCosts, rows: usize, columns: usize) -> Option<WholeCosts> {
    let repays =
        columns >= FEWEST_COLUMNS && rows.saturating_mul(columns) >= FEWEST_CELLS + costs.values.len();
    if repays { WholeCosts::of(costs) } else { None }
}

fn first_row(costs: ResolvedCosts, b: &[Symbol], follows_deletion: bool) -> Vec<Departures<f64>> {
    algebra::last_row(&mut MinPlus, (&[], b), &costs, follows_deletion)
}

fn unit_row(a: &[Symbol], b: &[Symbol], cost: f64, band: Band) -> Vec<Departures<f64>> {
    let (numbering, mut cells) = (Numbering::new(a), vec![UNREACHED; b.len() + 1]);
    let mut pattern = Pattern::<Myers>::new(numbering.apply(a), numbering.count());
    pattern.last_row(&numbering.apply(b), [0, b.len()], band, |column, edits| {
        let all = edits as f64 * cost;
        cells[column] = Departures { all, down: all, across: all };
    });
    cells
}

fn striped_row(
    a: &[Symbol],
    b: &[Symbol],
    whole: WholeCosts,
    follows_deletion: bool,
    band: Band,
) -> Option<Vec<Departures<f64>>> {
    let (costs, height) =
        (whole.costs, band.behind.saturating_add(band.ahead).clamp(TILE_ROWS, a.len().max(TILE_ROWS)));
    let (mut cells, mut reached) = (first_row(costs, b, follows_deletion), 0..b.len());
    for (first, rows) in (0..).step_by(height).zip(a.chunks(height)) {
        let span = band.span(first..first + rows.len(), b.len());
        for column in reached.end..span.end {
            let all = cells[column].across + costs.insert;
            cells[column + 1] = Departures { all, down: all + costs.gap_open, across: all };
        }
        // A rectangle has at least one column.
        reached = span.start.min(span.end - 1)..span.end;
        let mut striped = Striped::new(&b[reached.clone()], whole);
        striped.advance(rows, &mut cells[reached.start..=reached.end], Free::NONE, Free::NONE)?;
    }
    cells[..reached.start].fill(UNREACHED);
    cells[reached.end + 1..].fill(UNREACHED);
    Some(cells)
}

/// [`Passes::cheapest_end`] for a prepared `b`, or `None` if the costs overflow.
pub(crate) fn striped_end(
    striped: &mut Striped,
    a: &[Symbol],
    starts: Free,
    ends: Free,
) -> Option<(f64, Node)> {
    let (b, costs) = (striped.top, striped.costs.costs);
    let free = Departures { all: 0.0, down: costs.gap_open, across: 0.0 };
    let mut cells = if starts.top { vec![free; b.len() + 1] } else { first_row(costs, b, false) };
    let mut best = striped.advance(a, &mut cells, starts, ends)?;
    for (column, cell) in cells.iter().enumerate().skip(if ends.top { 0 } else { b.len() }) {
        if cell.all < best.0 {
            best = (cell.all, (a.len(), column));
        }
    }
    Some(best)
}

impl Passes for ResolvedCosts<'_> {
    fn last_row(
        &self,
        a: &[Symbol],
        b: &[Symbol],
        follows_deletion: bool,
        band: Band,
    ) -> Vec<Departures<f64>> {
        let fast = whole_costs(*self, a.len(), b.len()).and_then(|whole| match self.is_unit() {
            true => Some(unit_row(a, b, self.insert, band)),
            false => striped_row(a, b, whole, follows_deletion, band),
        });
        fast.unwrap_or_else(|| algebra::last_row(&mut MinPlus, (a, b), self, follows_deletion))
    }

    fn cheapest_end(&self, a: &[Symbol], b: &[Symbol], starts: Free, ends: Free) -> (f64, Node) {
        whole_costs(*self, a.len(), b.len())
            .and_then(|whole| striped_end(&mut Striped::new(b, whole), a, starts, ends))
            .unwrap_or_else(|| ends::cheapest_end(a, b, self, starts, ends))
    }

    fn slack(&self, rows: usize, columns: usize, cost: f64) -> Option<usize> {
        whole_costs(*self, rows, columns).filter(|_| rows > TILE_ROWS)?;
        let diagonal =
            self.values.iter().fold(self.keep.min(self.substitute), |least, &cost| least.min(cost));
        let gaps = rows.abs_diff(columns) as f64 * if rows > columns { self.delete } else { self.insert };
        // Each pair of an insertion and a deletion takes the place of one diagonal link.
        let excess = self.insert + self.delete - diagonal;
        (excess > 0.0).then(|| ((cost - gaps - diagonal * rows.min(columns) as f64) / excess) as usize)
    }

    fn is_diagonal(&self, a: &[Symbol], b: &[Symbol]) -> bool {
        let is_keeping_best =
            self.keep <= self.substitute && self.keep + self.surcharge < self.insert + self.delete;
        self.size == 0 && is_keeping_best && a == b
    }
}

/// Runs `attempt`, which gives a result and its cost, in a band that doubles until that cost is the least. `bound` is the
/// cost of some path, or ∞.
pub(super) fn in_band<T>(
    costs: &impl Passes,
    (rows, columns): Node,
    bound: f64,
    mut attempt: impl FnMut(Band) -> (T, f64),
) -> T {
    let Some(needed) = costs.slack(rows, columns, bound) else { return attempt(Band::WHOLE).0 };
    doubling(rows.min(columns), needed, |slack| {
        let (result, cost) = attempt(Band::new(rows, columns, slack));
        (result, costs.slack(rows, columns, cost).unwrap_or(usize::MAX))
    })
}

pub(crate) fn least_cost(a: &[Symbol], b: &[Symbol], costs: ResolvedCosts, mode: Mode) -> f64 {
    match mode {
        Mode::Global if whole_costs(costs, a.len(), b.len()).is_none() => cheapest_cost(a, b, &costs),
        Mode::Global => in_band(&costs, (a.len(), b.len()), f64::INFINITY, |band| {
            let cost = costs.last_row(a, b, false, band)[b.len()].all;
            (cost, cost)
        }),
        _ => {
            whole_costs(costs, a.len(), b.len())
                .and_then(|whole| {
                    striped_end(&mut Striped::new(b, whole).for_cost_alone(), a, mode.into(), mode.into())
                })
                .unwrap_or_else(|| ends::cheapest_end(a, b, &costs, mode.into(), mode.into()))
                .0
        }
    }
}

/// The parts of `a` and `b` that a cheapest path covers. Its start is found by walking back from its end.
pub(crate) fn aligned_part<C: Passes>(
    a: &[C::Item],
    b: &[C::Item],
    costs: &C,
    mode: Mode,
) -> (Range<usize>, Range<usize>) {
    if mode == Mode::Global {
        return (0..a.len(), 0..b.len());
    }
    let (_, (i, j)) = costs.cheapest_end(a, b, mode.into(), mode.into());
    let [a, b] = [&a[..i], &b[..j]].map(|prefix| prefix.iter().rev().copied().collect::<Vec<_>>());
    let (_, (rows, columns)) = costs.cheapest_end(&a, &b, Free::NONE, mode.into());
    (i - rows..i, j - columns..j)
}
