//! A drawing with its place, size and speed taken out, and about half of its slant and aspect ratio.
//!
//! Half, because slant and proportion vary between writers, but also tell "/" from "|" and "0" from "o".

use super::options::{Options, Part};
use crate::ink::trace::Trace;
use crate::ink::{Frame, Ink, Point};

const SLANT_REMOVED: f64 = 0.5;
/// Keeps a nearly level line from being read as a steep slant.
const SLANT_DAMPING: f64 = 0.3;
/// An axis counts as at least this wide against the mean of the two, so that lines stay lines.
const THINNEST: f64 = 0.3;
/// A shorter stroke weighs as much as a line this long, against the drawing's longer side.
const DOT_LENGTH: f64 = 0.07;
/// The length of a resampled segment, and the bounds on their number.
const SEGMENT: f64 = 0.11;
const SEGMENTS: (f64, f64) = (32.0, 160.0);

/// A stroke is closed, if closed shapes are expected, when its ends are this near against its length.
const CLOSED_GAP: f64 = 0.2;

/// Moments of the ink, weighted by length.
#[derive(Default)]
struct Moments {
    mass: f64,
    sum: Point,
    xx: f64,
    xy: f64,
    yy: f64,
}

impl Moments {
    fn of(ink: &Ink) -> Self {
        let mut moments = Self::default();
        for stroke in ink.strokes() {
            let before = moments.mass;
            for pair in stroke.windows(2) {
                moments.add(pair[0], pair[1], (pair[1] - pair[0]).length());
            }
            let shortfall = DOT_LENGTH - (moments.mass - before);
            moments.add(stroke[0], stroke[stroke.len() - 1], shortfall.max(0.0));
        }
        moments
    }

    /// Integrates along the segment, so that its two ends count the same as many points on it.
    fn add(&mut self, from: Point, to: Point, mass: f64) {
        let (middle, span) = ((from + to) * 0.5, to - from);
        self.mass += mass;
        self.sum = self.sum + middle * mass;
        self.xx += mass * (middle.x * middle.x + span.x * span.x * (1.0 / 12.0));
        self.xy += mass * (middle.x * middle.y + span.x * span.y * (1.0 / 12.0));
        self.yy += mass * (middle.y * middle.y + span.y * span.y * (1.0 / 12.0));
    }
}

/// The map from a fitted drawing to its figure.
#[derive(Clone, Copy)]
struct Pose {
    center: Point,
    slant: f64,
    scale: Point,
}

impl Pose {
    fn of(ink: &Ink, slant_removed: f64) -> Self {
        let moments = Moments::of(ink);
        let center = moments.sum / moments.mass;
        // The floor serves a lone dot, which has no spread at all.
        let variance = |square: f64, mean: f64| (square / moments.mass - mean * mean).max(1e-12);
        let (xx, yy) = (variance(moments.xx, center.x), variance(moments.yy, center.y));
        let xy = moments.xy / moments.mass - center.x * center.y;
        let slant = slant_removed * xy / (yy + SLANT_DAMPING * xx);
        let xx = (xx - 2.0 * slant * xy + slant * slant * yy).max(0.0);

        let uniform = (xx + yy).sqrt();
        let scale = |variance: f64| 1.0 / (uniform * (2.0 * variance).sqrt().max(THINNEST * uniform)).sqrt();
        Self { center, slant, scale: Point { x: scale(xx), y: scale(yy) } }
    }

    fn apply(self, point: Point) -> Point {
        let Point { x, y } = point - self.center;
        Point { x: (x - self.slant * y) * self.scale.x, y: y * self.scale.y }
    }

    fn undo(self, point: Point) -> Point {
        let y = point.y / self.scale.y;
        Point { x: point.x / self.scale.x + self.slant * y, y } + self.center
    }
}

fn length_of(stroke: &[Point]) -> f64 {
    stroke.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum()
}

/// Whether the ink is one stroke whose ends are within `widest_gap` times its length.
pub(super) fn is_loop(ink: &Ink, widest_gap: f64) -> bool {
    let stroke = ink.stroke(0);
    ink.strokes().len() == 1
        && (stroke[stroke.len() - 1] - stroke[0]).length() < widest_gap * length_of(stroke)
}

pub(super) struct Figure {
    /// Centred on 0 with a spread near 1. Each stroke is evenly spaced, and has two points or more.
    pub ink: Ink,
    pub length: f64,
    /// Whether it may be entered anywhere, for free.
    pub is_closed: bool,
    frame: Frame,
    turn: Point,
    pose: Pose,
}

impl Figure {
    /// `drawing` must have a point.
    pub fn new(drawing: &Ink, angle: f64, options: &Options) -> Self {
        let (mut upright, frame) = drawing.fitted();
        let is_closed = options.closed && is_loop(&upright, CLOSED_GAP);
        if is_closed {
            // With the gap drawn in, the figure is the same wherever the pen started.
            let open = std::mem::take(&mut upright);
            upright.push_stroke(open.stroke(0).iter().chain(&open.stroke(0)[..1]).copied());
        }
        let turn = Point { x: angle.cos(), y: angle.sin() };
        if angle != 0.0 {
            upright = upright.map(|point| point.turned(turn));
        }
        let pose = Pose::of(&upright, if options.uses(Part::Deslanting) { SLANT_REMOVED } else { 0.0 });
        let posed = upright.map(|point| pose.apply(point));

        let length: f64 = posed.strokes().map(length_of).sum();
        let segments_per_unit = (length / SEGMENT).clamp(SEGMENTS.0, SEGMENTS.1) / length.max(SEGMENT);
        let (mut ink, mut trace) = (Ink::default(), Trace::with_capacity(posed.point_count()));
        for stroke in posed.strokes() {
            trace.clear();
            trace.add_stroke(stroke.iter().copied(), 0.0);
            let segments = (trace.length() * segments_per_unit + 0.5) as usize;
            ink.push_stroke(trace.cut(segments.max(1)).map(|mark| mark.point));
        }
        Self { length: ink.strokes().map(length_of).sum(), ink, is_closed, frame, turn, pose }
    }

    /// A point of the figure in the drawing's own coordinates.
    pub fn restore(&self, point: Point) -> Point {
        self.frame.restore(self.pose.undo(point).turned(Point { x: self.turn.x, y: -self.turn.y }))
    }
}
