//! These need no data: letters come from the allographs alone.

use std::collections::BTreeSet;

use fastrand::Rng;
use sumpaths::Ink;
use sumpaths::text::{CHARACTERS, TextOptions, TextReader};

use crate::cutting::cut;
use crate::device;
use crate::texts::Texts;
use crate::traced::Hand;
use crate::writer::{Sources, Writer};
use data_generator::letterforms::allographs;
use data_generator::letterforms::glyph::{bounds, point};

fn sources() -> Sources {
    Sources { allographs: allographs::read().unwrap(), letters: Default::default() }
}

#[test]
fn the_texts_use_all_of_the_alphabet_and_nothing_else() {
    let sentences = |text: &str| vec![text.to_owned(), "Żubr is left out.".to_owned()];
    let texts = Texts::new(sentences("You can’t own “any” ice."), vec![sentences("Ça va, l'e\u{301}té?")]);
    let random = &mut Rng::with_seed(1);
    let used: BTreeSet<char> =
        (0..60_000).flat_map(|_| texts.any(random).chars().collect::<Vec<_>>()).collect();
    assert_eq!(used, CHARACTERS.chars().collect());
}

#[test]
fn every_character_can_be_written() {
    let (sources, random) = (sources(), &mut Rng::with_seed(2));
    for character in CHARACTERS.chars().filter(|&character| character != ' ').cycle().take(3000) {
        let strokes = Writer::new(&sources, random).write(&character.to_string(), random);
        assert!(!Ink::new(&device::record(strokes, 1.0, random)).unwrap().is_empty(), "{character}");
    }
}

#[test]
fn the_ink_says_what_its_label_does() {
    let (sources, random) = (sources(), &mut Rng::with_seed(3));
    let words = ["hand", "café", "cafe", "über", "uber", "12/5", "land"];
    let options = TextOptions { words: &words.map(|word| (word, 1.0)), only_words: true, characters: None };
    let reader = TextReader::new(options).unwrap();
    let is_read = |word: &&&str| {
        let strokes = device::record(Writer::new(&sources, random).write(word, random), 1.0, random);
        reader.read(&Ink::new(&strokes).unwrap(), 1).unwrap().text() == **word
    };
    assert!(words.iter().cycle().take(21).filter(is_read).count() >= 16);
}

#[test]
fn a_joined_word_is_cut_at_its_joins_and_its_letters_spell_others() {
    let arch = |left: f64| {
        (0..=20).map(move |step| {
            point(left + f64::from(step) / 10.0, 1.0 - 2.0 * (f64::from(step) * 0.157).sin())
        })
    };
    let join = |left: f64| (1..8).map(move |step| point(left + f64::from(step) / 5.0, 1.0));
    let stroke: Vec<_> =
        arch(0.0).chain(join(2.0)).chain(arch(3.6)).chain(join(5.6)).chain(arch(7.2)).collect();
    let letters = cut(&[stroke], "nun", &[1.0, 4.6, 8.2]).unwrap();
    assert_eq!(letters.iter().map(|letter| letter.crossings).collect::<Vec<_>>(), [[0, 1], [1, 1], [1, 0]]);
    for letter in &letters {
        let (low, high) = bounds(letter.glyph.places());
        assert!(low.y.abs() < 0.05 && (high.y - 1.0).abs() < 0.05 && low.x >= 0.0 && high.x <= letter.width);
    }

    let (mut hand, sources, random) = (Hand::default(), sources(), &mut Rng::with_seed(4));
    hand.add(&letters);
    assert_eq!((hand.run_for(&['u', 'n', 'x'], random).len(), hand.run_for(&['x'], random).len()), (2, 0));
    assert_eq!(Writer::with_hand(&sources, &hand, random).write("uuun", random).len(), 1);
}
