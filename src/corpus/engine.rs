use super::nearest::Nearest;
use super::pairs::Pairs;
use super::sequences::Sequences;
use crate::base::{Result, limits};
use crate::sequence::Symbol;

/// A measure's prepared form for one corpus, which scores queries against it. Each call is given the corpus's
/// sequences.
pub(super) trait Engine: Send + Sync {
    /// Scores `query` against the first `scores.len()` sequences by rank, which are the shortest.
    fn score(&self, sequences: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()>;

    /// [`Self::score`], for a query that is one of the corpus's own.
    fn score_own(&self, sequences: &Sequences, rank: usize, scores: &mut [f64]) -> Result<()> {
        self.score(sequences, sequences.get(rank), scores)
    }

    /// The query's score against itself, if that depends on something fitted to the corpus, such as IDF weights.
    fn self_score(&self, _: &[Symbol]) -> Option<Result<f64>> {
        None
    }

    /// Offers every sequence that could be among the nearest.
    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        search_all(self, sequences, query, nearest)
    }

    /// Offers every pair that could be near enough, if the engine can find them without scoring all. Says whether it can.
    fn join(&self, _: &Sequences, _: &mut Pairs) -> Result<bool> {
        Ok(false)
    }

    /// Refuses a query that is too long for the longest sequence.
    fn check_lengths(&self, query: usize, longest: usize) -> Result<()> {
        limits::check_pair(query, longest)
    }
}

pub(super) fn search_all(
    engine: &(impl Engine + ?Sized),
    sequences: &Sequences,
    query: &[Symbol],
    nearest: &mut Nearest,
) -> Result<()> {
    let mut scores = vec![0.0; sequences.len()];
    engine.score(sequences, query, &mut scores)?;
    sequences.indices.iter().zip(scores).for_each(|(&index, score)| nearest.offer(index, score));
    Ok(())
}
