//! The endless stream of batches that `trainer/gesture.py` learns from.

use std::path::Path;

use anyhow::Result;
use data_generator::batch::write_batch;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Ink;
use sumpaths::gesture::inputs::{Inputs, SIDE};

use crate::blobs::fill_group;
use crate::composites::{adjoined_group, enclosed_group, mark_group};
use crate::counts::count_group;
use crate::glyphs::glyph_group;
use crate::group::{CLASSES_PER_GROUP, DRAWINGS_PER_CLASS, Group};
use crate::noise::{augment, hurry};
use crate::paths::{corner_group, marked_group, path_group, scribble_group};
use crate::recorded::{Pool, Pools};
use crate::shapes::shape_group;

const GROUPS: usize = 12;
const CLASSES: usize = GROUPS * CLASSES_PER_GROUP;

/// Letters or digits, some of them hurried. A shape cannot be: a hurried square is a circle.
fn written_group(pool: &Pool, upright_chance: f64, rng: &mut Rng) -> Group {
    let mut group = pool.group(upright_chance, rng);
    for drawing in group.iter_mut().flat_map(|class| &mut class.drawings) {
        if rng.chance(0.2) {
            hurry(drawing, rng);
        }
    }
    group
}

/// Simple classes, to be parts of others.
fn part_group(pools: &Pools, rng: &mut Rng) -> Group {
    match rng.u8(..20) {
        0..5 => mark_group(rng),
        5..11 => pools.alphabets[*rng.pick(&[0, 1, 2, 2])].group(0.85, rng),
        11..14 => pools.symbols.group(0.6, rng),
        14..16 => shape_group(rng),
        16 => fill_group(rng),
        17 => count_group(rng),
        _ => pools.scripts.group(0.4, rng),
    }
}

/// A group of similar classes, with every drawing augmented. `lot`, from 0 to 1, picks their source.
pub fn group(pools: &Pools, lot: f64, rng: &mut Rng) -> Group {
    // `amount` scales the warping. It is lower for recorded ink that varies already, and for drawings with small
    // details.
    let (mut group, amount) = match (100.0 * lot) as u8 {
        0..8 => (pools.scripts.group(0.4, rng), 0.8),
        8..21 => (pools.symbols.group(0.45, rng), 0.8),
        21..26 => (written_group(&pools.letters, 0.7, rng), 1.0),
        26..32 => (written_group(&pools.alphabets[0], 0.85, rng), 1.1),
        32..40 => (written_group(&pools.alphabets[1], 0.85, rng), 1.0),
        40..44 => (written_group(&pools.alphabets[2], 0.85, rng), 1.0),
        44..47 => (pools.doodles.group(0.45, rng), 0.6),
        47..54 => (path_group(rng), 0.9),
        54..57 => (corner_group(rng), 0.7),
        57..60 => (marked_group(rng), 0.8),
        60..65 => (shape_group(rng), 0.8),
        65..67 => (scribble_group(rng), 0.6),
        67..74 => (glyph_group(rng), 0.6),
        74..88 => (count_group(rng), 0.7),
        88 => (fill_group(rng), 0.7),
        89..96 => (enclosed_group(part_group(pools, rng), rng), 0.6),
        _ => (adjoined_group(&part_group(pools, rng), part_group(pools, rng), rng), 0.6),
    };
    group.iter_mut().flat_map(|class| &mut class.drawings).for_each(|drawing| augment(drawing, amount, rng));
    group
}

/// Writes batches until the pipe closes. Each has the grids, the steps, and a shape id for each class, which it shares
/// only with its reverse. A class's later drawings are retraced to follow its first, as they would be in a search.
pub fn write_batches(folder: &Path, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let pools = Pools::read(folder, &mut rng)?;
    loop {
        let (mut grids, mut steps, mut shapes) = (Vec::new(), Vec::new(), Vec::new());
        // Evenly spaced lots seldom pick a small source twice, which could put one class in a batch under two labels.
        let offset = rng.f64();
        for lot in (0..GROUPS).map(|index| (index as f64 + offset) / GROUPS as f64) {
            let (first, closes) = (shapes.len(), rng.chance(0.1));
            for class in group(&pools, lot, &mut rng) {
                shapes.push(if class.is_reverse_of_first { first } else { shapes.len() } as f32);
                let inputs =
                    class.drawings.iter().map(|drawing| Ok(Inputs::new(&Ink::new(drawing)?, closes)));
                let inputs = inputs.collect::<Result<Vec<_>>>()?;
                grids.extend(inputs.iter().flat_map(Inputs::grid));
                steps.extend(inputs.iter().flat_map(|drawing| drawing.steps_following(&inputs[0])));
            }
        }
        let count = CLASSES * DRAWINGS_PER_CLASS;
        let arrays: [(&[usize], &[f32]); 3] =
            [(&[count, SIDE, SIDE, 4], &grids), (&[count, 24, 8], &steps), (&[CLASSES], &shapes)];
        // The trainer ends a run by closing the pipe.
        if write_batch(&arrays).is_err() {
            return Ok(());
        }
    }
}
