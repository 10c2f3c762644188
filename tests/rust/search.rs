//! Searching by edit distance, against trying every part and every pair.

use fastrand::Rng;
use proptest::prelude::any;
use sumpaths::{
    Corpus, Costs, FuzzySearch, Ignore, Measure, Mode, Scores, Symbol, TextPart, Theta, align_score,
    levenshtein, osa_distance,
};

use crate::support::{check, for_all, mutated, random_sequence, sequence_of};

fn any_search(rng: &mut Rng) -> FuzzySearch {
    let costs = match rng.u8(..4) {
        0 => Costs::new(0.5, 1.5, 1.25).unwrap().with_gap_open(0.25).unwrap(),
        1 => Costs::new(1.0, 1.0, 2.0).unwrap(),
        _ => Costs::default(),
    };
    FuzzySearch {
        costs,
        transpose: rng.bool().then_some(1.0),
        max: [0.0, 1.0, 2.0, 2.5, f64::INFINITY][rng.usize(..5)],
    }
}

fn whole(search: &FuzzySearch, a: &[Symbol], b: &[Symbol]) -> f64 {
    match search.transpose {
        Some(transpose) => osa_distance(a, b, &search.costs, transpose, f64::INFINITY),
        None => levenshtein(a, b, &search.costs),
    }
    .unwrap()
}

fn nearest_part(search: &FuzzySearch, query: &[Symbol], text: &[Symbol], part: TextPart) -> f64 {
    let starts = 0..=if part == TextPart::Prefix { 0 } else { text.len() };
    let parts = starts.flat_map(|start| (start..=text.len()).map(move |end| &text[start..end]));
    parts
        .map(|part| whole(search, query, part))
        .filter(|&cost| cost <= search.max)
        .fold(f64::INFINITY, f64::min)
}

#[check]
fn a_partial_distance_is_that_of_the_nearest_part_alone_and_in_a_corpus() {
    for_all(120, (any::<u64>(), any::<bool>()), |(seed, is_prefix)| {
        let (rng, part) =
            (&mut Rng::with_seed(seed), if is_prefix { TextPart::Prefix } else { TextPart::Substring });
        let (search, query) = (any_search(rng), random_sequence(rng, 6, 4));
        let texts: Vec<_> = (0..8).map(|_| random_sequence(rng, 10, 3)).collect();
        let expected: Vec<f64> = texts.iter().map(|text| nearest_part(&search, &query, text, part)).collect();
        assert_eq!(
            texts.iter().map(|text| search.distance(&query, text, part).unwrap()).collect::<Vec<_>>(),
            expected
        );

        let corpus = Corpus::new(&texts, Measure::PartialDistance { search, part }).unwrap();
        assert_eq!(corpus.scores(&query).unwrap(), expected);
        let mut order: Vec<usize> = (0..8).filter(|&index| expected[index].is_finite()).collect();
        order.sort_by(|&a, &b| expected[a].total_cmp(&expected[b]));
        order.truncate(3);
        assert_eq!(
            corpus.nearest(&query, 3).unwrap().iter().map(|found| found.index).collect::<Vec<_>>(),
            order
        );
    });
}

#[check]
fn matches_are_true_and_apart_and_leave_none_between_them() {
    for_all(200, any::<u64>(), |seed| {
        let rng = &mut Rng::with_seed(seed);
        let (search, query, text) =
            (any_search(rng), random_sequence(rng, 6, 3), random_sequence(rng, 30, 4));
        let (found, of_nothing, mut last) =
            (search.find_all(&query, &text).unwrap(), whole(&search, &query, &[]), 0);
        let assert_none =
            |gap: &[Symbol]| assert!(nearest_part(&search, &query, gap, TextPart::Substring) >= of_nothing);
        for each in &found {
            assert_eq!(whole(&search, &query, &text[each.range.clone()]), each.distance);
            assert!(each.distance <= search.max && each.distance < of_nothing);
            assert_none(&text[last..each.range.start]);
            last = each.range.end;
        }
        assert_none(&text[last..]);
        let best = found.iter().map(|each| each.distance).fold(of_nothing, f64::min);
        assert_eq!(best, nearest_part(&search, &query, &text, TextPart::Substring).min(of_nothing));
    });
}

