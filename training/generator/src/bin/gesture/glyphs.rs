//! Synthetic characters of many strokes, built from radicals as logographs are. The classes of a group share most of
//! their radicals.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::group::{CLASSES_PER_GROUP, Class, Group};
use crate::plane::{Drawing, douglas_peucker, transform};

/// Left, top, width and height.
type Cell = [f64; 4];

#[derive(Clone)]
struct Radical {
    cell: Cell,
    /// The strokes, within the unit square.
    strokes: Drawing,
}

fn cells(cell: Cell, count: usize, rng: &mut Rng) -> Vec<Cell> {
    if count == 1 {
        return vec![cell];
    }
    let (axis, first_count) = (usize::from(rng.chance(cell[3] / (cell[2] + cell[3]))), rng.usize(1..count));
    let share = 0.25 + 0.5 * first_count as f64 / count as f64 + rng.normal(0.06);
    let (mut first, mut second) = (cell, cell);
    first[2 + axis] *= share - 0.04;
    second[axis] += cell[2 + axis] * (share + 0.04);
    second[2 + axis] *= 0.96 - share;
    [cells(first, first_count, rng), cells(second, count - first_count, rng)].concat()
}

/// One stroke, or a few that go together.
fn motif(rng: &mut Rng) -> Drawing {
    let [x, y] = [(); 2].map(|()| *rng.pick(&[0.05, 0.3, 0.5, 0.5, 0.7, 0.95]));
    let [left, top] = [(); 2].map(|()| *rng.pick(&[0.0, 0.0, 0.15, 0.45]));
    let [right, bottom] =
        [left, top].map(|from| if from > 0.3 { 1.0 } else { *rng.pick(&[1.0, 1.0, 0.85, 0.55]) });
    let sweep = |from: f64, to: f64| -> Stroke {
        vec![[from, top], [0.7 * from + 0.3 * to, 0.45 * top + 0.55 * bottom], [to, bottom]]
    };
    let corner = vec![[left, top], [right, top], [right, bottom]];
    let boxed =
        vec![vec![[left, top], [left, bottom]], corner.clone(), vec![[left, bottom], [right, bottom]]];
    match rng.u8(..14) {
        0..=3 => vec![vec![[left, y], [right, y - 0.03]]],
        4 | 5 => vec![vec![[x, top], [x, bottom]]],
        6 => vec![sweep(x.max(0.4), 0.0)],
        7 => vec![sweep(0.5, 0.0), sweep(0.5, 1.0)],
        8 | 9 => vec![vec![[x, y], [x + 0.16 * rng.sign(), y + 0.2]]],
        10 => vec![corner],
        11 => vec![vec![[left, top], [left, bottom], [right, bottom], [right, bottom - 0.15]]],
        12 => boxed,
        _ => {
            let shelves = rng.u8(1..=2);
            let height = |shelf: u8| top + (bottom - top) * f64::from(shelf) / f64::from(shelves + 1);
            let shelves: Drawing =
                (1..=shelves).map(|shelf| vec![[left, height(shelf)], [right, height(shelf)]]).collect();
            [&boxed[..2], &shelves, &boxed[2..]].concat()
        }
    }
}

fn radical(cell: Cell, rng: &mut Rng) -> Radical {
    Radical { cell, strokes: (0..rng.usize(2..=5)).flat_map(|_| motif(rng)).collect() }
}

fn drawn(radicals: &[Radical], rng: &mut Rng) -> Drawing {
    let (mut drawing, jitter) = (Vec::new(), rng.between(0.008, 0.024));
    for Radical { cell, strokes } in radicals {
        let ([left, top, width, height], mut strokes) =
            (cell.map(|value| value + rng.normal(0.03)), strokes.clone());
        transform(&mut strokes, |[x, y]| {
            [left + x * width, top + y * height].map(|value| value + rng.normal(jitter))
        });
        // Half of the strokes are simplified, since writers often draw a curved stroke straight.
        strokes.iter_mut().filter(|_| rng.bool()).for_each(|stroke| *stroke = douglas_peucker(stroke, 0.04));
        drawing.extend(strokes);
    }
    drawing
}

pub fn glyph_group(rng: &mut Rng) -> Group {
    let layout = cells([0.0, 0.0, 1.0, 1.0], *rng.pick(&[1, 2, 2, 3, 3, 3, 4, 4]), rng);
    let first: Vec<Radical> = layout.into_iter().map(|cell| radical(cell, rng)).collect();
    let class = |_| {
        let (mut radicals, changed) = (first.clone(), rng.usize(..first.len()));
        if rng.chance(0.4) {
            radicals[changed] = radical(radicals[changed].cell, rng);
        } else {
            let at = rng.usize(..radicals[changed].strokes.len());
            radicals[changed].strokes.splice(at..=at, motif(rng));
        }
        Class::of(|| drawn(&radicals, rng))
    };
    (0..CLASSES_PER_GROUP).map(class).collect()
}
