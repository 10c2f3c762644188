use super::all_paths::{AllPaths, LaneDistances, Reading};
use super::cyclic::Cycles;
use super::edits::Edits;
use super::embedded::Embedded;
use super::nearest::Nearest;
use super::sequences::Sequences;
use super::subsequences::Subsequences;
use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::measures::Measure;
use crate::sequence::{Costs, Symbol};

/// What a measure prepares for a corpus, and how it then scores a query. Each call gets the corpus's sequences.
pub(super) trait Engine: Send + Sync {
    /// Scores `query` against as many of the shortest sequences as `scores` has room for.
    fn score(&self, sequences: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()>;

    /// [`Self::score`], for a query that is one of the corpus's own.
    fn score_own(&self, sequences: &Sequences, rank: usize, scores: &mut [f64]) -> Result<()> {
        self.score(sequences, sequences.get(rank), scores)
    }

    /// The query against itself, if that depends on what was fitted on the corpus.
    fn self_score(&self, _: &[Symbol]) -> Option<Result<f64>> {
        None
    }

    /// Offers every sequence that could be among the nearest.
    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        search_all(self, sequences, query, nearest)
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

/// For measures that gain nothing from preparation.
struct PairByPair(Measure);

impl Engine for PairByPair {
    fn score(&self, sequences: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        if let Some(costs) = self.0.costs() {
            costs.encode(query, "query")?;
        }
        // Longest first, so that a pair past a limit is refused before any work.
        for (rank, score) in scores.iter_mut().enumerate().rev() {
            *score = self.0.score(query, sequences.get(rank))?;
        }
        Ok(())
    }
}

pub(super) fn prepare(measure: Measure, sequences: &Sequences) -> Result<Box<dyn Engine>> {
    let all_paths =
        |theta, costs, reading| Ok(Box::new(AllPaths::new(sequences, theta, costs, reading)?) as _);
    let edits = |costs, max| Ok(Box::new(Edits::distances(sequences, costs, max)?) as _);
    match measure {
        Measure::Levenshtein { costs, max } => edits(costs, max),
        Measure::IndelDistance => edits(Costs::new(1.0, 1.0, 2.0)?, f64::INFINITY),
        Measure::LcsLength | Measure::SopSimilarity { theta: Theta::BEST_PATH } => {
            Ok(Box::new(Edits::matches(sequences)?))
        }
        Measure::SopDistance { theta: Theta::BEST_PATH, costs }
        | Measure::FreeEnergy { theta: Theta::BEST_PATH, costs } => edits(costs, f64::INFINITY),
        Measure::SopDistance { theta, costs } if costs.prices().is_uniform() => {
            Ok(Box::new(LaneDistances::new(sequences, theta, costs)))
        }
        Measure::SopDistance { theta, costs } => all_paths(theta, costs, Reading::Expected),
        Measure::SopSimilarity { theta } => all_paths(theta, Costs::common_subsequence(), Reading::Matches),
        Measure::SopDivergence { theta, costs } if theta != Theta::BEST_PATH => {
            all_paths(theta, costs, Reading::Divergence)
        }
        Measure::FreeEnergy { theta, costs } => all_paths(theta, costs, Reading::FreeEnergy),
        Measure::StochasticDistance { model } => all_paths(Theta(1.0), model.costs, Reading::FreeEnergy),
        Measure::EmbeddedScore { embedding, measure } => {
            Ok(Box::new(Embedded::new(sequences, &embedding, &measure)?))
        }
        Measure::EditModel(_) => Ok(Box::new(PairByPair(measure))),
        Measure::SubsequenceKernel(kernel) => Ok(Box::new(Subsequences::new(sequences, kernel)?)),
        Measure::CyclicDistance(options) => Ok(Box::new(Cycles::new(sequences, options)?)),
        Measure::AlignScore { .. }
        | Measure::LocalAlignmentsScore { .. }
        | Measure::CyclicSopDistance { .. }
        | Measure::SopDivergence { .. }
        | Measure::NormalizedSopDistance { .. } => {
            measure.score(&[], &[])?;
            measure.costs().map(|costs| sequences.encoded(costs)).transpose()?;
            Ok(Box::new(PairByPair(measure)))
        }
    }
}
