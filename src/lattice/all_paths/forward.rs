//! The fast forward kernel: one pass, one row of memory, and no `exp` or `log` in the loop.
//!
//! Every path deletes or substitutes each symbol of one sequence, and inserts or substitutes each of the
//! other. So the weight of all those gaps is a common factor, and is left out: gap links weigh 1, and a
//! diagonal link weighs `exp(-θ (substitute - delete - insert))`. A node holds the summed weight `z` of the
//! paths that reach it, and their summed weight × cost `r`. The expected cost is `r / z`.

use std::marker::PhantomData;

use super::gaps::{Gaps, LinearGaps};
use super::precision::{Precision, Rescaling};
use super::sum::{NO_PATHS, ScaledSum, Sum};
use crate::base::extended_float::exponent;
use crate::base::simd::Lanes;
use crate::lattice::walk::{self, Arrivals, Node, Recurrence};

/// The links of one lattice in each lane. Costs must not be negative, so that the sums never cancel.
pub(crate) trait Weights<V: Lanes> {
    type Row: Copy;
    type Column: Copy;
    /// The value of [`Recurrence::IS_LATENCY_BOUND`] for these weights.
    const IS_LATENCY_BOUND: bool = true;

    /// The diagonal link's weight, and its weight × cost.
    fn diagonal(&self, row: Self::Row, column: Self::Column) -> Sum<V>;
    /// The cost sum of `paths` once they have taken the link down.
    fn cost_down(&self, paths: Sum<V>, row: Self::Row) -> V;
    /// The cost sum of `paths` once they have taken the link across.
    fn cost_across(&self, paths: Sum<V>, column: Self::Column) -> V;
}

#[derive(Clone, Copy)]
struct ScaledColumn<V, Column> {
    column: Column,
    /// The factor that converts values of the column to the left into this column's scale. It is a power of two, so it
    /// adds no rounding.
    ratio: V,
}

struct Summing<'a, V, W, G, Record, const SCALED: bool> {
    weights: &'a W,
    gaps: G,
    record: Record,
    lanes: PhantomData<V>,
}

impl<V: Lanes, W: Weights<V>, G: Gaps<V>, Record, const SCALED: bool> Summing<'_, V, W, G, Record, SCALED> {
    #[inline(always)]
    fn down(&self, up: G::Cell, row: W::Row) -> Sum<V> {
        let paths = G::departures(up).down;
        Sum { cost: self.weights.cost_down(paths, row), ..paths }
    }

    #[inline(always)]
    fn across(&self, left: G::Cell, column: W::Column) -> Sum<V> {
        let paths = G::departures(left).across;
        Sum { cost: self.weights.cost_across(paths, column), ..paths }
    }
}

impl<V, W, G, Record, const SCALED: bool> Recurrence for Summing<'_, V, W, G, Record, SCALED>
where
    V: Lanes,
    W: Weights<V>,
    G: Gaps<V>,
    Record: FnMut(Node, Arrivals<V>),
{
    const IS_LATENCY_BOUND: bool = W::IS_LATENCY_BOUND;
    type Cell = G::Cell;
    type Row = W::Row;
    type Column = ScaledColumn<V, W::Column>;

    fn origin(&self) -> G::Cell {
        let (diagonal, none) =
            (Sum { weight: Precision::of::<V>().origin, cost: 0.0 }.splat(), NO_PATHS.splat());
        self.gaps.node(diagonal, Arrivals { up: none, left: none, diagonal })
    }

    #[inline(always)]
    fn top_edge(&mut self, _: usize, left: G::Cell, scaled: Self::Column) -> G::Cell {
        let (left, none) = (self.across(left, scaled.column), NO_PATHS.splat());
        self.gaps.node(left, Arrivals { up: none, left, diagonal: none })
    }

    #[inline(always)]
    fn left_edge(&mut self, _: usize, up: G::Cell, row: W::Row) -> G::Cell {
        let (up, none) = (self.down(up, row), NO_PATHS.splat());
        self.gaps.node(up, Arrivals { up, left: none, diagonal: none })
    }

    #[inline(always)]
    fn inner(&mut self, node: Node, from: Arrivals<G::Cell>, row: W::Row, scaled: Self::Column) -> G::Cell {
        let in_scale = |paths: Sum<V>| if SCALED { paths.map(|value| value * scaled.ratio) } else { paths };
        let diagonal = G::departures(from.diagonal).all.times(self.weights.diagonal(row, scaled.column));
        let (up, left) = (self.down(from.up, row), self.across(from.left, scaled.column));
        // The left neighbour is on the dependency chain from node to node. Adding it last is quicker with one lane, but
        // not with four.
        let all = if SCALED || V::COUNT > 1 {
            in_scale(diagonal.plus(left)).plus(up)
        } else {
            diagonal.plus(up).plus(left)
        };

        let (left, diagonal) = (in_scale(left), in_scale(diagonal));
        let share = |part: Sum<V>| part.weight / all.weight;
        (self.record)(node, Arrivals { up: share(up), left: share(left), diagonal: share(diagonal) });
        self.gaps.node(all, Arrivals { up, left, diagonal })
    }
}

