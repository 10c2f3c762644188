//! Classes that differ in a count of flags, bars, dots or humps, or in whether a head is filled.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::blobs::Blob;
use crate::group::{Class, Group};
use crate::plane::{Drawing, Point, between, step, transform, turn};

/// What is repeated along a stem, which runs from (0, 0) down to (0, 1).
#[derive(Clone, Copy, PartialEq)]
enum Motif {
    Flag,
    Bar,
    Chevron,
    Arc,
    Dot,
    Ring,
    /// Humps or teeth, joined in one stroke.
    Hump,
}

#[derive(Clone, Copy)]
struct Design {
    motif: Motif,
    count: usize,
    has_stem: bool,
    /// The heading and the length of a flag or a bar.
    heading: f64,
    reach: f64,
    /// Where the first motif is, and the distance to each next one.
    first: f64,
    pitch: f64,
    /// A blob at the foot of the stem, how far to the right it is, and whether it is filled.
    head: Option<(Blob, f64, bool)>,
}

/// A stroke from `from` that starts at `heading` and curves through `bend`.
fn curve(from: Point, heading: f64, bend: f64, length: f64) -> Stroke {
    let mut stroke = vec![from];
    for piece in 0..6 {
        stroke.push(step(stroke[piece], heading + bend * (piece as f64 + 0.5) / 6.0, length / 6.0));
    }
    stroke
}

impl Design {
    fn any(rng: &mut Rng) -> Self {
        use Motif::*;
        let motif =
            if rng.chance(0.55) { Flag } else { *rng.pick(&[Bar, Bar, Chevron, Arc, Dot, Ring, Hump]) };
        let blob = if rng.chance(0.7) { Blob::ROUND } else { Blob::any(rng) };
        let has_stem = motif == Flag || motif != Hump && rng.chance(0.55);
        Self {
            motif,
            count: 0,
            has_stem,
            heading: *rng.pick(&[0.0, 15.0, 30.0, 45.0, 45.0, -35.0]),
            reach: rng.scale_between(0.25, 0.55),
            first: *rng.pick(&[0.0, 0.0, 0.0, 0.2]),
            pitch: rng.between(0.13, 0.21),
            head: (has_stem && rng.chance(0.6))
                .then(|| (blob, *rng.pick(&[-1.0, -1.0, 0.0, 1.0, 1.0]), rng.chance(0.8))),
        }
    }

    fn motifs(self, rng: &mut Rng) -> Drawing {
        let pitch = self.pitch * rng.factor(0.2) * if self.count > 3 { 0.85 } else { 1.0 };
        let (reach, bend) = (self.reach * rng.factor(0.3), 15.0 + rng.normal(50.0));
        let (heading, is_inward) = (self.heading + rng.normal(14.0), rng.chance(0.25));
        // The first flag is often the longest by far. The others may fan out, and cross the stem or miss it.
        let (lead, fan, miss) = (rng.between(0.6, 1.8).max(1.0), rng.normal(5.0), rng.normal(0.025));
        let has_blobs = self.motif == Motif::Flag && self.head.is_none() && rng.chance(0.2);
        let motif = |index: usize| {
            let at = [
                rng.normal(0.02) + if index > 0 { miss } else { 0.0 },
                self.first + pitch * (index as f64 + rng.normal(0.13)),
            ];
            let reach = reach * rng.factor(0.15) * (1.0 - 0.06 * index as f64);
            let aside = [at[0] + if self.has_stem { 0.25 } else { 0.0 }, at[1]];
            let mut stroke = match self.motif {
                Motif::Flag => {
                    let (bend, reach) =
                        (bend + rng.normal(20.0), if index == 0 { lead * reach } else { reach });
                    curve(at, heading + fan * index as f64 - bend / 2.0 + rng.normal(6.0), bend, reach)
                }
                Motif::Bar => {
                    curve(step(at, heading / 2.0, -0.7 * reach), heading / 2.0, rng.normal(12.0), 1.4 * reach)
                }
                Motif::Chevron => vec![step(at, 140.0, 0.7 * reach), at, step(at, 40.0, 0.7 * reach)],
                Motif::Arc => {
                    let width = reach * (1.0 + 0.5 * index as f64);
                    curve(step(at, 200.0, 0.45 * width), 50.0, -100.0, width)
                }
                Motif::Dot => vec![aside],
                Motif::Ring => Blob::ROUND.head(false, aside, 0.4 * pitch, rng).concat(),
                Motif::Hump => {
                    vec![at, [reach, at[1] + 0.4 * pitch], [reach, at[1] + 0.6 * pitch], [0.0, at[1] + pitch]]
                }
            };
            if has_blobs {
                stroke.extend(Blob::ROUND.head(true, stroke[stroke.len() - 1], 0.045, rng).concat());
            }
            if (is_inward || has_blobs) && self.motif != Motif::Hump {
                stroke.reverse();
            }
            stroke
        };
        let strokes: Drawing = (0..self.count).map(motif).collect();
        if self.motif == Motif::Hump { vec![strokes.concat()] } else { strokes }
    }

    fn drawn(self, rng: &mut Rng) -> Drawing {
        let mut drawing = self.motifs(rng);
        let foot = (rng.factor(0.15)).max(self.first + self.pitch * self.count as f64);
        if self.has_stem {
            let bow = rng.normal(0.025);
            let mut stem = vec![[0.0, foot], [bow, 0.66 * foot], [bow, 0.33 * foot], [0.0, 0.0]];
            // A flag at the very end is often drawn without lifting the pen.
            if self.motif == Motif::Flag && self.first == 0.0 && self.count > 0 && rng.chance(0.6) {
                let mut flag = drawing.remove(0);
                if flag[0][0] > flag[flag.len() - 1][0] {
                    flag.reverse();
                }
                stem.extend(flag);
            }
            if rng.chance(0.35) {
                stem.reverse();
            }
            drawing.insert(0, stem);
        }
        if let Some((blob, side, is_filled)) = self.head {
            let radius = if is_filled { 0.11 } else { 0.17 } * rng.factor(0.28);
            let near = [side * radius, foot + (1.0 - side.abs()) * radius];
            let at = between(near, [2.0 * near[0], foot + 0.3], rng.between(-0.3, 0.9).max(0.0));
            let place = if rng.chance(0.8) { 0 } else { drawing.len() };
            drawing.splice(place..place, blob.head(is_filled, at, radius, rng));
        }
        drawing
    }
}

pub fn count_group(rng: &mut Rng) -> Group {
    let design = Design::any(rng);
    let fewest = if design.has_stem && rng.chance(0.3) { 0 } else { 1 };
    let mut designs = [0, 1, 2, 3].map(|more| Design { count: fewest + more, ..design });
    if let Some((blob, side, _)) = design.head.filter(|_| rng.chance(0.35)) {
        let count = *rng.pick(&[0, 0, 0, 1, 2]);
        let [hollow, filled] = [false, true].map(|is_filled| Some((blob, side, is_filled)));
        designs = [(count, hollow), (count, filled), (count, None), (count + 1, filled)]
            .map(|(count, head)| Design { count, head, ..design });
    }
    let (mirror, angle) = (rng.sign(), *rng.pick(&[0.0, 0.0, 0.0, 180.0, 180.0, 90.0, 270.0, 20.0, 45.0]));
    let class = |design: Design| {
        Class::of(|| {
            let mut drawing = design.drawn(rng);
            transform(&mut drawing, |[x, y]| [x * mirror, y]);
            turn(&mut drawing, angle);
            drawing
        })
    };
    designs.map(class).into()
}
