use proptest::sample::select;
use sumpaths::{
    Link, Measure, Mode, Scale, Scores, SubsequenceKernel, Symbol, align_score, local_alignments, symbols,
};

use crate::corpus::assert_matrix_agrees;
use crate::support::{assert_close, check, for_all, sequences};

/// Each subsequence, and the stretch that it spans.
fn subsequences(sequence: &[Symbol]) -> impl Iterator<Item = (Vec<Symbol>, i32)> {
    (0u32..1 << sequence.len()).map(|chosen| {
        let span = if chosen == 0 { 0 } else { 32 - chosen.leading_zeros() - chosen.trailing_zeros() };
        ((0..sequence.len()).filter(|at| chosen >> at & 1 == 1).map(|at| sequence[at]).collect(), span as i32)
    })
}

#[check]
fn subsequence_kernels_agree_with_listing_every_pair() {
    // The smallest decay takes the sums that have an exponent of their own.
    let (lengths, decays) = (select(&[None, Some(1), Some(2), Some(3)]), select(&[1.0, 0.6, 1e-40]));
    for_all(150, (sequences(6, 3), sequences(6, 3), lengths, decays), |(a, b, length, decay)| {
        let count = |a: &[Symbol], b: &[Symbol]| -> f64 {
            let wanted = subsequences(a).filter(|(word, _)| length.is_none_or(|length| word.len() == length));
            wanted
                .flat_map(|(word, span)| {
                    subsequences(b)
                        .filter(move |other| other.0 == word)
                        .map(move |other| f64::powi(decay, span + other.1))
                })
                .sum()
        };
        let kernel = |scale| SubsequenceKernel::new(length, decay, scale).unwrap();
        assert_close(kernel(Scale::Raw).score(&a, &b).unwrap(), count(&a, &b), 1e-12);
        assert_close(kernel(Scale::Log).score(&a, &b).unwrap(), count(&a, &b).ln_1p(), 1e-12);
        let cosine = count(&a, &b) / count(&a, &a).sqrt() / count(&b, &b).sqrt();
        assert_close(
            kernel(Scale::Normalized).score(&a, &b).unwrap(),
            if cosine.is_nan() { 0.0 } else { cosine },
            1e-12,
        );
        assert_matrix_agrees(&[a, b], &[0, 1, 1], &Measure::SubsequenceKernel(kernel(Scale::Normalized)));
    });
}

#[check]
fn long_sequences_do_not_overflow() {
    let kernel = |scale| SubsequenceKernel::new(None, 1.0, scale).unwrap();
    for length in [490, 700] {
        let choose_half: f64 = (1..=length).map(|k| ((length + k) as f64 / k as f64).ln()).sum();
        assert_close(
            kernel(Scale::Log).score(&vec![0; length], &vec![0; length]).unwrap(),
            choose_half,
            1e-12,
        );
    }
    assert_eq!(kernel(Scale::Normalized).score(&[0; 700], &[0; 700]), Ok(1.0));
    assert!(kernel(Scale::Raw).score(&[0; 700], &[0; 700]).is_err());
}

#[check]
fn local_alignments_come_best_first_and_share_no_pair() {
    let scores = Scores::new(2.0, -3.0, -2.0).unwrap();
    let found = local_alignments(&symbols("abcd"), &symbols("abcdxxxxabc"), &scores, 5).unwrap();
    assert_eq!(
        found.iter().map(|one| (one.total, one.links[0])).collect::<Vec<_>>(),
        [(8.0, Link::Substitute(0, 0)), (6.0, Link::Substitute(0, 8))]
    );
    for_all(60, (sequences(30, 3), sequences(30, 3)), |(a, b)| {
        let found = local_alignments(&a, &b, &scores, 6).unwrap();
        assert_eq!(
            Ok(found.first().map_or(0.0, |best| best.total)),
            align_score(&a, &b, &scores, Mode::Local)
        );
        assert!(found.windows(2).all(|pair| pair[0].total >= pair[1].total));
        let pairs: Vec<_> = found
            .iter()
            .flat_map(|one| &one.links)
            .filter(|link| matches!(link, Link::Substitute(..)))
            .collect();
        assert_eq!(pairs.iter().collect::<std::collections::HashSet<_>>().len(), pairs.len());
    });
}
