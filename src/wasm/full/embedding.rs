use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::stage::with_staged;
use super::{JsResult, Packed, read};
use crate::base::Result;
use crate::measures::embedding::{
    self, Coefficient, Embedding, Idf, Language, Structure, Values, VectorMeasure,
};
use crate::sequence::{self, Symbol};

/// Each choice is an index, in the order that the TypeScript side lists them.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct EmbeddedData {
    measure: u8,
    /// The offset, then the degree, p or σ.
    parameters: [f64; 2],
    language: u8,
    lengths: [f64; 2],
    delimiters: Packed,
    words: Packed,
    values: usize,
    has_own_idf: bool,
    documents: Option<Packed>,
    length_decay: f64,
    position_weights: Option<Vec<f64>>,
    same_position: bool,
    structure: Option<usize>,
}

impl EmbeddedData {
    fn measure(&self) -> Result<VectorMeasure> {
        use Coefficient::*;
        let [offset, shape] = self.parameters;
        let coefficients =
            [Simpson, Jaccard, BraunBlanquet, SorensenDice, Kulczynski1, Kulczynski2, Ochiai, SokalSneath];
        Ok(match self.measure {
            0 => VectorMeasure::linear(),
            1 => VectorMeasure::polynomial(offset, shape)?,
            2 => VectorMeasure::sigmoidal(offset)?,
            3 => VectorMeasure::gaussian(shape)?,
            4 => VectorMeasure::histogram_intersection(),
            5 => VectorMeasure::manhattan(),
            6 => VectorMeasure::euclidean(),
            7 => VectorMeasure::chi_squared(),
            8 => VectorMeasure::canberra(),
            9 => VectorMeasure::minkowski(shape)?,
            10 => VectorMeasure::chebyshev(),
            11 => VectorMeasure::geodesic(),
            12 => VectorMeasure::hellinger(),
            13 => VectorMeasure::jensen_shannon(),
            other => VectorMeasure::coefficient(coefficients[usize::from(other - 14)]),
        })
    }

    pub fn checked(self) -> Result<(Embedding, VectorMeasure)> {
        let (measure, [min, max]) = (self.measure()?, self.lengths.map(|length| length as usize));
        let mut embedding = Embedding::new(match self.language {
            0 => Language::KGrams(min),
            1 => Language::Blended { min, max },
            2 => Language::Substrings,
            3 => Language::Words {
                delimiters: self.delimiters.sequences().concat(),
                k: min,
                stop_words: self.words.sequences(),
            },
            _ => Language::Dictionary(self.words.sequences()),
        });
        embedding.values = [Values::Count, Values::Frequency, Values::Presence][self.values];
        embedding.idf = self
            .documents
            .map(|documents| Idf::Of(documents.sequences()))
            .or(self.has_own_idf.then_some(Idf::Own));
        embedding.length_decay = self.length_decay;
        embedding.position_weights = self.position_weights;
        embedding.same_position = self.same_position;
        embedding.structure =
            self.structure.map(|index| [Structure::Array, Structure::Trie, Structure::SuffixArray][index]);
        Ok((embedding, measure))
    }
}

#[wasm_bindgen(js_name = usualDelimiters)]
pub fn usual_delimiters() -> Vec<Symbol> {
    sequence::symbols(embedding::USUAL_DELIMITERS)
}

/// Three numbers for each word: its start, its end and its value.
#[wasm_bindgen(js_name = embeddedWords)]
pub fn embedded_words(length: usize, options: JsValue) -> JsResult<Vec<f64>> {
    let (embedding, _) = read::<EmbeddedData>(options)?.checked()?;
    let words = with_staged(length, 0, |sequence, _| embedding::embedded_words(sequence, &embedding))?;
    Ok(words.iter().flat_map(|word| [word.place.start as f64, word.place.end as f64, word.value]).collect())
}

/// Six numbers for each word: the sequence, start and end of one occurrence, its two values and its term.
#[wasm_bindgen(js_name = embeddedTerms)]
pub fn embedded_terms(first: usize, second: usize, options: JsValue) -> JsResult<Vec<f64>> {
    let (embedding, measure) = read::<EmbeddedData>(options)?.checked()?;
    let mut numbers = Vec::new();
    for pair in with_staged(first, second, |a, b| embedding::paired_words(a, b, &embedding))? {
        let ([x, y], side) = (
            [0, 1].map(|side| pair[side].as_ref().map_or(0.0, |word| word.value)),
            usize::from(pair[0].is_none()),
        );
        let place = pair[side].as_ref().map_or(0..0, |word| word.place.clone());
        numbers.extend([side as f64, place.start as f64, place.end as f64, x, y, measure.term(x, y)]);
    }
    Ok(numbers)
}
