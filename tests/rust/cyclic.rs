use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{
    Bounds, Costs, Cyclic, CyclicMethod, Link, Measure, Move, Symbol, cyclic_alignment, cyclic_bounds,
    cyclic_distance, cyclic_sop, cyclic_sop_distance, fit_cyclic_weight, levenshtein, maes_distance, symbols,
};

use crate::corpus::{assert_agrees_with_pairs, assert_matrix_agrees};
use crate::enumeration::{Path, ReferenceCosts, all_paths, as_path, boltzmann};
use crate::support::{
    assert_all_close, assert_close, check, for_all, mutated, random_sequence, sequence_of, sequences, theta,
};

fn shifted(sequence: &[Symbol], shift: usize) -> Vec<Symbol> {
    [&sequence[shift..], &sequence[..shift]].concat()
}

/// With affine gaps both are shifted, so that some pair of shifts splits no gap.
fn over_all_shifts(a: &[Symbol], b: &[Symbol], costs: &Costs) -> f64 {
    let is_linear = costs.clone().with_gap_open(0.0).as_ref() == Ok(costs);
    let shifts = (0..=if is_linear { 0 } else { a.len() }).flat_map(|i| (0..=b.len()).map(move |j| (i, j)));
    shifts
        .map(|(i, j)| levenshtein(&shifted(a, i), &shifted(b, j), costs).unwrap())
        .fold(f64::INFINITY, f64::min)
}

/// The cost of a path whose ends are joined: the least wherever it is cut.
fn closed_total(reference: &ReferenceCosts, a: &[Symbol], b: &[Symbol], path: &Path) -> f64 {
    let cut_at = |cut: usize| reference.total(a, b, &[&path[cut..], &path[..cut]].concat());
    (0..=path.len()).map(cut_at).fold(f64::INFINITY, f64::min)
}

fn by(method: CyclicMethod, a: &[Symbol], b: &[Symbol], costs: &Costs) -> f64 {
    cyclic_distance(a, b, &Cyclic { method, costs: costs.clone(), normalize: false }).unwrap()
}

fn assert_methods_agree(a: &[Symbol], b: &[Symbol], costs: &Costs) -> f64 {
    let exact = over_all_shifts(a, b, costs);
    assert_close(by(CyclicMethod::Exact, a, b, costs), exact, 1e-12);
    assert_close(maes_distance(a, b, costs).unwrap(), exact, 1e-12);
    let Bounds { lower, upper } = cyclic_bounds(a, b, costs).unwrap();
    assert!(lower <= exact + 1e-12 && exact <= upper + 1e-12, "{lower} ≤ {exact} ≤ {upper}: {a:?} {b:?}");
    assert_close(by(CyclicMethod::Lower, a, b, costs), lower, 1e-12);
    assert_eq!(by(CyclicMethod::Upper, a, b, costs), upper);
    assert_close(by(CyclicMethod::Weighted(0.25), a, b, costs), 0.25 * lower + 0.75 * upper, 1e-12);
    exact
}

#[check]
fn the_papers_example_has_its_bounds() {
    for (a, b) in [("ba", "abab"), ("abab", "ba")] {
        assert_eq!(
            cyclic_bounds(&symbols(a), &symbols(b), &Costs::default()),
            Ok(Bounds { lower: 1.0, upper: 2.0 })
        );
    }
    let normalized = Cyclic { normalize: true, ..Cyclic::default() };
    assert_eq!(cyclic_distance(&symbols("ba"), &symbols("abab"), &normalized), Ok(2.0 / 6.0));
    assert_eq!(cyclic_distance(&[], &[], &normalized), Ok(0.0));
}

#[check]
fn exact_is_the_least_over_all_shifts_and_lies_between_the_bounds() {
    let pairs = select(&[3, 9, 30]).prop_flat_map(|longest| (sequences(longest, 4), sequences(longest, 4)));
    for_all(900, (pairs, ReferenceCosts::any()), |((a, b), reference)| {
        assert_methods_agree(&a, &b, &Costs::default());
        assert_methods_agree(&a, &b, &Costs::new(0.1, 0.7, 0.3).unwrap());
        assert_methods_agree(&a, &b, &Costs::new(0.1, 0.7, 0.3).unwrap().with_gap_open(1.3).unwrap());
        let exact = assert_methods_agree(&a, &b, &reference.costs());

        let (shift, best) = cyclic_alignment(&a, &b, &reference.costs()).unwrap();
        let place = |j: usize| (j + b.len() - shift) % b.len();
        let links = best.links.iter().map(|&link| match link {
            Link::Insert(j) => Link::Insert(place(j)),
            Link::Substitute(i, j) => Link::Substitute(i, place(j)),
            Link::Delete(_) => link,
        });
        let path = as_path(&links.collect::<Vec<_>>(), a.len(), b.len());
        assert_eq!((closed_total(&reference, &a, &shifted(&b, shift), &path), best.total), (exact, exact));
    });
}

