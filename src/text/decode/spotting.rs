//! Keyword spotting: the sum over all alignments of a query with any stretch of a line, in O(frames × characters) time.
//!
//! It is the lattice of `ctc` with both ends free. An alignment may start at any frame, weighted by the probability
//! that a word starts there, and likewise end. Letters are folded, so that case and accents do not matter.

use std::ops::Range;

use super::decoder::Slot;
use crate::base::error::{Result, require};
use crate::base::sort::sorted_by;
use crate::lattice::walk::{self, Arrivals, Node, Recurrence};
use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, CLASSES, Class, SPACE, properties};
use crate::text::language::transliteration::transliterate;
use crate::text::limits::QUERY_CHARACTERS;

/// The chance that a word starts or ends where the ink shows no gap.
const UNSEEN_BOUNDARY: f64 = 0.002;
/// Alignments that end within so many frames of each other are of one place.
const SPREAD: usize = 3;
/// Below this probability for each character, no place is worth weighing.
const LEAST_FIT: f64 = 0.02;
/// A logistic regression on the features in `Searchable::confidence`, fitted to searches of real lines.
const WEIGHTS: [f64; 8] = [-0.34, -0.4, 0.49, 1.7, 0.15, 5.71, -2.84, 1.43];

fn fold(class: Class) -> Class {
    properties(properties(class).small).bare
}

pub struct Query {
    classes: Vec<Class>,
    /// Whether its last word may go on.
    is_prefix: bool,
}

impl Query {
    /// One with nothing to read has no hits.
    pub fn new(text: &str, is_prefix: bool) -> Result<Self> {
        QUERY_CHARACTERS.check(text.chars().count())?;
        let mut read = Vec::new();
        let is_readable = transliterate(text, &mut read) || text.trim().is_empty();
        require(is_readable, "query", "in Latin letters, digits and signs")?;
        Ok(Self { classes: read.into_iter().map(|(class, _)| fold(class)).collect(), is_prefix })
    }

    /// The probability that the readings of some slots have each of its words.
    fn share_of(&self, slots: &[&Slot]) -> f64 {
        let words: Vec<&[Class]> = self.classes.split(|&class| class == SPACE).collect();
        let share = |(index, word): (usize, &&[Class])| {
            let is_edge =
                |class: Option<&Class>| class.is_none_or(|&class| !properties(class).is_alphanumeric());
            let is_open = self.is_prefix && index + 1 == words.len();
            let has_word = |text: &[Class]| {
                text.windows(word.len()).enumerate().any(|(at, part)| {
                    part.iter().map(|&class| fold(class)).eq(word.iter().copied())
                        && is_edge(text[..at].last())
                        && (is_open || is_edge(text.get(at + word.len())))
                })
            };
            let of_slot = |slot: &&Slot| {
                slot.hypotheses
                    .iter()
                    .filter(|each| has_word(&each.classes))
                    .map(|each| each.confidence)
                    .sum()
            };
            slots.iter().map(of_slot).fold(0.0, f64::max)
        };
        words.iter().enumerate().map(share).product()
    }
}

/// The weight of some alignments, and that times the frame at which each started.
#[derive(Clone, Copy, Default)]
struct Mass {
    weight: f64,
    moment: f64,
}

impl Mass {
    fn plus(self, other: Self) -> Self {
        Self { weight: self.weight + other.weight, moment: self.moment + other.moment }
    }

    fn times(self, factor: f64) -> Self {
        Self { weight: self.weight * factor, moment: self.moment * factor }
    }
}

/// The alignments that have reached a character, by whether they are still on it.
#[derive(Clone, Copy, Default)]
struct Cell {
    on: Mass,
    after: Mass,
}

/// The folded frames of one view of a line.
struct View {
    frames: Vec<Frame>,
    /// For each frame, the probability that a word may start just after it, and that one may end with it.
    starts: Vec<f64>,
    ends: Vec<f64>,
}

/// After each frame, the probability that the last character so far is no letter or digit.
fn boundaries<'a>(frames: impl Iterator<Item = &'a Frame>) -> impl Iterator<Item = f64> {
    let signs: Vec<usize> =
        (1..CLASSES).filter(|&class| !properties(class as Class).is_alphanumeric()).collect();
    frames.scan(1.0, move |boundary, frame| {
        let sign: f32 = signs.iter().map(|&class| frame[class]).sum();
        *boundary = *boundary * f64::from(frame[usize::from(BLANK)]) + f64::from(sign);
        Some(*boundary + UNSEEN_BOUNDARY)
    })
}

impl View {
    fn new(frames: &[Frame]) -> Self {
        let folds: [usize; CLASSES] = std::array::from_fn(|class| fold(class as Class).into());
        let folded = |frame: &Frame| {
            let mut folded = [0.0; CLASSES];
            folds.iter().zip(frame).for_each(|(&class, probability)| folded[class] += probability);
            folded
        };
        let mut ends: Vec<f64> =
            [1.0].into_iter().chain(boundaries(frames.iter().rev())).take(frames.len()).collect();
        ends.reverse();
        Self {
            frames: frames.iter().map(folded).collect(),
            starts: boundaries(frames.iter()).collect(),
            ends,
        }
    }

