//! The saved form of a constraint. JavaScript's training options give constraints in this form too.

use serde::de::{Error, IgnoredAny, Unexpected};
use serde::{Deserialize, Deserializer, Serialize};

use super::constraint::Constraint;
use crate::saved::{Opened, Refusal};

#[derive(Clone, Copy, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
enum ConstraintName {
    None,
    Previous,
    Next,
    Position,
    Duration,
    Callback,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SavedConstraint {
    kind: ConstraintName,
    #[serde(default, deserialize_with = "count", skip_serializing_if = "Option::is_none")]
    count: Option<usize>,
    #[serde(default, deserialize_with = "count", skip_serializing_if = "Option::is_none")]
    cases: Option<usize>,
    #[serde(default, deserialize_with = "count", skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    /// In JavaScript the function itself may stand here.
    #[serde(skip_serializing)]
    callback: Option<IgnoredAny>,
}

fn count<'de, D: Deserializer<'de>>(field: D) -> Result<Option<usize>, D::Error> {
    match f64::deserialize(field)? {
        count if count >= 1.0 && count.floor() == count => Ok(Some(count as usize)),
        other => Err(Error::invalid_value(Unexpected::Float(other), &"a whole number from 1 up")),
    }
}

impl SavedConstraint {
    pub(super) fn new(constraint: &Constraint, cases: usize) -> Self {
        let (kind, count, cases, step) = match *constraint {
            // No symbols make one case, and the format has no count of 0.
            Constraint::None | Constraint::Previous(0) | Constraint::Next(0) => {
                (ConstraintName::None, None, None, None)
            }
            Constraint::Previous(count) => (ConstraintName::Previous, Some(count), None, None),
            Constraint::Next(count) => (ConstraintName::Next, Some(count), None, None),
            Constraint::Position { step, .. } => (ConstraintName::Position, None, Some(cases), Some(step)),
            Constraint::Duration(_) => (ConstraintName::Duration, None, Some(cases), None),
            Constraint::Function(_) => (ConstraintName::Callback, None, Some(cases), None),
        };
        Self { kind, count, cases, step, callback: None }
    }

    /// A callback is not saved, so `callback` makes that constraint from its number of cases.
    pub fn constraint(&self, callback: impl FnOnce(usize) -> Opened<Constraint>) -> Opened<Constraint> {
        self.check_keys()?;
        let cases = || self.cases.ok_or_else(|| Refusal::missing_field("cases"));
        Ok(match self.kind {
            ConstraintName::None => Constraint::None,
            ConstraintName::Previous => Constraint::Previous(self.count.unwrap_or(1)),
            ConstraintName::Next => Constraint::Next(self.count.unwrap_or(1)),
            ConstraintName::Position => {
                Constraint::Position { cases: cases()?, step: self.step.unwrap_or(1) }
            }
            ConstraintName::Duration => Constraint::Duration(cases()?),
            ConstraintName::Callback => callback(self.cases.unwrap_or(2))?,
        })
    }

    /// Refuses a field that belongs to another kind.
    fn check_keys(&self) -> Opened<()> {
        let known: &[&str] = match self.kind {
            ConstraintName::None => &["kind"],
            ConstraintName::Previous | ConstraintName::Next => &["kind", "count"],
            ConstraintName::Position => &["kind", "cases", "step"],
            ConstraintName::Duration => &["kind", "cases"],
            ConstraintName::Callback => &["kind", "cases", "callback"],
        };
        let callback = self.callback.map(|_| 1);
        let given =
            [("count", self.count), ("cases", self.cases), ("step", self.step), ("callback", callback)];
        let stray = given.iter().find(|(key, value)| value.is_some() && !known.contains(key));
        stray.map_or(Ok(()), |(key, _)| Err(Refusal::unknown_field(key, known)))
    }
}
