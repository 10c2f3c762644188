//! Classes of recorded ink, grouped with their nearest neighbours.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use data_generator::data::{Sample, read_samples};
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Ink;
use sumpaths::gesture::inputs::{Inputs, SIDE};

use crate::group::{CLASSES_PER_GROUP, Class, DRAWINGS_PER_CLASS, Group};
use crate::letters;
use crate::plane::{Drawing, fit, transform};

const MIN_SAMPLES: usize = 6;
const NEIGHBOURS: usize = 32;
/// Two classes count as one symbol under two labels if a nearest-centroid classifier confuses more than this fraction
/// of their samples.
const SAME_SYMBOL_ERROR: f32 = 0.2;

type CoarseGrid = [f32; 256];

/// The grid at 8 × 8, as a unit vector.
fn coarse_grid(drawing: &Drawing) -> Result<CoarseGrid> {
    let mut coarse_grid = [0.0; 256];
    for (index, value) in Inputs::new(&Ink::new(drawing)?, false).grid().into_iter().enumerate() {
        let [row, column] = [index / 4 / SIDE, index / 4 % SIDE].map(|cell| cell * 8 / SIDE);
        coarse_grid[(row * 8 + column) * 4 + index % 4] += value;
    }
    let norm = dot(&coarse_grid, &coarse_grid).sqrt();
    Ok(coarse_grid.map(|value| value / norm))
}

fn dot(a: &CoarseGrid, b: &CoarseGrid) -> f32 {
    let mut lanes = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        lanes = std::array::from_fn(|lane| lanes[lane] + a[lane] * b[lane]);
    }
    lanes.iter().sum()
}

struct RecordedClass {
    drawings: Vec<Drawing>,
    coarse_grids: Vec<CoarseGrid>,
    /// The sum of the coarse grids, and its norm.
    sum: CoarseGrid,
    norm: f32,
}

impl RecordedClass {
    fn new(drawings: Vec<Drawing>) -> Result<Self> {
        let coarse_grids = drawings.iter().map(coarse_grid).collect::<Result<Vec<_>>>()?;
        let sum = std::array::from_fn(|k| coarse_grids.iter().map(|coarse_grid| coarse_grid[k]).sum());
        Ok(Self { drawings, coarse_grids, norm: dot(&sum, &sum).sqrt(), sum })
    }

    /// The fraction of samples that are nearer to the other class's centroid than to the leave-one-out centroid of
    /// their own.
    fn error_against(&self, other: &Self) -> f32 {
        let is_mistaken = |coarse_grid: &&CoarseGrid| {
            let own = dot(coarse_grid, &self.sum);
            (own - 1.0) / (self.norm.powi(2) - 2.0 * own + 1.0).sqrt()
                < dot(coarse_grid, &other.sum) / other.norm
        };
        self.coarse_grids.iter().filter(is_mistaken).count() as f32 / self.coarse_grids.len() as f32
    }

    fn is_same_symbol(&self, other: &Self) -> bool {
        self.error_against(other) + other.error_against(self) > 2.0 * SAME_SYMBOL_ERROR
    }
}

pub struct Pool {
    classes: Vec<RecordedClass>,
    neighbours: Vec<Vec<usize>>,
    /// Whether two labels may name one symbol, as \sum and \Sigma do.
    has_synonyms: bool,
}

impl Pool {
    fn new(samples: impl IntoIterator<Item = Sample>, has_synonyms: bool) -> Result<Self> {
        let mut by_label: BTreeMap<String, Vec<Drawing>> = BTreeMap::new();
        for Sample { label, mut strokes, .. } in samples {
            strokes.retain(|stroke| !stroke.is_empty());
            if !strokes.is_empty() {
                fit(&mut strokes);
                by_label.entry(label).or_default().push(strokes);
            }
        }
        let enough = by_label.into_values().filter(|drawings| drawings.len() >= MIN_SAMPLES);
        let classes = enough.map(RecordedClass::new).collect::<Result<Vec<_>>>()?;
        let nearest = |(own, class): (usize, &RecordedClass)| {
            let mut others: Vec<usize> = (0..classes.len()).filter(|&other| other != own).collect();
            others.sort_by_cached_key(|&other| {
                !(dot(&class.sum, &classes[other].sum) / classes[other].norm).to_bits()
            });
            others.truncate(4 * NEIGHBOURS);
            others
                .into_iter()
                .filter(|&other| !(has_synonyms && class.is_same_symbol(&classes[other])))
                .take(NEIGHBOURS)
                .collect()
        };
        Ok(Self { neighbours: classes.iter().enumerate().map(nearest).collect(), classes, has_synonyms })
    }

