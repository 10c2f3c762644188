//! From the frames of a line to the readings of each of its parts, with their confidences.
//!
//! A line is cut at its plain spaces. That keeps the time linear, and gives each word alternatives of its own.

use std::ops::Range;

use super::alignment::{TextLattice, log_add, log_probability};
use super::alphabet::{BLANK, Class, SPACE, byte_of};
use super::frames::{self, Allowed, Frame};
use super::prior::Prior;
use super::search::{Found, likely_texts};
use crate::base::sort::sorted_by;
use crate::lattice::Theta;

/// A space is plain where every view gives it at least this probability, within a frame or two.
const PLAIN_SPACE: f64 = 0.97;
/// A longer part is cut where it is most like a space. The longest entry of a list fits in half of this.
const LONGEST_PART: usize = 512;

/// Confidence is a text's share of the scores at this temperature, times the trust in the texts as a whole.
const TEMPERATURE: f64 = 1.15;
/// The log odds of that trust: at best, and what it loses for each nat by which the ink fits the best text badly,
/// and for each frame that is taken for a scribble.
const TRUST: f64 = 5.5;
const MISFIT_DOUBT: f64 = 0.4;
const SCRIBBLE_DOUBT: f64 = 10.0;

pub struct Hypothesis {
    /// As it was written.
    classes: Vec<Class>,
    /// As it is reported.
    pub text: Vec<u8>,
    pub confidence: f64,
}

/// A word, or a few.
pub struct Part {
    /// Its first frame in the line.
    start: usize,
    frames: Vec<Frame>,
    /// Whether a space comes before it.
    pub is_spaced: bool,
    /// Best first, and never none.
    pub hypotheses: Vec<Hypothesis>,
}

impl Part {
    /// The frame in the line of each character of a hypothesis.
    pub fn anchors(&self, hypothesis: &Hypothesis) -> Vec<f64> {
        let lattice = TextLattice::new(&self.frames, &hypothesis.classes, Theta::default());
        lattice.iter().flat_map(|lattice| &lattice.anchors).map(|frame| frame + self.start as f64).collect()
    }
}

pub struct Decoder {
    pub prior: Prior,
    pub allowed: Allowed,
}

/// The frames within two of a place, which is given as a frame of the first view.
fn around(views: &[Vec<Frame>], view: usize, frame: usize) -> Range<usize> {
    let centre = matching(views, view, frame);
    centre.saturating_sub(2)..views[view].len().min(centre + 3)
}

fn matching(views: &[Vec<Frame>], view: usize, frame: usize) -> usize {
    (frame * views[view].len() + views[0].len() / 2) / views[0].len()
}

/// The probability of a space near a frame, in the view that doubts it most.
fn space_near(views: &[Vec<Frame>], frame: usize) -> f64 {
    let none = |view: usize| {
        views[view][around(views, view, frame)]
            .iter()
            .map(|frame| 1.0 - f64::from(frame[usize::from(SPACE)]))
            .product()
    };
    1.0 - (0..views.len()).map(none).fold(0.0, f64::max)
}

impl Decoder {
    /// Where the part that starts at a frame ends.
    fn end_of_part(&self, views: &[Vec<Frame>], start: usize) -> usize {
        let (frames, end) = (&views[0], views[0].len().min(start + LONGEST_PART));
        let of = |frame: usize, class: Class| frames[frame][usize::from(class)];
        let may_cut =
            self.allowed[usize::from(SPACE)] && !self.prior.is_closed && !self.prior.list.has_spaces;
        let is_plain = |&frame: &usize| of(frame, SPACE) > 0.5 && space_near(views, frame) > PLAIN_SPACE;
        let likeness = |frame: usize| 10.0 * of(frame, SPACE) + of(frame, BLANK) * of(frame - 1, BLANK);
        // A wide gap may be read as two spaces, and there must be a character on each side of a cut.
        let is_character = |&frame: &usize| of(frame, BLANK) + of(frame, SPACE) < 0.5;
        let [first, last] = [(start..end).find(is_character), (start..end).rfind(is_character)];
        match (first.unwrap_or(end) + 1..last.unwrap_or(start)).find(|frame| may_cut && is_plain(frame)) {
            Some(space) => space,
            None if end == frames.len() => end,
            None => {
                (end - LONGEST_PART / 2..end).max_by_key(|&frame| likeness(frame).to_bits()).unwrap_or(end)
            }
        }
    }

