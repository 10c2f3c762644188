//! Accents, which are drawn as strokes of their own over any form of a letter.

use data_generator::distributions::Distributions;
use fastrand::Rng;
use unicode_normalization::UnicodeNormalization;

use data_generator::letterforms::allographs::Allographs;
use data_generator::letterforms::glyph::{Glyph, bounds, point};
use data_generator::letterforms::warp::distort;

pub const DOT: char = '\u{307}';
const CEDILLA: char = '\u{327}';
const SLASH: char = '\u{338}';

/// A character's base letter, and its combining mark if it has one.
pub fn split(character: char) -> (char, Option<char>) {
    let mut parts = character.nfd();
    match character {
        'ø' => ('o', Some(SLASH)),
        'Ø' => ('O', Some(SLASH)),
        _ => (parts.next().unwrap_or(character), parts.next()),
    }
}

/// Adds a mark to a glyph that already has its size. Marks are made in passing, so they stray to the right.
pub fn add(glyph: &mut Glyph, mark: Option<char>, allographs: &Allographs, random: &mut Rng) {
    let Some(mark) = mark else { return };
    let mut drawn = random.pick(&allographs[&(mark, false)]).clone();
    distort(&mut drawn, 0.8, random);
    let (low, high) = bounds(glyph.body.iter().flatten().map(|knot| knot.at));
    let middle = (low + high) / 2.0;
    let (origin, size) = match mark {
        CEDILLA => (point(middle.x + random.bell(0.08), low.y + random.bell(0.06)), random.factor(0.2)),
        SLASH => (middle, (high.y - low.y) * random.factor(0.12)),
        DOT => (point(middle.x + random.bell(0.15), high.y + random.between(0.1, 0.7)), 1.0),
        _ => {
            // A quick accent may be twice the size of its letter, and then lies further from it.
            let size = random.scale_between(0.7, if "\u{308}\u{30a}".contains(mark) { 1.5 } else { 2.8 });
            let stray = random.bell(0.16) + random.f64().powi(2) * (0.35 + 0.5 * size);
            (point(middle.x + stray, high.y + random.between(0.05, 0.6 + 0.35 * size)), size)
        }
    };
    let (tilt, stretch) =
        if mark == SLASH { (0.0, 1.0) } else { (random.bell(0.11), 1.05 * random.factor(0.2)) };
    drawn.transform(|at| origin + point(stretch * at.x - tilt * at.y, at.y / stretch + tilt * at.x) * size);
    glyph.marks.extend(drawn.body);
}
