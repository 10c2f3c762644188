//! The text reader and its page. A word list crosses as one string, with a word on each line.

mod results;

use std::rc::Rc;

use wasm_bindgen::prelude::*;

use self::results::{Hit, Reading};
use crate::base::Result;
use crate::base::limits::POINTS;
use crate::ink::Ink;
use crate::lattice::Theta;
use crate::text::{self, FindOptions, ReadOptions, TextOptions, limits};

#[wasm_bindgen]
pub struct TextReader(text::TextReader);

/// Handed over by value, since a reference cannot be optional. Copies share one automaton.
#[wasm_bindgen]
#[derive(Clone)]
pub struct Pattern(Rc<text::Pattern>);

#[wasm_bindgen]
pub struct InkPage(text::InkPage);

#[wasm_bindgen(getter_with_clone)]
pub struct TextLattice {
    #[wasm_bindgen(readonly)]
    pub rows: usize,
    #[wasm_bindgen(readonly)]
    pub columns: usize,
    #[wasm_bindgen(readonly)]
    pub nodes: Vec<f64>,
    #[wasm_bindgen(readonly, js_name = logPartition)]
    pub log_partition: f64,
}

/// Lets JavaScript refuse a list before it has gone through all of it.
#[wasm_bindgen(js_name = checkListSize)]
pub fn check_list_size(words: f64, characters: f64) -> Result<()> {
    limits::WORDS.check(words as usize)?;
    limits::LIST_CHARACTERS.check(characters as usize)
}

/// Lets JavaScript refuse a page before it copies the points.
#[wasm_bindgen(js_name = checkPageSize)]
pub fn check_page_size(strokes: f64, points: f64) -> Result<()> {
    limits::STROKES.check(strokes as usize).and(POINTS.check(points as usize))
}

fn entries<'a>(words: &'a str, frequencies: &[f64]) -> Vec<(&'a str, f64)> {
    words.split('\n').zip(frequencies.iter().copied()).collect()
}

#[wasm_bindgen]
impl Pattern {
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str, flags: Option<String>) -> Result<Self> {
        let with_flags = |flags: String| text::Pattern::with_flags(source, &flags);
        flags.map_or_else(|| text::Pattern::new(source), with_flags).map(Rc::new).map(Self)
    }

    pub fn copy(&self) -> Self {
        self.clone()
    }
}

#[wasm_bindgen]
impl TextReader {
    #[wasm_bindgen(constructor)]
    pub fn new(
        words: &str,
        frequencies: &[f64],
        bigrams: Option<String>,
        only_words: bool,
        characters: Option<String>,
    ) -> Result<Self> {
        let words = entries(words, frequencies);
        let options = TextOptions { words: &words, only_words, characters: characters.as_deref() };
        text::TextReader::with_bigrams(options, bigrams.as_deref()).map(Self)
    }

    #[wasm_bindgen(js_name = addWords)]
    pub fn add_words(&mut self, words: &str, frequencies: &[f64], bigrams: Option<String>) -> Result<()> {
        self.0.add_with_bigrams(&entries(words, frequencies), bigrams.as_deref())
    }

    pub fn read(
        &self,
        packed: &[f64],
        limit: f64,
        text_type: &str,
        pattern: Option<Pattern>,
        single_line: bool,
        before: &str,
    ) -> Result<Reading> {
        let (text_type, pattern) = (text_type.parse()?, pattern.as_ref().map(|pattern| &*pattern.0));
        let options = ReadOptions { limit: limit as usize, text_type, pattern, single_line, before };
        self.0.read_with(&Ink::from_packed_within(packed, limits::STROKES)?, options).map(Reading)
    }

    pub fn lattice(&self, packed: &[f64], text: &str, theta: f64) -> Result<TextLattice> {
        let text::TextLattice { rows, columns, nodes, log_partition, .. } =
            self.0.lattice(&Ink::from_packed_within(packed, limits::STROKES)?, text, Theta::new(theta)?)?;
        Ok(TextLattice { rows, columns, nodes, log_partition })
    }
}

#[wasm_bindgen]
impl InkPage {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self(text::InkPage::new())
    }

    pub fn add(&mut self, coordinates: &[f64]) -> Result<usize> {
        self.0.add(coordinates.as_chunks().0)
    }

    pub fn remove(&mut self, id: f64) -> bool {
        self.0.remove(id as usize)
    }

    pub fn read(&mut self, reader: &TextReader, limit: f64) -> Result<Reading> {
        self.0.read(&reader.0, limit as usize).map(Reading)
    }

    pub fn find(
        &mut self,
        reader: &TextReader,
        query: &str,
        limit: f64,
        prefix: bool,
    ) -> std::result::Result<JsValue, JsValue> {
        let hits = self.0.find(&reader.0, query, FindOptions { limit: limit as usize, prefix })?;
        Ok(serde_wasm_bindgen::to_value(&hits.into_iter().map(Hit::from).collect::<Vec<_>>())?)
    }
}
