//! Case, accent and typography folding: turns text into symbols in which those differences do not count.
//!
//! JavaScript's measures use `js/sequence/folding.ts`, which has the same rules on the engine's Unicode tables.

use super::symbol::Symbol;

/// Each line has a base letter, followed by all the letters that fold to it when accents and strokes are removed.
const ACCENTED: &str = include_str!("accented.txt");
const LAST_ACCENTED: char = '\u{212b}';
/// The combining dot that lowercasing "İ" leaves after the "i". It is dropped.
const DOT: char = '\u{307}';

/// Differences between texts that do not count. Any measure can take the symbols that it gives.
///
/// ```
/// use sumpaths::{Ignore, symbols};
///
/// let folded = Ignore::CASE_AND_ACCENTS.fold("Gro\u{308}ße");
/// assert_eq!(folded.symbols, symbols("grosse"));
/// assert_eq!(folded.origins, [0, 1, 2, 4, 4, 5]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ignore {
    case: bool,
    accents: bool,
    typography: bool,
}

/// A text, less what is ignored.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Folded {
    /// What is left, in small letters if case is ignored.
    pub symbols: Vec<Symbol>,
    /// For each symbol, the index of the character that it came from.
    pub origins: Vec<usize>,
}

impl AsRef<[Symbol]> for Folded {
    fn as_ref(&self) -> &[Symbol] {
        &self.symbols
    }
}

impl Ignore {
    /// "A" equals "a", "ß" equals "SS", and "İ", "I", "ı" and "i" are all one.
    pub const CASE: Self = Self { case: true, accents: false, typography: false };
    /// "é" equals "e", whether it is one character or two, and "ł" equals "l". The marks of scripts other than
    /// Latin, Greek and Cyrillic are parts of letters, and stay.
    pub const ACCENTS: Self = Self { case: false, accents: true, typography: false };
    /// Both.
    pub const CASE_AND_ACCENTS: Self = Self::CASE.and(Self::ACCENTS);
    /// Curly quotes equal straight ones, every dash equals "-", and every kind of space equals " ".
    pub const TYPOGRAPHY: Self = Self { case: false, accents: false, typography: true };

    /// What either ignores.
    pub const fn and(self, other: Self) -> Self {
        Self {
            case: self.case || other.case,
            accents: self.accents || other.accents,
            typography: self.typography || other.typography,
        }
    }

    /// The symbols of `text`. A character gives none to three.
    pub fn fold(self, text: &str) -> Folded {
        let (mut folded, mut previous) = (Folded::default(), None);
        for (index, character) in text.chars().enumerate() {
            let mut push = |part: char| {
                let is_second_dot = self.case && part == DOT && previous == Some('i');
                previous = Some(part);
                let kept = if self.accents { without_accents(part) } else { Some(part) };
                if let Some(kept) = kept.filter(|_| !is_second_dot) {
                    folded.symbols.push(if self.typography { plain(kept) } else { kept }.into());
                    folded.origins.push(index);
                }
            };
            if self.case {
                // The round trip through upper case folds "ς" with "σ", and "ẞ" and "ß" with "ss".
                character
                    .to_lowercase()
                    .flat_map(char::to_uppercase)
                    .flat_map(char::to_lowercase)
                    .for_each(push);
            } else {
                push(character);
            }
        }
        folded
    }
}

/// The character's base letter, or `None` if it is itself a combining accent.
fn without_accents(character: char) -> Option<char> {
    match u32::from(character) {
        // All the combining marks but the slash of "≠".
        0x300..=0x337 | 0x339..=0x36f | 0x1ab0..=0x1aff | 0x1dc0..=0x1dff | 0xfe20..=0xfe2f => None,
        _ if character.is_ascii() || character > LAST_ACCENTED => Some(character),
        _ => ACCENTED
            .lines()
            .find(|line| line.contains(character))
            .map_or(Some(character), |line| line.chars().next()),
    }
}

/// The ASCII form of a quotation mark, a dash or a space.
fn plain(character: char) -> char {
    match character {
        '\u{2018}'..='\u{201b}' | '\u{2bc}' | '\u{2032}' => '\'',
        '\u{201c}'..='\u{201f}' | '\u{2033}' => '"',
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '\u{2000}'..='\u{200a}' | '\u{a0}' | '\u{1680}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => ' ',
        _ => character,
    }
}
