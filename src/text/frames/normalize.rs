//! Brings one line of writing to a standard form: level, upright, evenly sampled, and of a standard size.
//!
//! The unit is the *spread*, the standard deviation of the ink's height about the line's centre. It is about half
//! the height of a small letter, and unlike a baseline it is defined for any ink. Nothing here depends on the
//! order of the strokes or on the direction in which they were drawn.

use crate::base::error::Result;
use crate::base::sort::sorted_by;
use crate::ink::{Ink, Point};
use crate::text::limits::STEPS;

/// The distance between samples.
const STEP: f64 = 0.2;
/// Wider gaps say no more than this one does.
const WIDEST_GAP: f64 = 6.0;
/// How far along the line the centre is averaged, each way and in each of two passes.
const CENTRE_RANGE: f64 = 5.0;
/// Ink whose width is the square root of this times its height has half of its tilt taken out. The ascenders and
/// descenders of a short word would otherwise pass for tilt.
const TILT_DAMPING: f64 = 14.0;
/// The usual distance between two lines of ink that cross the middle of the writing.
const PITCH: f64 = 1.2;

/// A place on a stroke.
#[derive(Clone, Copy)]
pub(crate) struct Sample {
    pub at: Point,
    /// The index of the stroke's point that is nearest along it.
    pub point: usize,
}

/// A stroke at even steps, from its upper left part to its lower right.
pub(crate) struct Trace {
    /// Its index in the ink.
    pub stroke: usize,
    /// Whether it was drawn the other way.
    pub is_backward: bool,
    pub samples: Vec<Sample>,
}

/// A line of writing in standard form, with its centre at y = 0.
pub struct Line {
    pub(crate) traces: Vec<Trace>,
}

/// The ends of each segment of a stroke. A dot is one segment.
pub(crate) fn segments(points: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    (0..points.len().max(2) - 1).map(|index| (points[index], points[(index + 1).min(points.len() - 1)]))
}

/// The tilt of the line through the ink, and the spread about it.
fn tilt_and_spread<'a>(strokes: impl Iterator<Item = &'a [Point]> + Clone) -> (f64, f64) {
    let all = strokes.clone().flat_map(segments);
    // Dots have no length, and must count where there is nothing else.
    let weight = |step: Point| step.length() + 1e-12;
    let (mut total, mut sum) = (0.0, Point::default());
    for (from, to) in all.clone() {
        total += weight(to - from);
        sum = sum + from.toward(to, 0.5) * weight(to - from);
    }
    let (mut xx, mut xy, mut yy) = (0.0, 0.0, 0.0);
    for (from, to) in all.clone() {
        let (middle, step) = (from.toward(to, 0.5) - sum / total, to - from);
        let share = weight(step) / total;
        xx += share * (middle.x * middle.x + step.x * step.x / 12.0);
        xy += share * (middle.x * middle.y + step.x * step.y / 12.0);
        yy += share * (middle.y * middle.y + step.y * step.y / 12.0);
    }
    let travel = |tilt: f64| {
        let steps = all.clone().map(|(from, to)| to - from);
        steps
            .fold(Point::default(), |sum, Point { x, y }| sum + Point { x: x.abs(), y: (y - tilt * x).abs() })
    };
    // One straight stroke has no height about its own line, but is not tilted writing: it never goes up and down.
    let straightness = (12.0 * yy / (travel(0.0).y.powi(2) + 1e-30)).min(1.0);
    let across = yy - xy * xy / (xx + 1e-30) + yy * straightness * straightness;
    let steepest = 0.7 * (xx / (yy + 1e-30)).min(1.0);
    let damping = TILT_DAMPING * across.max(0.0) / (xx + 1e-30);
    let tilt = (xy / (xx * (1.0 + damping * damping.min(1.0)) + 1e-30)).max(-steepest).min(steepest);
    let spread = (yy - 2.0 * tilt * xy + tilt * tilt * xx).max(0.0).sqrt();
    // A dash has no height, and a row of dots no length either, so they are measured by their width.
    let (count, travel) = (strokes.count() as f64, travel(tilt));
    let is_dots = travel.x + travel.y < 0.1 * xx.sqrt();
    let least = if is_dots { xx.sqrt() } else { 0.3 * (travel.x - 5.0 * travel.y) } / count;
    (tilt, spread.max(least).max(1e-9))
}

