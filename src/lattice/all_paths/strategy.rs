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
//! | [`back_pointers`] | any costs                  | `forward` on either     | f64        |
//! |                   | otherwise                  | `log_domain`            | f64        |
//! | [`TwoLanes`]      | uniform                    | `forward` on `uniform`  | 2 × f64    |
//! |                   | any costs                  | `forward` on `general`  | 2 × f64    |
//! |                   | otherwise                  | as for [`summarize`]    |            |
//! | [`BatchCosts`]    | uniform, short, not alike  | `batch::difference`     | 4 × f32    |
//! |                   | up to 1,024 steps          | `batch::strips`         | 4 × f32    |
//! |                   | any length                 | `batch::strips`         | 2 × f64    |
//! |                   | otherwise                  | as for [`summarize`]    |            |
//! | Its search        | linear gaps, a word list   | `batch::affixes`        | 4 × f32    |
//!
//! `batch` has twice the lanes where the processor has AVX2 and FMA.

use super::back_pointers::BackPointers;
use super::batch::affixes::{Affixes, Filter};
use super::batch::difference::Difference;
use super::batch::groups::Group;
use super::batch::kernel::{GroupKernel, checked};
use super::batch::query::Query;
use super::batch::strips::Strips;
use super::forward::ignore;
use super::gaps::{AffineGaps, LinearGaps};
use super::general::General;
use super::summary::Summary;
use super::uniform::Uniform;
use super::{bidirectional, log_domain};
use crate::base::simd::{F64x2, Vector, VectorTask, in_widest_vectors};
use crate::lattice::best_path::edit_distance::EditDistance;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{Move, ResolvedCosts, Symbol};

/// Below this many symbols in either sequence, joining the two directions costs more than the second lane saves.
pub(super) const BIDIRECTIONAL_FROM: usize = 32;

pub(crate) fn expected_cost(a: &[Symbol], b: &[Symbol], theta: Theta, costs: ResolvedCosts) -> f64 {
    if theta == Theta::BEST_PATH {
        EditDistance::new(costs).within(a, b, f64::INFINITY)
    } else {
        summarize(a, b, theta, costs).expected
    }
}

/// One pair, with memory in the shorter sequence only.
pub(crate) fn summarize(a: &[Symbol], b: &[Symbol], theta: Theta, costs: ResolvedCosts) -> Summary {
    let (a, b, costs) = costs.longer_first(a, b);
    let fast = if costs.is_uniform() && b.len() >= BIDIRECTIONAL_FROM {
        bidirectional::summarize(&Uniform::new(theta, &costs), a, b)
    } else {
        one_lane(a, b, theta, costs, ignore)
    };
    fast.unwrap_or_else(|| log_domain::summarize(a, b, theta, &costs))
}

/// Sums one pair with the scalar forward kernel, or gives `None` if that is not safe. `record` gets each inner node's
/// back-pointers, but only with linear gaps.
pub(super) fn one_lane(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    costs: ResolvedCosts,
    record: impl FnMut(Node, Arrivals<f64>),
) -> Option<Summary> {
    let [summary] = if costs.is_uniform() {
        Uniform::new(theta, &costs).lanes(a, [b], record)?
    } else {
        General::new(theta, costs).lanes(a, [b], record)?
    };
    Some(summary)
}

/// The forward pass for one pair, with the back-pointers that the backward pass needs.
pub(crate) fn back_pointers(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    costs: ResolvedCosts,
) -> (BackPointers, Summary) {
    let mut pointers = BackPointers::new(a.len() + 1, b.len() + 1, costs.gap_open > 0.0);
    let fast = if costs.gap_open > 0.0 {
        let general = General::new(theta, costs);
        general.affine(a, b, pointers.affine_recorder(general.opening.weight))
    } else {
        one_lane(a, b, theta, costs, pointers.recorder(Move::Substitute))
    };
    if let Some(summary) = fast {
        return (pointers, summary);
    }
    drop(pointers);
    log_domain::back_pointers(a, b, theta, &costs)
}

/// One pair's expected cost without the surcharge of `charged`, and its expected number of diagonal links.
pub(crate) fn cost_and_diagonals(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    charged: ResolvedCosts,
) -> (f64, f64) {
    let (a, b, charged) = charged.longer_first(a, b);
    let expected =
        |summed| Some(General::summing(theta, charged, summed).lanes::<f64, 1>(a, [b], ignore)?[0].expected);
    let fast = expected(ResolvedCosts { surcharge: 0.0, ..charged })
        .zip(expected(ResolvedCosts { surcharge: 1.0, ..ResolvedCosts::FREE }));
    fast.unwrap_or_else(|| {
        let paths = log_domain::all_paths(a, b, theta, &charged, &mut |_, _, _| {});
        (paths.summary().expected - charged.surcharge * paths.diagonals, paths.diagonals)
    })
}

/// Compares one sequence with two at a time. The link weights are computed once and reused across calls.
pub(crate) struct TwoLanes<'a> {
    theta: Theta,
    costs: ResolvedCosts<'a>,
    uniform: Option<Uniform>,
    general: General<'a>,
}

