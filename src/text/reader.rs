//! The reader itself, which calls each stage in turn.

use super::decode::ctc::TextLattice;
use super::decode::decoder::{Decoder, Slot};
use super::decode::ranking::best_products;
use super::decode::segmentation::{self, Character};
use super::frames::grid::View;
use super::frames::normalize::Line;
use super::frames::posteriors::{self, Frame};
use super::language::alphabet::{BLANK, CLASSES, SPACE, classes_of, properties};
use super::language::bigrams::Bigrams;
use super::language::lexicon::Lexicon;
use super::language::prior::Prior;
use super::language::transliteration::nearest_classes;
use super::language::word_list::WordList;
use super::layout::lines;
use super::limits::{CANDIDATES, FRAMES, LATTICE_NODES};
use super::model::CHARACTERS;
use crate::base::error::{Error, Result, require};
use crate::base::sort::sorted_by;
use crate::ink::{Ink, Point};
use crate::lattice::Theta;

/// The first is searched, and all of them score what is found.
const VIEWS: [View; 3] = [
    View::PLAIN,
    View {
        slant: 0.12,
        scale: Point { x: 1.12, y: 0.95 },
        shift: Point { x: 1.3, y: 0.0 },
        has_movement: true,
    },
    View {
        slant: -0.12,
        scale: Point { x: 0.9, y: 1.05 },
        shift: Point { x: 2.6, y: 0.0 },
        has_movement: true,
    },
];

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

/// One way to read some ink.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Candidate {
    /// Lines are separated by `\n`.
    pub text: String,
    /// An estimate of the probability that the whole text is right, case aside.
    pub confidence: f64,
    /// The hypothesis of each slot.
    choices: Vec<usize>,
}

/// What was read from some ink.
pub struct Reading {
    /// Best first. There are none for empty ink, or for ink too short for any word of a closed list.
    pub candidates: Vec<Candidate>,
    ink: Ink,
    lines: Vec<(Line, Vec<Slot>)>,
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
pub struct TextReader(Decoder);

/// The lines of some fitted ink, refused before the network runs if they are too long.
fn lines_of(ink: &Ink) -> Result<Vec<Line>> {
    let mut steps = 0;
    let lines = lines::split(ink)
        .iter()
        .map(|strokes| Line::new(ink, strokes, &mut steps))
        .collect::<Result<Vec<_>>>()?;
    FRAMES.check(lines.iter().map(|line| View::PLAIN.frame_count(line)).sum())?;
    Ok(lines)
}

pub(super) fn frames_of(line: &Line, view: View) -> Vec<Frame> {
    posteriors::of_grid(&view.grid(line))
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
        let prior = Prior { list: WordList::new(options.words, options.only_words, &allowed)? };
        let bigrams = bigrams.map(Bigrams::read).transpose()?.unwrap_or_default();
        Ok(Self(Decoder { prior, bigrams, allowed }))
    }

    /// Gives up to `limit` candidates.
    pub fn read(&self, ink: &Ink, limit: usize) -> Result<Reading> {
        require(limit > 0, "limit", "at least 1")?;
        CANDIDATES.check(limit)?;
        let ink = ink.fitted().0;
        let decode = |line: Line| {
            let slots = self.0.slots(VIEWS.iter().map(|&view| frames_of(&line, view)).collect());
            (!slots.is_empty()).then_some((line, slots))
        };
        let lines: Vec<_> = lines_of(&ink)?.into_iter().filter_map(decode).collect();
        let slots = lines.iter().flat_map(|(_, slots)| slots);
        let confidences: Vec<Vec<f64>> =
            slots.map(|slot| slot.hypotheses.iter().map(|each| each.confidence).collect()).collect();
        let mut reading = Reading { candidates: Vec::new(), ink, lines };
        for (confidence, choices) in best_products(&confidences, limit) {
            let mut text = String::new();
            reading.visit(&choices, |_, separator, slot, choice| {
                text.extend(separator);
                text.push_str(&slot.hypotheses[choice].spelled.text);
            });
            if !text.is_empty() && reading.candidates.iter().all(|other| other.text != text) {
                reading.candidates.push(Candidate { text, confidence: confidence.min(1.0), choices });
            }
        }
        Ok(reading)
    }

    /// All the alignments of any text with the ink. Lines are set end to end, and a line break counts as a space. A
    /// character that the model lacks is aligned as the nearest that it has, as in a word list.
    pub fn lattice(&self, ink: &Ink, text: &str, theta: Theta) -> Result<TextLattice> {
        let classes = nearest_classes(text, "text")?;
        let lines = lines_of(&ink.fitted().0)?;
        LATTICE_NODES.check_product(
            classes.len() + 1,
            lines.iter().map(|line| View::PLAIN.frame_count(line) + 1).sum(),
        )?;
        let mut line_break = [0.0; CLASSES];
        line_break[usize::from(if classes.contains(&SPACE) { SPACE } else { BLANK })] = 1.0;
        let frames =
            lines.iter().map(|line| frames_of(line, View::PLAIN)).collect::<Vec<_>>().join(&line_break);
        TextLattice::new(&frames, &classes, theta)
            .ok_or_else(|| Error::Invalid("text is too long for the ink".into()))
    }
}

impl Reading {
    /// The best candidate's text, or an empty one.
    pub fn text(&self) -> &str {
        self.candidates.first().map_or("", |best| &best.text)
    }

    /// Shows each slot in turn: its line, what separates it from the one before, itself, and the choice for it.
    fn visit(&self, choices: &[usize], mut see: impl FnMut(usize, Option<char>, &Slot, usize)) {
        let slots = self
            .lines
            .iter()
            .enumerate()
            .flat_map(|(line, (_, slots))| slots.iter().enumerate().map(move |slot| (line, slot)));
        for ((line, (index, slot)), &choice) in slots.zip(choices) {
            let separator =
                if index == 0 { (line > 0).then_some('\n') } else { slot.is_spaced.then_some(' ') };
            see(line, separator, slot, choice);
        }
    }

    /// The characters of the candidate at `rank`, if there is one, and the points behind each.
    pub fn characters(&self, rank: usize) -> Vec<Character> {
        let Some(Candidate { text, choices, .. }) = self.candidates.get(rank) else { return Vec::new() };
        let mut characters: Vec<Character> =
            text.chars().map(|text| Character { text, spans: Vec::new() }).collect();
        let (mut anchors, mut index) = (vec![Vec::new(); self.lines.len()], 0);
        self.visit(choices, |line, separator, slot, choice| {
            index += usize::from(separator.is_some());
            let hypothesis = &slot.hypotheses[choice];
            let places = hypothesis.classes.iter().zip(&hypothesis.spelled.places);
            for ((&class, place), frame) in places.zip(slot.anchors(hypothesis)) {
                anchors[line].extend((class != SPACE).then_some((
                    index + place,
                    properties(class).character,
                    frame,
                )));
            }
            index += hypothesis.spelled.text.chars().count();
        });
        for ((line, _), mut anchors) in self.lines.iter().zip(anchors) {
            let x_of_frame = View::PLAIN.x_of_frame(line);
            anchors.iter_mut().for_each(|anchor| anchor.2 = x_of_frame(anchor.2));
            segmentation::share(line, &self.ink, &anchors, &mut characters);
        }
        for character in &mut characters {
            character.spans = sorted_by(character.spans.drain(..), |span| span.stroke as f64);
        }
        characters
    }
}
