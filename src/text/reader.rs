//! The reader itself, which calls each stage in turn.

use std::sync::atomic::{AtomicU64, Ordering};

use super::decode::ctc::TextLattice;
use super::frames::grid::View;
use super::language::Language;
use super::language::alphabet::{BLANK, CLASSES, SPACE, classes_of};
use super::language::bigrams::Bigrams;
use super::language::field::Field;
use super::language::lexicon::Lexicon;
use super::language::pattern::Pattern;
use super::language::text_type::TextType;
use super::language::transliteration::nearest_classes;
use super::language::word_list::WordList;
use super::limits::{CANDIDATES, LATTICE_NODES};
use super::model::CHARACTERS;
use super::reading::Reading;
use super::sheet::{Known, Sheet};
use super::text_line::frames_of;
use crate::base::error::{Error, Result, require};
use crate::ink::Ink;
use crate::lattice::Theta;

/// What a [`TextReader`] expects to read. The default is any text.
#[derive(Clone, Copy, Debug, Default)]
pub struct TextOptions<'a> {
    /// Words or phrases that are preferred, in either case, each with its frequency on any scale. A character that
    /// the model lacks is read by the nearest that it has, and its entry comes back as it is given here.
    pub words: &'a [(&'a str, f64)],
    /// Whether nothing but `words` is read. They then come back as they are spelled there.
    pub only_words: bool,
    /// The characters that may be read, if not all of [`CHARACTERS`].
    pub characters: Option<&'a str>,
}

/// What is known of one piece of writing. The default is five candidates for any text.
#[derive(Clone, Copy, Debug)]
pub struct ReadOptions<'a> {
    /// The most candidates to give.
    pub limit: usize,
    /// What is being written. Every type but [`TextType::Text`] implies `single_line`.
    pub text_type: TextType,
    /// Every candidate matches it, and its type too. Several lines are read as one, set end to end.
    pub pattern: Option<&'a Pattern>,
    /// Whether the ink is one line, however it lies.
    pub single_line: bool,
    /// The text to the left of the writing. It helps to read the first word and its case. A candidate starts with a
    /// space where one belongs between the two.
    pub before: &'a str,
}

impl Default for ReadOptions<'_> {
    fn default() -> Self {
        Self { limit: 5, text_type: TextType::Text, pattern: None, single_line: false, before: "" }
    }
}

/// Reads handwriting in the Latin alphabet, with nothing to teach.
///
/// ```
/// use sumpaths::Ink;
/// use sumpaths::text::{TextOptions, TextReader};
///
/// let reader = TextReader::new(TextOptions { characters: Some("0123456789"), ..Default::default() })?;
/// let one = vec![[0.0, 0.0], [0.0, 40.0]];
/// let seven = vec![[15.0, 0.0], [40.0, 0.0], [25.0, 40.0]];
/// assert_eq!(reader.read(&Ink::new(&[one, seven])?, 5)?.text(), "17");
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub struct TextReader {
    pub(super) language: Language,
    /// No other reader has had it, nor this one before its words last changed.
    pub(super) revision: u64,
}

fn new_revision() -> u64 {
    static LAST: AtomicU64 = AtomicU64::new(0);
    LAST.fetch_add(1, Ordering::Relaxed) + 1
}

pub(super) fn check_limit(limit: usize) -> Result<()> {
    require(limit > 0, "limit", "at least 1")?;
    // JavaScript's Infinity arrives as this, and is no count to report.
    require(limit < usize::MAX, "limit", "finite, and at most 100")?;
    CANDIDATES.check(limit)
}

impl TextReader {
    /// Refuses an entry that cannot be read, `characters` that the model lacks, and options under which nothing
    /// could be read.
    pub fn new(options: TextOptions) -> Result<Self> {
        Self::with_bigrams(options, None)
    }

