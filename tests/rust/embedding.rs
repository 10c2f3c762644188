//! Every structure against naive counting.

use std::cell::RefCell;
use std::collections::BTreeMap;

use fastrand::Rng;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{
    Coefficient, Embedding, Idf, Language, Measure, Outer, Structure, Symbol, Values, VectorMeasure,
    embedded_score, embedded_words, symbols,
};

use crate::corpus::assert_matrix_agrees;
use crate::support::{assert_close, check, for_all, mutated, sequence_of, sequences};

/// A word's parts, and its position if that matters.
type Key = (Vec<Vec<Symbol>>, usize);

/// Each occurrence of a word, with the symbols that it spans.
fn occurrences(sequence: &[Symbol], embedding: &Embedding) -> Vec<(Key, usize, usize)> {
    let stretches =
        (0..sequence.len()).flat_map(|start| (start + 1..=sequence.len()).map(move |end| (start, end)));
    let position = |at: usize| if embedding.same_position { at } else { 0 };
    let where_word = |is_word: &dyn Fn(&[Symbol]) -> bool| {
        let found = stretches.clone().filter(|&(start, end)| is_word(&sequence[start..end]));
        found
            .map(|(start, end)| ((vec![sequence[start..end].to_vec()], position(start)), start, end))
            .collect()
    };
    match &embedding.language {
        Language::KGrams(k) => where_word(&|word| word.len() == *k),
        Language::Blended { min, max } => where_word(&|word| (*min..=*max).contains(&word.len())),
        Language::Dictionary(words) => where_word(&|word| words.iter().any(|known| known == word)),
        Language::Words { delimiters, k, stop_words } => {
            let parts = |at: usize| sequence.get(at).is_none_or(|symbol| delimiters.contains(symbol));
            let is_word = |&(start, end): &(usize, usize)| {
                parts(start.wrapping_sub(1))
                    && parts(end)
                    && !(start..end).any(parts)
                    && !stop_words.contains(&sequence[start..end].to_vec())
            };
            let words: Vec<_> = stretches.filter(is_word).collect();
            let spelled = |run: &[(usize, usize)]| {
                run.iter().map(|&(start, end)| sequence[start..end].to_vec()).collect()
            };
            words
                .windows(*k)
                .enumerate()
                .map(|(at, run)| ((spelled(run), position(at)), run[0].0, run[k - 1].1))
                .collect()
        }
        _ => where_word(&|_| true),
    }
}

fn naive_vector(sequence: &[Symbol], embedding: &Embedding, own: &[Vec<Symbol>]) -> BTreeMap<Key, f64> {
    let all = occurrences(sequence, embedding);
    let documents = embedding.idf.as_ref().map(|idf| if let Idf::Of(others) = idf { others } else { own });
    let documents = documents
        .map(|documents| documents.iter().map(|other| occurrences(other, embedding)).collect::<Vec<_>>());
    let mut vector = BTreeMap::new();
    for (key, start, end) in &all {
        let share = match embedding.values {
            Values::Count => 1.0,
            Values::Frequency => 1.0 / all.len() as f64,
            Values::Presence => 1.0 / all.iter().filter(|other| other.0 == *key).count() as f64,
        };
        let by_position = embedding
            .position_weights
            .as_ref()
            .map_or(1.0, |weights| (*start..*end).filter_map(|at| weights.get(at)).sum());
        let by_rarity = documents.as_ref().map_or(1.0, |documents| {
            let holding = documents.iter().filter(|words| words.iter().any(|other| other.0 == *key)).count();
            (documents.len() as f64).log2() - (holding.max(1) as f64).log2() + 1.0
        });
        let by_length = embedding.length_decay.powi(-(key.0.concat().len() as i32));
        *vector.entry(key.clone()).or_insert(0.0) += share * by_position * by_rarity * by_length;
    }
    vector
}

