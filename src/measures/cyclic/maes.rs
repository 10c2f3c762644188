//! The exact cyclic distance in O(nm log m) time and O(nm) bytes (Maes 1990).
//!
//! Cheapest paths for two shifts need never cross. So the path for a shift between two others is sought only
//! between their paths, and each halving of the shifts sweeps the lattice about once.

use crate::base::simd::lesser;
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

/// The first and last column of a path, or of a region, in each row.
type Outline = Vec<(usize, usize)>;

const FROM_DIAGONAL: u8 = 1;
const FROM_ABOVE: u8 = 2;

struct Search<'a> {
    a: &'a [Symbol],
    /// `b` written twice, after one placeholder symbol for column 0.
    doubled: Vec<Symbol>,
    period: usize,
    resolved: &'a ResolvedCosts<'a>,
    /// The traceback arrows of the region being searched, row after row.
    arrows: Vec<u8>,
    /// One row of costs. Column `j` is at `j + 1`.
    costs: Vec<f64>,
    best: (usize, f64),
}

impl Search<'_> {
    /// The outline of a cheapest path for `shift`, searched only between the paths `left` and `right`.
    fn trace(&mut self, shift: usize, left: &Outline, right: &Outline) -> Outline {
        let end = shift + self.period;
        let span = |i: usize| (left[i].0.max(shift), right[i].1.min(end));
        self.arrows.clear();
        let mut reached = span(0).1;
        (self.costs[shift], self.costs[shift + 1]) = (f64::INFINITY, 0.0);
        for j in shift + 1..=reached {
            self.costs[j + 1] = self.costs[j] + self.resolved.insertion(self.doubled[j]);
        }
        for i in 1..=self.a.len() {
            let (first, last) = span(i);
            self.costs[reached + 2..last + 2].fill(f64::INFINITY);
            self.fill_row(self.a[i - 1], first, last);
            (self.costs[first], reached) = (f64::INFINITY, last);
        }
        let cost = self.costs[end + 1];
        if cost < self.best.1 || (cost == self.best.1 && shift < self.best.0) {
            self.best = (shift, cost);
        }

        let (mut outline, mut j, mut row_start) = (vec![(shift, 0); left.len()], end, self.arrows.len());
        for i in (1..left.len()).rev() {
            let (first, last) = span(i);
            row_start -= last + 1 - first;
            let exit = j;
            while self.arrows[row_start + j - first] == 0 {
                j -= 1;
            }
            outline[i] = (j, exit);
            j -= usize::from(self.arrows[row_start + j - first] & FROM_DIAGONAL);
        }
        outline[0].1 = j;
        outline
    }

    #[inline(never)]
    fn fill_row(&mut self, row: Symbol, first: usize, last: usize) {
        let (resolved, deletion) = (*self.resolved, self.resolved.deletion(row));
        let (mut corner, mut left) = (self.costs[first], f64::INFINITY);
        let cells = self.costs[first + 1..last + 2].iter_mut().zip(&self.doubled[first..=last]);
        self.arrows.extend(cells.map(|(cell, &column)| {
            let (diagonal, above) = (corner + resolved.substitution(row, column), *cell + deletion);
            left = lesser(lesser(diagonal, above), left + resolved.insertion(column));
            corner = std::mem::replace(cell, left);
            u8::from(diagonal <= left) * FROM_DIAGONAL + u8::from(above <= left) * FROM_ABOVE
        }));
    }

    fn bisect(&mut self, (low, left): (usize, &Outline), (high, right): (usize, &Outline)) {
        if high - low > 1 {
            let shift = (low + high) / 2;
            let middle = self.trace(shift, left, right);
            self.bisect((low, left), (shift, &middle));
            self.bisect((shift, &middle), (high, right));
        }
    }
}

/// A best shift of `b`, which must be no longer than `a`, and its cost.
pub(super) fn best_shift(a: &[Symbol], b: &[Symbol], resolved: &ResolvedCosts) -> (usize, f64) {
    let period = b.len();
    let (doubled, costs) = ([&[0], b, b].concat(), vec![0.0; 2 * period + 2]);
    let mut search =
        Search { a, doubled, period, resolved, arrows: Vec::new(), costs, best: (0, f64::INFINITY) };
    let whole = vec![(0, period); a.len() + 1];
    let first = search.trace(0, &whole, &whole);
    let last = first.iter().map(|&(from, to)| (from + period, to + period)).collect();
    search.bisect((0, &first), (period, &last));
    search.best
}
