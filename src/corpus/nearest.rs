use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// One of a query's nearest sequences.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Neighbor {
    /// Its place in the corpus.
    pub index: usize,
    /// Its score against the query.
    pub score: f64,
}

/// A heap entry: a distance or a negated similarity, and an index to break ties.
#[derive(PartialEq)]
struct Ranked(f64, usize);

impl Eq for Ranked {}

impl Ord for Ranked {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0).then(self.1.cmp(&other.1))
    }
}

impl PartialOrd for Ranked {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The best few of the scores offered so far.
pub(crate) struct Nearest {
    count: usize,
    sign: f64,
    kept: BinaryHeap<Ranked>,
    /// The worst signed score that can still be kept. It is finite, so an infinite distance is never kept.
    cutoff: f64,
}

impl Nearest {
    pub fn new(count: usize, is_similarity: bool) -> Self {
        let cutoff = if count == 0 { f64::NEG_INFINITY } else { f64::MAX };
        Self { count, sign: if is_similarity { -1.0 } else { 1.0 }, kept: BinaryHeap::new(), cutoff }
    }

    /// The worst score that can still be kept.
    pub fn cutoff(&self) -> f64 {
        self.sign * self.cutoff
    }

    pub fn would_keep(&self, score: f64) -> bool {
        self.sign * score <= self.cutoff
    }

    #[inline]
    pub fn offer(&mut self, index: usize, score: f64) {
        if self.would_keep(score) {
            self.kept.push(Ranked(self.sign * score + 0.0, index));
            if self.kept.len() > self.count {
                self.kept.pop();
            }
            if self.kept.len() == self.count {
                self.cutoff = self.kept.peek().map_or(self.cutoff, |worst| worst.0);
            }
        }
    }

    pub fn into_neighbors(self) -> Vec<Neighbor> {
        let neighbor = |Ranked(signed, index)| Neighbor { index, score: self.sign * signed + 0.0 };
        self.kept.into_sorted_vec().into_iter().map(neighbor).collect()
    }
}
