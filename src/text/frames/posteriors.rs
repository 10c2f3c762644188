//! What the network says of a line: at each frame along it, the probability of each class.

use std::ops::Range;

use super::grid::{CHANNELS, COLUMNS_PER_FRAME, ROWS};
use crate::network::Tensor;
use crate::text::language::alphabet::{Allowed, BLANK, CLASSES, Class, NOT_TEXT, SPACE, properties};
use crate::text::model::NETWORK;

pub type Frame = [f32; CLASSES];

/// A long line is run in windows of so many frames, which bounds the network's memory.
const WINDOW: usize = 256;
/// No output depends on ink further away than this many frames.
const CONTEXT: usize = 32;
/// No class is less likely than this, so that a word from a list can be read however badly it fits.
const LEAST: f32 = 1e-7;
/// Accents are rare in the training texts, so the network doubts them. The language prior charges for them too, and this
/// many nats keep that from counting twice.
const ACCENT_GAIN: f32 = 1.5;
/// The share of a letter that goes to its other case. More would make an "L" of every "l" where a "1" was meant.
const OTHER_CASE: f32 = 0.1;
/// Under a pattern, the chances that a gap is no space, and that there is a space without a gap.
const DROPPED_SPACE: f32 = 0.3;
const ADDED_SPACE: f32 = 0.002;

fn softmax(scores: &Frame) -> Frame {
    let is_accented = |class: usize| usize::from(properties(class as Class).bare) != class;
    let scores: Frame =
        std::array::from_fn(|class| scores[class] + ACCENT_GAIN * f32::from(is_accented(class)));
    let most = scores.iter().fold(f32::MIN, |most, &score| most.max(score));
    let weights = scores.map(|score| (score - most).exp());
    let total: f32 = weights.iter().sum();
    weights.map(|weight| weight / total + LEAST)
}

fn crop(grid: &Tensor, frames: &Range<usize>) -> Tensor {
    let cells = frames.start * COLUMNS_PER_FRAME * CHANNELS..frames.end * COLUMNS_PER_FRAME * CHANNELS;
    let rows: Vec<&[f32]> =
        grid.values.chunks(grid.width * CHANNELS).map(|row| &row[cells.clone()]).collect();
    Tensor {
        height: ROWS,
        width: frames.len() * COLUMNS_PER_FRAME,
        channels: CHANNELS,
        values: rows.concat(),
    }
}

pub fn of_grid(grid: &Tensor) -> Vec<Frame> {
    let count = grid.width / COLUMNS_PER_FRAME;
    let mut frames = Vec::with_capacity(count);
    for start in (0..count).step_by(WINDOW) {
        let seen = start.saturating_sub(CONTEXT)..count.min(start + WINDOW + CONTEXT);
        let scores = NETWORK.run(crop(grid, &seen)).values;
        frames.extend(scores.as_chunks().0.iter().skip(start - seen.start).take(WINDOW).map(softmax));
    }
    frames
}

/// The expected number of frames that the network takes for a scribble or a picture.
pub fn not_text(frames: &[Frame]) -> f64 {
    frames.iter().map(|frame| f64::from(frame[usize::from(NOT_TEXT)])).sum()
}

/// The probability that the frames hold no character.
pub fn emptiness(frames: &[Frame]) -> f64 {
    frames
        .iter()
        .map(|frame| f64::from(frame[usize::from(BLANK)] + frame[usize::from(SPACE)]).min(1.0))
        .product()
}

/// The log probability of the likeliest class at every frame.
pub fn log_best_path(frames: &[Frame]) -> f64 {
    frames.iter().map(|frame| f64::from(frame.iter().copied().fold(LEAST, f32::max)).ln()).sum()
}

/// Hands the probability of a letter that may not be read to its bare form, and some of it to its other case.
pub fn folded(mut frame: Frame, allowed: &Allowed) -> Frame {
    for class in (0..CLASSES).filter(|&class| !allowed[class]) {
        let bare = usize::from(properties(class as Class).bare);
        frame[bare] += if bare == class { 0.0 } else { std::mem::take(&mut frame[class]) };
    }
    for class in (0..CLASSES).filter(|&class| !allowed[class]) {
        if let Some(other) =
            properties(class as Class).other_case.filter(|&other| allowed[usize::from(other)])
        {
            frame[usize::from(other)] += OTHER_CASE * frame[class];
            frame[class] *= 1.0 - OTHER_CASE;
        }
    }
    frame
}

/// Lets a pattern drop a space that was written, or have one that was not.
pub fn loosely_spaced(mut frame: Frame) -> Frame {
    let (blank, space) = (frame[usize::from(BLANK)], frame[usize::from(SPACE)]);
    frame[usize::from(BLANK)] += DROPPED_SPACE * space;
    frame[usize::from(SPACE)] += ADDED_SPACE * blank;
    frame
}

/// Hands the probability of what may not be read to what may. A letter or digit must be some other character, as an
/// "l" among digits is a "1". A space is nothing, and a sign may be either.
pub fn restricted(mut frame: Frame, allowed: &Allowed) -> Frame {
    let (mut kept, mut to_characters, mut to_blank) = (0.0, 0.0, 0.0);
    for class in BLANK + 1..CLASSES as Class {
        let probability = &mut frame[usize::from(class)];
        if allowed[usize::from(class)] {
            kept += if class == SPACE { 0.0 } else { *probability };
            continue;
        }
        let share = match class {
            SPACE => 0.0,
            _ if properties(class).is_alphanumeric() => 1.0,
            _ => 0.5,
        };
        to_characters += share * *probability;
        to_blank += (1.0 - share) * *probability;
        *probability = 0.0;
    }
    let (blank, space) = (frame[usize::from(BLANK)], frame[usize::from(SPACE)]);
    frame.iter_mut().for_each(|probability| *probability *= 1.0 + to_characters / kept.max(LEAST));
    (frame[usize::from(BLANK)], frame[usize::from(SPACE)]) = (blank + to_blank, space);
    frame
}
