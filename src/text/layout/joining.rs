//! Sets several lines end to end, for a text that is read as a whole.

use crate::ink::{Ink, Point};

/// The gap between two lines, in heights of the later.
const GAP: f64 = 0.7;

/// The strokes of each line in turn, moved so that the lines follow each other at one mean height.
pub fn end_to_end(ink: &Ink, lines: &[Vec<usize>]) -> Ink {
    let (mut joined, mut right) = (Ink::default(), 0.0);
    for strokes in lines {
        let points = || strokes.iter().flat_map(|&stroke| ink.stroke(stroke));
        let range = |of: fn(&Point) -> f64| {
            points()
                .map(of)
                .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
        };
        let ((left, end), (top, bottom)) = (range(|point| point.x), range(|point| point.y));
        let middle = points().map(|point| point.y).sum::<f64>() / points().count() as f64;
        let shift = Point { x: right + GAP * (bottom - top) - left, y: -middle };
        strokes
            .iter()
            .for_each(|&stroke| joined.push_stroke(ink.stroke(stroke).iter().map(|&point| point + shift)));
        right = end + shift.x;
    }
    joined
}
