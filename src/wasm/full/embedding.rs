use js_sys::Function;
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::Packed;
use crate::base::Result;
use crate::measures::embedding::{
    self, Coefficient, Embedding, Idf, Language, Outer, Structure, Values, VectorMeasure,
};
use crate::sequence::{self, Symbol};
use crate::wasm::distance::callback::{call, calling_back};
use crate::wasm::distance::convert::{JsResult, read};
use crate::wasm::distance::stage::with_staged;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum LanguageName {
    Kgrams,
    Blended,
    Substrings,
    Words,
    Dictionary,
}

/// Defines the enum of the vector measures' names, and the measure that each name stands for.
macro_rules! vector_measures {
    (|$offset:ident, $shape:ident| $($name:ident => $measure:expr,)* ; $($coefficient:ident),*) => {
        #[derive(Clone, Copy, Deserialize, Tsify)]
        #[serde(rename_all = "camelCase")]
        enum VectorMeasureName { $($name,)* $($coefficient),* }

        fn vector_measure(name: VectorMeasureName, [$offset, $shape]: [f64; 2]) -> Result<VectorMeasure> {
            Ok(match name {
                $(VectorMeasureName::$name => $measure,)*
                $(VectorMeasureName::$coefficient => VectorMeasure::coefficient(Coefficient::$coefficient),)*
            })
        }
    };
}

vector_measures! { |offset, shape|
    Linear => VectorMeasure::linear(),
    Polynomial => VectorMeasure::polynomial(offset, shape)?,
    Sigmoidal => VectorMeasure::sigmoidal(offset)?,
    Gaussian => VectorMeasure::gaussian(shape)?,
    HistogramIntersection => VectorMeasure::histogram_intersection(),
    Manhattan => VectorMeasure::manhattan(),
    Euclidean => VectorMeasure::euclidean(),
    ChiSquared => VectorMeasure::chi_squared(),
    Canberra => VectorMeasure::canberra(),
    Minkowski => VectorMeasure::minkowski(shape)?,
    Chebyshev => VectorMeasure::chebyshev(),
    Geodesic => VectorMeasure::geodesic(),
    Hellinger => VectorMeasure::hellinger(),
    JensenShannon => VectorMeasure::jensen_shannon(),
    ; Simpson, Jaccard, BraunBlanquet, SorensenDice, Kulczynski1, Kulczynski2, Ochiai, SokalSneath
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct GenericData {
    #[serde(with = "preserve")]
    #[tsify(type = "(x: number, y: number) => unknown")]
    inner: JsValue,
    outer: Outer,
    is_similarity: bool,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum VectorMeasureData {
    /// With the offset, then the degree, p or σ.
    Named(VectorMeasureName, [f64; 2]),
    Generic(GenericData),
}

impl VectorMeasureData {
    fn checked(self) -> Result<VectorMeasure> {
        match self {
            Self::Named(name, parameters) => vector_measure(name, parameters),
            Self::Generic(GenericData { inner, outer, is_similarity }) => {
                let inner = Function::from(inner);
                // A word in neither sequence gives no term, so formulas need not define 0/0.
                let term = move |x, y| if x == 0.0 && y == 0.0 { 0.0 } else { call(&inner, x, y) };
                Ok(if is_similarity {
                    VectorMeasure::similarity(term, outer)
                } else {
                    VectorMeasure::distance(term, outer)
                })
            }
        }
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct EmbeddedData {
    measure: VectorMeasureData,
    language: LanguageName,
    lengths: [f64; 2],
    delimiters: Packed,
    words: Packed,
    values: Values,
    has_own_idf: bool,
    documents: Option<Packed>,
    length_decay: f64,
    position_weights: Option<Vec<f64>>,
    same_position: bool,
    structure: Option<Structure>,
}

impl EmbeddedData {
    pub fn checked(self) -> Result<(Embedding, VectorMeasure)> {
        let measure = self.measure.checked()?;
        let [min, max] = self.lengths.map(|length| length as usize);
        let mut embedding = Embedding::new(match self.language {
            LanguageName::Kgrams => Language::KGrams(min),
            LanguageName::Blended => Language::Blended { min, max },
            LanguageName::Substrings => Language::Substrings,
            LanguageName::Words => Language::Words {
                delimiters: self.delimiters.sequences().concat(),
                k: min,
                stop_words: self.words.sequences(),
            },
            LanguageName::Dictionary => Language::Dictionary(self.words.sequences()),
        });
        embedding.values = self.values;
        embedding.idf = self
            .documents
            .map(|documents| Idf::Of(documents.sequences()))
            .or(self.has_own_idf.then_some(Idf::Own));
        embedding.length_decay = self.length_decay;
        embedding.position_weights = self.position_weights;
        embedding.same_position = self.same_position;
        embedding.structure = self.structure;
        Ok((embedding, measure))
    }
}

#[wasm_bindgen(js_name = usualDelimiters)]
pub fn usual_delimiters() -> Vec<Symbol> {
    sequence::symbols(embedding::USUAL_DELIMITERS)
}

/// Three numbers for each word: its start, its end and its value.
#[wasm_bindgen(js_name = embeddedWords)]
pub fn embedded_words(length: usize, options: Ts<EmbeddedData>) -> JsResult<Vec<f64>> {
    let (embedding, _) = read(options)?.checked()?;
    let words = with_staged(length, 0, |sequence, _| embedding::embedded_words(sequence, &embedding))?;
    Ok(words.iter().flat_map(|word| [word.place.start as f64, word.place.end as f64, word.value]).collect())
}

/// Six numbers for each word: the sequence, start and end of one occurrence, its two values and its term.
#[wasm_bindgen(js_name = embeddedTerms)]
pub fn embedded_terms(first: usize, second: usize, options: Ts<EmbeddedData>) -> JsResult<Vec<f64>> {
    let (embedding, measure) = read(options)?.checked()?;
    let mut numbers = Vec::new();
    for pair in with_staged(first, second, |a, b| embedding::paired_words(a, b, &embedding))? {
        let ([x, y], side) = (
            [0, 1].map(|side| pair[side].as_ref().map_or(0.0, |word| word.value)),
            usize::from(pair[0].is_none()),
        );
        let place = pair[side].as_ref().map_or(0..0, |word| word.place.clone());
        numbers.extend([
            side as f64,
            place.start as f64,
            place.end as f64,
            x,
            y,
            calling_back(|| Ok(measure.term(x, y)))?,
        ]);
    }
    Ok(numbers)
}
