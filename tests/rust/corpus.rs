use fastrand::Rng;
use sumpaths::{Corpus, Costs, Measure, Symbol, sop_distance};

use crate::support::{assert_all_close, check, random_sequence, theta};

#[check]
fn scores_nearest_and_matrix_agree_with_pairs() {
    let mut rng = Rng::with_seed(9);
    for round in 0..40 {
        let sequences: Vec<_> = (0..round % 14).map(|_| random_sequence(&mut rng, 40, 4)).collect();
        let theta = theta(rng.choice([0.0, 1.0, 5.0, 60.0, f64::INFINITY]).unwrap());
        let costs = Costs::new(rng.choice([1.0, 0.4]).unwrap(), 1.0, 1.3).unwrap();
        let corpus = Corpus::new(&sequences, Measure::SopDistance { theta, costs: costs.clone() }).unwrap();
        let pairs = |query: &Vec<Symbol>| -> Vec<f64> {
            sequences.iter().map(|sequence| sop_distance(query, sequence, theta, &costs).unwrap()).collect()
        };

        let query = random_sequence(&mut rng, 40, 4);
        let mut expected = pairs(&query);
        assert_all_close(&corpus.scores(&query).unwrap(), &expected, 1e-4);
        assert_all_close(
            &corpus.matrix().unwrap(),
            &sequences.iter().flat_map(pairs).collect::<Vec<_>>(),
            1e-4,
        );

        let nearest = corpus.nearest(&query, 3).unwrap();
        let at_indices: Vec<f64> = nearest.iter().map(|neighbor| expected[neighbor.index]).collect();
        expected.sort_by(f64::total_cmp);
        expected.truncate(3);
        assert_all_close(&at_indices, &expected, 1e-4);
        assert_all_close(&nearest.iter().map(|neighbor| neighbor.score).collect::<Vec<_>>(), &expected, 1e-4);
    }
}

#[check]
fn ties_go_to_the_lower_index() {
    let corpus = Corpus::new(&[[2], [1], [3], [1], [1]], Measure::default()).unwrap();
    let indices: Vec<usize> =
        corpus.nearest(&[1], 4).unwrap().iter().map(|neighbor| neighbor.index).collect();
    assert_eq!(indices, [1, 3, 4, 0]);
}
