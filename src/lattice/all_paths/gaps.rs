//! What a node of the fast kernel holds, for linear gaps and for affine ones.

use super::sum::Sum;
use crate::base::simd::Lanes;
use crate::lattice::algebra::Departures;
use crate::lattice::walk::Arrivals;

pub(crate) trait Gaps<V: Lanes>: Copy {
    type Cell: Copy;

    /// A node, from the paths that arrive by each link and their total.
    fn node(self, all: Sum<V>, from: Arrivals<Sum<V>>) -> Self::Cell;
    fn departures(cell: Self::Cell) -> Departures<Sum<V>>;
    fn map(cell: Self::Cell, scale: impl Fn(Sum<V>) -> Sum<V>) -> Self::Cell;
}

#[derive(Clone, Copy)]
pub(crate) struct LinearGaps;

impl<V: Lanes> Gaps<V> for LinearGaps {
    type Cell = Sum<V>;

    #[inline(always)]
    fn node(self, all: Sum<V>, _: Arrivals<Sum<V>>) -> Sum<V> {
        all
    }

    #[inline(always)]
    fn departures(all: Sum<V>) -> Departures<Sum<V>> {
        Departures { all, down: all, across: all }
    }

    #[inline(always)]
    fn map(cell: Sum<V>, scale: impl Fn(Sum<V>) -> Sum<V>) -> Sum<V> {
        scale(cell)
    }
}

/// Linear gaps with the summed weight only, for callers that need no expected cost. The compiler then removes the cost
/// sums.
#[derive(Clone, Copy)]
pub(crate) struct WeightOnly;

impl<V: Lanes> Gaps<V> for WeightOnly {
    type Cell = V;

    #[inline(always)]
    fn node(self, all: Sum<V>, _: Arrivals<Sum<V>>) -> V {
        all.weight
    }

    #[inline(always)]
    fn departures(weight: V) -> Departures<Sum<V>> {
        LinearGaps::departures(Sum { weight, cost: V::splat(0.0) })
    }

    #[inline(always)]
    fn map(weight: V, scale: impl Fn(Sum<V>) -> Sum<V>) -> V {
        scale(Self::departures(weight).all).weight
    }
}

/// Affine gaps. It holds the weight of opening a gap, and that weight × the opening cost.
#[derive(Clone, Copy)]
pub(super) struct AffineGaps<V>(pub Sum<V>);

impl<V: Lanes> Gaps<V> for AffineGaps<V> {
    type Cell = Departures<Sum<V>>;

    #[inline(always)]
    fn node(self, all: Sum<V>, from: Arrivals<Sum<V>>) -> Self::Cell {
        let down = from.up.plus(from.left.plus(from.diagonal).times(self.0));
        let across = from.left.plus(from.up.plus(from.diagonal).times(self.0));
        Departures { all, down, across }
    }

    #[inline(always)]
    fn departures(cell: Self::Cell) -> Self::Cell {
        cell
    }

    #[inline(always)]
    fn map(cell: Self::Cell, scale: impl Fn(Sum<V>) -> Sum<V>) -> Self::Cell {
        Departures { all: scale(cell.all), down: scale(cell.down), across: scale(cell.across) }
    }
}
