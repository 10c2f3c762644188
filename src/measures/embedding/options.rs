use crate::base::{Result, require};
use crate::sequence::{Symbol, symbols};

/// White space and common punctuation. The apostrophe and the hyphen stay inside words.
pub const USUAL_DELIMITERS: &str = " \t\n\r\u{b}\u{c}\u{a0}\u{3000}!\"()*,./:;<>?[]{}«»“”„…–—¡¿、。";

/// Which stretches of a sequence are its words.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Language {
    /// Every `k` symbols in a row.
    KGrams(usize),
    /// Every stretch of `min` to `max` symbols.
    Blended {
        /// From 1.
        min: usize,
        /// From `min`.
        max: usize,
    },
    /// Every stretch.
    Substrings,
    /// Every `k` words in a row, where a word is what lies between delimiters.
    Words {
        /// The symbols that part words.
        delimiters: Vec<Symbol>,
        /// 1 for a bag of words.
        k: usize,
        /// Words to skip.
        stop_words: Vec<Vec<Symbol>>,
    },
    /// Every occurrence of these words, inside or across others too.
    Dictionary(Vec<Vec<Symbol>>),
}

impl Language {
    /// The bag of words, separated by [`USUAL_DELIMITERS`].
    pub fn words() -> Self {
        Self::Words { delimiters: symbols(USUAL_DELIMITERS), k: 1, stop_words: Vec::new() }
    }

    /// The fewest and the most tokens of a word.
    pub(super) fn lengths(&self) -> (usize, usize) {
        match *self {
            Self::KGrams(k) | Self::Words { k, .. } => (k, k),
            Self::Blended { min, max } => (min, max),
            Self::Substrings => (1, usize::MAX),
            Self::Dictionary(_) => (1, 1),
        }
    }
}

/// What a word's value is, before weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Values {
    /// The number of times that it occurs.
    #[default]
    Count,
    /// Its share of all the occurrences of words in the sequence.
    Frequency,
    /// 1.
    Presence,
}

impl Values {
    pub(super) fn of(self, count: f64, all_occurrences: f64) -> f64 {
        match self {
            Self::Count => count,
            Self::Frequency => count / all_occurrences.max(1.0),
            Self::Presence => count.min(1.0),
        }
    }
}

/// The documents on which to fit the inverse document frequency, `log2 N - log2 d + 1`. A word that is in
/// none of them weighs as if it were in one.
#[derive(Clone, Debug, PartialEq)]
pub enum Idf {
    /// The sequences of the corpus, or the two of the pair.
    Own,
    /// These.
    Of(Vec<Vec<Symbol>>),
}

/// How embeddings are stored and compared. All give the same values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Structure {
    /// Sorted arrays of words packed into 64 bits: the fastest, where words fit.
    Array,
    /// Compact tries: any language and weights, in memory that grows with the number of words.
    Trie,
    /// A generalised suffix tree, as a suffix array: linear for any lengths of word, without IDF or position weights.
    SuffixArray,
}

/// How a sequence becomes a vector. The weights multiply each other.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Embedding {
    /// Which stretches are words.
    pub language: Language,
    /// What a word's value is.
    pub values: Values,
    /// Weighs rare words more.
    pub idf: Option<Idf>,
    /// λ: a word of `n` symbols weighs `λ⁻ⁿ`. Below 1 long words count more, and above 1 less.
    pub length_decay: f64,
    /// A weight for each position, and 0 past the last. An occurrence weighs the sum over its positions, and a
    /// word the mean over its occurrences.
    pub position_weights: Option<Vec<f64>>,
    /// Whether words match only at the same position (the extended alphabet).
    pub same_position: bool,
    /// `None` picks the fastest that fits.
    pub structure: Option<Structure>,
}

impl Embedding {
    /// Counts, with no weights.
    pub fn new(language: Language) -> Self {
        let values = Values::Count;
        Self {
            language,
            values,
            idf: None,
            length_decay: 1.0,
            position_weights: None,
            same_position: false,
            structure: None,
        }
    }

    pub(super) fn check(&self) -> Result<()> {
        let (min, max) = self.language.lengths();
        require(min >= 1, "the length of a word", "at least 1")?;
        require(min <= max, "language.max", "at least language.min")?;
        require(
            self.length_decay > 0.0 && self.length_decay.is_finite(),
            "weights.length",
            "a finite number above 0",
        )?;
        let is_weight = |weight: &f64| (0.0..=1e30).contains(weight);
        require(
            self.position_weights.iter().flatten().all(is_weight),
            "each of weights.position",
            "from 0 to 1e30",
        )
    }
}
