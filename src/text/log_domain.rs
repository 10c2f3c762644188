//! Probabilities as their logarithms.

/// The log of a probability of 0.
pub const LOG_ZERO: f64 = f64::NEG_INFINITY;

/// The log of a sum, from the logs of its terms.
pub fn log_add(a: f64, b: f64) -> f64 {
    let (low, high) = if a < b { (a, b) } else { (b, a) };
    if low > high - 30.0 { high + (1.0 + (low - high).exp()).ln() } else { high }
}
