use crate::base::{Error, Result};
use crate::lattice::Theta;
use crate::lattice::all_paths::strategy::summarize;
use crate::sequence::{Costs, Symbol};

/// How near an entropy must come, relative to it or to 1.
const TOLERANCE: f64 = 1e-11;

/// The θ at which the distribution over alignments has `entropy`, in nats (García-Díez and others 2011, Eq. 4).
///
/// Entropy falls as θ grows, from the logarithm of the number of alignments to that of the number of cheapest
/// ones. A value outside that range is an error that gives the range.
pub fn theta_for_entropy(a: &[Symbol], b: &[Symbol], entropy: f64, costs: &Costs) -> Result<Theta> {
    let [a, b] = costs.encode_pair(a, b)?;
    let entropy_at = |theta: f64| summarize(&a, &b, Theta(theta), costs.resolved()).entropy(Theta(theta));
    let (most, least) = (entropy_at(0.0), entropy_at(f64::INFINITY));
    let tolerance = TOLERANCE * entropy.clamp(1.0, most.max(1.0));
    if !(least - tolerance..=most + tolerance).contains(&entropy) {
        return Err(Error::Invalid(format!("entropy must be from {least} to {most} for these sequences")));
    }
    if entropy >= most - tolerance {
        return Ok(Theta(0.0));
    }
    if entropy <= least + tolerance {
        return Ok(Theta::BEST_PATH);
    }
    let power = illinois_root(|power| entropy_at(power.exp()) - entropy, tolerance);
    Ok(Theta(power.exp()))
}

/// A root of a decreasing function, to within `tolerance` of 0. Doubling steps bracket it, and the Illinois method
/// refines it.
fn illinois_root(function: impl Fn(f64) -> f64, tolerance: f64) -> f64 {
    let sample = |x: f64| (x, function(x));
    let mut kept = sample(0.0);
    let mut last = sample(kept.1.signum());
    while last.1.signum() == kept.1.signum() && last.0.abs() < 1e3 {
        (kept, last) = (last, sample(2.0 * last.0));
    }
    while last.1.abs() > tolerance && (last.0 - kept.0).abs() > 1e-13 * last.0.abs().max(1.0) {
        // The new point is kept away from the bracket's ends, so that the bracket always shrinks.
        let fraction = (last.1 / (last.1 - kept.1)).clamp(1e-3, 1.0 - 1e-3);
        let next = sample(last.0 + fraction * (kept.0 - last.0));
        if next.0 == last.0 {
            break;
        }
        kept = if next.1.signum() == last.1.signum() { (kept.0, kept.1 / 2.0) } else { last };
        last = next;
    }
    last.0
}
