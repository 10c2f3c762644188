use super::cyclic::{self, Cyclic, CyclicMethod};
use super::string_kernels::SubsequenceKernel;
use super::{align, embedding, sum_over_paths};
use crate::base::Result;
use crate::lattice::Theta;
use crate::measures::align::Mode;
use crate::measures::edit_model::EditModel;
use crate::measures::embedding::{Embedding, VectorMeasure};
use crate::measures::sum_over_paths::ErrorModel;
use crate::sequence::{Costs, Scores, Symbol};

/// A way to compare two sequences, as data. Each is named after the function that computes it.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the arguments of those functions")]
pub enum Measure {
    /// [`levenshtein_within`](crate::measures::align::levenshtein_within).
    Levenshtein { costs: Costs, max: f64 },
    /// [`indel_distance`](crate::measures::align::indel_distance).
    IndelDistance,
    /// [`lcs_length`](crate::measures::align::lcs_length).
    LcsLength,
    /// [`align_score`](crate::measures::align::align_score).
    AlignScore { scores: Scores, mode: Mode },
    /// [`sop_distance`](crate::measures::sum_over_paths::sop_distance).
    SopDistance { theta: Theta, costs: Costs },
    /// [`sop_similarity`](crate::measures::sum_over_paths::sop_similarity).
    SopSimilarity { theta: Theta },
    /// [`sop_divergence`](crate::measures::sum_over_paths::sop_divergence).
    SopDivergence { theta: Theta, costs: Costs },
    /// [`normalized_sop_distance`](crate::measures::sum_over_paths::normalized_sop_distance).
    NormalizedSopDistance { theta: Theta, costs: Costs },
    /// [`free_energy`](crate::measures::sum_over_paths::free_energy).
    FreeEnergy { theta: Theta, costs: Costs },
    /// [`stochastic_distance`](crate::measures::sum_over_paths::stochastic_distance).
    StochasticDistance { model: ErrorModel },
    /// [`cyclic_distance`](crate::measures::cyclic::cyclic_distance).
    CyclicDistance(Cyclic),
    /// [`cyclic_sop_distance`](crate::measures::cyclic::cyclic_sop_distance).
    CyclicSopDistance { theta: Theta, costs: Costs },
    /// [`EditModel::log_probability`], negated.
    EditModel(EditModel),
    /// [`SubsequenceKernel::score`].
    SubsequenceKernel(SubsequenceKernel),
    /// The summed scores of [`local_alignments`](crate::measures::align::local_alignments).
    LocalAlignmentsScore { scores: Scores, count: usize },
    /// [`embedded_score`](crate::measures::embedding::embedded_score).
    EmbeddedScore { embedding: Embedding, measure: VectorMeasure },
}

impl Measure {
    /// The measure from `a` to `b`.
    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> Result<f64> {
        match self {
            Self::Levenshtein { costs, max } => align::levenshtein_within(a, b, costs, *max),
            Self::IndelDistance => Ok(align::indel_distance(a, b)? as f64),
            Self::LcsLength => Ok(align::lcs_length(a, b)? as f64),
            Self::AlignScore { scores, mode } => align::align_score(a, b, scores, *mode),
            Self::SopDistance { theta, costs } => sum_over_paths::sop_distance(a, b, *theta, costs),
            Self::SopSimilarity { theta } => sum_over_paths::sop_similarity(a, b, *theta),
            Self::SopDivergence { theta, costs } => sum_over_paths::sop_divergence(a, b, *theta, costs),
            Self::NormalizedSopDistance { theta, costs } => {
                sum_over_paths::normalized_sop_distance(a, b, *theta, costs)
            }
            Self::FreeEnergy { theta, costs } => sum_over_paths::free_energy(a, b, *theta, costs),
            Self::StochasticDistance { model } => sum_over_paths::stochastic_distance(a, b, model),
            Self::EmbeddedScore { embedding, measure } => embedding::embedded_score(a, b, embedding, measure),
            Self::EditModel(model) => Ok(0.0 - model.log_probability(a, b)?),
            Self::SubsequenceKernel(kernel) => kernel.score(a, b),
            Self::LocalAlignmentsScore { scores, count } => {
                Ok(align::local_alignments(a, b, scores, *count)?
                    .iter()
                    .fold(0.0, |sum, one| sum + one.total))
            }
            Self::CyclicDistance(options) => cyclic::cyclic_distance(a, b, options),
            Self::CyclicSopDistance { theta, costs } => cyclic::cyclic_sop_distance(a, b, *theta, costs),
        }
    }

    /// Whether a higher score means more alike. Otherwise a lower one does.
    pub fn is_similarity(&self) -> bool {
        match self {
            Self::LcsLength
            | Self::AlignScore { .. }
            | Self::SopSimilarity { .. }
            | Self::SubsequenceKernel(_)
            | Self::LocalAlignmentsScore { .. } => true,
            Self::EmbeddedScore { measure, .. } => measure.is_similarity,
            _ => false,
        }
    }

    /// Whether swapping the two sequences leaves the score unchanged.
    pub fn is_symmetric(&self) -> bool {
        match self {
            Self::AlignScore { mode: Mode::SemiGlobal, .. } | Self::EditModel(_) => false,
            Self::EmbeddedScore { measure, .. } => measure.is_symmetric,
            // Which of two tied alignments is taken first depends on the order.
            Self::LocalAlignmentsScore { .. } => false,
            // The estimates put the first sequence down the side when the lengths are equal.
            Self::CyclicDistance(Cyclic { method, .. }) if *method != CyclicMethod::Exact => false,
            _ => self.costs().is_none_or(|costs| costs.prices().is_symmetric()),
        }
    }

    pub(crate) fn costs(&self) -> Option<&Costs> {
        match self {
            Self::Levenshtein { costs, .. }
            | Self::AlignScore { scores: Scores { costs }, .. }
            | Self::SopDistance { costs, .. }
            | Self::SopDivergence { costs, .. }
            | Self::NormalizedSopDistance { costs, .. }
            | Self::LocalAlignmentsScore { scores: Scores { costs }, .. }
            | Self::CyclicDistance(Cyclic { costs, .. })
            | Self::CyclicSopDistance { costs, .. }
            | Self::FreeEnergy { costs, .. } => Some(costs),
            _ => None,
        }
    }
}

impl Default for Measure {
    fn default() -> Self {
        Self::SopDistance { theta: Theta::default(), costs: Costs::default() }
    }
}
