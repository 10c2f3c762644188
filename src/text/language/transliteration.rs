//! Spells any Latin text with the nearest characters that the model has: "ł" as "l", "ế" as "ê" and "’" as "'".

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, is_combining_mark};

use super::alphabet::{Class, SPACE, class_of, classes_of, properties};
use crate::base::error::Result;
use crate::sequence::Ignore;

/// Characters that Unicode does not decompose, after the one that each is written like.
#[rustfmt::skip]
const LOOK_ALIKES: [&str; 23] = [
    "'‘’‚‛ʻʼʽʾʿ`´′", "\"“”„‟«»″", "-‐‑‒–—―−~", ".·•", "/\\|⁄", "({", ")}", "<‹", ">›", "c¢ɔ", "Y¥", "eəɛ", "EƏƐ", "iı",
    "nŋ", "NŊ", "hħ", "HĦ", "tŧ", "TŦ", "bɓ", "dɗ", "kƙĸ",
];

fn look_alike(character: char) -> Option<Class> {
    LOOK_ALIKES.iter().find(|row| row.contains(character))?.chars().next().and_then(class_of)
}

/// A character with the first of its marks that the model has on it, or else bare.
fn nearest(base: char, marks: &[char]) -> Option<Class> {
    let accented = marks.iter().find_map(|&mark| class_of(compose(base, mark)?));
    accented.or_else(|| class_of(base)).or_else(|| look_alike(base)).or_else(|| {
        let folded = Ignore::ACCENTS.fold(base.encode_utf8(&mut [0; 4]));
        class_of(char::from_u32(*folded.symbols.first()?)?)
    })
}

/// Sets `classes` to those that are read for a text, each with the index of the character that it comes from.
///
/// What has no near character is left out, and so are spaces at the ends and after a space. Gives false if that
/// leaves nothing to read, or takes all the letters.
pub fn transliterate(text: &str, classes: &mut Vec<(Class, usize)>) -> bool {
    classes.clear();
    let mut push = |class: Class, index: usize| {
        if class != SPACE || classes.last().is_some_and(|&(last, _)| last != SPACE) {
            classes.push((class, index));
        }
    };
    let is_mark = |character: char| !character.is_ascii() && is_combining_mark(character);
    let (mut characters, mut has_lost_letter) = (text.chars().enumerate().peekable(), false);
    while let Some((index, character)) = characters.next() {
        let marks: Vec<char> = std::iter::from_fn(|| characters.next_if(|&(_, next)| is_mark(next)))
            .map(|(_, mark)| mark)
            .collect();
        let plain = class_of(character).or_else(|| look_alike(character));
        if let Some(class) = plain.filter(|_| marks.is_empty()).or(character.is_whitespace().then_some(SPACE))
        {
            push(class, index);
            continue;
        }
        let parts: Vec<char> = [character].into_iter().chain(marks).nfkd().collect();
        for cluster in parts.chunk_by(|_, &next| is_mark(next)) {
            match nearest(cluster[0], &cluster[1..]) {
                Some(class) => push(class, index),
                None => has_lost_letter |= cluster[0].is_alphabetic(),
            }
        }
    }
    classes.pop_if(|(last, _)| *last == SPACE);
    !classes.is_empty()
        && (!has_lost_letter || classes.iter().any(|&(class, _)| properties(class).is_letter()))
}

/// One class for each character of a text, once it is composed (NFC). A character that has no one nearest class is
/// an error that says `name`.
pub fn nearest_classes(text: &str, name: &str) -> Result<Vec<Class>> {
    let mut classes = Vec::new();
    let nearest = |character: char| {
        transliterate(character.encode_utf8(&mut [0; 4]), &mut classes);
        match classes[..] {
            [(class, _)] => properties(class).character,
            _ if character.is_whitespace() => ' ',
            _ => character,
        }
    };
    classes_of(&text.nfc().map(nearest).collect::<String>(), name)
}
