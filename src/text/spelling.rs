//! How likely a letter is after the three before it, learned from a word list. It guides words that are not listed.

/// The letters, and the edge of a word as 0.
const SYMBOLS: usize = 27;
/// The contexts of each length, from none to three letters.
const CONTEXTS: [usize; 4] = [1, SYMBOLS, SYMBOLS.pow(2), SYMBOLS.pow(3)];
/// A context must be seen this often to count as much as the shorter one.
const SMOOTHING: f64 = 60.0;
/// The chance that a word ends at any letter, where there are no words to learn from.
const PLAIN_END: f64 = 0.2;

/// The last three letters, in base 27.
#[derive(Clone, Copy)]
pub struct Context(usize);

fn symbol(byte: u8) -> usize {
    if byte.is_ascii_alphabetic() { usize::from(byte.to_ascii_lowercase() - b'a') + 1 } else { 0 }
}

impl Context {
    pub const START: Self = Self(0);

    /// Anything but a letter starts a new word.
    pub fn then(self, byte: u8) -> Self {
        Self(if symbol(byte) == 0 { 0 } else { (self.0 * SYMBOLS + symbol(byte)) % CONTEXTS[3] })
    }
}

/// For each length of context and each context, how often each symbol follows, and then their total.
pub struct Spelling([Vec<[u32; SYMBOLS + 1]>; 4]);

impl Spelling {
    /// Each word counts once, as an unlisted word is more like the rare ones than the common.
    pub fn new(words: &[(&str, f64)]) -> Self {
        let mut tables =
            CONTEXTS.map(|contexts| vec![[0; SYMBOLS + 1]; if words.is_empty() { 1 } else { contexts }]);
        let mut context = Context::START;
        for byte in words.iter().flat_map(|(word, _)| word.bytes().chain([b' '])) {
            for (table, contexts) in tables.iter_mut().zip(CONTEXTS) {
                let counts = &mut table[context.0 % contexts];
                counts[symbol(byte)] += 1;
                counts[SYMBOLS] += 1;
            }
            context = context.then(byte);
        }
        Self(tables)
    }

    /// The log probability of a letter, or for any other byte of the word's end.
    pub fn log_next(&self, context: Context, byte: u8) -> f64 {
        let plain = if symbol(byte) == 0 { PLAIN_END } else { (1.0 - PLAIN_END) / 26.0 };
        let refine = |shorter: f64, table: &Vec<[u32; SYMBOLS + 1]>| {
            let counts = &table[context.0 % table.len()];
            (f64::from(counts[symbol(byte)]) + SMOOTHING * shorter) / (f64::from(counts[SYMBOLS]) + SMOOTHING)
        };
        // Codes and initials follow no spelling, so nothing is ruled out.
        (0.97 * self.0.iter().fold(plain, refine) + 0.03 * plain).ln()
    }
}
