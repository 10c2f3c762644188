//! The query profile: for each distinct symbol of the query, its diagonal links to one strip of columns, laid out by
//! lane.

use std::array::from_fn;
use std::cell::Cell;

use super::groups::{GROUP, Subgroup};
use super::query::Query;
use crate::base::simd::Vector;
use crate::lattice::all_paths::sum::Sum;
use crate::sequence::Symbol;

/// The number of the query's distinct symbols whose links are read from a cost table at a time.
const CHUNK: usize = 4;

pub(super) struct Profile<V: Vector, const WIDTH: usize> {
    /// Indexed by the query's distinct symbols, with padding at the end. They are `Cell`s so that rows can hold
    /// references to them while they are refilled.
    pub links: Vec<[Cell<Sum<V>>; WIDTH]>,
    /// The query's `changes` in the vector's precision, with `chunks` chunks for each symbol that a link leads to.
    changes: Vec<[Sum<V::Float>; CHUNK]>,
    chunks: usize,
    /// The link between two different symbols outside the table.
    changed: Sum<V>,
    kept: Sum<V>,
}

impl<V: Vector, const WIDTH: usize> Profile<V, WIDTH> {
    pub fn new(query: &Query) -> Self {
        let link = |diagonal| query.link(diagonal, true);
        let chunks = query.alphabet.len().min(query.in_table + 1).div_ceil(CHUNK);
        let mut changes = Vec::new();
        for by_letter in query.changes.chunks(query.in_table + 1) {
            changes.extend((0..chunks).map(|chunk| {
                from_fn(|k| {
                    let Sum { weight, cost } = link(by_letter[query.in_table.min(chunk * CHUNK + k)]);
                    Sum { weight: V::float(weight), cost: V::float(cost) }
                })
            }));
        }
        let changed = link(query.changes[query.changes.len() - 1]).splat();
        let links = vec![from_fn(|_| Cell::new(changed)); query.alphabet.len() + CHUNK];
        Self { links, changes, chunks, changed, kept: link(query.kept).splat() }
    }

    #[inline(always)]
    pub fn fill<const READS_TABLE: bool>(
        &self,
        query: &Query,
        subgroup: Subgroup,
        columns: [&[Symbol; GROUP]; WIDTH],
    ) {
        let has_table = READS_TABLE && query.costs.size > 0;
        if has_table {
            for (column, symbols) in columns.into_iter().enumerate() {
                let class = |lane| query.costs.size.min(subgroup.symbol::<V>(symbols, lane) as usize);
                let changes = V::by_lane(|lane| &self.changes[class(lane) * self.chunks..][..self.chunks]);
                for (chunk, links) in self.links.as_chunks::<CHUNK>().0[..self.chunks].iter().enumerate() {
                    for (k, links) in links.iter().enumerate() {
                        let weight = V::from_floats(|lane| changes[lane][chunk][k].weight);
                        links[column]
                            .set(Sum { weight, cost: V::from_floats(|lane| changes[lane][chunk][k].cost) });
                    }
                }
            }
            if query.in_table == query.alphabet.len() {
                return;
            }
        }
        // Symbols outside the table differ only in which columns they match.
        let changed: [_; WIDTH] =
            from_fn(|column| if has_table { self.links[query.in_table][column].get() } else { self.changed });
        let flips: [_; WIDTH] = from_fn(|column| changed[column].xor(self.kept));
        let symbols: [_; WIDTH] = from_fn(|column| subgroup.symbols::<V>(columns[column]));
        for (links, &letter) in self.links[query.in_table..].iter().zip(&query.alphabet[query.in_table..]) {
            for column in 0..WIDTH {
                let flips =
                    flips[column].map(|bits| bits.where_equal(V::symbols(|_| letter), symbols[column]));
                links[column].set(changed[column].xor(flips));
            }
        }
    }
}

impl<V: Vector> Sum<V> {
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        Self { weight: self.weight.xor(other.weight), cost: self.cost.xor(other.cost) }
    }
}
