//! Readings and hits. Candidates are fetched one at a time, so that only those that are wanted are segmented.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::text::{self, Bounds};

#[wasm_bindgen]
pub struct Reading(pub(super) text::Reading);

#[derive(Serialize)]
struct Box {
    x: f64,
    y: f64,
    width: f64,
    height: f64,
}

#[derive(Serialize)]
struct Alternative<'a> {
    text: &'a str,
    confidence: f64,
}

#[derive(Serialize)]
struct Word<'a> {
    text: &'a str,
    confidence: f64,
    candidates: Vec<Alternative<'a>>,
    line: usize,
    r#box: Box,
    strokes: &'a [usize],
}

#[derive(Serialize)]
pub struct Hit {
    confidence: f64,
    line: usize,
    r#box: Box,
    strokes: Vec<usize>,
}

impl From<Bounds> for Box {
    fn from(bounds: Bounds) -> Self {
        Self { x: bounds.low.x, y: bounds.low.y, width: bounds.size().x, height: bounds.size().y }
    }
}

impl From<text::Hit> for Hit {
    fn from(text::Hit { confidence, line, bounds, strokes }: text::Hit) -> Self {
        Self { confidence, line, r#box: bounds.into(), strokes }
    }
}

impl<'a> From<&'a text::Word> for Word<'a> {
    fn from(word: &'a text::Word) -> Self {
        let text::Word { ref text, confidence, line, bounds, ref strokes, .. } = *word;
        let candidates =
            word.candidates.iter().map(|each| Alternative { text: &each.text, confidence: each.confidence });
        Self { text, confidence, candidates: candidates.collect(), line, r#box: bounds.into(), strokes }
    }
}

#[wasm_bindgen]
impl Reading {
    pub fn confidences(&self) -> Vec<f64> {
        self.0.candidates.iter().map(|candidate| candidate.confidence).collect()
    }

    pub fn text(&self, rank: usize) -> String {
        self.0.candidates.get(rank).map_or(String::new(), |candidate| candidate.text.clone())
    }

    /// Four numbers for each span: its character, its stroke, and its first point and one past its last.
    pub fn spans(&self, rank: usize) -> Vec<u32> {
        let characters = self.0.characters(rank);
        let spans = characters.iter().enumerate().flat_map(|(index, character)| {
            character.spans.iter().flat_map(move |span| [index, span.stroke, span.from, span.to])
        });
        spans.map(|number| number as u32).collect()
    }

    pub fn words(&self) -> Result<JsValue, JsValue> {
        Ok(serde_wasm_bindgen::to_value(&self.0.words.iter().map(Word::from).collect::<Vec<_>>())?)
    }

    #[wasm_bindgen(js_name = nonText)]
    pub fn non_text(&self) -> Vec<usize> {
        self.0.non_text.clone()
    }

    pub fn erased(&self) -> Vec<usize> {
        self.0.erased.clone()
    }
}
