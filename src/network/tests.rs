use fastrand::Rng;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::Network;
use super::convolution::{Convolution, Rounding};
use super::layer::{Layer, Shape, Tensor};

/// The convolution as it is defined.
fn plain(Layer { shape, scales, biases, weights }: &Layer, input: &Tensor) -> Tensor {
    let mut output = shape.output_for(input);
    let seen = if shape.is_depthwise { 1 } else { shape.inputs };
    for (index, value) in output.values.iter_mut().enumerate() {
        let (place, channel) = (index / shape.outputs, index % shape.outputs);
        let mut sum = 0.0;
        for (k, &weight) in weights[channel * shape.fan_in()..][..shape.fan_in()].iter().enumerate() {
            let (down, across) = (k / seen / shape.kernel[1], k / seen % shape.kernel[1] * shape.dilation);
            let row = (place / output.width * shape.stride[0] + down).wrapping_sub(shape.padding[0]);
            let column = (place % output.width * shape.stride[1] + across).wrapping_sub(shape.padding[1]);
            if row < input.height && column < input.width {
                let from = if shape.is_depthwise { channel } else { k % seen };
                sum += f32::from(weight) * input.values[(row * input.width + column) * shape.inputs + from];
            }
        }
        *value = (sum * scales[channel] + biases[channel]).max(if shape.has_relu { 0.0 } else { f32::MIN });
    }
    output
}

fn random_layer(rng: &mut Rng) -> Layer {
    let (inputs, is_depthwise) = (2 * rng.usize(1..8), rng.u8(..4) == 0);
    let shape = Shape {
        inputs,
        outputs: if is_depthwise { inputs } else { rng.usize(1..52) },
        kernel: [rng.usize(1..4), rng.usize(1..5)],
        stride: [rng.usize(1..3), rng.usize(1..3)],
        padding: [rng.usize(0..2), rng.usize(0..3)],
        dilation: rng.usize(1..3),
        is_depthwise,
        has_relu: rng.bool(),
        skip: 0,
    };
    let [scales, biases] =
        [0.01, 1.0].map(|size| (0..shape.outputs).map(|_| size * (rng.f32() - 0.3)).collect());
    Layer {
        shape,
        scales,
        biases,
        weights: (0..shape.outputs * shape.fan_in()).map(|_| rng.i8(..)).collect(),
    }
}

#[test]
fn a_convolution_agrees_with_its_definition() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..300 {
        let layer = random_layer(&mut rng);
        let mut input = Tensor::zeros(rng.usize(0..6), rng.usize(0..9), layer.shape.inputs);
        input.values.fill_with(|| if rng.bool() { 0.0 } else { 2.0 * rng.f32() - 1.0 });
        let (fast, plain) =
            (Convolution::new(layer.clone()).apply(&input, Rounding::Whole), plain(&layer, &input));
        assert_eq!(fast.values.len(), plain.values.len());
        for (fast, plain) in fast.values.iter().zip(plain.values) {
            assert!((fast - plain).abs() < 5e-3, "{fast} ≠ {plain} for {:?}", layer.shape);
        }
    }
}

/// Two channels: the first layer swaps and doubles them, and the second halves them and adds the input.
fn small_file() -> Vec<u8> {
    let [two, half] = [2.0f32, 0.5].map(|value| [value.to_le_bytes()[2], value.to_le_bytes()[3]]);
    let shape = |skip| [2, 0, 2, 0, 1, 1, 1, 1, 0, 0, 1, 0, 0, skip];
    let first = [&shape(0)[..], &two, &two, &[0; 4], &[0, 1, 1, 0]].concat();
    let second = [&shape(2)[..], &half, &half, &[0; 4], &[1, 0, 0, 1]].concat();
    [&b"SPNN\x01\x02"[..], &first, &second].concat()
}

#[test]
fn a_residual_block_adds_its_input() {
    let input = Tensor { values: vec![1.0, -3.0], ..Tensor::zeros(1, 1, 2) };
    let output = Network::read(&small_file()).unwrap().run(input);
    assert!(output.values.iter().all(|value| (value + 2.0).abs() < 1e-2), "{output:?}");
}

/// `FUZZ_CASES` makes it run for longer.
#[test]
fn a_damaged_file_is_read_or_refused_with_its_cause() {
    let cases = std::env::var("FUZZ_CASES").map_or(5_000, |cases| cases.parse().unwrap());
    let (mut rng, mut refused) = (Rng::with_seed(22), 0u64);
    for _ in 0..cases {
        let mut bytes = small_file();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..bytes.len());
            match rng.u8(..6) {
                0 => bytes.truncate(at + 1),
                1 => bytes.insert(at, rng.u8(..)),
                2 => bytes[at] = rng.u8(..),
                _ => bytes[at] = rng.u8(..4),
            }
        }
        match Network::read(&bytes) {
            Ok(network) => {
                let channels = network.0.first().map_or(2, |first| first.shape.inputs);
                let output = network.run(Tensor::zeros(2, 3, channels));
                assert_eq!(output.values.len(), output.height * output.width * output.channels);
            }
            Err(error) => {
                assert!(error.to_string().starts_with("the weight file "));
                refused += 1;
            }
        }
    }
    assert!(refused > 0 && refused < cases);
}
