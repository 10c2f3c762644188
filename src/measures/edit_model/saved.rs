//! The saved form of an edit model.

use std::sync::Arc;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::constraint::Constraint;
use super::model::{EditModel, Form, State};
use super::names::{SymbolName, check_names, spare_symbol, symbols_for};
use super::saved_constraint::SavedConstraint;
use crate::base::{Result, limits};
use crate::saved::{Format, Number, Object, Opened, Refusal, Scalar, Source, buffered};
use crate::sequence::Symbol;

const FORMAT: Format = Format { format: "sumpaths-edit-model", version: 1 };

/// The case for a state's index, `x`, and the number of its symbols consumed.
type Callback = Arc<dyn Fn(usize, &[Symbol], usize) -> usize + Send + Sync>;

/// JavaScript saves its own symbols, since a Rust string cannot hold half of a surrogate pair.
#[derive(Deserialize, Serialize)]
pub(crate) struct SavedModel<Symbols = Vec<Scalar>> {
    pub form: Form,
    symbols: Symbols,
    states: Vec<Object<SavedState>>,
}

#[derive(Deserialize, Serialize)]
struct SavedState {
    initial: Number,
    constraint: Object<SavedConstraint>,
    edits: Vec<Vec<Number>>,
    transitions: Vec<Vec<Number>>,
}

/// Rows of `width` numbers, joined end to end.
fn joined(rows: &[Vec<Number>], width: usize, name: &str) -> Opened<Vec<f64>> {
    match rows.iter().enumerate().find(|(_, row)| row.len() != width) {
        None => Ok(rows.iter().flatten().map(|number| number.0).collect()),
        Some((index, row)) => {
            Err(Refusal::WrongValue(format!("{name}[{index}] must hold {width} numbers, not {}", row.len())))
        }
    }
}

impl SavedModel {
    pub fn open(source: &impl Source) -> Opened<Self> {
        FORMAT.open(source)
    }

    pub fn names(&self) -> Opened<Vec<SymbolName>> {
        let name = |(index, symbol): (usize, &Scalar)| match symbol {
            Scalar::Text(text) => Ok(SymbolName::Text(text.clone())),
            Scalar::Number(Number(number)) if number.is_finite() => Ok(SymbolName::Number(*number)),
            _ => Err(symbol.must_be("a string or a finite number").at(&format!("symbols[{index}]"))),
        };
        self.symbols.iter().enumerate().map(name).collect()
    }

    /// `callback` makes a constraint of that kind, from the state's index and the number of cases.
    pub fn states(&self, callback: impl Fn(usize, usize) -> Opened<Constraint>) -> Opened<Vec<State>> {
        limits::STATES.check(self.states.len())?;
        let state = |(index, Object { fields: state }): (usize, &Object<SavedState>)| {
            let place = |key| format!("states[{index}].{key}");
            let constraint = state.constraint.fields.constraint(|cases| callback(index, cases));
            Ok(State {
                initial: state.initial.0,
                constraint: constraint.map_err(|cause| cause.at(&place("constraint")))?,
                edits: joined(&state.edits, self.symbols.len() + 2, &place("edits"))?,
                transitions: joined(&state.transitions, self.states.len(), &place("transitions"))?,
            })
        };
        self.states.iter().enumerate().map(state).collect()
    }
}

/// The document that saves `model`, with `symbols` for the names of its symbols.
pub(crate) fn document(model: &EditModel, symbols: impl Serialize) -> impl Serialize {
    let count = model.states.len();
    let rows = |table: &[f64], width| {
        table.chunks(width).map(|row| row.iter().copied().map(Number).collect()).collect()
    };
    let state = |state: &State| SavedState {
        initial: Number(state.initial),
        constraint: Object {
            fields: SavedConstraint::new(&state.constraint, state.transitions.len() / count),
        },
        edits: rows(&state.edits, model.side()),
        transitions: rows(&state.transitions, count),
    };
    let states = model.states.iter().map(state).map(|fields| Object { fields }).collect();
    FORMAT.document(SavedModel { form: model.form, symbols, states })
}

