//! Everything that is read from the distribution over alignments, against the list of all of them.

use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{
    Costs, ErrorModel, Move, Symbol, Theta, free_energy, lattice, lcs_length, log_partition_gradient,
    most_accurate_alignment, normalized_sop_distance, sample_alignments, sop_distance, sop_divergence,
    sop_similarity, stochastic_distance, symbols, theta_for_entropy,
};

use crate::enumeration::{Path, ReferenceCosts, all_paths, as_path, boltzmann};
use crate::support::{assert_all_close, assert_close, check, for_all, sequences, theta};

struct Case {
    a: Vec<Symbol>,
    b: Vec<Symbol>,
    theta: Theta,
    reference: ReferenceCosts,
    costs: Costs,
    paths: Vec<Path>,
    probabilities: Vec<f64>,
    log_partition: f64,
}

impl Case {
    fn totals(&self) -> Vec<f64> {
        self.paths.iter().map(|path| self.reference.total(&self.a, &self.b, path)).collect()
    }

    fn mean(&self, quantity: impl Fn(&Path) -> f64) -> f64 {
        self.paths.iter().zip(&self.probabilities).map(|(path, p)| p * quantity(path)).sum()
    }
}

const THETAS: [f64; 9] = [0.0, 0.3, 1.0, 1.0, 4.0, 30.0, 300.0, 1e17, f64::INFINITY];

fn for_cases(count: u32, thetas: &'static [f64], property: impl Fn(Case)) {
    for_all(
        count,
        (sequences(4, 5), sequences(4, 5), ReferenceCosts::any(), select(thetas).prop_map(theta)),
        |(a, b, reference, theta)| {
            let paths = all_paths(a.len(), b.len());
            let totals: Vec<f64> = paths.iter().map(|path| reference.total(&a, &b, path)).collect();
            let (probabilities, log_partition) = boltzmann(&totals, theta.value());
            property(Case {
                a,
                b,
                theta,
                costs: reference.costs(),
                reference,
                paths,
                probabilities,
                log_partition,
            });
        },
    );
}

#[check]
fn tables_and_affine_gaps_give_the_enumerated_distribution() {
    for_cases(500, &THETAS, |case| {
        let Case { a, b, theta, costs, .. } = &case;
        let found = lattice(a, b, *theta, costs).unwrap();
        let expected = case.mean(|path| case.reference.total(a, b, path));
        assert_close(sop_distance(a, b, *theta, costs).unwrap(), expected, 1e-10);
        assert_close(found.expected, expected, 1e-10);
        assert_close(found.log_partition, case.log_partition, 1e-10);
        let entropy = case.probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.ln()).sum();
        assert_close(found.entropy, entropy, 1e-9);

        let passages = |way: Option<Move>| -> Vec<f64> {
            let leaves = |node: usize, link: &(Move, usize, usize)| {
                link.1 * found.columns + link.2 == node && way.is_none_or(|way| way == link.0)
            };
            let count = |node| case.mean(|path| path.iter().filter(|link| leaves(node, link)).count() as f64);
            (0..found.nodes.len()).map(count).collect()
        };
        assert_all_close(&found.links.delete, &passages(Some(Move::Delete)), 1e-10);
        assert_all_close(&found.links.insert, &passages(Some(Move::Insert)), 1e-10);
        assert_all_close(&found.links.substitute, &passages(Some(Move::Substitute)), 1e-10);
        let last = found.nodes.len() - 1;
        assert_all_close(&found.nodes, &[&passages(None)[..last], &[1.0]].concat(), 1e-10);

        let quantity = |way: Move, i: usize, j: usize| (way as usize + 3 * i) as f64 - 1.5 * j as f64;
        let along = |path: &Path| path.iter().map(|&(way, i, j)| quantity(way, i, j)).sum();
        assert_close(found.expectation(quantity), case.mean(along), 1e-10);
    });
}

