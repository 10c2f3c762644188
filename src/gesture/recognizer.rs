use std::sync::{Arc, OnceLock};

use super::confidence::{TemplateStatistics, confidences, match_probability};
use super::confusion::{Confusion, confusions};
use super::explanation::Explanation;
use super::index::{Entry, Index};
use super::options::Options;
use super::prefixes::prefixes_near;
use super::results::{Answer, Candidate, Query, Recognition, Template};
use super::search::{ExtraLabels, Ranked, rank};
use super::snap::{Snap, snap};
use super::view::View;
use crate::base::{Error, Result, limits, require};
use crate::ink::Ink;
use crate::lattice::Theta;

/// This many labels are scored however few are asked for, so that a low limit changes no result.
const LABELS_SCORED: usize = 5;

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
    templates: Index,
    next_id: u32,
    /// Computed on the first recognition after the templates change.
    statistics: OnceLock<TemplateStatistics>,
}

impl<Label> Default for Recognizer<Label> {
    fn default() -> Self {
        let (labels, statistics) = Default::default();
        Self { labels, templates: Index::new(Options::default()), next_id: 0, statistics }
    }
}

impl<Label: PartialEq> Recognizer<Label> {
    /// A recogniser with no templates.
    pub fn new(options: Options) -> Result<Self> {
        options.check()?;
        Ok(Self { templates: Index::new(options), ..Self::default() })
    }

    /// The options that it was made with.
    pub fn options(&self) -> &Options {
        &self.templates.options
    }

    /// Teaches one example of `label`, and returns its id.
    pub fn add(&mut self, label: Label, drawing: Ink) -> Result<u32> {
        if drawing.is_empty() {
            return Err(Error::EmptyDrawing);
        }
        limits::TEMPLATES.check(self.templates.entries.len() + 1)?;
        let class = self.class_of(&label).unwrap_or_else(|_| {
            self.labels.push(label);
            self.labels.len() - 1
        });
        let id = self.next_id;
        self.next_id = id.wrapping_add(1);
        self.templates.add(Arc::new(Entry::new(id, drawing, 1.0, self.options())), class);
        self.statistics.take();
        Ok(id)
    }

    /// Removes the templates for which `unwanted` holds, and returns how many there were.
    pub fn remove(&mut self, unwanted: impl Fn(Template<Label>) -> bool) -> usize {
        let kept: Vec<bool> = self.templates().map(|template| !unwanted(template)).collect();
        let mut labels: Vec<_> = self.labels.drain(..).map(Some).collect();
        self.labels =
            self.templates.retain(&kept).into_iter().filter_map(|class| labels[class].take()).collect();
        self.statistics.take();
        kept.len() - self.templates.entries.len()
    }