#[check]
fn a_match_takes_whole_characters_and_as_much_of_its_word_as_is_free() {
    let find = |query, text: &'static str, max, ignore| -> Vec<&str> {
        let found = FuzzySearch { max, ..FuzzySearch::default() }.find_in_text(query, text, ignore).unwrap();
        found.into_iter().map(|each| &text[each.range]).collect()
    };
    let plain = Ignore::default();
    assert_eq!(find("helo", "say hello, elo", 1.0, plain), ["hello", "elo"]);
    assert_eq!(find("abc", "ababc", 1.0, plain), ["ab", "abc"]);
    assert_eq!(find("cafe", "cafe\u{301} cafe", 0.0, plain), ["cafe"]);
    assert_eq!(find("cafe", "cafe\u{301}!", 0.0, Ignore::ACCENTS), ["cafe\u{301}"]);
    assert_eq!(find("s", "Maß", 0.0, Ignore::CASE), [""; 0]);
    assert_eq!(
        find("it's - x", "It’s\u{a0}— x", 0.0, Ignore::CASE.and(Ignore::TYPOGRAPHY)),
        ["It’s\u{a0}— x"]
    );
}

#[check]
fn the_index_finds_every_near_pair() {
    for_all(14, (any::<u64>(), 0..3_usize), |(seed, longest)| {
        let rng = &mut Rng::with_seed(seed);
        let (FuzzySearch { costs, transpose, .. }, max) = (any_search(rng), f64::from(rng.u8(..3)));
        let stems: Vec<_> = (0..200).map(|_| random_sequence(rng, [7, 14, 90][longest], 12)).collect();
        let sequences: Vec<_> =
            (0..900).map(|index| mutated(rng, &stems[index % 200], index % 3, 12)).collect();
        let measure = match transpose {
            Some(transpose) => Measure::OsaDistance { costs, transpose, max },
            None => Measure::Levenshtein { costs, max },
        };
        let corpus = Corpus::new(&sequences, measure).unwrap();
        let entries =
            corpus.matrix().unwrap().into_iter().enumerate().map(|(at, score)| (at / 900, at % 900, score));
        let expected: Vec<_> = entries.filter(|&(a, b, score)| a < b && score <= max).collect();
        assert_eq!(
            corpus.pairs(max).unwrap().iter().map(|pair| (pair.a, pair.b, pair.score)).collect::<Vec<_>>(),
            expected
        );
    });
}

#[check]
fn a_corpus_of_alignments_scores_as_its_pairs_do() {
    for_all(40, (any::<u64>(), 0..4_usize), |(seed, mode)| {
        let (rng, mode) =
            (&mut Rng::with_seed(seed), [Mode::Global, Mode::SemiGlobal, Mode::Overlap, Mode::Local][mode]);
        let table =
            sumpaths::Table::new(&[0, 1, 2], (0..9).map(|_| f64::from(rng.i8(-4..6))).collect()).unwrap();
        let scores = Scores::new(2.0, -3.0, -1.0)
            .unwrap()
            .with_gap_open(-2.0)
            .unwrap()
            .with_table(table.partial())
            .unwrap();
        let (query, texts): (_, Vec<_>) =
            (random_sequence(rng, 40, 4), (0..9).map(|_| random_sequence(rng, 40, 4)).collect());
        let expected: Vec<f64> =
            texts.iter().map(|text| align_score(&query, text, &scores, mode).unwrap()).collect();
        assert_eq!(
            Corpus::new(&texts, Measure::AlignScore { scores, mode }).unwrap().scores(&query).unwrap(),
            expected
        );
    });
}

#[check]
fn equal_sequences_tie_whatever_lies_between_them() {
    for_all(30, any::<u64>(), |seed| {
        let rng = &mut Rng::with_seed(seed);
        let (twin, query) = (sequence_of(rng, 50, 4), sequence_of(rng, 40, 4));
        let others = (0..40)
            .map(|index| if index % 2 == 0 { sequence_of(rng, 50, 4) } else { random_sequence(rng, 120, 4) });
        let texts: Vec<_> = [twin.clone()].into_iter().chain(others).chain([twin]).collect();
        let corpus = Corpus::new(
            &texts,
            Measure::SopDistance { theta: Theta::new(2.0).unwrap(), costs: Costs::default() },
        )
        .unwrap();
        let (scores, nearest) = (corpus.scores(&query).unwrap(), corpus.nearest(&query, 42).unwrap());
        assert_eq!(scores[0], scores[41]);
        assert!(nearest.len() == 42 && nearest.iter().all(|found| found.score == scores[found.index]));
    });
}
