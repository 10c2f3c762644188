//! What a word's neighbours say of it: which words go together, and where capitals belong. Costs are in nats.

use super::alphabet::{Category, Class, properties};
use super::bigrams::{Bigrams, WordId};
use super::word_list::{NodeId, WordList};

/// The bigrams' weight against the ink's.
const BIGRAM_WEIGHT: f64 = 0.7;
/// Inside a sentence, the costs of a capital on a word that is listed without one, and of none on a name.
const NEEDLESS_CAPITAL: f64 = 1.5;
const MISSING_CAPITAL: f64 = 2.5;
/// The cost of starting a sentence with a small letter.
const SMALL_START: f64 = 2.0;
/// The text before the ink is known and not guessed, so the costs of capitals count this many times more after it.
const KNOWN_TEXT_WEIGHT: f64 = 2.0;
/// The cost of passing between a word in capitals and one that is not.
const STYLE_CHANGE: f64 = 1.5;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Small,
    Capitalized,
    /// Two capitals or more, and no small letter.
    Capitals,
    /// ".", "!" or "?".
    Stop,
    Other,
}

/// A word, a number or a mark of punctuation.
#[derive(Clone, Copy)]
pub struct Token {
    shape: Shape,
    id: Option<WordId>,
    node: Option<NodeId>,
}

/// All that the neighbours of a text need to know of it.
#[derive(Clone, Copy)]
pub struct Edges {
    pub first: Token,
    pub last: Token,
    /// The score of the pairs inside it.
    pub inner: f64,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub list: &'a WordList,
    pub bigrams: &'a Bigrams,
}

/// Words, numbers and punctuation, as `scripts/words/tokens.ts` finds them. Other signs are passed over.
fn tokens(classes: &[Class]) -> impl Iterator<Item = &[Class]> {
    let is_in_word =
        |index: usize| classes.get(index).is_some_and(|&class| properties(class).is_alphanumeric());
    let character = |index: usize| classes.get(index).map(|&class| properties(class).character);
    let joins =
        move |index: usize| is_in_word(index) || character(index) == Some('\'') && is_in_word(index + 1);
    let mut end = 0;
    std::iter::from_fn(move || {
        let is_start =
            |&index: &usize| is_in_word(index) || character(index).is_some_and(|c| ".!?,;:".contains(c));
        let start = (end..classes.len()).find(is_start)?;
        end = (start + 1..).find(|&index| !is_in_word(start) || !joins(index))?;
        Some(&classes[start..end])
    })
}

impl Context<'_> {
    fn token(&self, classes: &[Class]) -> Token {
        let has = |category: Category| classes.iter().any(|&class| properties(class).category == category);
        let word: String =
            classes.iter().map(|&class| properties(properties(class).small).character).collect();
        let (shape, name) = match properties(classes[0]).category {
            Category::Small => (Shape::Small, &*word),
            Category::Capital if classes.len() > 1 && !has(Category::Small) => (Shape::Capitals, &*word),
            Category::Capital => (Shape::Capitalized, &*word),
            Category::Digit => (Shape::Other, "0"),
            _ if ".!?".contains(&word) => (Shape::Stop, "."),
            _ => (Shape::Other, ","),
        };
        Token { shape, id: self.bigrams.id(name), node: self.list.find(classes) }
    }

    pub fn edges(&self, classes: &[Class]) -> Edges {
        let mut tokens = tokens(classes).map(|token| self.token(token));
        let first = tokens.next().unwrap_or(Token { shape: Shape::Other, id: None, node: None });
        tokens.fold(Edges { first, last: first, inner: 0.0 }, |Edges { last, inner, .. }, next| Edges {
            first,
            last: next,
            inner: inner + self.score(Some(last), next),
        })
    }

    fn case_cost(&self, before: Option<Shape>, token: Token) -> f64 {
        let is_name = token.node.and_then(|node| self.list.is_capitalized(node));
        match (before, token.shape, is_name) {
            (Some(Shape::Capitals), Shape::Small, _) | (Some(Shape::Small), Shape::Capitals, _) => {
                STYLE_CHANGE
            }
            (_, Shape::Small, Some(true)) => MISSING_CAPITAL,
            (Some(Shape::Stop), Shape::Small, _) => SMALL_START,
            (Some(Shape::Small | Shape::Other), Shape::Capitalized, Some(false)) => NEEDLESS_CAPITAL,
            _ => 0.0,
        }
    }

    /// The last token of a text, if it has one.
    pub fn last_token(&self, classes: &[Class]) -> Option<Token> {
        tokens(classes).last().map(|token| self.token(token))
    }

    /// What the text before the ink, if it has a token, adds to the log probability of the ink's first.
    pub fn opening(&self, before: Option<Token>, token: Token) -> f64 {
        let case_cost = before.map_or(0.0, |before| self.case_cost(Some(before.shape), token));
        self.score(before, token) - KNOWN_TEXT_WEIGHT * case_cost
    }

    /// What the token before, if there is one, adds to the log probability of a token.
    pub fn score(&self, before: Option<Token>, token: Token) -> f64 {
        let ids = before.and_then(|before| before.id).zip(token.id);
        let nodes = before.and_then(|before| before.node).zip(token.node);
        let in_language = ids.map_or(0.0, |pair| self.bigrams.log_ratio(pair.into()));
        let in_phrases = nodes.map_or(0.0, |pair| self.list.pair_ratio(pair.into()));
        let log_ratio = if in_phrases > 0.0 { (in_language.exp() + in_phrases).ln() } else { in_language };
        BIGRAM_WEIGHT * log_ratio - self.case_cost(before.map(|before| before.shape), token)
    }
}