/// Whether the later part of a stroke lies above and to the left of the earlier part.
pub(crate) fn runs_backward(points: &[Point]) -> bool {
    let length: f64 = segments(points).map(|(from, to)| (to - from).length()).sum();
    let (mut along, mut trend) = (-length / 2.0, 0.0);
    for (from, to) in segments(points) {
        let (step, way) = ((to - from).length(), Point { x: 1.0, y: 1.2 });
        let middle = from.toward(to, 0.5) - points[0];
        trend += step * ((along + step / 2.0) * middle.dot(way) + step * (to - from).dot(way) / 12.0);
        along += step;
    }
    trend < 0.0
}

/// Steps are measured straight from the last sample, so that a device's jitter adds no length.
fn resample(mut points: impl Iterator<Item = Sample>) -> Vec<Sample> {
    let mut samples: Vec<Sample> = points.next().into_iter().collect();
    let (mut last, mut previous) = (samples[0].at, samples[0]);
    for next in points {
        while (next.at - last).length() >= STEP {
            last = last.toward(next.at, STEP / (next.at - last).length());
            let is_nearer = (next.at - last).length() < (previous.at - last).length();
            samples.push(Sample { at: last, point: if is_nearer { next.point } else { previous.point } });
        }
        previous = next;
    }
    if (previous.at - last).length() > STEP / 4.0 {
        samples.push(previous);
    }
    let mut before = samples[0].at;
    for index in 1..samples.len() - 1 {
        let here = samples[index].at;
        samples[index].at = here.toward(before.toward(samples[index + 1].at, 0.5), 0.4);
        before = here;
    }
    samples
}

impl Trace {
    /// The least and greatest x.
    pub fn extent(&self) -> (f64, f64) {
        let xs = self.samples.iter().map(|sample| sample.at.x);
        xs.fold((f64::MAX, f64::MIN), |(left, right), x| (left.min(x), right.max(x)))
    }
}

impl Line {
    /// All of some ink, which must not be empty, as one line.
    #[cfg(any(test, feature = "training"))]
    pub fn of(ink: &Ink) -> Result<Self> {
        Self::new(&ink.fitted().0, &mut 0)
    }

    /// From fitted ink. Its length is added to `steps`, and refused if that is past the limit.
    pub(crate) fn new(ink: &Ink, steps: &mut usize) -> Result<Self> {
        let all = ink.strokes();
        let (tilt, spread) = tilt_and_spread(all.clone());
        let level =
            |point: Point| Point { x: point.x + tilt * point.y, y: point.y - tilt * point.x } / spread;
        let length: f64 = all.flat_map(segments).map(|(from, to)| level(to - from).length()).sum();
        *steps = steps.saturating_add((length / STEP) as usize);
        STEPS.check(*steps)?;
        let trace = |(stroke, points): (usize, &[Point])| {
            let is_backward = runs_backward(points);
            let order = (0..points.len()).map(|k| if is_backward { points.len() - 1 - k } else { k });
            Trace {
                stroke,
                is_backward,
                samples: resample(order.map(|point| Sample { at: level(points[point]), point })),
            }
        };
        let mut line = Self { traces: ink.strokes().enumerate().map(trace).collect() };
        let width = line.close_gaps().0;
        line.centre(width);
        line.stand_upright();
        line.standardize_width();
        Ok(line)
    }

    fn places(&mut self) -> impl Iterator<Item = &mut Point> {
        self.traces.iter_mut().flat_map(|trace| &mut trace.samples).map(|sample| &mut sample.at)
    }

