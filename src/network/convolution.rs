//! One layer, laid out for speed.
//!
//! The input is scaled to 13-bit integers. A tile of four places by eight outputs then stays in registers while
//! the inputs go by in pairs, so that each vector instruction does eight products and no lanes are ever summed.

use std::array::from_fn;

use super::file::MAX_FAN_IN;
use super::layer::{Layer, Shape, Tensor};
use crate::base::simd::{self, F32x4, I32x4};

/// What the largest input becomes.
const FULL_SCALE: f32 = (i32::MAX as usize / MAX_FAN_IN / 128) as f32;
const TILE_PLACES: usize = 4;
const TILE_OUTPUTS: usize = 8;

/// Eight outputs' weights for two inputs.
type PairWeights = [[i16; 8]; 2];

/// Eight outputs of a layer that is not depthwise.
struct Block {
    weights: Vec<PairWeights>,
    scales: [F32x4; 2],
    biases: [F32x4; 2],
}

enum Weights {
    Dense(Vec<Block>),
    /// By kernel place and channel. They do too little work to repay rounding the input.
    Depthwise {
        weights: Vec<f32>,
        biases: Vec<f32>,
    },
}

pub(super) struct Convolution {
    pub shape: Shape,
    weights: Weights,
}

/// A padded input as pairs of 16-bit integers.
struct Rounded {
    pairs: Vec<u32>,
    pairs_per_row: usize,
    /// What 1 stands for.
    unit: f32,
}

impl Rounded {
    fn of(input: &Tensor, [above, beside]: [usize; 2]) -> Self {
        // Magnitudes order like their bits, and an integer maximum is one that the compiler vectorises.
        let largest = input.values.iter().fold(0, |most, value| most.max(value.abs().to_bits()));
        let unit = f32::from_bits(largest).max(1e-20) / FULL_SCALE;
        let scale = F32x4::all(1.0 / unit);
        let round = |eight: &[f32; 8]| -> [u32; 4] {
            let whole = simd::rounded([0, 4].map(|first| F32x4::new(from_fn(|k| eight[first + k])) * scale));
            from_fn(|k| u32::from(whole[2 * k] as u16) | u32::from(whole[2 * k + 1] as u16) << 16)
        };
        let (length, margin) = (input.width * input.channels, beside * input.channels / 2);
        let pairs_per_row = length / 2 + 2 * margin;
        let mut pairs = vec![0; (input.height + 2 * above) * pairs_per_row];
        for row in 0..input.height {
            let (eights, rest) = input.values[row * length..][..length].as_chunks::<8>();
            let (fours, last) = pairs[(row + above) * pairs_per_row + margin..][..length / 2].as_chunks_mut();
            fours.iter_mut().zip(eights).for_each(|(four, eight)| *four = round(eight));
            if !rest.is_empty() {
                last.copy_from_slice(&round(&from_fn(|k| rest[k.min(rest.len() - 1)]))[..last.len()]);
            }
        }
        Self { pairs, pairs_per_row, unit }
    }
}

impl Block {
    fn new(layer: &Layer, first: usize) -> Self {
        let fan_in = layer.shape.fan_in();
        let output = |lane: usize| (first + lane).min(layer.shape.outputs - 1);
        let mut weights = vec![[[0; 8]; 2]; fan_in / 2];
        for (pair, weights) in weights.iter_mut().enumerate() {
            for (k, weight) in weights.as_flattened_mut().iter_mut().enumerate() {
                *weight = layer.weights[output(k / 2) * fan_in + 2 * pair + k % 2].into();
            }
        }
        let lanes = |values: &[f32]| [0, 4].map(|half| F32x4::new(from_fn(|k| values[output(half + k)])));
        Self { weights, scales: lanes(&layer.scales), biases: lanes(&layer.biases) }
    }

    /// The sums at each of `places`. The kernel covers a run of `length` pairs at each offset of `runs`.
    #[inline(always)]
    fn sums<const N: usize>(
        &self,
        pairs: &[u32],
        places: [usize; N],
        runs: &[usize],
        length: usize,
    ) -> [[I32x4; 2]; N] {
        let mut sums = [[I32x4::ZERO; 2]; N];
        for (run, weights) in runs.iter().zip(self.weights.chunks_exact(length)) {
            let inputs: [&[u32]; N] = from_fn(|k| &pairs[places[k] + run..][..length]);
            for (index, weights) in weights[..length].iter().enumerate() {
                for (sums, input) in sums.iter_mut().zip(inputs) {
                    *sums = from_fn(|half| sums[half].add_pair_products(input[index], &weights[half]));
                }
            }
        }
        sums
    }
}

