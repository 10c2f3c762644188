//! What people do to their writing: they underline it, ring it, scribble it out, go over it and put it in lists.

use std::f64::consts::TAU;

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use super::figures::{Strokes, arrow, blob, oval, polyline, rectangle, shape, unsteady};
use super::sheet::{Mark, Role, Sheet};
use data_generator::letterforms::glyph::point;
use data_generator::letterforms::warp::Wave;

/// The height of the middle of a word, which stands on about y = 0.
fn middle_of(word: &Sheet) -> f64 {
    word.points().map(|at| at.y).sum::<f64>() / word.points().count() as f64
}

pub fn underline(words: &Sheet, random: &mut Rng) -> Strokes {
    let (low, high) = words.bounds();
    let below = if random.chance(0.5) {
        high.y + random.between(0.1, 0.6)
    } else {
        middle_of(words) + random.between(0.8, 1.7)
    };
    let (is_wavy, count) = (random.chance(0.1), *random.pick(&[1, 1, 1, 1, 2]));
    let line = |index: usize| {
        let y = below + index as f64 * random.between(0.2, 0.5);
        let ends = [low.x - random.between(-0.3, 0.8), high.x + random.between(-0.3, 1.0)];
        let mut path = polyline(&ends.map(|x| point(x, y + random.bell(0.1))), random);
        let pace = random.between(2.0, 4.0);
        path.iter_mut().for_each(|at| at.y += if is_wavy { 0.2 * (pace * at.x).sin() + 0.1 } else { 0.0 });
        path
    };
    (0..count).map(line).collect()
}

pub fn enclosure(words: &Sheet, random: &mut Rng) -> Strokes {
    let (low, high) = words.bounds();
    let (middle, half) =
        ((low + high) / 2.0, (high - low) / 2.0 + point(random.between(0.2, 1.1), random.between(0.15, 1.0)));
    match random.usize(0..5) {
        0..3 => rectangle(middle, half, 0.0, random),
        3 => oval(middle, half * random.between(1.0, 1.3), 1.0, random),
        _ => oval(middle, half * 1.05, random.between(0.4, 0.8), random),
    }
}

/// Strokes that cancel whatever lies in a box.
pub fn scribble((low, high): (Point, Point), middle: f64, random: &mut Rng) -> Strokes {
    let (left, right) = (low.x - random.between(-0.2, 0.7), high.x + random.between(-0.2, 0.7));
    let reach = if random.chance(0.5) {
        random.between(0.4, 0.9)
    } else {
        (high.y - low.y) * random.between(0.35, 0.65)
    };
    let (width, slip) = (right - left, *random.pick(&[0.03, 0.1, 0.25]));
    let side = |step: usize| if step.is_multiple_of(2) { -1.0 } else { 1.0 };
    let mut corners: Vec<Point> = match random.usize(0..if width > 2.5 { 12 } else { 10 }) {
        0..4 => {
            let (passes, descent) = (random.usize(4..13), *random.pick(&[1.0, 1.0, -1.0, 0.3]));
            let y = |step: usize| middle + descent * reach * (2.0 * step as f64 / (passes - 1) as f64 - 1.0);
            (0..passes).map(|step| point(left.midpoint(right) + side(step) * width / 2.0, y(step))).collect()
        }
        4..8 => {
            let (passes, lean) = (5 + (width * random.between(1.0, 5.0)) as usize, random.between(-0.9, 0.3));
            let x = |step: usize| left + width * step as f64 / (passes - 1) as f64;
            (0..passes)
                .map(|step| point(x(step) + lean * reach * side(step), middle + reach * side(step)))
                .collect()
        }
        8..10 => {
            let (loops, radius) = (3.0 + width * random.between(0.7, 2.0), reach * random.between(0.5, 1.1));
            let at = |step: usize| {
                let t = step as f64 / (12.0 * loops);
                point(
                    left + width * t + radius * (TAU * loops * t).cos(),
                    middle + reach * (TAU * loops * t).sin(),
                )
            };
            return vec![unsteady((0..(12.0 * loops) as usize).map(at).collect(), random)];
        }
        _ => {
            let count = random.usize(1..4);
            let line = |_| {
                polyline(&[left - 0.3, right + 0.3].map(|x| point(x, middle + random.bell(0.15))), random)
            };
            return (0..count).map(line).collect();
        }
    };
    corners.iter_mut().for_each(|at| *at = *at + point(random.bell(2.0 * slip), random.bell(slip)));
    vec![polyline(&corners, random)]
}

