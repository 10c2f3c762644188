use crate::base::{Result, limits};
use crate::lattice::best_path::edit_distance::with_tolerance;

/// Two sequences of a corpus that are near each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NearPair {
    /// The lower of their places in the corpus.
    pub a: usize,
    /// The higher.
    pub b: usize,
    /// The measure from the first to the second.
    pub score: f64,
}

/// The pairs within a distance, of those offered so far.
pub(super) struct Pairs {
    pub max: f64,
    kept: Vec<NearPair>,
}

impl Pairs {
    pub fn new(max: f64) -> Self {
        Self { max, kept: Vec::new() }
    }

    #[inline]
    pub fn offer(&mut self, first: usize, second: usize, score: f64) -> Result<()> {
        if score <= with_tolerance(self.max).max(self.max) && score.is_finite() {
            limits::RESULTS.check(self.kept.len() + 1)?;
            self.kept.push(NearPair { a: first.min(second), b: first.max(second), score });
        }
        Ok(())
    }

    pub fn into_sorted(mut self) -> Vec<NearPair> {
        self.kept.sort_unstable_by_key(|pair| (pair.a, pair.b));
        self.kept
    }
}
