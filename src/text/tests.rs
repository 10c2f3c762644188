use fastrand::Rng;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::alignment::{TextLattice, log_probability};
use super::alphabet::{BLANK, CLASSES, Class, byte_of, class_of};
use super::frames::{self, Frame};
use super::grid::{CHANNELS, ROWS};
use super::prior::{Prior, State};
use super::ranking::best_products;
use super::reader::network;
use super::search::likely_texts;
use crate::lattice::Theta;
use crate::network::Tensor;

fn classes(text: &str) -> Vec<Class> {
    text.chars().filter_map(class_of).collect()
}

/// Frames in which only the blank, "a" and "b" are possible.
fn random_frames(rng: &mut Rng, count: usize) -> Vec<Frame> {
    let frame = |_| std::array::from_fn(|class| if class < 3 { 0.05 + rng.f32() } else { 0.0 });
    (0..count).map(frame).collect()
}

/// Every alignment of those three classes: its text, its probability, and how many characters each frame has seen.
fn all_alignments(frames: &[Frame]) -> impl Iterator<Item = (Vec<Class>, f64, Vec<usize>)> {
    (0..3_usize.pow(frames.len() as u32)).map(move |mut digits| {
        let (mut text, mut probability, mut rows, mut last) = (Vec::new(), 1.0, Vec::new(), BLANK);
        for frame in frames {
            let class = (digits % 3) as Class;
            text.extend((class != BLANK && class != last).then_some(class));
            rows.push(text.len());
            (digits, last, probability) =
                (digits / 3, class, probability * f64::from(frame[usize::from(class)]));
        }
        (text, probability, rows)
    })
}

#[test]
fn the_lattice_sums_what_enumeration_does() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..60 {
        let (count, theta) = (rng.usize(1..7), 3.0 * rng.f64());
        let frames = random_frames(rng, count);
        let text: Vec<Class> = (0..rng.usize(0..5)).map(|_| rng.u8(1..3)).collect();
        let (mut total, mut plain, mut nodes) = (0.0, 0.0, vec![0.0; (text.len() + 1) * count]);
        for (_, probability, rows) in all_alignments(&frames).filter(|(other, ..)| *other == text) {
            (total, plain) = (total + probability.powf(theta), plain + probability);
            rows.iter()
                .enumerate()
                .for_each(|(frame, row)| nodes[row * count + frame] += probability.powf(theta));
        }
        assert!((log_probability(&frames, &text).exp() - plain).abs() < 1e-9);
        let lattice = TextLattice::new(&frames, &text, Theta::new(theta).unwrap());
        assert_eq!(lattice.is_some(), total > 0.0);
        if let Some(lattice) = lattice {
            assert!((lattice.log_partition - total.ln()).abs() < 1e-9);
            assert!(lattice.nodes.iter().zip(nodes).all(|(node, sum)| (node - sum / total).abs() < 1e-9));
        }
    }
}

#[test]
fn the_search_finds_every_text_that_its_beam_can_hold() {
    let (rng, prior) = (&mut Rng::with_seed(2), Prior::new(&[], false).unwrap());
    for _ in 0..20 {
        let frames = random_frames(rng, 3);
        let mut expected: Vec<_> =
            all_alignments(&frames).map(|(text, ..)| text).filter(|text| !text.is_empty()).collect();
        let mut found: Vec<_> =
            likely_texts(&frames, &prior).into_iter().map(|found| found.classes).collect();
        expected.sort();
        expected.dedup();
        found.sort();
        assert_eq!(found, expected);
    }
}

#[test]
fn a_closed_list_allows_just_its_entries_and_runs_of_them() {
    let prior = Prior::new(&[("ice cream", 1.0), ("ice", 1.0), ("cold", 2.0), ("R2-D2", 1.0)], true).unwrap();
    let allows = |text: &str| {
        let state = classes(text)
            .into_iter()
            .fold(State::start(true), |state, class| prior.after(&state, byte_of(class)));
        prior.of_text(&state).is_finite()
    };
    assert!(["ice", "Ice Cream", "ice cold", "cold ice cream", "r2-d2"].into_iter().all(allows));
    assert!(!["ic", "cream", "icecold", "ice.", "R2", "cold cream"].into_iter().any(allows));
}

#[test]
fn the_best_products_are_the_first_of_all_products() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..50 {
        let descending = |mut values: Vec<f64>| {
            values.sort_by(|a, b| b.total_cmp(a));
            values
        };
        let parts: Vec<_> = (0..rng.usize(1..5))
            .map(|_| descending((0..rng.usize(1..6)).map(|_| rng.f64()).collect()))
            .collect();
        let times = |all: Vec<f64>, part: &Vec<f64>| {
            all.iter().flat_map(|a| part.iter().map(move |b| a * b)).collect()
        };
        let (all, limit) = (descending(parts.iter().fold(vec![1.0], times)), rng.usize(1..12));
        let best = best_products(&parts, limit);
        assert_eq!(best.len(), limit.min(all.len()));
        for ((product, choices), expected) in best.into_iter().zip(all) {
            let chosen: f64 = choices.iter().zip(&parts).map(|(&choice, part)| part[choice]).product();
            assert!((product - expected).abs() < 1e-12 && (chosen - expected).abs() < 1e-12);
        }
    }
}

/// A grid, and the scores that the trainer's network gave it.
fn pinned() -> (Tensor, Vec<f32>) {
    let bytes = include_bytes!("../../models/text.pin").as_chunks().0;
    let (mut values, width) = (bytes.iter().map(|&four| f32::from_le_bytes(four)).collect::<Vec<_>>(), 32);
    let scores = values.split_off(ROWS * width * CHANNELS);
    (Tensor { height: ROWS, width, channels: CHANNELS, values }, scores)
}

#[test]
fn the_network_gives_what_it_gave_the_trainer() {
    let (grid, expected) = pinned();
    let scores = network().run(grid);
    assert_eq!((scores.channels, scores.values.len()), (CLASSES, expected.len()));
    // The file keeps its scales to 8 bits, and the scores span about 40.
    let worst = scores.values.iter().zip(expected).fold(0.0, |worst, (a, b)| (a - b).abs().max(worst));
    assert!(worst < 0.25, "{worst}");
}

#[test]
fn a_long_line_has_no_seam_between_its_windows() {
    let (tile, copies) = (pinned().0, 38);
    let values = tile.values.chunks(tile.width * CHANNELS).flat_map(|row| row.repeat(copies)).collect();
    let frames = frames::of_grid(network(), &Tensor { width: tile.width * copies, values, ..tile });
    assert_eq!(frames.len(), 8 * copies);
    // The ink repeats every 8 frames, and the second window starts at 256.
    let (across_seam, far_from_it) = (frames[240..272].as_flattened(), frames[80..112].as_flattened());
    assert!(across_seam.iter().zip(far_from_it).all(|(a, b)| (a - b).abs() < 0.01));
}
