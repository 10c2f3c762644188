//! What was read: the candidates, and the ink behind each character.

use super::decode::decoder::Slot;
use super::decode::ranking::best_products;
use super::decode::segmentation::{self, Character};
use super::frames::grid::View;
use super::language::alphabet::{SPACE, properties};
use super::language::field::Field;
use super::text_line::TextLine;
use crate::base::sort::sorted_by;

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

/// What was read from some ink.
pub struct Reading {
    /// Best first. There are none for empty ink, or for ink too short for a pattern or any word of a closed list.
    pub candidates: Vec<Candidate>,
    /// Each with the indices of its strokes in the whole ink.
    lines: Vec<(TextLine, Vec<usize>)>,
}

impl Reading {
    pub(super) fn new(mut lines: Vec<(TextLine, Vec<usize>)>, field: Field, limit: usize) -> Self {
        lines.retain(|(line, _)| !line.slots.is_empty());
        let slots = lines.iter().flat_map(|(line, _)| &line.slots);
        let confidences: Vec<Vec<f64>> =
            slots.map(|slot| slot.hypotheses.iter().map(|each| each.confidence).collect()).collect();
        let mut reading = Self { candidates: Vec::new(), lines };
        for (confidence, choices) in best_products(&confidences, limit) {
            let mut text = String::new();
            reading.visit(&choices, |_, separator, slot, choice| {
                text.extend(separator);
                text.push_str(&slot.hypotheses[choice].spelled.text);
            });
            let is_spaced = !text.is_empty() && field.needs_space(&text);
            if is_spaced {
                text.insert(0, ' ');
            }
            if !text.is_empty() && reading.candidates.iter().all(|other| other.text != text) {
                reading.candidates.push(Candidate {
                    text,
                    confidence: confidence.min(1.0),
                    choices,
                    is_spaced,
                });
            }
        }
        reading
    }

    /// The best candidate's text, or an empty one.
    pub fn text(&self) -> &str {
        self.candidates.first().map_or("", |best| &best.text)
    }

    /// Shows each slot in turn: its line, what separates it from the one before, itself, and the choice for it.
    fn visit(&self, choices: &[usize], mut see: impl FnMut(usize, Option<char>, &Slot, usize)) {
        let slots = self
            .lines
            .iter()
            .enumerate()
            .flat_map(|(line, (read, _))| read.slots.iter().enumerate().map(move |slot| (line, slot)));
        for ((line, (index, slot)), &choice) in slots.zip(choices) {
            let separator =
                if index == 0 { (line > 0).then_some('\n') } else { slot.is_spaced.then_some(' ') };
            see(line, separator, slot, choice);
        }
    }

    /// The characters of the candidate at `rank`, if there is one, and the points behind each.
    pub fn characters(&self, rank: usize) -> Vec<Character> {
        let Some(Candidate { text, choices, is_spaced, .. }) = self.candidates.get(rank) else {
            return Vec::new();
        };
        let mut characters: Vec<Character> =
            text.chars().map(|text| Character { text, spans: Vec::new() }).collect();
        let (mut anchors, mut index) = (vec![Vec::new(); self.lines.len()], usize::from(*is_spaced));
        self.visit(choices, |line, separator, slot, choice| {
            index += usize::from(separator.is_some());
            let hypothesis = &slot.hypotheses[choice];
            let places = hypothesis.classes.iter().zip(&hypothesis.spelled.places);
            for ((&class, place), frame) in places.zip(slot.anchors(hypothesis)) {
                anchors[line].extend((class != SPACE).then_some((
                    index + place,
                    properties(class).character,
                    frame,
                )));
            }
            index += hypothesis.spelled.text.chars().count();
        });
        for ((TextLine { ink, line, .. }, strokes), mut anchors) in self.lines.iter().zip(anchors) {
            let x_of_frame = View::PLAIN.x_of_frame(line);
            anchors.iter_mut().for_each(|anchor| anchor.2 = x_of_frame(anchor.2));
            segmentation::share(line, ink, strokes, &anchors, &mut characters);
        }
        for character in &mut characters {
            character.spans = sorted_by(character.spans.drain(..), |span| span.stroke as f64);
        }
        characters
    }
}
