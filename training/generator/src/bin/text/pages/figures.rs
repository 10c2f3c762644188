//! Lines, outlines and arrows as a hand draws them.

use std::f64::consts::{PI, TAU};

use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use data_generator::letterforms::glyph::{length, point};
use data_generator::letterforms::pen::blur;
use data_generator::letterforms::warp::Wave;

pub type Strokes = Vec<Vec<Point>>;

fn rotated(Point { x, y }: Point, angle: f64) -> Point {
    point(x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos())
}

/// Adds the unsteadiness of a hand to a path, and now and then the hook of a pen that lands or lifts.
pub fn unsteady(mut path: Vec<Point>, random: &mut Rng) -> Vec<Point> {
    let amount = *random.pick(&[0.0, 0.4, 1.0, 1.0, 2.0]);
    let waves = [Wave::even(random, 0.5, 0.1 * amount), Wave::even(random, 2.5, 0.025 * amount)];
    path.iter_mut().for_each(|at| *at = waves.iter().fold(*at, |sum, wave| sum + wave.at(*at)));
    for _ in 0..2 {
        let hook = path[path.len() - 1] + point(random.bell(0.15), random.bell(0.15));
        path.extend(random.chance(0.15 * amount).then_some(hook));
        path.reverse();
    }
    path
}

/// One stroke through some corners, with sides that bow a little.
pub fn polyline(corners: &[Point], random: &mut Rng) -> Vec<Point> {
    let (mut path, looseness) = (vec![corners[0]], *random.pick(&[0.0, 0.01, 0.02, 0.04]));
    for pair in corners.windows(2) {
        let side = pair[1] - pair[0];
        let (bow, steps) =
            (point(-side.y, side.x) * random.bell(looseness), 3 + (2.5 * length(side)) as usize);
        let along = (1..=steps).map(|step| step as f64 / steps as f64);
        path.extend(along.map(|t| pair[0] + side * t + bow * (PI * t).sin()));
    }
    blur(&mut path, *random.pick(&[0.0, 0.0, 1.0, 4.0]));
    unsteady(path, random)
}

/// A closed outline, in one stroke or several, whose ends may fall short or overshoot.
pub fn polygon(corners: &[Point], random: &mut Rng) -> Strokes {
    let (start, lifts) = (random.usize(..corners.len()), *random.pick(&[0.0, 0.0, 0.3, 0.5, 1.0]));
    let slip = (0.04 * length(corners[1] - corners[0])).min(0.25);
    let near = |index: usize, random: &mut Rng| {
        corners[(start + index) % corners.len()] + point(random.bell(slip), random.bell(slip))
    };
    let (mut strokes, mut run) = (Vec::new(), vec![near(0, random)]);
    for index in 1..=corners.len() {
        run.push(near(index, random));
        if index == corners.len() || random.chance(lifts) {
            strokes.push(polyline(&run, random));
            run = vec![near(index, random)];
        }
    }
    strokes
}

pub fn rectangle(middle: Point, half: Point, lean: f64, random: &mut Rng) -> Strokes {
    let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
    polygon(&corners.map(|(x, y)| middle + point((x * half.x) - y * lean * half.y, y * half.y)), random)
}

/// A superellipse: an ellipse at a `squareness` of 1, and a rounded box at 0.4.
pub fn oval(middle: Point, half: Point, squareness: f64, random: &mut Rng) -> Strokes {
    let (start, turns, drift) = (random.between(0.0, TAU), random.between(0.93, 1.2), random.bell(0.06));
    let bend = |value: f64| value.signum() * value.abs().powf(squareness);
    let at = |step: usize| {
        let t = turns * step as f64 / 60.0;
        let (sin, cos) = (start + TAU * t).sin_cos();
        middle + point(half.x * bend(cos), half.y * bend(sin)) * (1.0 + drift * t)
    };
    let mut first = unsteady((0..=60).map(at).collect(), random);
    let second = random.chance(0.2).then(|| first.split_off(random.usize(20..40)));
    [first].into_iter().chain(second).collect()
}

/// A regular polygon, a star or a circle.
pub fn shape(middle: Point, radius: f64, random: &mut Rng) -> Strokes {
    let (count, step, inner) =
        *random.pick(&[(3, 1, 1.0), (4, 1, 1.0), (5, 2, 1.0), (10, 1, 0.4), (6, 1, 1.0), (0, 0, 0.0)]);
    let half = point(random.factor(0.15), random.factor(0.15)) * radius;
    let start = if random.chance(0.6) {
        -PI / 2.0 + if count == 4 { PI / 4.0 } else { 0.0 }
    } else {
        random.between(0.0, TAU)
    };
    let corner = |index: usize| {
        let (sin, cos) = (start + TAU * (index * step) as f64 / count as f64).sin_cos();
        middle + point(half.x * cos, half.y * sin) * if index % 2 == 1 { inner } else { 1.0 }
    };
    if count == 0 {
        oval(middle, half, 1.0, random)
    } else {
        polygon(&(0..count).map(corner).collect::<Vec<_>>(), random)
    }
}

/// A shaft through some corners, and a head of some size at its end.
pub fn arrow(corners: &[Point], head: f64, random: &mut Rng) -> Strokes {
    let mut shaft = polyline(corners, random);
    let (tip, back) = (corners[corners.len() - 1], corners[corners.len() - 2] - corners[corners.len() - 1]);
    let tip = tip + point(random.bell(0.1), random.bell(0.1)) * head;
    let [left, right] = [-1.0, 1.0].map(|side| {
        tip + rotated(back, side * random.between(0.35, 0.95))
            * (head * random.factor(0.2) / (length(back) + 1e-9))
    });
    let barbs = match random.usize(0..12) {
        0..6 => vec![polyline(&[left, tip, right], random)],
        6..8 => vec![polyline(&[left, tip], random), polyline(&[right, tip], random)],
        8 => vec![polyline(&[left, tip, right, left], random)],
        9 => vec![polyline(&[left, tip, right], random), polyline(&[left, right], random)],
        10 => {
            vec![polyline(&[left, tip, right, left, (tip + right) / 2.0, (left + right) / 2.0, tip], random)]
        }
        _ => {
            shaft.extend(polyline(&[tip, left, tip, right], random));
            Vec::new()
        }
    };
    [shaft].into_iter().chain(barbs).collect()
}

/// A spot that is filled in by going round.
pub fn blob(middle: Point, radius: f64, random: &mut Rng) -> Vec<Point> {
    let (steps, pace, shrink) = (random.usize(8..40), random.between(0.5, 1.4), random.between(0.3, 1.0));
    let at = |step: usize| {
        let reach = radius * (1.0 - shrink * step as f64 / steps as f64) * random.factor(0.1);
        middle + rotated(point(reach, 0.0), pace * step as f64)
    };
    (0..steps).map(at).collect()
}
