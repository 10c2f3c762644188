//! One layer, laid out for speed.
//!
//! Most of a drawing's grid is empty, and a ReLU leaves about half of a map at 0. So the input is rounded to 13-bit
//! integers and listed in pairs, without the pairs of zeros. The sums of up to 32 outputs then stay in registers
//! while the list goes by: each vector instruction does eight products, and no lanes are ever summed.

use std::array::from_fn;

use super::file::MAX_FAN_IN;
use super::layer::{Layer, Shape, Tensor};
use crate::base::simd::{self, F32x4, I32x4};

/// What the largest input becomes.
const FULL_SCALE: f32 = (i32::MAX as usize / MAX_FAN_IN / 128) as f32;

/// Which inputs share a scale when they are rounded.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rounding {
    Whole,
    /// For kernels of one place, and channels in eights.
    ByPlace,
}

/// `V` vectors of four outputs.
struct Block<const V: usize> {
    /// For each pair of inputs.
    weights: Vec<[[i16; 8]; V]>,
    scales: [F32x4; V],
    biases: [F32x4; V],
}

enum Weights {
    /// Of these three, the widest of those that leave the fewest lanes idle.
    By20(Vec<Block<5>>),
    By24(Vec<Block<6>>),
    By32(Vec<Block<8>>),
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

/// An input's pairs of 16-bit integers, where they are not both 0.
struct Sparse {
    /// Each pair's index in the whole input, and its two halves.
    pairs: Vec<(u32, u32)>,
    /// Where each place's pairs start, and where the last one's end.
    starts: Vec<usize>,
    /// What 1 stands for: in the whole input, or at each place.
    units: Vec<f32>,
}

impl Sparse {
    #[inline(never)]
    fn of(input: &Tensor, rounding: Rounding) -> Self {
        let group = if rounding == Rounding::ByPlace { input.channels } else { input.values.len().max(1) };
        let (mut rounded, mut units) = (Vec::with_capacity(input.values.len() / 8 + 1), Vec::new());
        for values in input.values.chunks(group) {
            // Magnitudes order like their bits, and an integer maximum is one that the compiler vectorises.
            let largest = values.iter().fold(0, |most, value| most.max(value.abs().to_bits()));
            let unit = f32::from_bits(largest).max(1e-20) / FULL_SCALE;
            let scale = F32x4::all(1.0 / unit);
            let round = |&[a, b, c, d, e, f, g, h]: &[f32; 8]| {
                simd::rounded([F32x4::new([a, b, c, d]) * scale, F32x4::new([e, f, g, h]) * scale])
            };
            let (eights, rest) = values.as_chunks::<8>();
            rounded.extend(eights.iter().map(round));
            if !rest.is_empty() {
                rounded.push(round(&from_fn(|k| rest.get(k).copied().unwrap_or(0.0))));
            }
            units.push(unit);
        }
        units.resize(units.len().max(1), 0.0);
        let all: &[[i16; 2]] = &rounded.as_flattened().as_chunks().0[..input.values.len() / 2];

        let (mut pairs, mut count, mut index) = (vec![(0, 0); all.len() + 1], 0, 0);
        let mut starts = vec![0; input.height * input.width + 1];
        for (place, end) in all.chunks_exact(input.channels / 2).zip(&mut starts[1..]) {
            for &pair in place {
                // Always written and only sometimes kept, because a branch here would be mispredicted.
                let pair: u32 = bytemuck::cast(pair);
                pairs[count] = (index, pair);
                count += usize::from(pair != 0);
                index += 1;
            }
            *end = count;
        }
        Self { pairs, starts, units }
    }
}

impl<const V: usize> Block<V> {
    fn all(layer: &Layer) -> Vec<Self> {
        let (outputs, fan_in) = (layer.shape.outputs, layer.shape.fan_in());
        let block = |first: usize| {
            let output = |lane: usize| (first + lane).min(outputs - 1);
            let mut weights = vec![[[0; 8]; V]; fan_in / 2];
            for (pair, weights) in weights.iter_mut().enumerate() {
                for (k, weight) in weights.as_flattened_mut().iter_mut().enumerate() {
                    *weight = layer.weights[output(k / 2) * fan_in + 2 * pair + k % 2].into();
                }
            }
            let lanes =
                |values: &[f32]| from_fn(|vector| F32x4::new(from_fn(|k| values[output(4 * vector + k)])));
            Self { weights, scales: lanes(&layer.scales), biases: lanes(&layer.biases) }
        };
        (0..outputs).step_by(4 * V).map(block).collect()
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
            match [32, 24, 20].into_iter().min_by_key(|&width| shape.outputs.next_multiple_of(width)) {
                Some(20) => Weights::By20(Block::all(&layer)),
                Some(24) => Weights::By24(Block::all(&layer)),
                _ => Weights::By32(Block::all(&layer)),
            }
        };
        Self { shape, weights }
    }

