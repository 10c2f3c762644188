//! Judges whether a template that is laid over a drawing is the shape that was meant.
//!
//! A wrong snap destroys what someone drew. Distance alone cannot decide, because a neat trapezoid lies nearer to a
//! rectangle than a rough square does. So the residuals are also projected on the ways in which one shape becomes
//! another: shear and taper. A shaky hand's residuals have little part in those.

use super::segment::{Segment, project};
use crate::ink::{Frame, Point};

/// The limit on the distance: for a line, and what each unit of a template's thickness adds to that.
const DISTANCE: [f64; 2] = [0.03, 0.07];
/// The limits on the other fields of [`Misfit`].
const CROSSING: f64 = 0.24;
const SKEW: f64 = 0.2;
const ROUNDING: f64 = 0.72;
const STRAY_SIDE: f64 = 0.5;
/// A side is at least this share of an outline, and its chord at least this share of its length.
const SHORTEST_SIDE: f64 = 0.1;
const STRAIGHT: f64 = 0.98;
/// In pairing segments, a right angle between two counts as this share of the template's thickness. Where lines cross,
/// the nearest is often the wrong one.
const RIGHT_ANGLE: f64 = 0.08;
/// A corner is measured between the chords of so many segments on each side.
const CORNER_SPAN: usize = 2;
/// An outline is closed if each of its strokes ends this near to another end.
const CLOSING_GAP: f64 = 0.08;

/// A segment of the drawing, against the one of the template that it follows.
struct Residual {
    /// The place on the template, from its centre, and its direction there.
    at: Point,
    tangent: Point,
    /// How far to the side the drawing is, and the sine of its angle with the template.
    offset: f64,
    sine: f64,
}

pub(super) struct Misfit {
    /// The root mean square distance between the two outlines, as a share of what is allowed.
    distance: f64,
    /// The mean squared sine of the angle between them. Writing has much of that against any shape.
    crossing: f64,
    /// The slope that a shear or a taper gives to the sides, times the squared share of the residuals that it explains.
    /// An open figure, such as a tick, keeps its name under any skew.
    skew: f64,
    /// By how many radians the sharpest corner of one stroke falls short of the template's, as an arc's does of a tick's.
    rounding: f64,
    /// The sine of the widest angle at which a whole side of the drawing cuts across a closed template, as a trapezoid's
    /// top does across a triangle.
    stray_side: f64,
}

fn cross(a: Point, b: Point) -> f64 {
    a.x * b.y - a.y * b.x
}

fn direction([from, to]: Segment) -> Point {
    (to - from) / (to - from).length().max(1e-12)
}

fn strokes(outline: &[Segment]) -> impl Iterator<Item = &[Segment]> {
    outline.chunk_by(|before, after| before[1] == after[0])
}

fn is_closed(outline: &[Segment]) -> bool {
    let ends: Vec<Point> =
        strokes(outline).flat_map(|stroke| [stroke[0][0], stroke[stroke.len() - 1][1]]).collect();
    ends.iter().all(|&end| ends.iter().filter(|&&other| (other - end).length() < CLOSING_GAP).count() > 1)
}

fn sharpest_corner(outline: &[Segment]) -> f64 {
    let turn = |around: &[Segment]| {
        let (start, corner, end) = (around[0][0], around[CORNER_SPAN][0], around[2 * CORNER_SPAN - 1][1]);
        direction([start, corner]).dot(direction([corner, end])).clamp(-1.0, 1.0).acos()
    };
    strokes(outline).flat_map(|stroke| stroke.windows(2 * CORNER_SPAN)).map(turn).fold(0.0, f64::max)
}

/// `residuals` has one for each segment of `drawing`.
fn stray_side(drawing: &[Segment], residuals: &[Residual]) -> f64 {
    let count = ((SHORTEST_SIDE * drawing.len() as f64) as usize).max(2);
    let is_straight = |side: &[Segment]| {
        let length: f64 = side.iter().map(|&[from, to]| (to - from).length()).sum();
        strokes(side).count() == 1 && (side[count - 1][1] - side[0][0]).length() >= STRAIGHT * length
    };
    let least_sine = |along: &[Residual]| along.iter().map(|each| each.sine.abs()).fold(1.0, f64::min);
    let sides = drawing.windows(count).zip(residuals.windows(count)).filter(|(side, _)| is_straight(side));
    sides.map(|(_, along)| least_sine(along)).fold(0.0, f64::max)
}

