#[cfg(not(target_arch = "wasm32"))]
pub use std::prelude::v1::test as check;

use fastrand::Rng;
use proptest::collection::vec;
use proptest::strategy::Strategy;
use sumpaths::{Symbol, Theta};
#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_test::wasm_bindgen_test as check;

pub use crate::property::for_all;

/// Relative above 1, and absolute below.
#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    let is_close = actual == expected || (actual - expected).abs() <= tolerance * expected.abs().max(1.0);
    assert!(is_close && actual.is_finite() == expected.is_finite(), "{actual} is not {expected}");
}

#[track_caller]
pub fn assert_all_close(actual: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(actual.len(), expected.len());
    for (&actual, &expected) in actual.iter().zip(expected) {
        assert_close(actual, expected, tolerance);
    }
}

pub fn sequences(longest: usize, alphabet: u32) -> impl Strategy<Value = Vec<Symbol>> {
    vec(0..alphabet, 0..=longest)
}

pub fn sequence_of(rng: &mut Rng, length: usize, alphabet: u32) -> Vec<Symbol> {
    (0..length).map(|_| rng.u32(0..alphabet)).collect()
}

pub fn random_sequence(rng: &mut Rng, longest: usize, alphabet: u32) -> Vec<Symbol> {
    let length = rng.usize(0..=longest);
    sequence_of(rng, length, alphabet)
}

/// A copy in which some places have up to two symbols replaced by up to two others.
pub fn mutated(rng: &mut Rng, sequence: &[Symbol], places: usize, alphabet: u32) -> Vec<Symbol> {
    let mut copy = sequence.to_vec();
    for _ in 0..places {
        let start = rng.usize(0..=copy.len());
        let end = copy.len().min(start + rng.usize(0..=2));
        copy.splice(start..end, random_sequence(rng, 2, alphabet));
    }
    copy
}

pub fn theta(value: f64) -> Theta {
    Theta::new(value).unwrap()
}
