use js_sys::{Float64Array, Function, Uint32Array};
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::alignment;
use crate::base::{Error, Result, limits};
use crate::measures::edit_model::{self, Constraint, Form, State, Training};
use crate::sequence::{LinkCosts, Symbol};
use crate::wasm::distance::convert::{JsResult, read, split};
use crate::wasm::distance::stage::copy_staged;
use crate::wasm::values::{numbers, object};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum ConstraintName {
    None,
    Previous,
    Next,
    Position,
    Duration,
    Callback,
}

#[derive(Deserialize, Tsify)]
struct ConstraintData {
    kind: ConstraintName,
    /// Of symbols or of cases.
    count: f64,
    step: f64,
    #[serde(with = "preserve")]
    #[tsify(type = "((x: Uint32Array) => Uint32Array | string) | undefined")]
    callback: JsValue,
}

impl ConstraintData {
    fn constraint(self) -> Constraint {
        let (count, function) = (self.count as usize, Function::from(self.callback));
        match self.kind {
            ConstraintName::None => Constraint::None,
            ConstraintName::Previous => Constraint::Previous(count),
            ConstraintName::Next => Constraint::Next(count),
            ConstraintName::Position => Constraint::Position { cases: count, step: self.step as usize },
            ConstraintName::Duration => Constraint::Duration(count),
            ConstraintName::Callback => Constraint::all_positions(count, move |x| {
                let given = function.call1(&JsValue::UNDEFINED, &Uint32Array::from(x)).unwrap_or_default();
                let cases = given
                    .dyn_into::<Uint32Array>()
                    .map_err(|message| Error::Invalid(message.as_string().unwrap_or_default()))?;
                Ok(cases.to_vec().into_iter().map(|case| case as usize).collect())
            }),
        }
    }
}

/// The initial probability, the constraint, the edits and the transitions.
#[derive(Deserialize, Tsify)]
struct StateData(
    f64,
    ConstraintData,
    #[serde(with = "preserve")] Float64Array,
    #[serde(with = "preserve")] Float64Array,
);

/// The symbols, the form and the states.
#[derive(Deserialize, Tsify)]
pub struct ModelData(#[serde(with = "preserve")] Uint32Array, Form, Vec<StateData>);

impl ModelData {
    pub fn checked(self) -> Result<edit_model::EditModel> {
        let state = |StateData(initial, constraint, edits, transitions)| State {
            initial,
            constraint: constraint.constraint(),
            edits: edits.to_vec(),
            transitions: transitions.to_vec(),
        };
        edit_model::EditModel::new(self.0.to_vec(), self.1, self.2.into_iter().map(state).collect())
    }
}

/// A constraint's callback may call the package, so no call here keeps hold of the stage.
#[wasm_bindgen]
pub struct EditModel(edit_model::EditModel);

#[wasm_bindgen]
impl EditModel {
    #[wasm_bindgen(constructor)]
    pub fn new(model: Ts<ModelData>) -> JsResult<Self> {
        Ok(Self(read(model)?.checked()?))
    }

    pub fn symbols(&self) -> Vec<Symbol> {
        self.0.symbols().to_vec()
    }

    pub fn state(&self, index: usize) -> JsValue {
        let State { initial, edits, transitions, .. } = &self.0.states()[index];
        object(&[
            ("initial", (*initial).into()),
            ("edits", numbers(edits)),
            ("transitions", numbers(transitions)),
        ])
    }

    #[wasm_bindgen(js_name = logProbability)]
    pub fn log_probability(&self, first: usize, second: usize) -> Result<f64> {
        let [x, y] = copy_staged(first, second);
        self.0.log_probability(&x, &y)
    }

    #[wasm_bindgen(js_name = stateProbabilities)]
    pub fn state_probabilities(&self, first: usize, second: usize) -> Result<Vec<f64>> {
        let [x, y] = copy_staged(first, second);
        self.0.state_probabilities(&x, &y)
    }

    #[wasm_bindgen(js_name = bestScript)]
    pub fn best_script(&self, first: usize, second: usize) -> Result<Vec<JsValue>> {
        let [x, y] = copy_staged(first, second);
        let script = self.0.best_script(&x, &y)?;
        Ok(vec![
            alignment(&script.alignment),
            numbers(&script.states.iter().map(|&state| state as f64).collect::<Vec<_>>()),
        ])
    }

    pub fn sample(&self, length: usize, seed: f64) -> Result<Vec<Symbol>> {
        self.0.sample(&copy_staged(length, 0)[0], seed as u64)
    }

    /// The plain costs of an insertion, a deletion and a substitution, then the table's insertions, deletions and values.
    pub fn costs(&self, state: f64) -> Result<Vec<f64>> {
        let costs = self.0.costs(state as usize)?;
        let (resolved, other) = (costs.resolved(), self.0.symbols().len() as Symbol);
        let plain = [resolved.insertion(other), resolved.deletion(other), resolved.substitute];
        Ok([&plain, resolved.insertions, resolved.deletions, resolved.values].concat())
    }
}

#[wasm_bindgen]
pub struct Trainer(edit_model::Trainer);

#[derive(Deserialize, Tsify)]
pub struct TrainingData {
    constraints: Vec<ConstraintData>,
    form: Form,
    start: Option<ModelData>,
    iterations: Option<f64>,
    tolerance: Option<f64>,
    smoothing: Option<f64>,
    seed: f64,
}

#[wasm_bindgen]
impl Trainer {
    #[wasm_bindgen(constructor)]
    pub fn new(symbols: &[Symbol], lengths: &[u32], training: Ts<TrainingData>) -> JsResult<Self> {
        let TrainingData { constraints, form, start, iterations, tolerance, smoothing, seed } =
            read(training)?;
        let usual = Training::default();
        let training = Training {
            constraints: constraints.into_iter().map(ConstraintData::constraint).collect(),
            form,
            start: start.map(ModelData::checked).transpose()?,
            iterations: iterations.map_or(usual.iterations, |count| count as usize),
            tolerance: tolerance.unwrap_or(usual.tolerance),
            smoothing: smoothing.unwrap_or(usual.smoothing),
            seed: seed as u64,
        };
        Ok(Self(edit_model::Trainer::new(split(symbols, lengths).as_chunks().0, &training)?))
    }

    pub fn step(&mut self) -> Result<Option<f64>> {
        self.0.step()
    }

    pub fn model(&self) -> EditModel {
        EditModel(self.0.model().clone())
    }
}

/// Lets JavaScript refuse a number of states before it makes a constraint for each.
#[wasm_bindgen(js_name = checkStateCount)]
pub fn check_state_count(states: f64) -> Result<()> {
    limits::STATES.check(states as usize)
}
