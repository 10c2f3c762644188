//! Compact tries. Each node stores its subtree's total against an empty trie, so a comparison visits only the nodes
//! that the two tries share.

use super::measure::VectorMeasure;
use super::words::DistinctWord;
use crate::sequence::Symbol;

/// Marks a missing child or sibling. It is the root's index, which can be neither.
const NONE: u32 = 0;

#[derive(Clone, Copy, Default)]
struct Node {
    /// The node spells `depth` tokens from `start`.
    start: u32,
    depth: u32,
    first_child: u32,
    /// The next sibling. Siblings are in descending order of their first tokens.
    sibling: u32,
    /// The value of the word that ends here, or 0 if the node is only a branch.
    value: f64,
    /// The subtree's total with the other side's values at 0, when this trie comes first and when second.
    alone: [f64; 2],
}

pub(super) struct Trie {
    tokens: Vec<Symbol>,
    nodes: Vec<Node>,
}

impl Trie {
    pub fn new(tokens: Vec<Symbol>, words: &[DistinctWord], measure: &VectorMeasure) -> Self {
        let (mut nodes, mut path) = (vec![Node::default()], vec![0]);
        for word in words.iter().map(Some).chain([None]) {
            let shared = word.map_or(0, |word| word.shared);
            while let Some(done) = path.pop_if(|&mut last| nodes[last].depth > shared) {
                if path.last().is_some_and(|&parent| nodes[parent].depth < shared) {
                    path.push(nodes.len());
                    nodes.push(Node { start: nodes[done].start, depth: shared, ..Node::default() });
                }
                let parent = path[path.len() - 1];
                nodes[done].sibling = std::mem::replace(&mut nodes[parent].first_child, done as u32);
                nodes[parent].alone = [0, 1]
                    .map(|side| measure.outer.apply(nodes[parent].alone[side], nodes[done].alone[side]));
            }
            if let Some(&DistinctWord { start, length, value, .. }) = word {
                path.push(nodes.len());
                let alone = [measure.term(value, 0.0), measure.term(0.0, value)];
                nodes.push(Node { start, depth: length, value, alone, ..Node::default() });
            }
        }
        Self { tokens, nodes }
    }

    fn spelling(&self, node: &Node) -> &[Symbol] {
        &self.tokens[node.start as usize..][..node.depth as usize]
    }
}

/// The total over both tries' words.
pub(super) fn total(tries: [&Trie; 2], measure: &VectorMeasure) -> f64 {
    let (mut total, mut terms) = (0.0, Vec::new());
    // A node of each trie, and how many tokens they are known to share.
    let mut waiting = vec![([0u32; 2], 0)];
    while let Some((places, known)) = waiting.pop() {
        let nodes = [0, 1].map(|side| &tries[side].nodes[places[side] as usize]);
        let depth = nodes[0].depth.min(nodes[1].depth) as usize;
        let [x, y] = [0, 1].map(|side| &tries[side].spelling(nodes[side])[known..depth]);
        if x.iter().zip(y).any(|(x, y)| x != y) {
            total = measure.outer.apply(measure.outer.apply(total, nodes[0].alone[0]), nodes[1].alone[1]);
            continue;
        }
        // If one node is deeper, this depth lies partway along its edge, so the node acts as the only child there.
        let is_here = nodes.map(|node| node.depth as usize == depth);
        let [x, y] = [0, 1].map(|side| if is_here[side] { nodes[side].value } else { 0.0 });
        terms.push([x, y, 1.0]);
        let mut next = [0, 1].map(|side| if is_here[side] { nodes[side].first_child } else { places[side] });
        while next != [NONE; 2] {
            let children = [0, 1].map(|side| &tries[side].nodes[next[side] as usize]);
            let tokens = [0, 1].map(|side| tries[side].spelling(children[side]).get(depth));
            if tokens[0] == tokens[1] {
                waiting.push((next, depth + 1));
            }
            for side in (0..2).filter(|&side| tokens[side] >= tokens[1 - side]) {
                if tokens[0] != tokens[1] {
                    total = measure.outer.apply(total, children[side].alone[side]);
                }
                next[side] = if is_here[side] { children[side].sibling } else { NONE };
            }
        }
    }
    measure.inner.fold(measure.outer, total, &terms)
}
