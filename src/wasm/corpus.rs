use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::sequence::with_staged;
use crate::{Costs, Measure, Result, Symbol, Theta, limits};

#[derive(Deserialize)]
struct CostsData {
    insert: f64,
    delete: f64,
    substitute: f64,
}

#[derive(Deserialize)]
struct MeasureData {
    theta: f64,
    costs: CostsData,
}

impl MeasureData {
    fn checked(self) -> Result<Measure> {
        let costs = Costs::new(self.costs.insert, self.costs.delete, self.costs.substitute)?;
        Ok(Measure::SopDistance { theta: Theta::new(self.theta)?, costs })
    }
}

#[derive(Serialize)]
struct Neighbor {
    index: u32,
    score: f64,
}

/// Lets JavaScript refuse a corpus before it copies the symbols.
#[wasm_bindgen(js_name = checkCorpusSize)]
pub fn check_corpus_size(sequences: f64, symbols: f64) -> Result<()> {
    limits::CORPUS_SEQUENCES.check(sequences as usize)?;
    limits::CORPUS_SYMBOLS.check(symbols as usize)
}

#[wasm_bindgen]
pub struct Corpus(crate::Corpus);

#[wasm_bindgen]
impl Corpus {
    /// `symbols` holds the sequences end to end.
    #[wasm_bindgen(constructor)]
    pub fn new(
        mut symbols: &[Symbol],
        lengths: &[u32],
        measure: JsValue,
    ) -> std::result::Result<Self, JsValue> {
        let measure = serde_wasm_bindgen::from_value::<MeasureData>(measure)?.checked()?;
        let sequences: Vec<_> =
            lengths.iter().filter_map(|&length| symbols.split_off(..length as usize)).collect();
        Ok(Self(crate::Corpus::new(&sequences, measure)?))
    }

    pub fn scores(&self, length: usize) -> Result<Vec<f64>> {
        with_staged(length, 0, |query, _| self.0.scores(query))
    }

    #[wasm_bindgen(unchecked_return_type = "{ index: number; score: number }[]")]
    pub fn nearest(&self, length: usize, count: f64) -> std::result::Result<JsValue, JsValue> {
        let nearest = with_staged(length, 0, |query, _| self.0.nearest(query, count as usize))?;
        let nearest: Vec<_> =
            nearest.iter().map(|found| Neighbor { index: found.index as u32, score: found.score }).collect();
        Ok(serde_wasm_bindgen::to_value(&nearest)?)
    }

    pub fn matrix(&self) -> Result<Vec<f64>> {
        self.0.matrix()
    }
}