    /// `views` holds the frames of each view of one line.
    pub fn parts(&self, mut views: Vec<Vec<Frame>>) -> Vec<Part> {
        let (mut parts, mut start, mut is_spaced) = (Vec::new(), 0, false);
        while start < views[0].len() {
            let end = self.end_of_part(&views, start);
            let ends_at_space =
                self.allowed[usize::from(SPACE)] && (self.prior.is_closed || space_near(&views, end) > 0.5);
            for view in 0..views.len() {
                let cut = around(&views, view, end);
                for frame in &mut views[view][cut] {
                    frame[usize::from(BLANK)] += std::mem::take(&mut frame[usize::from(SPACE)]);
                }
            }
            let slice =
                |view: usize| &views[view][matching(&views, view, start)..matching(&views, view, end)];
            let seen: Vec<&[Frame]> = (0..views.len()).map(slice).collect();
            let restrict = |frames: &&[Frame]| {
                frames.iter().map(|&frame| frames::restricted(frame, &self.allowed)).collect()
            };
            let mut restricted: Vec<Vec<Frame>> = seen.iter().map(restrict).collect();
            let hypotheses = self.hypotheses(&seen, &restricted);
            if !hypotheses.is_empty() {
                parts.push(Part { start, frames: restricted.swap_remove(0), is_spaced, hypotheses });
            }
            (start, is_spaced) = (end, ends_at_space);
        }
        parts
    }

    fn hypotheses(&self, seen: &[&[Frame]], restricted: &[Vec<Frame>]) -> Vec<Hypothesis> {
        let count = seen.len() as f64;
        let score = |found: Found| {
            let ink: f64 = restricted.iter().map(|frames| log_probability(frames, &found.classes)).sum();
            ((ink / count + found.prior) / TEMPERATURE, found.classes)
        };
        let scored = likely_texts(&restricted[0], &self.prior).into_iter().map(score);
        let scored = sorted_by(scored.filter(|(score, _)| score.is_finite()), |(score, _)| -score);
        let Some((_, best)) = scored.first() else { return Vec::new() };
        let doubt = |frames: &&[Frame]| {
            SCRIBBLE_DOUBT * frames::not_text(frames) - MISFIT_DOUBT * log_probability(frames, best)
        };
        let trust = 1.0 / (1.0 + (seen.iter().map(doubt).sum::<f64>() / count - TRUST).exp());
        let total = scored.iter().fold(f64::NEG_INFINITY, |total, &(score, _)| log_add(total, score));

        let mut hypotheses: Vec<Hypothesis> = Vec::new();
        for (score, classes) in scored {
            let mut text: Vec<u8> = classes.iter().map(|&class| byte_of(class)).collect();
            if self.prior.is_closed {
                self.prior.list.respell(&mut text);
            }
            let confidence = trust * (score - total).exp();
            // The cases of one word would crowd out other words. Only a lone letter is offered in both.
            let is_same =
                |other: &[u8]| other == text || (text.len() > 1 && other.eq_ignore_ascii_case(&text));
            match hypotheses.iter_mut().find(|other| is_same(&other.text)) {
                Some(other) => other.confidence += confidence,
                None => hypotheses.push(Hypothesis { classes, text, confidence }),
            }
        }
        sorted_by(hypotheses, |hypothesis| -hypothesis.confidence)
    }
}
