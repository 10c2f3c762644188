use super::align::{self, FuzzySearch, Mode, TextPart};
use super::cyclic::{self, Cyclic, CyclicMethod};
use super::edit_model::EditModel;
use super::embedding::{self, Embedding, Language, VectorMeasure};
use super::string_kernels::{Scale, SubsequenceKernel};
use super::sum_over_paths::{self, ErrorModel};
use crate::base::{Error, Result};
use crate::lattice::Theta;
use crate::sequence::{Costs, Scores, Symbol};

/// A way to compare two sequences, as data. Each is named after the function that computes it.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the arguments of those functions")]
pub enum Measure {
    /// [`levenshtein_within`](align::levenshtein_within).
    Levenshtein { costs: Costs, max: f64 },
    /// [`osa_distance`](align::osa_distance).
    OsaDistance { costs: Costs, transpose: f64, max: f64 },
    /// [`FuzzySearch::distance`], from the first sequence to part of the second.
    PartialDistance { search: FuzzySearch, part: TextPart },
    /// [`indel_distance`](align::indel_distance).
    IndelDistance,
    /// [`lcs_length`](align::lcs_length).
    LcsLength,
    /// [`align_score`](align::align_score).
    AlignScore { scores: Scores, mode: Mode },
    /// [`sop_distance`](sum_over_paths::sop_distance).
    SopDistance { theta: Theta, costs: Costs },
    /// [`sop_similarity`](sum_over_paths::sop_similarity).
    SopSimilarity { theta: Theta },
    /// [`sop_score`](sum_over_paths::sop_score).
    SopScore { theta: Theta, scores: Scores },
    /// [`sop_divergence`](sum_over_paths::sop_divergence).
    SopDivergence { theta: Theta, costs: Costs },
    /// [`normalized_sop_distance`](sum_over_paths::normalized_sop_distance).
    NormalizedSopDistance { theta: Theta, costs: Costs },
    /// [`free_energy`](sum_over_paths::free_energy).
    FreeEnergy { theta: Theta, costs: Costs },
    /// [`stochastic_distance`](sum_over_paths::stochastic_distance).
    StochasticDistance { model: ErrorModel },
    /// [`cyclic_distance`](cyclic::cyclic_distance).
    CyclicDistance(Cyclic),
    /// [`maes_distance`](cyclic::maes_distance), over the summed lengths if `normalize`. A corpus skips no pair.
    MaesDistance { costs: Costs, normalize: bool },
    /// [`cyclic_sop_distance`](cyclic::cyclic_sop_distance).
    CyclicSopDistance { theta: Theta, costs: Costs },
    /// [`EditModel::log_probability`], negated.
    EditModel(EditModel),
    /// [`SubsequenceKernel::score`].
    SubsequenceKernel(SubsequenceKernel),
    /// The summed scores of [`local_alignments`](align::local_alignments).
    LocalAlignmentsScore { scores: Scores, count: usize },
    /// [`embedded_score`](embedding::embedded_score).
    EmbeddedScore { embedding: Embedding, measure: VectorMeasure },
}

impl Measure {
    /// The p-spectrum kernel, which counts the pairs of equal substrings of `length` symbols.
    pub fn spectrum_kernel(length: usize, scale: Scale) -> Self {
        let measure = VectorMeasure::linear().finished(move |count, [first, second]| match scale {
            Scale::Normalized if count > 0.0 => count / (first * second).sqrt(),
            Scale::Log => (1.0 + count).ln(),
            _ => count,
        });
        Self::EmbeddedScore { embedding: Embedding::new(Language::KGrams(length)), measure }
    }

