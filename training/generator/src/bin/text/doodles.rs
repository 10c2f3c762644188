//! Ink that is not writing, so that the network can say so.

use std::path::Path;

use anyhow::Result;
use data_generator::data::read_samples;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use data_generator::letterforms::glyph::{Knot, bounds, point};
use data_generator::letterforms::pen::trajectory;

/// Quick, Draw! classes that are drawn like characters.
const LIKE_CHARACTERS: [&str; 9] =
    ["circle", "line", "hexagon", "octagon", "moon", "boomerang", "blueberry", "banana", "hockey stick"];

pub struct Doodles(Vec<Vec<Vec<Point>>>);

impl Doodles {
    /// Only the classes up to "m", which leaves the others for measuring.
    pub fn read(folder: &Path) -> Result<Self> {
        let mut samples = read_samples(folder, "open/quickdraw")?;
        samples.retain(|sample| {
            sample.label.to_lowercase().as_str() < "n" && !LIKE_CHARACTERS.contains(&&*sample.label)
        });
        let doodles = samples.iter().map(|sample| {
            let (low, high) = bounds(sample.strokes.iter().flatten().map(|&[x, y]| point(x, y)));
            let scale = 3.0 / (high.x - low.x).max(high.y - low.y).max(1.0);
            let strokes = sample.strokes.iter().filter(|stroke| !stroke.is_empty());
            strokes
                .map(|stroke| stroke.iter().map(|&[x, y]| point(x - low.x, high.y - y) * scale).collect())
                .collect()
        });
        Ok(Self(doodles.collect()))
    }

    /// A picture, three units wide or high.
    pub fn picture(&self, random: &mut Rng) -> Vec<Vec<Point>> {
        random.pick(&self.0).clone()
    }

    pub fn any(&self, random: &mut Rng) -> Vec<Vec<Point>> {
        if random.chance(0.6) {
            return self.picture(random);
        }
        let (width, drift, roundness) =
            (random.between(0.5, 8.0), *random.pick(&[0.0, 0.0, 0.15]), random.between(-0.5, 1.2));
        let scribble = |_| {
            let count = random.usize(8..30);
            let knot = |index| {
                Knot::smooth(point(
                    random.between(0.0, width) + drift * index as f64,
                    random.between(0.0, 3.0),
                ))
            };
            trajectory(&(0..count).map(knot).collect::<Vec<_>>(), roundness.max(0.0))
        };
        (0..1 + usize::from(width > 5.0)).map(scribble).collect()
    }
}
