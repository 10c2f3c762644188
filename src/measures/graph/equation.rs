use std::collections::BTreeMap;

use crate::base::extended_float::ExtendedFloat;

/// The least pivot, which is 1 minus the weight of a node's loops. A smaller one cannot be told from divergence.
const MIN_PIVOT: f64 = 1e-12;

/// One equation: a node's sum, from the sums of the nodes that it leads to.
#[derive(Clone)]
pub(super) struct Equation {
    pub terms: BTreeMap<usize, ExtendedFloat>,
    pub constant: ExtendedFloat,
}

impl Equation {
    pub fn add(&mut self, node: usize, weight: ExtendedFloat) {
        let term = self.terms.entry(node).or_insert(ExtendedFloat::ZERO);
        *term = *term + weight;
    }

    /// Solves the equation for its own node, by summing the loops at that node.
    pub fn remove_loop(&mut self, node: usize) -> Option<()> {
        let Some(weight) = self.terms.remove(&node) else { return Some(()) };
        let pivot = ExtendedFloat::new(Some(1.0 - weight.to_f64()).filter(|&pivot| pivot > MIN_PIVOT)?);
        self.terms.values_mut().chain([&mut self.constant]).for_each(|term| *term = *term / pivot);
        Some(())
    }
}
