use proptest::array::uniform3;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{Costs, Error, Theta, lattice, sop_distance, sop_score, symbols};

use crate::enumeration::{Move, ReferenceCosts, all_paths, boltzmann};
use crate::support::{assert_all_close, assert_close, check, for_all, sequences, theta};

const THETAS: [f64; 10] = [0.0, 1e-6, 0.5, 1.0, 4.0, 30.0, 140.0, 900.0, 1e18, f64::INFINITY];

#[check]
fn values_counted_at_forty_digits() {
    let table = [
        ("a", "a", 1.0, 0.426_027_915_677, 0.239_544_766_222),
        ("kitten", "sitting", 0.0, 10.585_220_681, 9.894_699_046_5),
        ("kitten", "sitting", 1.0, 7.366_169_547_13, 0.780_274_398_42),
        ("kitten", "sitting", 4.0, 3.120_714_968_87, -11.884_707_923_9),
        ("TGCATAC", "ATCTGATC", 1.0, 8.814_364_029_61, 1.040_261_587_26),
    ];
    for (a, b, value, distance, log_partition) in table {
        let (a, b, costs) = (symbols(a), symbols(b), Costs::default());
        assert_close(sop_distance(&a, &b, theta(value), &costs).unwrap(), distance, 1e-10);
        assert_close(lattice(&a, &b, theta(value), &costs).unwrap().log_partition, log_partition, 1e-10);
    }
}

#[check]
fn the_lattice_is_the_distribution_over_every_path() {
    // Binary fractions, so that the enumeration's own sums are exact.
    let resolved = uniform3(select(&[0.0, 0.25, 1.0, 1.0, 1.5, 64.0]));
    for_all(500, (sequences(5, 3), sequences(4, 3), resolved, select(&THETAS)), |(a, b, resolved, value)| {
        let [insert, delete, substitute] = resolved;
        let link_cost = |&(link, i, j): &(Move, usize, usize)| match link {
            Move::Delete => delete,
            Move::Insert => insert,
            Move::Substitute => substitute * f64::from(a[i] != b[j]),
        };
        let paths = all_paths(a.len(), b.len());
        let path_costs: Vec<f64> = paths.iter().map(|path| path.iter().map(link_cost).sum()).collect();
        let (probabilities, log_partition) = boltzmann(&path_costs, value);

        let size = (a.len() + 1) * (b.len() + 1);
        let mut links = [(); 3].map(|()| vec![0.0; size]);
        for (path, probability) in paths.iter().zip(&probabilities) {
            path.iter().for_each(|&(link, i, j)| links[link as usize][i * (b.len() + 1) + j] += probability);
        }
        let mut nodes: Vec<f64> = (0..size).map(|node| links.iter().map(|link| link[node]).sum()).collect();
        nodes[size - 1] = 1.0;
        let expected = path_costs.iter().zip(&probabilities).map(|(cost, p)| cost * p).sum();
        let entropy = probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.ln()).sum();

        let costs = Costs::new(insert, delete, substitute).unwrap();
        let actual = lattice(&a, &b, theta(value), &costs).unwrap();
        assert_eq!((actual.rows, actual.columns), (a.len() + 1, b.len() + 1));
        assert_all_close(&actual.nodes, &nodes, 1e-11);
        assert_all_close(&actual.links.delete, &links[Move::Delete as usize], 1e-11);
        assert_all_close(&actual.links.insert, &links[Move::Insert as usize], 1e-11);
        assert_all_close(&actual.links.substitute, &links[Move::Substitute as usize], 1e-11);
        assert_close(actual.expected, expected, 1e-11);
        assert_close(actual.log_partition, log_partition, 1e-11);
        assert_close(actual.entropy, entropy, 1e-10);
        assert_close(sop_distance(&a, &b, theta(value), &costs).unwrap(), expected, 1e-11);
    });
}

#[check]
fn the_distance_falls_to_the_edit_distance_as_theta_grows() {
    for_all(30, (sequences(80, 4), sequences(80, 4)), |(a, b)| {
        let distances = THETAS.map(|value| sop_distance(&a, &b, theta(value), &Costs::default()).unwrap());
        assert!(distances.windows(2).all(|pair| pair[0] >= pair[1] - 1e-10), "{distances:?}");
        assert_close(distances[6], distances[9], 1e-10);
    });
}

#[check]
fn decimal_costs_that_add_up_alike_tie() {
    let costs = Costs::new(0.1, 0.2, 0.3).unwrap();
    let tied = lattice(&[0], &[1], Theta::BEST_PATH, &costs).unwrap();
    assert_all_close(&tied.nodes, &[1.0, 1.0 / 3.0, 1.0 / 3.0, 1.0], 1e-12);
    assert_close(tied.entropy, 3f64.ln(), 1e-12);
}

#[check]
fn a_forbidding_gap_cost_does_not_drown_the_others() {
    let costs = Costs::new(1e100, 1e100, 1.0).unwrap();
    assert_close(sop_distance(&symbols("abcd"), &symbols("abxd"), theta(1.0), &costs).unwrap(), 1.0, 1e-12);
    let one_gap = lattice(&symbols("ab"), &symbols("b"), theta(1.0), &costs).unwrap();
    assert_close(one_gap.links.delete[0], 1.0 / (1.0 + (-1f64).exp()), 1e-12);
}

#[check]
fn bad_input_is_refused() {
    assert_eq!(Theta::new(-1.0).unwrap_err().to_string(), "theta must be from 0 to Infinity");
    assert!(Theta::new(f64::NAN).is_err());
    for cost in [-1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!(Costs::new(1.0, cost, 1.0), Err(Error::OutOfRange { name: "costs.delete", .. })));
    }
    let long = vec![0; 200_000];
    assert!(matches!(
        lattice(&long[..4096], &long[..4095], theta(1.0), &Costs::default()),
        Err(Error::TooLarge { .. })
    ));
    assert!(matches!(sop_distance(&long, &long, theta(1.0), &Costs::default()), Err(Error::TooLarge { .. })));
}

#[check]
fn the_similarity_with_any_scores_is_the_expected_score_of_a_path() {
    let reference = ReferenceCosts::any().prop_map(ReferenceCosts::rewarding_matches);
    for_all(
        400,
        (sequences(5, 4), sequences(4, 4), reference, select(&THETAS)),
        |(a, b, reference, value)| {
            let costs: Vec<f64> =
                all_paths(a.len(), b.len()).iter().map(|path| reference.total(&a, &b, path)).collect();
            let expected = boltzmann(&costs, value).0.iter().zip(&costs).map(|(p, cost)| -p * cost).sum();
            assert_close(sop_score(&a, &b, theta(value), &reference.scores()).unwrap(), expected, 1e-10);
        },
    );
}
