//! What a layer is, as the weight file gives it, and what it works on.

/// A map of features, row by row, with the channels of each place together.
#[derive(Clone, Debug, PartialEq)]
pub struct Tensor {
    /// The number of rows.
    pub height: usize,
    /// The number of places in a row.
    pub width: usize,
    /// The number of features at each place.
    pub channels: usize,
    /// `height × width × channels` numbers.
    pub values: Vec<f32>,
}

impl Tensor {
    /// A blank map.
    pub fn zeros(height: usize, width: usize, channels: usize) -> Self {
        Self { height, width, channels, values: vec![0.0; height * width * channels] }
    }
}

/// Each pair is down, then across.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// An even number, because inputs are multiplied two at a time.
    pub inputs: usize,
    pub outputs: usize,
    pub kernel: [usize; 2],
    pub stride: [usize; 2],
    pub padding: [usize; 2],
    /// Across only.
    pub dilation: usize,
    /// Whether each output sees only its own input channel.
    pub is_depthwise: bool,
    pub has_relu: bool,
    /// The layer ends a residual block of this many layers: the block's input is added to its output.
    pub skip: usize,
}

impl Shape {
    /// The weights of one output.
    pub fn fan_in(&self) -> usize {
        self.kernel[0] * self.kernel[1] * if self.is_depthwise { 1 } else { self.inputs }
    }

    /// The output for `input`, all zeros.
    pub fn output_for(&self, input: &Tensor) -> Tensor {
        let size = |axis: usize, length: usize, dilation: usize| {
            let spare = (length + 2 * self.padding[axis]).checked_sub((self.kernel[axis] - 1) * dilation + 1);
            spare.map_or(0, |spare| spare / self.stride[axis] + 1)
        };
        Tensor::zeros(size(0, input.height, 1), size(1, input.width, self.dilation), self.outputs)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Layer {
    pub shape: Shape,
    /// What a weight of 1 stands for, in each output.
    pub scales: Vec<f32>,
    pub biases: Vec<f32>,
    /// By output, kernel row, kernel column and input.
    pub weights: Vec<i8>,
}
