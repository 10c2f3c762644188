//! Words and their frequencies in a trie that ignores case, so that a prefix has a probability too.

use std::collections::HashMap;
use std::iter::successors;

use super::alphabet::{Allowed, CLASSES, Category, Class, SPACE, properties};
use super::spelling::Spelling;
use super::transliteration::transliterate;
use crate::base::error::{Error, Result, require};
use crate::text::limits::{LIST_CHARACTERS, WORD_CHARACTERS, WORDS};

/// A prefix. The root is also the end of each list of siblings.
pub type NodeId = u32;
pub const ROOT: NodeId = 0;

/// Fewer words than this say nothing of how others are spelled.
const FEWEST_EXAMPLES: usize = 1000;

#[derive(Clone, Copy, Default)]
struct Node {
    class: Class,
    child: NodeId,
    sibling: NodeId,
    /// The shares of the list's weight that pass through here, that end here, and that end here with a capital initial.
    prefix: f32,
    word: f32,
    capitalized: f32,
}

/// How an entry is given back, where that is not as it was written.
struct Entry {
    text: Box<str>,
    share: f32,
}

pub struct WordList {
    nodes: Vec<Node>,
    entries: HashMap<NodeId, Vec<Entry>>,
    /// The share of each pair of words that follow each other in a phrase.
    pairs: HashMap<[NodeId; 2], f32>,
    pub spelling: Spelling,
    /// Whether nothing else is read. An open list holds a phrase as its words and their pairs, so that a line can
    /// still be read a word at a time.
    pub is_closed: bool,
}

fn refusal(index: usize, word: &str, fault: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("words[{index}], \"{}\": {fault}", word.chars().take(30).collect::<String>()))
}

/// For each class, the small letter that it is listed as: itself if it may be read in either case, or else without
/// its accent.
fn listed_classes(allowed: &Allowed) -> [Option<Class>; CLASSES] {
    let small = |class: usize| properties(class as Class).small;
    let is_readable = |&class: &Class| (0..CLASSES).any(|other| allowed[other] && small(other) == class);
    std::array::from_fn(|class| [small(class), properties(small(class)).bare].into_iter().find(is_readable))
}

impl WordList {
    /// Entries that `allowed` cannot spell are left out. Of entries that differ only in case, the first gives the
    /// spelling.
    pub fn new(words: &[(&str, f64)], is_closed: bool, allowed: &Allowed) -> Result<Self> {
        WORDS.check(words.len())?;
        LIST_CHARACTERS.check(words.iter().map(|(word, _)| word.chars().count()).sum())?;
        let most = words.iter().fold(0.0, |most, &(_, weight)| weight.max(most));
        let total: f64 = words.iter().map(|(_, weight)| weight / most).sum();
        let (entries, pairs) = Default::default();
        let spelling = Spelling::new(words.len() >= FEWEST_EXAMPLES && !is_closed);
        let mut list = Self { nodes: vec![Node::default()], entries, pairs, spelling, is_closed };
        let (listed, mut classes) = (listed_classes(allowed), Vec::new());
        for (index, &(word, weight)) in words.iter().enumerate() {
            WORD_CHARACTERS.check(word.chars().count()).map_err(|error| refusal(index, word, error))?;
            if !(weight > 0.0 && weight.is_finite()) {
                return Err(refusal(index, word, "its frequency must be a finite number above 0"));
            }
            let mut previous = None;
            let share = (weight / most / total).max(1e-30) as f32;
            if !transliterate(word, &mut classes) {
                return Err(refusal(index, word, "it has no Latin letter, digit or sign to be read by"));
            }
            for part in classes.split(|&(class, _)| class == SPACE && !is_closed) {
                let node = list.insert(word, part, &listed, share);
                if let Some(pair) = previous.zip(node) {
                    *list.pairs.entry(pair.into()).or_default() += share;
                }
                previous = node;
            }
        }
        let expected = "at least one word of the allowed characters, if only they are read";
        require(!is_closed || list.nodes.len() > 1, "words", expected)?;
        Ok(list)
    }