pub fn scribble_out(word: &mut Sheet, random: &mut Rng) {
    let (bounds, middle) = (word.bounds(), middle_of(word));
    word.marks.iter_mut().for_each(|mark| mark.role = Role::Erased);
    for _ in 0..1 + usize::from(random.chance(0.15)) {
        word.add(Sheet::of(Role::Scribble, scribble(bounds, middle, random)));
    }
}

/// Writes over all of a word, or some of its strokes.
pub fn retrace(word: &mut Sheet, random: &mut Rng) {
    let (share, slip) = (*random.pick(&[1.0, 1.0, 0.4]), random.between(0.0, 0.1));
    let (shift, wave) = (point(random.bell(slip), random.bell(slip)), Wave::even(random, 2.0, 0.6 * slip));
    let mut again = Vec::new();
    for mark in &mut word.marks {
        if random.chance(share) {
            mark.twin = Some(random.u64(..));
            let (shift, noise) = (
                shift + point(random.bell(slip / 2.0), random.bell(slip / 2.0)),
                slip * random.pick(&[0.0, 0.4]),
            );
            let moved =
                |&at: &Point| at + shift + wave.at(at) + point(random.bell(noise), random.bell(noise));
            again.push(Mark { points: mark.points.iter().map(moved).collect(), ..*mark });
        }
    }
    word.marks.extend(again);
}

/// The marker of an item in a list, left of x = 0. `kind` is the same down the list.
pub fn bullet(kind: u64, random: &mut Rng) -> Strokes {
    let style = &mut Rng::with_seed(kind);
    let (size, gap) =
        (style.between(0.45, 1.0) * random.factor(0.1), style.between(0.5, 2.0) * random.factor(0.1));
    let middle = point(-gap - size, -style.between(0.35, 0.9) + random.bell(0.1));
    match style.usize(0..10) {
        0..3 => vec![blob(middle, size * 0.33, random)],
        3 => vec![vec![middle, middle + point(random.bell(0.05), random.bell(0.05))]],
        4 => oval(middle, point(size, size) * 0.35, 1.0, random),
        5 => arrow(&[middle - point(1.5 * size, 0.0), middle + point(size, 0.0)], 0.7 * size, random),
        6 => shape(middle, size, random),
        _ => {
            let mut strokes = rectangle(middle, point(size, size * random.factor(0.1)), 0.0, random);
            let mut line = |corners: &[(f64, f64)], random: &mut Rng| {
                let corners: Vec<Point> = corners.iter().map(|&(x, y)| middle + point(x, y) * size).collect();
                strokes.push(polyline(&corners, random));
            };
            match random.usize(0..6) {
                0..2 => line(
                    &[(-0.6, -0.1), (-0.1, 0.6), (random.between(0.7, 1.5), -random.between(0.7, 1.8))],
                    random,
                ),
                2 => [-0.8, 0.8].into_iter().for_each(|x| line(&[(x, -0.8), (-x, 0.8)], random)),
                _ => (),
            }
            strokes
        }
    }
}

/// What a palm or a stray finger leaves, clear of the other ink.
pub fn add_speck(sheet: &mut Sheet, random: &mut Rng) {
    let ((low, high), reach) = (sheet.bounds(), *random.pick(&[3.0, 8.0, 20.0]));
    let at =
        point(random.between(low.x - reach, high.x + reach), random.between(low.y - reach, high.y + reach));
    if sheet.distance_to(at) > 2.0 {
        let size = random.scale_between(0.02, 0.3);
        let speck = (0..random.usize(1..5)).map(|_| at + point(random.bell(size), random.bell(size)) / 2.0);
        sheet.draw([speck.collect()]);
    }
}
