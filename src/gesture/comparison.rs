//! Scores a drawing against the shortlisted templates: chooses a stroke order and direction for each, aligns the
//! chains, and combines the alignment distance with the embedding distance.
//!
//! The two distances complement each other: the embedding ignores stroke order, and the alignment depends on it.

use std::rc::Rc;

use super::alignment::alignment_distances;
use super::index::{Entry, Index};
use super::model::Steps;
use super::options::{Component, Direction, Options};
use super::route::Route;
use super::view::View;

/// The penalty per step for retracing: reordering, reversing or restarting strokes.
const RETRACE_COST: f64 = 0.06;
/// A template is pruned if its embedding distance exceeds the nearest one's by this much, since it cannot win. If its
/// label still needs a score, it is aligned as drawn, without retracing.
pub(super) const PRUNING_MARGIN: f64 = 0.25;
/// Two templates count as the same shape if their embedding distance is below this.
const SAME_SHAPE_DISTANCE: f32 = 0.3;
/// Added to the score of a pair that must not match.
const MISMATCH_PENALTY: f64 = 3.0;

/// Whether the drawing or the template is retraced, and by which route.
#[derive(Clone, PartialEq)]
enum Retraced {
    Neither,
    Drawing(Route),
    Template(Route),
}

/// One way to align a drawing with a template.
#[derive(Clone)]
pub(super) struct Attempt {
    retraced: Retraced,
    /// The steps of the retraced drawing or template. `None` if neither is retraced.
    steps: Option<Rc<Steps>>,
    pub retrace_cost: f64,
    /// The expected cost per step, with the retrace cost.
    pub distance: f64,
}

impl Attempt {
    const AS_DRAWN: Self =
        Self { retraced: Retraced::Neither, steps: None, retrace_cost: 0.0, distance: 0.0 };

    /// The routes over the drawing and over the template. `None` means as drawn.
    pub fn routes(&self) -> [Option<&Route>; 2] {
        match &self.retraced {
            Retraced::Neither => [None, None],
            Retraced::Drawing(route) => [Some(route), None],
            Retraced::Template(route) => [None, Some(route)],
        }
    }

    fn reverses(&self) -> bool {
        self.routes().into_iter().flatten().any(Route::reverses)
    }
}

/// One view of the drawing, compared with one entry of the index.
pub(super) struct Comparison<'a> {
    pub view: &'a View,
    pub template: &'a Entry,
    /// The template's position in the index.
    entry: usize,
    pub class: usize,
    /// The alignments that were tried. The first is always that of the strokes as drawn.
    attempts: Vec<Attempt>,
    pub shape_distance: f64,
    /// The logarithm of the combined distance.
    pub score: f64,
}

impl<'a> Comparison<'a> {
    pub fn best_attempt(&self) -> &Attempt {
        let better = |best: &'_ Attempt, other: &'_ Attempt| other.distance < best.distance;
        self.attempts
            .iter()
            .fold(&self.attempts[0], |best, other| if better(best, other) { other } else { best })
    }

    /// The drawing's steps and the template's.
    pub fn steps<'b>(&'b self, attempt: &'b Attempt) -> (&'b Steps, &'b Steps) {
        let (drawn, taught) = (&self.view.as_drawn().steps, &self.template.features.steps);
        match (&attempt.retraced, &attempt.steps) {
            (Retraced::Drawing(_), Some(steps)) => (steps, taught),
            (Retraced::Template(_), Some(steps)) => (drawn, steps),
            _ => (drawn, taught),
        }
    }

    /// Adds an attempt for each retracing that fits better than the strokes as drawn. Many templates lead to the same
    /// route over the drawing, so its steps are reused from the `earlier` comparisons where possible.
    fn retrace(&mut self, earlier: &[Self], options: &Options) {
        let (view, own, taught) = (self.view, &self.view.as_drawn().guide, &self.template.features.guide);
        let may_reverse = options.direction != Direction::Required;
        let cost = if options.direction == Direction::Ignored { 0.0 } else { RETRACE_COST };
        if let Some((route, chain)) = Route::better(&view.figure, own, taught, may_reverse) {
            let retrace_cost = if options.closed && route.keeps_strokes() { 0.0 } else { cost };
            let retraced = Retraced::Drawing(route);
            let known = earlier.iter().filter(|other| std::ptr::eq(other.view, view));
            let known = known.flat_map(|other| &other.attempts).find(|attempt| attempt.retraced == retraced);
            let steps = known
                .map_or_else(|| Some(Rc::new(view.description.steps(&chain))), |known| known.steps.clone());
            self.attempts.push(Attempt { retraced, steps, retrace_cost, distance: 0.0 });
        }
        // If the template has more strokes, retrace it too: it has more possible orders than the drawing.
        if self.template.stroke_count > view.figure.ink.strokes().len() {
            let template = self.template.view(options);
            if let Some((route, chain)) = Route::better(&template.figure, taught, own, may_reverse) {
                let (retraced, steps) =
                    (Retraced::Template(route), Some(Rc::new(template.description.steps(&chain))));
                self.attempts.push(Attempt { retraced, steps, retrace_cost: cost, distance: 0.0 });
            }
        }
    }

    fn combined(&self, index: &Index) -> f64 {
        let (options, figure) = (&index.options, &self.view.figure);
        let (shape, alignment) = (self.shape_distance, self.best_attempt().distance);
        let score = self.view.description.score(
            if options.uses(Component::Embedding) { shape } else { alignment },
            if options.uses(Component::Alignment) { alignment } else { shape },
            self.template.bias,
        );
        let needs_direction = options.direction == Direction::Required || self.template.progress < 1.0;
        let is_mismatch = (figure.placement().size == 0.0) != (self.template.placement.size == 0.0)
            || needs_direction && self.template.features.guide.opposes(figure);
        score
            + index.placement_penalty(figure.placement(), self.entry)
            + if is_mismatch { MISMATCH_PENALTY } else { 0.0 }
    }
}

