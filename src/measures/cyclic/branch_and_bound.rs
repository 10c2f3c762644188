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

    /// The shifts from `first` to `first + width`.
    fn bound(&mut self, first: usize, width: usize) -> usize {
        let period = self.doubled.len() / 2;
        self.pattern.loose_distance(&self.doubled[first..first + width + period], width, width)
    }
}

/// BBA. `b` must not be empty.
pub(super) fn lower_bound(a: &[Symbol], b: &[Symbol]) -> usize {
    let mut shifts = Shifts::new(a, b);
    shifts.pattern.loose_distance(&shifts.doubled, b.len(), b.len() - 1)
}

/// The distance if it is at most `max`, and otherwise some number above `max`. `None` if the bounds prune so
/// little that Maes's algorithm is quicker. `b` must not be empty.
pub(super) fn least_edits(a: &[Symbol], b: &[Symbol], max: usize) -> Option<usize> {
    let mut shifts = Shifts::new(a, b);
    let mut ranges = BinaryHeap::from([Reverse((0, b.len() - 1, 0))]);
    for _ in 0..PASSES_PER_LEVEL * (b.len().ilog2() + 1) / 2 {
        let Reverse((bound, width, first)) = ranges.pop()?;
        if bound > max {
            return Some(bound);
        }
        if width == 0 {
            return Some(if b.len() == 1 { shifts.bound(0, 0) } else { bound });
        }
        let half = width / 2;
        for (first, width) in [(first, half), (first + half + 1, width - half - 1)] {
            ranges.push(Reverse((shifts.bound(first, width), width, first)));
        }
    }
    None
}
