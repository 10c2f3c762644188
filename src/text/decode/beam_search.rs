//! CTC prefix beam search (Graves and Jaitly 2014): the likely texts of some frames, each summed over its alignments.

use super::constraint::{Constraint, StateId};
use crate::base::sort::sorted_by;
use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, Class, NOT_TEXT, SPACE};
use crate::text::language::prior::{Prior, State};
use crate::text::log_domain::{LOG_ZERO, log_add};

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
    /// Its state in the constraint, and its log probability among all the texts that match.
    constrained: StateId,
    uniform: f64,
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
    prior: Prior<'a>,
    constraint: Option<Constraint<'a>>,
    prefixes: Vec<Prefix>,
    /// The frames that have been read.
    frame: usize,
}

/// A text that matches a pattern may be language or a code, so the two priors are summed.
fn weighted(language: f64, uniform: f64, length: usize) -> f64 {
    PRIOR_WEIGHT * log_add(language, uniform) + CHARACTER_BONUS * length as f64
}

impl Search<'_> {
    /// `None` where the prior or the constraint rules it out.
    fn child(&mut self, parent: usize, class: Class) -> Option<usize> {
        let Prefix { child: first, length, ref state, constrained, uniform, .. } = self.prefixes[parent];
        let siblings = std::iter::successors(Some(first), |&child| Some(self.prefixes[child].sibling));
        if let Some(known) =
            siblings.take_while(|&child| child != 0).find(|&child| self.prefixes[child].class == class)
        {
            return Some(known);
        }
        let (constrained, uniform) = match &mut self.constraint {
            Some(constraint) => {
                (constraint.after(constrained, class)?, uniform + constraint.log_uniform(constrained))
            }
            None => (constrained, uniform),
        };
        let state = self.prior.after(state, class);
        let prior = weighted(self.prior.of_prefix(&state), uniform, length + 1);
        prior.is_finite().then_some(())?;
        self.prefixes[parent].child = self.prefixes.len();
        self.prefixes.push(Prefix {
            class,
            length: length + 1,
            parent,
            child: 0,
            sibling: first,
            state,
            constrained,
            uniform,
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

    /// The log probability of the best way to finish from a frame on, after a prefix and perhaps one more class.
    fn ahead(&mut self, prefix: usize, class: Option<Class>, frame: usize) -> f64 {
        let (Some(constraint), state) = (&mut self.constraint, self.prefixes[prefix].constrained) else {
            return 0.0;
        };
        let state = class.map_or(Some(state), |class| constraint.after(state, class));
        state.map_or(LOG_ZERO, |state| constraint.ahead(state, frame))
    }

    fn score(&self, entry: &Entry) -> f64 {
        (entry.on + entry.after).ln() + self.prefixes[entry.prefix].prior
    }

    /// From a beam, best first, to the one a frame later.
    fn advance(&mut self, beam: &[Entry], frame: &Frame) -> Vec<Entry> {
        let Some(first) = beam.first() else { return Vec::new() };
        let probability = |class: Class| f64::from(frame[usize::from(class)]);
        let depth = if self.prior.list.is_closed { CLOSED_BEAM_DEPTH } else { BEAM_DEPTH };
        // A pattern may call for a character that the ink does not show.
        let least = if self.constraint.is_some() { 0.0 } else { (-depth).exp() };
        let classes =
            sorted_by((BLANK + 1..NOT_TEXT).filter(|&class| probability(class) > least), |&class| {
                -probability(class)
            });
        let threshold = self.score(first) + self.ahead(first.prefix, None, self.frame) - depth;
        self.frame += 1;
        let ceiling = self.constraint.as_ref().map_or(0.0, |constraint| constraint.ceiling(self.frame));
        // Probabilities are kept relative to the best prefix's, so that they never underflow.
        let (scale, mut next) = (1.0 / (first.on + first.after), Vec::new());
        for entry in beam {
            let (last, on, after) =
                (self.prefixes[entry.prefix].class, entry.on * scale, entry.after * scale);
            let is_at_word_start = last == BLANK || last == SPACE;
            let same = self.entry(&mut next, entry.prefix);
            // A second space, or one before any character, adds nothing to the text.
            same.after +=
                (on + after) * (probability(BLANK) + if is_at_word_start { probability(SPACE) } else { 0.0 });
            same.on += if is_at_word_start { 0.0 } else { on * probability(last) };
            let log_needed = threshold - self.score(entry);
            let needed = (log_needed - ceiling).exp();
            for &class in classes.iter().take_while(|&&class| probability(class) > needed) {
                let ahead = self.ahead(entry.prefix, Some(class), self.frame);
                let is_behind =
                    ahead < ceiling && (ahead == LOG_ZERO || probability(class).ln() + ahead < log_needed);
                if is_behind || class == SPACE && is_at_word_start {
                    continue;
                }
                if let Some(child) = self.child(entry.prefix, class) {
                    self.entry(&mut next, child).on +=
                        probability(class) * if class == last { after } else { on + after };
                }
            }
        }
        let scored = next
            .into_iter()
            .map(|entry| (self.score(&entry) + self.ahead(entry.prefix, None, self.frame), entry));
        let ranked = sorted_by(scored.filter(|(score, _)| score.is_finite()), |(score, _)| -score);
        ranked.into_iter().take(BEAM_WIDTH).map(|(_, entry)| entry).collect()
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
        let state = self.prefixes[prefix].constrained;
        (prefix != 0 && self.constraint.as_ref().is_none_or(|constraint| constraint.may_end(state)))
            .then_some(prefix)
    }

    fn found(&self, prefix: usize) -> Found {
        let path = std::iter::successors(Some(prefix), |&prefix| Some(self.prefixes[prefix].parent));
        let mut classes: Vec<Class> =
            path.take_while(|&prefix| prefix != 0).map(|prefix| self.prefixes[prefix].class).collect();
        classes.reverse();
        let Prefix { ref state, uniform, .. } = self.prefixes[prefix];
        Found { prior: weighted(self.prior.of_text(state), uniform, classes.len()), classes }
    }
}

/// Distinct texts, none of them empty, that meet the constraint if there is one.
pub fn likely_texts(frames: &[Frame], prior: Prior, constraint: Option<Constraint>) -> Vec<Found> {
    let empty = Prefix {
        class: BLANK,
        length: 0,
        parent: 0,
        child: 0,
        sibling: 0,
        state: State::start(frames.iter().any(|frame| frame[usize::from(SPACE)] > 0.5)),
        constrained: 0,
        uniform: prior.code_weight(),
        prior: 0.0,
        slot: 0,
    };
    let mut search = Search { prior, constraint, prefixes: vec![empty], frame: 0 };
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
