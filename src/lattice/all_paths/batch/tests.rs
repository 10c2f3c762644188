//! Tests each batch kernel and the search's filter against the log-domain reference.

use std::cell::Cell;

use fastrand::Rng;
use proptest::strategy::Strategy;
use proptest::{array::uniform3, collection::vec, sample::select};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::affixes::Affixes;
use super::groups::{Batch, GROUP};
use super::query::Query;
use crate::base::property::for_all;
use crate::base::simd::{F32x4, F64x2, VectorTask, in_widest_vectors};
use crate::lattice::all_paths::log_domain;
use crate::lattice::all_paths::precision::{BatchPrecision, CORPUS_TOLERANCE};
use crate::lattice::all_paths::strategy::{BatchKernels, MAX_SINGLE_STEPS, expected_cost};
use crate::lattice::all_paths::tests::{assert_close, hard_pairs, random, some_costs};
use crate::lattice::theta::Theta;
use crate::sequence::{Costs, LinkCosts, Symbol, Table};

/// What each kernel gives for one group, quickest first, in each width of vector.
fn by_each_kernel(
    symbols: &[Symbol],
    sequences: &[Vec<Symbol>],
    baselines: &[f64],
    theta: Theta,
    costs: &Costs,
) -> Vec<Vec<Option<Vec<f64>>>> {
    let batch = Batch::new(&sequences.iter().map(Vec::as_slice).collect::<Vec<_>>());
    let (group, query) = (batch.group(0, sequences.len()), Query::new(symbols, theta, costs.resolved()));
    let kernels = BatchKernels { query: &query, single_steps: MAX_SINGLE_STEPS };
    let outcomes = [kernels.run::<F32x4, F64x2>(), in_widest_vectors(kernels)].map(|kernels| {
        kernels.into_iter().map(|mut kernel| {
            let mut found = vec![f64::NAN; sequences.len()];
            kernel.run(&query, &group, baselines, &mut found).map(|()| found)
        })
    });
    outcomes.map(Iterator::collect).to_vec()
}

/// Checks every kernel that accepts the group, with `subtracted` times each cost as its baseline. Gives the number of
/// such kernels.
fn assert_agree(
    query: &[Symbol],
    sequences: &mut [Vec<Symbol>],
    theta: Theta,
    costs: &Costs,
    subtracted: f64,
) -> usize {
    sequences.sort_by_key(Vec::len);
    let plain: Vec<_> =
        sequences.iter().map(|b| log_domain::expected_cost(query, b, theta, &costs.resolved())).collect();
    let baselines: Vec<_> = plain.iter().map(|cost| cost * subtracted).collect();
    let outcomes = by_each_kernel(query, sequences, &baselines, theta, costs);
    for found in outcomes.iter().flatten().flatten() {
        for (lane, baseline) in baselines.iter().enumerate() {
            let case = format!("{theta:?} {costs:?} {} × {}", query.len(), sequences[lane].len());
            assert_close(found[lane] - baseline, plain[lane] - baseline, CORPUS_TOLERANCE, &case);
        }
    }
    outcomes[0].iter().flatten().count()
}

fn by_angle() -> Costs {
    Costs::default().with_table(Table::by_angle(8).unwrap()).unwrap()
}

fn affine(gap_open: f64) -> Costs {
    Costs::default().with_gap_open(gap_open).unwrap()
}

/// Random costs. Their tables cover just the symbols 0 and 1, so that sequences need no encoding.
fn any_costs(openings: &'static [f64]) -> impl Strategy<Value = Costs> {
    let cost = || select(&[0.0, 1e-7, 0.3, 0.3, 0.7, 1.0, 1.0, 1.0, 1.0, 2.5, 2.5, 1e7, 1e100]);
    (uniform3(cost()), vec(cost(), 8), 0..4, select(openings)).prop_map(
        |([i, d, s], values, form, gap_open)| {
            let costs = Costs::new(i, d, s).unwrap().with_gap_open(gap_open).unwrap();
            let table = Table::new(&[0, 1], values[..4].to_vec()).unwrap().partial();
            match form {
                0 => costs.with_table(table),
                1 => costs.with_table(
                    table
                        .with_insertions(values[4..6].to_vec())
                        .unwrap()
                        .with_deletions(values[6..].to_vec())
                        .unwrap(),
                ),
                _ => Ok(costs),
            }
            .unwrap()
        },
    )
}

fn any_theta() -> impl Strategy<Value = Theta> {
    select(&[0.0, 1e-9, 0.2, 1.0, 1.0, 2.0, 4.0, 4.0, 15.0, 120.0, 1e5, 1e300, f64::INFINITY]).prop_map(Theta)
}

#[test]
fn mixed_lengths_agree_at_any_theta_and_costs() {
    let (sequences, taken) = (vec(vec(0..4u32, 0..40), 2..GROUP + 2), Cell::new(0));
    let inputs = (any_costs(&[0.0, 0.0, 0.0, 1e-3, 1.0, 11.0]), any_theta(), sequences, select(&[0.0, 0.97]));
    for_all(800, inputs, |(costs, theta, mut sequences, subtracted)| {
        let query = sequences.pop().unwrap();
        taken.set(taken.get() + assert_agree(&query, &mut sequences, theta, &costs, subtracted));
    });
    assert!(taken.get() > 400, "only {} were taken", taken.get());
}