impl<'a> TwoLanes<'a> {
    pub fn new(theta: Theta, costs: ResolvedCosts<'a>) -> Self {
        let uniform = costs.is_uniform().then(|| Uniform::new(theta, &costs));
        Self { theta, costs, uniform, general: General::new(theta, costs) }
    }

    /// The shorter of `others` must come first.
    pub fn summarize(&self, a: &[Symbol], others: [&[Symbol]; 2]) -> [Summary; 2] {
        (self.uniform.and_then(|uniform| uniform.lanes::<F64x2, 2>(a, others, ignore)))
            .or_else(|| self.general.lanes::<F64x2, 2>(a, others, ignore))
            .unwrap_or_else(|| others.map(|b| summarize(a, b, self.theta, self.costs)))
    }
}

/// The longest query for the batch kernels, which keep a column of its length. Longer queries are scored pair by pair,
/// in memory proportional to the shorter sequence.
const MAX_BATCH_ROWS: usize = 1 << 18;

/// The longest path to try in single precision. Beyond it, rounding would seldom leave a result acceptable.
pub(super) const MAX_SINGLE_STEPS: usize = 1024;

/// The longest path to try with the `difference` kernel. It is lower because that kernel's final subtraction magnifies
/// rounding errors.
const MAX_DIFFERENCE_STEPS: usize = 160;

/// Computes the expected costs from one query to groups of sequences, within a corpus's tolerance.
pub(crate) struct BatchCosts<'a> {
    symbols: &'a [Symbol],
    theta: Theta,
    costs: ResolvedCosts<'a>,
    /// The prepared query and its kernels, quickest first. `None` if the query is too long for them.
    query: Option<(Query<'a>, Vec<Box<dyn GroupKernel>>)>,
}

impl<'a> BatchCosts<'a> {
    /// `is_difference` says that a large baseline will be subtracted from each cost, so single precision is tried only
    /// on shorter paths.
    pub fn new(symbols: &'a [Symbol], theta: Theta, costs: ResolvedCosts<'a>, is_difference: bool) -> Self {
        let query = (symbols.len() <= MAX_BATCH_ROWS).then(|| {
            let query = Query::new(symbols, theta, costs);
            let single_steps = if is_difference { MAX_SINGLE_STEPS / 4 } else { MAX_SINGLE_STEPS };
            let kernels = in_widest_vectors(BatchKernels { query: &query, single_steps });
            (query, kernels)
        });
        Self { symbols, theta, costs, query }
    }

    /// Writes the expected cost from the query to each of a group's sequences. Each is still within tolerance after its
    /// baseline is subtracted.
    pub fn score(&mut self, group: &Group, baselines: &[f64], costs: &mut [f64]) {
        if let Some((query, kernels)) = &mut self.query
            && kernels.iter_mut().any(|kernel| kernel.run(query, group, baselines, costs).is_some())
        {
            return;
        }
        for (lane, cost) in costs.iter_mut().enumerate() {
            let sequence: Vec<_> = group.sequence(lane).collect();
            *cost = expected_cost(self.symbols, &sequence, self.theta, self.costs);
        }
    }

    /// A filter that rules sequences out of a search without scoring them, if one applies to this query and corpus.
    pub fn filter<'b>(&self, affixes: impl FnOnce() -> Option<&'b Affixes>) -> Option<Box<dyn Filter + 'b>> {
        let (query, _) = self.query.as_ref().filter(|_| self.costs.gap_open == 0.0)?;
        affixes()?.filter(query)
    }
}

/// Makes the kernels to try for a query, quickest first.
#[derive(Clone, Copy)]
pub(super) struct BatchKernels<'a> {
    pub query: &'a Query<'a>,
    /// The longest path to try in single precision.
    pub single_steps: usize,
}

impl VectorTask for BatchKernels<'_> {
    type Output = Vec<Box<dyn GroupKernel>>;

    fn run<Single: Vector, Double: Vector>(self) -> Self::Output {
        let Self { query, single_steps } = self;
        let is_uniform = query.costs.is_uniform();
        // The strips are as wide as sixteen registers allow.
        if !is_uniform && query.costs.gap_open > 0.0 {
            return vec![
                checked(
                    Strips::<Single, _, 1, true>::new(query, AffineGaps(query.opening.splat())),
                    single_steps,
                ),
                checked(
                    Strips::<Double, _, 1, true>::new(query, AffineGaps(query.opening.splat())),
                    usize::MAX,
                ),
            ];
        }
        if !is_uniform && query.costs.size > 0 {
            return vec![
                checked(Strips::<Single, _, 2, true>::new(query, LinearGaps), single_steps),
                checked(Strips::<Double, _, 2, true>::new(query, LinearGaps), usize::MAX),
            ];
        }
        let mut kernels = Vec::with_capacity(3);
        if is_uniform && query.rows.len() <= MAX_DIFFERENCE_STEPS {
            kernels
                .extend(Difference::<Single>::new(query).map(|kernel| checked(kernel, MAX_DIFFERENCE_STEPS)));
        }
        kernels.push(checked(Strips::<Single, _, 2, false>::new(query, LinearGaps), single_steps));
        kernels.push(checked(Strips::<Double, _, 2, false>::new(query, LinearGaps), usize::MAX));
        kernels
    }
}
