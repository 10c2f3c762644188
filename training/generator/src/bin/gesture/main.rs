//! The data generator for the recogniser's trainer.

mod batches;
mod glyphs;
mod group;
mod noise;
mod paths;
mod plane;
mod recorded;
mod shapes;
#[cfg(test)]
mod tests;

use std::path::Path;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [folder, seed] => batches::write_batches(Path::new(folder), seed.parse()?),
        _ => bail!("Usage: gesture <data folder> <seed>"),
    }
}
