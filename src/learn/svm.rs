//! A linear SVM with squared hinge loss, by dual coordinate descent (Hsieh and others 2008), whose features are
//! an item's row of the kernel.

use fastrand::Rng;

use super::matrix::{Matrix, mean};
use crate::base::simd::slices::{add_multiple, dot};

const MAX_PASSES: usize = 200;
/// Descent stops when the projected gradient of every item is below this.
const TOLERANCE: f64 = 0.05;

/// For each class against the rest, the weight of each feature and then the bias.
pub(super) fn one_vs_rest(
    kernel: &Matrix,
    labels: &[usize],
    classes: usize,
    cost: f64,
    rng: &mut Rng,
) -> Vec<Vec<f64>> {
    let size = kernel.size;
    let squares: Vec<f64> = (0..size).map(|item| dot(kernel.row(item), kernel.row(item))).collect();
    // Rows are scaled to a mean squared length of 1, so that one value of C suits every measure.
    let (unit, diagonal) = (1.0 / mean(&squares).max(1e-200), 0.5 / cost);
    let mut order: Vec<usize> = (0..size).collect();
    let separate = |class: usize| {
        let (mut weights, mut bias, mut duals) = (vec![0.0; size], 0.0, vec![0.0; size]);
        for _ in 0..MAX_PASSES {
            (1..size).for_each(|last| order.swap(last, rng.u32(0..=last as u32) as usize));
            let mut worst = 0f64;
            for &item in &order {
                let sign = if labels[item] == class { 1.0 } else { -1.0 };
                let gradient = sign * (dot(&weights, kernel.row(item)) + bias) - 1.0 + diagonal * duals[item];
                if duals[item] > 0.0 || gradient < 0.0 {
                    let change = (-gradient / (unit * squares[item] + 1.0 + diagonal)).max(-duals[item]);
                    add_multiple(&mut weights, sign * change * unit, kernel.row(item));
                    (duals[item], bias, worst) =
                        (duals[item] + change, bias + sign * change, worst.max(gradient.abs()));
                }
            }
            if worst < TOLERANCE {
                break;
            }
        }
        weights.push(bias);
        weights
    };
    (0..classes).map(separate).collect()
}
