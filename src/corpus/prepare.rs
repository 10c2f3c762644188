//! Which engine serves each measure.

use super::all_paths::{AllPaths, Statistic};
use super::cyclic::Cycles;
use super::edits::Edits;
use super::embedded::Embedded;
use super::engine::Engine;
use super::sequences::Sequences;
use super::subsequences::Subsequences;
use crate::base::{DISTANCES_ONLY, Result};
use crate::lattice::Theta;
use crate::measures::Measure;
use crate::sequence::{Costs, Symbol};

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
    assert!(measure.is_in_build());
    let all_paths =
        |theta, costs, statistic| Ok(Box::new(AllPaths::new(sequences, theta, costs, statistic)?) as _);
    let edits = |costs, max| Ok(Box::new(Edits::distances(sequences, costs, None, max)?) as _);
    match measure {
        Measure::Levenshtein { costs, max } => edits(costs, max),
        Measure::OsaDistance { costs, transpose, max } => {
            Ok(Box::new(Edits::distances(sequences, costs, Some(transpose), max)?))
        }
        Measure::IndelDistance => edits(Costs::new(1.0, 1.0, 2.0)?, f64::INFINITY),
        Measure::LcsLength | Measure::SopSimilarity { theta: Theta::BEST_PATH } => {
            Ok(Box::new(Edits::matches(sequences)?))
        }
        Measure::SopDistance { theta: Theta::BEST_PATH, costs }
        | Measure::FreeEnergy { theta: Theta::BEST_PATH, costs } => edits(costs, f64::INFINITY),
        // The kernels for many sequences at once would add a quarter to that download.
        _ if DISTANCES_ONLY => Ok(Box::new(PairByPair(measure))),
        Measure::SopDistance { theta, costs } => all_paths(theta, costs, Statistic::Expected),
        Measure::SopSimilarity { theta } => all_paths(theta, Costs::common_subsequence(), Statistic::Matches),
        Measure::SopScore { theta, scores } if theta != Theta::BEST_PATH => {
            let (costs, bonus) = scores.as_costs();
            all_paths(theta, costs, Statistic::Score { bonus })
        }
        Measure::SopDivergence { theta, costs } if theta != Theta::BEST_PATH => {
            all_paths(theta, costs, Statistic::Divergence)
        }
        Measure::FreeEnergy { theta, costs } => all_paths(theta, costs, Statistic::FreeEnergy),
        Measure::StochasticDistance { model } => all_paths(Theta(1.0), model.costs, Statistic::FreeEnergy),
        Measure::EmbeddedScore { embedding, measure } => {
            Ok(Box::new(Embedded::new(sequences, &embedding, &measure)?))
        }
        Measure::EditModel(_) => Ok(Box::new(PairByPair(measure))),
        Measure::SubsequenceKernel(kernel) => Ok(Box::new(Subsequences::new(sequences, kernel)?)),
        Measure::CyclicDistance(options) => Ok(Box::new(Cycles::new(sequences, options)?)),
        Measure::AlignScore { .. }
        | Measure::LocalAlignmentsScore { .. }
        | Measure::MaesDistance { .. }
        | Measure::CyclicSopDistance { .. }
        | Measure::SopScore { .. }
        | Measure::SopDivergence { .. }
        | Measure::NormalizedSopDistance { .. } => {
            measure.score(&[], &[])?;
            measure.costs().map(|costs| sequences.encoded(costs)).transpose()?;
            Ok(Box::new(PairByPair(measure)))
        }
    }
}
