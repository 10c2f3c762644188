//! Complete linkage in O(n²) time, by the nearest-neighbour chain algorithm (Murtagh 1983).

use super::matrix::Matrix;
use crate::base::sort::sorted_by;
use crate::base::{Result, require};

/// The joining of two clusters, each named by its first item.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Merge {
    /// The lower of the two, which names the joined cluster.
    pub first: usize,
    /// The higher.
    pub second: usize,
    /// The greatest distance between their items.
    pub distance: f64,
}

/// Every merge, from single items to one cluster.
#[derive(Clone, Debug, PartialEq)]
pub struct Dendrogram {
    /// Nearest first.
    pub merges: Vec<Merge>,
}

pub(crate) fn check_clusters(count: usize, items: usize) -> Result<()> {
    require((1..=items).contains(&count), "clusters", "from 1 to the number of items")
}

impl Dendrogram {
    /// Each item's cluster when `count` are left, numbered in the order of their first items.
    pub fn cut(&self, count: usize) -> Result<Vec<usize>> {
        let size = self.merges.len() + 1;
        check_clusters(count, size)?;
        let (mut clusters, mut next): (Vec<usize>, _) = ((0..size).collect(), 0..);
        self.merges[..size - count].iter().for_each(|merge| clusters[merge.second] = merge.first);
        for item in 0..size {
            clusters[item] =
                if clusters[item] == item { next.next().unwrap_or(0) } else { clusters[clusters[item]] };
        }
        Ok(clusters)
    }
}

/// Joins, again and again, the two clusters whose furthest items are nearest.
pub fn complete_linkage(matrix: &Matrix) -> Result<Dendrogram> {
    require(matrix.size > 0, "the items to cluster", "one or more")?;
    let place = |a: usize, b: usize| a.max(b) * (a.max(b) - 1) / 2 + a.min(b);
    let mut distances: Vec<f64> =
        (0..matrix.size).flat_map(|a| (0..a).map(move |b| matrix.distance(a, b))).collect();
    let (mut active, mut chain, mut merges): (Vec<usize>, _, _) =
        ((0..matrix.size).collect(), Vec::new(), Vec::new());
    while active.len() > 1 {
        let (last, before) = match chain[..] {
            [.., before, last] => (last, Some(before)),
            _ => {
                chain = vec![active[0]];
                (active[0], None)
            }
        };
        // The chain's previous cluster is tried first, so that a tie ends the chain rather than making it cycle.
        let others = before.into_iter().chain(active.iter().copied().filter(|&other| other != last));
        let nearest = others
            .reduce(
                |best, next| {
                    if distances[place(last, next)] < distances[place(last, best)] { next } else { best }
                },
            )
            .unwrap_or(last);
        if Some(nearest) != before {
            chain.push(nearest);
            continue;
        }
        chain.truncate(chain.len() - 2);
        let (first, second) = (last.min(nearest), last.max(nearest));
        merges.push(Merge { first, second, distance: distances[place(first, second)] });
        active.retain(|&other| other != second);
        for &other in active.iter().filter(|&&other| other != first) {
            distances[place(first, other)] =
                distances[place(first, other)].max(distances[place(second, other)]);
        }
    }
    Ok(Dendrogram { merges: sorted_by(merges, |merge| merge.distance + 0.0) })
}
