//! One line of writing, from its strokes to its readings. It depends on no other line, so a page can keep it.

use super::decode::decoder::{Decoder, Slot};
use super::frames::grid::View;
use super::frames::normalize::Line;
use super::frames::posteriors::{self, Frame};
use super::limits::FRAMES;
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

/// How much has been prepared for one reading, so that too much is refused before the network runs.
#[derive(Clone, Copy, Default)]
pub struct Size {
    pub steps: usize,
    pub frames: usize,
}

pub struct TextLine {
    /// Its strokes alone, fitted.
    pub ink: Ink,
    pub line: Line,
    /// None until it is read, or if nothing fits it.
    pub slots: Vec<Slot>,
}

impl TextLine {
    /// Normalises some ink, which must not be empty, and adds its size to `total`.
    pub fn new(ink: &Ink, total: &mut Size) -> Result<Self> {
        let ink = ink.fitted().0;
        let line = Line::new(&ink, &mut total.steps)?;
        total.frames += View::PLAIN.frame_count(&line);
        FRAMES.check(total.frames)?;
        Ok(Self { ink, line, slots: Vec::new() })
    }

    pub fn read(self, decoder: &Decoder) -> Self {
        Self { slots: decoder.slots(VIEWS.iter().map(|&view| frames_of(&self.line, view)).collect()), ..self }
    }
}
