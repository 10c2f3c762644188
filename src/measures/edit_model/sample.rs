use fastrand::Rng;

use super::forward::Pair;
use super::model::{EditModel, Form};
use crate::base::{Error, Result, limits, require};
use crate::sequence::Symbol;

/// An index, drawn in proportion to its weight. `None` if all weigh 0.
fn draw(rng: &mut Rng, weights: &[&[f64]]) -> Option<usize> {
    let all = || weights.iter().copied().flatten().enumerate().filter(|(_, weight)| **weight > 0.0);
    let mut rest = rng.f64() * all().map(|(_, weight)| weight).sum::<f64>();
    all()
        .find(|&(_, weight)| {
            rest -= weight;
            rest < 0.0
        })
        .or_else(|| all().last())
        .map(|(index, _)| index)
}

impl EditModel {
    /// Draws a `y` from p(y | x). The same `seed` gives the same one. Symbols that the model does not know are
    /// never made up, only kept.
    pub fn sample(&self, x: &[Symbol], seed: u64) -> Result<Vec<Symbol>> {
        require(self.form == Form::Conditional, "the model", "conditional, to sample y from x")?;
        let (pair, side, mut rng) = (Pair::new(self, x, &[])?, self.side(), Rng::with_seed(seed));
        let stuck =
            || Error::Invalid("the model can only go on by making up a symbol that it does not know".into());
        let initial: Vec<f64> = self.states.iter().map(|state| state.initial).collect();
        let (mut state, mut duration, mut consumed, mut y) =
            (draw(&mut rng, &[&initial]).ok_or_else(stuck)?, 0, 0, Vec::new());
        loop {
            let edits = &self.states[state].edits;
            let outcomes = match pair.x.get(consumed) {
                Some(&row) => &edits[row * side..][..side - usize::from(row + 1 < side)],
                None => &edits[..1],
            };
            let drawn = draw(&mut rng, &[outcomes, &edits[1..side - 1]]).ok_or_else(stuck)?;
            if drawn >= outcomes.len() {
                y.push(self.symbols()[drawn - outcomes.len()]);
            } else if consumed == x.len() {
                return Ok(y);
            } else {
                y.extend(
                    drawn.checked_sub(1).map(|index| *self.symbols().get(index).unwrap_or(&x[consumed])),
                );
                consumed += 1;
            }
            limits::SYMBOLS.check(y.len())?;
            let (count, case) = (self.states.len(), pair.cases[state][consumed] + duration);
            let next = draw(&mut rng, &[&self.states[state].transitions[case * count..][..count]])
                .ok_or_else(stuck)?;
            duration =
                if next == state { (duration + 1).min(self.layouts[state].expanded.len() - 1) } else { 0 };
            state = next;
        }
    }
}
