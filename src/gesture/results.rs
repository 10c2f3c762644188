//! The recogniser's queries and results.

use crate::ink::Ink;

/// How to recognise one drawing. Start from `Query::default()`.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Query<'a, Label> {
    /// The most candidates to return. The default is 5.
    pub limit: usize,
    /// Only these compete. With `None`, all do.
    pub labels: Option<&'a [Label]>,
    /// Whether the drawing may be only the beginning of a gesture.
    pub unfinished: bool,
}

impl<Label> Default for Query<'_, Label> {
    fn default() -> Self {
        Self { limit: 5, labels: None, unfinished: false }
    }
}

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

/// The answer to a [`Query`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer<'a, Label> {
    /// What the drawing was taken for.
    pub recognition: Recognition<'a, Label>,
    /// For each candidate, how much of its length has been drawn, from 0 to 1. It is 1 unless the query is unfinished.
    pub progress: Vec<f64>,
}

/// One example of a gesture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Template<'a, Label> {
    /// What [`Recognizer::add`](crate::Recognizer::add) returned for it.
    pub id: u32,
    /// The gesture that it shows.
    pub label: &'a Label,
    /// The drawing, as it was given.
    pub ink: &'a Ink,
}
