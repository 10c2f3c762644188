//! Moves a pen through knots, with the faults of a hand that is in a hurry.

use sumpaths::Point;

use super::glyph::{Knot, length, point};

/// The direction at a knot, as long as the pen is fast there. It stops at a corner, and where it turns back.
fn tangent(knots: &[Knot], index: usize, roundness: f64) -> Point {
    let unit = |from: usize, to: usize| {
        let step = knots[to].at - knots[from].at;
        step / (length(step) + 1e-9)
    };
    if knots[index].is_corner {
        return Point::default();
    }
    if index == 0 || index == knots.len() - 1 {
        return unit(index.max(1) - 1, index.max(1)) * 0.5;
    }
    let mean = (unit(index - 1, index) + unit(index, index + 1)) / 2.0;
    mean * (roundness / length(mean).max(0.5))
}

/// A cubic spline through the knots, at even steps of time: long strokes are made faster than short ones.
pub fn trajectory(knots: &[Knot], roundness: f64) -> Vec<Point> {
    let mut path = vec![knots[0].at];
    for index in 1..knots.len() {
        let (from, to) = (knots[index - 1].at, knots[index].at);
        let chord = length(to - from);
        let [leave, arrive] = [index - 1, index].map(|index| tangent(knots, index, roundness) * chord);
        let steps = (6.0 * chord.sqrt()).round().max(1.0) as usize;
        path.extend((1..=steps).map(|step| {
            let t = step as f64 / steps as f64;
            from + (to - from) * (t * t * (3.0 - 2.0 * t))
                + (leave * (1.0 - t) - arrive * t) * (t * (1.0 - t))
        }));
    }
    path
}

/// Lets each movement start before the last has ended, which rounds corners and shrinks small loops.
pub fn blur(path: &mut [Point], amount: f64) {
    for pass in 0..amount.ceil() as usize {
        let (share, mut before) = ((amount - pass as f64).min(1.0) / 2.0, path[0]);
        for index in 1..path.len().max(1) - 1 {
            let here = path[index];
            path[index] = here + ((before + path[index + 1]) / 2.0 - here) * share;
            before = here;
        }
    }
}

/// Shifts the sideways movement in time against the vertical. In Hollerbach's oscillator model this phase is what
/// opens cusps into loops and turns arches into garlands, or closes loops into retraced stems.
pub fn shift_phase(path: &[Point], lead: impl Fn(Point) -> f64) -> Vec<Point> {
    let last = path.len() - 1;
    let shifted = |(index, &at): (usize, &Point)| {
        let time = (index as f64 + lead(at)).clamp(0.0, last as f64);
        let (before, after) = (path[time as usize].x, path[(time as usize + 1).min(last)].x);
        point(before + (after - before) * time.fract(), at.y)
    };
    path.iter().enumerate().map(shifted).collect()
}
