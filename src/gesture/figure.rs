//! A figure is a cleaned drawing, normalised for position, size and pen speed.
//!
//! Its aspect ratio is normalised only half way, on a log scale, because proportions vary between writers but also tell
//! "0" from "o".

use super::placement::Placement;
use crate::ink::trace::Trace;
use crate::ink::{Frame, Ink, Point, length_of};

/// The floor on the spread along one axis, relative to that of both, so that normalising does not fatten a line.
const MIN_AXIS_SPREAD: f64 = 0.3;
/// The least weight of a stroke in the moments, as a length relative to the drawing's longer side. It makes dots count.
const DOT_LENGTH: f64 = 0.07;
/// A stroke weighs at most this many times its box's width plus height, as a circle does. A part that is scribbled in
/// would otherwise push the rest off the grid.
const DENSEST: f64 = 1.6;
/// The length of a resampled segment, and the bounds on their number.
const SEGMENT: f64 = 0.11;
const SEGMENTS: (f64, f64) = (32.0, 256.0);
/// A single stroke is a loop if the gap between its ends is below this fraction of its length.
const LOOP_GAP: f64 = 0.12;
/// The wider limit on that gap when the option `closed` is set.
const CLOSED_GAP: f64 = 0.2;

/// The centroid of the ink, weighted by length, and the scale factor for each axis, from its second moments.
fn moment_normalization(ink: &Ink) -> (Point, Point) {
    let (mut total, mut sum, mut squares) = (0.0, Point::default(), Point::default());
    // Integrates along the segment, so that its two ends count the same as many points on it.
    let mut add = |from: Point, to: Point, mass: f64| {
        let (middle, span) = ((from + to) * 0.5, to - from);
        total += mass;
        sum = sum + middle * mass;
        squares = squares + (middle.scaled(middle) + span.scaled(span) / 12.0) * mass;
    };
    for stroke in ink.strokes() {
        let (length, sides) = (length_of(stroke), Frame::around(stroke));
        let density =
            (DENSEST * 2.0 * (sides.middle().x + sides.middle().y) * sides.size() / length).min(1.0);
        stroke.windows(2).for_each(|pair| add(pair[0], pair[1], density * (pair[1] - pair[0]).length()));
        add(stroke[0], stroke[stroke.len() - 1], (DOT_LENGTH - length).max(0.0));
    }
    let center = sum / total;
    let variance = squares / total - center.scaled(center);
    // The floor avoids a division by zero for a lone dot.
    let uniform = (variance.x + variance.y).max(1e-12).sqrt();
    let scale =
        |variance: f64| 1.0 / (uniform * (2.0 * variance).sqrt().max(MIN_AXIS_SPREAD * uniform)).sqrt();
    (center, Point { x: scale(variance.x), y: scale(variance.y) })
}

pub(super) struct Figure {
    /// Centred on 0 with a spread near 1. Each stroke is evenly spaced, and has two points or more.
    pub ink: Ink,
    /// Whether it is one stroke that ends near its start.
    pub is_loop: bool,
    pub frame: Frame,
    turn: Point,
    center: Point,
    scale: Point,
}

impl Figure {
    /// Normalises `drawing`, which must have a point, after rotating it by `angle`. With `closes`, a loop's ends are
    /// joined.
    pub fn new(drawing: &Ink, angle: f64, closes: bool) -> Self {
        let (mut fitted, frame) = drawing.fitted();
        let first = fitted.stroke(0);
        let widest_gap = if closes { CLOSED_GAP } else { LOOP_GAP } * length_of(first);
        let is_loop =
            fitted.strokes().len() == 1 && (first[first.len() - 1] - first[0]).length() < widest_gap;
        if closes && is_loop {
            // Closing the gap makes the figure independent of where the pen started.
            let open = std::mem::take(&mut fitted);
            fitted.push_stroke(open.stroke(0).iter().chain(&open.stroke(0)[..1]).copied());
        }
        let turn = Point::at_angle(angle);
        let turned = fitted.map(|point| point.turned(turn));
        let (center, scale) = moment_normalization(&turned);
        let normalized = turned.map(|point| (point - center).scaled(scale));

        let length: f64 = normalized.strokes().map(length_of).sum();
        let segments_per_unit = (length / SEGMENT).clamp(SEGMENTS.0, SEGMENTS.1) / length.max(SEGMENT);
        let (mut ink, mut trace) = (Ink::default(), Trace::with_capacity(normalized.point_count()));
        for stroke in normalized.strokes() {
            trace.clear();
            trace.add_stroke(stroke.iter().copied());
            let segments = (trace.length() * segments_per_unit + 0.5) as usize;
            ink.push_stroke(trace.resample(segments.max(1)).map(|mark| mark.point));
        }
        Self { ink, is_loop, frame, turn, center, scale }
    }

    pub fn placement(&self) -> Placement {
        let [top, bottom] = [Point::default(), self.frame.middle() * 2.0].map(|at| self.frame.restore(at).y);
        Placement { size: self.frame.size(), top, bottom }
    }

    /// A point of the figure in the drawing's own coordinates.
    pub fn restore(&self, point: Point) -> Point {
        let turned = Point { x: point.x / self.scale.x, y: point.y / self.scale.y } + self.center;
        self.frame.restore(turned.turned(self.turn.mirrored()))
    }
}
