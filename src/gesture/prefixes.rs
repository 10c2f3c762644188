//! Prefixes of the templates, for recognising drawings that are not finished.
//!
//! A figure is centred and scaled as a whole, so half a gesture does not match part of the normalised template. Each
//! template is therefore cut at every tenth of its length. The alignment's gaps absorb the difference between a drawing
//! and the nearest prefix.
//!
//! The search goes from coarse to fine. Every third cut is embedded at once, and the cuts around it are prepared when a
//! drawing first comes near it. A template holds its own prefixes, so removing one costs the others nothing.

use std::sync::{Arc, OnceLock};

use super::index::{Entry, Index, Prefixes};
use super::options::{Direction, Options};
use super::top_k::{Hit, TopK};
use super::view::View;
use crate::ink::{Ink, length_of};

/// The middle cut of each three, in tenths.
const MIDDLES: [u8; 3] = [2, 5, 8];
/// How many coarse matches are refined.
const REFINED: usize = 96;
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

/// The prefix at so many tenths. Groups past the last of [`MIDDLES`] are cut from the template's reverse.
fn cut(cleaned: &Ink, group: usize, tenths: u8) -> Ink {
    let share = f64::from(tenths) / 10.0;
    if group < MIDDLES.len() { prefix(cleaned, share) } else { prefix(&reversed_ink(cleaned), share) }
}

fn coarse_prefixes<'a>(template: &'a Entry, options: &Options) -> &'a [Prefixes] {
    template.prefixes.get_or_init(|| {
        let cleaned = options.clean(&template.ink);
        let directions = if options.direction == Direction::Ignored { 2 } else { 1 };
        let groups = if cleaned.point_count() > 1 { directions * MIDDLES.len() } else { 0 };
        let prefixes = |group: usize| Prefixes {
            middle: View::new(&cut(&cleaned, group, MIDDLES[group % MIDDLES.len()]), 0.0, options)
                .description
                .embedding,
            entries: OnceLock::new(),
        };
        (0..groups).map(prefixes).collect()
    })
}

/// The entries of one group of a template's prefixes, or the template itself for the group after its last.
fn refined<'a>(template: &'a Arc<Entry>, group: usize, options: &Options) -> &'a [Arc<Entry>] {
    let Some(prefixes) = coarse_prefixes(template, options).get(group) else {
        return std::slice::from_ref(template);
    };
    prefixes.entries.get_or_init(|| {
        let (cleaned, middle) = (options.clean(&template.ink), MIDDLES[group % MIDDLES.len()]);
        [middle - 1, middle, middle + 1].map(|tenths| {
            Arc::new(Entry::new(template.id, cut(&cleaned, group, tenths), f64::from(tenths) / 10.0, options))
        })
    })
}

/// An index of the prefixes and whole templates that are near a drawing. It holds some for each of the nearest
/// `label_count` classes that compete.
pub(super) fn prefixes_near(
    templates: &Index,
    views: &[View],
    competes: &[bool],
    label_count: usize,
) -> Index {
    let (options, mut nearest) = (&templates.options, TopK::new(REFINED));
    let mut class_best = vec![Hit::NONE; templates.class_count];
    let all = templates.entries.iter().zip(&templates.classes).enumerate();
    for (entry, (template, &class)) in all.filter(|&(_, (_, &class))| competes[class] && !views.is_empty()) {
        let middles = coarse_prefixes(template, options).iter().map(|prefixes| &prefixes.middle);
        for (group, embedding) in middles.chain([&template.embedding]).enumerate() {
            let distances = views.iter().map(|view| view.description.embedding.distance(embedding));
            let hit = Hit::new(distances.fold(f32::MAX, f32::min), entry, group);
            class_best[class] = class_best[class].min(hit);
            nearest.offer(hit);
        }
    }
    let mut hits = TopK::of(&class_best, label_count).hits;
    hits.retain(|&hit| hit > nearest.threshold);
    hits.extend(nearest.hits);
    // Of two entries that tie, the older wins.
    hits.sort_unstable_by_key(|hit| (hit.entry(), hit.variant()));

    let mut index = Index::new(*options);
    for hit in hits {
        for entry in refined(&templates.entries[hit.entry()], hit.variant(), options) {
            index.add(entry.clone(), templates.classes[hit.entry()]);
        }
    }
    Index { line: templates.line, ..index }
}
