//! The likeliest ways to choose one reading for each part of some writing, in time linear in the parts.

use crate::base::sort::sorted_by;

/// A choice for one part, and the place among the last part's best of the choices that it extends.
#[derive(Clone, Copy)]
struct Step {
    log_product: f64,
    before: usize,
    choice: usize,
}

/// Up to `limit` products of one probability from each part, greatest first, and the choices that give each.
/// Every part's probabilities must descend.
pub fn best_products(parts: &[Vec<f64>], limit: usize) -> Vec<(f64, Vec<usize>)> {
    let mut stages = vec![vec![Step { log_product: 0.0, before: 0, choice: 0 }]];
    for (part, probabilities) in parts.iter().enumerate() {
        let mut steps = Vec::new();
        for (before, step) in stages[part].iter().enumerate() {
            // Each pair of an earlier or equal place in both lists is at least as good.
            for (choice, probability) in probabilities.iter().enumerate().take(limit / (before + 1)) {
                steps.push(Step { log_product: step.log_product + probability.ln(), before, choice });
            }
        }
        stages.push(sorted_by(steps, |step| -step.log_product).into_iter().take(limit).collect());
    }
    let trace_back = |&last: &Step| {
        let (mut choices, mut step) = (vec![0; parts.len()], last);
        for part in (0..parts.len()).rev() {
            choices[part] = step.choice;
            step = stages[part][step.before];
        }
        (last.log_product.exp(), choices)
    };
    stages[parts.len()].iter().map(trace_back).collect()
}
