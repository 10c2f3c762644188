//! One line of writing, from its strokes to its words. It depends on no other line, so a page can keep it.
//!
//! Strokes are numbered within the line here: first those that are read, and then those that go over them.

use std::ops::{AddAssign, Range};

use super::decode::decoder::{Decoder, Slot};
use super::decode::segmentation::{self, Character, Span};
use super::decode::spotting::{Query, Searchable};
use super::decode::words::{Alternative, words};
use super::frames::grid::View;
use super::frames::normalize::Line;
use super::frames::posteriors::{self, Frame};
use super::language::alphabet::{SPACE, properties};
use super::layout::bounds::Bounds;
use super::layout::joining;
use super::limits::{FRAMES, STEPS};
use crate::base::error::Result;
use crate::ink::{Ink, Point};

/// The first is searched, and all of them score what is found.
const VIEWS: [View; 3] = [
    View::PLAIN,
    View {
        slant: 0.12,
        scale: Point { x: 1.12, y: 0.95 },
        shift: Point { x: 1.3, y: 0.0 },
        has_movement: true,
    },
    View {
        slant: -0.12,
        scale: Point { x: 0.9, y: 1.05 },
        shift: Point { x: 2.6, y: 0.0 },
        has_movement: true,
    },
];

pub fn frames_of(line: &Line, view: View) -> Vec<Frame> {
    posteriors::of_grid(&view.grid(line))
}

/// How much there is to read, so that too much is refused before the network runs.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub steps: usize,
    pub frames: usize,
}

impl AddAssign for Size {
    fn add_assign(&mut self, other: Self) {
        *self = Self { steps: self.steps + other.steps, frames: self.frames + other.frames };
    }
}

impl Size {
    pub fn check(self) -> Result<()> {
        STEPS.check(self.steps).and(FRAMES.check(self.frames))
    }
}

/// Some ink of a line: its box, and the strokes that have a point in it, in order.
#[derive(Clone)]
pub struct Extent {
    pub bounds: Bounds,
    pub strokes: Vec<usize>,
}

pub struct TextLine {
    ink: Ink,
    /// For each stroke that is not read, the one that it goes over.
    retraced: Vec<usize>,
    pub line: Line,
    pub size: Size,
    /// None until it is read, or if nothing fits it.
    pub slots: Vec<Slot>,
    /// The characters of its best text, and its words, each with its alternatives.
    best: Vec<Character>,
    pub words: Vec<(Extent, Vec<Alternative>)>,
    /// The probability that the ink holds no character at all.
    pub emptiness: f64,
    searchable: Searchable,
}

impl TextLine {
    /// Normalises some ink. `rows` says how many of the strokes that are read lie on each line of the page, and
    /// these are set end to end.
    pub fn new(ink: Ink, rows: &[usize], retraced: Vec<usize>) -> Result<Self> {
        let read = ink.select(0..rows.iter().sum()).fitted().0;
        let read = if rows.len() > 1 { joining::end_to_end(&read, rows).fitted().0 } else { read };
        let mut steps = 0;
        let line = Line::new(&read, &mut steps)?;
        let size = Size { steps, frames: View::PLAIN.frame_count(&line) };
        let (slots, best, words, searchable) = Default::default();
        Ok(Self { ink, retraced, line, size, slots, best, words, emptiness: 0.0, searchable })
    }

    pub fn read(mut self, decoder: &Decoder) -> Self {
        let views: Vec<Vec<Frame>> = VIEWS.iter().map(|&view| frames_of(&self.line, view)).collect();
        (self.searchable, self.emptiness) = (Searchable::new(&views), posteriors::emptiness(&views[0]));
        self.slots = decoder.slots(views);
        self.best = self.segment(&vec![0; self.slots.len()]);
        let mut start = 0;
        for (index, slot) in self.slots.iter().enumerate() {
            start += usize::from(index > 0 && slot.is_spaced);
            for (range, alternatives) in words(slot, decoder.is_closed()) {
                let extent = self.extent(&self.best[start..][range]);
                self.words.push((extent, alternatives));
            }
            start += slot.hypotheses[0].spelled.text.chars().count();
        }
        if self.slots.is_empty() {
            let bounds = Bounds::around(self.ink.strokes().flatten());
            self.words
                .push((Extent { bounds, strokes: (0..self.ink.strokes().len()).collect() }, Vec::new()));
        }
        self
    }

