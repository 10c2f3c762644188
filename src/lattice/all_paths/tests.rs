//! Tests the fast kernel against the log-domain reference, on both sides of each boundary where its arithmetic changes.

use fastrand::Rng;
use proptest::{collection::vec, sample::select};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::log_domain;
use super::posteriors::{Lattice, log_domain_lattice};
use super::precision::Rescaling;
use super::strategy::{BIDIRECTIONAL_FROM, TwoLanes, back_pointers, expected_cost, one_lane, summarize};
use super::uniform::Uniform;
use crate::base::property::for_all;
use crate::lattice::theta::Theta;
use crate::sequence::{Costs, Symbol, Table};

pub(super) fn assert_close(actual: f64, expected: f64, tolerance: f64, case: &str) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs().max(1.0),
        "{case}: {actual} ≠ {expected}"
    );
}

pub(super) fn random(rng: &mut Rng, length: usize, alphabet: u32) -> Vec<Symbol> {
    (0..length).map(|_| rng.u32(0..alphabet)).collect()
}

/// Pairs that strain the range: everything matches, nothing does, and a best path far from the diagonal.
pub(super) fn hard_pairs(rng: &mut Rng, rows: usize, columns: usize) -> [(Vec<Symbol>, Vec<Symbol>); 4] {
    let halves = |length: usize, first, second| {
        (0..length).map(|k| if k < length / 2 { first } else { second }).collect()
    };
    [
        (vec![0; rows], vec![0; columns]),
        (vec![0; rows], vec![1; columns]),
        (halves(rows, 1, 0), halves(columns, 0, 2)),
        (random(rng, rows, 3), random(rng, columns, 3)),
    ]
}

/// The values of θ just below and just above the point where `holds` stops holding.
fn around_boundary(costs: &Costs, holds: impl Fn(&Uniform) -> bool) -> [Theta; 2] {
    let (mut below, mut above) = (0.0, 1e4);
    for _ in 0..50 {
        let middle = (below + above) / 2.0;
        let uniform = Uniform::new(Theta(middle), &costs.resolved());
        *(if holds(&uniform) { &mut below } else { &mut above }) = middle;
    }
    [Theta(below), Theta(above)]
}

fn boundaries(costs: &Costs, (rows, columns): (usize, usize)) -> Vec<Theta> {
    let plan = |uniform: &Uniform| uniform.bounds.plan::<f64>(rows, columns);
    let unscaled = around_boundary(costs, |uniform| plan(uniform) == Some(Rescaling::Never));
    let scaled = around_boundary(costs, |uniform| plan(uniform).is_some());
    [unscaled, scaled].concat()
}

pub(super) fn some_costs() -> [Costs; 4] {
    [(1.0, 1.0, 1.0), (0.3, 2.0, 0.01), (1.0, 0.5, 9e5), (1.0, 1.0, 0.0)]
        .map(|(i, d, s)| Costs::new(i, d, s).unwrap())
}

const SIZES: [(usize, usize); 6] = [(1, 1), (7, 6), (33, 32), (90, 3), (4, 70), (170, 160)];

#[test]
fn pairs_agree_on_both_sides_of_each_boundary() {
    let mut rng = Rng::with_seed(3);
    for (costs, size) in some_costs().iter().flat_map(|costs| SIZES.map(|size| (costs, size))) {
        for theta in boundaries(costs, size) {
            for (a, b) in hard_pairs(&mut rng, size.0, size.1) {
                let case = format!("{theta:?} {costs:?} {size:?}");
                let (pointers, summary) = back_pointers(&a, &b, theta, costs.resolved());
                let (fast, plain) = (
                    Lattice::new(pointers, 0.0, summary, theta),
                    log_domain_lattice(&a, &b, theta, &costs.resolved()),
                );
                assert_close(expected_cost(&a, &b, theta, costs.resolved()), plain.expected, 1e-10, &case);
                assert_close(fast.expected, plain.expected, 1e-10, &case);
                assert_close(fast.log_partition, plain.log_partition, 1e-10, &case);
                assert_close(fast.entropy, plain.entropy, 1e-9, &case);
                let worst = fast.nodes.iter().zip(&plain.nodes).map(|(x, y)| (x - y).abs()).sum::<f64>();
                assert!(worst < 1e-8, "{case}: nodes differ by {worst} in all");
            }
        }
    }
}

#[test]
fn two_lanes_agree_for_odd_and_even_lengths() {
    let mut rng = Rng::with_seed(8);
    let least = BIDIRECTIONAL_FROM;
    let sizes = [(least - 1, least), (least, least), (least + 1, least), (least, 121), (90, least + 1)];
    for (costs, size) in some_costs().iter().flat_map(|costs| sizes.map(|size| (costs, size))) {
        for theta in [vec![Theta(0.0), Theta(0.7)], boundaries(costs, size)].concat() {
            for (a, b) in hard_pairs(&mut rng, size.0, size.1) {
                let (resolved, case) = (costs.resolved(), format!("{theta:?} {costs:?} {size:?}"));
                let plain = log_domain::summarize(&a, &b, theta, &resolved);
                let [_, beside_another] = TwoLanes::new(theta, resolved).summarize(&a, [&b[..5], &b]);
                for fast in [summarize(&a, &b, theta, resolved), beside_another] {
                    assert_close(fast.expected, plain.expected, 1e-10, &case);
                    assert_close(fast.log_partition(theta), plain.log_partition(theta), 1e-10, &case);
                }
            }
        }
    }
}

