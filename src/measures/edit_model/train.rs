//! Expectation-maximisation.

use fastrand::Rng;

use super::backward::Counts;
use super::constraint::Constraint;
use super::forward::Pair;
use super::maximize::{distribution, edit_table, transitions};
use super::model::{EditModel, Form, State, checked_cases};
use crate::base::{Error, Result, limits, require};
use crate::sequence::Symbol;

/// How to train. Start from `Training::default()`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Training {
    /// One constraint for each state. The default is one state, with none.
    pub constraints: Vec<Constraint>,
    /// Which distribution to learn.
    pub form: Form,
    /// A model to go on from, which then sets the states, the form and the symbols.
    pub start: Option<EditModel>,
    /// The most steps. The default is 30.
    pub iterations: usize,
    /// Training ends when a step raises the log-likelihood by less than this fraction of it. The default is 1e-5.
    pub tolerance: f64,
    /// The fraction of each distribution that is spread evenly as a floor, so that nothing is impossible. The default is 1e-3.
    pub smoothing: f64,
    /// Sets the random part of the first model.
    pub seed: u64,
}

impl Default for Training {
    fn default() -> Self {
        let constraints = vec![Constraint::None];
        Self {
            constraints,
            form: Form::default(),
            start: None,
            iterations: 30,
            tolerance: 1e-5,
            smoothing: 1e-3,
            seed: 0,
        }
    }
}

/// Training, a step at a time, for callers that report progress or may cancel.
pub struct Trainer {
    pairs: Vec<[Vec<Symbol>; 2]>,
    model: EditModel,
    remaining: usize,
    tolerance: f64,
    smoothing: f64,
    last_likelihood: f64,
}

/// The model that EM starts from. Each state is less likely than the last to keep a symbol, to break their symmetry.
fn first_model(pairs: &[[Vec<Symbol>; 2]], training: &Training) -> Result<EditModel> {
    let Training { constraints, form, smoothing, .. } = training;
    let mut symbols: Vec<u64> = pairs.as_flattened().iter().flatten().map(|&symbol| symbol.into()).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let all_cases = checked_cases(symbols.len(), *form, &constraints.iter().collect::<Vec<_>>())?;
    let (side, count, mut rng) = (symbols.len() + 2, constraints.len(), Rng::with_seed(training.seed));
    let state = |(index, (constraint, cases)): (usize, (&Constraint, usize))| {
        let change = (0.1 + 0.6 * index as f64 / (count.max(2) - 1) as f64) / side as f64;
        let prior = |from: usize, to: usize| match (from, to) {
            _ if from + 1 == side || to + 1 == side => 0.0,
            (0, _) | (_, 0) => 0.05,
            _ if from == to => 1.0 - change * side as f64,
            _ => change,
        };
        let edits: Vec<f64> =
            (0..side * side).map(|at| prior(at / side, at % side) * (0.75 + rng.f64() / 2.0)).collect();
        let toward = (0..cases * count)
            .map(|at| if at / cases == index { 9.0 } else { (0.5 + rng.f64()) / count as f64 });
        State {
            initial: 1.0 / count as f64,
            constraint: constraint.clone(),
            edits: edit_table(&edits, side, *form, *smoothing),
            transitions: transitions(&toward.collect::<Vec<_>>(), cases, *smoothing),
        }
    };
    let states = constraints.iter().zip(all_cases).enumerate().map(state).collect();
    EditModel::new(symbols.into_iter().map(|symbol| symbol as Symbol).collect(), *form, states)
}

impl Trainer {
    /// Checks the input, and makes the first model.
    pub fn new(pairs: &[[impl AsRef<[Symbol]>; 2]], training: &Training) -> Result<Self> {
        let Training { iterations, tolerance, smoothing, .. } = *training;
        require(!pairs.is_empty(), "pairs", "one or more")?;
        require(tolerance >= 0.0, "tolerance", "from 0 up")?;
        require((0.0..=0.5).contains(&smoothing), "smoothing", "from 0 to 0.5")?;
        limits::ITERATIONS.check(iterations)?;
        let pairs: Vec<_> =
            pairs.iter().map(|pair| [0, 1].map(|side| pair[side].as_ref().to_vec())).collect();
        let model = training.start.clone().map_or_else(|| first_model(&pairs, training), Ok)?;
        for [x, y] in &pairs {
            limits::MODEL_NODES
                .check_product((x.len() + 1).saturating_mul(model.expanded() + 2), y.len() + 1)?;
        }
        Ok(Self {
            pairs,
            model,
            remaining: iterations,
            tolerance,
            smoothing,
            last_likelihood: f64::NEG_INFINITY,
        })
    }

    /// The model so far.
    pub fn model(&self) -> &EditModel {
        &self.model
    }

    /// Takes one step, and gives the pairs' log-likelihood under the model before it. `None` once training is over.
    pub fn step(&mut self) -> Result<Option<f64>> {
        let Some(remaining) = self.remaining.checked_sub(1) else { return Ok(None) };
        let (model, smoothing) = (&self.model, self.smoothing);
        let (mut counts, mut likelihood) = (Counts::new(model), 0.0);
        for (index, [x, y]) in self.pairs.iter().enumerate() {
            let counted = Pair::new(model, x, y).and_then(|pair| pair.count(&mut counts));
            likelihood += counted.map_err(|cause| Error::Invalid(format!("pairs[{index}]: {cause}")))?;
        }
        let state = |(index, initial): (usize, f64)| {
            let layout = &model.layouts[index];
            let toward: Vec<f64> = counts.toward[index]
                .iter()
                .zip(&layout.toward)
                .map(|(count, probability)| count * probability)
                .collect();
            State {
                initial,
                constraint: model.states[index].constraint.clone(),
                edits: edit_table(&counts.edits[index], model.side(), model.form, smoothing),
                transitions: transitions(&toward, layout.cases, smoothing),
            }
        };
        let states =
            distribution(&counts.initial, smoothing, false).into_iter().enumerate().map(state).collect();
        let next = EditModel::new(model.symbols().to_vec(), model.form, states)?;
        #[cfg(feature = "serde")]
        let next = next.named_like(model);
        self.model = next;
        let has_settled = (likelihood - self.last_likelihood).abs() < self.tolerance * likelihood.abs();
        (self.remaining, self.last_likelihood) = (if has_settled { 0 } else { remaining }, likelihood);
        Ok(Some(likelihood))
    }
}

impl EditModel {
    /// Learns from pairs `[x, y]`. [`Trainer`] does the same a step at a time.
    pub fn train(pairs: &[[impl AsRef<[Symbol]>; 2]], training: &Training) -> Result<Self> {
        let mut trainer = Trainer::new(pairs, training)?;
        while trainer.step()?.is_some() {}
        Ok(trainer.model)
    }
}
