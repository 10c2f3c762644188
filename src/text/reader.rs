//! The reader itself, which calls each stage in turn.

use std::sync::OnceLock;

use super::alignment::TextLattice;
use super::alphabet::{BLANK, CHARACTERS, CLASSES, Class, SPACE, check_readable, class_of};
use super::decoder::{Decoder, Part};
use super::frames::{self, Frame};
use super::grid::View;
use super::limits::{CANDIDATES, FRAMES, LATTICE_NODES};
use super::lines;
use super::normalize::Line;
use super::prior::Prior;
use super::ranking::best_products;
use super::segmentation::{self, Character};
use crate::base::error::{Error, Result, require};
use crate::base::sort::sorted_by;
use crate::ink::{Ink, Point};
use crate::lattice::Theta;
use crate::network::Network;

/// The first is searched, and all of them score what is found.
const VIEWS: [View; 3] = [
    View::PLAIN,
    View { slant: 0.12, scale: Point { x: 1.12, y: 0.95 }, shift: Point { x: 1.3, y: 0.0 } },
    View { slant: -0.12, scale: Point { x: 0.9, y: 1.05 }, shift: Point { x: 2.6, y: 0.0 } },
];

pub(super) fn network() -> &'static Network {
    static NETWORK: OnceLock<Network> = OnceLock::new();
    NETWORK.get_or_init(|| {
        Network::read(include_bytes!("../../models/text.bin")).expect("the built-in model is sound")
    })
}

/// What a [`TextReader`] expects to read. The default is any text.
#[derive(Clone, Copy, Debug, Default)]
pub struct TextOptions<'a> {
    /// Words or phrases that are preferred, in either case, each with its frequency on any scale.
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
    /// Lines are parted by `\n`.
    pub text: String,
    /// An estimate of the probability that the whole text is right, case aside.
    pub confidence: f64,
    /// The hypothesis of each part.
    choices: Vec<usize>,
}

/// What was read from some ink.
pub struct Reading {
    /// Best first. There are none for empty ink, or for ink too short for any word of a closed list.
    pub candidates: Vec<Candidate>,
    ink: Ink,
    lines: Vec<(Line, Vec<Part>)>,
}

/// Reads English handwriting, with nothing to teach.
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

fn frames_of(line: &Line, view: View) -> Vec<Frame> {
    frames::of_grid(network(), &view.grid(line))
}

impl TextReader {
    /// Refuses a character that the model lacks, and options under which nothing could be read.
    pub fn new(TextOptions { words, only_words, characters }: TextOptions) -> Result<Self> {
        let characters = characters.unwrap_or(CHARACTERS);
        check_readable(characters, "characters")?;
        require(
            characters.bytes().any(|byte| byte != b' '),
            "characters",
            "at least one character other than a space",
        )?;
        let mut allowed = [false; CLASSES];
        characters.chars().filter_map(class_of).for_each(|class| allowed[usize::from(class)] = true);
        let is_allowed = |character| class_of(character).is_some_and(|class| allowed[usize::from(class)]);
        let mut prior = Prior::new(words, only_words)?;
        if only_words {
            let readable: Vec<_> =
                words.iter().copied().filter(|(word, _)| word.chars().all(is_allowed)).collect();
            require(
                !readable.is_empty(),
                "words",
                "at least one word of the allowed characters, if only they are read",
            )?;
            if readable.len() < words.len() {
                prior = Prior::new(&readable, true)?;
            }
        }
        Ok(Self(Decoder { prior, allowed }))
    }

    /// Gives up to `limit` candidates.
    pub fn read(&self, ink: &Ink, limit: usize) -> Result<Reading> {
        require(limit > 0, "limit", "at least 1")?;
        CANDIDATES.check(limit)?;
        let ink = ink.fitted().0;
        let decode = |line: Line| {
            let parts = self.0.parts(VIEWS.iter().map(|&view| frames_of(&line, view)).collect());
            (!parts.is_empty()).then_some((line, parts))
        };
        let lines: Vec<_> = lines_of(&ink)?.into_iter().filter_map(decode).collect();
        let parts = lines.iter().flat_map(|(_, parts)| parts);
        let confidences: Vec<Vec<f64>> =
            parts.map(|part| part.hypotheses.iter().map(|each| each.confidence).collect()).collect();
        let mut reading = Reading { candidates: Vec::new(), ink, lines };
        for (confidence, choices) in best_products(&confidences, limit) {
            let mut text = String::new();
            reading.visit(&choices, |_, separator, part, choice| {
                text.extend(
                    separator.iter().chain(&part.hypotheses[choice].text).map(|&byte| char::from(byte)),
                );
            });
            if !text.is_empty() && reading.candidates.iter().all(|other| other.text != text) {
                reading.candidates.push(Candidate { text, confidence: confidence.min(1.0), choices });
            }
        }
        Ok(reading)
    }

    /// All the alignments of any text with the ink. Lines are set end to end, and a line break counts as a space.
    pub fn lattice(&self, ink: &Ink, text: &str, theta: Theta) -> Result<TextLattice> {
        let text: String =
            text.chars().map(|character| if character == '\n' { ' ' } else { character }).collect();
        check_readable(&text, "text")?;
        let lines = lines_of(&ink.fitted().0)?;
        LATTICE_NODES.check_product(
            text.len() + 1,
            lines.iter().map(|line| View::PLAIN.frame_count(line) + 1).sum(),
        )?;
        let mut line_break = [0.0; CLASSES];
        line_break[usize::from(if text.contains(' ') { SPACE } else { BLANK })] = 1.0;
        let frames =
            lines.iter().map(|line| frames_of(line, View::PLAIN)).collect::<Vec<_>>().join(&line_break);
        let classes: Vec<Class> = text.chars().filter_map(class_of).collect();
        TextLattice::new(&frames, &classes, theta)
            .ok_or_else(|| Error::Invalid("text is too long for the ink".into()))
    }
}

impl Reading {
    /// The best candidate's text, or an empty one.
    pub fn text(&self) -> &str {
        self.candidates.first().map_or("", |best| &best.text)
    }

    /// Shows each part in turn: its line, what parts it from the one before, itself, and the choice for it.
    fn visit(&self, choices: &[usize], mut see: impl FnMut(usize, Option<u8>, &Part, usize)) {
        let parts = self
            .lines
            .iter()
            .enumerate()
            .flat_map(|(line, (_, parts))| parts.iter().enumerate().map(move |part| (line, part)));
        for ((line, (index, part)), &choice) in parts.zip(choices) {
            let separator =
                if index == 0 { (line > 0).then_some(b'\n') } else { part.is_spaced.then_some(b' ') };
            see(line, separator, part, choice);
        }
    }

    /// The characters of the candidate at `rank`, if there is one, and the points behind each.
    pub fn characters(&self, rank: usize) -> Vec<Character> {
        let Some(Candidate { text, choices, .. }) = self.candidates.get(rank) else { return Vec::new() };
        let mut characters: Vec<Character> =
            text.chars().map(|text| Character { text, spans: Vec::new() }).collect();
        let (mut anchors, mut index) = (vec![Vec::new(); self.lines.len()], 0);
        self.visit(choices, |line, separator, part, choice| {
            index += usize::from(separator.is_some());
            let hypothesis = &part.hypotheses[choice];
            for (&byte, frame) in hypothesis.text.iter().zip(part.anchors(hypothesis)) {
                anchors[line].extend((byte != b' ').then_some((index, byte, frame)));
                index += 1;
            }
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
