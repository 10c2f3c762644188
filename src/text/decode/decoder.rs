//! From the frames of a line to an N-best list for each of its chunks, with confidences.

use std::ops::Range;

use super::beam_search::{Found, likely_texts};
use super::chain::marginals;
use super::chunks::{self, Chunk};
use super::constraint::Constraint;
use super::ctc::{TextLattice, log_probability};
use crate::base::sort::sorted_by;
use crate::lattice::Theta;
use crate::text::frames::posteriors::{self, Frame};
use crate::text::language::Language;
use crate::text::language::alphabet::{Allowed, Class, SPACE};
use crate::text::language::context::{Context, Edges};
use crate::text::language::field::Field;
use crate::text::language::lone;
use crate::text::language::pattern::ClassSet;
use crate::text::language::prior::Prior;
use crate::text::language::respelling::{Spelled, spellings};

/// Confidence is a text's share of the scores at this temperature, times the trust in the texts as a whole.
const TEMPERATURE: f64 = 1.15;
/// The log odds of that trust: at best, and what it loses for each nat by which the ink fits the best text badly,
/// and for each frame that is taken for a scribble.
const TRUST: f64 = 5.5;
const MISFIT_DOUBT: f64 = 0.4;
const SCRIBBLE_DOUBT: f64 = 10.0;
/// Under a pattern, what it loses for each nat by which the best text fits worse than one that need not match.
const MISMATCH_DOUBT: f64 = 1.1;

pub struct Hypothesis {
    /// As it was written.
    pub classes: Vec<Class>,
    pub spelled: Spelled,
    pub confidence: f64,
}

/// The readings of a chunk.
pub struct Slot {
    /// Its first frame in the line.
    start: usize,
    frames: Vec<Frame>,
    /// Whether a space comes before it.
    pub is_spaced: bool,
    /// Best first, and never none.
    pub hypotheses: Vec<Hypothesis>,
}

impl Slot {
    /// Its frames in the line.
    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.frames.len()
    }

    /// The frame in the line of each class of a hypothesis.
    pub fn anchors(&self, hypothesis: &Hypothesis) -> Vec<f64> {
        let lattice = TextLattice::new(&self.frames, &hypothesis.classes, Theta::default());
        lattice.iter().flat_map(|lattice| &lattice.anchors).map(|frame| frame + self.start as f64).collect()
    }
}

/// A text of a chunk, scored without its neighbours.
struct Scored {
    classes: Vec<Class>,
    score: f64,
    edges: Edges,
}

/// Reads in one language and field.
pub struct Decoder<'a> {
    language: &'a Language,
    field: Field<'a>,
    /// What the language and the field's patterns all allow somewhere.
    allowed: Allowed,
}

impl<'a> Decoder<'a> {
    pub fn new(language: &'a Language, field: Field<'a>) -> Self {
        let mut allowed = language.allowed;
        for pattern in field.patterns() {
            let used = pattern.sets().iter().copied().fold(ClassSet::EMPTY, ClassSet::union);
            allowed.iter_mut().zip(0..).for_each(|(is_allowed, class)| *is_allowed &= used.contains(class));
        }
        Self { language, field, allowed }
    }

    /// Whether nothing but the entries of a list is read.
    pub fn is_closed(&self) -> bool {
        self.language.list.is_closed
    }

