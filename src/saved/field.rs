//! Checks of type, as in `js/runtime/arguments.ts`. Ranges are left to the constructors.

use super::value::Value;
use crate::base::{Error, Result};

/// A place in a saved document, which its errors name.
pub(crate) struct Field<'a> {
    /// Such as `states[0].edits`, and empty for the whole document.
    path: String,
    /// `None` if the key is missing.
    pub value: Option<&'a Value>,
}

impl<'a> Field<'a> {
    pub fn root(document: &'a Value) -> Self {
        Self { path: String::new(), value: Some(document) }
    }

    pub fn expected(&self, expected: &str) -> Error {
        let path = if self.path.is_empty() { "it" } else { &self.path };
        Error::Invalid(match self.value {
            Some(value) => format!("{path} must be {expected}, not {value}"),
            None => format!("{path} must be {expected}, and is missing"),
        })
    }

    /// Says that another check's error arose here.
    pub fn blame(&self, cause: impl std::fmt::Display) -> Error {
        Error::Invalid(format!("{}: {cause}", self.path))
    }

    pub fn optional<T>(&self, read: impl FnOnce(&Self) -> Result<T>) -> Result<Option<T>> {
        self.value.map(|_| read(self)).transpose()
    }

    pub fn boolean(&self) -> Result<bool> {
        let Some(&Value::Boolean(boolean)) = self.value else { return Err(self.expected("true or false")) };
        Ok(boolean)
    }

    pub fn number(&self) -> Result<f64> {
        let Some(&Value::Number(number)) = self.value else { return Err(self.expected("a number")) };
        Ok(number)
    }

    pub fn count(&self) -> Result<usize> {
        match self.number()? {
            count if count >= 1.0 && count.fract() == 0.0 => Ok(count as usize),
            _ => Err(self.expected("a whole number from 1 up")),
        }
    }

    pub fn text(&self) -> Result<&'a str> {
        let Some(Value::Text(text)) = self.value else { return Err(self.expected("a string")) };
        Ok(text)
    }

    /// What `choices` pairs with this field's string.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let text = self.text().ok();
        choices.iter().find(|&&(name, _)| Some(name) == text).map(|&(_, choice)| choice).ok_or_else(|| {
            let names: Vec<String> = choices.iter().map(|(name, _)| format!("{name:?}")).collect();
            self.expected(&format!("one of {}", names.join(", ")))
        })
    }

    pub fn items(&self) -> Result<impl ExactSizeIterator<Item = Field<'a>>> {
        let Some(Value::Array(items)) = self.value else { return Err(self.expected("an array")) };
        let field = |(index, item)| Self { path: format!("{}[{index}]", self.path), value: Some(item) };
        Ok(items.iter().enumerate().map(field))
    }

    /// Rows of `width` numbers, one after another.
    pub fn table(&self, width: usize) -> Result<Vec<f64>> {
        let mut numbers = Vec::new();
        for row in self.items()? {
            let cells = row.items()?;
            if cells.len() != width {
                let message = format!("{} must hold {width} numbers, not {}", row.path, cells.len());
                return Err(Error::Invalid(message));
            }
            for cell in cells {
                numbers.push(cell.number()?);
            }
        }
        Ok(numbers)
    }

    /// Of a key that is repeated, the last counts, as in JavaScript.
    pub fn get(&self, key: &str) -> Result<Self> {
        let value = self.entries()?.iter().rfind(|(name, _)| name == key).map(|(_, value)| value);
        Ok(Self {
            path: if self.path.is_empty() { key.into() } else { format!("{}.{key}", self.path) },
            value,
        })
    }

    /// Refuses an object that has any other key.
    pub fn allow_only(&self, known: &[&str]) -> Result<()> {
        match self.entries()?.iter().find(|(key, _)| !known.contains(&key.as_str())) {
            None => Ok(()),
            Some((key, _)) => Err(Error::Invalid(format!(
                "Unknown option {} in {}. Known: {}",
                Value::text(key),
                self.path,
                known.join(", ")
            ))),
        }
    }

    fn entries(&self) -> Result<&'a [(String, Value)]> {
        let Some(Value::Object(entries)) = self.value else { return Err(self.expected("an object")) };
        Ok(entries)
    }
}