    /// Adds the part of an entry that is read as `classes`, unless it has a character that may not be read.
    fn insert(
        &mut self,
        entry: &str,
        classes: &[(Class, usize)],
        listed: &[Option<Class>],
        share: f32,
    ) -> Option<NodeId> {
        let key = classes.iter().map(|&(class, _)| listed[usize::from(class)]).collect::<Option<Vec<_>>>()?;
        let mut id = ROOT;
        for &class in &key {
            id = self.child(id, class).unwrap_or_else(|| {
                let new = self.nodes.len() as NodeId;
                let sibling = std::mem::replace(&mut self.nodes[id as usize].child, new);
                self.nodes.push(Node { class, sibling, ..Node::default() });
                new
            });
            self.nodes[id as usize].prefix += share;
        }
        self.spelling.learn(&key);
        let node = &mut self.nodes[id as usize];
        node.word += share;
        node.capitalized += if properties(classes[0].0).category == Category::Capital { share } else { 0.0 };

        let text = if self.is_closed { entry } else { word_around(entry, classes[0].1) };
        let is_as_written =
            text.chars().flat_map(char::to_lowercase).eq(key.iter().map(|&c| properties(c).character));
        if self.is_closed || !is_as_written {
            let entries = self.entries.entry(id).or_default();
            match entries.iter_mut().find(|other| other.text.to_lowercase() == text.to_lowercase()) {
                Some(other) => other.share += share,
                None => entries.push(Entry { text: text.into(), share }),
            }
        }
        Some(id)
    }

    fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        successors(Some(self.node(id).child), |&id| Some(self.node(id).sibling)).take_while(|&id| id != ROOT)
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.len() == 1
    }

    pub fn child(&self, id: NodeId, class: Class) -> Option<NodeId> {
        let small = properties(class).small;
        self.children(id).find(|&child| self.node(child).class == small)
    }

    pub fn find(&self, classes: &[Class]) -> Option<NodeId> {
        classes.iter().try_fold(ROOT, |id, &class| self.child(id, class))
    }

    /// The log probability that a word starts with this prefix.
    pub fn log_prefix(&self, id: NodeId) -> f64 {
        f64::from(self.node(id).prefix).ln()
    }

    /// The log probability that a word is this prefix.
    pub fn log_word(&self, id: NodeId) -> f64 {
        f64::from(self.node(id).word).ln()
    }

    /// Whether a word is mostly listed with a capital, as a name is. `None` if the prefix is no word.
    pub fn is_capitalized(&self, id: NodeId) -> Option<bool> {
        let Node { word, capitalized, .. } = *self.node(id);
        (word > 0.0).then_some(capitalized > word / 2.0)
    }

    /// How many times likelier than by chance the list's phrases make two words in a row, or 0.
    pub fn pair_ratio(&self, pair: [NodeId; 2]) -> f64 {
        let chance: f64 = pair.iter().map(|&id| f64::from(self.node(id).prefix)).product();
        self.pairs.get(&pair).map_or(0.0, |&share| f64::from(share) / chance)
    }

    /// The classes that carry a prefix on to a word, by the likeliest branches.
    pub fn completion(&self, id: NodeId) -> impl Iterator<Item = Class> {
        let next = |&id: &NodeId| {
            let likeliest = self.children(id).max_by_key(|&child| self.node(child).prefix.to_bits());
            likeliest.filter(|_| self.node(id).word == 0.0)
        };
        successors(Some(id), next).skip(1).map(|id| self.node(id).class)
    }

    /// The entries that end at a node and are given back in their own spelling, each with its share of that word.
    pub fn entries(&self, id: NodeId) -> impl Iterator<Item = (&str, f64)> {
        let entries = self.entries.get(&id).into_iter().flatten();
        entries.map(move |entry| (&*entry.text, f64::from(entry.share / self.node(id).word)))
    }
}

/// The word of a phrase that holds the character at an index.
fn word_around(phrase: &str, index: usize) -> &str {
    let at = phrase.char_indices().nth(index).map_or(0, |(at, _)| at);
    let before = phrase[..at].rsplit(char::is_whitespace).next().unwrap_or_default();
    phrase[at - before.len()..].split(char::is_whitespace).next().unwrap_or_default()
}
