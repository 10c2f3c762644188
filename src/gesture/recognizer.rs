use std::sync::OnceLock;

use super::confidence::{confidences, reach};
use super::confusion::confusions;
use super::search::views;
use super::store::Store;
use super::{Confusion, Explanation, Options, Template};
use crate::{Error, Ink, Result, Theta, limits};

/// This many labels are scored however few are asked for, so that a low limit changes no result.
const LABELS_SCORED: usize = 5;

/// One label that a drawing might have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate<'a, Label> {
    /// The label.
    pub label: &'a Label,
    /// The probability that it is the right one.
    pub confidence: f64,
    /// How far the drawing is from the label's templates. Above 0, and lower is nearer.
    pub distance: f64,
}

/// What a drawing was taken for.
#[derive(Clone, Debug, PartialEq)]
pub struct Recognition<'a, Label> {
    /// The best label, or `None` for no match.
    pub label: Option<&'a Label>,
    /// The best candidate's confidence, or 0 if there is none.
    pub confidence: f64,
    /// Best first, one for each label. They are given even when there is no match.
    pub candidates: Vec<Candidate<'a, Label>>,
}

/// Tells which of the taught gestures a drawing is.
///
/// ```
/// use sumpaths::{Ink, Recognizer};
///
/// let mut recognizer = Recognizer::default();
/// recognizer.add("v", Ink::new(&[[[0.0, 0.0], [1.0, 2.0], [2.0, 0.0]]])?)?;
/// recognizer.add("^", Ink::new(&[[[0.0, 2.0], [1.0, 0.0], [2.0, 2.0]]])?)?;
/// let drawing = Ink::new(&[[[90.0, 12.0], [52.0, 85.0], [11.0, 9.0]]])?;
/// assert_eq!(recognizer.recognize(&drawing, 1).label, Some(&"v"));
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub struct Recognizer<Label = String> {
    labels: Vec<Label>,
    store: Store,
    next_id: u32,
    /// Measured on the first recognition after a change.
    reach: OnceLock<f64>,
}

impl<Label> Default for Recognizer<Label> {
    fn default() -> Self {
        Self { labels: Vec::new(), store: Store::new(Options::default()), next_id: 0, reach: OnceLock::new() }
    }
}

impl<Label: PartialEq> Recognizer<Label> {
    /// A recogniser with no templates.
    pub fn new(options: Options) -> Result<Self> {
        options.check()?;
        Ok(Self { store: Store::new(options), ..Self::default() })
    }

    /// Teaches one example of `label`, and returns its id.
    pub fn add(&mut self, label: Label, drawing: Ink) -> Result<u32> {
        if drawing.is_empty() {
            return Err(Error::EmptyDrawing);
        }
        limits::TEMPLATES.check(self.store.templates.len() + 1)?;
        let class = self.labels.iter().rposition(|known| *known == label).unwrap_or_else(|| {
            self.labels.push(label);
            self.labels.len() - 1
        });
        let id = self.next_id;
        self.next_id = id.wrapping_add(1);
        self.store.add(id, class, drawing);
        self.reach.take();
        Ok(id)
    }

    /// Removes the templates for which `unwanted` holds, and returns how many there were.
    pub fn remove(&mut self, unwanted: impl Fn(Template<Label>) -> bool) -> usize {
        let kept: Vec<bool> = self.templates().map(|template| !unwanted(template)).collect();
        let mut labels: Vec<_> = self.labels.drain(..).map(Some).collect();
        self.labels = self.store.retain(&kept).into_iter().filter_map(|class| labels[class].take()).collect();
        self.reach.take();
        kept.len() - self.store.templates.len()
    }

    /// The labels that have a template, in the order of their oldest one.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// The templates, oldest first.
    pub fn templates(&self) -> impl ExactSizeIterator<Item = Template<'_, Label>> {
        let templates = self.store.templates.iter().zip(&self.store.classes);
        templates.map(|(template, &class)| Template {
            id: template.id,
            label: &self.labels[class],
            ink: &template.ink,
        })
    }

    /// Ranks the labels for a drawing, and returns at most `limit` of them. An empty drawing has none.
    pub fn recognize(&self, drawing: &Ink, limit: usize) -> Recognition<'_, Label> {
        let views = views(drawing, &self.store.options);
        let ranking = self.store.rank(&views, |_| true, limit.max(LABELS_SCORED));
        let Some(best) = ranking.first() else {
            return Recognition { label: None, confidence: 0.0, candidates: Vec::new() };
        };
        let reach = *self.reach.get_or_init(|| reach(&self.store));
        let confidences = confidences(&ranking, reach);
        let is_match =
            self.store.options.threshold.map_or(best.score <= reach, |least| confidences[0] >= least);
        let candidates = ranking.iter().zip(&confidences).take(limit).map(|(ranked, &confidence)| {
            Candidate { label: &self.labels[ranked.class], confidence, distance: ranked.score.exp() }
        });
        let label = is_match.then(|| &self.labels[best.class]);
        Recognition { label, confidence: confidences[0], candidates: candidates.collect() }
    }

    /// The lattice from which a drawing's distance to `label` comes, or the same two chains at another `theta`.
    /// `None` if the drawing is empty or the label has no template.
    pub fn explain(&self, drawing: &Ink, label: &Label, theta: Option<Theta>) -> Option<Explanation> {
        let class = self.labels.iter().position(|known| known == label)?;
        let views = views(drawing, &self.store.options);
        let ranking = self.store.rank(&views, |_| true, usize::MAX);
        let ranked = ranking.iter().find(|ranked| ranked.class == class)?;
        Some(Explanation::of(ranked, theta.unwrap_or(self.store.options.theta)))
    }

    /// The pairs of labels that are easily taken for each other, riskiest first.
    pub fn confusions(&self) -> Vec<Confusion<'_, Label>> {
        confusions(&self.store, &self.labels)
    }
}
