//! Ukkonen's band (1985): a cheap path cannot stray far from the diagonals that join the lattice's corners.

use std::ops::Range;

/// The slack that is tried first, and the factor by which it grows.
const FIRST_SLACK: usize = 64;
const GROWTH: usize = 2;
/// A band is tried only if the lattice is this many times as wide, so that failed trials add little.
const NARROWNESS: usize = 16;

/// How many diagonals below and above the main one a pass must cover.
#[derive(Clone, Copy)]
pub(crate) struct Band {
    pub behind: usize,
    pub ahead: usize,
}

impl Band {
    pub const WHOLE: Self = Self { behind: usize::MAX, ahead: usize::MAX };

    /// Holds the paths with up to `slack` pairs of an insertion and a deletion more than the lengths call for.
    pub fn new(rows: usize, columns: usize, slack: usize) -> Self {
        Self {
            behind: rows.saturating_sub(columns).saturating_add(slack),
            ahead: columns.saturating_sub(rows).saturating_add(slack),
        }
    }

    /// The symbols along the top that some rows need, out of `columns`.
    pub fn span(self, rows: Range<usize>, columns: usize) -> Range<usize> {
        rows.start.saturating_sub(self.behind).min(columns)..columns.min(rows.end.saturating_add(self.ahead))
    }
}

/// Runs `attempt` with a slack that doubles until the result is exact. `attempt` gives its result, and the slack that a
/// path of that cost could have. `needed` is such a slack, if one is known.
pub(crate) fn doubling<T>(
    shorter: usize,
    mut needed: usize,
    mut attempt: impl FnMut(usize) -> (T, usize),
) -> T {
    let mut slack = FIRST_SLACK;
    while GROWTH * slack < needed && NARROWNESS * slack <= shorter {
        let result;
        (result, needed) = attempt(slack);
        if needed <= slack {
            return result;
        }
        slack *= GROWTH;
    }
    attempt(needed).0
}
