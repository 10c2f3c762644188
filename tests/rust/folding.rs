use sumpaths::{Corpus, Ignore, Measure, symbols};

use crate::support::check;

#[check]
fn texts_fold_as_they_do_in_javascript() {
    let lines: Vec<_> = include_str!("../fixtures/folding.tsv").lines().skip(1).collect();
    assert!(!lines.is_empty());
    for line in lines {
        let cells: Vec<_> = line.split('\t').collect();
        let ignored = [Ignore::default(), Ignore::CASE, Ignore::ACCENTS, Ignore::CASE_AND_ACCENTS];
        for (ignore, expected) in ignored.into_iter().zip(&cells) {
            assert_eq!(ignore.fold(cells[0]).symbols, symbols(expected), "{line} {ignore:?}");
        }
    }
}

#[check]
fn origins_count_characters_and_a_corpus_takes_folded_texts() {
    let fold = |text| Ignore::CASE_AND_ACCENTS.fold(text);
    assert_eq!(fold("𐐀İe\u{301}ßx").origins, [0, 1, 2, 4, 4, 5]);
    let corpus = Corpus::new(&["Strafe", "Straße"].map(fold), Measure::IndelDistance).unwrap();
    assert_eq!(corpus.scores(&fold("STRASSE").symbols), Ok(vec![3.0, 0.0]));
}
