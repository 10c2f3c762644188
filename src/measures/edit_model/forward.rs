//! The scaled forward algorithm. A node holds a value for each state and duration, with one shared exponent, so nothing
//! underflows at any length and the loop needs no `exp` or `log`.

use std::f64::consts::LN_2;

use super::model::EditModel;
use crate::base::extended_float::two_to;
use crate::base::simd::slices::{dot, scaled, weighted_sum};
use crate::base::{Error, Result, limits};
use crate::sequence::Symbol;

/// The exponent of a node that no script reaches.
const UNREACHED: i64 = i64::MIN / 4;

/// Two sequences, as indices into a model's edit tables.
pub(super) struct Pair<'a> {
    pub model: &'a EditModel,
    pub x: Vec<usize>,
    pub y: Vec<usize>,
    /// For each state, and each number of symbols consumed, the first case of its constraint.
    pub cases: Vec<Vec<usize>>,
}

/// One of the three links into a node.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    /// The node that it leaves, as an index into the kept rows.
    pub from: usize,
    /// Its place in the edit tables.
    pub edit: usize,
    /// The factor that converts the source node's values into this node's scale, or 0 if the link does not exist.
    pub scale: f64,
}

#[derive(Clone, Copy)]
struct Exponents {
    /// A node's true values are its stored values times 2 to this power.
    scale: i64,
    /// The binary exponent of the sum of its true values.
    size: i64,
}

pub(super) struct Forward {
    /// The number of rows in memory: all of them, or two that are used alternately.
    kept: usize,
    pub values: Vec<f64>,
    exponents: Vec<Exponents>,
    /// The probability of the pair, in the last node's scale.
    pub ending: f64,
    pub log_probability: f64,
}

pub(super) fn impossible() -> Error {
    Error::Invalid("the model cannot edit x into y: every script has probability 0".into())
}

impl<'a> Pair<'a> {
    pub fn new(model: &'a EditModel, x: &[Symbol], y: &[Symbol]) -> Result<Self> {
        let rows = model.indices(x);
        let cases = model
            .states
            .iter()
            .map(|state| state.constraint.along(x, &rows, model.side()))
            .collect::<Result<_>>()?;
        Ok(Self { model, x: rows, y: model.indices(y), cases })
    }

    /// Like [`Self::new`], but first checks the limit for a pass that keeps every node in memory.
    pub fn kept_whole(model: &'a EditModel, x: &[Symbol], y: &[Symbol]) -> Result<Self> {
        limits::MODEL_NODES.check_product((x.len() + 1).saturating_mul(model.expanded() + 2), y.len() + 1)?;
        Self::new(model, x, y)
    }

    /// The range of the layout's `toward` that holds the transitions from each duration of state `from` to state `to`,
    /// after `consumed` symbols.
    #[inline(always)]
    pub fn toward(&self, from: usize, to: usize, consumed: usize) -> std::ops::Range<usize> {
        let layout = &self.model.layouts[from];
        let first = to * layout.cases + self.cases[from][consumed];
        first..first + layout.expanded.len()
    }

    /// The diagonal link, the link down and the link across, and the scale of the node that they enter.
    #[inline(always)]
    pub fn arrivals(&self, forward: &Forward, i: usize, j: usize) -> ([Arrival; 3], i64) {
        let (columns, side) = (self.y.len() + 1, self.model.side());
        let in_rotation = |row: usize| if forward.kept == 2 { row & 1 } else { row };
        let (above, here) = (in_rotation(i.saturating_sub(1)) * columns, in_rotation(i) * columns);
        let (row, column) =
            (if i > 0 { self.x[i - 1] * side } else { 0 }, if j > 0 { self.y[j - 1] } else { 0 });
        let before = j.saturating_sub(1);
        let links = [
            (above + before, row + column, i > 0 && j > 0),
            (above + j, row, i > 0),
            (here + before, column, j > 0),
        ];
        let none = Exponents { scale: 2 * UNREACHED, size: UNREACHED };
        let exponents = [0, 1, 2].map(|k| if links[k].2 { forward.exponents[links[k].0] } else { none });
        let scale = exponents[0].size.max(exponents[1].size).max(exponents[2].size);
        (
            [0, 1, 2].map(|k| Arrival {
                from: links[k].0,
                edit: links[k].1,
                scale: two_to(exponents[k].scale - scale),
            }),
            scale,
        )
    }

