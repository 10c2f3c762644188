//! The fast passes against the plain ones, which they must match to the tie.

use fastrand::Rng;
use proptest::prelude::any;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::edit_distance::EditDistance;
use super::ends::Mode;
use super::hirschberg::cheapest_path;
use super::partial::{PartialQuery, TextPart};
use super::passes::{Passes, aligned_part, least_cost};
use super::wagner_fischer::cheapest_cost;
use crate::base::property::for_all;
use crate::sequence::{Costs, LinkCosts, ResolvedCosts, Scores, Symbol, Table};

/// The same costs, with only the default passes.
struct Plain<'a>(ResolvedCosts<'a>);

impl Passes for Plain<'_> {}

impl LinkCosts for Plain<'_> {
    type Item = Symbol;

    fn deletion(&self, symbol: Symbol) -> f64 {
        self.0.deletion(symbol)
    }

    fn insertion(&self, symbol: Symbol) -> f64 {
        self.0.insertion(symbol)
    }

    fn substitution(&self, from: Symbol, to: Symbol) -> f64 {
        self.0.substitution(from, to)
    }

    fn gap_open(&self) -> f64 {
        self.0.gap_open
    }
}

/// A sequence, and a copy in which runs of up to `run` symbols are replaced.
fn similar(rng: &mut Rng, length: usize, alphabet: u32, changes: usize, run: usize) -> [Vec<Symbol>; 2] {
    let a: Vec<Symbol> = (0..length).map(|_| rng.u32(..alphabet)).collect();
    let mut b = a.clone();
    for _ in 0..changes {
        let start = rng.usize(..=b.len());
        let (end, count) = (b.len().min(start + rng.usize(..=run)), rng.usize(..=run));
        b.splice(start..end, (0..count).map(|_| rng.u32(..alphabet)));
    }
    if rng.bool() { [a, b] } else { [b, a] }
}

/// The scales make 16 bits overflow from the start, or on the way, and 32 bits too.
fn whole_costs(rng: &mut Rng) -> Costs {
    let (scale, kind) = ([1.0, 1.0, 1.0, 60.0, 3000.0, 200_000.0][rng.usize(..6)], rng.u8(..4));
    let mut whole = |low: i8, high: i8| scale * f64::from(rng.i8(low..=high));
    let scores = Scores::new(whole(0, 5), whole(-4, 1), whole(-3, 0))
        .unwrap()
        .with_gap_open(whole(-5, 3).min(0.0))
        .unwrap();
    match kind {
        0 => Costs::new(scale, scale, scale).unwrap(),
        1 => Costs::new(whole(0, 3), whole(0, 3), whole(0, 4)).unwrap().with_gap_open(whole(0, 2)).unwrap(),
        2 => scores.costs,
        _ => {
            scores
                .with_table(Table::new(&[0, 1, 2], (0..9).map(|_| whole(-4, 5)).collect()).unwrap().partial())
                .unwrap()
                .costs
        }
    }
}

fn assert_same_alignment([a, b]: &[Vec<Symbol>; 2], costs: &Costs, mode: Mode) {
    let (fast, plain) = (costs.resolved(), Plain(costs.resolved()));
    let (rows, columns) = aligned_part(a, b, &plain, mode);
    assert_eq!(aligned_part(a, b, &fast, mode), (rows.clone(), columns.clone()));
    let links = cheapest_path(a, b, rows.clone(), columns.clone(), &fast);
    let expected = cheapest_path(a, b, rows, columns, &plain);
    assert_eq!([least_cost(a, b, fast, mode), fast.total(a, b, &links)], [plain.total(a, b, &expected); 2]);
    assert_eq!(links, expected);
}

#[test]
fn integer_lanes_give_the_plain_alignment_in_every_mode() {
    for_all(300, (any::<u64>(), 0..150_usize, 0..4_usize), |(seed, length, mode)| {
        let rng = &mut Rng::with_seed(seed);
        let (alphabet, changes) = ([2, 4, 300][rng.usize(..3)], rng.usize(..30));
        let pair = similar(rng, length, alphabet, changes, 12);
        assert_same_alignment(
            &pair,
            &whole_costs(rng),
            [Mode::Global, Mode::SemiGlobal, Mode::Overlap, Mode::Local][mode],
        );
    });
}

#[test]
fn a_band_gives_the_plain_alignment_however_far_it_must_grow() {
    for_all(16, (any::<u64>(), 1030..1300_usize), |(seed, length)| {
        let rng = &mut Rng::with_seed(seed);
        let (changes, run) = [(10, 2), (150, 3), (4, 200)][rng.usize(..3)];
        assert_same_alignment(&similar(rng, length, 4, changes, run), &whole_costs(rng), Mode::Global);
    });
}

#[test]
fn diagonal_transition_gives_the_distance_or_gives_way() {
    let costs = Costs::default();
    for_all(40, (any::<u64>(), 0..250_usize), |(seed, changes)| {
        let rng = &mut Rng::with_seed(seed);
        let alphabet = rng.u32(1..6);
        let [a, b] = similar(rng, 4400, alphabet, changes, 2);
        let expected = least_cost(&a, &b, costs.resolved(), Mode::Global);
        assert_eq!(EditDistance::new(costs.resolved()).within(&a, &b, f64::INFINITY), expected);
    });
}

#[test]
fn the_bit_parallel_last_row_is_the_plain_one() {
    let costs = Costs::default();
    for_all(80, (any::<u64>(), 0..9_usize, any::<[bool; 2]>()), |(seed, length, [swaps, is_prefix])| {
        let rng = &mut Rng::with_seed(seed);
        let [query, text] = similar(rng, [0, 1, 9, 63, 64, 65, 150, 256, 300][length], 3, 9, 4);
        let distance = EditDistance::new(costs.resolved()).with_transpositions(swaps.then_some(1.0));
        let (numbering, part) = (
            PartialQuery::numbering(distance, &query).unwrap(),
            if is_prefix { TextPart::Prefix } else { TextPart::Substring },
        );
        let (mut fast, mut plain) = (Vec::new(), Vec::new());
        PartialQuery::new(&query, distance, Some(&numbering)).ends(
            &numbering.apply(&text),
            part,
            |end, cost| fast.push((end, cost)),
        );
        PartialQuery::new(&query, distance, None).ends(&text, part, |end, cost| plain.push((end, cost)));
        assert_eq!(fast, plain);
        if is_prefix && !swaps {
            assert_eq!(fast[text.len()].1, cheapest_cost(&query, &text, &costs.resolved()));
        }
    });
}