    /// The measure from `a` to `b`.
    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> Result<f64> {
        match self {
            Self::Levenshtein { .. }
            | Self::OsaDistance { .. }
            | Self::PartialDistance { .. }
            | Self::IndelDistance
            | Self::LcsLength
            | Self::SopDistance { .. }
            | Self::SopDivergence { .. } => self.score_basic(a, b),
            Self::AlignScore { scores, mode } => align::align_score(a, b, scores, *mode),
            Self::SopSimilarity { theta } => sum_over_paths::sop_similarity(a, b, *theta),
            Self::SopScore { theta, scores } => sum_over_paths::sop_score(a, b, *theta, scores),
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
            Self::MaesDistance { costs, normalize } => {
                Ok(cyclic::maes_distance(a, b, costs)? / cyclic::divisor(a, b, *normalize))
            }
            Self::CyclicSopDistance { theta, costs } => cyclic::cyclic_sop_distance(a, b, *theta, costs),
        }
    }

    /// [`Self::score`] for the basic measures, which are those of `sumpaths/distance`. A program that calls only
    /// this links no other measure's algorithm.
    pub(crate) fn score_basic(&self, a: &[Symbol], b: &[Symbol]) -> Result<f64> {
        match self {
            Self::Levenshtein { costs, max } => align::levenshtein_within(a, b, costs, *max),
            Self::OsaDistance { costs, transpose, max } => align::osa_distance(a, b, costs, *transpose, *max),
            Self::PartialDistance { search, part } => search.distance(a, b, *part),
            Self::IndelDistance => Ok(align::indel_distance(a, b)? as f64),
            Self::LcsLength => Ok(align::lcs_length(a, b)? as f64),
            Self::SopDistance { theta, costs } => sum_over_paths::sop_distance(a, b, *theta, costs),
            Self::SopDivergence { theta, costs } => sum_over_paths::sop_divergence(a, b, *theta, costs),
            _ => Err(Error::OutOfRange { name: "measure", expected: "one of the basic measures" }),
        }
    }

    /// Whether a higher score means more alike. Otherwise a lower one does.
    pub fn is_similarity(&self) -> bool {
        match self {
            Self::LcsLength
            | Self::AlignScore { .. }
            | Self::SopSimilarity { .. }
            | Self::SopScore { .. }
            | Self::SubsequenceKernel(_)
            | Self::LocalAlignmentsScore { .. } => true,
            Self::EmbeddedScore { measure, .. } => measure.is_similarity,
            _ => false,
        }
    }

    /// Whether swapping the two sequences leaves the score unchanged.
    pub fn is_symmetric(&self) -> bool {
        match self {
            Self::AlignScore { mode: Mode::SemiGlobal, .. }
            | Self::PartialDistance { .. }
            | Self::EditModel(_) => false,
            Self::EmbeddedScore { measure, .. } => measure.is_symmetric,
            // Which of two tied alignments is taken first depends on the order.
            Self::LocalAlignmentsScore { .. } => false,
            // The estimates put the first sequence down the side when the lengths are equal.
            Self::CyclicDistance(Cyclic { method, .. }) if *method != CyclicMethod::Exact => false,
            _ => self.costs().is_none_or(|costs| costs.resolved().is_symmetric()),
        }
    }

    pub(crate) fn costs(&self) -> Option<&Costs> {
        match self {
            Self::Levenshtein { costs, .. }
            | Self::OsaDistance { costs, .. }
            | Self::PartialDistance { search: FuzzySearch { costs, .. }, .. }
            | Self::SopScore { scores: Scores { costs }, .. }
            | Self::AlignScore { scores: Scores { costs }, .. }
            | Self::SopDistance { costs, .. }
            | Self::SopDivergence { costs, .. }
            | Self::NormalizedSopDistance { costs, .. }
            | Self::LocalAlignmentsScore { scores: Scores { costs }, .. }
            | Self::CyclicDistance(Cyclic { costs, .. })
            | Self::MaesDistance { costs, .. }
            | Self::CyclicSopDistance { costs, .. }
            | Self::FreeEnergy { costs, .. } => Some(costs),
            _ => None,
        }
    }
}

/// The sum-over-paths distance. It favours short sequences, so search words by [`Measure::OsaDistance`] instead.
impl Default for Measure {
    fn default() -> Self {
        Self::SopDistance { theta: Theta::default(), costs: Costs::default() }
    }
}
