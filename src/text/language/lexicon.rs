//! The word lists that come with the crate, each behind the feature of its name.

/// The words of a language, and how they follow each other. Give it to
/// [`TextReader::with_lexicon`](crate::text::TextReader::with_lexicon).
#[derive(Clone, Copy)]
pub struct Lexicon {
    words: &'static str,
    pub(crate) bigrams: &'static str,
}

impl Lexicon {
    /// Each word in its usual case, with about how often it comes in a million words.
    pub fn words<'a>(self) -> impl Iterator<Item = (&'a str, f64)> {
        let levels = self.words.lines().filter_map(|line| line.split_once('\t'));
        levels.flat_map(|(frequency, words)| {
            let frequency = frequency.parse().expect("a built-in list is sound");
            words.split(' ').map(move |word| (word, frequency))
        })
    }
}

macro_rules! lexicon {
    ($name:ident, $language:literal) => {
        #[doc = concat!("Needs the feature `", $language, "`.")]
        #[cfg(feature = $language)]
        pub const $name: Lexicon = Lexicon {
            words: include_str!(concat!("../../../models/words/", $language, ".txt")),
            bigrams: include_str!(concat!("../../../models/words/", $language, "-bigrams.txt")),
        };
    };
}

lexicon!(ENGLISH, "english");
lexicon!(FRENCH, "french");
lexicon!(GERMAN, "german");
lexicon!(SPANISH, "spanish");