    /// The probability that it is writing, and that its text is among those found.
    pub fn trust(&self) -> f64 {
        let of_slot = |slot: &Slot| slot.hypotheses.iter().map(|each| each.confidence).sum::<f64>();
        self.slots.iter().map(of_slot).reduce(f64::min).unwrap_or(0.0)
    }

    /// The text with a choice of hypothesis for each slot.
    pub fn text(&self, choices: &[usize]) -> String {
        let mut text = String::new();
        for (index, (slot, &choice)) in self.slots.iter().zip(choices).enumerate() {
            text.extend((index > 0 && slot.is_spaced).then_some(' '));
            text.push_str(&slot.hypotheses[choice].spelled.text);
        }
        text
    }

    /// The characters of that text.
    pub fn characters(&self, choices: &[usize]) -> Vec<Character> {
        if choices.iter().all(|&choice| choice == 0) { self.best.clone() } else { self.segment(choices) }
    }

    fn segment(&self, choices: &[usize]) -> Vec<Character> {
        let mut characters: Vec<Character> =
            self.text(choices).chars().map(|text| Character { text, spans: Vec::new() }).collect();
        let (x_of_frame, mut anchors, mut start) = (View::PLAIN.x_of_frame(&self.line), Vec::new(), 0);
        for (index, (slot, &choice)) in self.slots.iter().zip(choices).enumerate() {
            start += usize::from(index > 0 && slot.is_spaced);
            let hypothesis = &slot.hypotheses[choice];
            let places =
                hypothesis.classes.iter().zip(&hypothesis.spelled.places).zip(slot.anchors(hypothesis));
            for ((&class, place), frame) in places.filter(|((class, _), _)| **class != SPACE) {
                anchors.push((start + place, properties(class).character, x_of_frame(frame)));
            }
            start += hypothesis.spelled.text.chars().count();
        }
        segmentation::share(&self.line, &self.ink, &anchors, &mut characters);
        segmentation::share_retraces(&self.ink, &self.retraced, &mut characters);
        characters
    }

    /// The ink behind some characters. If they have none, its box is the corner of the line's.
    fn extent(&self, characters: &[Character]) -> Extent {
        let spans = || characters.iter().flat_map(|character| &character.spans);
        let mut strokes: Vec<usize> = spans().map(|span| span.stroke).collect();
        strokes.sort_unstable();
        strokes.dedup();
        let points = spans().flat_map(|&Span { stroke, from, to }| &self.ink.stroke(stroke)[from..to]);
        let fallback = if strokes.is_empty() { &self.ink.stroke(0)[..1] } else { &[] };
        Extent { bounds: Bounds::around(points.chain(fallback)), strokes }
    }

    /// The places where a query may be, each with its confidence.
    pub fn find(&self, query: &Query) -> Vec<(Range<usize>, f64)> {
        self.searchable.find(query, &self.slots)
    }

    /// The ink of a query that was found at some frames.
    pub fn extent_of_frames(&self, frames: &Range<usize>) -> Extent {
        let x_of_frame = View::PLAIN.x_of_frame(&self.line);
        let [left, right] = [frames.start, frames.end - 1].map(|frame| x_of_frame(frame as f64));
        let mut parts =
            vec![Character { text: ' ', spans: segmentation::between(&self.line, &self.ink, left, right) }];
        segmentation::share_retraces(&self.ink, &self.retraced, &mut parts);
        self.extent(&parts)
    }
}
