//! Shares the points of a line among its characters, given where along the line each was read.

use crate::ink::Ink;
use crate::text::frames::normalize::{Line, Trace};

/// A run of the points of one stroke.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The index among [`Ink::strokes`].
    pub stroke: usize,
    /// The first point.
    pub from: usize,
    /// One past the last point.
    pub to: usize,
}

/// A character of a text, and the ink behind it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Character {
    /// The character.
    pub text: char,
    /// By stroke. A space or a line break has none.
    pub spans: Vec<Span>,
}

/// How far, in spreads, a dot or a crossbar may stray from a letter that takes one.
const MARK_RANGE: f64 = 2.5;
/// A stroke is shared with a character only if it runs this far past where that was read.
const OVERLAP: f64 = 0.1;
/// How far a letter's ink reaches to each side of where it is read.
const HALF_LETTER: f64 = 1.6;

/// A character that has ink: its index in the text, itself, and its x in the line.
pub type Anchor = (usize, char, f64);

/// The letter that a dot, a bar or an accent belongs to, if one that takes such a mark is near.
fn owner_of_mark(trace: &Trace, anchors: &[Anchor]) -> Option<usize> {
    let (left, right) = trace.extent();
    let heights = trace.samples.iter().map(|sample| sample.at.y);
    let (top, bottom) = heights.fold((f64::MAX, f64::MIN), |(top, bottom), y| (top.min(y), bottom.max(y)));
    let is_above = bottom < -0.7;
    let (width, height) = (right - left, bottom - top);
    let is_dot = is_above && width < 1.0 && height < 1.0;
    let is_bar = width > 0.6 && height < 0.45 * width && trace.samples.len() as f64 <= 7.0 * width + 1.0;
    let is_accent = is_above && width < 2.5 && height < 2.0;
    let is_its_own = |character: char| {
        is_dot && "ij'\":;".contains(character) || is_bar && "tfTEFHAIJ57-=+_#*zZ".contains(character)
    };
    let takes_it = |character: char| {
        is_its_own(character) || is_accent && character.is_alphabetic() && !character.is_ascii()
    };
    let centre = left.midpoint(right);
    let first = anchors.partition_point(|anchor| anchor.2 < centre - MARK_RANGE);
    let near = (first..anchors.len()).take_while(|&index| anchors[index].2 < centre + MARK_RANGE);
    // The bar of a "t" may look like the accent of the letter beside it, and is the likelier of the two.
    let doubt = |index: usize| if is_its_own(anchors[index].1) || is_dot && !is_bar { 0.0 } else { 1.0 };
    let distance = |&index: &usize| ((anchors[index].2 - centre).abs() + doubt(index)).to_bits();
    near.filter(|&index| takes_it(anchors[index].1)).min_by_key(distance)
}

/// The first and the last of the anchors that share a stroke.
fn owners(trace: &Trace, anchors: &[Anchor]) -> (usize, usize) {
    if let Some(owner) = owner_of_mark(trace, anchors) {
        return (owner, owner);
    }
    let (left, right) = trace.extent();
    let [first, end] =
        [left + OVERLAP, right - OVERLAP].map(|x| anchors.partition_point(|anchor| anchor.2 < x));
    if first < end {
        return (first, end - 1);
    }
    let centre = left.midpoint(right);
    let next = anchors.partition_point(|anchor| anchor.2 < centre);
    let (before, after) = (next.saturating_sub(1), next.min(anchors.len() - 1));
    let nearest = if centre - anchors[before].2 < anchors[after].2 - centre { before } else { after };
    (nearest, nearest)
}

/// The ink of the characters that are read from one x to another.
pub fn between(line: &Line, ink: &Ink, left: f64, right: f64) -> Vec<Span> {
    let span = |trace: &Trace| {
        let (from, to) = trace.extent();
        let is_within = |x: f64| (left - HALF_LETTER..=right + HALF_LETTER).contains(&x);
        let is_whole = to - from < 4.0 * HALF_LETTER && is_within(from.midpoint(to));
        let points = trace.samples.iter().filter(|sample| is_within(sample.at.x)).map(|sample| sample.point);
        let (first, last) = (points.clone().min(), points.max());
        let points = match is_whole {
            true => 0..ink.stroke(trace.stroke).len(),
            false => first.filter(|_| from < right && left < to)?..last? + 1,
        };
        Some(Span { stroke: trace.stroke, from: points.start, to: points.end })
    };
    line.traces.iter().filter_map(span).collect()
}

/// Shares the last strokes of some ink as the strokes that they go over, which are `retraced`, have been shared.
pub fn share_retraces(ink: &Ink, retraced: &[usize], characters: &mut [Character]) {
    let mut copies = vec![Vec::new(); ink.strokes().len() - retraced.len()];
    retraced.iter().zip(copies.len()..).for_each(|(&original, copy)| copies[original].push(copy));
    for Character { spans, .. } in characters {
        for Span { stroke: original, from, to } in spans.clone() {
            for &stroke in &copies[original] {
                let [own, other] = [stroke, original].map(|stroke| ink.stroke(stroke).len() as u64);
                let [from, to] = [from, to].map(|point| (point as u64 * own / other) as usize);
                spans.extend((from < to).then_some(Span { stroke, from, to }));
            }
        }
    }
}

/// Gives every point of the line to one of `characters`. `anchors` must run from left to right.
pub fn share(line: &Line, ink: &Ink, anchors: &[Anchor], characters: &mut [Character]) {
    for trace in line.traces.iter().filter(|_| !anchors.is_empty()) {
        let ((first, last), count) = (owners(trace, anchors), ink.stroke(trace.stroke).len());
        // The pen goes back and forth, so a cut comes after as much ink as lies to the left of the boundary.
        let mut samples = vec![0; last + 1 - first];
        let boundaries: Vec<f64> =
            anchors[first..=last].windows(2).map(|pair| pair[0].2.midpoint(pair[1].2)).collect();
        trace
            .samples
            .iter()
            .for_each(|sample| samples[boundaries.partition_point(|&x| x < sample.at.x)] += 1);
        let (mut passed, mut start) = (0, 0);
        for (anchor, share) in anchors[first..=last].iter().zip(samples) {
            passed += share;
            let along = |point: usize| if trace.is_backward { count - 1 - point } else { point };
            let end = trace.samples.get(passed).map_or(count, |sample| along(sample.point));
            let (from, to) = if trace.is_backward { (count - end, count - start) } else { (start, end) };
            characters[anchor.0].spans.extend((from < to).then_some(Span { stroke: trace.stroke, from, to }));
            start = end;
        }
    }
}
