use super::matrix::mean;
use crate::base::extended_float::ExtendedFloat;
use crate::base::sort::sorted_by;
use crate::base::{Result, require};

/// Half the width of the 95% confidence interval of the mean of two or more samples.
pub(super) fn margin_of_error(samples: &[f64]) -> f64 {
    let (average, freedom) = (mean(samples), (samples.len() - 1) as f64);
    let variance = samples.iter().map(|sample| (sample - average).powi(2)).sum::<f64>() / freedom;
    // The 97.5% quantile of Student's t: from a table for few samples, and otherwise by Fisher's series in 1 /
    // `freedom`.
    let series = 1.959_964
        + (2.372_272 + (2.822_499 + (2.555_850 + 1.589_534 / freedom) / freedom) / freedom) / freedom;
    let quantile = [12.706_205, 4.302_653, 3.182_446, 2.776_445].get(samples.len() - 2).unwrap_or(&series);
    quantile * (variance / samples.len() as f64).sqrt()
}

/// The outcome of [`sign_test`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SignTest {
    /// The pairs in which the first is higher.
    pub wins: usize,
    /// The pairs in which it is lower.
    pub losses: usize,
    /// The probability of at least so many wins, if neither side is better.
    pub p: f64,
}

/// The one-sided paired sign test of whether `first` tends to be higher than `second`. Ties are left out.
pub fn sign_test(first: &[f64], second: &[f64]) -> Result<SignTest> {
    require(first.len() == second.len(), "the two samples", "equally long")?;
    require(!first.iter().chain(second).any(|value| value.is_nan()), "the samples", "free of NaN")?;
    let above = |x: &[f64], y: &[f64]| x.iter().zip(y).filter(|(x, y)| x > y).count();
    let (wins, losses) = (above(first, second), above(second, first));
    let (mut ways, mut total) = (ExtendedFloat::ONE, ExtendedFloat::ZERO);
    for taken in 0..=losses {
        total = total + ways;
        ways = ways * ExtendedFloat::new((wins + losses - taken) as f64 / (taken + 1) as f64);
    }
    Ok(SignTest {
        wins,
        losses,
        p: (total * ExtendedFloat::two_to(-((wins + losses) as i64))).to_f64().min(1.0),
    })
}

/// A receiver operating characteristic.
#[derive(Clone, Debug, PartialEq)]
pub struct Roc {
    /// From (0, 0) to (1, 1): the false and the true positive rate, and the least score that counts as positive.
    pub points: Vec<[f64; 3]>,
    /// The area under the curve.
    pub area: f64,
}

/// The ROC curve of `scores`, where a higher score predicts the positive class.
pub fn roc(scores: &[f64], is_positive: &[bool]) -> Result<Roc> {
    require(scores.len() == is_positive.len(), "isPositive", "as long as scores")?;
    require(!scores.iter().any(|score| score.is_nan()), "scores", "free of NaN")?;
    let totals =
        [false, true].map(|class| is_positive.iter().filter(|&&other| other == class).count() as f64);
    require(totals[0] * totals[1] > 0.0, "isPositive", "true for some items and false for others")?;
    let (mut curve, mut counts) = (Roc { points: vec![[0.0, 0.0, f64::INFINITY]], area: 0.0 }, [0.0; 2]);
    for tied in
        sorted_by(0..scores.len(), |&item| 0.0 - scores[item]).chunk_by(|&a, &b| scores[a] == scores[b])
    {
        tied.iter().for_each(|&item| counts[usize::from(is_positive[item])] += 1.0);
        let (last, next) = (
            curve.points[curve.points.len() - 1],
            [counts[0] / totals[0], counts[1] / totals[1], scores[tied[0]]],
        );
        curve.area += (next[0] - last[0]) * (next[1] + last[1]) / 2.0;
        curve.points.push(next);
    }
    Ok(curve)
}
