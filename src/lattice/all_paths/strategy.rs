//! Which kernel sums a lattice, and in which arithmetic. No other file chooses.
//!
//! Each request takes the first of its rows that applies and that `precision` proves safe. Costs are uniform if
//! they depend only on whether two symbols are equal. `docs/architecture.md` gives what each row gains.
//!
//! | Request           | When                       | Kernel                  | Arithmetic |
//! |-------------------|----------------------------|-------------------------|------------|
//! | [`expected_cost`] | θ = ∞                      | `best_path`             | bits, f64  |
//! |                   | otherwise                  | as for [`summarize`]    |            |
//! | [`summarize`]     | uniform, and both are long | `bidirectional`         | 2 × f64    |
//! |                   | uniform                    | `forward` on `uniform`  | f64        |
//! |                   | a table, or affine gaps    | `forward` on `general`  | f64        |
//! |                   | otherwise                  | `log_domain`            | f64        |
//! | [`back_pointers`] | linear gaps                | `forward` on either     | f64        |
//! |                   | otherwise                  | `log_domain`            | f64        |
//! | [`TwoLanes`]      | uniform                    | `forward` on `uniform`  | 2 × f64    |
//! |                   | any costs                  | `forward` on `general`  | 2 × f64    |
//! |                   | otherwise                  | as for [`summarize`]    |            |
//! | [`batch_costs`]   | short, and not too alike   | `difference`, in a band | 4 × f32    |
//! |                   | short                      | `forward`, in a band    | 4 × f32    |
//! |                   | any length                 | `forward`, in a band    | 2 × f64    |
//! |                   | otherwise                  | as for [`summarize`]    |            |
//!
//! A corpus asks for [`batch_costs`] if it wants distances and [`suits_batch`], and otherwise for [`TwoLanes`].

use super::back_pointers::BackPointers;
use super::batch::{Batch, BatchKernel, GROUP};
use super::difference::DifferenceKernel;
use super::forward::ignore;
use super::general::General;
use super::summary::Summary;
use super::uniform::Uniform;
use super::{bidirectional, log_domain};
use crate::base::simd::{F32x4, F64x2};
use crate::lattice::best_path::edit_distance::EditDistance;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{Move, Prices, Symbol};

/// Below this many symbols in either sequence, joining the two directions costs more than the second lane saves.
pub(super) const BIDIRECTIONAL_FROM: usize = 32;

pub(crate) fn expected_cost(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> f64 {
    if theta == Theta::BEST_PATH {
        EditDistance::new(prices).within(a, b, f64::INFINITY)
    } else {
        summarize(a, b, theta, prices).expected
    }
}

/// One pair, with memory in the shorter sequence only.
pub(crate) fn summarize(a: &[Symbol], b: &[Symbol], theta: Theta, prices: Prices) -> Summary {
    let (a, b, prices) = prices.longer_first(a, b);
    let fast = if prices.is_uniform() && b.len() >= BIDIRECTIONAL_FROM {
        bidirectional::summarize(&Uniform::new(theta, &prices), a, b)
    } else {
        one_lane(a, b, theta, prices, ignore)
    };
    fast.unwrap_or_else(|| log_domain::summarize(a, b, theta, &prices))
}

/// `record` is told of each node, for linear gaps only.
pub(super) fn one_lane(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    prices: Prices,
    record: impl FnMut(Node, Arrivals<f64>),
) -> Option<Summary> {
    let [summary] = if prices.is_uniform() {
        Uniform::new(theta, &prices).lanes(a, [b], record)?
    } else {
        General::new(theta, prices).lanes(a, [b], record)?
    };
    Some(summary)
}

/// One pair, with what the backward pass needs of every node.
pub(crate) fn back_pointers(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    prices: Prices,
) -> (BackPointers, Summary) {
    if prices.gap_open == 0.0 {
        let mut pointers = BackPointers::new(a.len() + 1, b.len() + 1, false);
        if let Some(summary) = one_lane(a, b, theta, prices, pointers.recorder(Move::Substitute)) {
            return (pointers, summary);
        }
    }
    log_domain::back_pointers(a, b, theta, &prices)
}

/// One pair's expected cost without the surcharge of `charged`, and its expected number of diagonal links.
pub(crate) fn cost_and_diagonals(a: &[Symbol], b: &[Symbol], theta: Theta, charged: Prices) -> (f64, f64) {
    let (a, b, charged) = charged.longer_first(a, b);
    let expected =
        |summed| Some(General::summing(theta, charged, summed).lanes::<f64, 1>(a, [b], ignore)?[0].expected);
    let fast = expected(Prices { surcharge: 0.0, ..charged })
        .zip(expected(Prices { surcharge: 1.0, ..Prices::FREE }));
    fast.unwrap_or_else(|| {
        let paths = log_domain::all_paths(a, b, theta, &charged, &mut |_, _, _| {});
        (paths.summary().expected - charged.surcharge * paths.diagonals, paths.diagonals)
    })
}

/// One sequence against two, with weights that serve many calls.
pub(crate) struct TwoLanes<'a> {
    theta: Theta,
    prices: Prices<'a>,
    uniform: Option<Uniform>,
    general: General<'a>,
}

impl<'a> TwoLanes<'a> {
    pub fn new(theta: Theta, prices: Prices<'a>) -> Self {
        let uniform = prices.is_uniform().then(|| Uniform::new(theta, &prices));
        Self { theta, prices, uniform, general: General::new(theta, prices) }
    }

    /// The shorter of `others` must come first.
    pub fn summarize(&self, a: &[Symbol], others: [&[Symbol]; 2]) -> [Summary; 2] {
        (self.uniform.and_then(|uniform| uniform.lanes::<F64x2, 2>(a, others, ignore)))
            .or_else(|| self.general.lanes::<F64x2, 2>(a, others, ignore))
            .unwrap_or_else(|| others.map(|b| summarize(a, b, self.theta, self.prices)))
    }
}

pub(crate) fn suits_batch(prices: Prices) -> bool {
    prices.is_uniform()
}

/// Fills `costs` with the expected cost from `query` to that many of the batch's first sequences, right to 1e-4.
pub(crate) fn batch_costs(query: &[Symbol], batch: &Batch, theta: Theta, prices: Prices, costs: &mut [f64]) {
    let uniform = Uniform::new(theta, &prices);
    let mut difference = DifferenceKernel::new(uniform, query);
    let mut single = BatchKernel::<F32x4>::new(uniform, query);
    let mut double = BatchKernel::<F64x2>::new(uniform, query);
    for (index, costs) in costs.chunks_mut(GROUP).enumerate() {
        let group = batch.group(index, costs.len());
        (difference.as_mut().and_then(|difference| difference.run(&group, costs)))
            .or_else(|| single.run(&group, costs))
            .or_else(|| double.run(&group, costs))
            .unwrap_or_else(|| {
                for (lane, cost) in costs.iter_mut().enumerate() {
                    *cost = expected_cost(query, &group.sequence(lane), theta, prices);
                }
            });
    }
}