/// Each measure, and its value by the paper's tables.
fn by_the_tables(x: &BTreeMap<Key, f64>, y: &BTreeMap<Key, f64>) -> Vec<(VectorMeasure, f64)> {
    let keys = x.keys().chain(y.keys().filter(|key| !x.contains_key(key)));
    let pairs: Vec<_> =
        keys.map(|key| [x, y].map(|vector| vector.get(key).copied().unwrap_or(0.0))).collect();
    let defined = |value: f64| if value.is_nan() { 0.0 } else { value };
    let sum = |term: fn(f64, f64) -> f64| pairs.iter().map(|&[x, y]| defined(term(x, y))).sum::<f64>();
    let (dot, squares) = (sum(|x, y| x * y), sum(|x, y| (x - y).powi(2)));
    let (a, b, c) = (sum(f64::min), sum(|x, y| x - x.min(y)), sum(|x, y| y - x.min(y)));
    let cosine =
        if a + b + c == 0.0 { 1.0 } else { defined(dot / (sum(|x, _| x * x) * sum(|_, y| y * y)).sqrt()) };
    let coefficient = |which, value: f64| (VectorMeasure::coefficient(which), defined(value));
    vec![
        (VectorMeasure::linear(), dot),
        (VectorMeasure::polynomial(1.5, 3.0).unwrap(), (dot + 1.5).powi(3)),
        (VectorMeasure::sigmoidal(-2.0).unwrap(), (dot - 2.0).tanh()),
        (VectorMeasure::gaussian(3.0).unwrap(), (-squares / 18.0).exp()),
        (VectorMeasure::histogram_intersection(), a),
        (VectorMeasure::manhattan(), b + c),
        (VectorMeasure::euclidean(), squares.sqrt()),
        (VectorMeasure::chi_squared(), sum(|x, y| (x - y).powi(2) / (x + y))),
        (VectorMeasure::canberra(), sum(|x, y| (x - y).abs() / (x + y))),
        (VectorMeasure::minkowski(3.0).unwrap(), sum(|x, y| (x - y).abs().powi(3))),
        (VectorMeasure::chebyshev(), pairs.iter().map(|[x, y]| (x - y).abs()).fold(0.0, f64::max)),
        (VectorMeasure::geodesic(), if cosine > 1.0 - 1e-15 { 0.0 } else { cosine.acos() }),
        (VectorMeasure::hellinger(), sum(|x, y| (x.sqrt() - y.sqrt()).powi(2))),
        (
            VectorMeasure::jensen_shannon(),
            sum(|x, y| x * (2.0 * x / (x + y)).ln()) + sum(|x, y| y * (2.0 * y / (x + y)).ln()),
        ),
        coefficient(Coefficient::Simpson, a / (a + b).min(a + c)),
        coefficient(Coefficient::Jaccard, a / (a + b + c)),
        coefficient(Coefficient::BraunBlanquet, a / (a + b).max(a + c)),
        coefficient(Coefficient::SorensenDice, 2.0 * a / (2.0 * a + b + c)),
        coefficient(Coefficient::Kulczynski1, a / if b + c < 1e-13 * a { 0.0 } else { b + c }),
        coefficient(Coefficient::Kulczynski2, (a / (a + b) + a / (a + c)) / 2.0),
        coefficient(Coefficient::Ochiai, a / ((a + b) * (a + c)).sqrt()),
        coefficient(Coefficient::SokalSneath, a / (a + 2.0 * (b + c))),
        // One of a user's own, which is neither symmetric nor homogeneous.
        (
            VectorMeasure::distance(|x, y| (2.0 * x - y).abs().ln_1p(), Outer::Sum),
            sum(|x, y| (2.0 * x - y).abs().ln_1p()),
        ),
    ]
}

fn embeddings() -> impl Strategy<Value = Embedding> {
    let languages = prop_oneof![
        (1..4usize).prop_map(Language::KGrams),
        (1..4usize, 0..4usize).prop_map(|(min, more)| Language::Blended { min, max: min + more }),
        Just(Language::Substrings),
        (1..3usize).prop_map(|k| Language::Words { delimiters: vec![0], k, stop_words: vec![vec![1, 1]] }),
        Just(Language::Dictionary(vec![vec![1], vec![1, 2], vec![2, 2], vec![0, 1, 2], vec![1]])),
    ];
    let values = select(&[Values::Count, Values::Frequency, Values::Presence]);
    let by_position = option::weighted(0.2, vec((0..4u8).prop_map(f64::from), 9));
    let idf = option::weighted(0.25, vec(sequences(12, 3), 3).prop_map(Idf::Of));
    let weights = (select(&[1.0, 1.0, 0.75, 2.0]), proptest::bool::weighted(0.2), by_position, idf);
    (languages, values, weights).prop_map(|(language, values, weights)| {
        let mut embedding = Embedding::new(language);
        embedding.values = values;
        (embedding.length_decay, embedding.same_position, embedding.position_weights, embedding.idf) =
            weights;
        embedding
    })
}

