//! Invented gestures: a few lines and arcs, with classes that differ in one of them, in a mark, or in direction.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::group::{CLASSES_PER_GROUP, Class, Group};
use crate::plane::{Drawing, Point, between, fit, heading, step};

#[derive(Clone, Copy, PartialEq)]
struct Leg {
    /// The angle of the corner before this leg. For the first leg, it is the heading.
    turn: f64,
    /// The angle through which the leg curves.
    bend: f64,
    length: f64,
}

type Path = Vec<Leg>;

fn leg(rng: &mut Rng) -> Leg {
    let bend = if rng.chance(0.6) {
        0.0
    } else {
        rng.sign() * *rng.pick(&[90.0, 130.0, 180.0, 180.0, 270.0, 340.0])
    };
    let turns: &[f64] =
        if bend == 0.0 { &[90.0, 90.0, 90.0, 60.0, 120.0, 145.0] } else { &[0.0, 0.0, 90.0, 170.0] };
    Leg {
        turn: rng.sign() * *rng.pick(turns),
        bend,
        length: rng.scale_between(0.6, 1.2) * (1.0 + bend.abs() / 240.0),
    }
}

fn path(rng: &mut Rng, legs: &[usize]) -> Path {
    let mut path: Path = (0..*rng.pick(legs)).map(|_| leg(rng)).collect();
    path[0].turn = f64::from(rng.u8(..4)) * 90.0 + *rng.pick(&[0.0, 0.0, 0.0, 45.0, 60.0, -60.0]);
    path
}

/// The same path with one clearly visible change.
fn mutated(original: &Path, rng: &mut Rng) -> Path {
    let (mut path, at) = (original.clone(), rng.usize(..original.len()));
    match rng.u8(..8) {
        0 => path.push(leg(rng)),
        1 if path.len() > 1 => drop(path.pop()),
        2 => path[0].turn += rng.sign() * *rng.pick(&[55.0, 90.0, 90.0]),
        3 if at > 0 => path[at].turn += rng.sign() * *rng.pick(&[70.0, 180.0]),
        // Bends a leg into an arc between about the same ends.
        4 => {
            let bow = rng.sign() * rng.between(110.0, 170.0);
            path[at] = Leg {
                turn: path[at].turn - bow / 2.0,
                bend: path[at].bend + bow,
                length: 1.2 * path[at].length,
            };
            path.iter_mut().skip(at + 1).take(1).for_each(|next| next.turn -= bow / 2.0);
        }
        // A corner becomes a wide curve, as from "v" to "u", or a loop.
        5 if at > 0 && path[at].turn.abs() > 80.0 => {
            let turn = std::mem::take(&mut path[at].turn);
            let bend = if rng.bool() { turn } else { turn - 360f64.copysign(turn) };
            path.insert(at, Leg { turn: 0.0, bend, length: 0.9 });
            [at - 1, at + 1].into_iter().for_each(|beside| path[beside].length *= 0.7);
        }
        // Adds a cusp or a small loop half way along a leg, as from "[" to "{".
        6 => {
            let half = Leg { bend: path[at].bend / 2.0, length: path[at].length / 2.0, ..path[at] };
            let (side, size) = (rng.sign(), rng.between(0.2, 0.3) * path[at].length);
            let arc = |turn: f64| Leg { turn: side * turn, bend: side * 80.0, length: size };
            let nib = [arc(0.0), arc(-160.0)];
            let ring = [Leg { turn: 0.0, bend: side * 360.0, length: 3.0 * size }];
            let middle = if rng.chance(0.65) { &nib[..] } else { &ring };
            path.splice(at..=at, [&[half], middle, &[Leg { turn: 0.0, ..half }]].concat());
        }
        // Shortens one leg of a sharp corner, as from "v" to a tick. At such corners the legs' lengths distinguish
        // classes.
        7 if at > 0 && path[at].turn.abs() > 100.0 => path[at - rng.usize(..2)].length *= 0.36,
        _ => return mutated(original, rng),
    }
    path
}

fn drawn(path: &Path, rng: &mut Rng) -> Stroke {
    // In a short run of right angles, people vary the legs' lengths a lot.
    let is_square =
        path[1..].iter().all(|leg| leg.turn.abs() == 90.0) && path.iter().all(|leg| leg.bend == 0.0);
    let is_careless = path.len() <= 3 && is_square && rng.chance(0.65);
    let (odd_leg, ratio) = (rng.usize(..path.len()), rng.scale_between(1.8, 6.0));
    let odd_length = if rng.chance(0.75) { ratio } else { 1.0 / ratio.min(4.0) };
    let tilt = rng.normal(if path.len() == 1 { 11.0 } else { 2.0 });
    let (mut stroke, mut at, mut course) = (vec![[0.0; 2]], [0.0; 2], tilt);
    for (index, leg) in path.iter().enumerate() {
        course += leg.turn;
        let length =
            if is_careless && index == odd_leg { odd_length } else { leg.length } * rng.normal(0.17).exp();
        let bend = rng.normal(14.0);
        let (start, bend) = (course + rng.normal(5.0) - bend / 2.0, leg.bend + bend);
        let pieces = 4 + (bend.abs() / 20.0) as usize;
        for piece in 0..pieces {
            at = step(at, start + bend * (piece as f64 + 0.5) / pieces as f64, length / pieces as f64);
            stroke.push(at);
        }
        course += leg.bend;
    }
    stroke
}

