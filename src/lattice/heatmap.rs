//! Probabilities as colours.

/// Nine evenly spaced colours of viridis (van der Walt and Smith 2015). Its lightness rises throughout, so it
/// reads the same with any colour blindness, and in grey.
const VIRIDIS: [[u8; 3]; 9] = [
    [68, 1, 84],
    [71, 45, 123],
    [59, 82, 139],
    [44, 114, 142],
    [33, 145, 140],
    [40, 174, 128],
    [94, 201, 98],
    [173, 220, 48],
    [253, 231, 37],
];

/// One opaque RGBA pixel for each probability, from dark purple at 0 to yellow at 1.
///
/// The colour follows the square root, so that the faint edge of a broad cloud still shows.
pub fn heatmap(probabilities: &[f64]) -> Vec<u8> {
    let pixel = |&probability: &f64| {
        let place = probability.clamp(0.0, 1.0).sqrt() * (VIRIDIS.len() - 1) as f64;
        let stop = (place as usize).min(VIRIDIS.len() - 2);
        let channel = |k: usize| {
            let (from, to) = (f64::from(VIRIDIS[stop][k]), f64::from(VIRIDIS[stop + 1][k]));
            (from + (to - from) * (place - stop as f64) + 0.5) as u8
        };
        [channel(0), channel(1), channel(2), u8::MAX]
    };
    probabilities.iter().flat_map(pixel).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn likelier_is_always_lighter() {
        let probabilities: Vec<f64> = (0..=20).map(|step| f64::from(step) / 20.0).collect();
        let luma = |p: &[u8]| 0.2126 * f64::from(p[0]) + 0.7152 * f64::from(p[1]) + 0.0722 * f64::from(p[2]);
        let lumas: Vec<f64> = super::heatmap(&probabilities).chunks(4).map(luma).collect();
        assert_eq!(lumas.len(), 21);
        assert!(lumas.windows(2).all(|pair| pair[0] < pair[1]), "{lumas:?}");
    }
}
