//! Calibrates scores into probabilities, and rejects out-of-distribution drawings as "no match".
//!
//! A logistic regression gives the probability that a drawing is any taught gesture. Its features describe how the
//! drawing matches and how the templates match each other, because varied handwriting needs a looser threshold than
//! tidy shapes, and a large alphabet a looser one than a few gestures. `npm run fit` writes its weights.

use super::index::{Index, sample};
use super::model::log_distances;
use super::search::{ExtraLabels, Ranked, rank};
use super::view::View;
use crate::base::sort::sorted_by;
use crate::ink::length_of;

struct Fitted {
    /// The temperature of the softmax over labels: a label whose score is this much worse is 1/e as likely.
    label_temperature: f64,
    /// The regression's weights, one for each feature of [`evidence`].
    weights: [f64; EVIDENCE],
}

const EVIDENCE: usize = 14;
const FITTED: Fitted = include!("fitted.in");

/// The typical score between two unrelated drawings. It is the runner-up's score when there is no runner-up.
const UNRELATED_SCORE: f64 = -0.6;
/// Floors for the statistics `within` and `between`. Copies of one drawing score below anything that the regression was
/// fitted to.
const MIN_WITHIN: f64 = -1.6;
const MIN_BETWEEN: f64 = -1.1;
/// The number of templates that are sampled to estimate [`TemplateStatistics`].
const PROBES: usize = 24;
/// The cap on the number of labels, as a feature of the regression.
const LABEL_COUNT_CAP: usize = 32;

fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + (-log_odds).exp())
}

/// The probability that a label with `score` is meant rather than one with `rival`.
pub(super) fn pairwise_probability(score: f64, rival: f64) -> f64 {
    logistic((rival - score) / FITTED.label_temperature)
}

/// Leave-one-out statistics of how well the templates match each other.
#[derive(Clone, Copy)]
pub(super) struct TemplateStatistics {
    /// The median score against the other templates of the same label, and against those of other labels.
    within: f64,
    between: f64,
    /// The mean distance between the embeddings of one label, which is large where a label has several forms.
    intra_class_distance: f64,
    /// The number of samples behind `within`, as a fraction of [`PROBES`]. The regression weights `within` by it, since
    /// a few pairs give a poor estimate.
    within_coverage: f64,
    label_count: usize,
}

impl TemplateStatistics {
    pub fn of(index: &Index) -> Self {
        let (mut within, mut between, mut intra_class_distance) = (Vec::new(), Vec::new(), 0.0);
        let members = index.members();
        for probe in sample(&members.concat(), PROBES) {
            let views = View::all(&index.entries[probe].ink, &index.options);
            let best_among = |is_own: bool| {
                let eligible =
                    |other: usize| other != probe && (index.classes[other] == index.classes[probe]) == is_own;
                rank(index, &views, &eligible, ExtraLabels::Nearest(1)).into_iter().next()
            };
            between.extend(best_among(false).map(|rival| rival.score));
            if let Some(own) = best_among(true) {
                within.push(own.score);
                let same_class = &members[index.classes[probe]];
                let distance =
                    |other: usize| f64::from(index.embeddings[probe].distance(&index.embeddings[other]));
                intra_class_distance += sample(same_class, PROBES).map(distance).sum::<f64>()
                    / (same_class.len().min(PROBES) * PROBES) as f64;
            }
        }
        // Not `clamp`: with a variable bound, its panic message would link in float formatting.
        let median = |scores: &[f64], nearest: f64| {
            let sorted = sorted_by(scores.iter().copied(), |&score| score);
            sorted
                .get(scores.len() / 2)
                .map_or(UNRELATED_SCORE, |median| median.max(nearest).min(UNRELATED_SCORE))
        };
        let within_coverage = within.len() as f64 / PROBES as f64;
        Self {
            within: median(&within, MIN_WITHIN),
            between: median(&between, MIN_BETWEEN),
            intra_class_distance,
            within_coverage,
            label_count: index.class_count,
        }
    }
}

/// The features of the "no match" regression, starting with 1 for the intercept. `ranking` must not be empty.
pub(super) fn evidence(ranking: &[Ranked], statistics: TemplateStatistics) -> [f64; EVIDENCE] {
    let (score, best) = (ranking[0].score, ranking[0].best());
    let attempt = best.best_attempt();
    let [shape, alignment] = log_distances(best.shape_distance, attempt.distance - attempt.retrace_cost);
    [
        1.0,
        score,
        ranking.get(1).map_or(UNRELATED_SCORE, |rival| rival.score.min(UNRELATED_SCORE)),
        shape,
        alignment,
        attempt.retrace_cost,
        best.view.description.bias,
        best.template.bias,
        statistics.within_coverage,
        statistics.within_coverage * statistics.within,
        statistics.between,
        (statistics.label_count.min(LABEL_COUNT_CAP) as f64).ln(),
        statistics.intra_class_distance,
        (1.0 + best.view.figure.ink.strokes().map(length_of).sum::<f64>()).ln(),
    ]
}

/// The probability that the drawing is one of the taught gestures.
pub(super) fn match_probability(ranking: &[Ranked], statistics: TemplateStatistics) -> f64 {
    logistic(
        evidence(ranking, statistics).iter().zip(FITTED.weights).map(|(value, weight)| value * weight).sum(),
    )
}

/// The probability of each label in a ranking: a softmax of the scores, times `match_probability`. The remainder is the
/// probability of "no match".
pub(super) fn confidences(ranking: &[Ranked], match_probability: f64) -> Vec<f64> {
    let weights =
        ranking.iter().map(|ranked| ((ranking[0].score - ranked.score) / FITTED.label_temperature).exp());
    // The sum must not pass 1 by rounding.
    let scale = match_probability.min(1.0 - 1e-9) / weights.clone().sum::<f64>();
    weights.map(|weight| weight * scale).collect()
}
