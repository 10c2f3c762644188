//! Solves `z = W z + b` for a sparse `W` of weights, or finds that the series `b + W b + W² b + …` diverges.
//!
//! Gaussian elimination removes nodes in order of least fill-in (Markowitz 1957), for as long as that is cheap. This
//! solves acyclic and narrow graphs completely, on which iteration is slow. What remains is well connected, and
//! `iteration` converges quickly on it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::equation::Equation;
use super::iteration;
use crate::base::extended_float::ExtendedFloat;

/// The most edges that eliminating one node may touch.
const MAX_FILL: u64 = 200;
/// A graph this small is eliminated whole, however dense.
const SMALL: usize = 100;

struct System {
    equations: Vec<Equation>,
    /// For each node, the other nodes whose equations name it.
    predecessors: Vec<BTreeSet<usize>>,
}

impl System {
    fn fill(&self, node: usize) -> u64 {
        self.predecessors[node].len() as u64 * self.equations[node].terms.len() as u64
    }

    /// Substitutes a node's equation into all others, and gives the nodes whose fill has changed.
    fn eliminate(&mut self, node: usize) -> Option<Vec<usize>> {
        self.equations[node].remove_loop(node)?;
        let (own, predecessors) =
            (self.equations[node].clone(), std::mem::take(&mut self.predecessors[node]));
        for &next in own.terms.keys() {
            self.predecessors[next].remove(&node);
        }
        for &predecessor in &predecessors {
            let equation = &mut self.equations[predecessor];
            let weight = equation.terms.remove(&node)?;
            equation.constant = equation.constant + weight * own.constant;
            for (&next, &onward) in &own.terms {
                equation.add(next, weight * onward);
                if next != predecessor {
                    self.predecessors[next].insert(predecessor);
                }
            }
        }
        Some(predecessors.into_iter().chain(own.terms.into_keys()).collect())
    }
}

/// The summed weight of the paths from each node to `end`, or `None` if that diverges. Every node that has
/// an edge must lead to `end`.
pub(super) fn path_sums(
    size: usize,
    edges: &mut dyn Iterator<Item = (usize, usize, ExtendedFloat)>,
    end: usize,
) -> Option<Vec<ExtendedFloat>> {
    let empty = Equation { terms: BTreeMap::new(), constant: ExtendedFloat::ZERO };
    let mut system = System { equations: vec![empty; size], predecessors: vec![BTreeSet::new(); size] };
    system.equations[end].constant = ExtendedFloat::ONE;
    for (from, to, weight) in edges {
        system.equations[from].add(to, weight);
        if from != to {
            system.predecessors[to].insert(from);
        }
    }

    let mut queue: BinaryHeap<_> = (0..size).map(|node| Reverse((system.fill(node), node))).collect();
    let (mut order, mut remains) = (Vec::new(), vec![true; size]);
    while let Some(Reverse((fill, node))) = queue.pop() {
        if !remains[node] || fill != system.fill(node) {
            continue;
        }
        if fill > MAX_FILL && size - order.len() > SMALL {
            break;
        }
        let changed = system.eliminate(node)?;
        queue.extend(changed.into_iter().map(|node| Reverse((system.fill(node), node))));
        remains[node] = false;
        order.push(node);
    }

    let core: Vec<usize> = (0..size).filter(|&node| remains[node]).collect();
    for &node in &core {
        system.equations[node].remove_loop(node)?;
    }
    let mut sums = iteration::solve(&system.equations, &core)?;
    for &node in order.iter().rev() {
        let Equation { terms, constant } = &system.equations[node];
        sums[node] = terms.iter().fold(*constant, |sum, (&next, &weight)| sum + weight * sums[next]);
    }
    Some(sums)
}
