use std::io::{self, Write};

/// Writes arrays, each a shape and its values, to standard output. It fails once the trainer stops reading.
pub fn write_batch(arrays: &[(&[usize], &[f32])]) -> io::Result<()> {
    let word = |count: usize| (count as u32).to_le_bytes();
    let mut bytes = word(arrays.len()).to_vec();
    for (shape, values) in arrays {
        assert_eq!(shape.iter().product::<usize>(), values.len());
        bytes.extend(word(shape.len()));
        bytes.extend(shape.iter().flat_map(|&size| word(size)));
        bytes.extend(values.iter().flat_map(|value| value.to_le_bytes()));
    }
    let mut output = io::stdout().lock();
    output.write_all(&bytes)?;
    output.flush()
}
