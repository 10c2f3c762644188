use serde::Serialize;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::callback::calling_back;
use super::convert::{JsResult, read, split};
use super::measure::BasicMeasureData;
use super::stage::copy_staged;
use crate::base::{Result, limits};
use crate::corpus;
use crate::sequence::Symbol;

#[derive(Serialize)]
struct Neighbor {
    index: u32,
    score: f64,
}

#[wasm_bindgen]
pub struct Corpus(pub(crate) corpus::Corpus);

#[wasm_bindgen]
impl Corpus {
    /// `symbols` holds the sequences end to end. The main entry adds a constructor for any measure.
    pub fn basic(symbols: &[Symbol], lengths: &[u32], measure: Ts<BasicMeasureData>) -> JsResult<Self> {
        Ok(Self(corpus::Corpus::new_basic(&split(symbols, lengths), read(measure)?.checked()?)?))
    }

    #[wasm_bindgen(js_name = isSimilarity)]
    pub fn is_similarity(&self) -> bool {
        self.0.is_similarity()
    }

    pub fn scores(&self, length: usize) -> JsResult<Vec<f64>> {
        calling_back(|| self.0.scores(&copy_staged(length, 0)[0]))
    }

    #[wasm_bindgen(unchecked_return_type = "{ index: number; score: number }[]")]
    pub fn nearest(&self, length: usize, count: f64) -> JsResult<JsValue> {
        let nearest = calling_back(|| self.0.nearest(&copy_staged(length, 0)[0], count as usize))?;
        let nearest: Vec<_> =
            nearest.iter().map(|found| Neighbor { index: found.index as u32, score: found.score }).collect();
        Ok(serde_wasm_bindgen::to_value(&nearest)?)
    }

    #[wasm_bindgen(js_name = selfScore)]
    pub fn self_score(&self, length: usize) -> JsResult<f64> {
        calling_back(|| self.0.self_score(&copy_staged(length, 0)[0]))
    }

    pub fn order(&self) -> Vec<usize> {
        self.0.order().to_vec()
    }

    #[wasm_bindgen(js_name = isSymmetric)]
    pub fn is_symmetric(&self) -> bool {
        self.0.is_symmetric()
    }

    /// Some rows of the matrix, by rank, end to end.
    pub fn block(&self, first: usize, end: usize) -> JsResult<Vec<f64>> {
        (first..end).try_fold(Vec::new(), |mut rows, rank| {
            rows.extend(calling_back(|| self.0.matrix_row(rank))?);
            Ok(rows)
        })
    }

    /// The two indices and the score of each pair.
    pub fn pairs(&self, max: f64) -> JsResult<Vec<f64>> {
        let pairs = calling_back(|| self.0.pairs(max))?;
        Ok(pairs.iter().flat_map(|pair| [pair.a as f64, pair.b as f64, pair.score]).collect())
    }

    pub fn matrix(&self) -> JsResult<Vec<f64>> {
        calling_back(|| self.0.matrix())
    }
}

/// Lets JavaScript refuse a corpus before it copies the symbols.
#[wasm_bindgen(js_name = checkCorpusSize)]
pub fn check_corpus_size(sequences: f64, symbols: f64) -> Result<()> {
    limits::CORPUS_SEQUENCES.check(sequences as usize)?;
    limits::CORPUS_SYMBOLS.check(symbols as usize)
}
