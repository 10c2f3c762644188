//! Lines of words in one hand.

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use super::sheet::{Role, Sheet};
use crate::device;
use crate::synthesis::Synthesis;
use crate::writer::Writer;
use data_generator::letterforms::glyph::{bounds, point};

pub struct Scribe<'a> {
    pub synthesis: &'a Synthesis,
    writer: Writer<'a>,
    space: f64,
    has_capitals_only: bool,
}

impl<'a> Scribe<'a> {
    pub fn new(synthesis: &'a Synthesis, random: &mut Rng) -> Self {
        let writer = match random.chance(0.2) {
            true => Writer::with_hand(&synthesis.sources, random.pick(&synthesis.hands), random),
            false => Writer::new(&synthesis.sources, random),
        };
        Self {
            synthesis,
            writer,
            space: random.scale_between(0.8, 3.2),
            has_capitals_only: random.chance(0.08),
        }
    }

    /// Up to so many words of prose, numbers and signs.
    pub fn text(&self, words: usize, random: &mut Rng) -> String {
        let texts = &self.synthesis.texts;
        let part = |_| if random.chance(0.55) { texts.prose(random) } else { texts.any(random) };
        let parts: Vec<String> = (0..words).map(part).collect();
        parts.iter().flat_map(|part| part.split_whitespace()).take(words).collect::<Vec<_>>().join(" ")
    }

    /// The words of a line, which starts at about x = 0 and stands on about y = 0.
    pub fn words(&self, text: &str, random: &mut Rng) -> Vec<Sheet> {
        let text = if self.has_capitals_only { text.to_ascii_uppercase() } else { text.into() };
        let (mut strokes, mut owners, mut x) = (Vec::<Vec<Point>>::new(), Vec::new(), 0.0);
        for (index, word) in text.split_whitespace().enumerate() {
            let written = self.writer.write(word, random);
            let (low, high) = bounds(written.iter().flatten().copied());
            let shift = point(x - low.x, random.bell(0.12));
            strokes.extend(written.iter().map(|stroke| stroke.iter().map(|&at| at + shift).collect()));
            owners.resize(strokes.len(), index);
            x = high.x
                + shift.x
                + self.space * random.factor(0.25) * if random.chance(0.04) { 3.0 } else { 1.0 };
        }
        let recorded = device::record(strokes, 0.9, random);
        let mut all = Sheet::of(
            Role::Writing,
            recorded.iter().map(|stroke| stroke.iter().map(|&[x, y]| point(x, y)).collect()),
        );
        level(&mut all);
        let (line, mut words) = (random.u64(..), vec![Sheet::default(); text.split_whitespace().count()]);
        for (index, mut mark) in all.marks.into_iter().enumerate() {
            // A stroke that was cut by a skip of the pen comes last.
            let nearest =
                || (0..words.len()).min_by_key(|&word| words[word].distance_to(mark.points[0]).to_bits());
            let word = owners.get(index).copied().or_else(nearest).unwrap_or_default();
            mark.line = line;
            words[word].marks.push(mark);
        }
        words
    }

    pub fn line(&self, text: &str, random: &mut Rng) -> Sheet {
        joined(&self.words(text, random))
    }
}

pub fn joined(sheets: &[Sheet]) -> Sheet {
    Sheet { marks: sheets.iter().flat_map(|sheet| sheet.marks.clone()).collect() }
}

/// Takes out the tilt that recording gave a long line, so that lines can be set close without crossing.
fn level(line: &mut Sheet) {
    let count = line.points().count() as f64;
    let mean = line.points().fold(Point::default(), |sum, at| sum + at / count);
    let moments =
        line.points().map(|at| at - mean).fold(Point::default(), |sum, at| sum + at * (at.x / count));
    let slope = moments.y / (moments.x + 6.0);
    line.transform(|at| point(at.x, at.y - slope * (at.x - mean.x) - mean.y - 0.65));
}
