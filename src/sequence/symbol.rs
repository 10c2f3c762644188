/// One element of a sequence: a code point, a direction, or the number given to a word.
pub type Symbol = u32;

/// The code points of a text.
pub fn symbols(text: &str) -> Vec<Symbol> {
    text.chars().map(Symbol::from).collect()
}
