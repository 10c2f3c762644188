//! What was read: the candidates, the words, and the ink behind each.

use std::sync::Arc;

use super::decode::ranking::best_products;
use super::decode::segmentation::Character;
use super::decode::words::Alternative;
use super::language::field::Field;
use super::layout::bounds::Bounds;
use super::text_line::{Extent, TextLine};

/// One way to read some ink.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Candidate {
    /// Lines are separated by `\n`.
    pub text: String,
    /// An estimate of the probability that the whole text is right, case aside.
    pub confidence: f64,
    /// The hypothesis of each slot.
    choices: Vec<usize>,
    /// Whether a space was put before it.
    is_spaced: bool,
}

/// A word of the best candidate, or an entry of a closed list. A line that nothing fits is one word with no text.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Word {
    /// With any punctuation that touches it.
    pub text: String,
    /// An estimate of the probability that it is right, case aside.
    pub confidence: f64,
    /// Best first, starting with `text`.
    pub candidates: Vec<Alternative>,
    /// Its line, from 0.
    pub line: usize,
    /// In the ink's own coordinates.
    pub bounds: Bounds,
    /// The strokes that have a point in it, in order.
    pub strokes: Vec<usize>,
}

/// A line on a page.
#[derive(Clone)]
pub struct PlacedLine {
    pub line: Arc<TextLine>,
    /// What the caller calls each of its strokes.
    pub ids: Vec<usize>,
}

impl PlacedLine {
    pub fn strokes_of(&self, extent: &Extent) -> Vec<usize> {
        let mut ids: Vec<usize> = extent.strokes.iter().map(|&stroke| self.ids[stroke]).collect();
        ids.sort_unstable();
        ids
    }
}

/// The strokes of a page, sorted and read.
#[derive(Clone, Default)]
pub struct Contents {
    pub lines: Vec<PlacedLine>,
    pub non_text: Vec<usize>,
    pub erased: Vec<usize>,
}

/// What was read from some ink.
pub struct Reading {
    /// Best first. There are none for ink that holds no writing, or is too short for a pattern or any word of a closed
    /// list. Where only some lines are too short, those are empty.
    pub candidates: Vec<Candidate>,
    /// In reading order.
    pub words: Vec<Word>,
    /// The strokes that are not writing, or are scribbled out, in order.
    pub non_text: Vec<usize>,
    /// Those of them that are scribbles or lie under one.
    pub erased: Vec<usize>,
    lines: Vec<PlacedLine>,
}

impl Reading {
    pub(super) fn new(Contents { lines, non_text, erased }: Contents, field: Field, limit: usize) -> Self {
        let mut reading = Self { candidates: Vec::new(), words: Vec::new(), non_text, erased, lines };
        for (line, placed) in reading.lines.iter().enumerate() {
            for (extent, alternatives) in &placed.line.words {
                let candidates: Vec<Alternative> = alternatives.iter().take(limit).cloned().collect();
                let (text, confidence) = candidates
                    .first()
                    .map_or((String::new(), 0.0), |best| (best.text.clone(), best.confidence));
                let strokes = placed.strokes_of(extent);
                reading.words.push(Word {
                    text,
                    confidence,
                    candidates,
                    line,
                    bounds: extent.bounds,
                    strokes,
                });
            }
        }
        let lines = || reading.lines.iter().map(|placed| &placed.line);
        let confidences: Vec<Vec<f64>> = (lines().flat_map(|line| &line.slots))
            .map(|slot| slot.hypotheses.iter().take(limit).map(|each| each.confidence).collect())
            .collect();
        let unread: f64 = lines().filter(|line| line.slots.is_empty()).map(|line| line.emptiness).product();
        for (confidence, choices) in
            best_products(&confidences, limit).into_iter().filter(|_| !confidences.is_empty())
        {
            let texts: Vec<String> =
                reading.by_line(&choices).map(|(placed, own)| placed.line.text(own)).collect();
            let is_spaced = field.needs_space(&texts[0]);
            let text = [if is_spaced { " " } else { "" }, &texts.join("\n")].concat();
            if reading.candidates.iter().all(|other| other.text != text) {
                let confidence = (unread * confidence).min(1.0);
                reading.candidates.push(Candidate { text, confidence, choices, is_spaced });
            }
        }
        reading
    }

    /// Each line, with the choices for its slots.
    fn by_line<'a>(
        &'a self,
        mut choices: &'a [usize],
    ) -> impl Iterator<Item = (&'a PlacedLine, &'a [usize])> {
        self.lines
            .iter()
            .map(move |placed| (placed, choices.split_off(..placed.line.slots.len()).unwrap_or_default()))
    }

    /// The best candidate's text, or an empty one.
    pub fn text(&self) -> &str {
        self.candidates.first().map_or("", |best| &best.text)
    }

    /// The characters of the candidate at `rank`, if there is one, and the points behind each.
    pub fn characters(&self, rank: usize) -> Vec<Character> {
        let Some(Candidate { choices, is_spaced, .. }) = self.candidates.get(rank) else { return Vec::new() };
        let mut characters = Vec::new();
        for (index, (placed, choices)) in self.by_line(choices).enumerate() {
            let separator = if index > 0 { Some('\n') } else { is_spaced.then_some(' ') };
            characters.extend(separator.map(|text| Character { text, spans: Vec::new() }));
            for mut character in placed.line.characters(choices) {
                character.spans.iter_mut().for_each(|span| span.stroke = placed.ids[span.stroke]);
                character.spans.sort_by_key(|span| span.stroke);
                characters.push(character);
            }
        }
        characters
    }
}
