use fastrand::Rng;
use proptest::collection::vec;
use proptest::sample::select;
use sumpaths::{Costs, Measure, Symbol, osa_distance, symbols};

use crate::corpus::{assert_agrees_with_pairs, assert_matrix_agrees};
use crate::enumeration::ReferenceCosts;
use crate::support::{assert_close, check, for_all, mutated, sequence_of, sequences};

fn is_swap(a: &[Symbol], b: &[Symbol], i: usize, j: usize) -> bool {
    i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] && a[i - 1] != a[i - 2]
}

/// The textbook table.
fn naive_distance(a: &[Symbol], b: &[Symbol]) -> f64 {
    let mut table: Vec<Vec<u32>> = vec![(0..=b.len() as u32).collect()];
    for i in 1..=a.len() {
        let mut row = vec![i as u32];
        for j in 1..=b.len() {
            let above = &table[i - 1];
            let plain =
                (above[j - 1] + u32::from(a[i - 1] != b[j - 1])).min(above[j] + 1).min(row[j - 1] + 1);
            row.push(if is_swap(a, b, i, j) { plain.min(table[i - 2][j - 2] + 1) } else { plain });
        }
        table.push(row);
    }
    table[a.len()][b.len()].into()
}

/// The least over every last swap, with ordinary paths after it.
fn least_with_swaps(reference: &ReferenceCosts, a: &[Symbol], b: &[Symbol], transpose: f64) -> f64 {
    let ends = (0..=a.len()).flat_map(|i| (0..=b.len()).map(move |j| (i, j)));
    let through = |(i, j): (usize, usize)| {
        least_with_swaps(reference, &a[..i - 2], &b[..j - 2], transpose)
            + transpose
            + reference.least(&a[i..], &b[j..])
    };
    ends.filter(|&(i, j)| is_swap(a, b, i, j)).map(through).fold(reference.least(a, b), f64::min)
}

fn swapped(rng: &mut Rng, sequence: &[Symbol], swaps: usize) -> Vec<Symbol> {
    let mut copy = sequence.to_vec();
    for _ in 0..swaps.min(copy.len().saturating_sub(1)) {
        let at = rng.usize(1..copy.len());
        copy.swap(at - 1, at);
    }
    copy
}

fn assert_unit_distance(a: &[Symbol], b: &[Symbol]) {
    let distance = naive_distance(a, b);
    for max in [0.0, (distance - 1.0).max(0.0), distance, distance + 1.0, f64::INFINITY] {
        let expected = if distance <= max { distance } else { f64::INFINITY };
        assert_eq!(
            osa_distance(a, b, &Costs::default(), 1.0, max),
            Ok(expected),
            "{} × {}",
            a.len(),
            b.len()
        );
    }
}

#[check]
fn swapped_symbols_are_not_edited_again() {
    let distance = |a, b| osa_distance(&symbols(a), &symbols(b), &Costs::default(), 1.0, f64::INFINITY);
    assert_eq!(
        [distance("ca", "ac"), distance("ac", "abc"), distance("ca", "abc")],
        [Ok(1.0), Ok(1.0), Ok(3.0)]
    );
}

#[check]
fn unit_distances_hold_on_both_sides_of_each_fast_path() {
    let mut rng = Rng::with_seed(71);
    for length in [0, 1, 2, 8, 9, 16, 17, 32, 33, 63, 64, 65, 128, 129, 193, 256, 257, 513, 800] {
        for alphabet in [2, 4, 26, 5_000] {
            let a = sequence_of(&mut rng, length, alphabet);
            let b = swapped(&mut rng, &a, 1 + length / 4);
            assert_unit_distance(&a, &b);
            assert_unit_distance(&a, &mutated(&mut rng, &b, 1 + length / 16, alphabet));
            assert_unit_distance(&a, &sequence_of(&mut rng, length + 5, alphabet));
        }
    }
    let a = sequence_of(&mut rng, 4_200, 4);
    assert_unit_distance(&a, &swapped(&mut rng, &a, 90));
    assert_unit_distance(&a, &swapped(&mut rng, &a, 900));
}

#[check]
fn a_swap_counts_across_words_and_stripes_at_either_edge_of_the_band() {
    let middle: Vec<Symbol> = (10..310).collect();
    for at in [62, 63, 64, 65, 252, 253, 254, 255, 256, 257, 258] {
        let mut other = middle.clone();
        other.swap(at - 1, at);
        let (a, b) = ([&[1, 2], &middle[..]].concat(), [&other[..], &[3, 4]].concat());
        assert_unit_distance(&a, &b);
        assert_unit_distance(&b, &a);
    }
}

#[check]
fn weighted_distances_are_the_least_cost_of_any_path() {
    let inputs = (sequences(5, 4), 0..u64::MAX, ReferenceCosts::any(), select(&[0.0, 0.25, 1.0, 3.0]));
    for_all(500, inputs, |(a, seed, reference, transpose)| {
        let mut rng = Rng::with_seed(seed);
        let b = mutated(&mut rng, &a, 1, 4);
        let b = swapped(&mut rng, &b[..b.len().min(5)], 2);
        let (costs, least) = (reference.costs(), least_with_swaps(&reference, &a, &b, transpose));
        assert_close(osa_distance(&a, &b, &costs, transpose, f64::INFINITY).unwrap(), least, 1e-12);
        assert_close(osa_distance(&a, &b, &costs, transpose, least).unwrap(), least, 1e-12);
        assert!(least == 0.0 || osa_distance(&a, &b, &costs, transpose, least * 0.99) == Ok(f64::INFINITY));
    });
}

#[check]
fn a_corpus_gives_the_same_as_pairs_whatever_it_skips() {
    let inputs =
        (vec(sequences(9, 4), 0..12), sequences(9, 4), ReferenceCosts::any(), select(&[2.0, f64::INFINITY]));
    for_all(40, inputs, |(sequences, query, reference, max)| {
        for (costs, transpose) in
            [(Costs::default(), 1.0), (Costs::default(), 0.5), (reference.costs(), 0.75)]
        {
            assert_matrix_agrees(&sequences, &query, &Measure::OsaDistance { costs, transpose, max });
        }
    });
    let mut rng = Rng::with_seed(72);
    for length in [1, 31, 32, 33, 64, 65, 300] {
        let query = sequence_of(&mut rng, length, 3);
        let near = |edits: usize| {
            let copy = swapped(&mut rng, &query, edits % 9);
            mutated(&mut rng, &copy, edits / 9, 4)
        };
        let sequences: Vec<_> = (0..90).map(near).collect();
        for (transpose, max) in [(1.0, 6.0), (1.0, f64::INFINITY), (0.5, f64::INFINITY)] {
            let measure = Measure::OsaDistance { costs: Costs::default(), transpose, max };
            assert_agrees_with_pairs(&sequences, &query, &measure);
        }
    }
}