/// Saves what `EditModel.fromJSON` opens in JavaScript. A constraint's function is left out.
impl Serialize for EditModel {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let symbols = self.names.iter().map(|name| match name {
            SymbolName::Text(text) => Scalar::Text(text.clone()),
            SymbolName::Number(number) => Scalar::number(*number),
        });
        document(self, Vec::from_iter(symbols)).serialize(serializer)
    }
}

/// Opens what Rust or JavaScript saved. A damaged or newer file is refused with its cause.
///
/// Characters become their code points and whole numbers themselves. For words, use [`EditModel::encode`].
impl<'de> Deserialize<'de> for EditModel {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        open(deserializer, None)
    }
}

fn open<'de, D: Deserializer<'de>>(
    deserializer: D,
    callback: Option<Callback>,
) -> std::result::Result<EditModel, D::Error> {
    buffered(deserializer, "the edit model", |document| {
        let saved = SavedModel::open(document)?;
        let names = saved.names()?;
        let states = saved.states(|state, cases| match callback.clone() {
            Some(callback) => {
                Ok(Constraint::function(cases, move |x, consumed| callback(state, x, consumed)))
            }
            None => Err(Refusal::custom(
                "it has a callback, which is not saved. Give it to EditModel::deserialize_with_callback",
            )),
        })?;
        let mut model = EditModel::new(symbols_for(&names)?, saved.form, states)?;
        model.names = names;
        Ok(model)
    })
}

impl EditModel {
    /// Opens a model that has [`Constraint::function`]s, which are not saved. `callback` stands for them all: it
    /// takes the state's index, `x`, and the number of its symbols consumed.
    pub fn deserialize_with_callback<'de, D: Deserializer<'de>>(
        deserializer: D,
        callback: impl Fn(usize, &[Symbol], usize) -> usize + Send + Sync + 'static,
    ) -> std::result::Result<Self, D::Error> {
        open(deserializer, Some(Arc::new(callback)))
    }

    /// What each of [`Self::symbols`] is saved as. A model that was opened keeps its file's names. Any other has
    /// characters, or numbers if some symbol is below 9 (the tab) or is no code point.
    pub fn symbol_names(&self) -> &[SymbolName] {
        &self.names
    }

    /// Sets what each symbol is saved as. The names must all differ.
    ///
    /// ```
    /// use sumpaths::{EditModel, Training};
    ///
    /// let words = ["the", "a", "cat"];
    /// let model = EditModel::train(&[[[0, 2], [1, 2]]], &Training::default())?;
    /// let model = model.with_symbol_names(|symbol| words[symbol as usize])?;
    ///
    /// let reopened: EditModel = serde_json::from_str(&serde_json::to_string(&model)?)?;
    /// let [x, y] = [["the", "cat"], ["a", "cat"]].map(|sentence| reopened.encode(sentence));
    /// assert_eq!(reopened.log_probability(&x, &y)?, model.log_probability(&[0, 2], &[1, 2])?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_symbol_names<Name: Into<SymbolName>>(
        mut self,
        name: impl Fn(Symbol) -> Name,
    ) -> Result<Self> {
        self.names = self.symbols().iter().map(|&symbol| name(symbol).into()).collect();
        check_names(&self.names)?;
        Ok(self)
    }

    /// The symbols that have these names. All names that the model lacks give one symbol that it does not know.
    pub fn encode(&self, names: impl IntoIterator<Item: Into<SymbolName>>) -> Vec<Symbol> {
        let unknown = spare_symbol(|symbol| self.symbols().contains(symbol));
        let symbol = |name| {
            self.names.iter().position(|known| *known == name).map_or(unknown, |at| self.symbols()[at])
        };
        names.into_iter().map(Into::into).map(symbol).collect()
    }
}
