//! Correlation clustering by greedy additive edge contraction (Keuper and others 2015): the two clusters with the most
//! evidence for each other are merged, until no two have more for than against.

use std::collections::BinaryHeap;

/// A cluster's neighbours in order, each with the summed weight of its edges. They are few, so a list beats a tree.
#[derive(Clone, Default)]
struct Links(Vec<(usize, f32)>);

impl Links {
    fn find(&self, other: usize) -> Result<usize, usize> {
        self.0.binary_search_by_key(&other, |&(cluster, _)| cluster)
    }

    /// Gives the new total.
    fn add(&mut self, other: usize, weight: f32) -> f32 {
        let place = self.find(other).unwrap_or_else(|place| {
            self.0.insert(place, (other, 0.0));
            place
        });
        self.0[place].1 += weight;
        self.0[place].1
    }
}

/// The cluster of each node, as the index of one of its nodes. Each edge has the log odds that its nodes belong together.
pub fn cluster(count: usize, edges: impl Iterator<Item = (usize, usize, f32)>) -> Vec<usize> {
    let mut links = vec![Links::default(); count];
    for (a, b, weight) in edges {
        links[a].add(b, weight);
        links[b].add(a, weight);
    }
    // Positive floats are in the order of their bits.
    let entry = |a: usize, b: usize, weight: f32| (weight > 0.0).then_some((weight.to_bits(), a, b));
    let mut queue: BinaryHeap<_> = (0..count)
        .flat_map(|a| {
            links[a]
                .0
                .iter()
                .filter(move |link| link.0 >= a)
                .filter_map(move |&(b, weight)| entry(a, b, weight))
        })
        .collect();
    let mut merges = Vec::new();
    while let Some((bits, a, b)) = queue.pop() {
        if !links[a].find(b).is_ok_and(|place| links[a].0[place].1.to_bits() == bits) {
            continue;
        }
        let (kept, merged) = if links[a].0.len() < links[b].0.len() { (b, a) } else { (a, b) };
        for (other, weight) in std::mem::take(&mut links[merged].0) {
            if let Ok(place) = links[other].find(merged) {
                links[other].0.remove(place);
            }
            if other != kept {
                links[other].add(kept, weight);
                queue.extend(entry(kept, other, links[kept].add(other, weight)));
            }
        }
        merges.push((merged, kept));
    }
    let mut clusters: Vec<usize> = (0..count).collect();
    merges.into_iter().rev().for_each(|(merged, kept)| clusters[merged] = clusters[kept]);
    clusters
}

#[cfg(test)]
mod tests {
    #[test]
    fn one_wrong_edge_does_not_join_two_clusters_that_others_keep_apart() {
        let edges = [(0, 1, 5.0), (2, 3, 5.0), (3, 4, 1.0), (1, 2, 2.0), (0, 2, -2.0), (1, 3, -2.0)];
        let [a, b, c, d, e, f] = super::cluster(6, edges.into_iter())[..] else { panic!() };
        assert!(a == b && c == d && d == e && a != c && f == 5);
    }
}
