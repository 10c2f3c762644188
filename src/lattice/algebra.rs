//! The recurrences for linear and affine gaps, written once for every way of combining paths.
//!
//! An [`Algebra`] plays the part of a semiring: it says what is kept about the paths that reach a node, such as their
//! least cost or their total weight. Affine gaps (Gotoh 1982) keep one such value for each move that leaves the node,
//! with the opening cost already paid where it is due. Any move may follow any other, so an alignment is one path.

use super::walk::{self, Arrivals, Node, Recurrence};
use crate::sequence::{LinkCosts, Move};

/// Gotoh's three states: the paths that reach a node, with any gap opening added for each move that leaves it.
#[derive(Clone, Copy)]
pub(crate) struct Departures<Paths> {
    /// With no opening added: for the diagonal link, or for ending here.
    pub all: Paths,
    pub down: Paths,
    pub across: Paths,
}

/// How sets of paths are combined. `empty_path`, `extended` and `union` are a semiring's one, product and sum.
pub(crate) trait Algebra {
    type Paths: Copy;
    /// The value of [`Recurrence::IS_LATENCY_BOUND`] when gaps are linear.
    const IS_LATENCY_BOUND: bool = false;

    fn empty_path(&self) -> Self::Paths;
    fn extended(&self, paths: Self::Paths, cost: f64) -> Self::Paths;
    /// Combines the three sets of paths that arrive at an inner node and will leave it by the move `leaving`.
    fn union(&mut self, node: Node, leaving: Move, arrivals: Arrivals<Self::Paths>) -> Self::Paths;

    /// [`Self::extended`], for a diagonal link.
    #[inline(always)]
    fn substituted(&self, paths: Self::Paths, cost: f64) -> Self::Paths {
        self.extended(paths, cost)
    }

    /// The paths at a node of the top row or the left column, which has one way in.
    #[inline(always)]
    fn edge(&mut self, _: Node, arrival: Self::Paths) -> Self::Paths {
        arrival
    }

    #[inline(always)]
    fn departures(&mut self, node: Node, from: Arrivals<Self::Paths>, open: f64) -> Departures<Self::Paths> {
        let [up, left, diagonal] =
            [from.up, from.left, from.diagonal].map(|paths| self.extended(paths, open));
        Departures {
            all: self.union(node, Move::Substitute, from),
            down: self.union(node, Move::Delete, Arrivals { up: from.up, left, diagonal }),
            across: self.union(node, Move::Insert, Arrivals { up, left: from.left, diagonal }),
        }
    }
}

pub(crate) struct Linear<'a, A, C> {
    pub algebra: &'a mut A,
    pub costs: &'a C,
}

impl<A: Algebra, C: LinkCosts> Recurrence for Linear<'_, A, C> {
    const IS_LATENCY_BOUND: bool = A::IS_LATENCY_BOUND;
    type Cell = A::Paths;
    type Row = C::Item;
    type Column = C::Item;

    fn origin(&self) -> A::Paths {
        self.algebra.empty_path()
    }

    fn top_edge(&mut self, j: usize, left: A::Paths, column: C::Item) -> A::Paths {
        self.algebra.edge((0, j), self.algebra.extended(left, self.costs.insertion(column)))
    }

    fn left_edge(&mut self, i: usize, up: A::Paths, row: C::Item) -> A::Paths {
        self.algebra.edge((i, 0), self.algebra.extended(up, self.costs.deletion(row)))
    }

    #[inline(always)]
    fn inner(&mut self, node: Node, from: Arrivals<A::Paths>, row: C::Item, column: C::Item) -> A::Paths {
        self.algebra.union(node, Move::Substitute, arrivals(self.algebra, self.costs, from, row, column))
    }
}

#[inline(always)]
fn arrivals<A: Algebra, C: LinkCosts>(
    algebra: &A,
    costs: &C,
    from: Arrivals<A::Paths>,
    row: C::Item,
    column: C::Item,
) -> Arrivals<A::Paths> {
    Arrivals {
        up: algebra.extended(from.up, costs.deletion(row)),
        left: algebra.extended(from.left, costs.insertion(column)),
        diagonal: algebra.substituted(from.diagonal, costs.substitution(row, column)),
    }
}

struct Affine<'a, A, C> {
    algebra: &'a mut A,
    costs: &'a C,
    follows_deletion: bool,
}

impl<A: Algebra, C: LinkCosts> Affine<'_, A, C> {
    fn opened(&self, paths: A::Paths) -> A::Paths {
        self.algebra.extended(paths, self.costs.gap_open())
    }
}

impl<A: Algebra, C: LinkCosts> Recurrence for Affine<'_, A, C> {
    const IS_LATENCY_BOUND: bool = false;
    type Cell = Departures<A::Paths>;
    type Row = C::Item;
    type Column = C::Item;

    fn origin(&self) -> Self::Cell {
        let all = self.algebra.empty_path();
        Departures {
            all,
            down: if self.follows_deletion { all } else { self.opened(all) },
            across: self.opened(all),
        }
    }

    fn top_edge(&mut self, j: usize, left: Self::Cell, column: C::Item) -> Self::Cell {
        let all = self.algebra.edge((0, j), self.algebra.extended(left.across, self.costs.insertion(column)));
        Departures { all, down: self.opened(all), across: all }
    }

    fn left_edge(&mut self, i: usize, up: Self::Cell, row: C::Item) -> Self::Cell {
        let all = self.algebra.edge((i, 0), self.algebra.extended(up.down, self.costs.deletion(row)));
        Departures { all, down: all, across: self.opened(all) }
    }

    #[inline(always)]
    fn inner(&mut self, node: Node, from: Arrivals<Self::Cell>, row: C::Item, column: C::Item) -> Self::Cell {
        let from = Arrivals { up: from.up.down, left: from.left.across, diagonal: from.diagonal.all };
        self.algebra.departures(
            node,
            arrivals(self.algebra, self.costs, from, row, column),
            self.costs.gap_open(),
        )
    }
}

/// The last row of a lattice. With `follows_deletion`, a deletion at the very start opens no gap.
pub(crate) fn last_row<A: Algebra, C: LinkCosts>(
    algebra: &mut A,
    (a, b): (&[C::Item], &[C::Item]),
    costs: &C,
    follows_deletion: bool,
) -> Vec<Departures<A::Paths>> {
    if costs.gap_open() == 0.0 {
        let row = walk::last_row(&mut Linear { algebra, costs }, a, b);
        row.into_iter().map(|all| Departures { all, down: all, across: all }).collect()
    } else {
        walk::last_row(&mut Affine { algebra, costs, follows_deletion }, a, b)
    }
}

/// The paths from corner to corner.
#[inline]
pub(crate) fn all_paths<A: Algebra, C: LinkCosts>(
    algebra: &mut A,
    a: &[C::Item],
    b: &[C::Item],
    costs: &C,
) -> A::Paths {
    if costs.gap_open() == 0.0 {
        walk::last_row(&mut Linear { algebra, costs }, a, b)[b.len()]
    } else {
        let follows_deletion = costs.is_within_deletion();
        let end = walk::last_row(&mut Affine { algebra, costs, follows_deletion }, a, b)[b.len()];
        if follows_deletion { end.down } else { end.all }
    }
}
