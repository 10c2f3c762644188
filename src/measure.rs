use crate::{
    Costs, Cyclic, CyclicMethod, EditModel, Embedding, ErrorModel, Mode, Result, Scores, SubsequenceKernel,
    Symbol, Theta, VectorMeasure,
};

/// A way to compare two sequences, as data. Each is named after the function that computes it.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are the arguments of those functions")]
pub enum Measure {
    /// [`levenshtein_within`](crate::levenshtein_within).
    Levenshtein { costs: Costs, max: f64 },
    /// [`indel_distance`](crate::indel_distance).
    IndelDistance,
    /// [`lcs_length`](crate::lcs_length).
    LcsLength,
    /// [`align_score`](crate::align_score).
    AlignScore { scores: Scores, mode: Mode },
    /// [`sop_distance`](crate::sop_distance).
    SopDistance { theta: Theta, costs: Costs },
    /// [`sop_similarity`](crate::sop_similarity).
    SopSimilarity { theta: Theta },
    /// [`sop_divergence`](crate::sop_divergence).
    SopDivergence { theta: Theta, costs: Costs },
    /// [`normalized_sop_distance`](crate::normalized_sop_distance).
    NormalizedSopDistance { theta: Theta, costs: Costs },
    /// [`free_energy`](crate::free_energy).
    FreeEnergy { theta: Theta, costs: Costs },
    /// [`stochastic_distance`](crate::stochastic_distance).
    StochasticDistance { model: ErrorModel },
    /// [`cyclic_distance`](crate::cyclic_distance).
    CyclicDistance(Cyclic),
    /// [`cyclic_sop_distance`](crate::cyclic_sop_distance).
    CyclicSopDistance { theta: Theta, costs: Costs },
    /// [`EditModel::log_probability`], negated.
    EditModel(EditModel),
    /// [`SubsequenceKernel::score`].
    SubsequenceKernel(SubsequenceKernel),
    /// The summed scores of [`local_alignments`](crate::local_alignments).
    LocalAlignmentsScore { scores: Scores, count: usize },
    /// [`embedded_score`](crate::embedded_score).
    EmbeddedScore { embedding: Embedding, measure: VectorMeasure },
}

impl Measure {
    /// The measure from `a` to `b`.
    pub fn score(&self, a: &[Symbol], b: &[Symbol]) -> Result<f64> {
        match self {
            Self::Levenshtein { costs, max } => crate::levenshtein_within(a, b, costs, *max),
            Self::IndelDistance => Ok(crate::indel_distance(a, b)? as f64),
            Self::LcsLength => Ok(crate::lcs_length(a, b)? as f64),
            Self::AlignScore { scores, mode } => crate::align_score(a, b, scores, *mode),
            Self::SopDistance { theta, costs } => crate::sop_distance(a, b, *theta, costs),
            Self::SopSimilarity { theta } => crate::sop_similarity(a, b, *theta),
            Self::SopDivergence { theta, costs } => crate::sop_divergence(a, b, *theta, costs),
            Self::NormalizedSopDistance { theta, costs } => {
                crate::normalized_sop_distance(a, b, *theta, costs)
            }
            Self::FreeEnergy { theta, costs } => crate::free_energy(a, b, *theta, costs),
            Self::StochasticDistance { model } => crate::stochastic_distance(a, b, model),
            Self::EmbeddedScore { embedding, measure } => crate::embedded_score(a, b, embedding, measure),
            Self::EditModel(model) => Ok(0.0 - model.log_probability(a, b)?),
            Self::SubsequenceKernel(kernel) => kernel.score(a, b),
            Self::LocalAlignmentsScore { scores, count } => {
                Ok(crate::local_alignments(a, b, scores, *count)?
                    .iter()
                    .fold(0.0, |sum, one| sum + one.total))
            }
            Self::CyclicDistance(options) => crate::cyclic_distance(a, b, options),
            Self::CyclicSopDistance { theta, costs } => crate::cyclic_sop_distance(a, b, *theta, costs),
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
