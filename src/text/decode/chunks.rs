//! Cuts the frames of a line at its clear spaces. That keeps the time linear, and gives each word alternatives of its own.

use std::ops::Range;

use crate::text::frames::posteriors::Frame;
use crate::text::language::alphabet::{BLANK, Class, SPACE};

/// A space is clear where every view gives it at least this probability, within a frame or two.
const CLEAR_SPACE: f64 = 0.97;
/// A longer chunk is cut where it is most like a space. The longest entry of a list fits in half of this.
const LONGEST_CHUNK: usize = 512;

/// A word, or a few.
pub struct Chunk {
    /// Its first frame in the first view.
    pub start: usize,
    /// Its frames in each view.
    pub views: Vec<Vec<Frame>>,
    /// Whether the cut before it is at a space.
    pub is_spaced: bool,
}

/// The frame of a view that is at the same place as one of the first view.
fn matching(views: &[Vec<Frame>], view: usize, frame: usize) -> usize {
    (frame * views[view].len() + views[0].len() / 2) / views[0].len()
}

/// The frames of a view that are within two of that place.
fn around(views: &[Vec<Frame>], view: usize, frame: usize) -> Range<usize> {
    let centre = matching(views, view, frame);
    centre.saturating_sub(2)..views[view].len().min(centre + 3)
}

/// The probability of a space near a frame, in the view that doubts it most.
fn space_near(views: &[Vec<Frame>], frame: usize) -> f64 {
    let none = |view: usize| {
        let near = &views[view][around(views, view, frame)];
        near.iter().map(|frame| 1.0 - f64::from(frame[usize::from(SPACE)])).product()
    };
    1.0 - (0..views.len()).map(none).fold(0.0, f64::max)
}

/// Where the chunk that starts at a frame ends.
fn end_of_chunk(views: &[Vec<Frame>], start: usize, cuts_at_spaces: bool) -> usize {
    let (frames, end) = (&views[0], views[0].len().min(start + LONGEST_CHUNK));
    let of = |frame: usize, class: Class| frames[frame][usize::from(class)];
    let is_clear = |&frame: &usize| of(frame, SPACE) > 0.5 && space_near(views, frame) > CLEAR_SPACE;
    let likeness = |frame: usize| 10.0 * of(frame, SPACE) + of(frame, BLANK) * of(frame - 1, BLANK);
    // A wide gap may be read as two spaces, and there must be a character on each side of a cut.
    let is_character = |&frame: &usize| of(frame, BLANK) + of(frame, SPACE) < 0.5;
    let [first, last] = [(start..end).find(is_character), (start..end).rfind(is_character)];
    match (first.unwrap_or(end) + 1..last.unwrap_or(start)).find(|frame| cuts_at_spaces && is_clear(frame)) {
        Some(space) => space,
        None if end == frames.len() => end,
        None => (end - LONGEST_CHUNK / 2..end).max_by_key(|&frame| likeness(frame).to_bits()).unwrap_or(end),
    }
}

/// `views` holds the frames of each view of one line. Without `cuts_at_spaces`, only a very long line is cut.
pub fn split(mut views: Vec<Vec<Frame>>, cuts_at_spaces: bool) -> Vec<Chunk> {
    let (mut chunks, mut start, mut is_spaced) = (Vec::new(), 0, false);
    while start < views[0].len() {
        let end = end_of_chunk(&views, start, cuts_at_spaces);
        let ends_at_space = space_near(&views, end) > 0.5;
        // The space now lies between the chunks, so neither may read it.
        for view in 0..views.len() {
            let cut = around(&views, view, end);
            for frame in &mut views[view][cut] {
                frame[usize::from(BLANK)] += std::mem::take(&mut frame[usize::from(SPACE)]);
            }
        }
        let slice =
            |view: usize| views[view][matching(&views, view, start)..matching(&views, view, end)].to_vec();
        chunks.push(Chunk { start, views: (0..views.len()).map(slice).collect(), is_spaced });
        (start, is_spaced) = (end, ends_at_space);
    }
    chunks
}