#[test]
fn long_and_lopsided_pairs_agree() {
    let mut rng = Rng::with_seed(6);
    for (size, theta) in [((700, 650), 0.0), ((600, 600), 4.0), ((30_000, 4), 30.0), ((5_000, 60), 1.0)] {
        for (a, b) in hard_pairs(&mut rng, size.0, size.1) {
            let plain = log_domain::expected_cost(&a, &b, Theta(theta), &Costs::default().resolved());
            let fast = expected_cost(&b, &a, Theta(theta), Costs::default().resolved());
            assert_close(fast, plain, 1e-10, &format!("{size:?} at {theta}"));
        }
    }
}

#[test]
fn tables_and_affine_gaps_agree_wherever_the_fast_kernel_takes_them() {
    let mut rng = Rng::with_seed(7);
    let table =
        Table::new(&[1, 0], vec![0.0, 0.4, 3.0, 0.1]).unwrap().with_insertions(vec![0.2, 1.5]).unwrap();
    let tabled = Costs::default().with_table(table.partial()).unwrap();
    let affine = |costs: &Costs, open: f64| costs.clone().with_gap_open(open).unwrap();
    for costs in [affine(&tabled, 0.0), affine(&tabled, 0.05), affine(&Costs::default(), 11.0)] {
        let resolved = costs.resolved();
        for (rows, columns) in [(3, 2), (40, 33), (5, 300), (260, 240)] {
            let is_fast =
                |theta: f64| one_lane(&vec![0; rows], &vec![0; columns], Theta(theta), resolved, |_, _| {});
            let hardest = (0..200)
                .map(|step| 1e3 * 0.95f64.powi(step))
                .find(|&theta| is_fast(theta).is_some())
                .unwrap();
            for (theta, (a, b)) in
                [hardest, hardest, hardest / 4.0, 0.7].into_iter().zip(hard_pairs(&mut rng, rows, columns))
            {
                let ([a, b], theta) = (costs.encode_pair(&a, &b).unwrap(), Theta(theta));
                let others = [&b[..columns / 2], &b[..]];
                for (b, lane) in others.into_iter().zip(TwoLanes::new(theta, resolved).summarize(&a, others))
                {
                    let (plain, case) = (
                        log_domain::summarize(&a, b, theta, &resolved),
                        format!("{theta:?} {costs:?} {rows}"),
                    );
                    for fast in [lane, one_lane(&a, b, theta, resolved, |_, _| {}).unwrap()] {
                        assert_close(fast.expected, plain.expected, 1e-10, &case);
                        assert_close(fast.log_partition(theta), plain.log_partition(theta), 1e-10, &case);
                    }
                }
            }
        }
    }
}

#[test]
fn affine_lattices_agree() {
    let table =
        Table::new(&[0, 1], vec![0.0, 0.4, 3.0, 0.1]).unwrap().with_deletions(vec![0.2, 1.5]).unwrap();
    let costs = [Costs::default(), Costs::default().with_table(table.partial()).unwrap()];
    let (openings, thetas) = (select(&[1e-9, 0.5, 2.0, 10.0]), select(&[0.0, 0.3, 1.0, 4.1, 20.0, 300.0]));
    let sequence = || vec(0..4u32, 0..70);
    for_all(120, (0..2usize, openings, thetas, sequence(), sequence()), |(choice, opening, theta, a, b)| {
        let (costs, theta) = (costs[choice].clone().with_gap_open(opening).unwrap(), Theta(theta));
        let (pointers, summary) = back_pointers(&a, &b, theta, costs.resolved());
        let (plain_pointers, _) = log_domain::back_pointers(&a, &b, theta, &costs.resolved());
        assert_close(pointers.posteriors().2, plain_pointers.posteriors().2, 1e-10, "gaps");
        let fast = Lattice::new(pointers, opening, summary, theta);
        let plain = log_domain_lattice(&a, &b, theta, &costs.resolved());
        assert_close(fast.expected, plain.expected, 1e-10, "expected");
        assert_close(fast.entropy, plain.entropy, 1e-9, "entropy");
        let probabilities =
            |Lattice { nodes, links, .. }| [nodes, links.delete, links.insert, links.substitute].concat();
        for (fast, plain) in probabilities(fast).into_iter().zip(probabilities(plain)) {
            assert_close(fast, plain, 1e-10, "probability");
        }
    });
}
