//! Sorts strokes into lines by where they lie, whatever their order.
//!
//! Lines are followed from left to right, each with a running height, so they may tilt and wander. Only strokes
//! that are the bodies of letters lead them. Dots and bars then go to the line that is nearest.

use crate::base::sort::sorted_by;
use crate::ink::{Ink, Point};
use crate::text::frames::normalize::segments;

/// A stroke whose middle is more than this many heights from a line's is not on it.
const LINE_DISTANCE: f64 = 0.95;
/// A stroke lower than this share of the usual height is a dot, a bar or an accent.
const LEAST_BODY: f64 = 0.4;
/// A track is a line of its own if more than this share of its ink lies above or below another's.
const MOST_STACKED: f64 = 0.4;

/// Where a stroke lies.
#[derive(Clone, Copy)]
struct Blob {
    stroke: usize,
    low: Point,
    high: Point,
    centre: Point,
    /// That of an upright bar with the same variance, which an ascender or two hardly change.
    height: f64,
    /// How far the pen moved, across and up or down.
    travel: Point,
}

impl Blob {
    fn new(stroke: usize, points: &[Point]) -> Self {
        let (mut low, mut high, mut travel) = (points[0], points[0], Point::default());
        let (mut total, mut sum, mut squares) = (0.0, Point::default(), 0.0);
        for (from, to) in segments(points) {
            let (step, middle) = (to - from, from.toward(to, 0.5) - points[0]);
            let weight = step.length() + 1e-12;
            (total, sum) = (total + weight, sum + middle * weight);
            squares += weight * (middle.y * middle.y + step.y * step.y / 12.0);
            travel = travel + Point { x: step.x.abs(), y: step.y.abs() };
            low = Point { x: low.x.min(to.x), y: low.y.min(to.y) };
            high = Point { x: high.x.max(to.x), y: high.y.max(to.y) };
        }
        let mean = sum / total;
        let height = (12.0 * (squares / total - mean.y * mean.y)).max(0.0).sqrt();
        Self { stroke, low, high, centre: points[0] + mean, height, travel }
    }

    fn gap_across(&self, other: &Self) -> f64 {
        (self.low.x - other.high.x).max(other.low.x - self.high.x).max(0.0)
    }

    /// The distance between two boxes. Lines are long, so a gap across counts for little.
    fn gap(&self, other: &Self) -> f64 {
        (self.low.y - other.high.y).max(other.low.y - self.high.y).max(0.0) + 0.25 * self.gap_across(other)
    }
}

/// A line so far. Its middle and height are those of its last few letters.
struct Track {
    bodies: Vec<Blob>,
    middle: f64,
    height: f64,
    weight: f64,
}

impl Track {
    fn distance(&self, blob: &Blob, usual_height: f64) -> f64 {
        (blob.centre.y - self.middle).abs() / self.height.max(blob.height).midpoint(usual_height)
    }

    fn push(&mut self, blob: Blob) {
        self.weight = self.weight.min(5.0 * self.height) + blob.travel.y;
        self.middle += (blob.centre.y - self.middle) * blob.travel.y / self.weight;
        self.height += (blob.height - self.height) * blob.travel.y / self.weight;
        self.bodies.push(blob);
    }
}

fn least<T>(items: impl Iterator<Item = T>, key: impl Fn(&T) -> f64) -> Option<(T, f64)> {
    items.map(|item| (key(&item), item)).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(key, item)| (item, key))
}

/// The median height, with each stroke counted by its vertical travel.
fn usual_height(blobs: &[Blob]) -> f64 {
    let mut rest = blobs.iter().map(|blob| blob.travel.y).sum::<f64>() / 2.0;
    let median = sorted_by(blobs, |blob| blob.height).into_iter().find(|blob| {
        rest -= blob.travel.y;
        rest <= 0.0
    });
    median.map_or(0.0, |blob| blob.height)
}

fn follow(bodies: Vec<Blob>, usual_height: f64) -> Vec<Vec<Blob>> {
    let mut tracks: Vec<Track> = Vec::new();
    for blob in sorted_by(bodies, |blob| blob.low.x + 1e-6 * blob.centre.y) {
        match least(tracks.iter_mut(), |track| track.distance(&blob, usual_height)) {
            Some((track, distance)) if distance < LINE_DISTANCE => track.push(blob),
            _ => {
                let Blob { centre, height, travel, .. } = blob;
                tracks.push(Track { bodies: vec![blob], middle: centre.y, height, weight: travel.y });
            }
        }
    }
    tracks.into_iter().map(|track| track.bodies).collect()
}

fn ink_of<'a>(blobs: impl IntoIterator<Item = &'a Blob>) -> f64 {
    blobs.into_iter().map(|blob| blob.travel.y).sum()
}

