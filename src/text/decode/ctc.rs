//! Connectionist temporal classification (Graves and others 2006): the sum over all alignments of a text with
//! frames, in O(frames × characters) time.
//!
//! An alignment gives each frame a character or a blank. Each character takes a run of one frame or more, and a
//! blank must separate two that are the same. Frames go down the side of the lattice, and characters along the top.

use crate::lattice::Theta;
use crate::lattice::walk::{self, Arrivals, Node, Recurrence};
use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, Class};
use crate::text::log_domain::{LOG_ZERO, log_add};

/// Sharper than this, only ties are left, and logarithms would lose their digits.
const SHARPEST: f64 = 1e6;
const LEAST_PROBABILITY: f64 = 1e-30;
/// Beside a sum this large, the terms that underflowed are too small to matter.
const FAR_FROM_UNDERFLOW: f64 = 1e-280;

/// The log weight of the alignments that have reached a character, by whether they are still on it.
#[derive(Clone, Copy)]
struct Cell {
    on: f64,
    after: f64,
}

impl Cell {
    const UNREACHED: Self = Self { on: LOG_ZERO, after: LOG_ZERO };

    fn total(self) -> f64 {
        log_add(self.on, self.after)
    }
}

struct Alignments<'a> {
    frames: &'a [Frame],
    theta: f64,
}

impl Alignments<'_> {
    fn log_weight(&self, frame: usize, class: Class) -> f64 {
        let probability = f64::from(self.frames[frame][usize::from(class)]);
        self.theta * probability.max(LEAST_PROBABILITY).ln()
    }

    /// Walks the lattice, and shows `visit` each frame's row.
    fn walk(
        &mut self,
        frames: &mut dyn Iterator<Item = usize>,
        text: &[Class],
        visit: &mut dyn FnMut(usize, &[Cell]),
    ) -> f64 {
        let (columns, mut cells) = (columns_of(text), Vec::new());
        walk::start(self, &columns, &mut cells);
        for frame in frames {
            let row = (frame, self.log_weight(frame, BLANK));
            walk::advance(self, 0, [row].into_iter(), &columns, &mut cells);
            visit(frame, &cells);
        }
        cells[text.len()].total()
    }
}

impl Recurrence for Alignments<'_> {
    type Cell = Cell;
    /// A frame, and the log weight of its blank.
    type Row = (usize, f64);
    /// A character, and whether it repeats the one before.
    type Column = (Class, bool);
    const IS_LATENCY_BOUND: bool = false;

    fn origin(&self) -> Cell {
        Cell { on: LOG_ZERO, after: 0.0 }
    }

    fn top_edge(&mut self, _: usize, _: Cell, _: Self::Column) -> Cell {
        Cell::UNREACHED
    }

    fn left_edge(&mut self, _: usize, up: Cell, (_, blank): Self::Row) -> Cell {
        Cell { on: LOG_ZERO, after: up.after + blank }
    }

    fn inner(
        &mut self,
        _: Node,
        from: Arrivals<Cell>,
        (frame, blank): Self::Row,
        (class, repeats): Self::Column,
    ) -> Cell {
        let entering = if repeats { from.diagonal.after } else { from.diagonal.total() };
        Cell {
            on: log_add(from.up.on, entering) + self.log_weight(frame, class),
            after: from.up.total() + blank,
        }
    }
}

/// The same recurrence at θ = 1, with plain probabilities in its cells. It takes no logarithms, but can underflow.
struct Products<'a>(&'a [Frame]);

impl Products<'_> {
    fn weight(&self, frame: usize, class: Class) -> f64 {
        f64::from(self.0[frame][usize::from(class)]).max(LEAST_PROBABILITY)
    }
}

