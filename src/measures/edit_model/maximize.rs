//! The M-step of EM: from expected counts to the most likely model.
//!
//! Smoothing is a floor under each probability, not a pseudocount. Maximising subject to fixed floors is still an exact
//! M-step, so the likelihood never falls.

use super::model::Form;

/// The floor for unseen symbols, relative to the floor for seen ones.
const UNSEEN: f64 = 1e-3;

/// The maximum-likelihood distribution for `counts`, with `smoothing` divided evenly among the outcomes as a floor.
/// With `ends_in_unseen`, the last outcome stands for unseen symbols.
pub(super) fn distribution(counts: &[f64], smoothing: f64, ends_in_unseen: bool) -> Vec<f64> {
    let floor = |k: usize| {
        smoothing / counts.len() as f64 * if ends_in_unseen && k + 1 == counts.len() { UNSEEN } else { 1.0 }
    };
    let total: f64 = counts.iter().sum();
    if total < 1e-200 {
        let floors: Vec<f64> =
            (0..counts.len()).map(|k| if smoothing > 0.0 { floor(k) / smoothing } else { 1.0 }).collect();
        return distribution(&floors, smoothing, ends_in_unseen);
    }
    // Raising some outcomes to their floors leaves less probability for the others, which can push more below theirs.
    // So this repeats until stable.
    let mut unit = 1.0 / total;
    loop {
        let parts = counts
            .iter()
            .enumerate()
            .map(|(k, &count)| if count * unit > floor(k) { (count, 0.0) } else { (0.0, floor(k)) });
        let (free, floors) = parts.fold((0.0, 0.0), |sums, part| (sums.0 + part.0, sums.1 + part.1));
        let next = (1.0 - floors) / free;
        if next >= unit || next.is_nan() {
            return counts.iter().enumerate().map(|(k, count)| (count * unit).max(floor(k))).collect();
        }
        unit = next;
    }
}

/// One state's edit probabilities. They factor into separate distributions: whether to insert, what to insert, and what
/// to do with each symbol.
pub(super) fn edit_table(counts: &[f64], side: usize, form: Form, smoothing: f64) -> Vec<f64> {
    let by_symbol: Vec<f64> = counts.chunks(side).skip(1).map(|row| row.iter().sum()).collect();
    let (stops, insertions, consumed) =
        (counts[0], counts[1..side].iter().sum(), by_symbol.iter().sum::<f64>());
    let (operations, shares) = match form {
        Form::Joint => (
            distribution(&[insertions, consumed, stops], smoothing, false),
            distribution(&by_symbol, smoothing, true),
        ),
        Form::Conditional => {
            (distribution(&[insertions, consumed + stops], smoothing, false), vec![1.0; side - 1])
        }
    };
    let mut table = vec![operations[operations.len() - 1]];
    table.extend(distribution(&counts[1..side], smoothing, true).iter().map(|share| share * operations[0]));

    let deleted: f64 = counts.iter().step_by(side).skip(1).sum();
    let kept: f64 = counts.iter().step_by(side + 1).skip(1).sum();
    for (row, own) in counts.chunks(side).enumerate().skip(1) {
        // A symbol with no counts in this state backs off to the average over all symbols.
        let changed = (consumed - deleted - kept).max(0.0) / side as f64;
        let average: Vec<f64> = (0..side)
            .map(|to| {
                if to == 0 {
                    deleted
                } else if to == row {
                    kept
                } else {
                    changed * f64::from(to + 1 < side)
                }
            })
            .collect();
        let outcomes =
            distribution(if by_symbol[row - 1] > 1e-200 { own } else { &average }, smoothing, true);
        table.extend(outcomes.iter().map(|share| share * operations[1] * shares[row - 1]));
    }
    table
}

/// One state's transition probabilities, from counts indexed by next state and then by case. A case with no counts
/// backs off to the state's average.
pub(super) fn transitions(counts: &[f64], cases: usize, smoothing: f64) -> Vec<f64> {
    let average: Vec<f64> = counts.chunks(cases).map(|toward| toward.iter().sum()).collect();
    let row = |case: usize| {
        let own: Vec<f64> = counts.iter().skip(case).step_by(cases).copied().collect();
        distribution(if own.iter().sum::<f64>() > 1e-200 { &own } else { &average }, smoothing, false)
    };
    (0..cases).flat_map(row).collect()
}
