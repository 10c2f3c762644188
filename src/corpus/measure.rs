use crate::{Costs, Theta};

/// A way to compare two sequences, as data.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Measure {
    /// [`sop_distance`](crate::sop_distance).
    SopDistance {
        /// How strongly cheap alignments are preferred.
        theta: Theta,
        /// What each edit costs.
        costs: Costs,
    },
}

impl Measure {
    /// Whether swapping the two sequences leaves the score unchanged.
    pub(super) fn is_symmetric(&self) -> bool {
        match self {
            Self::SopDistance { costs, .. } => costs.is_symmetric(),
        }
    }
}

impl Default for Measure {
    fn default() -> Self {
        Self::SopDistance { theta: Theta::default(), costs: Costs::default() }
    }
}