    fn context(&self) -> Context<'_> {
        Context { list: &self.language.list, bigrams: &self.language.bigrams }
    }

    /// The frames without the differences that the field does not mind.
    fn tolerant(&self, frames: &[Frame]) -> Vec<Frame> {
        let folded = frames.iter().map(|&frame| posteriors::folded(frame, &self.allowed));
        if self.field.is_constrained() {
            folded.map(posteriors::loosely_spaced).collect()
        } else {
            folded.collect()
        }
    }

    fn restricted(&self, frames: &[Frame]) -> Vec<Frame> {
        self.tolerant(frames).into_iter().map(|frame| posteriors::restricted(frame, &self.allowed)).collect()
    }

    /// The probability that a chunk is writing at all, and that its text is among those found.
    fn trust(&self, chunk: &Chunk, best: &[Class]) -> f64 {
        let doubt = |frames: &Vec<Frame>| {
            let tolerant = self.tolerant(frames);
            let misfit = -log_probability(&tolerant, best);
            let of_misfit = match self.field.is_constrained() {
                true => MISMATCH_DOUBT * (misfit + posteriors::log_best_path(&tolerant)).max(0.0),
                false => MISFIT_DOUBT * misfit,
            };
            SCRIBBLE_DOUBT * posteriors::not_text(frames) + of_misfit
        };
        1.0 / (1.0 + (chunk.views.iter().map(doubt).sum::<f64>() / chunk.views.len() as f64 - TRUST).exp())
    }

    /// The ways to report a text that the field admits.
    fn spellings(&self, classes: &[Class]) -> Vec<Spelled> {
        let mut all = spellings(&self.language.list, classes);
        all.retain(|spelled| self.field.admits(&spelled.text));
        all.extend((all.is_empty() && !self.is_closed()).then(|| Spelled::as_written(classes, 1.0)));
        all
    }

    /// The likely texts of a chunk. They are found in the views' first, and scored in all.
    fn search(&self, chunk: &Chunk, is_whole_line: bool) -> Vec<Scored> {
        let may_be_lone = is_whole_line && !self.is_closed() && !self.field.is_constrained();
        let views: Vec<Vec<Frame>> = chunk.views.iter().map(|frames| self.restricted(frames)).collect();
        let score = |Found { classes, prior }| {
            let prior = if may_be_lone { lone::log_prior(&classes, prior) } else { prior };
            let ink: f64 = views.iter().map(|frames| log_probability(frames, &classes)).sum();
            let edges = self.context().edges(&classes);
            let form = if self.field.is_prose() { edges.inner } else { self.field.form_score(&classes) };
            Scored { score: ink / views.len() as f64 + prior + form, classes, edges }
        };
        let prior = Prior::new(&self.language.list, self.field);
        let found = likely_texts(&views[0], prior, Constraint::new(self.field.patterns(), &views[0]));
        let is_admitted =
            |found: &Found| !self.field.is_constrained() || !self.spellings(&found.classes).is_empty();
        found.into_iter().filter(is_admitted).map(score).filter(|text| text.score.is_finite()).collect()
    }

    /// The probability of each text of each chunk, given the whole line.
    fn in_context(&self, texts: &[Vec<Scored>]) -> Vec<Vec<f64>> {
        let context = self.context();
        let before = context.last_token(&self.field.classes_before());
        let own = |(slot, texts): (usize, &Vec<Scored>)| {
            let is_opening =
                slot == 0 && self.field.is_prose() && (before.is_some() || !self.field.is_constrained());
            let opening =
                |text: &Scored| if is_opening { context.opening(before, text.edges.first) } else { 0.0 };
            texts.iter().map(|text| (text.score + opening(text)) / TEMPERATURE).collect()
        };
        marginals(&texts.iter().enumerate().map(own).collect::<Vec<_>>(), |slot, before, choice| {
            context.score(Some(texts[slot - 1][before].edges.last), texts[slot][choice].edges.first)
                / TEMPERATURE
        })
    }

    fn hypotheses(&self, chunk: &Chunk, texts: Vec<Scored>, probabilities: Vec<f64>) -> Vec<Hypothesis> {
        let ranked = sorted_by(texts.into_iter().zip(probabilities), |(_, probability)| -probability);
        let trust = self.trust(chunk, &ranked[0].0.classes);
        let mut hypotheses: Vec<(String, Hypothesis)> = Vec::new();
        for (Scored { classes, .. }, probability) in ranked {
            for spelled in self.spellings(&classes) {
                let confidence = trust * probability * spelled.share;
                // The cases of one word would crowd out other words. Only a lone letter is offered in both.
                let key = if classes.len() > 1 { spelled.text.to_lowercase() } else { spelled.text.clone() };
                match hypotheses.iter_mut().find(|(other, _)| *other == key) {
                    Some((_, other)) => other.confidence += confidence,
                    None => {
                        hypotheses.push((key, Hypothesis { classes: classes.clone(), spelled, confidence }))
                    }
                }
            }
        }
        sorted_by(hypotheses.into_iter().map(|(_, hypothesis)| hypothesis), |hypothesis| {
            -hypothesis.confidence
        })
    }

    /// `views` holds the frames of each view of one line.
    pub fn slots(&self, views: Vec<Vec<Frame>>) -> Vec<Slot> {
        let (has_spaces, is_closed) = (self.allowed[usize::from(SPACE)], self.is_closed());
        let chunks = if self.field.is_constrained() {
            vec![Chunk { start: 0, views, is_spaced: false }]
        } else {
            chunks::split(views, has_spaces && !is_closed)
        };
        let is_whole_line = chunks.len() == 1;
        let searched = chunks.into_iter().map(|chunk| (self.search(&chunk, is_whole_line), chunk));
        let (texts, chunks): (Vec<_>, Vec<_>) = searched.filter(|(texts, _)| !texts.is_empty()).unzip();
        let probabilities = self.in_context(&texts);
        let slot = |((chunk, texts), probabilities): ((Chunk, _), _)| Slot {
            start: chunk.start,
            frames: self.restricted(&chunk.views[0]),
            is_spaced: has_spaces && (chunk.is_spaced || is_closed),
            hypotheses: self.hypotheses(&chunk, texts, probabilities),
        };
        chunks.into_iter().zip(texts).zip(probabilities).map(slot).collect()
    }
}
