//! The backward pass, which gives the expected count of each edit and transition: the E-step of EM.
//!
//! Backward values are stored in the inverse of the forward values' scale and divided by the pair's probability, so a
//! forward value times a backward value is a posterior probability. Nodes with a negligible posterior are skipped.

use super::forward::{Forward, Pair, impossible};
use super::model::EditModel;
use crate::base::Result;
use crate::base::simd::slices::{add_multiple, add_products, dot, scaled};
use crate::sequence::Symbol;

/// Nodes with a lower posterior probability are skipped, since they would not change any count.
const NEGLIGIBLE: f64 = 1e-18;
/// The cap on backward values, which keeps them finite. Only states that no script reaches can exceed it.
const MAX_BACKWARD_VALUE: f64 = 1e290;

pub(super) struct Counts {
    pub initial: Vec<f64>,
    /// For each state, laid out like its edits.
    pub edits: Vec<Vec<f64>>,
    /// For each state, the transition counts in the layout of `toward`. They must still be multiplied by those
    /// transition probabilities.
    pub toward: Vec<Vec<f64>>,
    /// For the most recent pair: the probability that each symbol of `x` is consumed by each state.
    pub consumers: Vec<f64>,
}

impl Counts {
    pub fn new(model: &EditModel) -> Self {
        Self {
            initial: vec![0.0; model.states.len()],
            edits: model.states.iter().map(|state| vec![0.0; state.edits.len()]).collect(),
            toward: model.layouts.iter().map(|layout| vec![0.0; layout.toward.len()]).collect(),
            consumers: Vec::new(),
        }
    }
}

struct Backward<'a> {
    pair: &'a Pair<'a>,
    forward: Forward,
    counts: &'a mut Counts,
    /// Each node's backward values and its posterior probability, for two rows that are used alternately.
    values: Vec<f64>,
    posteriors: Vec<f64>,
    edited: Vec<f64>,
    /// The backward value of each expanded state at the current node, after its edit and before its transition.
    onward: Vec<f64>,
}

impl Backward<'_> {
    fn slot(&self, i: usize, j: usize) -> usize {
        (i & 1) * (self.pair.y.len() + 1) + j
    }

    #[inline(always)]
    fn undo_transitions(&mut self, consumed: usize, slot: usize) {
        let (layouts, size) = (&self.pair.model.layouts, self.onward.len());
        let node = &self.values[slot * size..][..size];
        for (from, (layout, counts)) in layouts.iter().zip(&mut self.counts.toward).enumerate() {
            let span = layout.expanded.clone();
            let (edited, onward, own) =
                (&self.edited[span.clone()], &mut self.onward[span.clone()], &node[span]);
            let (staying, last) = (self.pair.toward(from, from, consumed), own.len() - 1);
            scaled(&mut onward[..last], &own[1..], &layout.toward[staying.clone()]);
            onward[last] = own[last] * layout.toward[staying.end - 1];
            add_products(&mut counts[staying.start..staying.end - 1], &own[1..], edited);
            counts[staying.end - 1] += own[last] * edited[last];
            for (to, next) in layouts.iter().enumerate().filter(|&(to, _)| to != from) {
                let (leaving, entered) = (self.pair.toward(from, to, consumed), node[next.expanded.start]);
                add_multiple(onward, entered, &layout.toward[leaving.clone()]);
                add_multiple(&mut counts[leaving], entered, edited);
            }
        }
    }

    #[inline(never)]
    fn visit(&mut self, i: usize, j: usize) {
        let (model, size) = (self.pair.model, self.onward.len());
        let (arrivals, _) = self.pair.arrivals(&self.forward, i, j);
        self.pair.after_edits(&self.forward.values, &arrivals, &mut self.edited);
        self.undo_transitions(i, self.slot(i, j));
        for (arrival, (down, across)) in
            arrivals.iter().zip([(1, 1), (1, 0), (0, 1)]).filter(|(arrival, _)| arrival.scale > 0.0)
        {
            let slot = self.slot(i - down, j - across);
            for (index, (state, layout)) in model.states.iter().zip(&model.layouts).enumerate() {
                let (span, factor) = (layout.expanded.clone(), arrival.scale * state.edits[arrival.edit]);
                let onward = &self.onward[span.clone()];
                let uses = factor * dot(&self.forward.values[arrival.from * size..][span.clone()], onward);
                add_multiple(&mut self.values[slot * size..][span], factor, onward);
                self.posteriors[slot] += uses;
                self.counts.edits[index][arrival.edit] += uses;
                if down == 1 {
                    self.counts.consumers[(i - 1) * model.states.len() + index] += uses;
                }
            }
        }
    }
}

impl Pair<'_> {
    /// Adds this pair's expected counts, and gives the logarithm of its probability.
    pub fn count(&self, counts: &mut Counts) -> Result<f64> {
        let (model, rows, columns, size) =
            (self.model, self.x.len() + 1, self.y.len() + 1, self.model.expanded());
        let forward = self.forward(rows);
        if forward.ending == 0.0 {
            return Err(impossible());
        }
        counts.consumers = vec![0.0; self.x.len() * model.states.len()];
        let [values, posteriors, edited, onward] =
            [2 * columns * size, 2 * columns, size, size].map(|length| vec![0.0; length]);
        let mut backward = Backward { pair: self, forward, counts, values, posteriors, edited, onward };
        let last = backward.slot(rows - 1, columns - 1);
        backward.posteriors[last] = 1.0;
        for (index, (state, layout)) in model.states.iter().zip(&model.layouts).enumerate() {
            let stopping = state.edits[0] / backward.forward.ending;
            let reaching = &backward.forward.values[(rows * columns - 1) * size..][layout.expanded.clone()];
            backward.counts.edits[index][0] += stopping * reaching.iter().sum::<f64>();
            backward.values[last * size..][layout.expanded.clone()].fill(stopping);
        }
        for (i, j) in (0..rows).rev().flat_map(|i| (usize::from(i == 0)..columns).rev().map(move |j| (i, j)))
        {
            let slot = backward.slot(i, j);
            let posterior = std::mem::take(&mut backward.posteriors[slot]);
            if posterior > NEGLIGIBLE {
                backward.values[slot * size..][..size].iter_mut().for_each(|value| {
                    *value = if *value > MAX_BACKWARD_VALUE { MAX_BACKWARD_VALUE } else { *value }
                });
                backward.visit(i, j);
            }
            backward.values[slot * size..][..size].fill(0.0);
        }
        for ((state, layout), count) in
            model.states.iter().zip(&model.layouts).zip(&mut backward.counts.initial)
        {
            *count += state.initial * backward.values[layout.expanded.start];
        }
        Ok(backward.forward.log_probability)
    }
}

impl EditModel {
    /// At `i * states + q`, the probability that state `q` is the one that consumes `x[i]`, given `y`.
    pub fn state_probabilities(&self, x: &[Symbol], y: &[Symbol]) -> Result<Vec<f64>> {
        let mut counts = Counts::new(self);
        Pair::kept_whole(self, x, y)?.count(&mut counts)?;
        Ok(counts.consumers)
    }
}
