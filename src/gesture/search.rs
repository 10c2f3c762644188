//! Ranks the labels for a drawing. One dot product for each template selects a shortlist, and only that is aligned.

use super::comparison::{Comparison, PRUNING_MARGIN, compare};
use super::index::Index;
use super::options::{Component, Options};
use super::top_k::{Hit, TopK};
use super::view::View;
use crate::base::sort::sorted_by;

/// The shortlist holds one entry for this many in the index, within the bounds of `SHORTLIST`.
const ENTRIES_PER_SHORTLISTED: usize = 24;
const SHORTLIST: (usize, usize) = (8, 24);
/// The temperature of the soft minimum over a label's templates: one that scores this much worse than the best has 1/e
/// of its weight.
const POOLING_TEMPERATURE: f64 = 0.11;

/// How well a drawing matches one label.
pub(super) struct Ranked<'a> {
    pub class: usize,
    /// The logarithm of the distance.
    pub score: f64,
    /// The label's templates that were compared, best first. There is at least one.
    pub comparisons: Vec<Comparison<'a>>,
}

impl<'a> Ranked<'a> {
    pub fn best(&self) -> &Comparison<'a> {
        &self.comparisons[0]
    }

    fn weight(&self, comparison: &Comparison) -> f64 {
        ((self.best().score - comparison.score) / POOLING_TEMPERATURE).exp()
    }

    /// The best comparison of each entry, leaving out its comparisons at other angles.
    pub fn distinct(&self) -> impl Iterator<Item = &Comparison<'a>> {
        let is_first = |&(at, comparison): &(usize, &Comparison)| {
            self.comparisons[..at].iter().all(|better| !std::ptr::eq(better.template, comparison.template))
        };
        self.comparisons.iter().enumerate().filter(is_first).map(|(_, comparison)| comparison)
    }

    /// The soft minimum of the templates' scores, so that several near ones beat one alone.
    fn pooled(&self) -> f64 {
        self.best().score
            - POOLING_TEMPERATURE * self.distinct().map(|each| self.weight(each)).sum::<f64>().ln()
    }

    /// The fraction of the gesture that has been drawn: the mean over the matched prefixes, weighted by their scores.
    pub fn progress(&self) -> f64 {
        let sum = |value: fn(&Comparison) -> f64| -> f64 {
            self.comparisons.iter().map(|each| value(each) * self.weight(each)).sum()
        };
        sum(|each| each.template.progress) / sum(|_| 1.0)
    }
}

/// The labels to score even if they miss the shortlist: this many nearest ones, or one class.
#[derive(Clone, Copy)]
pub(super) enum ExtraLabels {
    Nearest(usize),
    Class(usize),
}

/// Ranks the labels of the `eligible` entries, best first.
pub(super) fn rank<'a>(
    index: &'a Index,
    views: &'a [View],
    eligible: &dyn Fn(usize) -> bool,
    extra_labels: ExtraLabels,
) -> Vec<Ranked<'a>> {
    let capacity = (index.entries.len() / ENTRIES_PER_SHORTLISTED).clamp(SHORTLIST.0, SHORTLIST.1);
    // The shortlist is longer with rotation, because one template can enter at several neighbouring angles.
    let mut shortlist = TopK::new(capacity * views.len().min(3));
    let mut class_best = vec![Hit::NONE; index.class_count];
    for (angle, view) in views.iter().enumerate() {
        let placement = view.figure.placement();
        for (entry, (embedding, &class)) in index.embeddings.iter().zip(&index.classes).enumerate() {
            let distance = view.description.embedding.distance(embedding);
            let hit = Hit::new(distance + index.placement_penalty(placement, entry) as f32, entry, angle);
            if hit < class_best[class].max(shortlist.threshold) && eligible(entry) {
                class_best[class] = class_best[class].min(hit);
                shortlist.offer(hit);
            }
        }
    }
    let survives_pruning = |hit: &&Hit| {
        class_best[index.classes[hit.entry()]] == **hit
            || hit.distance() < shortlist.hits[0].distance() + PRUNING_MARGIN
    };
    let mut hits: Vec<Hit> = shortlist.hits.iter().filter(survives_pruning).copied().collect();
    let shortlisted = hits.len();

    let (count, class_best) = match extra_labels {
        ExtraLabels::Nearest(count) => (count, &class_best[..]),
        ExtraLabels::Class(class) => (1, &class_best[class..=class]),
    };
    hits.extend(TopK::of(class_best, count).hits.iter().filter(|&&hit| hit > shortlist.threshold));
    let pairs: Vec<_> = hits.iter().map(|hit| (&views[hit.variant()], hit.entry())).collect();
    by_label(compare(index, &pairs, shortlisted), index.class_count, &index.options)
}

fn by_label<'a>(comparisons: Vec<Comparison<'a>>, class_count: usize, options: &Options) -> Vec<Ranked<'a>> {
    let (mut ranking, mut ranks) = (Vec::new(), vec![None; class_count]);
    for comparison in sorted_by(comparisons, |comparison| comparison.score) {
        let rank = *ranks[comparison.class].get_or_insert_with(|| {
            ranking.push(Ranked {
                class: comparison.class,
                score: comparison.score,
                comparisons: Vec::new(),
            });
            ranking.len() - 1
        });
        ranking[rank].comparisons.push(comparison);
    }
    if options.uses(Component::Pooling) {
        ranking.iter_mut().for_each(|ranked| ranked.score = ranked.pooled());
    }
    sorted_by(ranking, |ranked| ranked.score)
}
