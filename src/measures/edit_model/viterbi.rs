//! The most probable edit script, by the Viterbi algorithm (1967) on precomputed log probabilities.

use super::forward::{Pair, impossible};
use super::model::EditModel;
use crate::base::Result;
use crate::sequence::{Alignment, Link, Symbol};

/// A sequence of edits, and the states that make them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Script {
    /// The edits. The total is the logarithm of the script's probability.
    pub alignment: Alignment,
    /// The state that makes each edit.
    pub states: Vec<usize>,
}

/// A last step into a node: the edit, and the state and expanded state that made it.
type Step = (Link, usize, usize);

struct Viterbi<'a> {
    pair: Pair<'a>,
    /// Each state's edits and `toward`, as logarithms.
    logs: Vec<[Vec<f64>; 2]>,
    best: Vec<f64>,
}

impl Viterbi<'_> {
    fn node(&self, i: usize, j: usize) -> usize {
        (i * (self.pair.y.len() + 1) + j) * self.pair.model.expanded()
    }

    /// Calls `offer` for each transition into node `(i, j)`, with the expanded state that it enters, its best score and
    /// its step.
    #[inline(never)]
    fn incoming_steps(&self, i: usize, j: usize, offer: &mut dyn FnMut(usize, f64, Step)) {
        let Pair { model, x, y, .. } = &self.pair;
        let (above, before) = (i.wrapping_sub(1), j.wrapping_sub(1));
        let links = [
            (i > 0 && j > 0).then(|| {
                (
                    Link::Substitute(above, before),
                    self.node(above, before),
                    x[above] * model.side() + y[before],
                )
            }),
            (i > 0).then(|| (Link::Delete(above), self.node(above, j), x[above] * model.side())),
            (j > 0).then(|| (Link::Insert(before), self.node(i, before), y[before])),
        ];
        for (state, (layout, [edits, toward])) in model.layouts.iter().zip(&self.logs).enumerate() {
            for expanded in layout.expanded.clone() {
                let scored = links
                    .iter()
                    .flatten()
                    .map(|&(link, from, edit)| (self.best[from + expanded] + edits[edit], link));
                let Some((score, link)) = scored.reduce(|a, b| if b.0 > a.0 { b } else { a }) else { return };
                for (to, next) in model.layouts.iter().enumerate() {
                    let transition =
                        toward[self.pair.toward(state, to, i).start + expanded - layout.expanded.start];
                    let entered = if to == state {
                        (expanded + 1).min(next.expanded.end - 1)
                    } else {
                        next.expanded.start
                    };
                    offer(entered, score + transition, (link, state, expanded));
                }
            }
        }
    }
}

impl EditModel {
    /// The most probable script that edits `x` into `y`. It is an error if there is none.
    pub fn best_script(&self, x: &[Symbol], y: &[Symbol]) -> Result<Script> {
        let (pair, size) = (Pair::kept_whole(self, x, y)?, self.expanded());
        let logarithms = |values: &Vec<f64>| values.iter().map(|value| value.ln()).collect();
        let logs = self
            .states
            .iter()
            .zip(&self.layouts)
            .map(|(state, layout)| [&state.edits, &layout.toward].map(logarithms))
            .collect();
        let mut viterbi = Viterbi { pair, logs, best: vec![f64::NEG_INFINITY; size] };
        self.states
            .iter()
            .zip(&self.layouts)
            .for_each(|(state, layout)| viterbi.best[layout.expanded.start] = state.initial.ln());
        let mut node = vec![0.0; size];
        for at in 1..(x.len() + 1) * (y.len() + 1) {
            node.fill(f64::NEG_INFINITY);
            viterbi.incoming_steps(at / (y.len() + 1), at % (y.len() + 1), &mut |entered, score, _| {
                node[entered] = score.max(node[entered])
            });
            viterbi.best.extend_from_slice(&node);
        }

        let (mut i, mut j, mut total, mut wanted) = (x.len(), y.len(), f64::NEG_INFINITY, None);
        for (layout, [edits, _]) in self.layouts.iter().zip(&viterbi.logs) {
            for expanded in layout.expanded.clone() {
                let score = viterbi.best[viterbi.node(i, j) + expanded] + edits[0];
                (total, wanted) = if score > total { (score, Some(expanded)) } else { (total, wanted) };
            }
        }
        let (mut wanted, mut steps) = (wanted.ok_or_else(impossible)?, Vec::new());
        while i > 0 || j > 0 {
            let (target, mut found) = (viterbi.best[viterbi.node(i, j) + wanted], None);
            viterbi.incoming_steps(i, j, &mut |entered, score, step| {
                found = found.or((entered == wanted && score == target).then_some(step))
            });
            let (link, state, expanded) = found.ok_or_else(impossible)?;
            let [row, column] = link.indices();
            (i, j, wanted) = (row.unwrap_or(i), column.unwrap_or(j), expanded);
            steps.push((link, state));
        }
        let (links, states) = steps.into_iter().rev().unzip();
        Ok(Script { alignment: Alignment { total, links }, states })
    }
}
