use fastrand::Rng;
use sumpaths::{Costs, Edge, Error, Passages, Theta, lattice, sop_graph};

use crate::support::{assert_all_close, assert_close, check, sequence_of, theta};

fn edges(list: impl IntoIterator<Item = (usize, usize, f64)>) -> Vec<Edge> {
    list.into_iter().map(|(from, to, cost)| Edge { from, to, cost }).collect()
}

fn random_graph(rng: &mut Rng, size: usize, degree: usize) -> Vec<Edge> {
    let ring = (0..size).map(|node| (node, (node + 1) % size, 1.0));
    edges(ring.chain((0..size * (degree - 1)).map(|k| (k % size, rng.usize(0..size), 1.0 + rng.f64()))))
}

/// The log Z and the expected cost of all paths of up to `steps` edges.
fn by_walking(edges: &[Edge], size: usize, target: usize, theta: f64, steps: usize) -> (f64, f64) {
    let (mut here, mut arrived) = (vec![(0.0, 0.0); size], (0.0, 0.0));
    here[0].0 = 1.0;
    for _ in 0..steps {
        let (weight, cost) = std::mem::take(&mut here[target]);
        arrived = (arrived.0 + weight, arrived.1 + cost);
        let mut next = vec![(0.0, 0.0); size];
        for edge in edges {
            let ((weight, cost), link) = (here[edge.from], (-theta * edge.cost).exp());
            next[edge.to].0 += link * weight;
            next[edge.to].1 += link * (cost + edge.cost * weight);
        }
        here = next;
    }
    (f64::ln(arrived.0), arrived.1 / arrived.0)
}

#[track_caller]
fn assert_flow_is_conserved(edges: &[Edge], passages: &Passages, source: usize, target: usize) {
    let (mut entering, mut leaving) = (vec![0.0; passages.nodes.len()], vec![0.0; passages.nodes.len()]);
    (entering[source], leaving[target]) = (1.0, 1.0);
    for (edge, link) in edges.iter().zip(&passages.links) {
        entering[edge.to] += link;
        leaving[edge.from] += link;
    }
    assert_all_close(&entering, &passages.nodes, 1e-9);
    assert_all_close(&leaving, &passages.nodes, 1e-9);
}

#[check]
fn graphs_with_cycles_agree_with_walking_every_path() {
    let mut rng = Rng::with_seed(71);
    // The larger ones are too well connected to eliminate, and go to the iterative solver.
    for (size, degree, at) in
        [(1, 2, 3.0), (2, 3, 1.5), (7, 3, 1.2), (40, 4, 1.5), (300, 8, 1.7), (900, 4, 1.2)]
    {
        let edges = random_graph(&mut rng, size, degree);
        let found = sop_graph(&edges, 0, size - 1, theta(at)).unwrap();
        let (log_partition, expected) = by_walking(&edges, size, size - 1, at, 400);
        assert_close(found.log_partition, log_partition, 1e-10);
        assert_close(found.expected, expected, 1e-10);
        assert_flow_is_conserved(&edges, &found, 0, size - 1);
    }
}

#[check]
fn a_lattice_as_a_graph_gives_the_lattice() {
    let mut rng = Rng::with_seed(72);
    let (a, b) = (sequence_of(&mut rng, 30, 3), sequence_of(&mut rng, 24, 3));
    let mut list = Vec::new();
    for (i, j) in (0..=30).flat_map(|i| (0..=24).map(move |j| (i, j))) {
        let node = i * 25 + j;
        list.extend((i < 30).then_some((node, node + 25, 0.2)));
        list.extend((j < 24).then_some((node, node + 1, 0.1)));
        list.extend((i < 30 && j < 24).then(|| (node, node + 26, if a[i] == b[j] { 0.0 } else { 0.3 })));
    }
    for at in [0.0, 5.0, 4_000.0, 1e200, f64::INFINITY].map(theta) {
        let found = sop_graph(&edges(list.clone()), 0, 31 * 25 - 1, at).unwrap();
        let expected = lattice(&a, &b, at, &Costs::new(0.1, 0.2, 0.3).unwrap()).unwrap();
        assert_close(found.expected, expected.expected, 1e-10);
        assert_close(found.log_partition, expected.log_partition, 1e-10);
        assert_all_close(&found.nodes, &expected.nodes, 1e-10);
    }
}

#[check]
fn ten_thousand_nodes_may_have_more_paths_than_a_float_can_count() {
    let ladder = edges(
        (0..9_999).flat_map(|node| [(node, node + 1, 0.0), (node, node + 1, 0.0), (node + 1, node, 9.0)]),
    );
    let found = sop_graph(&ladder, 0, 9_999, theta(1.0)).unwrap();
    assert!(found.log_partition > 9_999.0 * 2f64.ln());
    assert_flow_is_conserved(&ladder, &found, 0, 9_999);
}

#[check]
fn only_cycles_that_a_path_can_use_make_the_sum_diverge() {
    let free_loops =
        edges([(0, 1, 1.0), (1, 1, 0.0), (1, 0, 0.0), (0, 2, 0.0), (2, 2, 0.0), (3, 3, 0.0), (3, 1, 0.0)]);
    let found = sop_graph(&free_loops, 0, 1, theta(0.0)).unwrap();
    assert_eq!((found.expected, found.nodes), (1.0, vec![1.0, 1.0, 0.0, 0.0]));
    assert_eq!(sop_graph(&free_loops, 0, 3, theta(1.0)), Err(Error::Unreachable));
    assert!(matches!(sop_graph(&free_loops, 3, 1, Theta::BEST_PATH), Err(Error::Diverges { .. })));
}

#[check]
fn the_sum_diverges_just_where_the_spectral_radius_reaches_one() {
    let mut rng = Rng::with_seed(73);
    for size in [3, 400] {
        // Every node has six edges of cost 1 within the graph, and one out of it.
        let mut list: Vec<_> =
            (0..size).flat_map(|node| [(node, (node + 1) % size, 1.0), (node, size, 2.0)]).collect();
        list.extend((0..5 * size).map(|k| (k % size, rng.usize(0..size), 1.0)));
        let (edges, critical) = (edges(list), 6f64.ln());
        for margin in [1.0, 1e-2, 1e-5] {
            let found = sop_graph(&edges, 0, size, theta(critical + margin)).unwrap();
            assert_close(found.expected, 2.0 + 1.0 / f64::exp_m1(margin), 1e-8);
        }
        for at in [0.0, 1.0, critical - 1e-5, critical] {
            let refusal = sop_graph(&edges, 0, size, theta(at)).unwrap_err().to_string();
            assert!(refusal.contains(&format!("diverges at theta = {at}")), "{refusal}");
        }
    }
}
