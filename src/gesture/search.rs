//! From every template to a ranking of labels. One dot product a template picks the few worth aligning.

use super::comparison::{Comparison, Pairing, View, compare};
use super::options::{Options, Part};
use super::store::Store;
use super::template::Prepared;
use crate::Ink;
use crate::base::sort::sorted_by;

/// The shortlist has a place for each of so many templates, within these bounds.
const TEMPLATES_PER_PLACE: usize = 16;
const SHORTLIST: (usize, usize) = (12, 40);
/// A template whose score is this much worse than its label's best counts 1/e as much.
const POOLING: f64 = 0.11;

/// How well a drawing matches one label.
pub(super) struct Ranked<'a> {
    pub class: usize,
    /// The logarithm of the distance.
    pub score: f64,
    pub best: Comparison<'a>,
}

/// A similarity, a template and a view in one integer. The greatest is the most similar, and then the oldest.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Hit(u64);

impl Hit {
    fn new(similarity: f32, template: usize, view: usize) -> Self {
        Self(u64::from(similarity.to_bits()) << 32 | u64::from(!((template << 8 | view) as u32)))
    }

    fn template(self) -> usize {
        !(self.0 as u32) as usize >> 8
    }

    fn view(self) -> usize {
        usize::from(!(self.0 as u8))
    }
}

pub(super) fn views(drawing: &Ink, options: &Options) -> Vec<View> {
    let angles = if drawing.is_empty() { Vec::new() } else { options.angles() };
    angles.into_iter().map(|angle| View::new(drawing, angle, options)).collect()
}

impl Store {
    /// Ranks the labels of the `eligible` templates, best first. At least `labels` of them are scored.
    pub fn rank<'a>(
        &'a self,
        views: &'a [View],
        eligible: impl Fn(usize) -> bool,
        labels: usize,
    ) -> Vec<Ranked<'a>> {
        let pairing = |hit: Hit| Pairing {
            view: &views[hit.view()],
            template: &self.templates[hit.template()],
            embedding: &self.embeddings[hit.template()],
            class: self.classes[hit.template()],
        };
        let pairings: Vec<_> = self.shortlist(views, eligible, labels).into_iter().map(pairing).collect();
        pool(compare(&pairings, &self.options), self.class_count, &self.options)
    }

    /// The most similar pairings, and the most similar one of each of the best `labels` labels.
    fn shortlist(&self, views: &[View], eligible: impl Fn(usize) -> bool, labels: usize) -> Vec<Hit> {
        let embeddings = &self.embeddings;
        // A figure and its half turn can look alike to the embedding, so rotation needs more places.
        let places =
            (embeddings.len() / TEMPLATES_PER_PLACE).clamp(SHORTLIST.0, SHORTLIST.1) * views.len().min(3);
        let mut best = Vec::with_capacity(places + self.class_count);
        let mut best_of_class = vec![Hit::default(); self.class_count];
        let mut bar = Hit::default();
        for (template, (embedding, &class)) in embeddings.iter().zip(&self.classes).enumerate() {
            for (index, view) in views.iter().enumerate().filter(|_| eligible(template)) {
                let hit = Hit::new(view.embedding.similarity(embedding), template, index);
                best_of_class[class] = best_of_class[class].max(hit);
                if hit > bar {
                    best.truncate(places - 1);
                    best.insert(best.partition_point(|&other| other > hit), hit);
                    bar = best.get(places - 1).copied().unwrap_or_default();
                }
            }
        }
        if labels < self.class_count {
            best_of_class = sorted_by(best_of_class, |hit| -(hit.0 as f64));
        }
        let leaders = best_of_class.into_iter().take(labels);
        best.extend(leaders.filter(|&hit| hit < bar && hit != Hit::default()));
        best
    }
}

/// A label's score is the soft minimum of its templates' scores, so that several near ones beat one alone.
fn pool<'a>(comparisons: Vec<Comparison<'a>>, class_count: usize, options: &Options) -> Vec<Ranked<'a>> {
    let mut ranking: Vec<Ranked> = Vec::new();
    let mut ranks = vec![None; class_count];
    let mut counted = Vec::new();
    for comparison in sorted_by(comparisons, |comparison| comparison.score) {
        let Pairing { template: &Prepared { id, .. }, class, .. } = comparison.pairing;
        match ranks[class] {
            None => {
                ranks[class] = Some(ranking.len());
                ranking.push(Ranked { class, score: comparison.score, best: comparison });
            }
            // A template counts once, at its best angle.
            Some(rank) if options.uses(Part::Pooling) && !counted.contains(&id) => {
                let pooled: &mut f64 = &mut ranking[rank].score;
                *pooled -= POOLING * (1.0 + ((*pooled - comparison.score) / POOLING).exp()).ln();
            }
            Some(_) => {}
        }
        counted.push(id);
    }
    sorted_by(ranking, |ranked| ranked.score)
}
