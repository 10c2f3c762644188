use js_sys::{Function, Uint32Array};
use serde::Deserialize;
use serde::de::Error as _;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::alignment;
use crate::base::{Error, Result, limits};
use crate::measures::edit_model::saved::{SavedModel, document};
use crate::measures::edit_model::saved_constraint::SavedConstraint;
use crate::measures::edit_model::{self, Constraint, Form, Training};
use crate::saved::{Opened, Refusal, Source};
use crate::sequence::{LinkCosts, Symbol};
use crate::wasm::distance::convert::{JsResult, read, split};
use crate::wasm::distance::stage::copy_staged;
use crate::wasm::saved::{Document, Verbatim, to_object};
use crate::wasm::values::numbers;

/// Gives the case at each position of a sequence, or the message of an error.
#[derive(Deserialize, Tsify)]
#[tsify(type = "((x: Uint32Array) => Uint32Array | string) | undefined")]
struct CasesFunction(#[serde(with = "preserve")] JsValue);

impl CasesFunction {
    fn constraint(&self, cases: usize) -> Constraint {
        let function = Function::from(self.0.clone());
        Constraint::all_positions(cases, move |x| {
            let given = function.call1(&JsValue::UNDEFINED, &Uint32Array::from(x)).unwrap_or_default();
            let cases = given
                .dyn_into::<Uint32Array>()
                .map_err(|message| Error::Invalid(message.as_string().unwrap_or_default()))?;
            Ok(cases.to_vec().into_iter().map(|case| case as usize).collect())
        })
    }
}

/// A constraint in its saved form, and its function if it has one.
#[derive(Deserialize, Tsify)]
struct ConstraintData(
    #[serde(with = "preserve")]
    #[tsify(type = "object")]
    JsValue,
    CasesFunction,
);

impl ConstraintData {
    fn checked(self) -> Opened<Constraint> {
        Document::new(self.0).read::<SavedConstraint>()?.constraint(|cases| Ok(self.1.constraint(cases)))
    }
}

/// The numbers of a model's symbols, its saved form, and each state's function.
#[derive(Deserialize, Tsify)]
pub struct ModelData(
    #[serde(with = "preserve")] Uint32Array,
    #[serde(with = "preserve")]
    #[tsify(type = "object")]
    JsValue,
    Vec<CasesFunction>,
);

impl ModelData {
    pub fn checked(self) -> Result<edit_model::EditModel> {
        let Self(symbols, saved, functions) = self;
        let opened = SavedModel::open(&Document::new(saved)).and_then(|saved| {
            let function =
                |state: usize| functions.get(state).ok_or_else(|| Refusal::missing_field("callback"));
            Ok((saved.form, saved.states(|state, cases| Ok(function(state)?.constraint(cases)))?))
        });
        let (form, states) = opened.map_err(|refusal| Error::Invalid(refusal.to_string()))?;
        edit_model::EditModel::new(symbols.to_vec(), form, states)
    }
}

/// Checks a saved model's form, so that JavaScript can rely on it while it prepares a [`ModelData`].
#[wasm_bindgen(js_name = checkSavedModel)]
pub fn check_saved_model(saved: JsValue) -> JsResult<()> {
    let saved = SavedModel::open(&Document::new(saved))?;
    saved.names()?;
    saved.states(|_, _| Ok(Constraint::None))?;
    Ok(())
}

/// A constraint's callback may call the package, so each method copies its sequences out of the staging buffer.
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

    pub fn save(&self, symbols: JsValue) -> JsResult<JsValue> {
        to_object(document(&self.0, Verbatim(symbols)))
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
        let default = Training::default();
        let training = Training {
            constraints: constraints.into_iter().map(ConstraintData::checked).collect::<Opened<_>>()?,
            form,
            start: start.map(ModelData::checked).transpose()?,
            iterations: iterations.map_or(default.iterations, |count| count as usize),
            tolerance: tolerance.unwrap_or(default.tolerance),
            smoothing: smoothing.unwrap_or(default.smoothing),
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