/// A `record` callback that does nothing. Unlike closures, one named function lets all callers share one instantiation
/// of the kernel.
pub(super) fn ignore<V>(_: Node, _: Arrivals<V>) {}

/// A forward pass and its buffers, which one-against-many callers keep between passes.
pub(crate) struct Forward<V: Lanes, Column, G: Gaps<V> = LinearGaps> {
    gaps: G,
    columns: Vec<ScaledColumn<V, Column>>,
    /// Row `done`. Empty until the pass starts.
    cells: Vec<G::Cell>,
    done: usize,
}

impl<V: Lanes, Column: Copy> Forward<V, Column> {
    pub fn new() -> Self {
        Self::with_gaps(LinearGaps)
    }
}

impl<V: Lanes, Column: Copy, G: Gaps<V>> Forward<V, Column, G> {
    pub fn with_gaps(gaps: G) -> Self {
        Self { gaps, columns: Vec::new(), cells: Vec::new(), done: 0 }
    }

    /// Sums the lattice. `record` is called at each inner node with the fraction of its weight that arrived by each
    /// link.
    #[inline(always)]
    pub fn run<W: Weights<V, Column = Column>>(
        &mut self,
        weights: &W,
        rows: impl ExactSizeIterator<Item = W::Row>,
        columns: impl Iterator<Item = Column>,
        rescaling: Rescaling,
        record: impl FnMut(Node, Arrivals<V>),
    ) {
        self.columns.clear();
        self.columns.extend(columns.map(|column| ScaledColumn { column, ratio: V::splat(1.0) }));
        self.cells.clear();
        self.done = 0;
        self.resume(weights, rows, rescaling, record);
    }

    /// Adds rows below those of the last [`Self::run`].
    #[inline(never)]
    pub fn resume<W: Weights<V, Column = Column>>(
        &mut self,
        weights: &W,
        rows: impl ExactSizeIterator<Item = W::Row>,
        rescaling: Rescaling,
        record: impl FnMut(Node, Arrivals<V>),
    ) {
        let (gaps, lanes) = (self.gaps, PhantomData);
        match rescaling {
            Rescaling::Never => {
                self.sweep(Summing::<_, _, _, _, false> { weights, gaps, record, lanes }, rows, 2)
            }
            Rescaling::EveryRows(count) => {
                self.sweep(Summing::<_, _, _, _, true> { weights, gaps, record, lanes }, rows, count);
            }
        }
    }

    #[inline(always)]
    fn sweep<W: Weights<V, Column = Column>, const SCALED: bool>(
        &mut self,
        mut summing: Summing<V, W, G, impl FnMut(Node, Arrivals<V>), SCALED>,
        mut rows: impl ExactSizeIterator<Item = W::Row>,
        batch: usize,
    ) {
        if self.cells.is_empty() {
            walk::start(&mut summing, &self.columns, &mut self.cells);
        }
        let first = self.done;
        self.done += rows.len();
        for done in (first..self.done).step_by(batch) {
            if SCALED && done > 0 {
                self.rescale();
            }
            let (rows, columns, cells) = (rows.by_ref().take(batch), &self.columns, &mut self.cells);
            if SCALED {
                walk::advance_by_call(&mut summing, done, rows, columns, cells);
            } else {
                walk::advance(&mut summing, done, rows, columns, cells);
            }
        }
    }

    /// Rescales every column so that its weight is about the origin's again. Column 0 always has that weight.
    fn rescale(&mut self) {
        let origin = V::splat(Precision::of::<V>().origin);
        let mut left_scale = origin;
        for (cell, scaled) in self.cells[1..].iter_mut().zip(&mut self.columns) {
            let scale = G::departures(*cell).all.weight.power_of_two();
            let inverse = V::splat(1.0) / scale;
            *cell = G::map(*cell, |paths| paths.map(|value| value * inverse * origin));
            scaled.ratio = scaled.ratio * (left_scale * inverse);
            left_scale = scale;
        }
    }

    /// The expected cost, in the units of the [`Weights`], of the paths that end in `column` of the last row.
    pub fn expected(&self, column: usize, lane: usize) -> f64 {
        let Sum { weight, cost } = G::departures(self.cells[column]).all;
        cost.lane(lane) / weight.lane(lane)
    }

    /// The logarithm of those paths' summed weight, without the common factor of the gaps.
    pub fn log_weight(&self, column: usize, lane: usize) -> f64 {
        self.last_row(lane).nth(column).map_or(0.0, ScaledSum::log_weight)
    }

    /// The sums at each node of the last row, each with its absolute scale.
    pub(super) fn last_row(&self, lane: usize) -> impl Iterator<Item = ScaledSum> {
        let ratios = self.columns.iter().map(move |scaled| scaled.ratio.lane(lane));
        let mut log2_scale = 0;
        self.cells.iter().zip([Precision::of::<V>().origin].into_iter().chain(ratios)).map(
            move |(&cell, ratio)| {
                let Sum { weight, cost } = G::departures(cell).all;
                log2_scale -= exponent(ratio);
                ScaledSum::new(Sum { weight: weight.lane(lane), cost: cost.lane(lane) }, log2_scale)
            },
        )
    }
}
