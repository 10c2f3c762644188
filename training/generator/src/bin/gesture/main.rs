//! The data generator for the recogniser's trainer. With `--ink`, it writes groups of classes to look at.

mod batches;
mod blobs;
mod composites;
mod counts;
mod glyphs;
mod group;
mod letters;
mod noise;
mod paths;
mod plane;
mod recorded;
mod shapes;
#[cfg(test)]
mod tests;

use std::path::Path;

use anyhow::{Result, bail};
use fastrand::Rng;

use crate::recorded::Pools;

fn main() -> Result<()> {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [folder, seed] => batches::write_batches(Path::new(folder), seed.parse()?),
        [folder, seed, option, count] if option == "--ink" => {
            let rng = &mut Rng::with_seed(seed.parse()?);
            let pools = Pools::read(Path::new(folder), rng)?;
            for (label, class) in
                (0..count.parse()?).flat_map(|_| batches::group(&pools, rng.f64(), rng)).enumerate()
            {
                for strokes in class.drawings {
                    println!("{}", serde_json::json!({ "label": label, "strokes": strokes }));
                }
            }
            Ok(())
        }
        _ => bail!("Usage: gesture <data folder> <seed> [--ink <count>]"),
    }
}
