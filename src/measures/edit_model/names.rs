//! Converts between Rust's symbols, which are integers, and those of a saved model, which are strings and numbers.

use std::collections::HashSet;

use crate::base::{Result, limits, require};
use crate::sequence::Symbol;

/// What a symbol is called in a saved [`EditModel`](super::EditModel), and so in JavaScript.
#[derive(Clone, Debug, PartialEq)]
pub enum SymbolName {
    /// A character or a word.
    Text(String),
    /// A finite number, such as a direction of a chain code.
    Number(f64),
}

impl From<&str> for SymbolName {
    fn from(word: &str) -> Self {
        Self::Text(word.into())
    }
}

impl From<char> for SymbolName {
    fn from(character: char) -> Self {
        Self::Text(character.into())
    }
}

impl From<f64> for SymbolName {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl SymbolName {
    fn code_point(&self) -> Option<Symbol> {
        let Self::Text(text) = self else { return None };
        text.parse::<char>().ok().map(Symbol::from)
    }

    fn whole_number(&self) -> Option<Symbol> {
        let &Self::Number(number) = self else { return None };
        Some(number as Symbol).filter(|&symbol| f64::from(symbol) == number)
    }
}

/// Default names: characters if every symbol is a code point from tab upwards, and otherwise numbers. Chain codes and
/// numbered words start below tab, so they become numbers.
pub(super) fn usual_names(symbols: &[Symbol]) -> Vec<SymbolName> {
    let character = |&symbol| char::from_u32(symbol).filter(|&found| found >= '\t').map(SymbolName::from);
    let characters: Option<_> = symbols.iter().map(character).collect();
    characters.unwrap_or_else(|| symbols.iter().map(|&symbol| f64::from(symbol).into()).collect())
}

pub(super) fn check_names(names: &[SymbolName]) -> Result<()> {
    limits::TABLE_SYMBOLS.check(names.len())?;
    let is_finite = |name: &SymbolName| !matches!(name, SymbolName::Number(number) if !number.is_finite());
    require(names.iter().all(is_finite), "symbols", "strings or finite numbers")?;
    require((0..names.len()).all(|at| !names[..at].contains(&names[at])), "symbols", "all different")
}

/// The highest symbol that is not taken. Such a value is far above any code point or word number.
pub(super) fn spare_symbol(is_taken: impl Fn(&Symbol) -> bool) -> Symbol {
    (0..=Symbol::MAX).rfind(|symbol| !is_taken(symbol)).unwrap_or_default()
}

/// The symbol for each name. A character gets its code point, and a whole number gets its own value unless a character
/// has that. Other names get spare symbols.
pub(super) fn symbols_for(names: &[SymbolName]) -> Result<Vec<Symbol>> {
    check_names(names)?;
    let mut taken: HashSet<Symbol> = names.iter().filter_map(SymbolName::code_point).collect();
    let natural: Vec<Option<Symbol>> = names
        .iter()
        .map(|name| name.code_point().or_else(|| name.whole_number().filter(|&symbol| taken.insert(symbol))))
        .collect();
    let mut take_spare = || {
        let symbol = spare_symbol(|symbol| taken.contains(symbol));
        taken.insert(symbol);
        symbol
    };
    Ok(natural.into_iter().map(|symbol| symbol.unwrap_or_else(&mut take_spare)).collect())
}
