//! Sets several lines end to end, for a text that is read as a whole.

use super::LineStrokes;
use super::bounds::Bounds;
use crate::ink::{Ink, Point};

/// The gap between two lines, in heights of the later.
const GAP: f64 = 0.7;

/// The strokes of all the lines, as those of one.
pub fn merged(lines: &[LineStrokes]) -> LineStrokes {
    let mut all = LineStrokes::default();
    for line in lines {
        all.retraces.extend(line.retraces.iter().map(|&(stroke, place)| (stroke, all.strokes.len() + place)));
        all.strokes.extend(&line.strokes);
    }
    all
}

/// Moves the lines of some fitted ink, which have `counts` strokes, so that they follow each other at one mean height.
pub fn end_to_end(ink: &Ink, counts: &[usize]) -> Ink {
    let (mut joined, mut right, mut rest) = (Ink::default(), 0.0, ink.strokes());
    for &count in counts {
        let strokes: Vec<&[Point]> = rest.by_ref().take(count).collect();
        let points = strokes.concat();
        let (bounds, middle) =
            (Bounds::around(&points), points.iter().map(|at| at.y).sum::<f64>() / points.len() as f64);
        let shift = Point { x: right + GAP * bounds.size().y - bounds.low.x, y: -middle };
        strokes.iter().for_each(|stroke| joined.push_stroke(stroke.iter().map(|&at| at + shift)));
        right = bounds.high.x + shift.x;
    }
    joined
}
