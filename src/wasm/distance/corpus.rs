use js_sys::{Array, Object};
use wasm_bindgen::prelude::*;

use super::measure::GivenMeasure;
use crate::base::Result;
use crate::corpus;
use crate::sequence::Symbol;
use crate::wasm::stage::with_staged;

#[wasm_bindgen]
extern "C" {
    type Neighbor;
    #[wasm_bindgen(method, setter)]
    fn set_index(this: &Neighbor, index: usize);
    #[wasm_bindgen(method, setter)]
    fn set_score(this: &Neighbor, score: f64);
}

#[wasm_bindgen]
pub struct Corpus(corpus::Corpus);

#[wasm_bindgen]
impl Corpus {
    /// `symbols` holds the sequences end to end.
    #[wasm_bindgen(constructor)]
    pub fn new(mut symbols: &[Symbol], lengths: &[u32], measure: &GivenMeasure) -> Result<Self> {
        let sequences: Vec<_> =
            lengths.iter().filter_map(|&length| symbols.split_off(..length as usize)).collect();
        corpus::Corpus::new(&sequences, measure.checked()?).map(Self)
    }

    #[wasm_bindgen(js_name = isSimilarity)]
    pub fn is_similarity(&self) -> bool {
        self.0.is_similarity()
    }

    pub fn scores(&self, length: usize) -> Result<Vec<f64>> {
        with_staged(length, 0, |query, _| self.0.scores(query))
    }

    pub fn nearest(&self, length: usize, count: f64) -> Result<Array> {
        let nearest = with_staged(length, 0, |query, _| self.0.nearest(query, count as usize))?;
        let neighbors = nearest.iter().map(|found| {
            let neighbor: Neighbor = Object::new().unchecked_into();
            neighbor.set_index(found.index);
            neighbor.set_score(found.score);
            JsValue::from(neighbor)
        });
        Ok(neighbors.collect())
    }

    #[wasm_bindgen(js_name = selfScore)]
    pub fn self_score(&self, length: usize) -> Result<f64> {
        with_staged(length, 0, |query, _| self.0.self_score(query))
    }

    pub fn matrix(&self) -> Result<Vec<f64>> {
        self.0.matrix()
    }
}
