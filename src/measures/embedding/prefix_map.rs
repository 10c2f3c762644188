use std::collections::HashMap;

use crate::sequence::Symbol;

/// Numbers distinct keys in the order that they are first seen. Whole keys are compared, so a hash collision cannot
/// merge two.
#[derive(Default)]
pub(super) struct Interner(HashMap<Box<[Symbol]>, Symbol>);

impl Interner {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(never)]
    pub fn get(&self, key: &[Symbol]) -> Option<Symbol> {
        self.0.get(key).copied()
    }

    /// New keys are numbered from 0.
    #[inline(never)]
    pub fn intern(&mut self, key: &[Symbol]) -> Symbol {
        self.get(key).unwrap_or_else(|| {
            let name = self.0.len() as Symbol;
            self.0.insert(key.into(), name);
            name
        })
    }
}

/// A trie with a count at each node, stored as a hash map of its edges. Node 0 is the empty prefix.
#[derive(Default)]
pub(super) struct PrefixMap {
    /// The edges, keyed by node and symbol. Edge `k` leads to node `k + 1`.
    steps: Interner,
    counts: Vec<u32>,
}

impl PrefixMap {
    pub fn step(&self, node: Symbol, symbol: Symbol) -> Option<Symbol> {
        Some(self.steps.get(&[node, symbol])? + 1)
    }

    pub fn extend(&mut self, node: Symbol, symbol: Symbol) -> Symbol {
        self.steps.intern(&[node, symbol]) + 1
    }

    pub fn tally(&mut self, node: Symbol) {
        self.counts.resize(self.steps.len() + 1, 0);
        self.counts[node as usize] += 1;
    }

    pub fn count(&self, node: Symbol) -> u32 {
        self.counts.get(node as usize).copied().unwrap_or(0)
    }
}
