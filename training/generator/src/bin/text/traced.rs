//! Real handwriting: hdBPMN's words, traced from photographs and cut into letters by forced alignment.
//!
//! Its vocabulary is small, so new texts are written with runs of one writer's letters.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::Result;
use data_generator::data::{Sample, Stroke, read_samples};
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Ink;
use sumpaths::text::training::{Line, View, force_align, strokes_of};

use crate::cutting::{Letter, cut};
use data_generator::letterforms::glyph::{bounds, point};

/// About a third of the tracings are damaged, so only this share is used: those that the model finds most legible.
const KEPT_SHARE: f64 = 0.62;
/// A writer needs this many words to have most letters.
const FEWEST_WORDS: usize = 25;
/// So many places where a letter occurs are tried, and the one that goes on like the text for longest is used.
const TRIES: usize = 5;

/// A word's loss for each character and the x of each character, if it could be aligned.
type Alignment = Option<(f64, Vec<f64>)>;

/// The words of one writer.
#[derive(Default)]
pub struct Hand {
    words: Vec<Vec<Letter>>,
    /// For each character, the word and the index of each letter that can start a run.
    starts: BTreeMap<char, Vec<(usize, usize)>>,
    /// The distinct words, so that the common ones do not crowd out the rest.
    pub labels: Vec<String>,
}

impl Hand {
    /// Keeps the plausible letters of a word, unless so many are not that the whole tracing is in doubt.
    pub fn add(&mut self, word: &[Letter]) {
        let faults = word.iter().filter(|letter| !letter.is_plausible()).count();
        let label = word.iter().map(|letter| letter.character).collect();
        if faults == 0 && !self.labels.contains(&label) {
            self.labels.push(label);
        }
        if 3 * faults <= word.len() {
            word.split(|letter| !letter.is_plausible()).for_each(|run| self.add_run(run.to_vec()));
        }
    }

    fn add_run(&mut self, word: Vec<Letter>) {
        for (index, letter) in word.iter().enumerate().filter(|(_, letter)| letter.crossings[0] <= 1) {
            self.starts.entry(letter.character).or_default().push((self.words.len(), index));
        }
        self.words.push(word);
    }

    /// The usual room between letters, in x-heights.
    pub fn gap(&self) -> f64 {
        let letters = || self.words.iter().take(FEWEST_WORDS).flatten();
        let room = letters().map(|letter| {
            let (low, high) = bounds(letter.glyph.places());
            (letter.width - (high.x - low.x)).max(0.0)
        });
        room.sum::<f64>() / letters().count() as f64
    }

    /// Letters that were written in a row and that spell the start of `text`. There may be none.
    pub fn run_for(&self, text: &[char], random: &mut Rng) -> &[Letter] {
        let Some(starts) = self.starts.get(&text[0]) else { return &[] };
        let run = |_| {
            let &(word, index) = random.pick(starts);
            let letters = &self.words[word][index..];
            let same = letters.iter().zip(text).take_while(|(letter, c)| letter.character == **c).count();
            &letters[..letters[..same]
                .iter()
                .rposition(|letter| letter.crossings[1] <= 1)
                .map_or(0, |last| last + 1)]
        };
        (0..TRIES).map(run).max_by_key(|run| run.len()).unwrap_or_default()
    }
}

/// The word without the ruled lines and box edges that run along its top or its bottom.
fn line_of(sample: &Sample) -> Option<Line> {
    let box_of = |strokes: &[Stroke]| bounds(strokes.iter().flatten().map(|&[x, y]| point(x, y)));
    let (low, high) = box_of(&sample.strokes);
    let size = high - low;
    let is_writing = |stroke: &&Stroke| {
        let (from, to) = box_of(std::slice::from_ref(stroke));
        let is_at_edge = to.y < low.y + 0.17 * size.y || from.y > high.y - 0.17 * size.y;
        !(is_at_edge && to.x - from.x > (0.4 * size.x).max(0.6 * size.y))
    };
    let ink = Ink::new(&sample.strokes.iter().filter(is_writing).collect::<Vec<_>>()).ok()?;
    if ink.is_empty() { None } else { Line::of(&ink).ok() }
}

fn align(sample: &Sample) -> Alignment {
    let view = View { has_movement: false, ..View::PLAIN };
    let (log_probability, anchors) = force_align(&line_of(sample)?, view, &sample.label)?;
    Some((-log_probability / anchors.len() as f64, anchors))
}

/// Aligning takes a minute, so it is kept in `cache`. Deleting that chooses and cuts the words with the newest model.
pub fn read(folder: &Path, cache: &Path) -> Result<Vec<Hand>> {
    let samples = read_samples(folder, "open/hdbpmn-words")?;
    if !cache.exists() {
        fs::create_dir_all(cache.parent().unwrap_or(cache))?;
        fs::write(cache, serde_json::to_vec(&samples.iter().map(align).collect::<Vec<_>>())?)?;
    }
    let alignments: Vec<Alignment> = serde_json::from_slice(&fs::read(cache)?)?;
    let mut aligned: Vec<_> =
        samples.iter().zip(alignments).filter_map(|(sample, alignment)| Some((sample, alignment?))).collect();
    aligned.sort_by(|(_, a), (_, b)| a.0.total_cmp(&b.0));
    let mut hands = BTreeMap::<String, Hand>::new();
    for (sample, (_, anchors)) in aligned.iter().take((KEPT_SHARE * samples.len() as f64) as usize) {
        if let Some(word) = line_of(sample).and_then(|line| cut(&strokes_of(&line), &sample.label, anchors)) {
            hands.entry(sample.writer.to_string()).or_default().add(&word);
        }
    }
    Ok(hands
        .into_values()
        .filter(|hand| hand.words.len() >= FEWEST_WORDS && !hand.labels.is_empty())
        .collect())
}
