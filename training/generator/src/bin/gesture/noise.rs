//! Data augmentation: the variation that other writers and other devices add to a drawing.

use std::f64::consts::TAU;

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::blobs::Blob;
use crate::plane::{
    Drawing, between, douglas_peucker, fit, heading, length, resampled, step, transform, turn,
};

/// Applies stroke offsets, a smooth warp, slant, stretch and rotation. `amount` scales them, and is about 1.
pub fn warp(drawing: &mut Drawing, amount: f64, rng: &mut Rng) {
    let amount = amount * *rng.pick(&[0.6, 1.0, 1.0, 1.5]);
    for stroke in drawing.iter_mut() {
        let shift = [(); 2].map(|()| rng.normal(0.014 * amount));
        transform(std::slice::from_mut(stroke), |[x, y]| [x + shift[0], y + shift[1]]);
    }
    for (frequency, size) in [(2.5, 0.035), (2.5, 0.035), (6.0, 0.012)] {
        let [across, down, phase] = [rng.normal(frequency), rng.normal(frequency), rng.between(0.0, TAU)];
        let push = [(); 2].map(|()| rng.normal(size * amount));
        transform(drawing, |[x, y]| {
            let wave = (x * across + y * down + phase).sin();
            [x + push[0] * wave, y + push[1] * wave]
        });
    }
    let (slant, stretch) = (rng.normal(0.14 * amount), rng.normal(0.16 * amount).exp());
    transform(drawing, |[x, y]| [(x + slant * y) * stretch, y]);
    turn(drawing, rng.normal(5.0 * amount));
}

/// Sometimes joins two strokes, splits one, or swaps two.
fn rearrange(drawing: &mut Drawing, rng: &mut Rng) {
    if drawing.len() > 1 && rng.chance(0.06) {
        let next = rng.usize(1..drawing.len());
        if drawing[next].len() > 1 && drawing[next - 1].len() > 1 {
            let joined = drawing.remove(next);
            drawing[next - 1].extend(joined);
        }
    }
    let at = rng.usize(..drawing.len());
    if drawing[at].len() > 12 && rng.chance(0.07) {
        let cut = rng.usize(5..drawing[at].len() - 5);
        let rest = drawing[at].split_off(cut)[rng.usize(..3)..].to_vec();
        drawing.insert(at + 1, rest);
    }
    if drawing.len() > 1 && rng.chance(0.1) {
        let other = rng.usize(..drawing.len());
        drawing.swap(at, other);
    }
}

/// Sometimes shortens each end of a stroke, or adds a hook to it.
fn perturb_ends(stroke: &mut Stroke, hook_chance: f64, rng: &mut Rng) {
    for _end in 0..2 {
        if stroke.len() > 10 {
            if rng.chance(0.2) {
                stroke.truncate(stroke.len() - rng.usize(1..=(stroke.len() / 10).min(4)));
            }
            let (before, end) = (stroke[stroke.len() - 3], stroke[stroke.len() - 1]);
            if rng.chance(hook_chance) {
                let size = rng.scale_between(0.03, 0.13).min(0.15 * length(stroke));
                stroke.push(step(end, heading(before, end) + rng.between(-175.0, 175.0), size));
            }
        }
        stroke.reverse();
    }
}

fn round_corners(stroke: &mut Stroke) {
    let sharp = stroke.clone();
    for (point, around) in stroke.iter_mut().skip(1).zip(sharp.windows(3)) {
        *point = between(*point, between(around[0], around[2], 0.5), 0.6);
    }
}

/// Smooths a drawing as a hurried hand does, which melts corners and flattens small loops.
pub fn hurry(drawing: &mut Drawing, rng: &mut Rng) {
    fit(drawing);
    let passes = rng.scale_between(8.0, 70.0) as usize;
    for stroke in drawing {
        *stroke = resampled(stroke, 0.03);
        (0..passes).for_each(|_| round_corners(stroke));
    }
}

/// Sometimes simulates sparse sampling, tremor, and rounding to whole pixels.
fn add_device_noise(drawing: &mut Drawing, rng: &mut Rng) {
    if rng.chance(0.08) {
        let tolerance = rng.between(0.015, 0.05);
        drawing.iter_mut().for_each(|stroke| *stroke = douglas_peucker(stroke, tolerance));
    } else if rng.chance(0.12) {
        let spacing = rng.between(0.05, 0.17);
        drawing.iter_mut().for_each(|stroke| *stroke = resampled(stroke, spacing));
    }
    if rng.chance(0.12) {
        let (axis, size, period) =
            (rng.between(0.0, 180.0), rng.between(0.005, 0.024), rng.between(4.0, 14.0));
        for (index, point) in drawing.iter_mut().flatten().enumerate() {
            *point = step(*point, axis, size * (TAU * index as f64 / period).sin());
        }
    }
    if rng.chance(0.2) {
        let pixels = rng.scale_between(20.0, 120.0);
        transform(drawing, |point| point.map(|value| (value * pixels).round()));
    }
}

pub fn augment(drawing: &mut Drawing, amount: f64, rng: &mut Rng) {
    fit(drawing);
    let (rounding, hook_chance) = (*rng.pick(&[0, 0, 0, 1, 1, 3]), *rng.pick(&[0.0, 0.0, 0.1, 0.4]));
    let scribbles_dots = drawing.len() > 1 && rng.chance(0.3);
    for stroke in drawing.iter_mut() {
        if scribbles_dots && stroke.len() == 1 {
            *stroke = Blob::ROUND.head(true, stroke[0], rng.between(0.015, 0.05), rng).concat();
        }
        *stroke = resampled(stroke, rng.between(0.024, 0.036));
        (0..rounding).for_each(|_| round_corners(stroke));
        perturb_ends(stroke, hook_chance, rng);
    }
    rearrange(drawing, rng);
    warp(drawing, amount, rng);
    fit(drawing);
    add_device_noise(drawing, rng);
}