impl Residual {
    fn new(segment: Segment, template: &[Segment], centre: Point, thickness: f64) -> Option<Self> {
        let (middle, heading) = (segment[0].toward(segment[1], 0.5), direction(segment));
        let against = |&other: &Segment| {
            let ((share, square), tangent) = (project(middle, other), direction(other));
            let (at, sine) = (other[0].toward(other[1], share), cross(tangent, heading));
            (
                square + (RIGHT_ANGLE * thickness * sine).powi(2),
                Self { at: at - centre, tangent, offset: cross(tangent, middle - at), sine },
            )
        };
        template.iter().map(against).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, residual)| residual)
    }
}

impl Misfit {
    /// Both outlines are in the template's own axes, and in units of the drawing's size. `distance` is the fit's residual.
    pub fn new(template: &[Segment], drawing: &[Segment], distance: f64) -> Self {
        let frame = Frame::around(template.as_flattened());
        let (centre, reach) =
            (frame.restore(frame.middle()), frame.middle() * frame.size() + Point { x: 1e-9, y: 1e-9 });
        let thickness = 2.0 * reach.x.min(reach.y);
        let residuals: Vec<_> = drawing
            .iter()
            .filter_map(|&segment| Residual::new(segment, template, centre, thickness))
            .collect();
        let mean =
            |of: &dyn Fn(&Residual) -> f64| residuals.iter().map(of).sum::<f64>() / residuals.len() as f64;
        let squares = mean(&|residual| residual.offset.powi(2)) + 1e-12;
        // `shift` gives a movement along one axis from the places along and across it, and the template's reach on each.
        let strength = |shift: fn([f64; 2], [f64; 2]) -> f64| {
            let along_x = |at: Point| Point { x: shift([at.x, at.y], [reach.x, reach.y]), y: 0.0 };
            let along_y = |at: Point| Point { x: 0.0, y: shift([at.y, at.x], [reach.y, reach.x]) };
            // Least squares on both axes at once, since the fit's rotation has moved part of one into the other.
            let x = |residual: &Residual| cross(residual.tangent, along_x(residual.at));
            let y = |residual: &Residual| cross(residual.tangent, along_y(residual.at));
            let [xx, xy, yy] =
                [mean(&|r| x(r) * x(r)) + 1e-5, mean(&|r| x(r) * y(r)), mean(&|r| y(r) * y(r)) + 1e-5];
            let [on_x, on_y] = [mean(&|r| x(r) * r.offset), mean(&|r| y(r) * r.offset)];
            let slopes =
                [on_x * yy - on_y * xy, on_y * xx - on_x * xy].map(|each| each / (xx * yy - xy * xy));
            let explained = (slopes[0] * on_x + slopes[1] * on_y) / squares;
            (slopes[0].abs() + slopes[1].abs()) * explained * explained
        };
        let shear = strength(|[_, across], _| across);
        let taper = strength(|[along, across], [reach, _]| across * along / reach);
        Self {
            distance: distance / (DISTANCE[0] + DISTANCE[1] * thickness),
            crossing: mean(&|residual| residual.sine.powi(2)),
            skew: if is_closed(template) { shear.max(taper) } else { 0.0 },
            stray_side: if is_closed(template) { stray_side(drawing, &residuals) } else { 0.0 },
            rounding: if strokes(drawing).count() == 1 {
                sharpest_corner(template) - sharpest_corner(drawing)
            } else {
                0.0
            },
        }
    }

    pub fn is_small(&self) -> bool {
        self.distance <= 1.0
            && self.crossing <= CROSSING
            && self.skew <= SKEW
            && self.rounding <= ROUNDING
            && self.stray_side <= STRAY_SIDE
    }
}