    /// The labels that have a template, in the order of their oldest one.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// The templates, oldest first.
    pub fn templates(&self) -> impl ExactSizeIterator<Item = Template<'_, Label>> {
        let entries = self.templates.entries.iter().zip(&self.templates.classes);
        entries.map(|(entry, &class)| Template { id: entry.id, label: &self.labels[class], ink: &entry.ink })
    }

    /// Ranks the labels for a drawing, and returns at most `limit` of them. An empty drawing has none.
    pub fn recognize(&self, drawing: &Ink, limit: usize) -> Recognition<'_, Label> {
        self.search(&self.templates, &View::all(drawing, self.options()), &|_| true, limit).recognition
    }

    /// [`Self::recognize`], among some labels only or for an unfinished drawing. A label with no template is an error.
    ///
    /// ```
    /// use sumpaths::gesture::Query;
    /// use sumpaths::{Ink, Recognizer};
    ///
    /// let mut recognizer = Recognizer::default();
    /// recognizer.add("z", Ink::new(&[[[0.0, 0.0], [9.0, 0.0], [0.0, 9.0], [9.0, 9.0]]])?)?;
    /// recognizer.add("u", Ink::new(&[[[0.0, 0.0], [0.0, 9.0], [9.0, 9.0], [9.0, 0.0]]])?)?;
    /// let mut query = Query::default();
    /// query.unfinished = true;
    /// let answer = recognizer.answer(&Ink::new(&[[[0.0, 0.0], [90.0, 0.0], [45.0, 45.0]]])?, &query)?;
    /// assert_eq!(answer.recognition.label, Some(&"z"));
    /// assert!((answer.progress[0] - 0.5).abs() < 0.1);
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn answer(&self, drawing: &Ink, query: &Query<Label>) -> Result<Answer<'_, Label>> {
        let mut competes = vec![query.labels.is_none(); self.labels.len()];
        for label in query.labels.unwrap_or_default() {
            competes[self.class_of(label)?] = true;
        }
        let (index, views) = (&self.templates, View::all(drawing, self.options()));
        if !query.unfinished {
            return Ok(self.search(index, &views, &|entry| competes[index.classes[entry]], query.limit));
        }
        limits::UNFINISHED_TEMPLATES.check(index.entries.len())?;
        let prefixes = prefixes_near(index, &views, &competes, query.limit.max(LABELS_SCORED));
        Ok(self.search(&prefixes, &views, &|_| true, query.limit))
    }

    /// The lattice from which a drawing's distance to `label` comes, or the same two chains at another `theta`.
    /// `None` if the drawing is empty or the label has no template.
    pub fn explain(&self, drawing: &Ink, label: &Label, theta: Option<Theta>) -> Option<Explanation> {
        let (class, options) = (self.class_of(label).ok()?, self.options());
        let views = View::all(drawing, options);
        let ranking = rank(&self.templates, &views, &|_| true, ExtraLabels::Class(class));
        let ranked = ranking.iter().find(|ranked| ranked.class == class)?;
        Some(Explanation::of(ranked.best(), ranked.score, theta.unwrap_or(options.theta), options))
    }

    /// Lays the best template, or the best of `label`, over the drawing: moved, turned, and stretched along its own
    /// axes. Without a `label`, it is `None` when there is no match, or when no template's outline fits. A label with no template is an error.
    ///
    /// ```
    /// use sumpaths::{Ink, Recognizer};
    ///
    /// let mut recognizer = Recognizer::default();
    /// recognizer.add("box", Ink::new(&[[[0.0, 0.0], [0.0, 1.0], [1.0, 1.0], [1.0, 0.0], [0.0, 0.0]]])?)?;
    /// let rough = Ink::new(&[[[1.0, 0.0], [0.0, 61.0], [99.0, 60.0], [101.0, 1.0], [4.0, -1.0]]])?;
    /// let [width, b, c, height, ..] = recognizer.snap(&rough, None)?.unwrap().transform;
    /// assert_eq!([(width / 10.0).round(), b, c, (height / 10.0).round()], [10.0, 0.0, 0.0, 6.0]);
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn snap(&self, drawing: &Ink, label: Option<&Label>) -> Result<Option<Snap<'_, Label>>> {
        let (index, class) = (&self.templates, label.map(|label| self.class_of(label)).transpose()?);
        let views = View::all(drawing, self.options());
        let competes = |entry: usize| class.is_none_or(|class| index.classes[entry] == class);
        let ranking = rank(index, &views, &competes, ExtraLabels::Nearest(LABELS_SCORED));
        let is_match = class.is_some() || self.decide(&ranking).0;
        Ok(is_match.then(|| snap(index, &self.labels, drawing, &ranking, class.is_some())).flatten())
    }

    /// The pairs of labels that are easily taken for each other, riskiest first.
    pub fn confusions(&self) -> Vec<Confusion<'_, Label>> {
        confusions(&self.templates, &self.labels)
    }

    /// For fitting the confidence model: the best labels with their scores, and the features of the "no match"
    /// regression.
    #[cfg(all(feature = "ablation", feature = "wasm-gesture"))]
    pub(crate) fn evidence(&self, drawing: &Ink) -> (Vec<(&Label, f64)>, Vec<f64>) {
        let views = View::all(drawing, self.options());
        let ranking = rank(&self.templates, &views, &|_| true, ExtraLabels::Nearest(LABELS_SCORED));
        let evidence =
            ranking.first().map(|_| super::confidence::evidence(&ranking, self.statistics()).to_vec());
        (
            ranking.iter().map(|ranked| (&self.labels[ranked.class], ranked.score)).collect(),
            evidence.unwrap_or_default(),
        )
    }

    fn class_of(&self, label: &Label) -> Result<usize> {
        let class = self.labels.iter().rposition(|known| known == label);
        require(class.is_some(), "a label", "one that has a template")?;
        Ok(class.unwrap_or_default())
    }

    fn statistics(&self) -> TemplateStatistics {
        *self.statistics.get_or_init(|| TemplateStatistics::of(&self.templates))
    }

    /// Whether the best label is accepted, and the confidence of each label.
    fn decide(&self, ranking: &[Ranked]) -> (bool, Vec<f64>) {
        if ranking.is_empty() {
            return (false, Vec::new());
        }
        let match_probability = match_probability(ranking, self.statistics());
        let confidences = confidences(ranking, match_probability);
        (
            self.options().threshold.map_or(match_probability >= 0.5, |least| confidences[0] >= least),
            confidences,
        )
    }

    fn search(
        &self,
        index: &Index,
        views: &[View],
        eligible: &dyn Fn(usize) -> bool,
        limit: usize,
    ) -> Answer<'_, Label> {
        let ranking = rank(index, views, eligible, ExtraLabels::Nearest(limit.max(LABELS_SCORED)));
        let (is_match, confidences) = self.decide(&ranking);
        let candidates = ranking.iter().zip(&confidences).take(limit).map(|(ranked, &confidence)| {
            Candidate { label: &self.labels[ranked.class], confidence, distance: ranked.score.exp() }
        });
        let recognition = Recognition {
            label: is_match.then(|| &self.labels[ranking[0].class]),
            confidence: confidences.first().copied().unwrap_or(0.0),
            candidates: candidates.collect(),
        };
        Answer { recognition, progress: ranking.iter().take(limit).map(Ranked::progress).collect() }
    }
}