/// Lets direction decide between labels of the same shape, such as "left" and "right". If the drawing matches one
/// label's template without reversing, attempts that reverse it to match that shape under another label are dropped.
///
/// Only the first `shortlisted` comparisons count as such matches, so that asking for more labels changes no score.
fn break_ties_by_direction(comparisons: &mut [Comparison], shortlisted: usize, index: &Index) {
    let forward = comparisons[..shortlisted].iter().filter(|each| !each.best_attempt().reverses());
    let forward: Vec<_> = forward.map(|each| (each.class, &index.embeddings[each.entry])).collect();
    for Comparison { class, entry, attempts, .. } in comparisons {
        let has_forward_rival = || {
            let is_alike = |embedding| index.embeddings[*entry].distance(embedding) < SAME_SHAPE_DISTANCE;
            forward.iter().any(|&(other, embedding)| other != *class && is_alike(embedding))
        };
        attempts.retain(|attempt| !(attempt.reverses() && has_forward_rival()));
    }
}

/// If the drawing is its nearest template with a stroke reversed, penalises the templates of clearly different shape.
/// Otherwise, where direction is required, a "+" with its horizontal stroke reversed could be recognised as "x".
fn penalize_distant_if_reversed(comparisons: &mut [Comparison]) {
    let [nearest, others @ ..] = comparisons else { return };
    if nearest.template.features.guide.opposes(&nearest.view.figure) {
        let threshold = nearest.shape_distance + PRUNING_MARGIN;
        others
            .iter_mut()
            .filter(|other| other.shape_distance >= threshold)
            .for_each(|other| other.score += MISMATCH_PENALTY);
    }
}

/// Compares each view with its entry. `pairs` must be sorted nearest first. The first `shortlisted` of them are the
/// shortlist, which does not depend on how many labels were asked for.
pub(super) fn compare<'a>(
    index: &'a Index,
    pairs: &[(&'a View, usize)],
    shortlisted: usize,
) -> Vec<Comparison<'a>> {
    let options = &index.options;
    let mut comparisons: Vec<Comparison> = Vec::with_capacity(pairs.len());
    for &(view, entry) in pairs {
        let mut comparison = Comparison {
            view,
            template: &index.entries[entry],
            entry,
            class: index.classes[entry],
            attempts: vec![Attempt::AS_DRAWN],
            shape_distance: view.description.embedding.distance(&index.embeddings[entry]).into(),
            score: 0.0,
        };
        let is_near = comparisons
            .first()
            .is_none_or(|nearest| comparison.shape_distance < nearest.shape_distance + PRUNING_MARGIN);
        // Prefixes are not retraced, since they must match in the order in which the template was drawn.
        if is_near && comparison.template.progress == 1.0 && options.uses(Component::Retracing) {
            comparison.retrace(&comparisons[..shortlisted.min(comparisons.len())], options);
        }
        comparisons.push(comparison);
    }

    let chains = comparisons.iter().flat_map(|each| each.attempts.iter().map(|attempt| each.steps(attempt)));
    let distances = alignment_distances(&chains.collect::<Vec<_>>(), options.theta);
    for (attempt, distance) in comparisons.iter_mut().flat_map(|each| &mut each.attempts).zip(distances) {
        attempt.distance = distance + attempt.retrace_cost;
    }
    if options.direction == Direction::Preferred && options.uses(Component::DirectionTieBreak) {
        break_ties_by_direction(&mut comparisons, shortlisted, index);
    }
    comparisons.iter_mut().for_each(|comparison| comparison.score = comparison.combined(index));
    if options.direction == Direction::Required {
        penalize_distant_if_reversed(&mut comparisons);
    }
    comparisons
}
