use super::posterior::forward_pass;
use crate::base::Result;
use crate::lattice::Theta;
use crate::sequence::{Costs, Symbol};

/// The derivative of log Z in each cost: -θ times the expected number of times that cost is paid.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gradient {
    /// In the plain cost of an insertion.
    pub insert: f64,
    /// In the plain cost of a deletion.
    pub delete: f64,
    /// In the plain cost of a substitution.
    pub substitute: f64,
    /// In the cost of opening a gap.
    pub gap_open: f64,
    /// In each of the table's values, row by row. Empty without a table.
    pub table_values: Vec<f64>,
    /// In each of the table's costs of insertion. Empty if it has none.
    pub table_insert: Vec<f64>,
    /// In each of the table's costs of deletion. Empty if it has none.
    pub table_delete: Vec<f64>,
}

/// The gradient of log Z in the costs. It takes O(nm) time and memory.
pub fn log_partition_gradient(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<Gradient> {
    let ([a, b], pointers, _) = forward_pass(a, b, theta, costs)?;
    let ((_, links, gaps), resolved) = (pointers.posteriors(), costs.resolved());
    let slope = |passages: f64| 0.0 - theta.times(passages.max(0.0));
    let mut gradient = Gradient {
        insert: 0.0,
        delete: 0.0,
        substitute: 0.0,
        gap_open: slope(gaps),
        table_values: vec![0.0; resolved.values.len()],
        table_insert: vec![0.0; resolved.insertions.len()],
        table_delete: vec![0.0; resolved.deletions.len()],
    };
    for node in 0..pointers.rows * pointers.columns {
        let symbol = |sequence: &[Symbol], index: usize| sequence.get(index).map(|&symbol| symbol as usize);
        let (from, to) = (symbol(&a, node / pointers.columns), symbol(&b, node % pointers.columns));
        if let Some(from) = from {
            *gradient.table_delete.get_mut(from).unwrap_or(&mut gradient.delete) += slope(links.delete[node]);
        }
        if let Some(to) = to {
            *gradient.table_insert.get_mut(to).unwrap_or(&mut gradient.insert) += slope(links.insert[node]);
        }
        match from.zip(to) {
            Some((from, to)) if from.max(to) < resolved.size => {
                gradient.table_values[from * resolved.size + to] += slope(links.substitute[node]);
            }
            Some((from, to)) if from != to => gradient.substitute += slope(links.substitute[node]),
            _ => {}
        }
    }
    Ok(gradient)
}
