//! Splits a slot at the spaces of its best hypothesis, and finds what the others make of each word's ink.

use std::ops::Range;

use super::decoder::{Hypothesis, Slot};
use crate::base::sort::sorted_by;
use crate::text::language::alphabet::SPACE;

/// Each hypothesis of a slot with several words has to be aligned, so only so many are.
const MOST_ALIGNED: usize = 12;

/// One way to read a word.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Alternative {
    /// It has a space where the ink may be two words.
    pub text: String,
    /// An estimate of the probability that it is right, case aside.
    pub confidence: f64,
}

/// The characters of a hypothesis's text that some of its classes give.
fn characters_of(Hypothesis { spelled, .. }: &Hypothesis, classes: Range<usize>) -> Range<usize> {
    let place = |class: usize| spelled.places.get(class).map_or(spelled.text.chars().count(), |&place| place);
    if classes.start == 0 { 0..place(classes.end) } else { place(classes.start)..place(classes.end) }
}

/// Each word's characters in the best text, and its alternatives, of which that text is the first. With
/// `is_whole` the slot is one word, as an entry of a closed list is.
pub fn words(slot: &Slot, is_whole: bool) -> Vec<(Range<usize>, Vec<Alternative>)> {
    let best = &slot.hypotheses[0];
    let spaces: Vec<usize> = (0..best.classes.len()).filter(|&class| best.classes[class] == SPACE).collect();
    if spaces.is_empty() || is_whole {
        let whole = |each: &Hypothesis| Alternative {
            text: each.spelled.text.clone(),
            confidence: each.confidence.min(1.0),
        };
        return vec![(0..best.spelled.text.chars().count(), slot.hypotheses.iter().map(whole).collect())];
    }
    let aligned: Vec<_> =
        slot.hypotheses.iter().take(MOST_ALIGNED).map(|each| (each, slot.anchors(each))).collect();
    let word = |index: usize| {
        let (before, after) = (index.checked_sub(1).map(|index| spaces[index]), spaces.get(index).copied());
        let [left, right] =
            [before, after].map(|space| space.and_then(|space| aligned[0].1.get(space).copied()));
        let mut alternatives: Vec<Alternative> = Vec::new();
        for (hypothesis, anchors) in &aligned {
            let passed = |frame: f64| anchors.partition_point(|&anchor| anchor < frame);
            let range =
                characters_of(hypothesis, left.map_or(0, passed)..right.map_or(anchors.len(), passed));
            let text: String = hypothesis.spelled.text.chars().take(range.end).skip(range.start).collect();
            let (text, confidence) = (text.trim(), hypothesis.confidence);
            match alternatives.iter().position(|other| other.text == text) {
                Some(other) => alternatives[other].confidence += confidence,
                None if text.is_empty() && !alternatives.is_empty() => (),
                None => alternatives.push(Alternative { text: text.into(), confidence }),
            }
        }
        // Summed over the other words, a rival may pass the best text, which must still come first.
        let most = alternatives[0].confidence.min(1.0);
        alternatives.iter_mut().for_each(|each| each.confidence = each.confidence.min(most));
        let classes = before.map_or(0, |space| space + 1)..after.unwrap_or(best.classes.len());
        (characters_of(best, classes), sorted_by(alternatives, |each| -each.confidence))
    };
    (0..=spaces.len()).map(word).collect()
}
