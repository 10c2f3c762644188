//! Correlation clustering by greedy additive edge contraction (Keuper and others 2015): the two clusters with the most
//! evidence for each other are merged, until no two have more for than against.

use std::collections::{BTreeMap, BinaryHeap};

/// The cluster of each node, as the index of one of its nodes. Each edge has the log odds that its nodes belong together.
pub fn cluster(count: usize, edges: impl Iterator<Item = (usize, usize, f32)>) -> Vec<usize> {
    let mut links = vec![BTreeMap::<usize, f32>::new(); count];
    for (a, b, weight) in edges {
        *links[a].entry(b).or_default() += weight;
        *links[b].entry(a).or_default() += weight;
    }
    // Positive floats are in the order of their bits.
    let entry = |a: usize, b: usize, weight: f32| (weight > 0.0).then_some((weight.to_bits(), a, b));
    let mut queue: BinaryHeap<_> = (0..count)
        .flat_map(|a| links[a].range(a..).filter_map(move |(&b, &weight)| entry(a, b, weight)))
        .collect();
    let mut merges = Vec::new();
    while let Some((bits, a, b)) = queue.pop() {
        if links[a].get(&b).is_none_or(|weight| weight.to_bits() != bits) {
            continue;
        }
        let (kept, merged) = if links[a].len() < links[b].len() { (b, a) } else { (a, b) };
        for (other, weight) in std::mem::take(&mut links[merged]) {
            links[other].remove(&merged);
            if other != kept {
                let total = links[kept].get(&other).unwrap_or(&0.0) + weight;
                links[kept].insert(other, total);
                links[other].insert(kept, total);
                queue.extend(entry(kept, other, total));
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
