//! A character 4-gram model, learned from a word list. It guides the words that are not listed.
//!
//! It predicts the letter without its accent, and then the accent, whatever the context.

use super::alphabet::{CLASSES, Class, SPACE, properties};

/// The edge of a word, "a" to "z", and any other letter.
const SYMBOLS: usize = 28;
/// The contexts of each length, from none to three letters.
const CONTEXTS: [usize; 4] = [1, SYMBOLS, SYMBOLS.pow(2), SYMBOLS.pow(3)];
/// A context must be seen this often to count as much as the shorter one.
const SMOOTHING: f64 = 60.0;
/// Where there are no words to learn from: the chance that a word ends at any letter, and that of each accent.
const PLAIN_END: f64 = 0.2;
const PLAIN_ACCENT: f64 = 0.02;
/// Fewer words than this say nothing of how others are spelled.
const FEWEST_EXAMPLES: usize = 1000;

/// The last three letters, as digits in base [`SYMBOLS`].
#[derive(Clone, Copy)]
pub struct History(usize);

fn symbol(class: Class) -> usize {
    let letter = properties(properties(properties(class).small).bare);
    match letter.character {
        bare @ 'a'..='z' => bare as usize - 'a' as usize + 1,
        _ if letter.is_letter() => SYMBOLS - 1,
        _ => 0,
    }
}

impl History {
    pub const START: Self = Self(0);

    /// Anything but a letter starts a new word.
    pub fn then(self, class: Class) -> Self {
        Self(if symbol(class) == 0 { 0 } else { (self.0 * SYMBOLS + symbol(class)) % CONTEXTS[3] })
    }
}

pub struct Spelling {
    /// For each length of context and each context, how often each symbol follows, and then their total.
    tables: Vec<Vec<[u32; SYMBOLS + 1]>>,
    /// How often each small letter comes, with its accent.
    letters: [u32; CLASSES],
    /// The words so far, until there are enough for tables.
    examples: Vec<Vec<Class>>,
}

impl Spelling {
    /// It gives the plain chances until it has learned enough words.
    pub fn new() -> Self {
        Self { tables: Vec::new(), letters: [0; CLASSES], examples: Vec::new() }
    }

    /// Each word counts once, as an unlisted word is more like the rare ones than the common.
    pub fn learn(&mut self, word: &[Class]) {
        if !self.tables.is_empty() {
            return self.count(word);
        }
        self.examples.push(word.to_vec());
        if self.examples.len() == FEWEST_EXAMPLES {
            self.tables = CONTEXTS.map(|contexts| vec![[0; SYMBOLS + 1]; contexts]).into();
            std::mem::take(&mut self.examples).iter().for_each(|word| self.count(word));
        }
    }

    fn count(&mut self, word: &[Class]) {
        let mut history = History::START;
        for &class in word.iter().chain(&[SPACE]) {
            let next = symbol(class);
            for (table, contexts) in self.tables.iter_mut().zip(CONTEXTS) {
                let counts = &mut table[history.0 % contexts];
                counts[next] += 1;
                counts[SYMBOLS] += 1;
            }
            self.letters[usize::from(class)] += 1;
            history = history.then(class);
        }
    }

    /// The log probability of a letter, or for any other class of the word's end. The plain chances keep `plain_share`.
    pub fn log_next(&self, history: History, class: Class, plain_share: f64) -> f64 {
        let (next, small) = (symbol(class), properties(class).small);
        let plain = if next == 0 { PLAIN_END } else { (1.0 - PLAIN_END) / 26.0 };
        let refine = |shorter: f64, table: &Vec<[u32; SYMBOLS + 1]>| {
            let counts = &table[history.0 % table.len()];
            (f64::from(counts[next]) + SMOOTHING * shorter) / (f64::from(counts[SYMBOLS]) + SMOOTHING)
        };
        let mix = |learned: f64, plain: f64| (1.0 - plain_share) * learned + plain_share * plain;
        let mut probability = mix(self.tables.iter().fold(plain, refine), plain);
        if next > 0 && !properties(small).character.is_ascii() {
            let seen =
                self.tables.first().map_or([0; 2], |all| [self.letters[usize::from(small)], all[0][next]]);
            let [accented, all] = seen.map(f64::from);
            probability *= mix((accented + SMOOTHING * PLAIN_ACCENT) / (all + SMOOTHING), PLAIN_ACCENT);
        }
        probability.ln()
    }
}
