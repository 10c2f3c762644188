//! What is known of a text from the place where it is written: its type, its pattern, and the text before it.

use super::alphabet::{Class, SPACE, class_of};
use super::pattern::Pattern;
use super::text_type::TextType;
use crate::text::log_domain::LOG_ZERO;

/// What a text gains, in nats, for each usual form of its type that it has.
const USUAL: f64 = 2.5;
/// Only so many characters of the text before are looked at.
const MEMORY: usize = 64;

/// How far a field's texts follow the reader's language.
#[derive(Clone, Copy)]
pub struct Odds {
    /// The cost of leaving the word list, in nats.
    pub unlisted_cost: f64,
    /// The share of letters that do not follow the list's spelling, as in initials and foreign names.
    pub plain_share: f64,
    /// The log weight of texts that are codes and not language.
    pub code_weight: f64,
}

#[derive(Clone, Copy, Default)]
pub struct Field<'a> {
    pub text_type: TextType,
    pub pattern: Option<&'a Pattern>,
    pub before: &'a str,
}

impl<'a> Field<'a> {
    /// A text must match them all.
    pub fn patterns(self) -> impl Iterator<Item = &'a Pattern> {
        self.text_type.grammar().map(|grammar| &grammar.pattern).into_iter().chain(self.pattern)
    }

    pub fn is_constrained(self) -> bool {
        self.patterns().next().is_some()
    }

    pub fn is_prose(self) -> bool {
        self.text_type == TextType::Text
    }

    pub fn odds(self) -> Odds {
        match (self.text_type, self.pattern) {
            (TextType::Text, None) => Odds { unlisted_cost: 4.0, plain_share: 0.03, code_weight: LOG_ZERO },
            (TextType::Text, Some(_)) => Odds { unlisted_cost: 0.0, plain_share: 0.03, code_weight: 2.5 },
            // A name is seldom a common word, and often from another language.
            (TextType::Name, _) => Odds { unlisted_cost: -3.0, plain_share: 0.4, code_weight: 0.0 },
            _ => Odds { unlisted_cost: 0.0, plain_share: 0.1, code_weight: 0.0 },
        }
    }

    /// What a text's form adds to its log probability.
    pub fn form_score(self, classes: &[Class]) -> f64 {
        let usual = self.text_type.grammar().into_iter().flat_map(|grammar| &grammar.usual);
        USUAL * usual.filter(|pattern| pattern.accepts(classes)).count() as f64
    }

    /// Whether a text may be given in a list's spelling. A name may have letters that the model lacks.
    pub fn admits(self, text: &str) -> bool {
        self.patterns()
            .skip(usize::from(self.text_type == TextType::Name))
            .all(|pattern| pattern.matches(text))
    }

    /// The end of the text before. A character that the model lacks counts as a space.
    pub fn classes_before(self) -> Vec<Class> {
        let class = |character| class_of(if character == '’' { '\'' } else { character }).unwrap_or(SPACE);
        let mut classes: Vec<Class> = self.before.chars().rev().take(MEMORY).map(class).collect();
        classes.reverse();
        classes
    }

    /// Whether a space belongs between the text before and this one.
    pub fn needs_space(self, text: &str) -> bool {
        let mut before = self.before.chars().rev();
        let is_open = match (before.next(), before.next()) {
            (None, _) => true,
            // These join two words, or open a quotation, unless they stand alone or close one.
            (Some('-' | '/'), earlier) => earlier.is_some_and(|earlier| !earlier.is_whitespace()),
            (Some('"' | '\''), earlier) => earlier.is_none_or(char::is_whitespace),
            (Some(last), _) => last.is_whitespace() || "([{“‘„¿¡@#".contains(last),
        };
        let is_words = self.pattern.is_none() && matches!(self.text_type, TextType::Text | TextType::Name);
        is_words && !is_open && !text.starts_with(|first| ".,;:!?)]}%".contains(first))
    }
}
