//! CTC prefix beam search (Graves and Jaitly 2014): the likely texts of some frames, each summed over its alignments.

use crate::base::sort::sorted_by;
use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, Class, NOT_TEXT, SPACE};
use crate::text::language::prior::{Prior, State};

/// The prior's weight against the ink's.
const PRIOR_WEIGHT: f64 = 0.8;
/// Given back for each character, or the prior would favour dropping them.
const CHARACTER_BONUS: f64 = 2.2;
const BEAM_WIDTH: usize = 48;
/// A prefix this many nats behind the best is dropped. Not so in a closed list, where the best may lead nowhere.
const BEAM_DEPTH: f64 = 11.0;
const CLOSED_BEAM_DEPTH: f64 = 40.0;

/// A text, with its weighted log prior.
pub struct Found {
    pub classes: Vec<Class>,
    pub prior: f64,
}

/// A node of the tree of all prefixes that were tried. The empty one is node 0, which also ends lists of siblings.
struct Prefix {
    class: Class,
    length: usize,
    parent: usize,
    child: usize,
    sibling: usize,
    state: State,
    prior: f64,
    /// Its place in the next beam, if that holds it.
    slot: usize,
}

/// A prefix, and the probability of its alignments so far that end on its last character and that end on a blank.
#[derive(Clone, Copy)]
struct Entry {
    prefix: usize,
    on: f64,
    after: f64,
}

struct Search<'a> {
    prior: &'a Prior,
    prefixes: Vec<Prefix>,
}

fn weighted(log_prior: f64, length: usize) -> f64 {
    PRIOR_WEIGHT * log_prior + CHARACTER_BONUS * length as f64
}

impl Search<'_> {
    /// `None` where the prior rules it out.
    fn child(&mut self, parent: usize, class: Class) -> Option<usize> {
        let Prefix { child: first, length, ref state, .. } = self.prefixes[parent];
        let siblings = std::iter::successors(Some(first), |&child| Some(self.prefixes[child].sibling));
        if let Some(known) =
            siblings.take_while(|&child| child != 0).find(|&child| self.prefixes[child].class == class)
        {
            return Some(known);
        }
        let state = self.prior.after(state, class);
        let prior =
            Some(weighted(self.prior.of_prefix(&state), length + 1)).filter(|prior| prior.is_finite())?;
        self.prefixes[parent].child = self.prefixes.len();
        self.prefixes.push(Prefix {
            class,
            length: length + 1,
            parent,
            child: 0,
            sibling: first,
            state,
            prior,
            slot: 0,
        });
        Some(self.prefixes.len() - 1)
    }

    fn entry<'b>(&mut self, beam: &'b mut Vec<Entry>, prefix: usize) -> &'b mut Entry {
        let slot = &mut self.prefixes[prefix].slot;
        if beam.get(*slot).is_none_or(|entry| entry.prefix != prefix) {
            *slot = beam.len();
            beam.push(Entry { prefix, on: 0.0, after: 0.0 });
        }
        &mut beam[*slot]
    }

    fn score(&self, entry: &Entry) -> f64 {
        (entry.on + entry.after).ln() + self.prefixes[entry.prefix].prior
    }

    /// From a beam, best first, to the one a frame later.
    fn advance(&mut self, beam: &[Entry], frame: &Frame) -> Vec<Entry> {
        let probability = |class: Class| f64::from(frame[usize::from(class)]);
        let depth = if self.prior.list.is_closed { CLOSED_BEAM_DEPTH } else { BEAM_DEPTH };
        let least = (-depth).exp();
        let classes =
            sorted_by((BLANK + 1..NOT_TEXT).filter(|&class| probability(class) > least), |&class| {
                -probability(class)
            });
        // Probabilities are kept relative to the best prefix's, so that they never underflow.
        let (best, scale) = (self.score(&beam[0]), 1.0 / (beam[0].on + beam[0].after));
        let mut next = Vec::new();
        for entry in beam {
            let (last, on, after) =
                (self.prefixes[entry.prefix].class, entry.on * scale, entry.after * scale);
            let is_at_word_start = last == BLANK || last == SPACE;
            let same = self.entry(&mut next, entry.prefix);
            // A second space, or one before any character, adds nothing to the text.
            same.after +=
                (on + after) * (probability(BLANK) + if is_at_word_start { probability(SPACE) } else { 0.0 });
            same.on += if is_at_word_start { 0.0 } else { on * probability(last) };
            let needed = (best - depth - self.score(entry)).exp();
            for &class in classes.iter().take_while(|&&class| probability(class) > needed) {
                if let Some(child) =
                    (class != SPACE || !is_at_word_start).then(|| self.child(entry.prefix, class)).flatten()
                {
                    self.entry(&mut next, child).on +=
                        probability(class) * if class == last { after } else { on + after };
                }
            }
        }
        next.retain(|entry| entry.on + entry.after > 0.0);
        sorted_by(next, |entry| -self.score(entry)).into_iter().take(BEAM_WIDTH).collect()
    }

    /// The prefix as a whole text: with no space at its end, and in a closed list with its entry finished.
    fn finish(&mut self, mut prefix: usize) -> Option<usize> {
        if self.prefixes[prefix].class == SPACE {
            prefix = self.prefixes[prefix].parent;
        }
        if self.prior.list.is_closed && !self.prior.of_text(&self.prefixes[prefix].state).is_finite() {
            for class in self.prior.completion(&self.prefixes[prefix].state) {
                prefix = self.child(prefix, class)?;
            }
        }
        Some(prefix).filter(|&prefix| prefix != 0)
    }

    fn found(&self, prefix: usize) -> Found {
        let path = std::iter::successors(Some(prefix), |&prefix| Some(self.prefixes[prefix].parent));
        let mut classes: Vec<Class> =
            path.take_while(|&prefix| prefix != 0).map(|prefix| self.prefixes[prefix].class).collect();
        classes.reverse();
        Found { prior: weighted(self.prior.of_text(&self.prefixes[prefix].state), classes.len()), classes }
    }
}

/// Distinct texts, none of them empty.
pub fn likely_texts(frames: &[Frame], prior: &Prior) -> Vec<Found> {
    let empty = Prefix {
        class: BLANK,
        length: 0,
        parent: 0,
        child: 0,
        sibling: 0,
        state: State::start(frames.iter().any(|frame| frame[usize::from(SPACE)] > 0.5)),
        prior: 0.0,
        slot: 0,
    };
    let mut search = Search { prior, prefixes: vec![empty] };
    let beam = frames
        .iter()
        .fold(vec![Entry { prefix: 0, on: 0.0, after: 1.0 }], |beam, frame| search.advance(&beam, frame));
    let mut texts = Vec::new();
    for prefix in beam.iter().filter_map(|entry| search.finish(entry.prefix)) {
        if !texts.contains(&prefix) {
            texts.push(prefix);
        }
    }
    texts.into_iter().map(|prefix| search.found(prefix)).collect()
}
