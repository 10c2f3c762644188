use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::{JsResult, read};
use super::costs::{CostsData, SopData};
use super::stage::with_staged;
use crate::base::Result;
use crate::measures::Measure;

#[derive(Deserialize, Tsify)]
pub struct LevenshteinData {
    costs: CostsData,
    max: f64,
    transpose: Option<f64>,
}

/// An object whose one key is the measure's name.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum BasicMeasureData {
    Levenshtein(LevenshteinData),
    IndelDistance {},
    LcsLength {},
    SopDistance(SopData),
    SopDivergence(SopData),
}

impl BasicMeasureData {
    pub fn checked(self) -> Result<Measure> {
        match self {
            Self::Levenshtein(LevenshteinData { costs, max, transpose }) => {
                Ok(match (costs.checked()?, transpose) {
                    (costs, None) => Measure::Levenshtein { costs, max },
                    (costs, Some(transpose)) => Measure::OsaDistance { costs, transpose, max },
                })
            }
            Self::IndelDistance {} => Ok(Measure::IndelDistance),
            Self::LcsLength {} => Ok(Measure::LcsLength),
            Self::SopDistance(data) => {
                data.checked().map(|(theta, costs)| Measure::SopDistance { theta, costs })
            }
            Self::SopDivergence(data) => {
                data.checked().map(|(theta, costs)| Measure::SopDivergence { theta, costs })
            }
        }
    }
}

#[wasm_bindgen(js_name = scoreBasic)]
pub fn score_basic(first: usize, second: usize, measure: Ts<BasicMeasureData>) -> JsResult<f64> {
    let measure = read(measure)?.checked()?;
    Ok(with_staged(first, second, |a, b| measure.score_basic(a, b))?)
}