    /// A class and some of its neighbours. Turned or mirrored together, they count as new classes.
    pub fn group(&self, upright_chance: f64, rng: &mut Rng) -> Group {
        let mut chosen = vec![rng.usize(..self.classes.len())];
        let neighbours = &self.neighbours[chosen[0]];
        for attempt in 0.. {
            let class = match neighbours.get((rng.f64().powi(2) * neighbours.len() as f64) as usize) {
                Some(&near) if attempt < 12 => near,
                _ => rng.usize(..self.classes.len()),
            };
            let clashes = |&other: &usize| {
                other == class
                    || self.has_synonyms && self.classes[other].is_same_symbol(&self.classes[class])
            };
            if !chosen.iter().any(clashes) {
                chosen.push(class);
            }
            if chosen.len() == CLASSES_PER_GROUP {
                break;
            }
        }
        let (swaps, signs) = if rng.chance(upright_chance) {
            (false, [1.0; 2])
        } else {
            (rng.bool(), [rng.sign(), rng.sign()])
        };
        let class = |index: usize| {
            let drawings = &self.classes[index].drawings;
            let mut picks = rng.choose_multiple(drawings, DRAWINGS_PER_CLASS);
            rng.shuffle(&mut picks);
            let mut picks = picks.into_iter();
            Class::of(|| {
                let mut drawing = picks.next().cloned().unwrap_or_default();
                transform(&mut drawing, |point| {
                    [0, 1].map(|axis| signs[axis] * point[axis ^ usize::from(swaps)])
                });
                drawing
            })
        };
        chosen.into_iter().map(class).collect()
    }
}

pub struct Pools {
    pub scripts: Pool,
    pub symbols: Pool,
    /// Latin letters and digits, which few samples cover but many users teach.
    pub letters: Pool,
    /// The digits, the small letters and the capitals, each on their own.
    pub alphabets: [Pool; 3],
    pub doodles: Pool,
}

impl Pools {
    pub fn read(folder: &Path, rng: &mut Rng) -> Result<Self> {
        let [omniglot, detexify, hwrt, quickdraw] = ["omniglot", "detexify", "hwrt", "quickdraw"]
            .map(|set| read_samples(folder, &format!("open/{set}")));
        let (mut omniglot, mut quickdraw, hwrt) = (omniglot?, quickdraw?, hwrt?);
        // This copy of Omniglot drops dots.
        omniglot.retain(|sample| !sample.label.starts_with("Braille"));
        quickdraw.retain(|sample| sample.recognized != Some(false));
        let latin = omniglot.iter().filter_map(|sample| {
            let number: u8 = sample.label.strip_prefix("Latin/character")?.parse().ok()?;
            Some(Sample { label: char::from(b'a' + number - 1).into(), ..sample.clone() })
        });
        // `scripts/train.ts` writes the model-authored starter sets here. They show each character's several forms.
        let authored =
            read_samples(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../build/training"), "starters")?;
        let recorded = hwrt.iter().filter(|sample| sample.label.len() == 1).cloned().chain(latin);
        let letters: Vec<Sample> =
            recorded.chain(authored.iter().chain(&authored).cloned()).chain(letters::samples(rng)?).collect();
        let alphabet = |belongs: fn(&u8) -> bool| {
            Pool::new(letters.iter().filter(|sample| belongs(&sample.label.as_bytes()[0])).cloned(), false)
        };
        Ok(Self {
            alphabets: [
                alphabet(u8::is_ascii_digit)?,
                alphabet(u8::is_ascii_lowercase)?,
                alphabet(u8::is_ascii_uppercase)?,
            ],
            letters: Pool::new(letters, true)?,
            scripts: Pool::new(omniglot, true)?,
            symbols: Pool::new(detexify?.into_iter().chain(hwrt), true)?,
            doodles: Pool::new(quickdraw, true)?,
        })
    }
}
