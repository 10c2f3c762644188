//! Sets glyphs in a row, and joins them.

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use crate::cutting::Letter;
use data_generator::letterforms::glyph::{Glyph, Knot, bounds, point};

/// The strokes so far, and where the pen is.
#[derive(Default)]
pub struct Row {
    strokes: Vec<Vec<Knot>>,
    marks: Vec<Vec<Knot>>,
    right: f64,
    /// The stroke that a cut left open at the right.
    exit: Option<usize>,
}

impl Row {
    /// Ends the last stroke with the tail of a cursive letter.
    pub fn add_exit(&mut self, random: &mut Rng) {
        let Some(stroke) = self.strokes.last_mut() else { return };
        let end = stroke[stroke.len() - 1].at;
        let tail = point(random.between(0.1, 0.6), if end.y < 0.5 { random.between(0.0, 0.5) } else { 0.05 });
        stroke.push(Knot::smooth(end + tail));
        self.right = self.right.max(end.x + 0.7 * tail.x);
    }

    /// Sets a glyph `gap` after the last. `dragged` is how often the pen stays down between its strokes.
    pub fn add(&mut self, mut glyph: Glyph, gap: f64, is_joined: bool, dragged: f64, random: &mut Rng) {
        // Ascenders and descenders may hang over their neighbours.
        let in_band = |at: &Point| (-0.2..1.2).contains(&at.y);
        let body = || glyph.body.iter().flatten().map(|knot| knot.at);
        let (mut low, mut high) = bounds(body().filter(in_band));
        let (left, right) =
            bounds(if is_joined { body().collect() } else { glyph.places().collect::<Vec<_>>() });
        let overhang = if is_joined { 0.5 } else { 0.15 };
        (low.x, high.x) = (low.x.min(left.x + overhang), high.x.max(right.x - overhang));
        let shift = point(self.right + gap - low.x, 0.0);
        glyph.transform(|at| at + shift);
        (self.right, self.exit) = (high.x + shift.x, None);

        let mut strokes = glyph.body.into_iter();
        let first = strokes.next().expect("a glyph has a body");
        if is_joined {
            let stroke = self.strokes.last_mut().expect("a join has a letter before it");
            let exit = stroke[stroke.len() - 1].at;
            // From a high exit, as of "o" or "w", the pen does not go back to the baseline.
            glyph.entry.retain(|knot| knot.at.x > exit.x + 0.05 && knot.at.y > exit.y - 0.15);
            stroke.extend(glyph.entry.into_iter().chain(first));
        } else {
            if let Some(start) = glyph.entry.first().filter(|_| random.chance(0.6)) {
                let run_up =
                    point(start.at.x - random.between(0.15, 0.5), start.at.y * random.between(-0.2, 0.6));
                glyph.entry.insert(0, Knot::smooth(run_up));
            }
            self.strokes.push([glyph.entry, first].concat());
        }
        for stroke in strokes {
            match self.strokes.last_mut() {
                Some(last) if stroke.len() > 1 && random.chance(dragged) => last.extend(stroke),
                _ => self.strokes.push(stroke),
            }
        }
        self.marks.extend(glyph.marks);
    }

    /// Sets a real letter after the last. Where both were cut through a join, the two ends are joined.
    pub fn add_cut(&mut self, Letter { mut glyph, width, crossings, .. }: Letter) {
        let exit = self.exit.take().filter(|_| crossings[0] > 0);
        let climb = exit.map_or(0.0, |exit| (last_of(&self.strokes[exit]).y - glyph.body[0][0].at.y).abs());
        let shift = point(self.right + 0.3 * climb, 0.0);
        glyph.transform(|at| at + shift);
        self.right = shift.x + width;
        let mut own = Vec::new();
        for stroke in glyph.body {
            match exit.filter(|_| own.is_empty() && climb < 0.8) {
                Some(exit) => {
                    own.push(exit);
                    self.strokes[exit].extend(stroke);
                }
                None => {
                    own.push(self.strokes.len());
                    self.strokes.push(stroke);
                }
            }
        }
        let reach = |stroke: &usize| last_of(&self.strokes[*stroke]).x;
        self.exit = own.into_iter().max_by(|a, b| reach(a).total_cmp(&reach(b))).filter(|_| crossings[1] > 0);
        self.marks.extend(glyph.marks);
    }

    pub fn add_space(&mut self, width: f64) {
        (self.right, self.exit) = (self.right + width, None);
    }

    pub fn into_strokes(self) -> Vec<Vec<Knot>> {
        self.strokes.into_iter().chain(self.marks).collect()
    }
}

fn last_of(stroke: &[Knot]) -> Point {
    stroke[stroke.len() - 1].at
}
