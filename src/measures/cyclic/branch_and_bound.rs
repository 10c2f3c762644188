//! The exact cyclic distance for unit costs, by best-first search over ranges of shifts.
//!
//! One bit-parallel pass bounds a whole range from below, by letting the path start at any of its shifts and
//! end at any. For a single shift that bound is the distance, and for all of them it is BBA.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::lattice::best_path::bit_parallel::{Myers, Numbering, Pattern};
use crate::sequence::Symbol;

/// About how many passes take as long as one level of Maes's recursion.
const PASSES_PER_LEVEL: u32 = 40;

struct Shifts {
    pattern: Pattern<Myers>,
    doubled: Vec<Symbol>,
}

impl Shifts {
    fn new(a: &[Symbol], b: &[Symbol]) -> Self {
        let numbering = Numbering::new(a);
        Self {
            pattern: Pattern::new(numbering.apply(a), numbering.count()),
            doubled: numbering.apply(b).repeat(2),
        }
    }

    /// A lower bound on the distance at every shift from `first` to `first + width`.
    fn bound(&mut self, first: usize, width: usize) -> usize {
        let period = self.doubled.len() / 2;
        self.pattern.semi_global_distance(&self.doubled[first..first + width + period], width, width)
    }
}

/// The lower bound over all shifts (BBA). `b` must not be empty.
pub(super) fn lower_bound(a: &[Symbol], b: &[Symbol]) -> usize {
    let mut shifts = Shifts::new(a, b);
    shifts.pattern.semi_global_distance(&shifts.doubled, b.len(), b.len() - 1)
}

/// The distance if it is at most `max`, and otherwise some number above `max`. `None` if the bounds prune so
/// little that Maes's algorithm is quicker. `b` must not be empty.
pub(super) fn least_edits(a: &[Symbol], b: &[Symbol], max: usize) -> Option<usize> {
    let mut shifts = Shifts::new(a, b);
    let splits = PASSES_PER_LEVEL * (b.len().ilog2() + 1) / 2;
    let mut bound = |first, width| shifts.bound(first, width) as u64;
    best_first(b.len(), max as u64, splits as usize, &mut bound).map(|(_, edits)| edits as usize)
}

/// The best of `count` shifts and its value, or some value above `max`, or `None` once `splits` have not sufficed.
/// `bound(first, width)` is a lower bound for the shifts from `first` to `first + width`, and exact for one.
pub(super) fn best_first(
    count: usize,
    max: u64,
    splits: usize,
    bound: &mut dyn FnMut(usize, usize) -> u64,
) -> Option<(usize, u64)> {
    let mut ranges = BinaryHeap::from([Reverse((if count == 1 { bound(0, 0) } else { 0 }, count - 1, 0))]);
    for _ in 0..splits {
        let Reverse((least, width, first)) = ranges.pop()?;
        if least > max || width == 0 {
            return Some((first, least));
        }
        let half = width / 2;
        for (first, width) in [(first, half), (first + half + 1, width - half - 1)] {
            ranges.push(Reverse((bound(first, width), width, first)));
        }
    }
    None
}