#[check]
fn long_cycles_agree_on_both_sides_of_each_word_and_stripe() {
    let mut rng = Rng::with_seed(82);
    for length in [63, 64, 65, 129, 193, 256, 257, 530] {
        let a = sequence_of(&mut rng, length, 4);
        assert_methods_agree(&a, &mutated(&mut rng, &shifted(&a, length / 3), 12, 4), &Costs::default());
        assert_methods_agree(&a, &sequence_of(&mut rng, length - 9, 6), &Costs::default());
    }
    let lopsided =
        cyclic_alignment(&[7, 8], &[&[8][..], &[0; 200_000], &[7]].concat(), &Costs::default()).unwrap();
    assert_eq!(lopsided.1.total, 200_000.0);
    // Every shift costs the same and no range of them is ruled out, so the search hands over to Maes.
    assert_methods_agree(&[0, 1].repeat(200), &[0, 0, 1, 1].repeat(125), &Costs::default());
}

#[check]
fn the_fitted_weight_has_the_least_squared_relative_error() {
    let (mut rng, costs) = (Rng::with_seed(83), Costs::default());
    let pairs: Vec<_> = (0..80).map(|_| [(); 2].map(|()| random_sequence(&mut rng, 25, 4))).collect();
    let error = |alpha: f64| -> f64 {
        let relative = |[a, b]: &[Vec<Symbol>; 2]| {
            by(CyclicMethod::Weighted(alpha), a, b, &costs) / over_all_shifts(a, b, &costs)
        };
        pairs.iter().map(relative).filter(|ratio| ratio.is_finite()).map(|ratio| (ratio - 1.0).powi(2)).sum()
    };
    let alpha = fit_cyclic_weight(&pairs, &costs).unwrap();
    assert!(error(alpha) < error(alpha - 1e-4).min(error(alpha + 1e-4)));
    assert_eq!(fit_cyclic_weight(&[[[1], [1]]], &costs), Ok(sumpaths::USUAL_CYCLIC_WEIGHT));
}

#[check]
fn the_cyclic_sum_counts_each_alignment_once_wherever_the_sequences_start() {
    let thetas = select(&[0.0, 1.0, 5.0, 400.0, f64::INFINITY]).prop_map(theta);
    for_all(
        250,
        (vec(0..4u32, 1..=4), vec(0..4u32, 1..=4), ReferenceCosts::any(), thetas),
        |(a, b, reference, at)| {
            let mut paths = all_paths(a.len(), b.len());
            paths.retain(|path| path[path.len() - 1].0 != Move::Insert);
            let totals = (0..b.len()).flat_map(|shift| paths.iter().map(move |path| (shift, path)));
            let totals: Vec<f64> =
                totals.map(|(shift, path)| closed_total(&reference, &a, &shifted(&b, shift), path)).collect();
            let probabilities = boltzmann(&totals, at.value()).0;

            let found = cyclic_sop(&a, &b, at, &reference.costs()).unwrap();
            assert_close(
                found.expected,
                totals.iter().zip(&probabilities).map(|(cost, p)| cost * p).sum(),
                1e-10,
            );
            let shifts: Vec<f64> =
                probabilities.chunks(paths.len()).map(|chunk| chunk.iter().sum()).collect();
            assert_all_close(&found.shifts, &shifts, 1e-10);
            let elsewhere =
                cyclic_sop_distance(&shifted(&a, 1), &shifted(&b, b.len() / 2), at, &reference.costs());
            assert_close(elsewhere.unwrap(), found.expected, 1e-10);
        },
    );
    assert_eq!(cyclic_sop(&[], &[1, 2], theta(1.0), &Costs::default()).unwrap().shifts, [0.5, 0.5]);
}

#[check]
fn a_corpus_gives_the_same_as_pairs_whatever_it_skips() {
    let costs =
        prop_oneof![Just(Costs::default()), ReferenceCosts::any().prop_map(|reference| reference.costs())];
    for_all(
        24,
        (vec(sequences(14, 3), 30), sequences(14, 3), costs, any::<bool>()),
        |(sequences, query, costs, normalize)| {
            for method in [CyclicMethod::Exact, CyclicMethod::Lower, CyclicMethod::Weighted(0.4)] {
                let measure = Measure::CyclicDistance(Cyclic { method, costs: costs.clone(), normalize });
                assert_matrix_agrees(&sequences, &query, &measure);
            }
            assert_matrix_agrees(
                &sequences,
                &query,
                &Measure::MaesDistance { costs: costs.clone(), normalize },
            );
            assert_agrees_with_pairs(
                &sequences,
                &query,
                &Measure::CyclicSopDistance { theta: theta(2.0), costs },
            );
        },
    );
}