#[check]
fn a_vanishing_opening_cost_gives_the_linear_result() {
    let (a, b, linear) = (symbols("TGCATAC"), symbols("ATCTGATC"), Costs::default());
    let affine = linear.clone().with_gap_open(1e-300).unwrap();
    assert_close(sop_distance(&a, &b, theta(1.0), &affine).unwrap(), 8.81436402961, 1e-11);
    let [affine, linear] = [affine, linear].map(|costs| lattice(&a, &b, theta(1.0), &costs).unwrap());
    assert_all_close(&affine.nodes, &linear.nodes, 1e-12);
}

#[check]
fn the_similarity_gives_the_values_counted_at_forty_digits() {
    for (a, b, at, expected) in [
        ("a", "a", 1.0, 0.576116884766),
        ("kitten", "sitting", 0.0, 0.501740226986),
        ("kitten", "sitting", 1.0, 1.17359362184),
        ("kitten", "sitting", 4.0, 3.66181441399),
        ("TGCATAC", "ATCTGATC", 1.0, 1.42043153977),
    ] {
        let (a, b) = (symbols(a), symbols(b));
        assert_close(sop_similarity(&a, &b, theta(at)).unwrap(), expected, 1e-11);
        assert_eq!(sop_similarity(&a, &b, Theta::BEST_PATH), Ok(lcs_length(&a, &b).unwrap() as f64));
    }
}

#[check]
fn the_other_measures_follow_their_definitions() {
    for_cases(400, &THETAS, |case| {
        let (Case { a, b, theta, costs, paths, .. }, totals) = (&case, case.totals());
        let energy = match theta.value() {
            _ if paths.len() == 1 => totals[0],
            f64::INFINITY => case.reference.least(a, b),
            value => -case.log_partition / value,
        };
        assert_close(free_energy(a, b, *theta, costs).unwrap(), energy, 1e-10);

        let distance = |a, b| sop_distance(a, b, *theta, costs).unwrap();
        let divergence = distance(a, b) - (distance(a, a) + distance(b, b)) / 2.0;
        assert_close(sop_divergence(a, b, *theta, costs).unwrap(), divergence, 1e-10);
        assert_eq!(sop_divergence(a, a, *theta, costs), Ok(0.0));

        let columns: Vec<f64> = paths.iter().map(|path| path.len().max(1) as f64).collect();
        let least =
            totals.iter().zip(&columns).map(|(cost, count)| cost / count).fold(f64::INFINITY, f64::min);
        let tilted: Vec<f64> =
            totals.iter().zip(&columns).map(|(cost, count)| cost - least * count).collect();
        let weights = boltzmann(&tilted, theta.value()).0;
        let mean =
            |values: &[f64]| values.iter().zip(&weights).map(|(value, weight)| value * weight).sum::<f64>();
        assert_close(
            normalized_sop_distance(a, b, *theta, costs).unwrap(),
            mean(&totals) / mean(&columns),
            1e-9,
        );
    });
}

#[check]
fn the_stochastic_distance_sums_the_probability_of_every_alignment() {
    let errors = [(0.1, None), (0.3, None), (1e-200, None), (0.6, Some(1e-30)), (1.0, Some(1.0))];
    for (error, matched) in errors {
        for_cases(20, &THETAS, |case| {
            let cost = |&(way, i, j): &(Move, usize, usize)| {
                let is_match = way == Move::Substitute && case.a[i] == case.b[j];
                -f64::ln(if is_match { matched.unwrap_or(1.0 - 3.0 * error) } else { error })
            };
            let totals: Vec<f64> = case.paths.iter().map(|path| path.iter().map(cost).sum()).collect();
            let found = stochastic_distance(&case.a, &case.b, &ErrorModel::new(error, matched).unwrap());
            assert_close(found.unwrap(), -boltzmann(&totals, 1.0).1, 1e-10);
        });
    }
    assert!(ErrorModel::new(0.34, None).is_err() && ErrorModel::new(0.0, None).is_err());
}

