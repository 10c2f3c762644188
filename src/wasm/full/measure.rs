use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::cyclic::CyclicData;
use super::edit_model::ModelData;
use super::embedding::EmbeddedData;
use super::scores::{AlignData, LocalData, ScoresData};
use crate::base::Result;
use crate::corpus;
use crate::lattice::Theta;
use crate::measures::Measure;
use crate::measures::string_kernels::{Scale, SubsequenceKernel};
use crate::measures::sum_over_paths::ErrorModel;
use crate::sequence::Symbol;
use crate::wasm::distance::callback::calling_back;
use crate::wasm::distance::convert::{JsResult, read, split};
use crate::wasm::distance::corpus::Corpus;
use crate::wasm::distance::costs::SopData;
use crate::wasm::distance::measure::BasicMeasureData;
use crate::wasm::distance::stage::{copy_staged, with_staged};

#[derive(Deserialize, Tsify)]
struct KernelData {
    length: Option<f64>,
    decay: f64,
    scale: Scale,
}

#[derive(Deserialize, Tsify)]
struct SimilarityData {
    theta: f64,
    scores: Option<ScoresData>,
}

/// An object whose one key is the measure's name, or `basic`.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
enum MeasureData {
    Basic(BasicMeasureData),
    Align(AlignData),
    AlignScore(AlignData),
    SopSimilarity(SimilarityData),
    NormalizedSopDistance(SopData),
    FreeEnergy(SopData),
    CyclicDistance(CyclicData),
    CyclicSopDistance(SopData),
    EmbeddedScore(EmbeddedData),
    EditModel(ModelData),
    AllSubsequencesKernel(KernelData),
    FixedLengthKernel(KernelData),
    GapWeightedKernel(KernelData),
    SpectrumKernel(KernelData),
    LocalAlignmentsScore(LocalData),
    StochasticDistance { error_probability: f64, match_probability: Option<f64> },
}

impl MeasureData {
    fn checked(self) -> Result<Measure> {
        match self {
            Self::Basic(data) => data.checked(),
            Self::Align(data) | Self::AlignScore(data) => {
                data.checked().map(|(scores, mode)| Measure::AlignScore { scores, mode })
            }
            Self::SopSimilarity(SimilarityData { theta, scores }) => Ok(match (Theta::new(theta)?, scores) {
                (theta, None) => Measure::SopSimilarity { theta },
                (theta, Some(scores)) => Measure::SopScore { theta, scores: scores.checked()? },
            }),
            Self::NormalizedSopDistance(data) => {
                data.checked().map(|(theta, costs)| Measure::NormalizedSopDistance { theta, costs })
            }
            Self::FreeEnergy(data) => {
                data.checked().map(|(theta, costs)| Measure::FreeEnergy { theta, costs })
            }
            Self::CyclicDistance(data) => data.checked(),
            Self::CyclicSopDistance(data) => {
                data.checked().map(|(theta, costs)| Measure::CyclicSopDistance { theta, costs })
            }
            Self::EmbeddedScore(data) => {
                data.checked().map(|(embedding, measure)| Measure::EmbeddedScore { embedding, measure })
            }
            Self::EditModel(data) => data.checked().map(Measure::EditModel),
            Self::AllSubsequencesKernel(data)
            | Self::FixedLengthKernel(data)
            | Self::GapWeightedKernel(data) => {
                SubsequenceKernel::new(data.length.map(|length| length as usize), data.decay, data.scale)
                    .map(Measure::SubsequenceKernel)
            }
            Self::SpectrumKernel(data) => {
                Ok(Measure::spectrum_kernel(data.length.unwrap_or(0.0) as usize, data.scale))
            }
            Self::LocalAlignmentsScore(LocalData(data, count)) => {
                data.checked().map(|scores| Measure::LocalAlignmentsScore { scores, count: count as usize })
            }
            Self::StochasticDistance { error_probability, match_probability } => {
                Ok(Measure::StochasticDistance {
                    model: ErrorModel::new(error_probability, match_probability)?,
                })
            }
        }
    }
}

pub fn read_measure(measure: JsValue) -> JsResult<Measure> {
    Ok(read(Ts::<MeasureData>::new_unchecked(measure))?.checked()?)
}

#[wasm_bindgen]
pub fn score(first: usize, second: usize, measure: JsValue) -> JsResult<f64> {
    let measure = read_measure(measure)?;
    if let Measure::EmbeddedScore { .. } = measure {
        let [a, b] = copy_staged(first, second);
        return calling_back(|| measure.score(&a, &b));
    }
    Ok(with_staged(first, second, |a, b| measure.score(a, b))?)
}

#[wasm_bindgen]
impl Corpus {
    /// `symbols` holds the sequences end to end.
    #[wasm_bindgen(constructor)]
    pub fn new(symbols: &[Symbol], lengths: &[u32], measure: JsValue) -> JsResult<Self> {
        let measure = read_measure(measure)?;
        calling_back(|| corpus::Corpus::new(&split(symbols, lengths), measure)).map(Self)
    }
}
