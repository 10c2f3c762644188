//! The saved form of an edit model, as in `js/measures/edit-model/saved.ts`.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::constraint::Constraint;
use super::model::{EditModel, Form, State};
use super::names::{SymbolName, check_names, spare_symbol, symbols_for};
use crate::base::{Result, limits};
use crate::saved::{Field, Format, Value};
use crate::sequence::Symbol;

const FORMAT: Format = Format { name: "sumpaths-edit-model", version: 1.0, description: "the edit model" };

/// The case for a state's index, `x`, and the number of its symbols consumed.
type Callback = Arc<dyn Fn(usize, &[Symbol], usize) -> usize + Send + Sync>;

/// Saves what `EditModel.fromJSON` opens in JavaScript. A constraint's function is left out.
impl Serialize for EditModel {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let form = match self.form {
            Form::Conditional => "conditional",
            Form::Joint => "joint",
        };
        let symbols = self.names.iter().map(|name| match name {
            SymbolName::Text(text) => Value::text(text),
            SymbolName::Number(number) => Value::Number(*number),
        });
        let count = self.states.len();
        let rows = |table: &[f64], width| Value::array(table.chunks(width).map(Value::numbers));
        let states = self.states.iter().map(|state| {
            Value::object([
                ("initial", Value::Number(state.initial)),
                ("constraint", constraint_value(&state.constraint, state.transitions.len() / count)),
                ("edits", rows(&state.edits, self.side())),
                ("transitions", rows(&state.transitions, count)),
            ])
        });
        let (symbols, states) = (Value::array(symbols), Value::array(states));
        FORMAT.save(serializer, [("form", Value::text(form)), ("symbols", symbols), ("states", states)])
    }
}

/// Opens what Rust or JavaScript saved. A damaged or newer file is refused with its cause.
///
/// Characters become their code points and whole numbers themselves. For words, use [`EditModel::encode`].
impl<'de> Deserialize<'de> for EditModel {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        FORMAT.open(deserializer, |saved| read_model(saved, None))
    }
}

impl EditModel {
    /// Opens a model that has [`Constraint::function`]s, which are not saved. `callback` stands for them all: it
    /// takes the state's index, `x`, and the number of its symbols consumed.
    pub fn deserialize_with_callback<'de, D: Deserializer<'de>>(
        deserializer: D,
        callback: impl Fn(usize, &[Symbol], usize) -> usize + Send + Sync + 'static,
    ) -> std::result::Result<Self, D::Error> {
        FORMAT.open(deserializer, |saved| read_model(saved, Some(Arc::new(callback))))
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

fn constraint_value(constraint: &Constraint, cases: usize) -> Value {
    let (kind, counts) = match *constraint {
        // No symbols make one case, and the format has no count of 0.
        Constraint::None | Constraint::Previous(0) | Constraint::Next(0) => ("none", vec![]),
        Constraint::Previous(count) => ("previous", vec![("count", count)]),
        Constraint::Next(count) => ("next", vec![("count", count)]),
        Constraint::Position { step, .. } => ("position", vec![("cases", cases), ("step", step)]),
        Constraint::Duration(_) => ("duration", vec![("cases", cases)]),
        Constraint::Function(_) => ("callback", vec![("cases", cases)]),
    };
    let counts = counts.into_iter().map(|(key, count)| (key, Value::Number(count as f64)));
    Value::object([("kind", Value::text(kind))].into_iter().chain(counts))
}

fn read_model(saved: &Field, callback: Option<Callback>) -> Result<EditModel> {
    let names: Vec<_> = saved.get("symbols")?.items()?.map(|name| read_name(&name)).collect::<Result<_>>()?;
    let (symbols, states) = (symbols_for(&names)?, saved.get("states")?);
    let count = states.items()?.len();
    limits::STATES.check(count)?;
    let read_state = |(index, state): (usize, Field)| {
        Ok(State {
            initial: state.get("initial")?.number()?,
            constraint: read_constraint(&state.get("constraint")?, index, callback.clone())?,
            edits: state.get("edits")?.table(names.len() + 2)?,
            transitions: state.get("transitions")?.table(count)?,
        })
    };
    let states = states.items()?.enumerate().map(read_state).collect::<Result<_>>()?;
    let form = saved.get("form")?.choice(&[("conditional", Form::Conditional), ("joint", Form::Joint)])?;
    let mut model = EditModel::new(symbols, form, states)?;
    model.names = names;
    Ok(model)
}

fn read_name(saved: &Field) -> Result<SymbolName> {
    match saved.value {
        Some(Value::Text(text)) => Ok(SymbolName::Text(text.clone())),
        Some(&Value::Number(number)) => Ok(SymbolName::Number(number)),
        _ => Err(saved.expected("a string or a finite number")),
    }
}

fn read_constraint(saved: &Field, state: usize, callback: Option<Callback>) -> Result<Constraint> {
    let kind = saved.get("kind")?;
    saved.allow_only(kind.choice::<&[&str]>(&[
        ("none", &["kind"]),
        ("previous", &["kind", "count"]),
        ("next", &["kind", "count"]),
        ("position", &["kind", "cases", "step"]),
        ("duration", &["kind", "cases"]),
        ("callback", &["kind", "cases"]),
    ])?)?;
    let count_or = |key, default| Result::Ok(saved.get(key)?.optional(Field::count)?.unwrap_or(default));
    Ok(match kind.text()? {
        "previous" => Constraint::Previous(count_or("count", 1)?),
        "next" => Constraint::Next(count_or("count", 1)?),
        "position" => {
            Constraint::Position { cases: saved.get("cases")?.count()?, step: count_or("step", 1)? }
        }
        "duration" => Constraint::Duration(saved.get("cases")?.count()?),
        "callback" => {
            let callback = callback.ok_or_else(|| {
                saved.blame(
                    "it has a callback, which is not saved. Give it to EditModel::deserialize_with_callback",
                )
            })?;
            Constraint::function(count_or("cases", 2)?, move |x, consumed| callback(state, x, consumed))
        }
        _ => Constraint::None,
    })
}
