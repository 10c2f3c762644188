//! The definitions themselves: every path through a small lattice, listed one by one.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
pub use sumpaths::Move;
use sumpaths::{Costs, Link, Scores, Symbol, Table};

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

/// An alignment as a path, which must run from corner to corner.
#[track_caller]
pub fn as_path(links: &[Link], rows: usize, columns: usize) -> Path {
    let (mut i, mut j, mut path) = (0, 0, Path::new());
    for link in links {
        let [row, column] = link.indices();
        assert_eq!((row.unwrap_or(i), column.unwrap_or(j)), (i, j), "{links:?} skips");
        path.push((link.kind(), i, j));
        (i, j) = (i + usize::from(row.is_some()), j + usize::from(column.is_some()));
    }
    assert_eq!((i, j), (rows, columns), "{links:?} stops short");
    path
}

/// The symbols that [`ReferenceCosts`] may have in its table. Others lie on both sides of them.
const TABLED: [Symbol; 2] = [3, 1];

/// Costs of every kind, costed by their definition. They are multiples of ¼, so that ties are exact.
#[derive(Clone, Debug)]
pub struct ReferenceCosts {
    /// Insert, delete, substitute and open.
    plain: [f64; 4],
    keep: f64,
    values: Vec<f64>,
    insert: Vec<f64>,
    delete: Vec<f64>,
}

impl ReferenceCosts {
    pub fn any() -> impl Strategy<Value = Self> {
        let costs = vec(select(&[0.0, 0.25, 0.5, 1.0, 1.0, 1.0, 2.5]), 12);
        (any::<bool>(), select(&[0, 0, 1, 2, 3]), costs).prop_map(|(is_affine, table_parts, costs)| {
            let plain = [costs[0], costs[1], costs[2], if is_affine { costs[3] } else { 0.0 }];
            let part = |index, span: Range<usize>| {
                if index < table_parts { costs[span].to_vec() } else { Vec::new() }
            };
            Self { plain, keep: 0.0, values: part(0, 4..8), insert: part(1, 8..10), delete: part(2, 10..12) }
        })
    }

    /// With some costs below 0, as negated scores have.
    pub fn rewarding_matches(mut self) -> Self {
        self.plain[1] = self.plain[0];
        self.keep = -1.5;
        self.values.iter_mut().for_each(|value| *value -= 1.0);
        self
    }

    pub fn parameters(&mut self) -> impl Iterator<Item = &mut f64> {
        self.plain.iter_mut().chain(&mut self.values).chain(&mut self.insert).chain(&mut self.delete)
    }

    fn table(&self, sign: f64) -> Option<Table> {
        let signed = |values: &[f64]| values.iter().map(|value| sign * value).collect();
        let table = Table::new(&TABLED, signed(&self.values)).ok()?.partial();
        let table = table.clone().with_insertions(signed(&self.insert)).unwrap_or(table);
        Some(table.clone().with_deletions(signed(&self.delete)).unwrap_or(table))
    }

    pub fn costs(&self) -> Costs {
        let [insert, delete, substitute, open] = self.plain;
        let costs = Costs::new(insert, delete, substitute).unwrap().with_gap_open(open).unwrap();
        self.table(1.0).into_iter().fold(costs, |costs, table| costs.with_table(table).unwrap())
    }

    pub fn scores(&self) -> Scores {
        let [gap, _, substitute, open] = self.plain;
        let scores = Scores::new(-self.keep, -substitute, -gap).unwrap().with_gap_open(-open).unwrap();
        self.table(-1.0).into_iter().fold(scores, |scores, table| scores.with_table(table).unwrap())
    }

    pub fn total(&self, a: &[Symbol], b: &[Symbol], path: &Path) -> f64 {
        let [insert, delete, substitute, open] = self.plain;
        let place = |symbol: Symbol| TABLED.iter().position(|&known| known == symbol);
        let link = |&(way, i, j): &(Move, usize, usize)| match way {
            Move::Delete => *place(a[i]).and_then(|x| self.delete.get(x)).unwrap_or(&delete),
            Move::Insert => *place(b[j]).and_then(|y| self.insert.get(y)).unwrap_or(&insert),
            Move::Substitute => {
                let listed = place(a[i]).zip(place(b[j])).and_then(|(x, y)| self.values.get(2 * x + y));
                *listed.unwrap_or(if a[i] == b[j] { &self.keep } else { &substitute })
            }
        };
        let gaps = path.chunk_by(|x, y| x.0 == y.0).filter(|run| run[0].0 != Move::Substitute).count();
        path.iter().map(link).sum::<f64>() + open * gaps as f64
    }

    pub fn least(&self, a: &[Symbol], b: &[Symbol]) -> f64 {
        all_paths(a.len(), b.len()).iter().map(|path| self.total(a, b, path)).fold(f64::INFINITY, f64::min)
    }
}
