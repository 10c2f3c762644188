//! Classes of two parts that share one of them: an outline with different things inside, or symbols side by side.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::blobs::Blob;
use crate::group::{CLASSES_PER_GROUP, Class, DRAWINGS_PER_CLASS, Group};
use crate::noise::warp;
use crate::plane::{Drawing, Point, fit, transform, turn};

/// The commonest things in an icon: a dot, lines, crosses, a tick, "!", a wave and so on.
const MARKS: [&[&[Point]]; 14] = [
    &[&[[0.0, 0.0]]],
    &[&[[0.0, 0.0]], &[[2.0, 0.0]]],
    &[&[[0.0, 0.0], [2.0, 0.0]]],
    &[&[[0.0, 0.0], [0.0, 2.0]]],
    &[&[[2.0, 0.0], [0.0, 2.0]]],
    &[&[[1.0, 0.0], [1.0, 2.0]], &[[0.0, 1.0], [2.0, 1.0]]],
    &[&[[0.0, 0.0], [2.0, 2.0]], &[[2.0, 0.0], [0.0, 2.0]]],
    &[&[[0.0, 0.0], [2.0, 0.0]], &[[0.0, 1.0], [2.0, 1.0]]],
    &[&[[0.0, 0.0], [0.0, 2.0]], &[[1.0, 0.0], [1.0, 2.0]]],
    &[&[[0.0, 1.2], [0.6, 2.0], [2.0, 0.0]]],
    &[&[[0.0, 0.0], [0.0, 1.4]], &[[0.0, 2.0]]],
    &[&[[0.0, 0.3], [0.3, 0.0], [0.7, 0.0], [1.3, 0.6], [1.7, 0.6], [2.0, 0.3]]],
    &[&[[1.0, 0.0], [0.0, 1.1], [1.0, 0.9], [0.0, 2.0]]],
    &[&[[0.0, 0.0], [1.4, 1.0], [0.0, 2.0], [0.0, 0.0]]],
];

pub fn mark_group(rng: &mut Rng) -> Group {
    let class = |mark: &[&[Point]]| Class::of(|| mark.iter().map(|stroke| stroke.to_vec()).collect());
    rng.choose_multiple(MARKS, CLASSES_PER_GROUP).into_iter().map(class).collect()
}

/// An outline in one stroke or a few.
fn outline(blob: Blob, rng: &mut Rng) -> Drawing {
    let whole = blob.hollow(rng).concat();
    let length = *rng.pick(&[whole.len(), whole.len(), whole.len(), 18, 12, 8, 6]);
    let piece = |start: usize| -> Stroke {
        let piece = whole[start..whole.len().min(start + length + 1)].iter().copied();
        if rng.chance(0.35) { piece.rev().collect() } else { piece.collect() }
    };
    (0..whole.len() - 2).step_by(length).map(piece).collect()
}

/// The centre of a part, and the longer side of its box. The other part is at 0 and 1 across.
#[derive(Clone, Copy)]
struct Place {
    at: Point,
    size: f64,
}

fn composed(mut base: Drawing, mut part: Drawing, place: Place, rng: &mut Rng) -> Drawing {
    fit(&mut part);
    warp(&mut part, 0.7, rng);
    let (size, [across, down]) = (place.size * rng.factor(0.17), place.at.map(|at| at + rng.normal(0.04)));
    transform(&mut part, |[x, y]| [across + size * x, down + size * y]);
    warp(&mut base, 0.5, rng);
    if rng.chance(0.85) { [base, part].concat() } else { [part, base].concat() }
}

/// One outline around each class of `parts`, or at times around nothing, or another outline around the same part.
pub fn enclosed_group(mut parts: Group, rng: &mut Rng) -> Group {
    let (blob, other) = (Blob::any(rng), Blob::any(rng));
    let (angle, stretch) = (*rng.pick(&[0.0, 0.0, 0.0, 180.0]), *rng.pick(&[1.0, 1.0, 1.0, 1.5, 0.75]));
    let place = Place { at: [0.0; 2], size: rng.between(0.4, 0.8) };
    let mut blobs = [blob; CLASSES_PER_GROUP];
    if other.sides != blob.sides && rng.chance(0.5) {
        (blobs[3], parts[3].drawings) = (other, parts[2].drawings.clone());
        parts[3].drawings.rotate_left(1);
    }
    if rng.chance(0.3) {
        parts[0] = Class::of(Vec::new);
    }
    let class = |(part, blob): (Class, Blob)| {
        let mut drawings = part.drawings.into_iter();
        Class::of(|| {
            let mut base = outline(blob, rng);
            transform(&mut base, |[x, y]| [0.5 * stretch * x, 0.5 * y]);
            turn(&mut base, angle);
            composed(base, drawings.next().unwrap_or_default(), place, rng)
        })
    };
    parts.into_iter().zip(blobs).map(class).collect()
}

/// One class of `bases` with each class of `parts` beside it, above it, below it or across it. At times the last has
/// another base.
pub fn adjoined_group(bases: &Group, mut parts: Group, rng: &mut Rng) -> Group {
    let size = *rng.pick(&[0.45, 0.7, 1.0, 1.0]);
    let (apart, corner) = ((1.0 + size) / 2.0 + rng.between(-0.1, 0.2), (1.0 - size) / 2.0);
    let places = [
        [0.0, apart],
        [0.0, -apart],
        [0.0, -apart],
        [0.85 * apart, corner],
        [-0.85 * apart, -corner],
        [0.0; 2],
    ];
    let place = Place { at: *rng.pick(&places), size };
    let mut chosen = [0; CLASSES_PER_GROUP];
    if rng.chance(0.6) {
        (chosen[3], parts[3].drawings) = (2, parts[2].drawings.clone());
        parts[3].drawings.rotate_left(1);
    }
    let class = |(part, base): (Class, usize)| {
        let (mut drawings, mut turn) = (part.drawings.into_iter(), rng.usize(..DRAWINGS_PER_CLASS));
        Class::of(|| {
            turn = (turn + 1) % DRAWINGS_PER_CLASS;
            let mut base = bases[base].drawings[turn].clone();
            fit(&mut base);
            composed(base, drawings.next().unwrap_or_default(), place, rng)
        })
    };
    parts.into_iter().zip(chosen).map(class).collect()
}
