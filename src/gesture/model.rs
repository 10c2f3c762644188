//! The recogniser's three small networks, and the score that they were trained for. `models/gesture.md` is their card.
//!
//! The map network turns a figure's grid into a feature map. The shape network reduces that map to an embedding. The
//! step network samples the map along a chain, and gives each step the features that set its alignment costs.

use std::array::from_fn;
use std::sync::LazyLock;

use super::chain::{Chain, GEOMETRY, STEPS};
use super::grid::bilinear_cells;
use crate::base::simd::{self, F32x4};
use crate::ink::Point;
use crate::network::{Network, Tensor};

const MAP_CHANNELS: usize = 32;
const EMBEDDING: usize = 88;
/// The number of whole-drawing features that the step network gets with each step.
const CONTEXT: usize = 6;
pub(super) const STEP_FEATURES: usize = 16;
const MIN_GAP: f32 = 0.05;
pub(super) const MAX_GAP: f32 = 0.65;
/// Added to each distance before its logarithm is taken, so that a distance near 0 cannot outweigh the other.
const SHAPE_FLOOR: f64 = 0.04;
const ALIGNMENT_FLOOR: f64 = 0.03;
/// The length of a unit vector in 16-bit fixed point. Compared with `f32`, that halves the memory that a search reads
/// and doubles its SIMD lanes.
pub(super) const UNIT_LENGTH: f32 = 32_000.0;

struct Networks {
    map: Network,
    shape: Network,
    steps: Network,
}

static NETWORKS: LazyLock<Networks> = LazyLock::new(|| {
    let read = |file: &[u8]| Network::read(file).expect("the built-in model is sound");
    Networks {
        map: read(include_bytes!("../../models/gesture-map.bin")),
        shape: read(include_bytes!("../../models/gesture-shape.bin")),
        steps: read(include_bytes!("../../models/gesture-steps.bin")),
    }
});

fn logistic(value: f32) -> f32 {
    1.0 / (1.0 + f64::from(-value).exp() as f32)
}

pub(super) fn log_distances(shape: f64, alignment: f64) -> [f64; 2] {
    [(shape + SHAPE_FLOOR).ln(), (alignment + ALIGNMENT_FLOOR).ln()]
}

/// `values` scaled to a length of [`UNIT_LENGTH`].
pub(super) fn unit_vector<const N: usize>(values: &[f32]) -> [[i16; 8]; N] {
    let fours = values.as_chunks::<4>().0;
    let squares =
        fours.iter().fold(F32x4::all(0.0), |sums, &four| sums + F32x4::new(four) * F32x4::new(four));
    let scale = F32x4::all(UNIT_LENGTH / squares.to_array().iter().sum::<f32>().sqrt().max(1e-12));
    from_fn(|part| {
        simd::rounded([F32x4::new(fours[2 * part]) * scale, F32x4::new(fours[2 * part + 1]) * scale])
    })
}

/// A unit vector that describes a drawing's shape, whatever the order and direction of its strokes.
#[derive(Clone, Copy)]
pub(super) struct Embedding([[i16; 8]; EMBEDDING / 8]);

impl Embedding {
    /// The cosine distance, from 0 to 2.
    #[inline]
    pub fn distance(&self, other: &Self) -> f32 {
        (1.0 - simd::dot(&self.0, &other.0) as f32 * (1.0 / (UNIT_LENGTH * UNIT_LENGTH))).abs()
    }
}

/// One symbol of the lattice. Substituting one step for another costs the squared distance of their features.
#[derive(Clone, Copy)]
pub(super) struct Step {
    /// A unit vector, times [`UNIT_LENGTH`].
    pub features: [i16; STEP_FEATURES],
    /// The cost of inserting or deleting it.
    pub gap: f32,
}

pub(super) type Steps = [Step; STEPS];

/// The networks' outputs for one figure.
pub(super) struct Description {
    pub embedding: Embedding,
    /// A learned offset for every score that involves the figure, since some shapes are copied less exactly than
    /// others.
    pub bias: f64,
    /// The alignment distance's weight in the score, when this figure is the query. The embedding distance has the
    /// rest.
    alignment_share: f64,
    context: [f32; CONTEXT],
    map: Tensor,
}

