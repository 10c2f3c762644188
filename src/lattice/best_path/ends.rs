//! Paths that need not run from corner to corner (Smith and Waterman 1981), in O(nm) time and one row of memory.

use super::wagner_fischer::cheapest_departures;
use crate::base::simd::lesser;
use crate::lattice::algebra::{self, Algebra, Departures};
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{LinkCosts, Move};

/// Which ends of the two sequences an alignment may leave out for free.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "kebab-case"))]
pub enum Mode {
    /// None: all of `a` against all of `b`.
    #[default]
    Global,
    /// Both ends of `b`: all of `a` against a part of `b`.
    SemiGlobal,
    /// The start of either one, and the end of either one.
    Overlap,
    /// Any: a part of `a` against a part of `b`.
    Local,
}

/// Where a path may start, besides the first node. Turned half round, it says where one may end.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Free {
    /// Anywhere in the top row, in the left column, and inside.
    pub top: bool,
    pub side: bool,
    pub inside: bool,
}

impl Free {
    pub const NONE: Self = Self { top: false, side: false, inside: false };

    /// The same with the two sequences swapped.
    pub fn transposed(self) -> Self {
        Self { top: self.side, side: self.top, ..self }
    }

    /// Whether it frees a node that is this many rows and columns from the corner.
    #[inline(always)]
    fn frees(self, (rows, columns): Node) -> bool {
        self.inside || (rows == 0 || self.side) && columns == 0 || rows == 0 && self.top
    }
}

impl From<Mode> for Free {
    fn from(mode: Mode) -> Self {
        Self {
            top: mode != Mode::Global,
            side: matches!(mode, Mode::Overlap | Mode::Local),
            inside: mode == Mode::Local,
        }
    }
}

/// Like `MinPlus`, but paths may start at any free node, and a callback sees each node but the first.
pub(crate) struct Starting<Visit> {
    /// The cost of starting in the top row, in the left column, and inside.
    floors: [f64; 3],
    visit: Visit,
}

impl<Visit: FnMut(Node, f64, Arrivals<f64>)> Starting<Visit> {
    pub fn new(starts: Free, visit: Visit) -> Self {
        let floor = |node| if starts.frees(node) { 0.0 } else { f64::INFINITY };
        Self { floors: [(0, 1), (1, 0), (1, 1)].map(floor), visit }
    }
}

impl<Visit: FnMut(Node, f64, Arrivals<f64>)> Algebra for Starting<Visit> {
    type Paths = f64;

    fn empty_path(&self) -> f64 {
        0.0
    }

    #[inline(always)]
    fn extended(&self, paths: f64, cost: f64) -> f64 {
        paths + cost
    }

    fn edge(&mut self, node: Node, arrival: f64) -> f64 {
        let mut from = Arrivals { up: f64::INFINITY, left: f64::INFINITY, diagonal: f64::INFINITY };
        *(if node.0 == 0 { &mut from.left } else { &mut from.up }) = arrival;
        let least = lesser(arrival, self.floors[usize::from(node.0 != 0)]);
        (self.visit)(node, least, from);
        least
    }

    #[inline(always)]
    fn union(&mut self, node: Node, _: Move, from: Arrivals<f64>) -> f64 {
        self.departures(node, from, 0.0).all
    }

    #[inline(always)]
    fn departures(&mut self, node: Node, from: Arrivals<f64>, open: f64) -> Departures<f64> {
        let least =
            cheapest_departures(Arrivals { diagonal: lesser(from.diagonal, self.floors[2]), ..from }, open);
        (self.visit)(node, least.all, from);
        least
    }
}

/// The cost and the last node of the cheapest path.
pub(super) fn cheapest_end<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    costs: &C,
    starts: Free,
    ends: Free,
) -> (f64, Node) {
    let may_end = |(i, j): Node| ends.frees((a.len() - i, b.len() - j));
    let mut best = (if may_end((0, 0)) { 0.0 } else { f64::INFINITY }, (0, 0));
    let visit = |node, cost, _| {
        if cost < best.0 && may_end(node) {
            best = (cost, node);
        }
    };
    algebra::all_paths(&mut Starting::new(starts, visit), a, b, costs);
    best
}