#[test]
fn each_kernel_agrees_up_to_the_highest_theta_that_it_takes() {
    let mut rng = Rng::with_seed(4);
    for costs in some_costs().into_iter().chain([by_angle(), affine(0.1), affine(3.0)]) {
        for (rows, columns) in [(1, 1), (7, 6), (33, 32), (90, 3), (4, 70), (81, 76)] {
            for (query, sequence) in hard_pairs(&mut rng, rows, columns) {
                let mut sequences = [sequence[columns / 8..].to_vec(), sequence];
                let takers = |theta| {
                    by_each_kernel(&query, &sequences, &[0.0; 2], theta, &costs)[0].iter().flatten().count()
                };
                let thetas: Vec<_> = (0..16).map(|step| Theta(300.0 * 0.7f64.powi(step))).collect();
                let counts: Vec<_> = thetas.iter().map(|&theta| takers(theta)).collect();
                for step in (1..thetas.len()).filter(|&step| counts[step] != counts[step - 1]) {
                    assert_agree(&query, &mut sequences, thetas[step], &costs, 0.0);
                }
            }
        }
    }
}

#[test]
fn usual_settings_take_single_precision() {
    let mut rng = Rng::with_seed(5);
    for (costs, theta) in
        [(Costs::default(), 0.5), (Costs::default(), 4.0), (by_angle(), 2.0), (affine(1.0), 2.0)]
    {
        for length in [32, 200] {
            let query = random(&mut rng, length, 8);
            let mut sequences = [random(&mut rng, length - 3, 8), random(&mut rng, length, 8)];
            let kernels = if costs.resolved().is_uniform() && length == 32 { 3 } else { 2 };
            assert_eq!(
                assert_agree(&query, &mut sequences, Theta(theta), &costs, 0.0),
                kernels,
                "{costs:?} {theta}"
            );
        }
    }
}

#[test]
fn a_best_path_through_a_corner_is_not_skipped() {
    for (length, stride) in [(32, 1), (90, 17)] {
        let shifted = |by: u32| (by..by + length).collect::<Vec<Symbol>>();
        for theta in [0.0, 0.5, 1.0, 1.2, 5.0, 12.0].map(Theta) {
            for by in (0..length).step_by(stride) {
                for costs in [Costs::default(), Costs::new(1.0, 1.0, 5.0).unwrap()] {
                    assert!(assert_agree(&shifted(0), &mut [shifted(by)], theta, &costs, 0.0) > 0);
                    assert!(assert_agree(&shifted(by), &mut [shifted(0)], theta, &costs, 0.0) > 0);
                }
            }
        }
    }
}

/// Repetitive input is the worst case, because its rounding errors tend to have the same sign.
#[test]
fn rounding_stays_within_half_of_what_is_allowed_for() {
    let (mut rng, mut worst) = (Rng::with_seed(9), 0.0f64);
    for (rows, columns) in [(512, 512), (1000, 24), (24, 1000), (1022, 2), (2, 1022), (80, 80), (9, 9)] {
        for costs in [Costs::default(), by_angle(), affine(1.0)] {
            for (query, sequence) in hard_pairs(&mut rng, rows, columns) {
                let theta = Theta(5.0 * rng.f64() * rng.f64());
                let exact = expected_cost(&query, &sequence, theta, costs.resolved());
                // With unit gap costs, the kernel sums in units of two gaps, and leaves out the gaps that the
                // difference in length forces.
                let summed = (exact + rows as f64 - columns as f64) / 2.0;
                let allowed = 2.0
                    * BatchPrecision::new(true, 1.0, 1.0, rows, columns).rounding(rows + columns)[0]
                    * summed.max(1.0);
                for found in by_each_kernel(&query, &[sequence], &[0.0], theta, &costs) {
                    if let [.., Some(single), Some(double)] = &found[..] {
                        worst = worst.max((single[0] - double[0]).abs() / allowed);
                    }
                }
            }
        }
    }
    assert!(0.0 < worst && worst < 0.5, "rounding took {worst} of its allowance");
}

#[test]
fn the_filter_rules_out_what_is_too_far_and_nothing_else() {
    let ruled_out = Cell::new(0);
    let inputs = (any_costs(&[0.0]), any_theta(), vec(0..5u32, 0..20), vec(vec(0..4u32, 0..16), 1..12));
    for_all(300, inputs, |(costs, theta, symbols, words)| {
        let resolved = costs.resolved();
        let offset = |word: &[Symbol]| word.iter().map(|&y| resolved.insertion(y)).sum::<f64>() - 3.0;
        let affixes = Affixes::new(words.iter().map(|word| (&word[..], offset(word))), usize::MAX).unwrap();
        let filter = affixes.filter(&Query::new(&symbols, theta, resolved)).unwrap();
        for (rank, word) in words.iter().enumerate() {
            let value = log_domain::expected_cost(&symbols, word, theta, &resolved) - 3.0;
            assert_eq!(filter.next(rank, value + 1e-9 * value.abs().max(1.0)), Some(rank));
            ruled_out.set(ruled_out.get() + usize::from(filter.next(rank, value - 0.01) != Some(rank)));
        }
    });
    assert!(ruled_out.get() > 300, "only {} were ruled out", ruled_out.get());
}
