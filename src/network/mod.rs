//! Small convolutional networks with integer weights, for the recogniser and the text reader.
//!
//! A network is a list of convolutions with batch normalisation folded in. `file` reads them, `convolution` runs
//! one with 16-bit dot products, and `training/trainer/network.py` is the same thing in PyTorch.

mod convolution;
mod file;
mod layer;
#[cfg(test)]
mod tests;

use convolution::{Convolution, Rounding};
pub use layer::Tensor;

use crate::base::error::Result;

pub struct Network(Vec<Convolution>);

impl Network {
    /// Opens a weight file. A damaged one is refused with its cause.
    pub fn read(bytes: &[u8]) -> Result<Self> {
        Ok(Self(file::read(bytes)?.into_iter().map(Convolution::new).collect()))
    }

    /// `input` must have the first layer's channels.
    pub fn run(&self, input: Tensor) -> Tensor {
        self.run_with(input, Rounding::Whole)
    }

    /// Runs a perceptron, so that each place's output depends on no other place, even in its last bit.
    pub fn run_on_each(&self, input: Tensor) -> Tensor {
        debug_assert!(self.0.iter().all(|layer| layer.shape.kernel == [1, 1] && layer.shape.inputs % 8 == 0));
        self.run_with(input, Rounding::ByPlace)
    }

    fn run_with(&self, input: Tensor, rounding: Rounding) -> Tensor {
        let mut maps = Vec::with_capacity(self.0.len() + 1);
        maps.push(input);
        for (index, convolution) in self.0.iter().enumerate() {
            let mut output = convolution.apply(&maps[index], rounding);
            if convolution.shape.skip > 0 {
                let residual = &maps[index + 1 - convolution.shape.skip].values;
                output.values.iter_mut().zip(residual).for_each(|(value, earlier)| *value += earlier);
            }
            maps.push(output);
        }
        maps.swap_remove(self.0.len())
    }
}
