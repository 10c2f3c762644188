//! A drawing's whole pen trajectory, and its resampling by arc length, which removes the effect of drawing speed.

use super::point::Point;

/// A place along a trace.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    pub point: Point,
    /// The length of the trace up to here.
    pub travelled: f64,
    /// How much of that was with the pen up.
    pub lifted: f64,
}

pub(crate) struct Trace {
    marks: Vec<Mark>,
}

impl Trace {
    pub fn with_capacity(points: usize) -> Self {
        Self { marks: Vec::with_capacity(points) }
    }

    pub fn clear(&mut self) {
        self.marks.clear();
    }

    /// Adds a stroke. The pen-up move to its start counts towards the trace's length.
    pub fn add_stroke(&mut self, points: impl IntoIterator<Item = Point>) {
        let mut points = points.into_iter();
        let Some(point) = points.next() else { return };
        let mut last = self.marks.last().copied().unwrap_or(Mark { point, ..Mark::default() });
        let lift = (point - last.point).length();
        last = Mark { point, travelled: last.travelled + lift, lifted: last.lifted + lift };
        self.marks.push(last);
        self.marks.extend(points.map(|point| {
            last = Mark { point, travelled: last.travelled + (point - last.point).length(), ..last };
            last
        }));
    }

    pub fn length(&self) -> f64 {
        self.marks.last().map_or(0.0, |mark| mark.travelled)
    }

    /// The `steps + 1` ends of `steps` equal steps. The trace must have a point, and `steps` be at least 1.
    pub fn resample(&self, steps: usize) -> impl Iterator<Item = Mark> {
        let step = self.length() / steps as f64;
        let last = self.marks.len() - 1;
        let mut next = last.min(1);
        (0..steps + 1).map(move |index| {
            let travelled = step * index as f64;
            while next < last && self.marks[next].travelled < travelled {
                next += 1;
            }
            let (from, to) = (self.marks[next.saturating_sub(1)], self.marks[next]);
            let span = to.travelled - from.travelled;
            let fraction = if travelled >= to.travelled { 1.0 } else { (travelled - from.travelled) / span };
            let lifted = from.lifted + (to.lifted - from.lifted) * fraction;
            Mark { point: from.point.toward(to.point, fraction), travelled, lifted }
        })
    }
}