    pub fn apply(&self, input: &Tensor, rounding: Rounding) -> Tensor {
        debug_assert_eq!(input.channels, self.shape.inputs);
        let mut output = self.shape.output_for(input);
        match &self.weights {
            Weights::By20(blocks) => self.fill(blocks, input, rounding, &mut output),
            Weights::By32(blocks) => self.fill(blocks, input, rounding, &mut output),
            Weights::By24(blocks) => self.fill(blocks, input, rounding, &mut output),
            Weights::Depthwise { weights, biases } => {
                self.fill_depthwise(weights, biases, input, &mut output)
            }
        }
        output
    }

    fn floor(&self) -> f32 {
        if self.shape.has_relu { 0.0 } else { f32::MIN }
    }

    /// For each output place, the runs of the list that the kernel covers: their ends, and what to add to a
    /// pair's index to find its weights. Every place has the same number, of which some may be empty.
    #[inline(never)]
    fn runs(&self, input: &Tensor, starts: &[usize], output: &Tensor) -> Vec<[usize; 3]> {
        let Shape { inputs, kernel, stride, padding, dilation, .. } = self.shape;
        // Without dilation, a whole row of the kernel lies together.
        let taps = if dilation == 1 { kernel[1] } else { 1 };
        let mut runs = Vec::with_capacity(output.height * output.width * kernel[0] * kernel[1] / taps);
        for (top, left) in
            (0..output.height).flat_map(|row| (0..output.width).map(move |column| (row, column)))
        {
            for down in 0..kernel[0] {
                let row = (top * stride[0] + down).wrapping_sub(padding[0]);
                let mut across = 0;
                while across < kernel[1] {
                    let padded = left * stride[1] + across * dilation;
                    let start = |padded: usize| {
                        starts[row * input.width + padded.saturating_sub(padding[1]).min(input.width)]
                    };
                    runs.push(if row < input.height {
                        let shift =
                            (down * kernel[1] + across + padding[1]).wrapping_sub(row * input.width + padded);
                        [start(padded), start(padded + taps), shift.wrapping_mul(inputs / 2)]
                    } else {
                        [0; 3]
                    });
                    across += taps;
                }
            }
        }
        runs
    }

    #[inline(never)]
    fn fill<const V: usize>(
        &self,
        blocks: &[Block<V>],
        input: &Tensor,
        rounding: Rounding,
        output: &mut Tensor,
    ) {
        let sparse = Sparse::of(input, rounding);
        let runs = self.runs(input, &sparse.starts, output);
        let runs_per_place = (runs.len() / (output.height * output.width).max(1)).max(1);
        let floor = F32x4::all(self.floor());
        for (index, block) in blocks.iter().enumerate() {
            let weights = block.weights.as_slice();
            let places =
                runs.chunks_exact(runs_per_place).zip(output.values.chunks_exact_mut(self.shape.outputs));
            for (place, (runs, values)) in places.enumerate() {
                let unit = F32x4::all(sparse.units[place.min(sparse.units.len() - 1)]);
                let mut sums = [I32x4::ZERO; V];
                for &[from, to, shift] in runs {
                    for &(at, pair) in &sparse.pairs[from..to] {
                        for (sum, weights) in sums.iter_mut().zip(&weights[(at as usize).wrapping_add(shift)])
                        {
                            *sum = sum.add_pair_products(pair, weights);
                        }
                    }
                }
                let mut results = [[0.0; 4]; V];
                for (k, result) in results.iter_mut().enumerate() {
                    *result = (sums[k].to_floats() * unit * block.scales[k] + block.biases[k])
                        .max(floor)
                        .to_array();
                }
                let rest = &mut values[4 * V * index..];
                match rest.as_chunks_mut().0.first_chunk_mut() {
                    Some(whole) => *whole = results,
                    None => rest.copy_from_slice(&results.as_flattened()[..rest.len()]),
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
