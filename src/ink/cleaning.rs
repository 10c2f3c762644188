//! Removes noise from a drawing: rests (the pen dwelling on a spot), jitter, hooks at the ends of strokes, skips (brief
//! losses of contact) and bounces (stray dots beside a stroke's end).
//!
//! Every length is a fraction of the drawing's longer side, so cleaning works at any scale. It takes linear time.

use super::drawing::{Frame, Ink, length_of};
use super::point::Point;

/// A rest is a run of points that reverses direction this many times within this radius. A small real loop never does.
const REST_REVERSALS: usize = 4;
const REST_RADIUS: f64 = 0.06;
/// Consecutive points within this radius of their mean are merged, which smooths the pixel staircase of a slow mouse.
const JITTER_RADIUS: f64 = 0.012;
/// A stroke no larger than this is a dot.
const DOT_SIZE: f64 = 0.035;
/// A dot this near to the end of a stroke is a bounce of the pen.
const BOUNCE_GAP: f64 = 0.045;
/// The longest loss of contact that is bridged, and the least cosine between that gap and the stroke's direction.
const SKIP_GAP: f64 = 0.085;
const SKIP_COSINE: f64 = 0.7;
/// A hook is no longer than this, nor than this share of its stroke, and turns by a right angle or more.
const HOOK_LENGTH: f64 = 0.095;
const HOOK_SHARE: f64 = 0.25;
/// The least ratio of chord to length for the ink after a hook. It keeps an arrowhead's last barb from being removed as
/// a hook.
const HOOK_STRAIGHTNESS: f64 = 0.8;
/// The length over which a stroke's heading is judged.
const HEADING_SPAN: f64 = 0.05;

type Stroke = Vec<Point>;

impl Ink {
    /// The drawing as it was meant: without rests, jitter, hooks, skips and bounces, but with its dots and corners.
    /// A stroke whose box is no larger than `dot_size` becomes one point.
    ///
    /// ```
    /// use sumpaths::Ink;
    ///
    /// let hooked = Ink::new(&[[[5.0, 3.0], [0.0, 0.0], [100.0, 0.0]]])?;
    /// assert_eq!(hooked.cleaned(0.0), Ink::new(&[[[0.0, 0.0], [100.0, 0.0]]])?);
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn cleaned(&self, dot_size: f64) -> Self {
        let (fitted, frame) = self.fitted();
        let mut cleaned = Self::default();
        if frame.size() <= dot_size {
            if !self.is_empty() {
                cleaned.push_stroke([frame.restore(frame.middle())].into_iter());
            }
            return cleaned;
        }
        let dot_size = DOT_SIZE.max(dot_size / frame.size());
        let mut strokes: Vec<Stroke> = Vec::new();
        for stroke in fitted.strokes() {
            let stroke = denoised(stroke, dot_size);
            match strokes.last_mut() {
                Some(last) if is_bounce(&stroke, last[last.len() - 1]) => {}
                Some(last) if is_bounce(last, stroke[0]) => *last = stroke,
                Some(last) if is_skip(last, &stroke) => last.extend(stroke),
                _ => strokes.push(stroke),
            }
        }
        for mut stroke in strokes {
            let longest = HOOK_LENGTH.min(HOOK_SHARE * length_of(&stroke));
            for _end in 0..2 {
                stroke.drain(..hook_end(&stroke, longest));
                stroke.reverse();
            }
            cleaned.push_stroke(stroke.into_iter().map(|point| frame.restore(point)));
        }
        cleaned
    }
}

/// How many of the first points stay within `radius` of their running mean, and that mean.
fn cluster(points: &[Point], radius: f64) -> (usize, Point) {
    let (mut count, mut mean) = (1, points[0]);
    while points.get(count).is_some_and(|&next| (next - mean).dot(next - mean) <= radius * radius) {
        mean = mean.toward(points[count], 1.0 / (count + 1) as f64);
        count += 1;
    }
    (count, mean)
}

fn reversals(points: &[Point]) -> usize {
    let (mut count, mut last_move) = (0, Point::default());
    for next_move in points.windows(2).map(|pair| pair[1] - pair[0]).filter(|&step| step != Point::default())
    {
        count += usize::from(next_move.dot(last_move) < 0.0);
        last_move = next_move;
    }
    count
}

/// The stroke without its rests and jitter, or as one point if it is a dot.
fn denoised(stroke: &[Point], dot_size: f64) -> Stroke {
    let (mut moving, mut rest) = (Vec::with_capacity(stroke.len()), stroke);
    while !rest.is_empty() {
        let (mut count, mean) = cluster(rest, REST_RADIUS);
        if reversals(&rest[..count]) >= REST_REVERSALS {
            moving.push(mean);
        } else {
            // Clusters overlap by half, so that no rest falls between two.
            count = count.div_ceil(2);
            moving.extend(&rest[..count]);
        }
        rest = &rest[count..];
    }
    let frame = Frame::around(&moving);
    if frame.size() <= dot_size {
        return vec![frame.restore(frame.middle())];
    }
    let (mut steady, mut rest) = (Vec::with_capacity(moving.len()), &moving[..]);
    while !rest.is_empty() {
        let (count, mean) = cluster(rest, JITTER_RADIUS);
        steady.push(mean);
        rest = &rest[count..];
    }
    steady
}

fn is_bounce(stroke: &[Point], end_of_other: Point) -> bool {
    stroke.len() == 1 && (stroke[0] - end_of_other).length() <= BOUNCE_GAP
}

/// The vector from the first point to the point at arc length `length`, or to the last point if that comes sooner.
fn chord<'a>(points: impl IntoIterator<Item = &'a Point>, mut length: f64) -> Point {
    let mut points = points.into_iter().copied();
    let start = points.next().unwrap_or_default();
    let mut at = start;
    for next in points {
        let step = (next - at).length();
        if step >= length {
            return at.toward(next, length / step) - start;
        }
        (at, length) = (next, length - step);
    }
    at - start
}

/// Whether `next` continues `last` after a brief loss of contact.
fn is_skip(last: &[Point], next: &[Point]) -> bool {
    let gap = next[0] - last[last.len() - 1];
    let follows = |heading: Point| heading.dot(gap) >= SKIP_COSINE * heading.length() * gap.length();
    last.len() > 1
        && next.len() > 1
        && gap.length() <= SKIP_GAP
        && (follows(chord(next, HEADING_SPAN)) || follows(chord(last.iter().rev(), HEADING_SPAN) * -1.0))
}

/// The index at which the hook at a stroke's start ends, or 0 if it has none.
fn hook_end(stroke: &[Point], longest: f64) -> usize {
    let (mut end, mut sharpest, mut travelled) = (0, 0.0, 0.0);
    for index in 1..stroke.len() - 1 {
        travelled += (stroke[index] - stroke[index - 1]).length();
        if travelled > longest {
            break;
        }
        let span = HEADING_SPAN.max(2.0 * travelled);
        let (before, after) = (stroke[index] - stroke[0], chord(&stroke[index..], span));
        // How far the hook runs against the direction that the stroke takes after it.
        let backwards = -before.dot(after) / span;
        if backwards > sharpest && after.length() >= HOOK_STRAIGHTNESS * span {
            (end, sharpest) = (index, backwards);
        }
    }
    end
}