/// Whether two tracks are one line that changed track, as a tilted line may at a quotation mark or a tall letter.
/// They meet at about one height, and little of their ink lies one above the other.
fn is_same_line(part: &[Blob], line: &[Blob], height: f64) -> bool {
    let rise = |a: &Blob, b: &Blob| (a.centre.y - b.centre.y).abs() / height;
    let stacked = |blob: &Blob| {
        let is_stacked =
            |other: &&Blob| blob.gap_across(other) < 0.3 * height && rise(blob, other) > LINE_DISTANCE;
        ink_of(line.iter().filter(is_stacked)).min(blob.travel.y)
    };
    let meets = |blob: &Blob| {
        line.iter().any(|other| blob.gap_across(other) < 4.0 * height && rise(blob, other) < 1.2)
    };
    let carries_on = |left: &[Blob], right: &[Blob]| {
        let (end, start) = (&left[left.len() - 1], &right[0]);
        start.low.x > end.centre.x.max(end.high.x - 0.3 * height) && rise(start, end) < 1.5
    };
    carries_on(line, part)
        || carries_on(part, line)
        || part.iter().any(meets) && part.iter().map(stacked).sum::<f64>() < MOST_STACKED * ink_of(part)
}

/// Whether a track is only accents, punctuation and pieces of the letters of a line.
fn is_marks_of(part: &[Blob], line: &[Blob], height: f64) -> bool {
    let is_mark = |blob: &Blob| {
        // An accent may be as large as a letter. A "1" on a line of its own stands upright, or at the margin.
        let is_simple = blob.travel.y < 1.8 * (blob.high.y - blob.low.y) && blob.height < 1.6 * height;
        let is_accent = is_simple
            && (blob.travel.x > 0.5 * blob.travel.y
                || blob.low.x > line[0].high.x.min(line[0].low.x + height));
        let is_small = blob.height < 0.8 * height || blob.travel.y < 0.5 * blob.travel.x;
        let reach = |other: &Blob| {
            if is_small || is_accent && blob.centre.y < other.low.y {
                1.2
            } else if is_simple {
                0.4
            } else {
                0.1
            }
        };
        line.iter().any(|other| blob.gap(other) < height * reach(other))
    };
    ink_of(part) < (2.5 * height).max(0.15 * ink_of(line)) && part.iter().all(is_mark)
}

/// Joins the tracks that make one line.
fn join(tracks: Vec<Vec<Blob>>, height: f64) -> Vec<Vec<Blob>> {
    let belong_together = |a: &[Blob], b: &[Blob]| {
        let (part, line) = if ink_of(a) < ink_of(b) { (a, b) } else { (b, a) };
        is_same_line(part, line, height) || is_marks_of(part, line, height)
    };
    let mut lines: Vec<Vec<Blob>> = Vec::new();
    for mut track in sorted_by(tracks, |track| -ink_of(track)) {
        // A track may be the link between two others.
        while let Some(index) = lines.iter().position(|line| belong_together(&track, line)) {
            track = sorted_by(lines.remove(index).into_iter().chain(track), |blob| blob.low.x);
        }
        lines.push(track);
    }
    lines
}

/// The strokes of each line of some fitted ink, from the top line down.
pub fn split(ink: &Ink) -> Vec<Vec<usize>> {
    let blobs: Vec<Blob> =
        ink.strokes().enumerate().map(|(stroke, points)| Blob::new(stroke, points)).collect();
    let (height, count) = (usual_height(&blobs), blobs.len() as f64);
    // The last two tests are for ink such as "=" and ":", which has no letter to be measured against.
    let is_body = |blob: &Blob| {
        blob.height > LEAST_BODY * height
            && blob.travel.y > (0.25 * blob.travel.x).max(0.25 / (count * count))
    };
    let (bodies, marks): (Vec<Blob>, Vec<Blob>) = blobs.into_iter().partition(is_body);
    let lines = join(follow(bodies, height), height);
    if lines.len() < 2 {
        return (!ink.is_empty()).then(|| (0..ink.strokes().len()).collect()).into_iter().collect();
    }
    let lines =
        sorted_by(lines, |line| line.iter().map(|blob| blob.centre.y).sum::<f64>() / line.len() as f64);
    let mut strokes: Vec<Vec<usize>> =
        lines.iter().map(|line| line.iter().map(|blob| blob.stroke).collect()).collect();
    for mark in marks {
        let all =
            lines.iter().enumerate().flat_map(|(line, bodies)| bodies.iter().map(move |body| (line, body)));
        // Dots and bars lie above the middle of their line more often than below it.
        let distance = |body: &Blob| mark.gap(body) + (mark.centre.y - body.centre.y + 0.25 * height).abs();
        strokes[least(all, |(_, body)| distance(body)).map_or(0, |((line, _), _)| line)].push(mark.stroke);
    }
    strokes
}
