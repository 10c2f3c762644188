//! How much likelier than by chance one word is after another: a word bigram model that backs off to word classes.
//!
//! It holds only that ratio, the pointwise mutual information, so it serves any list and any frequencies.
//! `models/words/README.md` describes the file.

use std::collections::HashMap;

use crate::base::error::{Error, Result};

const HEADER: &str = "sumpaths bigrams 1";
/// What 1 stands for in the file, in nats.
const UNIT: f64 = 0.5;
/// A word that the model lacks is known by so many of its last letters.
const ENDING: usize = 2;

/// A word that the model knows, or an ending.
pub type WordId = u32;

struct Word {
    class: usize,
    /// What the pairs that are listed leave for those that are not.
    backoff: f64,
}

#[derive(Default)]
pub struct Bigrams {
    ids: HashMap<Box<str>, WordId>,
    words: Vec<Word>,
    classes: Vec<Vec<f64>>,
    pairs: HashMap<[WordId; 2], f32>,
}

fn nats(field: &str) -> Option<f64> {
    Some(UNIT * f64::from(field.parse::<i8>().ok()?))
}

impl Bigrams {
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn read(file: &str) -> Result<Self> {
        Self::parse(file).ok_or_else(|| {
            Error::Invalid("the word list's bigrams are damaged, or of another version".into())
        })
    }

    fn parse(file: &str) -> Option<Self> {
        let mut lines = file.lines();
        lines.next().filter(|&header| header == HEADER)?;
        let row = |line: &str| line.split(' ').map(nats).collect::<Option<Vec<_>>>();
        let classes =
            lines.by_ref().take_while(|line| !line.is_empty()).map(row).collect::<Option<Vec<_>>>()?;
        classes.iter().all(|row| row.len() == classes.len()).then_some(())?;
        let ids = lines
            .clone()
            .zip(0..)
            .filter_map(|(line, id)| Some((line.split('\t').next()?.into(), id)))
            .collect();
        let mut model = Self { ids, classes, ..Self::default() };
        for (line, first) in lines.zip(0..) {
            let mut fields = line.split('\t').skip(1);
            let class = fields.next()?.parse().ok().filter(|&class| class < model.classes.len())?;
            model.words.push(Word { class, backoff: nats(fields.next()?)? });
            for field in fields {
                let (ratio, followers) = field.split_once(' ')?;
                for second in followers.split(' ') {
                    model.pairs.insert([first, *model.ids.get(second)?], nats(ratio)? as f32);
                }
            }
        }
        Some(model)
    }

    /// Takes a word in small letters. One that is not known stands as "*" and its ending, or as "*" alone.
    pub fn id(&self, word: &str) -> Option<WordId> {
        let ending = word.char_indices().nth_back(ENDING - 1).map_or("", |(at, _)| &word[at..]);
        let known = self.ids.get(word).or_else(|| self.ids.get(&*format!("*{ending}")));
        known.or_else(|| self.ids.get("*")).copied()
    }

    /// The log of P(second | first) ÷ P(second).
    pub fn log_ratio(&self, pair: [WordId; 2]) -> f64 {
        let [first, second] = pair.map(|id| &self.words[id as usize]);
        let listed = self.pairs.get(&pair).copied().map(f64::from);
        listed.unwrap_or(first.backoff + self.classes[first.class][second.class])
    }
}
