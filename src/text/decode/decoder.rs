//! From the frames of a line to an N-best list for each of its chunks, with confidences.

use super::beam_search::{Found, likely_texts};
use super::chain::marginals;
use super::chunks::{self, Chunk};
use super::ctc::{TextLattice, log_probability};
use crate::base::sort::sorted_by;
use crate::lattice::Theta;
use crate::text::frames::posteriors::{self, Frame};
use crate::text::language::alphabet::{Allowed, Class, SPACE};
use crate::text::language::bigrams::Bigrams;
use crate::text::language::context::{Context, Edges};
use crate::text::language::prior::Prior;
use crate::text::language::respelling::{Spelled, spellings};

/// Confidence is a text's share of the scores at this temperature, times the trust in the texts as a whole.
const TEMPERATURE: f64 = 1.15;
/// The log odds of that trust: at best, and what it loses for each nat by which the ink fits the best text badly,
/// and for each frame that is taken for a scribble.
const TRUST: f64 = 5.5;
const MISFIT_DOUBT: f64 = 0.4;
const SCRIBBLE_DOUBT: f64 = 10.0;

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

pub struct Decoder {
    pub prior: Prior,
    pub bigrams: Bigrams,
    pub allowed: Allowed,
}

/// The probability that a chunk is writing at all, and that its text is among those found.
fn trust(chunk: &Chunk, best: &[Class]) -> f64 {
    let doubt = |frames: &Vec<Frame>| {
        SCRIBBLE_DOUBT * posteriors::not_text(frames) - MISFIT_DOUBT * log_probability(frames, best)
    };
    1.0 / (1.0 + (chunk.views.iter().map(doubt).sum::<f64>() / chunk.views.len() as f64 - TRUST).exp())
}

impl Decoder {
    fn context(&self) -> Context<'_> {
        Context { list: &self.prior.list, bigrams: &self.bigrams }
    }

    fn restricted(&self, frames: &[Frame]) -> Vec<Frame> {
        frames.iter().map(|&frame| posteriors::restricted(frame, &self.allowed)).collect()
    }

    /// The likely texts of a chunk. They are found in the views' first, and scored in all.
    fn search(&self, chunk: &Chunk) -> Vec<Scored> {
        let views: Vec<Vec<Frame>> = chunk.views.iter().map(|frames| self.restricted(frames)).collect();
        let score = |Found { classes, prior }| {
            let ink: f64 = views.iter().map(|frames| log_probability(frames, &classes)).sum();
            let edges = self.context().edges(&classes);
            Scored { score: ink / views.len() as f64 + prior + edges.inner, classes, edges }
        };
        likely_texts(&views[0], &self.prior)
            .into_iter()
            .map(score)
            .filter(|text| text.score.is_finite())
            .collect()
    }

    /// The probability of each text of each chunk, given the whole line.
    fn in_context(&self, texts: &[Vec<Scored>]) -> Vec<Vec<f64>> {
        let own = |(slot, texts): (usize, &Vec<Scored>)| {
            let opening =
                |text: &Scored| if slot == 0 { self.context().score(None, text.edges.first) } else { 0.0 };
            texts.iter().map(|text| (text.score + opening(text)) / TEMPERATURE).collect()
        };
        marginals(&texts.iter().enumerate().map(own).collect::<Vec<_>>(), |slot, before, choice| {
            self.context().score(Some(texts[slot - 1][before].edges.last), texts[slot][choice].edges.first)
                / TEMPERATURE
        })
    }

    fn hypotheses(&self, chunk: &Chunk, texts: Vec<Scored>, probabilities: Vec<f64>) -> Vec<Hypothesis> {
        let ranked = sorted_by(texts.into_iter().zip(probabilities), |(_, probability)| -probability);
        let trust = trust(chunk, &ranked[0].0.classes);
        let mut hypotheses: Vec<(String, Hypothesis)> = Vec::new();
        for (Scored { classes, .. }, probability) in ranked {
            for spelled in spellings(&self.prior.list, &classes) {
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
        let (has_spaces, is_closed) = (self.allowed[usize::from(SPACE)], self.prior.list.is_closed);
        let searched = chunks::split(views, has_spaces && !is_closed)
            .into_iter()
            .map(|chunk| (self.search(&chunk), chunk));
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
