//! From scores to probabilities, and to "no match".
//!
//! A score is the logarithm of a distance. The constants were fitted on the four benchmark sets.

use super::search::{Ranked, views};
use super::store::{Store, sample};
use crate::base::sort::sorted_by;

/// A label whose score is this much worse than another's is 1/e as likely.
const LABEL_SOFTNESS: f64 = 0.1;
/// How gradually a drawing goes from familiar to strange.
const REACH_SOFTNESS: f64 = 0.12;
/// The log odds that a drawing at the very reach is one of the taught gestures.
const ODDS_AT_REACH: f64 = 0.0;

/// The reach for templates that agree closely, and the score among them at which it applies.
const TIGHTEST_REACH: f64 = -1.37;
const TIGHT_SPREAD: f64 = -2.06;
/// How much further the reach goes as templates of one label differ more.
const REACH_PER_SPREAD: f64 = 0.6;
/// The reach when nothing is known of the spread. Scribbles begin beyond it.
const WIDEST_REACH: f64 = -1.0;
/// How many templates are measured against their fellows.
const PROBES: usize = 24;

fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + (-log_odds).exp())
}

/// The probability that a label with `score` is meant rather than one with `rival`.
pub(super) fn preference(score: f64, rival: f64) -> f64 {
    logistic((rival - score) / LABEL_SOFTNESS)
}

/// The worst score that still gives a label. It follows the median score of a template against the other
/// templates of its label, so varied handwriting is given more room than tidy shapes.
pub(super) fn reach(store: &Store) -> f64 {
    let with_fellows =
        store.members().into_iter().filter(|members| members.len() > 1).flatten().collect::<Vec<_>>();
    let own_score = |probe: usize| {
        let views = views(&store.templates[probe].ink, &store.options);
        let is_fellow = |other: usize| other != probe && store.classes[other] == store.classes[probe];
        store.rank(&views, is_fellow, 1)[0].score
    };
    let scores = sorted_by(sample(&with_fellows, PROBES).map(own_score), |&score| score);
    if scores.is_empty() {
        return WIDEST_REACH;
    }
    let measured = TIGHTEST_REACH + REACH_PER_SPREAD * (scores[scores.len() / 2] - TIGHT_SPREAD);
    // A few pairs of templates say little about the rest.
    let trust = scores.len() as f64 / PROBES as f64;
    trust * measured.clamp(TIGHTEST_REACH, WIDEST_REACH) + (1.0 - trust) * WIDEST_REACH
}

/// The probability of each label in a ranking. What is left of 1 goes to "none of them".
pub(super) fn confidences(ranking: &[Ranked], reach: f64) -> Vec<f64> {
    let Some(best) = ranking.first() else { return Vec::new() };
    let weights = ranking.iter().map(|ranked| ((best.score - ranked.score) / LABEL_SOFTNESS).exp());
    let familiarity = logistic(ODDS_AT_REACH + (reach - best.score) / REACH_SOFTNESS);
    let scale = familiarity / weights.clone().sum::<f64>();
    weights.map(|weight| weight * scale).collect()
}
