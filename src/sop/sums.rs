//! The fast kernel: one forward pass, one row of memory, and no `exp` or `log` in the loop.
//!
//! Every path deletes or substitutes each symbol of one sequence, and inserts or substitutes each of the
//! other. So the weight of all those gaps is a common factor, and is left out: gap links weigh 1, and a
//! diagonal link weighs `exp(-θ (substitute - delete - insert))`. A node holds the summed weight `z` of the
//! paths that reach it, and their summed weight × cost `r`. The expected cost is `r / z`.

use std::marker::PhantomData;

use super::band::Band;
use super::range::{Range, Rescaling};
use crate::sequence::walk::{self, Arrivals, Node, Recurrence};
use crate::simd::Lanes;

#[derive(Clone, Copy)]
pub(crate) struct Sum<V> {
    /// z.
    pub weight: V,
    /// r.
    pub cost: V,
}

/// The links of one lattice in each lane. Costs must not be negative, so that the sums never cancel.
pub(crate) trait Weights<V: Lanes> {
    type Row: Copy;
    type Column: Copy;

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
    /// Brings the column to the left into this column's scale. A power of two, so it adds no rounding.
    ratio: V,
}

struct Summing<'a, V, W, Record, const SCALED: bool> {
    weights: &'a W,
    record: Record,
    lanes: PhantomData<V>,
}

impl<V, W, Record, const SCALED: bool> Recurrence for Summing<'_, V, W, Record, SCALED>
where
    V: Lanes,
    W: Weights<V>,
    Record: FnMut(Node, Arrivals<V>),
{
    type Cell = Sum<V>;
    type Row = W::Row;
    type Column = ScaledColumn<V, W::Column>;

    fn origin(&self) -> Sum<V> {
        Sum { weight: V::splat(Range::of::<V>().origin), cost: V::splat(0.0) }
    }

    #[inline(always)]
    fn top_edge(&self, left: Sum<V>, scaled: Self::Column) -> Sum<V> {
        Sum { weight: left.weight, cost: self.weights.cost_across(left, scaled.column) }
    }

    #[inline(always)]
    fn left_edge(&self, up: Sum<V>, row: W::Row) -> Sum<V> {
        Sum { weight: up.weight, cost: self.weights.cost_down(up, row) }
    }

    #[inline(always)]
    fn inner(&mut self, node: Node, from: Arrivals<Sum<V>>, row: W::Row, scaled: Self::Column) -> Sum<V> {
        let in_scale = |value: V| if SCALED { value * scaled.ratio } else { value };
        let link = self.weights.diagonal(row, scaled.column);
        let diagonal = link.weight * from.diagonal.weight;
        let diagonal_cost = link.weight * from.diagonal.cost + link.cost * from.diagonal.weight;
        let weight = in_scale(diagonal + from.left.weight) + from.up.weight;
        let cost = in_scale(diagonal_cost + self.weights.cost_across(from.left, scaled.column))
            + self.weights.cost_down(from.up, row);

        let share = |part: V| part / weight;
        let (left, diagonal) = (share(in_scale(from.left.weight)), share(in_scale(diagonal)));
        (self.record)(node, Arrivals { up: share(from.up.weight), left, diagonal });
        Sum { weight, cost }
    }
}

/// A forward pass and its buffers, which one-against-many callers keep between passes.
pub(crate) struct Forward<V, Column> {
    columns: Vec<ScaledColumn<V, Column>>,
    cells: Vec<Sum<V>>,
    /// The part of the lattice to sum, when there is no rescaling. Paths may only go straight down outside
    /// it, so it is for weights whose `cost_down` adds nothing.
    pub(super) band: Band,
}

impl<V: Lanes, Column: Copy> Forward<V, Column> {
    pub fn new() -> Self {
        Self { columns: Vec::new(), cells: Vec::new(), band: Band::WHOLE }
    }

    /// Sums the lattice. `record` is told which share of each inner node's weight came by each link.
    #[inline(never)]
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
        let lanes = PhantomData;
        match rescaling {
            Rescaling::Never => self.sweep(Summing::<_, _, _, false> { weights, record, lanes }, rows, 2),
            Rescaling::EveryRows(count) => {
                self.sweep(Summing::<_, _, _, true> { weights, record, lanes }, rows, count);
            }
        }
    }

    #[inline(always)]
    fn sweep<W: Weights<V, Column = Column>, const SCALED: bool>(
        &mut self,
        mut summing: Summing<V, W, impl FnMut(Node, Arrivals<V>), SCALED>,
        mut rows: impl ExactSizeIterator<Item = W::Row>,
        batch: usize,
    ) {
        let band = if SCALED { Band::WHOLE } else { self.band };
        walk::start(&summing, &self.columns, &mut self.cells);
        for done in (0..rows.len()).step_by(batch) {
            if SCALED && done > 0 {
                self.rescale();
            }
            let span = band.span(done, batch, self.columns.len());
            let cells = &mut self.cells[span.start..span.end + 1];
            walk::advance(&mut summing, done, rows.by_ref().take(batch), &self.columns[span], cells);
        }
    }

    /// Brings every column's weight back to the origin's. Column 0 never leaves it.
    fn rescale(&mut self) {
        let origin = V::splat(Range::of::<V>().origin);
        let mut left_scale = origin;
        for (cell, scaled) in self.cells[1..].iter_mut().zip(&mut self.columns) {
            let scale = cell.weight.power_of_two();
            let inverse = V::splat(1.0) / scale;
            *cell = Sum { weight: cell.weight * inverse * origin, cost: cell.cost * inverse * origin };
            scaled.ratio = scaled.ratio * (left_scale * inverse);
            left_scale = scale;
        }
    }

    /// The expected cost, in the units of the [`Weights`], of the paths that end in `column` of the last row.
    pub fn expected(&self, column: usize, lane: usize) -> f64 {
        let Sum { weight, cost } = self.cells[column];
        cost.lane(lane) / weight.lane(lane)
    }

    /// The logarithm of those paths' summed weight, without the common factor of the gaps.
    pub fn log_weight(&self, column: usize, lane: usize) -> f64 {
        let exponent = |value: f64| (value.to_bits() >> 52) as i64 - 1023;
        let weight = self.cells[column].weight.lane(lane);
        let rescaled: i64 =
            self.columns[..column].iter().map(|scaled| exponent(scaled.ratio.lane(lane))).sum();
        let doublings = exponent(weight) - exponent(Range::of::<V>().origin) - rescaled;
        (weight / weight.power_of_two()).ln() + doublings as f64 * std::f64::consts::LN_2
    }
}
