//! One measure over many sequences, prepared once.

mod alignments;
mod all_paths;
mod cyclic;
mod deletions;
mod edits;
mod embedded;
mod engine;
mod nearest;
mod pairs;
mod partial;
mod prepare;
mod sequences;
mod subsequences;

use engine::Engine;
use nearest::Nearest;
pub use nearest::Neighbor;
pub use pairs::NearPair;
use pairs::Pairs;
use prepare::ScorePair;
use sequences::Sequences;

use crate::base::{Result, limits, require};
use crate::measures::Measure;
use crate::sequence::Symbol;

/// Sequences that are compared with many queries, or with each other. Scores are right to 1e-4, relative.
///
/// ```
/// use sumpaths::{Corpus, Costs, Measure, symbols};
///
/// let measure = Measure::OsaDistance { costs: Costs::default(), transpose: 1.0, max: f64::INFINITY };
/// let corpus = Corpus::new(&["kitten", "sitting", "banana"].map(symbols), measure)?;
/// assert_eq!(corpus.nearest(&symbols("mitten"), 1)?[0].index, 0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub struct Corpus {
    sequences: Sequences,
    engine: Box<dyn Engine>,
    measure: Measure,
    score_pair: ScorePair,
    is_symmetric: bool,
}

impl Corpus {
    /// Copies and prepares the sequences.
    pub fn new(sequences: &[impl AsRef<[Symbol]>], measure: Measure) -> Result<Self> {
        Self::with_engine(sequences, measure, prepare::prepare, Measure::score)
    }

    /// [`Self::new`] for the measures of [`Measure::score_basic`], without the batch kernels.
    #[cfg(feature = "wasm-distance")]
    pub(crate) fn new_basic(sequences: &[impl AsRef<[Symbol]>], measure: Measure) -> Result<Self> {
        Self::with_engine(sequences, measure, prepare::prepare_basic, Measure::score_basic)
    }

    fn with_engine(
        sequences: &[impl AsRef<[Symbol]>],
        measure: Measure,
        prepare: fn(Measure, &Sequences) -> Result<Box<dyn Engine>>,
        score_pair: ScorePair,
    ) -> Result<Self> {
        let sequences = Sequences::new(&sequences.iter().map(AsRef::as_ref).collect::<Vec<_>>())?;
        let engine = prepare(measure.clone(), &sequences)?;
        Ok(Self { sequences, engine, is_symmetric: measure.is_symmetric(), measure, score_pair })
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
        self.measure.is_similarity()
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

    /// The measure from `query` to itself.
    pub fn self_score(&self, query: &[Symbol]) -> Result<f64> {
        self.engine.self_score(query).unwrap_or_else(|| (self.score_pair)(&self.measure, query, query))
    }

    /// The `count` sequences most like `query`, best first. Ties go to the lower index. Those at an infinite
    /// distance, such as beyond a measure's `max`, are left out.
    pub fn nearest(&self, query: &[Symbol], count: usize) -> Result<Vec<Neighbor>> {
        self.engine.check_lengths(query.len(), self.sequences.longest())?;
        let mut nearest = Nearest::new(count, self.is_similarity());
        self.engine.search(&self.sequences, query, &mut nearest)?;
        Ok(nearest.into_neighbors())
    }

    /// The measure from sequence `i` to sequence `j`, at `i * len + j`.
    pub fn matrix(&self) -> Result<Vec<f64>> {
        let size = self.len();
        limits::MATRIX_ENTRIES.check_product(size, size)?;
        let mut matrix = vec![0.0; size * size];
        for (rank, &i) in self.order().iter().enumerate().rev() {
            for (&j, score) in self.order().iter().zip(self.matrix_row(rank)?) {
                matrix[i * size + j] = score;
                if self.is_symmetric {
                    matrix[j * size + i] = score;
                }
            }
        }
        Ok(matrix)
    }

    /// Every pair within `max` of each other, in order. The measure must be a distance.
    ///
    /// An edit distance finds them through an index, without scoring every pair. Any other measure scores them all, and
    /// has the limit of [`Self::matrix`].
    pub fn pairs(&self, max: f64) -> Result<Vec<NearPair>> {
        require(!self.is_similarity(), "the measure", "a distance, for pairs to be within a max")?;
        require(!max.is_nan(), "max", "a number")?;
        self.engine.check_lengths(self.sequences.longest(), self.sequences.longest())?;
        let mut pairs = Pairs::new(max);
        if !self.engine.join(&self.sequences, &mut pairs)? {
            limits::MATRIX_ENTRIES.check_product(self.len(), self.len())?;
            for (rank, &i) in self.order().iter().enumerate() {
                let row = self.order().iter().zip(self.matrix_row(rank)?);
                row.filter(|&(&j, _)| i < j || i > j && self.is_symmetric)
                    .try_for_each(|(&j, score)| pairs.offer(i, j, score))?;
            }
        }
        Ok(pairs.into_sorted())
    }

    /// The indices of the sequences, shortest first. A sequence's place here is its rank.
    pub fn order(&self) -> &[usize] {
        &self.sequences.indices
    }

    /// Whether [`Self::matrix_row`] stops at the diagonal.
    pub fn is_symmetric(&self) -> bool {
        self.is_symmetric
    }

    /// One row of the matrix, for sharing it out among threads. The row and its entries go by rank.
    pub fn matrix_row(&self, rank: usize) -> Result<Vec<f64>> {
        require(rank < self.len(), "rank", "below the number of sequences")?;
        self.engine.check_lengths(self.sequences.longest(), self.sequences.longest())?;
        let mut scores = vec![0.0; if self.is_symmetric { rank + 1 } else { self.len() }];
        self.engine.score_own(&self.sequences, rank, &mut scores)?;
        Ok(scores)
    }
}
