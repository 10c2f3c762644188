//! The sum over all paths of any directed graph, cycles included (García-Díez and others 2011, Eqs. 15 to 21).
//!
//! The target is absorbing: a path ends when it first arrives there. Edges are weighted by their reduced cost, the
//! excess over a cheapest path, so that any θ works. The forward and backward sums each come from a sparse linear
//! system.

mod elimination;
mod equation;
mod gmres;
mod iteration;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::base::exact_sum::ExactSum;
use crate::base::extended_float::ExtendedFloat;
use crate::base::{Error, Result, limits};
use crate::lattice::Theta;
use crate::sequence::checked_cost;

/// An edge is dropped if θ × its reduced cost reaches this. No number of paths could make up for so small a weight.
const MAX_REDUCED_COST: f64 = 1e9;

/// A directed edge. Nodes are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    /// The node that it leaves.
    pub from: usize,
    /// The node that it enters.
    pub to: usize,
    /// From 0 to 1e100.
    pub cost: f64,
}

/// The distribution over the paths from a source to a target.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Passages {
    /// The expected cost.
    pub expected: f64,
    /// log Z, where Z is the sum of `exp(-θ cost)` over all paths.
    pub log_partition: f64,
    /// The expected number of passages through each node, up to the highest one named. A cycle can take it above 1.
    pub nodes: Vec<f64>,
    /// The expected number of passages along each edge, in the order given.
    pub links: Vec<f64>,
}

/// The sum over all paths from `source` to `target`. It is an error if there is none, or if the sum diverges.
///
/// ```
/// use sumpaths::{Edge, Theta, sop_graph};
///
/// let edges = [(0, 0, 2f64.ln()), (0, 1, 1.0)].map(|(from, to, cost)| Edge { from, to, cost });
/// let passages = sop_graph(&edges, 0, 1, Theta::new(1.0)?)?;
/// assert!((passages.nodes[0] - 2.0).abs() < 1e-12);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn sop_graph(edges: &[Edge], source: usize, target: usize, theta: Theta) -> Result<Passages> {
    let size = checked_size(edges, source.max(target))?;
    let remaining = costs_to_target(size, edges, target);
    let cheapest = remaining[source].ok_or(Error::Unreachable)?.value();
    let weight = |edge: &Edge| {
        let reduced_cost = theta.times(remaining[edge.to]?.plus(edge.cost).above(remaining[edge.from]?));
        (edge.from != target && reduced_cost < MAX_REDUCED_COST).then(|| ExtendedFloat::exp(-reduced_cost))
    };
    let weights: Vec<Option<ExtendedFloat>> = edges.iter().map(weight).collect();
    let weighted =
        || edges.iter().zip(&weights).filter_map(|(edge, weight)| Some((edge.from, edge.to, (*weight)?)));
    // A cycle that no path can enter does not make the sum diverge.
    let is_reached = reached_from(source, size, weighted().map(|(from, to, _)| (from, to)));
    let usable = || weighted().filter(|&(from, ..)| is_reached[from]);

    let diverges = || Error::Diverges { theta: format!("{:?}", theta.value()) };
    let backward = elimination::path_sums(size, &mut usable(), target).ok_or_else(diverges)?;
    let mut reversed = usable().map(|(from, to, weight)| (to, from, weight));
    let forward = elimination::path_sums(size, &mut reversed, source).ok_or_else(diverges)?;

    let passages = |from: usize, weight: ExtendedFloat, to: usize| {
        (forward[from] * weight * backward[to] / backward[source]).to_f64()
    };
    let link = |(edge, weight): (&Edge, &Option<ExtendedFloat>)| {
        weight.map_or(0.0, |w| passages(edge.from, w, edge.to))
    };
    let links: Vec<f64> = edges.iter().zip(&weights).map(link).collect();
    Ok(Passages {
        expected: edges.iter().zip(&links).fold(0.0, |sum, (edge, passages)| sum + edge.cost * passages),
        log_partition: backward[source].ln() - theta.times(cheapest),
        nodes: (0..size).map(|node| passages(node, ExtendedFloat::ONE, node)).collect(),
        links,
    })
}

fn checked_size(edges: &[Edge], highest_end: usize) -> Result<usize> {
    limits::GRAPH_EDGES.check(edges.len())?;
    let size =
        edges.iter().fold(highest_end, |highest, edge| highest.max(edge.from).max(edge.to)).saturating_add(1);
    limits::GRAPH_NODES.check(size)?;
    for (index, edge) in edges.iter().enumerate() {
        checked_cost(edge.cost, "its cost")
            .map_err(|cause| Error::Invalid(format!("edges[{index}]: {cause}")))?;
    }
    Ok(size)
}

/// The cost of the cheapest path from each node that has one (Dijkstra 1959).
fn costs_to_target(size: usize, edges: &[Edge], target: usize) -> Vec<Option<ExactSum>> {
    let mut entering = vec![Vec::new(); size];
    edges.iter().for_each(|edge| entering[edge.to].push(edge));
    let (mut costs, mut is_final) = (vec![None::<ExactSum>; size], vec![false; size]);
    costs[target] = Some(ExactSum::default());
    // The bits of floats that are not negative sort as the floats do.
    let mut queue = BinaryHeap::from([Reverse((0u64, target))]);
    while let Some(Reverse((_, node))) = queue.pop() {
        let Some(onward) = costs[node].filter(|_| !std::mem::replace(&mut is_final[node], true)) else {
            continue;
        };
        for edge in entering[node].iter().filter(|edge| !is_final[edge.from]) {
            let cost = onward.plus(edge.cost);
            if costs[edge.from].is_none_or(|known| cost.minus(known) < 0.0) {
                costs[edge.from] = Some(cost);
                queue.push(Reverse((cost.value().to_bits(), edge.from)));
            }
        }
    }
    costs
}

fn reached_from(source: usize, size: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    let mut leaving = vec![Vec::new(); size];
    edges.for_each(|(from, to)| leaving[from].push(to));
    let (mut is_reached, mut waiting) = (vec![false; size], vec![source]);
    while let Some(node) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[node], true) {
            waiting.extend(&leaving[node]);
        }
    }
    is_reached
}
