//! Solves the equations that elimination leaves.
//!
//! Gauss-Seidel sweeps approach the solution from below. Dividing each unknown by their estimate brings it to a
//! moderate size, so GMRES can finish in plain floats. A positive solution proves that the series converges (Collatz
//! and Wielandt), so a divergent sum cannot pass for a result.

use super::equation::Equation;
use super::gmres;
use crate::base::extended_float::ExtendedFloat;

/// Sweeps stop once no sum grows by more than this factor.
const SETTLED_GROWTH: f64 = 1.02;
/// The most sweeps that are made.
const MAX_SWEEPS: usize = 300;
/// If an unknown exceeds its Gauss-Seidel estimate by this factor, its series is too near divergence to be accurate.
const MAX_SCALED_SUM: f64 = 1e9;

/// An equation whose unknowns are indexed by position in the core: the nodes that elimination left.
struct Row<T> {
    terms: Vec<(usize, T)>,
    constant: T,
}

/// The nodes in breadth-first order from those with a nonzero constant, so that the first sweep leaves no sum at 0.
fn nearest_first(equations: &[Equation], core: &[usize]) -> Vec<usize> {
    let mut predecessors = vec![Vec::new(); equations.len()];
    for &node in core {
        equations[node].terms.keys().for_each(|&next| predecessors[next].push(node));
    }
    let mut is_listed: Vec<bool> = equations.iter().map(|equation| !equation.constant.is_zero()).collect();
    let mut order: Vec<usize> = core.iter().copied().filter(|&node| is_listed[node]).collect();
    let mut next = 0;
    while let Some(&node) = order.get(next) {
        order.extend(
            predecessors[node]
                .iter()
                .filter(|&&predecessor| !std::mem::replace(&mut is_listed[predecessor], true)),
        );
        next += 1;
    }
    order
}

/// Lower bounds on the solution, if there is one.
fn gauss_seidel(rows: &[Row<ExtendedFloat>]) -> Vec<ExtendedFloat> {
    let mut sums = vec![ExtendedFloat::ZERO; rows.len()];
    for round in 0..MAX_SWEEPS {
        let mut is_settled = round > 0;
        for (place, row) in rows.iter().enumerate() {
            let sum = row.terms.iter().fold(row.constant, |sum, &(next, weight)| sum + weight * sums[next]);
            is_settled = is_settled && (sum / sums[place]).to_f64() <= SETTLED_GROWTH;
            sums[place] = sum;
        }
        if is_settled {
            break;
        }
    }
    sums
}

/// The sums of the nodes in `core`, whose equations name no others and have no loops, and 0 for the rest.
pub(super) fn solve(equations: &[Equation], core: &[usize]) -> Option<Vec<ExtendedFloat>> {
    let order = nearest_first(equations, core);
    let mut places = vec![0; equations.len()];
    order.iter().enumerate().for_each(|(place, &node)| places[node] = place);
    let row = |&node: &usize| {
        let Equation { terms, constant } = &equations[node];
        Row {
            terms: terms.iter().map(|(&next, &weight)| (places[next], weight)).collect(),
            constant: *constant,
        }
    };
    let rows: Vec<Row<ExtendedFloat>> = order.iter().map(row).collect();
    let units = gauss_seidel(&rows);
    let in_units = |(row, &unit): (&Row<ExtendedFloat>, &ExtendedFloat)| Row {
        terms: row
            .terms
            .iter()
            .map(|&(next, weight)| (next, (weight * units[next] / unit).to_f64()))
            .collect(),
        constant: (row.constant / unit).to_f64(),
    };
    let rows: Vec<Row<f64>> = rows.iter().zip(&units).map(in_units).collect();

    // One Gauss-Seidel sweep is the preconditioner: GMRES solves for the sweep's fixed point.
    let swept = |mut values: Vec<f64>, constants: f64| {
        for (place, row) in rows.iter().enumerate() {
            let onward: f64 = row.terms.iter().map(|&(next, weight)| weight * values[next]).sum();
            values[place] = onward + constants * row.constant;
        }
        values
    };
    let operator =
        |values: &[f64]| swept(values.to_vec(), 0.0).iter().zip(values).map(|(s, v)| v - s).collect();
    let solution = gmres::solve(operator, &swept(vec![0.0; rows.len()], 1.0), vec![1.0; rows.len()])?;

    let mut sums = vec![ExtendedFloat::ZERO; equations.len()];
    for ((&node, &unit), value) in order.iter().zip(&units).zip(solution) {
        sums[node] =
            unit * ExtendedFloat::new(Some(value).filter(|value| (0.5..MAX_SCALED_SUM).contains(value))?);
    }
    Some(sums)
}
