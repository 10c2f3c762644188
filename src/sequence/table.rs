use std::borrow::Cow;

use super::symbol::Symbol;
use crate::base::sort::sorted_by;
use crate::base::{Error, Result, limits, require};

/// A cost or a score for each pair of some symbols, and optionally for each symbol against a gap.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// Each symbol and its place in the caller's order, sorted by symbol.
    places: Vec<(Symbol, Symbol)>,
    pub(super) values: Vec<f64>,
    pub(super) insert: Vec<f64>,
    pub(super) delete: Vec<f64>,
    is_partial: bool,
}

impl Table {
    /// The value of replacing `symbols[i]` by `symbols[j]` is `values[i * symbols.len() + j]`.
    pub fn new(symbols: &[Symbol], values: Vec<f64>) -> Result<Self> {
        limits::TABLE_SYMBOLS.check(symbols.len())?;
        require(values.len() == symbols.len().pow(2), "table.values", "square, with a row for each symbol")?;
        let places = sorted_by(symbols.iter().copied().zip(0..), |&(symbol, _)| symbol.into());
        require(places.windows(2).all(|pair| pair[0].0 != pair[1].0), "table.symbols", "all different")?;
        Ok(Self { places, values, insert: Vec::new(), delete: Vec::new(), is_partial: false })
    }

    /// Costs for chain codes of 4, 8 or 16 directions: 1 for each right angle between two of them.
    pub fn by_angle(directions: u32) -> Result<Self> {
        require(matches!(directions, 4 | 8 | 16), "directions", "4, 8 or 16")?;
        let turn = |from: u32, to: u32| from.abs_diff(to).min(directions - from.abs_diff(to));
        let cost = |at: u32| f64::from(4 * turn(at / directions, at % directions)) / f64::from(directions);
        Self::new(&(0..directions).collect::<Vec<_>>(), (0..directions * directions).map(cost).collect())
    }

    /// Gives each symbol its own value for being inserted.
    pub fn with_insertions(self, insert: Vec<f64>) -> Result<Self> {
        require(insert.len() == self.size(), "table.insert", "as long as table.symbols")?;
        Ok(Self { insert, ..self })
    }

    /// Gives each symbol its own value for being deleted.
    pub fn with_deletions(self, delete: Vec<f64>) -> Result<Self> {
        require(delete.len() == self.size(), "table.delete", "as long as table.symbols")?;
        Ok(Self { delete, ..self })
    }

    /// Lets symbols outside the table take the plain costs or scores. Otherwise they are an error.
    pub fn partial(self) -> Self {
        Self { is_partial: true, ..self }
    }

    /// The number of symbols.
    pub fn size(&self) -> usize {
        self.places.len()
    }

    /// The values of all pairs, row by row.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Renames symbols so that the table's own come first, in its order. Equal symbols stay equal.
    pub(super) fn encode(&self, sequence: &[Symbol], name: &str) -> Result<Cow<'static, [Symbol]>> {
        let code = |(index, &symbol): (usize, &Symbol)| match self
            .places
            .binary_search_by_key(&symbol, |&(known, _)| known)
        {
            Ok(found) => Ok(self.places[found].1),
            Err(below) if self.is_partial => Ok(symbol + (self.size() - below) as Symbol),
            Err(_) => Err(Error::NotInTable { place: describe(name, index, symbol) }),
        };
        sequence.iter().enumerate().map(code).collect()
    }
}

fn describe(name: &str, index: usize, symbol: Symbol) -> String {
    match char::from_u32(symbol).filter(|character| !character.is_control()) {
        Some(character) => format!("{name}[{index}] (\"{character}\")"),
        None => format!("{name}[{index}]"),
    }
}
