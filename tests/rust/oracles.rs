//! Agreement with other people's implementations.

use bio::alignment::pairwise::Aligner;
use fastrand::Rng;
use rapidfuzz::distance::{indel, lcs_seq, levenshtein};
use sumpaths::{Costs, Mode, Scores, Symbol, Table};

use crate::support::{check, mutated, random_sequence};

#[check]
fn rapidfuzz_gives_the_same_distances() {
    let mut rng = Rng::with_seed(51);
    for round in 0..300 {
        let alphabet = [2, 20, 3_000][round % 3];
        let a = random_sequence(&mut rng, [12, 70, 700][round / 3 % 3], alphabet);
        let b = if rng.bool() {
            mutated(&mut rng, &a, 9, alphabet)
        } else {
            random_sequence(&mut rng, 300, alphabet)
        };
        let (x, y) = (|| a.iter().copied(), || b.iter().copied());
        assert_eq!(sumpaths::indel_distance(&a, &b), Ok(indel::distance(x(), y())));
        assert_eq!(sumpaths::lcs_length(&a, &b), Ok(lcs_seq::similarity(x(), y())));
        assert_eq!(
            sumpaths::levenshtein(&a, &b, &Costs::default()),
            Ok(levenshtein::distance(x(), y()) as f64)
        );

        let [insertion_cost, deletion_cost, substitution_cost] = [(); 3].map(|()| rng.usize(1..5));
        let weights = levenshtein::WeightTable { insertion_cost, deletion_cost, substitution_cost };
        let theirs =
            levenshtein::distance_with_args(x(), y(), &levenshtein::Args::default().weights(&weights));
        let costs =
            Costs::new(insertion_cost as f64, deletion_cost as f64, substitution_cost as f64).unwrap();
        assert_eq!(sumpaths::levenshtein(&a, &b, &costs), Ok(theirs as f64));
    }
}

#[check]
fn bio_gives_the_same_scores_for_proteins() {
    const AMINO_ACIDS: &[u8] = b"ARNDCQEGHILKMFPSTWYV";
    let score = |x: u8, y: u8| bio::scores::blosum62(x, y);
    let values = AMINO_ACIDS.iter().flat_map(|&x| AMINO_ACIDS.iter().map(move |&y| f64::from(score(x, y))));
    let table = Table::new(&(0..20).collect::<Vec<_>>(), values.collect()).unwrap();
    let letters = |sequence: &[Symbol]| sequence.iter().map(|&x| AMINO_ACIDS[x as usize]).collect::<Vec<_>>();

    let mut rng = Rng::with_seed(52);
    for _ in 0..150 {
        let a = [random_sequence(&mut rng, 80, 20), vec![0]].concat();
        let b = [random_sequence(&mut rng, 20, 20), mutated(&mut rng, &a, 15, 20), vec![1]].concat();
        let (open, extend) = (-rng.i32(0..12), -rng.i32(1..4));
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
    }
}
