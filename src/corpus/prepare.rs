//! Which engine serves each measure.

use super::alignments::Alignments;
use super::all_paths::{AllPaths, Statistic};
use super::cyclic::Cycles;
use super::edits::Edits;
use super::embedded::Embedded;
use super::engine::Engine;
use super::partial::Partial;
use super::sequences::Sequences;
use super::subsequences::Subsequences;
use crate::base::Result;
use crate::lattice::Theta;
use crate::measures::Measure;
use crate::sequence::{Costs, Symbol};

/// [`Measure::score`] or [`Measure::score_basic`].
pub(super) type ScorePair = fn(&Measure, &[Symbol], &[Symbol]) -> Result<f64>;

/// For measures that gain nothing from preparation.
struct PairByPair(Measure, ScorePair);

impl PairByPair {
    /// Refuses bad options and unknown symbols now, as the other engines do.
    fn new(measure: Measure, score: ScorePair, sequences: &Sequences) -> Result<Self> {
        score(&measure, &[], &[])?;
        measure.costs().map(|costs| sequences.encoded(costs)).transpose()?;
        Ok(Self(measure, score))
    }
}

impl Engine for PairByPair {
    fn score(&self, sequences: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        if let Some(costs) = self.0.costs() {
            costs.encode(query, "query")?;
        }
        // Longest first, so that a pair past a limit is refused before any work.
        for (rank, score) in scores.iter_mut().enumerate().rev() {
            *score = self.1(&self.0, query, sequences.get(rank))?;
        }
        Ok(())
    }
}

/// The engine for one of the measures of [`Measure::score_basic`]. It sums over paths pair by pair, and so links none
/// of the batch kernels.
pub(super) fn prepare_basic(measure: Measure, sequences: &Sequences) -> Result<Box<dyn Engine>> {
    let edits =
        |costs, transpose, max| Ok(Box::new(Edits::distances(sequences, costs, transpose, max)?) as _);
    match measure {
        Measure::Levenshtein { costs, max } => edits(costs, None, max),
        Measure::OsaDistance { costs, transpose, max } => edits(costs, Some(transpose), max),
        Measure::PartialDistance { search, part } => Ok(Box::new(Partial::new(sequences, search, part)?)),
        Measure::IndelDistance => edits(Costs::new(1.0, 1.0, 2.0)?, None, f64::INFINITY),
        Measure::LcsLength => Ok(Box::new(Edits::matches(sequences)?)),
        Measure::SopDistance { theta: Theta::BEST_PATH, costs } => edits(costs, None, f64::INFINITY),
        _ => Ok(Box::new(PairByPair::new(measure, Measure::score_basic, sequences)?)),
    }
}

/// The engine for any measure.
pub(super) fn prepare(measure: Measure, sequences: &Sequences) -> Result<Box<dyn Engine>> {
    let all_paths =
        |theta, costs, statistic| Ok(Box::new(AllPaths::new(sequences, theta, costs, statistic)?) as _);
    match measure {
        Measure::Levenshtein { .. }
        | Measure::OsaDistance { .. }
        | Measure::PartialDistance { .. }
        | Measure::IndelDistance
        | Measure::LcsLength
        | Measure::SopDistance { theta: Theta::BEST_PATH, .. }
        | Measure::SopDivergence { theta: Theta::BEST_PATH, .. } => prepare_basic(measure, sequences),
        Measure::SopSimilarity { theta: Theta::BEST_PATH } => prepare_basic(Measure::LcsLength, sequences),
        Measure::FreeEnergy { theta: theta @ Theta::BEST_PATH, costs } => {
            prepare_basic(Measure::SopDistance { theta, costs }, sequences)
        }
        Measure::SopDistance { theta, costs } => all_paths(theta, costs, Statistic::Expected),
        Measure::SopDivergence { theta, costs } => all_paths(theta, costs, Statistic::Divergence),
        Measure::SopSimilarity { theta } => all_paths(theta, Costs::common_subsequence(), Statistic::Matches),
        Measure::SopScore { theta, scores } if theta != Theta::BEST_PATH => {
            let (costs, bonus) = scores.as_costs();
            all_paths(theta, costs, Statistic::Score { bonus })
        }
        Measure::FreeEnergy { theta, costs } => all_paths(theta, costs, Statistic::FreeEnergy),
        Measure::StochasticDistance { model } => all_paths(Theta(1.0), model.costs, Statistic::FreeEnergy),
        Measure::EmbeddedScore { embedding, measure } => {
            Ok(Box::new(Embedded::new(sequences, &embedding, &measure)?))
        }
        Measure::EditModel(_) => Ok(Box::new(PairByPair(measure, Measure::score))),
        Measure::SubsequenceKernel(kernel) => Ok(Box::new(Subsequences::new(sequences, kernel)?)),
        Measure::CyclicDistance(options) => Ok(Box::new(Cycles::new(sequences, options)?)),
        Measure::AlignScore { scores, mode } => Ok(Box::new(Alignments::new(sequences, scores.costs, mode)?)),
        Measure::LocalAlignmentsScore { .. }
        | Measure::MaesDistance { .. }
        | Measure::CyclicSopDistance { .. }
        | Measure::SopScore { .. }
        | Measure::NormalizedSopDistance { .. } => {
            Ok(Box::new(PairByPair::new(measure, Measure::score, sequences)?))
        }
    }
}
