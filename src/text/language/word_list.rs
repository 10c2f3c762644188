//! Words and their frequencies in a trie that ignores case, so that a prefix has a probability too.

use std::collections::HashMap;
use std::iter::successors;

use super::alphabet::{Allowed, CLASSES, Category, Class, SPACE, properties};
use super::spelling::Spelling;
use super::transliteration::transliterate;
use crate::base::error::{Error, Result, require};
use crate::text::limits::{LIST_CHARACTERS, WORD_CHARACTERS, WORDS};
use crate::text::log_domain::{LOG_ZERO, log_add};

/// A prefix. The root is also the end of each list of siblings.
pub type NodeId = u32;
pub const ROOT: NodeId = 0;

/// However rare an entry is, it can be read.
const LEAST_SHARE: f32 = 1e-30;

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
    /// The entries and characters so far, and the log of the sum of their frequencies.
    size: [usize; 2],
    log_total: f64,
    pub spelling: Spelling,
    /// Whether nothing else is read. An open list holds a phrase as its words and their pairs, so that a line can
    /// still be read a word at a time.
    pub is_closed: bool,
}

fn refusal(index: usize, word: &str, fault: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("words[{index}], \"{}\": {fault}", word.chars().take(30).collect::<String>()))
}

/// Checks an entry, and gives the classes that it is read as, each with the index of its character.
fn read_entry(index: usize, (word, weight): (&str, f64), classes: &mut Vec<(Class, usize)>) -> Result<()> {
    WORD_CHARACTERS.check(word.chars().count()).map_err(|error| refusal(index, word, error))?;
    if !(weight > 0.0 && weight.is_finite()) {
        Err(refusal(index, word, "its frequency must be a finite number above 0"))
    } else if !transliterate(word, classes) {
        Err(refusal(index, word, "it has no Latin letter, digit or sign to be read by"))
    } else {
        Ok(())
    }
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
        let (entries, pairs, size) = Default::default();
        let (nodes, spelling) = (vec![Node::default()], Spelling::new());
        let mut list = Self { nodes, entries, pairs, size, log_total: LOG_ZERO, spelling, is_closed };
        list.extend(words, allowed)?;
        let expected = "at least one word of the allowed characters, if only they are read";
        require(!is_closed || list.nodes.len() > 1, "words", expected)?;
        Ok(list)
    }

    /// Adds entries, with frequencies on the scale of the others. If one is refused, none is added.
    pub fn add(&mut self, words: &[(&str, f64)], allowed: &Allowed) -> Result<()> {
        self.size_with(words)?;
        let classes = &mut Vec::new();
        words.iter().enumerate().try_for_each(|(index, &entry)| read_entry(index, entry, classes))?;
        self.extend(words, allowed)
    }

    fn size_with(&self, words: &[(&str, f64)]) -> Result<[usize; 2]> {
        WORDS.check(self.size[0] + words.len())?;
        let characters = self.size[1] + words.iter().map(|(word, _)| word.chars().count()).sum::<usize>();
        LIST_CHARACTERS.check(characters).map(|()| [self.size[0] + words.len(), characters])
    }

    fn extend(&mut self, words: &[(&str, f64)], allowed: &Allowed) -> Result<()> {
        self.size = self.size_with(words)?;
        let most = words.iter().fold(f64::MIN_POSITIVE, |most, &(_, weight)| weight.max(most));
        let sum: f64 = words.iter().map(|(_, weight)| weight / most).sum();
        let log_total = log_add(self.log_total, most.ln() + sum.ln());
        self.scale((self.log_total - log_total).exp() as f32);
        self.log_total = log_total;
        let unit = (most.ln() - log_total).exp();
        let (listed, mut classes, is_closed) = (listed_classes(allowed), Vec::new(), self.is_closed);
        for (index, &(word, weight)) in words.iter().enumerate() {
            read_entry(index, (word, weight), &mut classes)?;
            let (mut previous, share) = (None, ((weight / most * unit) as f32).max(LEAST_SHARE));
            for part in classes.split(|&(class, _)| class == SPACE && !is_closed) {
                let node = self.insert(word, part, &listed, share);
                if let Some(pair) = previous.zip(node) {
                    *self.pairs.entry(pair.into()).or_default() += share;
                }
                previous = node;
            }
        }
        Ok(())
    }

    /// Multiplies every share, to make room for new entries.
    fn scale(&mut self, factor: f32) {
        let in_nodes =
            self.nodes.iter_mut().flat_map(|node| [&mut node.prefix, &mut node.word, &mut node.capitalized]);
        let in_entries = self.entries.values_mut().flatten().map(|entry| &mut entry.share);
        for share in in_nodes.chain(in_entries).chain(self.pairs.values_mut()).filter(|share| **share > 0.0) {
            *share = (*share * factor).max(LEAST_SHARE);
        }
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
        if !self.is_closed {
            self.spelling.learn(&key);
        }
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