/// Draws a path as one stroke. A single straight line is sometimes drawn there and back.
fn gesture(path: &Path, rng: &mut Rng) -> Drawing {
    let mut stroke = drawn(path, rng);
    if path.len() == 1 && path[0].bend == 0.0 && rng.chance(0.12) {
        let (slip, length) = ([rng.normal(0.02), rng.normal(0.02)], rng.usize(4..=stroke.len()));
        let back = stroke.iter().rev().take(length).enumerate();
        let back: Stroke =
            back.map(|(k, &[x, y])| between([x, y], [x + slip[0], y + slip[1]], k as f64 / 4.0)).collect();
        stroke.extend(back);
    }
    vec![stroke]
}

pub fn path_group(rng: &mut Rng) -> Group {
    let mut paths = vec![path(rng, &[1, 1, 2, 2, 2, 3, 3, 3, 4, 5, 6])];
    while paths.len() < CLASSES_PER_GROUP {
        let sibling = mutated(&paths[0], rng);
        let differs = |other: &Path| {
            let is_apart = |(a, b): (&Leg, &Leg)| {
                (a.turn - b.turn).abs() + (a.bend - b.bend).abs() > 45.0
                    || (a.length / b.length).ln().abs() > 0.9
            };
            other.len() != sibling.len() || other.iter().zip(&sibling).any(is_apart)
        };
        if paths.iter().all(differs) {
            paths.push(sibling);
        }
    }
    let mut group: Group = paths.iter().map(|path| Class::of(|| gesture(path, rng))).collect();
    if rng.chance(0.35) {
        let backwards = Class::of(|| vec![drawn(&paths[0], rng).into_iter().rev().collect()]);
        group[1] = Class { is_reverse_of_first: true, ..backwards };
    }
    group
}

/// A run of right angles, as in mouse gestures, grouped with its variants that lack the first or last leg or turn the
/// other way.
pub fn corner_group(rng: &mut Rng) -> Group {
    let mut path: Path =
        (0..rng.usize(2..=3)).map(|_| Leg { turn: 90.0 * rng.sign(), bend: 0.0, length: 1.0 }).collect();
    path[0].turn = 90.0 * f64::from(rng.u8(..4));
    let (mut without_first_leg, mut mirrored) = (path[1..].to_vec(), path.clone());
    without_first_leg[0].turn += path[0].turn;
    mirrored[rng.usize(1..path.len())].turn *= -1.0;
    [path[..path.len() - 1].to_vec(), without_first_leg, mirrored, path]
        .map(|path| Class::of(|| gesture(&path, rng)))
        .into()
}

#[derive(Clone, Copy)]
enum Mark {
    Nothing,
    Head,
    Tail,
    Bar,
    Cross,
    DotAfter,
    DotBefore,
    DotsBeside,
}

/// Adds a mark to a drawing of one stroke, whose box is 1 across.
fn marked(mut drawing: Drawing, mark: Mark, rng: &mut Rng) -> Drawing {
    let stroke = drawing[0].clone();
    let (last, half) = (stroke.len() - 1, stroke.len() / 2);
    let [start, middle, end] = [(1, 0, 0), (half - 1, half, half), (last - 1, last, last)]
        .map(|(from, to, at)| (stroke[at], heading(stroke[from], stroke[to])));
    let (size, spread, gap) =
        (rng.scale_between(0.075, 0.42), rng.between(125.0, 155.0), rng.between(0.18, 0.5));
    let sides = |(at, course): (Point, f64), angle: f64, size: f64| {
        [step(at, course + angle, size), at, step(at, course - angle, size)].to_vec()
    };
    match mark {
        Mark::Nothing => {}
        Mark::Head if rng.chance(0.3) => drawing[0].extend(sides(end, spread, size)),
        Mark::Head => drawing.push(sides(end, spread, size)),
        Mark::Tail => drawing.push(sides(start, spread, size)),
        Mark::Bar => drawing.push(sides(end, 90.0, size.max(0.18))),
        Mark::Cross => drawing.push(sides(middle, 90.0, size.max(0.18))),
        Mark::DotAfter => drawing.push(vec![step(end.0, end.1, gap)]),
        Mark::DotBefore => drawing.push(vec![step(start.0, start.1, gap)]),
        Mark::DotsBeside => {
            drawing.extend([90.0, -90.0].map(|side| vec![step(middle.0, middle.1 + side, gap)]))
        }
    }
    drawing
}

pub fn marked_group(rng: &mut Rng) -> Group {
    use Mark::*;
    let mut path = path(rng, &[1, 1, 1, 2]);
    path[0].bend *= f64::from(rng.chance(0.5));
    let mut others = [Tail, Bar, Cross, DotAfter, DotBefore, DotsBeside];
    rng.shuffle(&mut others);
    let class = |mark: Mark| {
        Class::of(|| {
            let mut drawing = vec![drawn(&path, rng)];
            fit(&mut drawing);
            marked(drawing, mark, rng)
        })
    };
    [Nothing, Head, others[0], others[1]].map(class).into()
}

/// Long random scribbles. Without such classes, the networks would map all intricate drawings close together.
pub fn scribble_group(rng: &mut Rng) -> Group {
    let class = |_| {
        let (is_jagged, memory, jerk) = (rng.chance(0.3), rng.between(0.0, 0.95), rng.between(10.0, 45.0));
        let (mut at, mut course, mut curve) = ([0.0; 2], rng.between(0.0, 360.0), 0.0);
        let count = if is_jagged { rng.usize(6..25) } else { rng.usize(25..130) };
        let next = |_| {
            curve = memory * curve + rng.normal(jerk * (1.0 - memory * memory).sqrt());
            course += curve;
            at = if is_jagged { [rng.f64(), rng.f64()] } else { step(at, course, 1.0) };
            at
        };
        let stroke: Stroke = (0..count).map(next).collect();
        Class::of(|| vec![stroke.clone()])
    };
    (0..CLASSES_PER_GROUP).map(class).collect()
}