    /// Reads a language, and lets each word's neighbours help to read it. The `words` of the options are added to
    /// the lexicon's, so their frequencies are for each million words.
    ///
    /// ```
    /// # #[cfg(feature = "english")] {
    /// use sumpaths::Ink;
    /// use sumpaths::text::{ENGLISH, TextOptions, TextReader};
    ///
    /// let reader = TextReader::with_lexicon(ENGLISH, TextOptions::default())?;
    /// let h = vec![[0.0, 0.0], [0.0, 60.0], [3.0, 40.0], [12.0, 30.0], [21.0, 36.0], [22.0, 60.0]];
    /// let ink = Ink::new(&[h, vec![[38.0, 32.0], [38.0, 60.0]], vec![[38.0, 16.0]]])?;
    /// assert_eq!(reader.read(&ink, 5)?.text(), "hi");
    /// # }
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn with_lexicon(lexicon: Lexicon, options: TextOptions) -> Result<Self> {
        let words: Vec<_> = options.words.iter().copied().chain(lexicon.words()).collect();
        Self::with_bigrams(TextOptions { words: &words, ..options }, Some(lexicon.bigrams))
    }

    pub(crate) fn with_bigrams(options: TextOptions, bigrams: Option<&str>) -> Result<Self> {
        let classes = classes_of(options.characters.unwrap_or(CHARACTERS), "characters")?;
        let expected = "at least one character other than a space";
        require(classes.iter().any(|&class| class != SPACE), "characters", expected)?;
        let mut allowed = [false; CLASSES];
        classes.iter().for_each(|&class| allowed[usize::from(class)] = true);
        let list = WordList::new(options.words, options.only_words, &allowed)?;
        let bigrams = bigrams.map(Bigrams::read).transpose()?.unwrap_or_default();
        Ok(Self { language: Language { list, bigrams, allowed }, revision: new_revision() })
    }

    /// Adds words or phrases, with frequencies on the scale of those that the reader has. If one is refused, none is
    /// added.
    pub fn add_words(&mut self, words: &[(&str, f64)]) -> Result<()> {
        self.add_with_bigrams(words, None)
    }

    /// The bigrams are taken only by a reader that has none.
    pub(crate) fn add_with_bigrams(&mut self, words: &[(&str, f64)], bigrams: Option<&str>) -> Result<()> {
        let bigrams = bigrams.filter(|_| self.language.bigrams.is_empty()).map(Bigrams::read).transpose()?;
        self.language.list.add(words, &self.language.allowed)?;
        if let Some(bigrams) = bigrams {
            self.language.bigrams = bigrams;
        }
        self.revision = new_revision();
        Ok(())
    }

    /// Gives up to `limit` candidates.
    pub fn read(&self, ink: &Ink, limit: usize) -> Result<Reading> {
        self.read_with(ink, ReadOptions { limit, ..ReadOptions::default() })
    }

    /// Reads what is written in a field of a form.
    ///
    /// ```
    /// use sumpaths::Ink;
    /// use sumpaths::text::{Pattern, ReadOptions, TextOptions, TextReader};
    ///
    /// let reader = TextReader::new(TextOptions::default())?;
    /// let stem = |x: f64| vec![[x, 0.0], [x, 40.0]];
    /// let pattern = Pattern::new(r"[A-Z]\d")?;
    /// let options = ReadOptions { pattern: Some(&pattern), ..Default::default() };
    /// assert_eq!(reader.read_with(&Ink::new(&[stem(0.0), stem(20.0)])?, options)?.text(), "I1");
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn read_with(&self, ink: &Ink, options: ReadOptions) -> Result<Reading> {
        let ReadOptions { limit, text_type, pattern, single_line, before } = options;
        check_limit(limit)?;
        let field = Field { text_type, pattern, before };
        let contents = Sheet::of(ink).read(
            &self.language,
            field,
            single_line || !field.is_prose(),
            &mut Known::default(),
        )?;
        Ok(Reading::new(contents, field, limit))
    }

    /// All the alignments of any text with the ink. Lines are set end to end, and a line break counts as a space. A
    /// character that the model lacks is aligned as the nearest that it has, as in a word list.
    pub fn lattice(&self, ink: &Ink, text: &str, theta: Theta) -> Result<TextLattice> {
        let classes = nearest_classes(text, "text")?;
        let lines = Sheet::of(ink).lines()?;
        LATTICE_NODES
            .check_product(classes.len() + 1, lines.iter().map(|line| line.size.frames + 1).sum())?;
        let mut line_break = [0.0; CLASSES];
        line_break[usize::from(if classes.contains(&SPACE) { SPACE } else { BLANK })] = 1.0;
        let frames =
            lines.iter().map(|line| frames_of(&line.line, View::PLAIN)).collect::<Vec<_>>().join(&line_break);
        TextLattice::new(&frames, &classes, theta)
            .ok_or_else(|| Error::Invalid("text is too long for the ink".into()))
    }
}
