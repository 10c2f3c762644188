//! The forward-backward algorithm over a row of slots, each with its choices: how likely each choice is, summed over
//! every way to choose in the other slots.

use crate::text::log_domain::{LOG_ZERO, log_add};

/// `scores[slot][choice]` is a choice's own log weight, and `link(slot, before, choice)` is that of its following
/// the choice `before` in the slot before. No slot is empty.
pub fn marginals(scores: &[Vec<f64>], link: impl Fn(usize, usize, usize) -> f64) -> Vec<Vec<f64>> {
    let sum = |terms: &mut dyn Iterator<Item = f64>| terms.fold(LOG_ZERO, log_add);
    let (mut forward, mut links) = (scores.to_vec(), Vec::new());
    for slot in 1..scores.len() {
        let table: Vec<Vec<f64>> = (0..scores[slot].len())
            .map(|choice| (0..scores[slot - 1].len()).map(|before| link(slot, before, choice)).collect())
            .collect();
        for (choice, row) in table.iter().enumerate() {
            forward[slot][choice] +=
                sum(&mut row.iter().zip(&forward[slot - 1]).map(|(link, before)| link + before));
        }
        links.push(table);
    }
    let total = forward.last().map_or(0.0, |last| sum(&mut last.iter().copied()));
    let mut backward = vec![0.0; scores.last().map_or(0, Vec::len)];
    for slot in (0..scores.len()).rev() {
        forward[slot]
            .iter_mut()
            .zip(&backward)
            .for_each(|(value, after)| *value = (*value + after - total).exp());
        let Some(table) = links.pop() else { break };
        let onward = |before: usize| {
            sum(&mut (0..table.len())
                .map(|choice| table[choice][before] + scores[slot][choice] + backward[choice]))
        };
        backward = (0..scores[slot - 1].len()).map(onward).collect();
    }
    forward
}
