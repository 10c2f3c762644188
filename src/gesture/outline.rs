//! Registers one drawing's outline to another's by iterative closest points, or ICP (Besl and McKay 1992).

use std::f64::consts::FRAC_PI_2;

use super::figure::Figure;
use super::misfit::Misfit;
use super::segment::{Segment, SegmentSearch};
use crate::ink::stretch::{Constraints, Correspondences, Stretch};
use crate::ink::{Frame, Ink, Point};

/// An outline has at most this many strokes, and this many segments plus one for each stroke.
const MAX_SEGMENTS: usize = 96;
const ITERATIONS: usize = 24;
/// Thresholds for giving ink its own axes. It is rectilinear if its segments' directions agree this well modulo 90°,
/// and elongated if its points' directions from their centre agree this well modulo 180°.
const RECTILINEAR: f64 = 0.97;
const ELONGATED: f64 = 0.85;
/// Axes within this many radians of the page's are not treated as slanted.
const MIN_SLANT: f64 = 0.14;

/// A figure's ink in its drawing's own proportions, about 1 across.
pub(super) struct Outline {
    segments: Vec<Segment>,
    frame: Frame,
    /// The direction, on the page, of this outline's x axis.
    axis: Point,
}

impl Outline {
    pub fn of(figure: &Figure) -> Self {
        let fitted = |point: Point| figure.frame.fit(figure.restore(point));
        let stride = figure.ink.point_count().div_ceil(MAX_SEGMENTS);
        let mut segments = Vec::new();
        for stroke in figure.ink.strokes().step_by(figure.ink.strokes().len().div_ceil(MAX_SEGMENTS)) {
            let (last, starts) = (stroke.len() - 1, (0..stroke.len() - 1).step_by(stride));
            segments.extend(
                starts.map(|start| [fitted(stroke[start]), fitted(stroke[last.min(start + stride)])]),
            );
        }
        Self { segments, frame: figure.frame, axis: Point { x: 1.0, y: 0.0 } }
    }

    /// The outline rotated into its own axes, so that a box or an arrow that was taught at a slant is stretched along
    /// its sides.
    pub fn upright(self, cleaned: &Ink) -> Self {
        let (mut length, mut squared, mut fourth) = (1e-12, Point::default(), Point::default());
        for pair in cleaned.strokes().flat_map(|stroke| stroke.windows(2)) {
            let span = self.frame.fit(pair[1]) - self.frame.fit(pair[0]);
            let heading = span / span.length().max(1e-12);
            length += span.length();
            fourth = fourth + heading.turned(heading).turned(heading.turned(heading)) * span.length();
        }
        let count = self.segments.len() as f64;
        let center = self.segments.iter().fold(Point::default(), |sum, [from, _]| sum + *from / count);
        let mut spread = 1e-12;
        for offset in self.segments.iter().map(|[from, _]| *from - center) {
            (squared, spread) = (squared + offset.turned(offset), spread + offset.dot(offset));
        }
        let angle = if fourth.length() > RECTILINEAR * length {
            fourth.y.atan2(fourth.x) / 4.0
        } else if squared.length() > ELONGATED * spread {
            squared.y.atan2(squared.x) / 2.0
        } else {
            0.0
        };
        if angle.abs().min(FRAC_PI_2 - angle.abs()) < MIN_SLANT {
            return self;
        }
        let axis = Point::at_angle(angle);
        let segments = self.segments.iter().map(|ends| ends.map(|point| point.turned(axis.mirrored())));
        Self { segments: segments.collect(), axis, ..self }
    }

    /// The angle, from 0 to π, by which `fit` turns the ink from the way that it was drawn.
    pub fn rotation(&self, fit: Stretch) -> f64 {
        let turn = fit.turn.turned(self.axis.mirrored());
        turn.y.atan2(turn.x).abs()
    }

    /// A point of the drawing, in this outline's coordinates.
    pub fn place(&self, point: Point) -> Point {
        self.frame.fit(point).turned(self.axis.mirrored())
    }

    /// The width over the height.
    pub fn aspect(&self) -> f64 {
        let middle = Frame::around(self.segments.as_flattened()).middle();
        middle.x / middle.y
    }

    /// Refines `fit` from this outline to `drawn` by ICP. Gives the new fit and its root mean square residual.
    pub fn refine_by_icp(&self, drawn: &Self, mut fit: Stretch, constraints: Constraints) -> (Stretch, f64) {
        let (mut squares, on_drawing) = (0.0, SegmentSearch::new(&drawn.segments));
        for _ in 0..ITERATIONS {
            let laid: Vec<Segment> =
                self.segments.iter().map(|ends| ends.map(|point| fit.apply(point))).collect();
            let (mut pairs, before) = (Correspondences::default(), std::mem::take(&mut squares));
            let at = |[from, to]: Segment, share: f64| from.toward(to, share);
            // Points are matched in both directions. Otherwise the template could shrink onto a small part of the
            // drawing.
            for (&own, &moved) in self.segments.iter().zip(&laid) {
                let (index, share, square) = on_drawing.closest(at(moved, 0.5));
                pairs.add(at(own, 0.5), at(drawn.segments[index], share), 0.5 / laid.len() as f64);
                squares += 0.5 * square / laid.len() as f64;
            }
            // Segment ends are matched in this direction, since midpoints alone would not stretch a line to its full
            // length.
            let on_template = SegmentSearch::new(&laid);
            for &point in drawn.segments.as_flattened() {
                let ((index, share, square), weight) =
                    (on_template.closest(point), 0.25 / drawn.segments.len() as f64);
                pairs.add(at(self.segments[index], share), point, weight);
                squares += square * weight;
            }
            fit = pairs.fit(constraints);
            if (before - squares).abs() < 0.002 * squares {
                break;
            }
        }
        (fit, squares.sqrt())
    }

    /// How `drawn` departs from this outline under `fit`, whose residual is given.
    pub fn misfit(&self, drawn: &Self, fit: Stretch, residual: f64) -> Misfit {
        let laid: Vec<Segment> =
            self.segments.iter().map(|ends| ends.map(|at| at.scaled(fit.scale))).collect();
        let unturned = |ends: &Segment| ends.map(|at| (at - fit.shift).turned(fit.turn.mirrored()));
        Misfit::new(&laid, &drawn.segments.iter().map(unturned).collect::<Vec<_>>(), residual)
    }

    /// `fit` from this drawing's own coordinates to those of `drawn`, as `[a, b, c, d, e, f]`.
    pub fn transform(&self, drawn: &Self, fit: Stretch) -> [f64; 6] {
        let zoom = if self.frame.size() > 0.0 { drawn.frame.size() / self.frame.size() } else { 1.0 };
        let [across, down] = [Point { x: 1.0, y: 0.0 }, Point { x: 0.0, y: 1.0 }]
            .map(|unit| unit.turned(self.axis.mirrored()).scaled(fit.scale).turned(fit.turn) * zoom);
        let corner = self.frame.restore(Point::default());
        let shift = drawn.frame.restore(fit.shift) - across * corner.x - down * corner.y;
        // Adding 0 turns -0 into 0.
        [across.x, across.y, down.x, down.y, shift.x, shift.y].map(|value| value + 0.0)
    }
}
