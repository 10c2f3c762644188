//! Reduces every language to runs of tokens: symbols, delimited words, or a dictionary's hits.

use std::borrow::Cow;
use std::ops::Range;

use super::options::{Embedding, Language};
use super::prefix_map::{Interner, PrefixMap};
use crate::base::sort::sorted_by;
use crate::base::{Result, limits, require};
use crate::sequence::Symbol;

pub(super) struct Tokens<'a> {
    pub ids: Cow<'a, [Symbol]>,
    /// The symbols of each token. Empty if each token is one symbol.
    spans: Vec<Range<usize>>,
}

impl Tokens<'_> {
    /// The symbols from the first token of a run to its last.
    pub fn place(&self, run: Range<usize>) -> Range<usize> {
        if self.spans.is_empty() { run } else { self.spans[run.start].start..self.spans[run.end - 1].end }
    }

    /// The number of symbols in a run, without the delimiters.
    pub fn symbols(&self, run: Range<usize>) -> usize {
        if self.spans.is_empty() { run.len() } else { self.spans[run].iter().map(Range::len).sum() }
    }
}

enum Splitter {
    Symbols,
    Delimited { delimiters: Vec<Symbol>, stop_words: Interner },
    Dictionary(PrefixMap),
}

pub(super) struct Tokenizer {
    splitter: Splitter,
    same_position: bool,
}

impl Tokenizer {
    pub fn new(embedding: &Embedding) -> Result<Self> {
        let splitter = match &embedding.language {
            Language::Words { delimiters, stop_words: listed, .. } => {
                let mut stop_words = Interner::default();
                listed.iter().for_each(|word| _ = stop_words.intern(word));
                let delimiters = sorted_by(delimiters.iter().copied(), |&symbol| symbol.into());
                Splitter::Delimited { delimiters, stop_words }
            }
            Language::Dictionary(words) => {
                let mut dictionary = PrefixMap::default();
                for word in words {
                    require(!word.is_empty(), "each word of a dictionary", "at least one symbol long")?;
                    limits::DICTIONARY_WORD.check(word.len())?;
                    let node = word.iter().fold(0, |node, &symbol| dictionary.extend(node, symbol));
                    dictionary.tally(node);
                }
                Splitter::Dictionary(dictionary)
            }
            _ => Splitter::Symbols,
        };
        Ok(Self { splitter, same_position: embedding.same_position })
    }

    pub fn keeps_symbols(&self) -> bool {
        matches!(self.splitter, Splitter::Symbols)
    }

    fn spans(&self, sequence: &[Symbol]) -> Result<Vec<Range<usize>>> {
        let mut spans = Vec::new();
        match &self.splitter {
            Splitter::Symbols => {}
            Splitter::Delimited { delimiters, stop_words } => {
                let mut start = 0;
                for word in sequence.split(|symbol| delimiters.binary_search(symbol).is_ok()) {
                    spans.extend(
                        (!word.is_empty() && stop_words.get(word).is_none())
                            .then_some(start..start + word.len()),
                    );
                    start += word.len() + 1;
                }
            }
            Splitter::Dictionary(dictionary) => {
                for start in 0..sequence.len() {
                    let nodes = sequence[start..].iter().scan(0, |node, &symbol| {
                        dictionary.step(*node, symbol).inspect(|&next| *node = next)
                    });
                    let hits = nodes.zip(start + 1..).filter(|&(node, _)| dictionary.count(node) > 0);
                    spans.extend(hits.map(|(_, end)| start..end));
                    limits::WORDS.check(spans.len())?;
                }
            }
        }
        Ok(spans)
    }

    /// `name` gives equal tokens equal numbers.
    pub fn tokenize<'a>(
        &self,
        sequence: &'a [Symbol],
        name: &mut dyn FnMut(&[Symbol]) -> Symbol,
    ) -> Result<Tokens<'a>> {
        limits::SYMBOLS.check(sequence.len())?;
        let mut tokens = Tokens { ids: Cow::Borrowed(sequence), spans: self.spans(sequence)? };
        if self.same_position || !self.keeps_symbols() {
            let mut key = Vec::new();
            let id = |index: usize| {
                let place = tokens.place(index..index + 1);
                // Delimited words count their position in words, and the rest in symbols.
                let position =
                    if matches!(self.splitter, Splitter::Delimited { .. }) { index } else { place.start };
                key.clear();
                key.extend(
                    sequence[place].iter().copied().chain(self.same_position.then_some(position as Symbol)),
                );
                name(&key)
            };
            let count = if self.keeps_symbols() { sequence.len() } else { tokens.spans.len() };
            tokens.ids = Cow::Owned((0..count).map(id).collect());
        }
        Ok(tokens)
    }
}