#[check]
fn the_gradient_is_the_slope_of_log_z() {
    for_cases(100, &THETAS[..5], |case| {
        let found = log_partition_gradient(&case.a, &case.b, case.theta, &case.costs).unwrap();
        let plain = vec![found.insert, found.delete, found.substitute, found.gap_open];
        let slopes = [plain, found.table_values, found.table_insert, found.table_delete].concat();
        assert_eq!(slopes.len(), case.reference.clone().parameters().count());
        for (index, slope) in slopes.into_iter().enumerate() {
            let log_z = |step: f64| {
                let mut moved = case.reference.clone();
                *moved.parameters().nth(index).unwrap() += step;
                let totals: Vec<f64> =
                    case.paths.iter().map(|path| moved.total(&case.a, &case.b, path)).collect();
                boltzmann(&totals, case.theta.value()).1
            };
            assert_close(slope, (log_z(1e-5) - log_z(-1e-5)) / 2e-5, 1e-6);
        }
    });
}

#[check]
fn samples_come_with_their_probabilities() {
    const COUNT: usize = 3_000;
    for_cases(40, &THETAS, |case| {
        let Case { a, b, theta, costs, .. } = &case;
        let samples = sample_alignments(a, b, *theta, costs, COUNT, 7).unwrap();
        assert_eq!(samples[..5], sample_alignments(a, b, *theta, costs, 5, 7).unwrap());
        let mut counts = vec![0.0; case.paths.len()];
        for sample in samples {
            let path = as_path(&sample.links, a.len(), b.len());
            assert_close(sample.total, case.reference.total(a, b, &path), 1e-12);
            counts[case.paths.iter().position(|known| *known == path).unwrap()] += 1.0;
        }
        for (count, &probability) in counts.into_iter().zip(&case.probabilities) {
            let expected = probability * COUNT as f64;
            let allowed = if probability == 0.0 { 0.0 } else { 5.0 * expected.sqrt() + 3.0 };
            assert!((count - expected).abs() <= allowed, "{count} samples, where {expected} are expected");
        }
    });
}

#[check]
fn no_alignment_is_more_accurate_than_the_most_accurate() {
    for_cases(100, &THETAS, |case| {
        let Case { a, b, theta, costs, .. } = &case;
        let pairs = lattice(a, b, *theta, costs).unwrap().links.substitute;
        let accuracy = |path: &Path| -> f64 {
            path.iter()
                .filter(|link| link.0 == Move::Substitute)
                .map(|&(_, i, j)| pairs[i * (b.len() + 1) + j])
                .sum()
        };
        let found = most_accurate_alignment(a, b, *theta, costs).unwrap();
        assert_close(found.total, case.paths.iter().map(accuracy).fold(0.0, f64::max), 1e-12);
        assert_close(accuracy(&as_path(&found.links, a.len(), b.len())), found.total, 1e-12);
    });
}

#[check]
fn theta_is_found_from_its_entropy() {
    let (a, b) = (symbols("TGCATAC"), symbols("ATCTGATC"));
    for scale in [1e-40, 1.0, 1e40] {
        let costs = Costs::new(scale, 2.0 * scale, scale).unwrap();
        for wanted in [0.0, 0.01, 1.0, 6.0, f64::INFINITY] {
            let entropy = lattice(&a, &b, theta(wanted / scale), &costs).unwrap().entropy;
            assert_close(theta_for_entropy(&a, &b, entropy, &costs).unwrap().value() * scale, wanted, 1e-7);
        }
        for entropy in [-1.0, 12.0, f64::NAN, f64::INFINITY] {
            let refusal = theta_for_entropy(&a, &b, entropy, &costs).unwrap_err().to_string();
            assert!(refusal.contains("to 11.59"), "{refusal}");
        }
    }
}
