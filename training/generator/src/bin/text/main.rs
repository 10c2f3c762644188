//! Writes batches of handwriting for `trainer/text.py`, or of pages for `trainer/layout.py`. With `--ink`, it writes
//! samples to look at.
//!
//! `text <data folder> <seed> [--pages] [--ink <count>]`

mod accents;
mod cutting;
mod device;
mod doodles;
mod letters;
mod pages;
mod row;
mod synthesis;
#[cfg(test)]
mod tests;
mod texts;
mod traced;
mod writer;

use std::path::Path;

use anyhow::{Result, bail};
use data_generator::batch::write_batch;
use fastrand::Rng;
use sumpaths::text::training::{CHANNELS, COLUMNS_PER_FRAME, ROWS};

use crate::synthesis::{Example, Synthesis};

/// A batch holds examples of like width, up to so many columns in all.
const BATCH_COLUMNS: usize = 8192;
/// So many examples are sorted by width at a time.
const POOL: usize = 2500;
const WIDEST: usize = 480;

/// Writes the grids, padded to one width, then the frames and the length of each text, and the texts end to end.
fn write(examples: &[Example], width: usize) -> Result<()> {
    let mut grids = vec![0.0; examples.len() * ROWS * width * CHANNELS];
    let rows = examples.iter().flat_map(|example| example.grid.values.chunks(example.grid.width * CHANNELS));
    for (padded, row) in grids.chunks_mut(width * CHANNELS).zip(rows) {
        padded[..row.len()].copy_from_slice(row);
    }
    let frames: Vec<f32> =
        examples.iter().map(|example| (example.grid.width / COLUMNS_PER_FRAME) as f32).collect();
    let lengths: Vec<f32> = examples.iter().map(|example| example.text.len() as f32).collect();
    let code_points: Vec<f32> =
        examples.iter().flat_map(|example| &example.text).map(|&character| character as u32 as f32).collect();
    let count = examples.len();
    Ok(write_batch(&[
        (&[count, ROWS, width, CHANNELS], &grids),
        (&[count], &frames),
        (&[count], &lengths),
        (&[code_points.len()], &code_points),
    ])?)
}

fn write_batches(synthesis: &Synthesis, random: &mut Rng) -> Result<()> {
    let mut pool = Vec::new();
    loop {
        while pool.len() < POOL {
            pool.extend(Some(synthesis.example(random)?).filter(|example| example.grid.width <= WIDEST));
        }
        pool.sort_by_key(|example| example.grid.width);
        let mut batches = Vec::new();
        while let Some(widest) = pool.last() {
            // Few distinct shapes let PyTorch reuse its kernels.
            let width = widest.grid.width.next_multiple_of(8);
            let Some(rest) = pool.len().checked_sub(BATCH_COLUMNS / width) else { break };
            batches.push((pool.split_off(rest), width));
        }
        random.shuffle(&mut batches);
        for (examples, width) in batches {
            if write(&examples, width).is_err() {
                return Ok(());
            }
        }
    }
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, seed, options @ ..] = &arguments[..] else {
        bail!("usage: text <data folder> <seed> [--pages] [--ink <count>]")
    };
    let (synthesis, random) = (Synthesis::read(Path::new(folder))?, &mut Rng::with_seed(seed.parse()?));
    match options.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => write_batches(&synthesis, random),
        ["--pages"] => {
            while pages::write(&synthesis, random).is_ok() {}
            Ok(())
        }
        ["--pages", "--ink", count] => {
            (0..count.parse()?).for_each(|_| println!("{}", pages::any(&synthesis, random).to_json()));
            Ok(())
        }
        ["--ink", count] => {
            for _ in 0..count.parse()? {
                let (label, strokes, _) = synthesis.ink(random);
                println!("{}", serde_json::json!({ "label": label, "strokes": strokes }));
            }
            Ok(())
        }
        _ => bail!("the options are --pages and --ink <count>"),
    }
}
