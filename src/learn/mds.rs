//! Classical multidimensional scaling (Torgerson 1952). Only the leading eigenvectors are found, by Lanczos's
//! method, so it takes O(n²) time for each.

use fastrand::Rng;

use super::classifier::argmax;
use super::kernel::{Kernel, Preparation};
use super::matrix::Matrix;
use crate::base::simd::slices::{add_multiple, dot};
use crate::base::{Result, limits, require};

const KRYLOV_SIZE: usize = 40;
const MAX_RESTARTS: usize = 25;

/// Gram-Schmidt: `vector` made orthogonal to `known` and normalised, with its length before normalising.
fn orthonormal(mut vector: Vec<f64>, known: &[Vec<f64>]) -> (Vec<f64>, f64) {
    // Two passes, because one loses orthogonality when the vector lies almost within the span of `known`.
    for other in known.iter().chain(known) {
        let overlap = dot(&vector, other);
        add_multiple(&mut vector, -overlap, other);
    }
    let length = dot(&vector, &vector).sqrt();
    vector.iter_mut().for_each(|value| *value /= length.max(1e-300));
    (vector, length)
}

fn times(matrix: &[f64], vector: &[f64]) -> Vec<f64> {
    matrix.chunks(vector.len()).map(|row| dot(row, vector)).collect()
}

/// The leading eigenvector of a small symmetric matrix, by repeated squaring. The matrix is first shifted so that no
/// eigenvalue is negative.
fn dense_leading_eigenvector(mut matrix: Vec<f64>, size: usize) -> Vec<f64> {
    let shift = 1.1 * dot(&matrix, &matrix).sqrt() + 1e-30;
    matrix.iter_mut().step_by(size + 1).for_each(|value| *value += shift);
    for _ in 0..45 {
        matrix = orthonormal(matrix.chunks(size).flat_map(|row| times(&matrix, row)).collect(), &[]).0;
    }
    let diagonal: Vec<f64> = matrix.iter().step_by(size + 1).copied().collect();
    matrix[argmax(&diagonal) * size..][..size].to_vec()
}

/// The leading eigenvector orthogonal to `found`, and its eigenvalue, by restarted Lanczos iteration. The matrix's
/// entries must be at most about 1.
fn lanczos(matrix: &[f64], found: &[Vec<f64>], start: Vec<f64>) -> (Vec<f64>, f64) {
    let (mut vector, mut value) = (orthonormal(start, found).0, 0.0);
    for _ in 0..MAX_RESTARTS {
        let (mut basis, mut images, mut next) = (found.to_vec(), Vec::new(), (vector.clone(), 1.0));
        while images.len() < KRYLOV_SIZE && next.1 > 1e-11 {
            images.push(times(matrix, &next.0));
            basis.push(next.0);
            next = orthonormal(images[images.len() - 1].clone(), &basis);
            if images.len() == 1 && next.1 <= 1e-10 * value {
                return (vector, value);
            }
        }
        let basis = &basis[found.len()..];
        let projected = (0..basis.len().pow(2)).map(|at| [at / basis.len(), at % basis.len()]);
        let projected = projected.map(|[a, b]| dot(&basis[a.min(b)], &images[a.max(b)])).collect();
        let mut sum = vec![0.0; vector.len()];
        dense_leading_eigenvector(projected, basis.len())
            .into_iter()
            .zip(basis)
            .for_each(|(share, part)| add_multiple(&mut sum, share, part));
        vector = orthonormal(sum, found).0;
        value = dot(&vector, &times(matrix, &vector));
        if images.len() < KRYLOV_SIZE {
            break;
        }
    }
    (vector, value)
}

pub(crate) fn check_dimensions(dimensions: usize) -> Result<()> {
    require(dimensions > 0, "dimensions", "at least 1")?;
    limits::DIMENSIONS.check(dimensions)
}

/// A point for each item, row by row, with distances as near to the matrix's as `dimensions` allow. An axis that
/// the distances do not fill is all 0.
pub fn classical_mds(matrix: &Matrix, dimensions: usize) -> Result<Vec<f64>> {
    check_dimensions(dimensions)?;
    let size = matrix.size;
    let distances = || (0..size * size).map(|at| matrix.distance(at / size, at % size));
    let unit = distances().fold(1e-300, |most, distance| distance.abs().max(most));
    let squared = Matrix {
        size,
        values: distances().map(|distance| (distance / unit).powi(2)).collect(),
        is_similarity: false,
    };
    let (_, products) = Kernel::fit(&squared, Preparation { center: true, normalize: false });

    let (mut points, mut found, mut rng) = (vec![0.0; size * dimensions], Vec::new(), Rng::with_seed(0));
    for axis in 0..dimensions.min(size.saturating_sub(1)) {
        let (vector, value) = lanczos(&products.values, &found, (0..size).map(|_| rng.f64() - 0.5).collect());
        if value <= 1e-11 {
            break;
        }
        let furthest = vector[argmax(&vector.iter().map(|place| place.abs()).collect::<Vec<_>>())];
        let scale = (unit * value.sqrt()).copysign(furthest);
        points
            .iter_mut()
            .skip(axis)
            .step_by(dimensions)
            .zip(&vector)
            .for_each(|(point, place)| *point = scale * place);
        found.push(vector);
    }
    Ok(points)
}