impl Recurrence for Products<'_> {
    type Cell = Cell;
    type Row = usize;
    type Column = (Class, bool);
    const IS_LATENCY_BOUND: bool = false;

    fn origin(&self) -> Cell {
        Cell { on: 0.0, after: 1.0 }
    }

    fn top_edge(&mut self, _: usize, _: Cell, _: Self::Column) -> Cell {
        Cell { on: 0.0, after: 0.0 }
    }

    fn left_edge(&mut self, _: usize, up: Cell, frame: usize) -> Cell {
        Cell { on: 0.0, after: up.after * self.weight(frame, BLANK) }
    }

    fn inner(&mut self, _: Node, from: Arrivals<Cell>, frame: usize, (class, repeats): Self::Column) -> Cell {
        let entering = from.diagonal.after + if repeats { 0.0 } else { from.diagonal.on };
        Cell {
            on: (from.up.on + entering) * self.weight(frame, class),
            after: (from.up.on + from.up.after) * self.weight(frame, BLANK),
        }
    }
}

/// Each character, and whether it repeats the one before.
fn columns_of(text: &[Class]) -> Vec<(Class, bool)> {
    (0..text.len()).map(|index| (text[index], index > 0 && text[index - 1] == text[index])).collect()
}

/// The log of a text's probability, which is -∞ if there are too few frames for it.
pub fn log_probability(frames: &[Frame], text: &[Class]) -> f64 {
    let (mut products, columns, mut cells) = (Products(frames), columns_of(text), Vec::new());
    walk::start(&mut products, &columns, &mut cells);
    walk::advance(&mut products, 0, 0..frames.len(), &columns, &mut cells);
    let total = cells[text.len()].on + cells[text.len()].after;
    if total > FAR_FROM_UNDERFLOW {
        return total.ln();
    }
    Alignments { frames, theta: 1.0 }.walk(&mut (0..frames.len()), text, &mut |_, _| ())
}

/// The distribution over all alignments of a text with some ink.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextLattice {
    /// The number of characters, plus 1.
    pub rows: usize,
    /// The number of frames, which are places along the writing.
    pub columns: usize,
    /// At `i * columns + j`, the probability that an alignment has come to just `i` characters at frame `j`.
    pub nodes: Vec<f64>,
    /// log Z, where Z sums each alignment's probability to the power θ. At θ = 1, Z is the text's probability.
    /// A θ above a million, or ∞, counts as a million, so this stays finite.
    pub log_partition: f64,
    /// The mean of the frames at which each character is read.
    pub(crate) anchors: Vec<f64>,
}

impl TextLattice {
    /// `None` if there are too few frames for the text.
    pub(crate) fn new(frames: &[Frame], text: &[Class], theta: Theta) -> Option<Self> {
        let (rows, columns) = (text.len() + 1, frames.len());
        let mut alignments = Alignments { frames, theta: theta.value().min(SHARPEST) };
        let mut forward = Vec::with_capacity(rows * columns);
        let log_partition =
            alignments.walk(&mut (0..columns), text, &mut |_, cells| forward.extend_from_slice(cells));
        if log_partition == LOG_ZERO {
            return None;
        }
        let (mut nodes, mut moments) = (vec![0.0; rows * columns], vec![(0.0, 0.0); text.len()]);
        let reversed: Vec<Class> = text.iter().rev().copied().collect();
        let weights = Alignments { ..alignments };
        // The walk from the far corner counts each frame's own weight a second time.
        alignments.walk(&mut (0..columns).rev(), &reversed, &mut |frame, backward| {
            let passage = |log_weight: f64, class: Class| {
                (log_weight - weights.log_weight(frame, class) - log_partition).exp()
            };
            for (row, cell) in forward[frame * rows..][..rows].iter().enumerate() {
                let mut probability = passage(cell.after + backward[rows - 1 - row].after, BLANK);
                if let Some(character) = row.checked_sub(1) {
                    let on = passage(cell.on + backward[rows - row].on, text[character]);
                    moments[character] =
                        (moments[character].0 + on, moments[character].1 + on * frame as f64);
                    probability += on;
                }
                nodes[row * columns + frame] = probability.min(1.0);
            }
        });
        let anchors = moments.iter().map(|(total, sum)| sum / total).collect();
        Some(Self { rows, columns, nodes, log_partition, anchors })
    }
}
