use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{Corpus, Costs, ErrorModel, Measure, Mode, Symbol};

use crate::enumeration::ReferenceCosts;
use crate::support::{
    assert_all_close, check, for_all, mutated, random_sequence, sequence_of, sequences, theta,
};

fn measures() -> impl Strategy<Value = Vec<Measure>> {
    let thetas = select(&[0.0, 1.0, 5.0, 60.0, f64::INFINITY]).prop_map(theta);
    let plain = select(&[(1.0, 1.0, 1.0), (0.4, 1.0, 1.3), (0.1, 0.1, 0.1), (0.5, 2.0, 3.0)]);
    let modes = select(&[Mode::Global, Mode::SemiGlobal, Mode::Overlap, Mode::Local]);
    (thetas, ReferenceCosts::any(), plain, modes, select(&[0.0, 3.0, 12.0, f64::INFINITY])).prop_map(
        |(theta, reference, plain, mode, max)| {
            let costs = || reference.costs();
            let plain = || Costs::new(plain.0, plain.1, plain.2).unwrap();
            vec![
                Measure::Levenshtein { costs: plain(), max },
                Measure::Levenshtein { costs: costs(), max },
                Measure::IndelDistance,
                Measure::LcsLength,
                Measure::AlignScore { scores: reference.clone().rewarding_matches().scores(), mode },
                Measure::SopDistance { theta, costs: plain() },
                Measure::SopDistance { theta, costs: costs() },
                Measure::SopSimilarity { theta },
                Measure::SopScore { theta, scores: reference.clone().rewarding_matches().scores() },
                Measure::SopDivergence { theta, costs: costs() },
                Measure::NormalizedSopDistance { theta, costs: costs() },
                Measure::FreeEnergy { theta, costs: costs() },
                Measure::StochasticDistance { model: ErrorModel::new(0.05, None).unwrap() },
            ]
        },
    )
}

/// `nearest` must give just what sorting `scores` gives, whatever it skips.
pub fn assert_agrees_with_pairs(sequences: &[Vec<Symbol>], query: &[Symbol], measure: &Measure) -> Corpus {
    let corpus = Corpus::new(sequences, measure.clone()).unwrap();
    let scores = corpus.scores(query).unwrap();
    let pairs: Vec<f64> = sequences.iter().map(|sequence| measure.score(query, sequence).unwrap()).collect();
    assert_all_close(&scores, &pairs, 1e-4);

    let sign = if measure.is_similarity() { -1.0 } else { 1.0 };
    let mut ranked: Vec<_> =
        scores.into_iter().enumerate().filter(|(_, score)| sign * score != f64::INFINITY).collect();
    ranked.sort_by(|a, b| (sign * a.1).partial_cmp(&(sign * b.1)).unwrap());
    for count in [0, 1, 4, usize::MAX] {
        let nearest = corpus.nearest(query, count).unwrap();
        let nearest: Vec<_> = nearest.iter().map(|neighbor| (neighbor.index, neighbor.score)).collect();
        assert_eq!(nearest, ranked[..count.min(ranked.len())], "{measure:?}");
    }
    corpus
}

pub fn assert_matrix_agrees(sequences: &[Vec<Symbol>], query: &[Symbol], measure: &Measure) {
    let matrix = assert_agrees_with_pairs(sequences, query, measure).matrix().unwrap();
    let pairs = sequences.iter().flat_map(|a| sequences.iter().map(|b| measure.score(a, b).unwrap()));
    assert_all_close(&matrix, &pairs.collect::<Vec<_>>(), 1e-4);
}

#[check]
fn every_measure_agrees_with_its_pairs() {
    for_all(
        30,
        (vec(sequences(24, 4), 0..10), sequences(24, 5), measures()),
        |(sequences, query, measures)| {
            measures.iter().for_each(|measure| assert_matrix_agrees(&sequences, &query, measure));
        },
    );
}

#[check]
fn searches_that_skip_lengths_miss_nothing() {
    for (cases, longest, alphabet) in [(2, 12, 3), (1, 90, 4), (1, 90, 900), (1, 400, 4)] {
        let inputs = (sequences(longest, alphabet + 1), vec(sequences(longest, alphabet), 150), measures());
        for_all(cases, inputs, |(query, mut sequences, measures)| {
            let mut rng = Rng::with_seed(10);
            sequences.extend((1..9).map(|places| mutated(&mut rng, &query, places, alphabet)));
            for measure in &measures[..4] {
                assert_agrees_with_pairs(&sequences, &query, measure);
            }
        });
    }
}

#[check]
fn unit_distances_hold_for_queries_on_both_sides_of_each_word_size() {
    let mut rng = Rng::with_seed(11);
    for length in [0, 1, 31, 32, 33, 64, 65] {
        let query = sequence_of(&mut rng, length, 3);
        let mut sequences: Vec<_> = (0..21).map(|_| random_sequence(&mut rng, 70, 4)).collect();
        sequences.push(query.clone());
        let edits = Measure::Levenshtein { costs: Costs::default(), max: f64::INFINITY };
        for measure in [edits, Measure::LcsLength] {
            assert_agrees_with_pairs(&sequences, &query, &measure);
        }
    }
}

#[check]
fn ties_go_to_the_lower_index() {
    let corpus = Corpus::new(&[[2], [1], [3], [1], [1]], Measure::default()).unwrap();
    let indices: Vec<usize> =
        corpus.nearest(&[1], 4).unwrap().iter().map(|neighbor| neighbor.index).collect();
    assert_eq!(indices, [1, 3, 4, 0]);
}

#[check]
fn searches_among_words_that_share_their_halves_miss_nothing() {
    for_all(12, (vec(sequences(8, 3), 400), sequences(10, 5), measures()), |(words, query, measures)| {
        for measure in &measures {
            if let Measure::SopDistance { theta, costs } = measure.clone() {
                for measure in
                    [measure, &Measure::SopDivergence { theta, costs }, &Measure::SopSimilarity { theta }]
                {
                    assert_agrees_with_pairs(&words, &query, measure);
                }
            }
        }
    });
}

#[check]
fn a_score_near_zero_is_as_precise_as_any_other() {
    // Its costs are in the tens of thousands, of which single precision would keep too few digits.
    let scores = sumpaths::Scores::new(300.0, -100.0, -250.0).unwrap().with_gap_open(-100.0).unwrap();
    let mut rng = Rng::with_seed(12);
    let sequences: Vec<_> = (0..300).map(|_| sequence_of(&mut rng, 60, 5)).collect();
    assert_agrees_with_pairs(
        &sequences[1..],
        &sequences[0],
        &Measure::SopScore { theta: theta(0.01), scores },
    );
}