    fn steps(&self) -> impl Iterator<Item = (Point, Point)> {
        let pairs = self.traces.iter().flat_map(|trace| trace.samples.windows(2));
        pairs.map(|pair| (pair[0].at, pair[1].at - pair[0].at))
    }

    /// Starts the line at x = 0 and narrows its widest gaps. Gives its width, and its width without the spaces.
    fn close_gaps(&mut self) -> (f64, f64) {
        let extents: Vec<(f64, f64)> = self.traces.iter().map(Trace::extent).collect();
        let order = sorted_by(0..extents.len(), |&index| extents[index].0);
        let (mut shift, mut right, mut spaces) = (extents[order[0]].0, extents[order[0]].0, 0.0);
        for index in order {
            let gap = extents[index].0 - right;
            shift += (gap - WIDEST_GAP).max(0.0);
            spaces += (gap.min(WIDEST_GAP) - PITCH).max(0.0);
            right = right.max(extents[index].1);
            self.traces[index].samples.iter_mut().for_each(|sample| sample.at.x -= shift);
        }
        (right - shift, right - shift - spaces)
    }

    /// Subtracts a running mean of the height, so that a line may wander, and makes the spread about it 1.
    fn centre(&mut self, width: f64) {
        let mut bins = vec![(0.0, 0.0); width as usize + 2];
        for place in self.places() {
            let (sum, count) = &mut bins[(place.x + 0.5) as usize];
            (*sum, *count) = (*sum + place.y, *count + 1.0);
        }
        let keep = CENTRE_RANGE / (CENTRE_RANGE + 1.0);
        for _ in 0..2 {
            let mut blurred = bins.clone();
            let (mut from_left, mut from_right) = ((0.0, 0.0), (0.0, 0.0));
            for (left, right) in (0..bins.len()).zip((0..bins.len()).rev()) {
                for (index, carried) in [(left, &mut from_left), (right, &mut from_right)] {
                    blurred[index] = (blurred[index].0 + carried.0, blurred[index].1 + carried.1);
                    *carried = ((carried.0 + bins[index].0) * keep, (carried.1 + bins[index].1) * keep);
                }
            }
            bins = blurred;
        }
        let (mut squares, mut count) = (0.0, 0.0);
        for place in self.places() {
            let bin = (place.x as usize).min(bins.len() - 2);
            let [left, right] = [bin, bin + 1].map(|bin| bins[bin].0 / bins[bin].1);
            place.y -= left + (right - left) * (place.x - bin as f64);
            (squares, count) = (squares + place.y * place.y, count + 1.0);
        }
        let spread = (squares / count).sqrt().max(0.4);
        self.places().for_each(|place| *place = *place / spread);
    }

    /// Shears the steep parts of the ink to the vertical. A character or two say little of the slant, and keep
    /// more of it: that is what tells "/" from "1".
    fn stand_upright(&mut self) {
        let (mut across, mut down) = (0.0, 5.0);
        for (_, step) in self.steps().filter(|(_, step)| step.y.abs() > 0.6 * step.x.abs()) {
            // Strokes toward the baseline carry the slant. Those that rise also travel to the next letter.
            let weight = if step.y > 0.0 { 1.0 } else { -0.4 };
            (across, down) = (across + weight * step.x, down + weight * step.y);
        }
        self.places().for_each(|place| place.x -= place.y * across / down);
    }

    /// Takes out most of the difference between narrow and wide writing.
    fn standardize_width(&mut self) {
        let in_middle = self.steps().filter(|(at, _)| at.y.abs() < 0.8);
        let crossings = in_middle.map(|(_, step)| step.y.abs()).sum::<f64>() / 1.6;
        let ratio = PITCH * (crossings + 2.0) / (self.close_gaps().1 + 3.0 * PITCH);
        let stretch = (ratio * ratio.sqrt()).sqrt().clamp(0.4, 2.0);
        self.places().for_each(|place| place.x *= stretch);
    }
}
