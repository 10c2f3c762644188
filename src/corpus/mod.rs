//! One measure over many sequences, prepared once.

mod measure;

pub use measure::Measure;

use crate::sequence::Symbol;
use crate::sop::Batch;
use crate::{Result, limits};

/// One of a query's nearest sequences.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Neighbor {
    /// Its place in the corpus.
    pub index: usize,
    /// Its score against the query.
    pub score: f64,
}

/// Sequences that are compared with many queries, or with each other. Scores are right to 1e-4, relative.
///
/// ```
/// use sumpaths::{Corpus, Measure, symbols};
///
/// let corpus = Corpus::new(&["kitten", "sitting", "banana"].map(symbols), Measure::default())?;
/// assert_eq!(corpus.nearest(&symbols("mitten"), 1)?[0].index, 0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub struct Corpus {
    measure: Measure,
    /// The sequences, shortest first, end to end.
    symbols: Vec<Symbol>,
    starts: Vec<usize>,
    /// The caller's index for each sequence in that order.
    indices: Vec<usize>,
    batch: Batch,
}

impl Corpus {
    /// Copies and prepares the sequences.
    pub fn new(sequences: &[impl AsRef<[Symbol]>], measure: Measure) -> Result<Self> {
        let length = |index: usize| sequences[index].as_ref().len();
        limits::CORPUS_SEQUENCES.check(sequences.len())?;
        limits::CORPUS_SYMBOLS.check((0..sequences.len()).map(length).fold(0, usize::saturating_add))?;
        limits::SYMBOLS.check((0..sequences.len()).map(length).max().unwrap_or(0))?;

        let mut indices: Vec<usize> = (0..sequences.len()).collect();
        indices.sort_unstable_by_key(|&index| (length(index), index));
        let sorted: Vec<&[Symbol]> = indices.iter().map(|&index| sequences[index].as_ref()).collect();
        let mut starts = vec![0];
        for sequence in &sorted {
            starts.push(starts[starts.len() - 1] + sequence.len());
        }
        Ok(Self { measure, symbols: sorted.concat(), starts, indices, batch: Batch::new(&sorted) })
    }

    /// The number of sequences.
    pub fn len(&self) -> usize {
        self.indices.len()
    }

    /// Whether there are no sequences.
    pub fn is_empty(&self) -> bool {
        self.indices.is_empty()
    }

    /// The measure from `query` to each sequence.
    pub fn scores(&self, query: &[Symbol]) -> Result<Vec<f64>> {
        limits::check_pair(query.len(), self.longest())?;
        let mut by_rank = vec![0.0; self.len()];
        self.score_shortest(query, &mut by_rank);
        let mut scores = vec![0.0; self.len()];
        for (&index, score) in self.indices.iter().zip(by_rank) {
            scores[index] = score;
        }
        Ok(scores)
    }

    /// The `count` sequences nearest to `query`, nearest first. Ties go to the lower index.
    pub fn nearest(&self, query: &[Symbol], count: usize) -> Result<Vec<Neighbor>> {
        let scores = self.scores(query)?.into_iter().enumerate();
        let mut neighbors: Vec<_> = scores.map(|(index, score)| Neighbor { index, score }).collect();
        let order = |a: &Neighbor, b: &Neighbor| a.score.total_cmp(&b.score).then(a.index.cmp(&b.index));
        if count < neighbors.len() {
            neighbors.select_nth_unstable_by(count, order);
            neighbors.truncate(count);
        }
        neighbors.sort_unstable_by(order);
        Ok(neighbors)
    }

    /// The measure from sequence `i` to sequence `j`, at `i * len + j`.
    pub fn matrix(&self) -> Result<Vec<f64>> {
        let size = self.len();
        limits::MATRIX_ENTRIES.check_product(size, size)?;
        limits::check_pair(self.longest(), self.longest())?;
        let is_symmetric = self.measure.is_symmetric();
        let mut matrix = vec![0.0; size * size];
        let mut by_rank = vec![0.0; size];
        for (rank, &i) in self.indices.iter().enumerate() {
            let scores = &mut by_rank[..if is_symmetric { rank + 1 } else { size }];
            self.score_shortest(self.sequence(rank), scores);
            for (&j, &mut score) in self.indices.iter().zip(scores) {
                matrix[i * size + j] = score;
                if is_symmetric {
                    matrix[j * size + i] = score;
                }
            }
        }
        Ok(matrix)
    }

    fn sequence(&self, rank: usize) -> &[Symbol] {
        &self.symbols[self.starts[rank]..self.starts[rank + 1]]
    }

    fn longest(&self) -> usize {
        self.len().checked_sub(1).map_or(0, |rank| self.sequence(rank).len())
    }

    /// Scores `query` against as many of the shortest sequences as `scores` has room for.
    fn score_shortest(&self, query: &[Symbol], scores: &mut [f64]) {
        match &self.measure {
            Measure::SopDistance { theta, costs } => self.batch.distances(query, *theta, costs, scores),
        }
    }
}
