//! Which taught labels are easily taken for each other.

use super::confidence::pairwise_probability;
use super::index::{Index, sample};
use super::search::{ExtraLabels, rank};
use super::view::View;
use crate::base::sort::sorted_by;

/// The number of templates that are sampled from each label.
const PROBES: usize = 8;
/// The number of nearest labels that are scored for each sampled template.
const RIVALS: usize = 8;
/// The typical score of a drawing against one example of its label. It caps a template's score against its own label,
/// which is poor or missing when the label has no other template of the same form.
const TYPICAL_SCORE: f64 = -1.25;
/// Lower risks are not reported.
const MIN_RISK: f64 = 0.1;

/// Two labels that are easily taken for each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Confusion<'a, Label> {
    /// The one taught first, and the other.
    pub labels: [&'a Label; 2],
    /// An estimate, from 0.1 to 1, of how often one is taken for the other, whichever way round is worse.
    pub risk: f64,
}

/// Estimates confusions by leave-one-out recognition of the templates. The riskiest pair comes first.
pub(super) fn confusions<'a, Label>(index: &Index, labels: &'a [Label]) -> Vec<Confusion<'a, Label>> {
    let mut found: Vec<([usize; 2], f64)> = Vec::new();
    for (class, members) in index.members().iter().enumerate() {
        let mut risks = vec![0.0; labels.len()];
        for probe in sample(members, PROBES) {
            let views = View::all(&index.entries[probe].ink, &index.options);
            let ranking = rank(index, &views, &|other| other != probe, ExtraLabels::Nearest(RIVALS));
            let own = ranking.iter().find(|ranked| ranked.class == class).map_or(0.0, |ranked| ranked.score);
            for rival in ranking.iter().filter(|ranked| ranked.class != class) {
                risks[rival.class] += pairwise_probability(rival.score, own.min(TYPICAL_SCORE))
                    / members.len().min(PROBES) as f64;
            }
        }
        for (rival, &risk) in risks.iter().enumerate().filter(|(_, risk)| **risk >= MIN_RISK) {
            let pair = [class.min(rival), class.max(rival)];
            match found.iter_mut().find(|(other, _)| *other == pair) {
                Some((_, other_way)) => *other_way = other_way.max(risk),
                None => found.push((pair, risk)),
            }
        }
    }
    let named = |(pair, risk): ([usize; 2], f64)| Confusion {
        labels: pair.map(|class| &labels[class]),
        risk: risk.min(1.0),
    };
    sorted_by(found, |(_, risk)| -risk).into_iter().map(named).collect()
}
