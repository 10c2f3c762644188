//! Restarted GMRES (Saad and Schultz 1986).

const STEPS_PER_RESTART: usize = 80;
const MAX_RESTARTS: usize = 40;
/// The residual that ends the search, relative to the solution.
const TOLERANCE: f64 = 2e-15;
/// The relative residual that is still accepted when restarts stop lowering it.
const STALLED_TOLERANCE: f64 = 1e-13;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn norm(values: &[f64]) -> f64 {
    dot(values, values).sqrt()
}

fn add_multiple(values: &mut [f64], factor: f64, other: &[f64]) {
    values.iter_mut().zip(other).for_each(|(value, other)| *value += factor * other);
}

/// The `x` for which `operator(x)` is `wanted`, from a first guess. `None` if the search does not converge.
pub(super) fn solve(
    operator: impl Fn(&[f64]) -> Vec<f64>,
    wanted: &[f64],
    mut x: Vec<f64>,
) -> Option<Vec<f64>> {
    let mut last_size = f64::INFINITY;
    for _ in 0..MAX_RESTARTS {
        let mut residual = wanted.to_vec();
        add_multiple(&mut residual, -1.0, &operator(&x));
        let (size, scale) = (norm(&residual), norm(&x));
        let has_stalled = size.is_nan() || size >= 0.99 * last_size;
        if size <= TOLERANCE * scale || has_stalled {
            return (size <= STALLED_TOLERANCE * scale).then_some(x);
        }
        last_size = size;
        restart_cycle(&operator, &mut x, residual, TOLERANCE * scale / 2.0);
    }
    None
}

/// One GMRES cycle: adds to `x` the vector in the Krylov space of its residual that minimises the new residual.
fn restart_cycle(operator: &impl Fn(&[f64]) -> Vec<f64>, x: &mut [f64], residual: Vec<f64>, enough: f64) {
    let (mut next, mut length) = (residual.clone(), norm(&residual));
    let (mut basis, mut rotations) = (Vec::<Vec<f64>>::new(), Vec::<(f64, f64)>::new());
    // The Hessenberg matrix's columns, made triangular by Givens rotations, and the right-hand side, whose last entry
    // is the residual's norm up to sign.
    let (mut triangle, mut goal) = (Vec::<Vec<f64>>::new(), vec![length]);
    for step in 0..STEPS_PER_RESTART {
        basis.push(next.iter().map(|value| value / length).collect());
        next = operator(&basis[step]);
        let mut column = Vec::with_capacity(step + 1);
        for known in &basis {
            let overlap = dot(&next, known);
            add_multiple(&mut next, -overlap, known);
            column.push(overlap);
        }
        length = norm(&next);
        for (k, &(cos, sin)) in rotations.iter().enumerate() {
            (column[k], column[k + 1]) =
                (cos * column[k] + sin * column[k + 1], cos * column[k + 1] - sin * column[k]);
        }
        let radius = (column[step] * column[step] + length * length).sqrt();
        let (cos, sin) = (column[step] / radius, length / radius);
        column[step] = radius;
        rotations.push((cos, sin));
        triangle.push(column);
        goal.push(-sin * goal[step]);
        goal[step] *= cos;
        if goal[step + 1].abs() <= enough || goal[step + 1].is_nan() {
            break;
        }
    }
    for (step, column) in triangle.iter().enumerate().rev() {
        let amount = goal[step] / column[step];
        add_multiple(&mut goal[..step], -amount, column);
        add_multiple(x, amount, &basis[step]);
    }
}
