//! The quickest batch kernel, a difference recurrence. It needs uniform costs, and lattices small enough for one fixed
//! scaling.
//!
//! It sums the cost that a path's diagonal links save compared with gaps, so gap links add nothing. The distance is the
//! cost of all gaps minus that saving, which is only precise while the distance is not much smaller than either.
//!
//! With gap links of weight 1, the difference from a node to the one below obeys
//! `rise(j + 1) = rise(j) + (1 + w)·z(j)`. So no diagonal neighbour is kept, and two rows fit in registers.

use std::array::from_fn;
use std::ops::Range;

use super::groups::Subgroup;
use super::kernel::Kernel;
use super::plan::Plan;
use super::query::Query;
use crate::base::simd::Vector;
use crate::lattice::all_paths::precision::BatchPrecision;
use crate::lattice::all_paths::sum::{NO_PATHS, Sum};

/// The number of the query's distinct symbols that are compared with a column at a time.
const CHUNK: usize = 4;

pub(crate) struct Difference<V: Vector> {
    /// The weight `1 + w` of a match: its diagonal link together with the pair of gaps beside it. Savings are scaled so
    /// that this is also a match's weighted saving. A mismatch's weight exceeds its weighted saving, so a link's weight
    /// is the greater of its weighted saving and a mismatch's weight, and only the saving is stored.
    matched: V,
    mismatched: Sum<V>,
    /// The excess cost, which is negative, that corresponds to a scaled saving of 1.
    unit: f64,
    letters: Vec<[V::Symbols; CHUNK]>,
    /// For each chunk of the query's distinct symbols and each column, the weighted savings of the diagonal links that
    /// leave that column.
    links: Vec<[V; CHUNK]>,
    /// The last row that was summed.
    nodes: Vec<Sum<V>>,
}

impl<V: Vector> Difference<V> {
    /// The costs must be uniform. `None` if gaps are free, or a substitution costs more than a deletion plus an
    /// insertion.
    pub fn new(query: &Query) -> Option<Self> {
        let (kept, changed) = (query.kept, query.changes[0]);
        let unit = kept.weight * kept.excess / (1.0 + kept.weight);
        let mismatched = Sum { weight: 1.0 + changed.weight, cost: changed.weight * changed.excess / unit };
        let padded = |letters: &[_]| from_fn(|k| V::symbols(|_| letters[k % letters.len()]));
        (unit < 0.0 && changed.excess <= 0.0).then(|| Self {
            matched: V::splat(1.0 + kept.weight),
            // `abs` removes a negative zero, which `max_of_positives` would compare wrongly.
            mismatched: mismatched.map(f64::abs).splat(),
            unit,
            letters: query.alphabet.chunks(CHUNK).map(padded).collect(),
            links: Vec::new(),
            nodes: Vec::new(),
        })
    }

    #[inline(always)]
    fn lay_out(&mut self, subgroup: Subgroup, plan: &Plan) {
        let (matched, mismatched, width) = (self.matched, self.mismatched.cost, subgroup.columns.len() + 1);
        let BatchPrecision { origin, damping, .. } = plan.precision;
        self.nodes.clear();
        self.nodes.resize(width, Sum { weight: origin, cost: 0.0 }.splat());
        if damping < 1.0 {
            // The nodes beyond the band are not damped while it moves towards them, so they start empty.
            let (within, beyond) = self.nodes.split_at_mut(plan.band.transposed().span(0, 2, width).end);
            (1..within.len()).for_each(|at| within[at].weight = within[at - 1].weight * V::splat(damping));
            beyond.fill(NO_PATHS.splat());
        }
        self.links.resize(width * self.letters.len(), [matched; CHUNK]);
        for (chunk, &letters) in self.letters.iter().enumerate() {
            for (links, column) in self.links[chunk * width..].iter_mut().zip(subgroup.columns) {
                let symbols = subgroup.symbols::<V>(column);
                *links = from_fn(|k| matched.where_equal(letters[k], symbols).max_of_positives(mismatched));
            }
        }
    }

    /// Moves the nodes in `span` down by one or two rows, whose symbols are `letters`. The links that leave the last
    /// column are computed but never used.
    #[inline(always)]
    fn descend<const ROWS: usize, const IS_DAMPED: bool>(
        &mut self,
        letters: [u32; ROWS],
        span: Range<usize>,
        damping: V,
    ) {
        // One factor serves rows and columns, because a second would not fit in the registers.
        let damped = |sum: Sum<V>| if IS_DAMPED { sum.map(|value| value * damping) } else { sum };
        let (width, least_weight) = (self.nodes.len(), self.mismatched.weight);
        let links = |letter: u32| &self.links[letter as usize / CHUNK * width + span.start..];
        let links = links(letters[0]).iter().zip(links(letters[ROWS - 1]));
        let mut rises = [NO_PATHS.splat::<V>(); ROWS];
        for (cell, (upper, lower)) in self.nodes[span].iter_mut().zip(links) {
            let mut nodes = [*cell; ROWS];
            for k in 1..ROWS {
                nodes[k] = nodes[k - 1].plus(rises[k - 1]);
            }
            // The store comes before the links are loaded, because wasm engines otherwise run out of registers.
            *cell = damped(nodes[ROWS - 1].plus(rises[ROWS - 1]));
            for k in 0..ROWS {
                let (rise, node, saving) =
                    (&mut rises[k], nodes[k], [upper, lower][k][letters[k] as usize % CHUNK]);
                // A maximum rather than an addition, because the sums already saturate the processor's adders.
                let weight = saving.max_of_positives(least_weight);
                rise.weight = weight.mul_add(node.weight, rise.weight);
                rise.cost = weight.mul_add(node.cost, saving * node.weight) + rise.cost;
                *rise = damped(*rise);
            }
        }
    }

    fn descend_all<const IS_DAMPED: bool>(&mut self, query: &Query, plan: &Plan) {
        V::call(
            #[inline(always)]
            || {
                let (band, width, damping) =
                    (plan.band.transposed(), self.nodes.len(), V::splat(plan.precision.damping));
                let (strips, rest) = query.rows.as_chunks::<2>();
                for (index, &letters) in strips.iter().enumerate() {
                    self.descend::<2, IS_DAMPED>(letters, band.span(2 * index, 2, width), damping);
                }
                if let &[letter] = rest {
                    self.descend::<1, IS_DAMPED>([letter], band.span(2 * strips.len(), 1, width), damping);
                }
            },
        );
    }
}

impl<V: Vector> Kernel for Difference<V> {
    type Vector = V;
    const COUNTS_ROWS: bool = false;

    #[inline]
    fn sum(&mut self, query: &Query, subgroup: Subgroup, plan: &Plan, ends: &mut [Sum<f64>]) {
        V::call(
            #[inline(always)]
            || self.lay_out(subgroup, plan),
        );
        if plan.precision.damping < 1.0 {
            self.descend_all::<true>(query, plan);
        } else {
            self.descend_all::<false>(query, plan);
        }
        for (lane, (end, &length)) in ends.iter_mut().zip(subgroup.lengths).enumerate() {
            let Sum { weight, cost } = self.nodes[length];
            *end = Sum { weight: weight.lane(lane), cost: cost.lane(lane) * self.unit };
        }
    }
}