const STRUCTURES: [Option<Structure>; 4] =
    [None, Some(Structure::Array), Some(Structure::Trie), Some(Structure::SuffixArray)];

#[check]
fn every_structure_gives_the_naive_value_or_names_one_that_can() {
    let served = RefCell::new([0; 4]);
    let pairs = (sequences(18, 3), prop_oneof![sequences(3, 3), sequences(18, 3)]);
    for_all(300, (embeddings(), any::<bool>(), pairs), |(mut embedding, has_own_idf, pair)| {
        embedding.idf = embedding.idf.map(|idf| if has_own_idf { Idf::Own } else { idf });
        let own: [_; 2] = pair.into();
        let [x, y] = [0, 1].map(|side| naive_vector(&own[side], &embedding, &own));
        for (measure, expected) in by_the_tables(&x, &y) {
            for (structure, served) in STRUCTURES.into_iter().zip(served.borrow_mut().iter_mut()) {
                embedding.structure = structure;
                match embedded_score(&own[0], &own[1], &embedding, &measure) {
                    Ok(score) => assert_close(score, expected, 1e-9),
                    Err(refusal) => {
                        assert!(refusal.to_string().contains("use the structure"), "{refusal}");
                        continue;
                    }
                }
                *served += 1;
            }
        }
    });
    let served = served.into_inner();
    assert!(
        served[0] == 300 * 23 && served[2] == 300 * 23 && served.iter().all(|&count| count > 2_000),
        "{served:?}"
    );
}

#[check]
fn a_corpus_agrees_with_pairs_even_for_queries_with_new_symbols() {
    let structures = select(&[None, None, Some(Structure::Trie)]);
    let inputs = (embeddings(), structures, vec(sequences(14, 3), 0..7), 0..4usize, 0..23usize, any::<u64>());
    for_all(276, inputs, |(mut embedding, structure, sequences, places, measure, seed)| {
        embedding.structure = structure;
        let query =
            mutated(&mut Rng::with_seed(seed), sequences.first().map_or(&[], Vec::as_slice), places, 6);
        let measure = by_the_tables(&BTreeMap::new(), &BTreeMap::new()).swap_remove(measure).0;
        assert_matrix_agrees(&sequences, &query, &Measure::EmbeddedScore { embedding, measure });
    });
}

#[check]
fn words_are_packed_up_to_the_last_bit_and_no_further() {
    let mut rng = Rng::with_seed(103);
    for (alphabet, longest) in [(2, 64), (4, 32), (3, 40), (20, 14)] {
        let a =
            [(0..alphabet).collect(), vec![alphabet - 1; 70], sequence_of(&mut rng, 90, alphabet)].concat();
        let b = mutated(&mut rng, &a, 3, alphabet);
        let score = |k, structure| {
            let mut embedding = Embedding::new(Language::KGrams(k));
            embedding.structure = Some(structure);
            embedded_score(&a, &b, &embedding, &VectorMeasure::manhattan())
        };
        assert_eq!(score(longest, Structure::Array), score(longest, Structure::Trie));
        assert!(score(longest + 1, Structure::Array).is_err());
    }
}

#[check]
fn a_sequence_lists_its_words() {
    let (text, embedding) = (symbols("to be, or not to be"), Embedding::new(Language::words()));
    let words = embedded_words(&text, &embedding).unwrap();
    let listed: Vec<_> = words.into_iter().map(|word| (text[word.place].to_vec(), word.value)).collect();
    assert_eq!(
        listed,
        [("to", 2.0), ("be", 2.0), ("or", 1.0), ("not", 1.0)].map(|(word, count)| (symbols(word), count))
    );
}
