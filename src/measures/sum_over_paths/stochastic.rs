use crate::base::{Result, require};
use crate::lattice::Theta;
use crate::lattice::all_paths::strategy::summarize;
use crate::sequence::{Costs, Symbol};

/// One probability for every insertion, deletion and wrong substitution, and one for a match.
#[derive(Clone, Debug, PartialEq)]
pub struct ErrorModel {
    /// The negative log probability of each edit.
    pub(crate) costs: Costs,
}

impl ErrorModel {
    /// The probability of a match is `1 - 3 × error`, unless it is given.
    pub fn new(error: f64, matched: Option<f64>) -> Result<Self> {
        let is_probability = |value: f64| value > 0.0 && value <= 1.0;
        require(is_probability(error), "errorProbability", "above 0 and at most 1")?;
        require(
            matched.is_some() || 3.0 * error < 1.0,
            "errorProbability",
            "below 1/3, unless matchProbability is given",
        )?;
        require(matched.is_none_or(is_probability), "matchProbability", "above 0 and at most 1")?;
        let (edit, keep) = (0.0 - error.ln(), 0.0 - matched.map_or((-3.0 * error).ln_1p(), f64::ln));
        Ok(Self { costs: Costs::uniform(edit, edit, edit, keep) })
    }
}

/// The stochastic edit distance: minus the natural logarithm of the summed probability of all alignments.
pub fn stochastic_distance(a: &[Symbol], b: &[Symbol], model: &ErrorModel) -> Result<f64> {
    let ([a, b], theta) = (model.costs.encode_pair(a, b)?, Theta(1.0));
    Ok(summarize(&a, &b, theta, model.costs.resolved()).free_energy(theta))
}