impl Convolution {
    pub fn new(layer: Layer) -> Self {
        let shape = layer.shape;
        let weights = if shape.is_depthwise {
            let weight = |index: usize| {
                let (place, channel) = (index / shape.outputs, index % shape.outputs);
                f32::from(layer.weights[channel * shape.fan_in() + place]) * layer.scales[channel]
            };
            Weights::Depthwise {
                weights: (0..layer.weights.len()).map(weight).collect(),
                biases: layer.biases,
            }
        } else {
            Weights::Dense(
                (0..shape.outputs).step_by(TILE_OUTPUTS).map(|first| Block::new(&layer, first)).collect(),
            )
        };
        Self { shape, weights }
    }

    pub fn apply(&self, input: &Tensor) -> Tensor {
        debug_assert_eq!(input.channels, self.shape.inputs);
        let mut output = self.shape.output_for(input);
        match &self.weights {
            Weights::Dense(blocks) => {
                let (input, count) = (Rounded::of(input, self.shape.padding), output.height * output.width);
                let tiled = count - count % TILE_PLACES;
                self.fill::<TILE_PLACES>(blocks, &input, 0..tiled, &mut output);
                self.fill::<1>(blocks, &input, tiled..count, &mut output);
            }
            Weights::Depthwise { weights, biases } => {
                self.fill_depthwise(weights, biases, input, &mut output)
            }
        }
        output
    }

    fn floor(&self) -> f32 {
        if self.shape.has_relu { 0.0 } else { f32::MIN }
    }

    #[inline(never)]
    fn fill<const N: usize>(
        &self,
        blocks: &[Block],
        input: &Rounded,
        places: std::ops::Range<usize>,
        output: &mut Tensor,
    ) {
        let Shape { inputs, outputs, kernel, stride, dilation, .. } = self.shape;
        let offset = |row: usize, column: usize| row * input.pairs_per_row + column * inputs / 2;
        // Without dilation, a whole row of the kernel lies together.
        let runs_per_row = if dilation == 1 { 1 } else { kernel[1] };
        let length = kernel[1] / runs_per_row * inputs / 2;
        let run = |run: usize| offset(run / runs_per_row, run % runs_per_row * dilation);
        let runs: Vec<usize> = (0..kernel[0] * runs_per_row).map(run).collect();
        let (unit, floor, width) = (F32x4::all(input.unit), F32x4::all(self.floor()), output.width);
        for first in places.step_by(N) {
            let corners =
                from_fn(|k| offset((first + k) / width * stride[0], (first + k) % width * stride[1]));
            for (index, block) in blocks.iter().enumerate() {
                let channel = index * TILE_OUTPUTS;
                for (k, sums) in block.sums::<N>(&input.pairs, corners, &runs, length).iter().enumerate() {
                    let values: [[f32; 4]; 2] = from_fn(|half| {
                        let value = sums[half].to_floats() * unit * block.scales[half] + block.biases[half];
                        value.max(floor).to_array()
                    });
                    let rest = &mut output.values[(first + k) * outputs + channel..][..outputs - channel];
                    match rest.first_chunk_mut::<TILE_OUTPUTS>() {
                        Some(eight) => eight.copy_from_slice(values.as_flattened()),
                        None => rest.copy_from_slice(&values.as_flattened()[..outputs - channel]),
                    }
                }
            }
        }
    }

    fn fill_depthwise(&self, weights: &[f32], biases: &[f32], input: &Tensor, output: &mut Tensor) {
        let Shape { outputs, kernel, stride, padding, dilation, .. } = self.shape;
        let (width, floor) = (output.width, self.floor());
        for (place, values) in output.values.chunks_exact_mut(outputs).enumerate() {
            values.copy_from_slice(biases);
            for (tap, weights) in weights.chunks_exact(outputs).enumerate() {
                let row = (place / width * stride[0] + tap / kernel[1]).wrapping_sub(padding[0]);
                let column =
                    (place % width * stride[1] + tap % kernel[1] * dilation).wrapping_sub(padding[1]);
                if row < input.height && column < input.width {
                    let inputs = &input.values[(row * input.width + column) * outputs..][..outputs];
                    for ((value, weight), input) in values.iter_mut().zip(weights).zip(inputs) {
                        *value += weight * input;
                    }
                }
            }
            values.iter_mut().for_each(|value| *value = if *value < floor { floor } else { *value });
        }
    }
}
