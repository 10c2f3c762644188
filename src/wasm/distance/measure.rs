use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::{JsResult, read};
use super::costs::{CostsData, SopData};
use super::stage::with_staged;
use crate::base::Result;
use crate::measures::Measure;
use crate::measures::align::{FuzzySearch, TextPart};

#[derive(Deserialize, Tsify)]
pub struct LevenshteinData {
    costs: CostsData,
    max: f64,
    transpose: Option<f64>,
    part: Option<TextPart>,
}

impl LevenshteinData {
    fn search(self) -> Result<FuzzySearch> {
        Ok(FuzzySearch { costs: self.costs.checked()?, transpose: self.transpose, max: self.max })
    }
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
            Self::Levenshtein(data) => Ok(match (data.part, data.search()?) {
                (Some(part), search) => Measure::PartialDistance { search, part },
                (None, FuzzySearch { costs, transpose: None, max }) => Measure::Levenshtein { costs, max },
                (None, FuzzySearch { costs, transpose: Some(transpose), max }) => {
                    Measure::OsaDistance { costs, transpose, max }
                }
            }),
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

/// The start, end and distance of each match. `joins` has a 1 for each symbol that continues a character.
#[wasm_bindgen(js_name = findAll)]
pub fn find_all(
    first: usize,
    second: usize,
    options: Ts<LevenshteinData>,
    joins: &[u8],
) -> JsResult<Vec<f64>> {
    let (search, is_boundary) = (read(options)?.search()?, |at: usize| joins.get(at) != Some(&1));
    let found = with_staged(first, second, |query, text| search.find_between(query, text, &is_boundary))?;
    Ok(found
        .iter()
        .flat_map(|each| [each.range.start as f64, each.range.end as f64, each.distance])
        .collect())
}
