//! Prefixes of the templates, for recognising drawings that are not finished.
//!
//! A figure is centred and scaled as a whole, so half a gesture does not match part of the normalised template. Each
//! template is therefore indexed again at every tenth of its length. The alignment's gaps absorb the difference between
//! a drawing and the nearest prefix.

use super::index::Index;
use super::options::Direction;
use crate::ink::{Ink, length_of};

const CUTS: u8 = 10;
/// The length added for each stroke, as a fraction of the drawing's longer side, so that dots count as progress.
const PEN_DOWN_LENGTH: f64 = 0.05;

/// The ink up to `share` of its length.
fn prefix(ink: &Ink, share: f64) -> Ink {
    let (fitted, frame) = ink.fitted();
    let mut left = share * fitted.strokes().map(|stroke| PEN_DOWN_LENGTH + length_of(stroke)).sum::<f64>();
    let mut cut = Ink::default();
    for stroke in fitted.strokes() {
        left -= PEN_DOWN_LENGTH;
        let rest = stroke.windows(2).map_while(|pair| {
            let (length, before) = ((pair[1] - pair[0]).length(), left);
            left -= length;
            (before > 0.0).then(|| pair[0].toward(pair[1], (before / length).min(1.0)))
        });
        cut.push_stroke([stroke[0]].into_iter().chain(rest).map(|point| frame.restore(point)));
        if left <= 0.0 {
            break;
        }
    }
    cut
}

fn reversed_ink(ink: &Ink) -> Ink {
    let mut reversed_ink = Ink::default();
    for stroke in (0..ink.strokes().len()).rev() {
        reversed_ink.push_stroke(ink.stroke(stroke).iter().rev().copied());
    }
    reversed_ink
}

/// Adds a template and its prefixes to the index. If direction is ignored, it adds the prefixes of its reverse too.
pub(super) fn add_prefixes(index: &mut Index, id: u32, class: usize, ink: &Ink) {
    index.add(id, class, ink.clone(), 1.0);
    let cleaned = index.options.clean(ink);
    let reversed = (index.options.direction == Direction::Ignored).then(|| reversed_ink(&cleaned));
    for version in [Some(cleaned), reversed].iter().flatten().filter(|version| version.point_count() > 1) {
        for share in (1..CUTS).map(|cut| f64::from(cut) / f64::from(CUTS)) {
            index.add(id, class, prefix(version, share), share);
        }
    }
}

pub(super) fn prefixes_of(templates: &Index) -> Index {
    let mut index = Index::new(templates.options);
    for (entry, &class) in templates.entries.iter().zip(&templates.classes) {
        add_prefixes(&mut index, entry.id, class, &entry.ink);
    }
    index
}
