//! Words and their frequencies in a trie that ignores case, so that a prefix has a probability too.

use super::alphabet::check_readable;
use super::limits::{LIST_CHARACTERS, WORD_CHARACTERS, WORDS};
use crate::base::error::{Result, require};

/// A prefix. The root is also the end of each list of siblings.
pub type NodeId = u32;
pub const ROOT: NodeId = 0;

#[derive(Clone, Copy, Default)]
struct Node {
    byte: u8,
    /// The length and the start, in `spellings`, of the word that ends here.
    length: u8,
    start: u32,
    child: NodeId,
    sibling: NodeId,
    /// The share of the list's weight that ends here, and that passes through here.
    word: f32,
    prefix: f32,
}

pub struct WordList {
    nodes: Vec<Node>,
    spellings: String,
    /// Whether an entry is a phrase, such as "New York".
    pub has_spaces: bool,
}

impl WordList {
    /// Of entries that differ only in case, the first gives the spelling.
    pub fn new(words: &[(&str, f64)]) -> Result<Self> {
        WORDS.check(words.len())?;
        LIST_CHARACTERS.check(words.iter().map(|(word, _)| word.len()).sum())?;
        let most = words.iter().fold(0.0, |most, &(_, weight)| weight.max(most));
        let total: f64 = words.iter().map(|(_, weight)| weight / most).sum();
        let mut list = Self { nodes: vec![Node::default()], spellings: String::new(), has_spaces: false };
        for &(word, weight) in words {
            check_readable(word, "words")?;
            WORD_CHARACTERS.check(word.len())?;
            require(
                !word.split(' ').any(str::is_empty),
                "each word",
                "not empty, and with spaces only singly and inside it",
            )?;
            require(weight > 0.0 && weight.is_finite(), "a word's frequency", "a finite number above 0")?;
            list.insert(word, (weight / most / total).max(1e-30) as f32);
        }
        Ok(list)
    }

    fn insert(&mut self, word: &str, share: f32) {
        let mut id = ROOT;
        for byte in word.bytes() {
            id = self.child(id, byte).unwrap_or_else(|| {
                let new = self.nodes.len() as NodeId;
                let sibling = std::mem::replace(&mut self.nodes[id as usize].child, new);
                self.nodes.push(Node { byte: byte.to_ascii_lowercase(), sibling, ..Node::default() });
                new
            });
            self.nodes[id as usize].prefix += share;
        }
        let node = &mut self.nodes[id as usize];
        if node.length == 0 {
            (node.start, node.length) = (self.spellings.len() as u32, word.len() as u8);
            self.spellings.push_str(word);
        }
        node.word += share;
        self.has_spaces |= word.contains(' ');
    }

    fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    fn children(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(self.node(id).child), |&id| Some(self.node(id).sibling))
            .take_while(|&id| id != ROOT)
    }

    pub fn child(&self, id: NodeId, byte: u8) -> Option<NodeId> {
        self.children(id).find(|&child| self.node(child).byte == byte.to_ascii_lowercase())
    }

    /// The log probability that a word starts with this prefix.
    pub fn log_prefix(&self, id: NodeId) -> f64 {
        f64::from(self.node(id).prefix).ln()
    }

    /// The log probability that a word is this prefix.
    pub fn log_word(&self, id: NodeId) -> f64 {
        f64::from(self.node(id).word).ln()
    }

    /// The characters that carry a prefix on to a word, by the likeliest branches.
    pub fn completion(&self, mut id: NodeId) -> Vec<u8> {
        let mut rest = Vec::new();
        while let Some(child) = self.children(id).max_by_key(|&child| self.node(child).prefix.to_bits()) {
            if self.node(id).length > 0 {
                break;
            }
            rest.push(self.node(child).byte);
            id = child;
        }
        rest
    }

    /// Gives each entry in a text the case that it has in the list. The longest entry is tried first.
    pub fn respell(&self, text: &mut [u8]) {
        let mut start = 0;
        while start < text.len() {
            let (mut id, mut longest) = (ROOT, "");
            for end in start..text.len() {
                let Some(child) = self.child(id, text[end]) else { break };
                let Node { start: first, length, .. } = *self.node(child);
                if length > 0 && text.get(end + 1).is_none_or(|&next| next == b' ') {
                    longest = &self.spellings[first as usize..][..usize::from(length)];
                }
                id = child;
            }
            text[start..][..longest.len()].copy_from_slice(longest.as_bytes());
            start += longest.len() + 1;
        }
    }
}
