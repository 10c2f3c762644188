//! One measure over many sequences, prepared once.

mod all_paths;
mod cyclic;
mod edits;
mod embedded;
mod engine;
mod nearest;
mod sequences;

use engine::Engine;
use nearest::Nearest;
pub use nearest::Neighbor;
use sequences::Sequences;

use crate::{Measure, Result, Symbol, limits};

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
    sequences: Sequences,
    engine: Box<dyn Engine>,
    is_similarity: bool,
    is_symmetric: bool,
}

impl Corpus {
    /// Copies and prepares the sequences.
    pub fn new(sequences: &[impl AsRef<[Symbol]>], measure: Measure) -> Result<Self> {
        let sequences = Sequences::new(&sequences.iter().map(AsRef::as_ref).collect::<Vec<_>>())?;
        let (is_similarity, is_symmetric) = (measure.is_similarity(), measure.is_symmetric());
        Ok(Self { engine: engine::prepare(measure, &sequences)?, sequences, is_similarity, is_symmetric })
    }

    /// The number of sequences.
    pub fn len(&self) -> usize {
        self.sequences.len()
    }

    /// Whether there are no sequences.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether a higher score means more alike.
    pub fn is_similarity(&self) -> bool {
        self.is_similarity
    }

    /// The measure from `query` to each sequence.
    pub fn scores(&self, query: &[Symbol]) -> Result<Vec<f64>> {
        self.engine.check_lengths(query.len(), self.sequences.longest())?;
        let mut by_rank = vec![0.0; self.len()];
        self.engine.score(&self.sequences, query, &mut by_rank)?;
        let mut scores = vec![0.0; self.len()];
        for (&index, score) in self.sequences.indices.iter().zip(by_rank) {
            scores[index] = score;
        }
        Ok(scores)
    }

    /// The `count` sequences most like `query`, best first. Ties go to the lower index. Those at an infinite
    /// distance, such as beyond a measure's `max`, are left out.
    pub fn nearest(&self, query: &[Symbol], count: usize) -> Result<Vec<Neighbor>> {
        self.engine.check_lengths(query.len(), self.sequences.longest())?;
        let mut nearest = Nearest::new(count, self.is_similarity);
        self.engine.search(&self.sequences, query, &mut nearest)?;
        Ok(nearest.into_neighbors())
    }

    /// The measure from sequence `i` to sequence `j`, at `i * len + j`.
    pub fn matrix(&self) -> Result<Vec<f64>> {
        let (size, sequences) = (self.len(), &self.sequences);
        limits::MATRIX_ENTRIES.check_product(size, size)?;
        self.engine.check_lengths(sequences.longest(), sequences.longest())?;
        let mut matrix = vec![0.0; size * size];
        let mut by_rank = vec![0.0; size];
        for (rank, &i) in sequences.indices.iter().enumerate().rev() {
            let scores = &mut by_rank[..if self.is_symmetric { rank + 1 } else { size }];
            self.engine.score_own(sequences, rank, scores)?;
            for (&j, &mut score) in sequences.indices.iter().zip(scores) {
                matrix[i * size + j] = score;
                if self.is_symmetric {
                    matrix[j * size + i] = score;
                }
            }
        }
        Ok(matrix)
    }
}