    /// Fills `edited` with the weight of each state's scripts that have just made their edit, and gives its sum.
    #[inline(always)]
    pub fn after_edits(&self, values: &[f64], arrivals: &[Arrival; 3], edited: &mut [f64]) -> f64 {
        let (size, mut total) = (edited.len(), 0.0);
        for (state, layout) in self.model.states.iter().zip(&self.model.layouts) {
            let span = layout.expanded.clone();
            let sources = [0, 1, 2].map(|k| &values[arrivals[k].from * size + span.start..][..span.len()]);
            let factors = [0, 1, 2].map(|k| arrivals[k].scale * state.edits[arrivals[k].edit]);
            total += weighted_sum(&mut edited[span], sources, factors);
        }
        total
    }

    /// Applies the state transitions to `edited`, and writes the result to `node`. Each duration has one successor in
    /// each state.
    #[inline(always)]
    fn after_transitions(&self, edited: &[f64], consumed: usize, node: &mut [f64]) {
        let layouts = &self.model.layouts;
        for (to, layout) in layouts.iter().enumerate() {
            let mut entering = 0.0;
            for (from, source) in layouts.iter().enumerate().filter(|&(from, _)| from != to) {
                entering +=
                    dot(&edited[source.expanded.clone()], &source.toward[self.toward(from, to, consumed)]);
            }
            let (own, staying) =
                (&edited[layout.expanded.clone()], &layout.toward[self.toward(to, to, consumed)]);
            let (node, last) = (&mut node[layout.expanded.clone()], own.len() - 1);
            node[0] = entering;
            scaled(&mut node[1..], own, staying);
            node[last] += own[last] * staying[last];
        }
    }

    #[inline(never)]
    fn forward_row(&self, forward: &mut Forward, i: usize, edited: &mut [f64]) {
        let (columns, size) = (self.y.len() + 1, edited.len());
        for j in usize::from(i == 0)..columns {
            let (arrivals, scale) = self.arrivals(forward, i, j);
            let (total, node) =
                (self.after_edits(&forward.values, &arrivals, edited), i % forward.kept * columns + j);
            self.after_transitions(edited, i, &mut forward.values[node * size..][..size]);
            forward.exponents[node] = if total >= f64::MIN_POSITIVE {
                Exponents { scale, size: scale + (total.to_bits() >> 52) as i64 - 1023 }
            } else {
                Exponents { scale: 2 * UNREACHED, size: UNREACHED }
            };
        }
    }

    /// Runs the forward pass. `kept` is the number of rows to keep in memory: 2, or all of them.
    pub fn forward(&self, kept: usize) -> Forward {
        let (model, columns, size) = (self.model, self.y.len() + 1, self.model.expanded());
        let exponents = vec![Exponents { scale: 0, size: 0 }; kept * columns];
        let mut forward = Forward {
            kept,
            values: vec![0.0; kept * columns * size],
            exponents,
            ending: 0.0,
            log_probability: 0.0,
        };
        model
            .states
            .iter()
            .zip(&model.layouts)
            .for_each(|(state, layout)| forward.values[layout.expanded.start] = state.initial);
        let mut edited = vec![0.0; size];
        (0..=self.x.len()).for_each(|i| self.forward_row(&mut forward, i, &mut edited));

        let last = self.x.len() % kept * columns + self.y.len();
        let values = &forward.values[last * size..];
        let stops = model
            .states
            .iter()
            .zip(&model.layouts)
            .map(|(state, layout)| state.edits[0] * values[layout.expanded.clone()].iter().sum::<f64>());
        forward.ending = if forward.exponents[last].size == UNREACHED { 0.0 } else { stops.sum() };
        forward.log_probability = forward.ending.ln() + forward.exponents[last].scale as f64 * LN_2;
        forward
    }
}

impl EditModel {
    /// The natural logarithm of p(y | x), or of p(x, y) for a joint model. It takes O(nm) time for each state
    /// and duration, and two rows of memory.
    pub fn log_probability(&self, x: &[Symbol], y: &[Symbol]) -> Result<f64> {
        limits::check_pair(x.len(), y.len())?;
        if let Some(quick) =
            self.memoryless.as_ref().and_then(|one| one.log_probability(&self.indices(x), &self.indices(y)))
        {
            return Ok(quick);
        }
        limits::MODEL_CELLS.check_product((x.len() + 1).saturating_mul(self.expanded()), y.len() + 1)?;
        limits::MODEL_NODES.check_product(2 * self.expanded(), y.len() + 1)?;
        Ok(Pair::new(self, x, y)?.forward(2).log_probability)
    }
}
