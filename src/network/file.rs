//! The weight file, version 1. Numbers are little-endian.
//!
//! | Bytes | |
//! | --- | --- |
//! | 6 | `SPNN`, the version, and the number of layers, which follow |
//! | 4 | A layer's inputs and outputs |
//! | 10 | Its kernel, stride and padding (down, across), dilation, whether it is depthwise, ReLU, and skip |
//! | 4 an output | The scales, and then the biases, as bfloat16 |
//! | 1 a weight | Signed. Training may use fewer bits, which the package's compression then saves |

use super::layer::{Layer, Shape};
use crate::base::error::{Error, Result};

const MAGIC: &[u8] = b"SPNN";
const VERSION: u8 = 1;
/// With more weights for one output, a sum of products could overflow.
pub(super) const MAX_FAN_IN: usize = 4096;

fn check(holds: bool, fault: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Invalid(["the weight file ", fault].concat())) }
}

fn take<'a>(bytes: &mut &'a [u8], count: usize) -> Result<&'a [u8]> {
    check(count <= bytes.len(), "ends too soon")?;
    let (taken, rest) = bytes.split_at(count);
    *bytes = rest;
    Ok(taken)
}

fn floats(bytes: &mut &[u8], count: usize) -> Result<Vec<f32>> {
    let halves = take(bytes, 2 * count)?.as_chunks::<2>().0;
    let values: Vec<f32> = halves.iter().map(|&[low, high]| f32::from_le_bytes([0, 0, low, high])).collect();
    check(values.iter().all(|value| value.is_finite()), "has a number that is not finite")?;
    Ok(values)
}

fn shape(bytes: &mut &[u8]) -> Result<Shape> {
    let header = take(bytes, 14)?;
    let at = |index: usize| usize::from(header[index]);
    let shape = Shape {
        inputs: at(0) | at(1) << 8,
        outputs: at(2) | at(3) << 8,
        kernel: [at(4), at(5)],
        stride: [at(6), at(7)],
        padding: [at(8), at(9)],
        dilation: at(10),
        is_depthwise: at(11) != 0,
        has_relu: at(12) != 0,
        skip: at(13),
    };
    let sizes = [shape.inputs, shape.outputs, at(4), at(5), at(6), at(7), shape.dilation];
    check(!sizes.contains(&0), "has a layer with a size of 0")?;
    check(shape.inputs.is_multiple_of(2), "has a layer with an odd number of inputs")?;
    check(!shape.is_depthwise || shape.inputs == shape.outputs, "has a depthwise layer that changes width")?;
    check(shape.fan_in() <= MAX_FAN_IN, "has a layer with too many weights for one output")?;
    Ok(shape)
}

pub(super) fn read(mut bytes: &[u8]) -> Result<Vec<Layer>> {
    let bytes = &mut bytes;
    let header = take(bytes, MAGIC.len() + 2)?;
    check(header.starts_with(MAGIC), "does not start with SPNN")?;
    check(header[4] == VERSION, "is of an unknown version")?;
    let mut layers: Vec<Layer> = Vec::new();
    for _ in 0..header[5] {
        let shape = shape(bytes)?;
        let follows = layers.last().is_none_or(|last| last.shape.outputs == shape.inputs);
        check(follows, "has a layer that does not fit the one before it")?;
        let (scales, biases) = (floats(bytes, shape.outputs)?, floats(bytes, shape.outputs)?);
        let weights = take(bytes, shape.outputs * shape.fan_in())?.iter().map(|&byte| byte as i8).collect();
        layers.push(Layer { shape, scales, biases, weights });
        let first = layers.len().checked_sub(shape.skip).and_then(|first| layers.get(first));
        let is_block = shape.skip == 0 || first.is_some_and(|first| first.shape.inputs == shape.outputs);
        check(is_block, "has a residual block whose ends do not fit")?;
    }
    check(bytes.is_empty(), "goes on past its last layer")?;
    Ok(layers)
}
