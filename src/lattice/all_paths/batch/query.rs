//! A prepared query: the diagonal links from its distinct symbols, computed once for all sequences and kernels.

use super::groups::Group;
use crate::base::extended_float::two_to;
use crate::lattice::all_paths::sum::Sum;
use crate::lattice::theta::Theta;
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

/// A diagonal link, measured relative to the deletion and the insertion that could replace it.
#[derive(Clone, Copy)]
pub(crate) struct Diagonal {
    pub weight: f64,
    /// The link's cost minus that of the two gaps, in units of [`Query::unit`].
    pub excess: f64,
}

pub(crate) struct Query<'a> {
    pub costs: ResolvedCosts<'a>,
    /// The distinct symbols in order, so that those in the table come first.
    pub(super) alphabet: Vec<Symbol>,
    /// The index in `alphabet` of each row's symbol.
    pub rows: Vec<u32>,
    /// The number of symbols of `alphabet` that are in the cost table.
    pub(super) in_table: usize,
    /// A matrix of diagonal links. It has a row for each target symbol in the table, and a column for each of the
    /// query's symbols in the table. The last row and column stand for two different symbols outside the table.
    pub(super) changes: Vec<Diagonal>,
    /// The link that matches a symbol outside the table with itself.
    pub(super) kept: Diagonal,
    /// The unit of the cost sums: the costliest deletion plus the costliest insertion, or 1 if both are free.
    pub(super) unit: f64,
    /// The cost of deleting the whole query.
    pub(super) deletions: f64,
    /// The weight of opening a gap, and its weight × cost.
    pub opening: Sum<f64>,
    /// The least and the greatest weight of any diagonal link.
    pub(super) weights: [f64; 2],
    pub(super) max_excess: f64,
}

impl<'a> Query<'a> {
    pub fn new(symbols: &[Symbol], theta: Theta, costs: ResolvedCosts<'a>) -> Self {
        let mut sorted: Vec<u64> =
            symbols.iter().zip(0..).map(|(&x, row)| u64::from(x) << 32 | row).collect();
        sorted.sort_unstable();
        let (mut alphabet, mut rows) = (Vec::new(), vec![0; symbols.len()]);
        for (symbol, row) in sorted.into_iter().map(|both| ((both >> 32) as Symbol, both as u32)) {
            if alphabet.last() != Some(&symbol) {
                alphabet.push(symbol);
            }
            rows[row as usize] = alphabet.len() as u32 - 1;
        }

        let highest = |plain: f64, by_symbol: &[f64]| by_symbol.iter().copied().fold(plain, f64::max);
        let gap_pair = highest(costs.delete, costs.deletions) + highest(costs.insert, costs.insertions);
        let unit = if gap_pair > 0.0 { gap_pair } else { 1.0 };
        let diagonal = |from: Symbol, to: Symbol| {
            let saved = costs.deletion(from) + costs.insertion(to) - costs.substitution(from, to);
            Diagonal { weight: theta.times(saved).exp(), excess: -saved / unit }
        };
        let (out_of_table, in_table) =
            (costs.symbol_classes().end, alphabet.partition_point(|&x| (x as usize) < costs.size));
        let mut changes = Vec::with_capacity((costs.size + 1) * (in_table + 1));
        for to in costs.symbol_classes() {
            changes
                .extend(alphabet[..in_table].iter().chain([&out_of_table]).map(|&from| diagonal(from, to)));
        }
        let kept = diagonal(out_of_table, out_of_table);
        let (mut weights, mut max_excess) = ([kept.weight; 2], kept.excess);
        for link in &changes {
            weights = [weights[0].min(link.weight), weights[1].max(link.weight)];
            max_excess = max_excess.max(link.excess);
        }
        let deletions = symbols.iter().map(|&x| costs.deletion(x)).sum();
        let weight = (-theta.times(costs.gap_open)).exp();
        let opening = Sum { weight, cost: weight * costs.gap_open / unit };
        Self { costs, alphabet, rows, in_table, changes, kept, unit, deletions, opening, weights, max_excess }
    }

    /// A diagonal link's weight, and its weight × cost.
    ///
    /// A path's cost is that of the all-gaps path plus the excess of each of its diagonal links. Summing the excesses
    /// is quickest, but gives the distance as a difference, which can cancel. With `counts_rows`, one unit is added to
    /// each deletion and each diagonal link. Every path takes exactly one of those in each row, so the total rises by a
    /// constant, and no term is negative.
    pub(super) fn link(&self, Diagonal { weight, excess }: Diagonal, counts_rows: bool) -> Sum<f64> {
        // Links lighter than this are flushed to 0: they are negligible beside the two gaps that could replace them,
        // and subnormal numbers are slow.
        let negligible = self.opening.weight * self.opening.weight * two_to(-70);
        let cost = weight * if counts_rows { excess + 1.0 } else { excess };
        Sum { weight, cost }.map(|value| if value.abs() < negligible { 0.0 } else { value })
    }

    /// The cost of inserting the whole of one of a group's sequences.
    #[inline(always)]
    pub(super) fn insertions(&self, group: &Group, lane: usize) -> f64 {
        if self.costs.insertions.is_empty() {
            group.lengths[lane] as f64 * self.costs.insert
        } else {
            group.sequence(lane).map(|symbol| self.costs.insertion(symbol)).sum()
        }
    }

    /// The link that leaves `row` for a column with `symbol`.
    pub(super) fn diagonal(&self, row: usize, symbol: Symbol) -> Diagonal {
        let (letter, class) = (self.rows[row] as usize, self.costs.size.min(symbol as usize));
        if letter >= self.in_table && self.alphabet[letter] == symbol {
            self.kept
        } else {
            self.changes[class * (self.in_table + 1) + letter.min(self.in_table)]
        }
    }
}