impl Description {
    pub fn of(grid: Tensor) -> Self {
        let map = NETWORKS.map.run(grid);
        let shape = NETWORKS.shape.run(map.clone()).values;
        Self {
            embedding: Embedding(unit_vector(&shape[..EMBEDDING])),
            context: from_fn(|k| shape[EMBEDDING + k]),
            bias: (0.1 * shape[EMBEDDING + CONTEXT]).into(),
            alignment_share: logistic(0.3 * shape[EMBEDDING + CONTEXT + 1]).into(),
            map,
        }
    }

    pub fn steps(&self, chain: &Chain) -> Steps {
        self.steps_of(&from_fn(|step| chain.geometry(step)))
    }

    fn steps_of(&self, geometry: &[[f32; GEOMETRY]; STEPS]) -> Steps {
        const INPUTS: usize = MAP_CHANNELS + CONTEXT + GEOMETRY;
        let mut input = Tensor::zeros(1, STEPS, INPUTS);
        let map = self.map.values.as_chunks::<MAP_CHANNELS>().0;
        for (values, geometry) in input.values.as_chunks_mut::<INPUTS>().0.iter_mut().zip(geometry) {
            for (cell, weight) in
                bilinear_cells(Point { x: geometry[0].into(), y: geometry[1].into() }, self.map.width)
            {
                values.iter_mut().zip(map[cell]).for_each(|(value, feature)| *value += weight * feature);
            }
            values[MAP_CHANNELS..INPUTS - GEOMETRY].copy_from_slice(&self.context);
            values[INPUTS - GEOMETRY..].copy_from_slice(geometry);
        }
        let output = NETWORKS.steps.run(input).values;
        let output = output.as_chunks::<{ STEP_FEATURES + 1 }>().0;
        from_fn(|step| {
            let [features @ .., gap] = output[step];
            Step {
                features: bytemuck::cast(unit_vector::<2>(&features)),
                gap: MIN_GAP + (MAX_GAP - MIN_GAP) * logistic(gap),
            }
        })
    }

    /// The log distance to a template: the logarithm of a weighted geometric mean of the two distances, plus both
    /// biases.
    pub fn score(&self, shape_distance: f64, alignment_distance: f64, template_bias: f64) -> f64 {
        let [shape, alignment] = log_distances(shape_distance, alignment_distance);
        shape + self.alignment_share * (alignment - shape) + self.bias + template_bias
    }
}

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;
    use crate::gesture::alignment::alignment_distances;
    use crate::gesture::grid::SIDE;
    use crate::lattice::Theta;

    const CELLS: usize = SIDE * SIDE * 4;

    /// The inputs are those of `pinned_outputs` in `training/trainer/gesture.py`, which writes the fixture.
    #[test]
    fn scores_agree_with_the_trainer() {
        let ripple = |index: usize, period: usize| ((index % period).pow(2) % period) as f32 / period as f32;
        let described = [0, 1, 2].map(|pattern| {
            let values = (0..CELLS).map(|index| (8.0 * ripple(CELLS * pattern + index, 1009) - 7.0).max(0.0));
            let description =
                Description::of(Tensor { values: values.collect(), ..Tensor::zeros(SIDE, SIDE, 4) });
            let geometry = from_fn(|step| from_fn(|k| ripple((pattern * STEPS + step) * GEOMETRY + k, 101)));
            (description.steps_of(&geometry), description)
        });
        let pinned: Vec<&str> =
            include_str!("../../tests/fixtures/gesture-model.txt").split_whitespace().collect();
        assert_eq!(pinned.len(), 9);
        for (pair, pinned) in pinned.into_iter().enumerate() {
            let ((drawn, drawing), (taught, template)) = (&described[pair / 3], &described[pair % 3]);
            let alignment = alignment_distances(&[(drawn, taught)], Theta(3.0))[0];
            let score = drawing.score(
                drawing.embedding.distance(&template.embedding).into(),
                alignment,
                template.bias,
            );
            assert!((score - pinned.parse::<f64>().unwrap()).abs() < 0.02, "{score} is not {pinned}");
        }
    }
}
