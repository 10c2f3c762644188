//! Agreement with other people's implementations.

use bio::alignment::pairwise::Aligner;
use fastrand::Rng;
use proptest::prelude::*;
use proptest::sample::select;
use rapidfuzz::distance::{indel, lcs_seq, levenshtein, osa};
use sumpaths::{Costs, Mode, Scores, Symbol, Table};

use crate::support::{check, for_all, mutated, sequences};

#[check]
fn rapidfuzz_gives_the_same_distances() {
    let pairs = (select(&[12, 70, 700]), select(&[2, 20, 3_000])).prop_flat_map(|(longest, alphabet)| {
        (sequences(longest, alphabet), sequences(300, alphabet), Just(alphabet))
    });
    for_all(
        300,
        (pairs, any::<Option<u64>>(), [1..5usize, 1..5, 1..5]),
        |((a, unrelated, alphabet), seed, weights)| {
            let b = seed.map_or(unrelated, |seed| mutated(&mut Rng::with_seed(seed), &a, 9, alphabet));
            let (x, y) = (|| a.iter().copied(), || b.iter().copied());
            assert_eq!(sumpaths::indel_distance(&a, &b), Ok(indel::distance(x(), y())));
            assert_eq!(sumpaths::lcs_length(&a, &b), Ok(lcs_seq::similarity(x(), y())));
            assert_eq!(
                sumpaths::levenshtein(&a, &b, &Costs::default()),
                Ok(levenshtein::distance(x(), y()) as f64)
            );
            assert_eq!(
                sumpaths::osa_distance(&a, &b, &Costs::default(), 1.0, f64::INFINITY),
                Ok(osa::distance(x(), y()) as f64)
            );

            let [insertion_cost, deletion_cost, substitution_cost] = weights;
            let weights = levenshtein::WeightTable { insertion_cost, deletion_cost, substitution_cost };
            let theirs =
                levenshtein::distance_with_args(x(), y(), &levenshtein::Args::default().weights(&weights));
            let costs =
                Costs::new(insertion_cost as f64, deletion_cost as f64, substitution_cost as f64).unwrap();
            assert_eq!(sumpaths::levenshtein(&a, &b, &costs), Ok(theirs as f64));
        },
    );
}

#[check]
fn bio_gives_the_same_scores_for_proteins() {
    const AMINO_ACIDS: &[u8] = b"ARNDCQEGHILKMFPSTWYV";
    let score = |x: u8, y: u8| bio::scores::blosum62(x, y);
    let values = AMINO_ACIDS.iter().flat_map(|&x| AMINO_ACIDS.iter().map(move |&y| f64::from(score(x, y))));
    let table = Table::new(&(0..20).collect::<Vec<_>>(), values.collect()).unwrap();
    let letters = |sequence: &[Symbol]| sequence.iter().map(|&x| AMINO_ACIDS[x as usize]).collect::<Vec<_>>();

    let gaps = (-11..=0i32, -3..=-1i32);
    for_all(
        150,
        (sequences(80, 20), sequences(20, 20), any::<u64>(), gaps),
        |(a, prefix, seed, (open, extend))| {
            let a = [a, vec![0]].concat();
            let b = [prefix, mutated(&mut Rng::with_seed(seed), &a, 15, 20), vec![1]].concat();
            let plain = Scores::new(0.0, 0.0, extend.into()).unwrap();
            let scores = plain.with_gap_open(open.into()).unwrap().with_table(table.clone()).unwrap();
            // In this crate, the opening score includes the gap's first symbol.
            let mut aligner = Aligner::new(open + extend, extend, &score);
            let (x, y) = (letters(&a), letters(&b));
            let theirs = [aligner.global(&x, &y), aligner.semiglobal(&x, &y), aligner.local(&x, &y)];
            for (mode, theirs) in [Mode::Global, Mode::SemiGlobal, Mode::Local].into_iter().zip(theirs) {
                assert_eq!(
                    sumpaths::align(&a, &b, &scores, mode).unwrap().total,
                    f64::from(theirs.score),
                    "{mode:?}"
                );
            }
        },
    );
}
