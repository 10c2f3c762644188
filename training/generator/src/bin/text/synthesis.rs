//! Makes one example: a text, its ink, and the grid that the network sees.

use std::path::Path;

use anyhow::Result;
use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Ink;
use sumpaths::text::training::{COLUMNS_PER_FRAME, Line, Tensor, View};

use crate::doodles::Doodles;
use crate::texts::Texts;
use crate::traced::{self, Hand};
use crate::writer::{Sources, Writer};
use crate::{device, letters};
use data_generator::letterforms::allographs;
use data_generator::letterforms::glyph::point;

/// The shares of examples that are not writing, and that are written with real, traced letters.
const DOODLE_SHARE: f64 = 0.02;
const TRACED_SHARE: f64 = 0.25;
/// The label of ink that is not writing, which it has once in so many frames.
const NOT_TEXT: char = char::REPLACEMENT_CHARACTER;
const FRAMES_PER_DOODLE: usize = 10;

pub struct Synthesis {
    pub sources: Sources,
    pub texts: Texts,
    pub doodles: Doodles,
    pub hands: Vec<Hand>,
}

pub struct Example {
    pub text: Vec<char>,
    pub grid: Tensor,
}

impl Synthesis {
    pub fn read(folder: &Path) -> Result<Self> {
        let cache = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../build/training/alignments.json");
        Ok(Self {
            sources: Sources { allographs: allographs::read()?, letters: letters::read(folder)? },
            texts: Texts::read(folder)?,
            doodles: Doodles::read(folder)?,
            hands: traced::read(folder, &cache)?,
        })
    }

    /// A text, its ink, and whether that is traced. A doodle's text is empty.
    pub fn ink(&self, random: &mut Rng) -> (String, Vec<Stroke>, bool) {
        if random.chance(DOODLE_SHARE) {
            return (String::new(), device::record(self.doodles.any(random), 1.0, random), false);
        }
        if !random.chance(TRACED_SHARE) {
            let text = self.texts.any(random);
            let strokes = Writer::new(&self.sources, random).write(&text, random);
            return (text, device::record(strokes, 1.0, random), false);
        }
        let hand = random.pick(&self.hands);
        let text = match random.usize(0..10) {
            0..2 => random.pick(&hand.labels).clone(),
            2 => format!("{} {}", random.pick(&hand.labels), random.pick(&hand.labels)),
            _ => self.texts.prose(random),
        };
        let strokes = Writer::with_hand(&self.sources, hand, random).write(&text, random);
        // These letters already have the faults of a real hand.
        (text, device::record(strokes, 0.6, random), true)
    }

    pub fn example(&self, random: &mut Rng) -> Result<Example> {
        let (text, strokes, is_traced) = self.ink(random);
        let view = View {
            slant: random.bell(0.08),
            scale: point(random.factor(0.1), random.factor(0.08)),
            shift: point(random.between(-1.0, 3.0), random.bell(0.08)),
            // A tracing's movement is made up. Both kinds come both ways, so that it does not tell them apart.
            has_movement: random.chance(if is_traced { 0.5 } else { 0.88 }),
        };
        let grid = view.grid(&Line::of(&Ink::new(&strokes)?)?);
        let text = match text.as_str() {
            "" => vec![NOT_TEXT; (grid.width / COLUMNS_PER_FRAME).div_ceil(FRAMES_PER_DOODLE)],
            _ => text.chars().collect(),
        };
        Ok(Example { text, grid })
    }
}
