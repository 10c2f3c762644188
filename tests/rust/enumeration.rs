//! The definitions themselves: every path through a small lattice, listed one by one.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Delete,
    Insert,
    Substitute,
}

/// Each link of a path, with the node that it leaves.
pub type Path = Vec<(Move, usize, usize)>;

pub fn all_paths(rows: usize, columns: usize) -> Vec<Path> {
    if rows == 0 && columns == 0 {
        return vec![Path::new()];
    }
    let mut paths = Vec::new();
    for (last, down, across) in [(Move::Delete, 1, 0), (Move::Insert, 0, 1), (Move::Substitute, 1, 1)] {
        if let (Some(i), Some(j)) = (rows.checked_sub(down), columns.checked_sub(across)) {
            paths.extend(all_paths(i, j).into_iter().map(|path| [path, vec![(last, i, j)]].concat()));
        }
    }
    paths
}

/// The Boltzmann distribution over some costs, and its log Z.
pub fn boltzmann(costs: &[f64], theta: f64) -> (Vec<f64>, f64) {
    let least = costs.iter().copied().fold(f64::INFINITY, f64::min);
    let scaled = |cost: f64| if cost == 0.0 { 0.0 } else { theta * cost };
    let weights: Vec<f64> = costs.iter().map(|cost| (-scaled(cost - least)).exp()).collect();
    let total: f64 = weights.iter().sum();
    (weights.iter().map(|weight| weight / total).collect(), total.ln() - scaled(least))
}