    /// The alignments of a query that end at each frame.
    fn endings(&self, query: &Query) -> Vec<Mass> {
        let repeats = |index: usize| index > 0 && query.classes[index - 1] == query.classes[index];
        let columns: Vec<_> =
            query.classes.iter().enumerate().map(|(index, &class)| (class, repeats(index))).collect();
        let (mut cells, mut view) = (Vec::new(), self);
        walk::start(&mut view, &columns, &mut cells);
        let ending = |frame: usize| {
            walk::advance(&mut view, frame, [frame].into_iter(), &columns, &mut cells);
            cells[columns.len()].on.times(if query.is_prefix { 1.0 } else { self.ends[frame] })
        };
        (0..self.frames.len()).map(ending).collect()
    }
}

impl Recurrence for &View {
    type Cell = Cell;
    /// A frame.
    type Row = usize;
    /// A character, and whether it repeats the one before.
    type Column = (Class, bool);
    const IS_LATENCY_BOUND: bool = false;

    fn origin(&self) -> Cell {
        Cell { after: Mass { weight: 1.0, moment: 0.0 }, ..Cell::default() }
    }

    fn top_edge(&mut self, _: usize, _: Cell, _: Self::Column) -> Cell {
        Cell::default()
    }

    fn left_edge(&mut self, _: usize, _: Cell, frame: usize) -> Cell {
        Cell {
            after: Mass { weight: 1.0, moment: (frame + 1) as f64 }.times(self.starts[frame]),
            ..Cell::default()
        }
    }

    fn inner(&mut self, _: Node, from: Arrivals<Cell>, frame: usize, (class, repeats): Self::Column) -> Cell {
        let probability = |class: Class| f64::from(self.frames[frame][usize::from(class)]);
        let entering = if repeats { from.diagonal.after } else { from.diagonal.after.plus(from.diagonal.on) };
        Cell {
            on: from.up.on.plus(entering).times(probability(class)),
            after: from.up.on.plus(from.up.after).times(probability(BLANK)),
        }
    }
}

/// What a line keeps so that it can be searched without the network.
#[derive(Default)]
pub struct Searchable(Vec<View>);

impl Searchable {
    pub fn new(views: &[Vec<Frame>]) -> Self {
        Self(views.iter().map(|frames| View::new(frames)).collect())
    }

    /// The probability of a hit, from how well the query fits in each view, and what the slots there were read as.
    fn confidence(query: &Query, log_fits: &[f64], slots: &[&Slot]) -> f64 {
        let (share, length) = (query.share_of(slots), query.classes.len() as f64);
        let mean_fit = log_fits.iter().sum::<f64>() / log_fits.len() as f64;
        let features = [
            1.0,
            mean_fit,
            log_fits.iter().copied().fold(f64::MIN, f64::max),
            length.ln(),
            (share + 1e-5).ln(),
            share,
            slots.iter().map(|slot| slot.hypotheses[0].confidence).fold(1.0, f64::min),
            mean_fit / length,
        ];
        1.0 / (1.0
            + (-features.iter().zip(WEIGHTS).map(|(feature, weight)| feature * weight).sum::<f64>()).exp())
    }

    /// The places where a query may be, none overlapping: the frames of each, and its confidence.
    pub fn find(&self, query: &Query, slots: &[Slot]) -> Vec<(Range<usize>, f64)> {
        let endings: Vec<Vec<Mass>> = self.0.iter().map(|view| view.endings(query)).collect();
        let Some(first) = endings.first().filter(|_| !query.classes.is_empty()) else { return Vec::new() };
        let around = |view: &Vec<Mass>, frame: usize| {
            let centre = (frame * view.len() + first.len() / 2) / first.len();
            view[centre.saturating_sub(SPREAD)..view.len().min(centre + SPREAD + 1)]
                .iter()
                .map(|mass| mass.weight)
                .sum::<f64>()
        };
        let least = LEAST_FIT.powi(query.classes.len() as i32).max(f64::MIN_POSITIVE);
        let mut places: Vec<(Range<usize>, f64)> = Vec::new();
        let mut is_taken = vec![false; first.len()];
        for end in
            sorted_by((0..first.len()).filter(|&end| first[end].weight > least), |&end| -first[end].weight)
        {
            let frames = ((first[end].moment / first[end].weight).round() as usize).min(end)..end + 1;
            if is_taken[frames.clone()].contains(&true) {
                continue;
            }
            is_taken[frames.start.saturating_sub(1)..first.len().min(end + 2)].fill(true);
            let log_fits: Vec<f64> =
                endings.iter().map(|view| around(view, end).clamp(least, 1.0).ln()).collect();
            let near: Vec<&Slot> = slots
                .iter()
                .filter(|slot| slot.span().start < frames.end && frames.start < slot.span().end)
                .collect();
            places.push((frames, Self::confidence(query, &log_fits, &near)));
        }
        places
    }
}
