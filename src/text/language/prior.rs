//! How likely a text is before any ink is seen, one character at a time.
//!
//! A text is words, numbers and signs. Each word is either in the list or spelled letter by letter, and both ways
//! are summed. With a closed list only the first is left. All costs are in nats.

use super::alphabet::{Category, Class, SPACE, properties};
use super::field::{Field, Odds};
use super::spelling::History;
use super::word_list::{NodeId, ROOT, WordList};
use crate::text::log_domain::{LOG_ZERO, log_add};

const DIGIT: f64 = 2.6;
/// The cost of starting a number, and of passing between letters and digits with nothing in between.
const NUMBER: f64 = 3.0;
const MIXING: f64 = 5.0;
/// The cost of a change of case inside a word.
const CASE_CHANGE: f64 = 5.0;
const SPACE_COST: f64 = 2.0;
/// The same in a closed list, from which one entry is most often wanted.
const CLOSED_SPACE_COST: f64 = 8.0;
/// The costs of signs: a point or a comma after a word or number, an operator between digits, one that is common
/// in prose, and any other.
const POINT: f64 = 3.5;
const OPERATOR: f64 = 3.0;
const COMMON_SIGN: f64 = 6.3;
const RARE_SIGN: f64 = 8.5;
/// That of a slash after a digit. It is lower, since the network takes a doubtful one for "1".
const SLASH: f64 = 1.2;
/// The cost of a word straight after a sign, unless that is a hyphen or opens a bracket or a quotation.
const WORD_AFTER_SIGN: f64 = 2.5;
/// The costs of a capital that starts a word, and of a second capital after it.
const INITIAL: f64 = 1.0;
const SECOND_CAPITAL: f64 = 1.0;
/// Given back for an "s" after an apostrophe, as no list has the possessive of every word.
const POSSESSIVE: f64 = 4.0;

/// What the last character was.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Space,
    Small,
    /// A capital that starts a word.
    Initial,
    Capital,
    Digit,
    /// A sign, and whether it follows a letter or a digit at once.
    Sign {
        sign: char,
        is_attached: bool,
    },
}

impl Last {
    fn is_letter(self) -> bool {
        matches!(self, Self::Small | Self::Initial | Self::Capital)
    }

    fn then(self, class: Class) -> Self {
        match properties(class).category {
            Category::Space => Self::Space,
            Category::Small => Self::Small,
            Category::Capital if self.is_letter() => Self::Capital,
            Category::Capital => Self::Initial,
            Category::Digit => Self::Digit,
            Category::Sign => Self::Sign {
                sign: properties(class).character,
                is_attached: self.is_letter() || self == Self::Digit,
            },
        }
    }

    /// The cost of the case of `next`, which a listed word pays too.
    fn case_cost(self, next: Self) -> f64 {
        match (self, next) {
            (Self::Small, Self::Capital) | (Self::Capital, Self::Small) => CASE_CHANGE,
            (_, Self::Initial) => INITIAL,
            (Self::Initial, Self::Capital) => SECOND_CAPITAL,
            _ => 0.0,
        }
    }

    /// The cost of going on to `next`, apart from which letter that is.
    fn cost(self, next: Self) -> f64 {
        match (self, next) {
            (_, Self::Space) => SPACE_COST,
            (Self::Digit | Self::Sign { is_attached: true, .. }, Self::Digit) => DIGIT,
            (Self::Sign { .. }, Self::Digit) => DIGIT + NUMBER / 3.0,
            (Self::Space, Self::Digit) => DIGIT + NUMBER,
            (_, Self::Digit) => DIGIT + MIXING,
            (_, Self::Sign { sign: '.' | ',', is_attached: true }) => POINT,
            (Self::Digit, Self::Sign { sign: '/', .. }) => SLASH,
            (Self::Digit, Self::Sign { sign, .. }) if "-:+=×÷%)°€".contains(sign) => OPERATOR,
            (_, Self::Sign { sign, .. }) if ".,'-?!\"()$€£".contains(sign) => COMMON_SIGN,
            (_, Self::Sign { .. }) => RARE_SIGN,
            (Self::Digit, _) => MIXING,
            (Self::Sign { sign: '-' | '"' | '(' | '¿' | '¡', .. }, _) => 0.5,
            (Self::Sign { .. }, _) => WORD_AFTER_SIGN,
            _ => 0.0,
        }
    }
}

/// A place in the list, and the log probability of the text before the entry that leads there.
#[derive(Clone, Copy)]
struct Cursor {
    node: NodeId,
    before: f64,
}

/// All that the prior needs to know of a prefix of a text.
#[derive(Clone, Copy)]
pub struct State {
    last: Last,
    history: History,
    /// The log probability with the last word spelled out.
    spelled: f64,
    /// An entry that started at an earlier word, as "e-mail" or a closed list's "New York" does, and one that started at the last.
    cursors: [Option<Cursor>; 2],
    case_cost: f64,
    /// Whether the ink has a gap. Without one, a word that a closed list lacks is not read as a run of its entries.
    has_gap: bool,
}

impl State {
    pub fn start(has_gap: bool) -> Self {
        Self {
            last: Last::Space,
            history: History::START,
            spelled: 0.0,
            cursors: [None; 2],
            case_cost: 0.0,
            has_gap,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Prior<'a> {
    pub list: &'a WordList,
    odds: Odds,
}

impl<'a> Prior<'a> {
    pub fn new(list: &'a WordList, field: Field) -> Self {
        Self { list, odds: field.odds() }
    }

    /// The log weight, beside this prior, of one in which all the characters that a pattern allows are equally likely.
    pub fn code_weight(&self) -> f64 {
        if self.list.is_closed { LOG_ZERO } else { self.odds.code_weight }
    }

    fn spell(&self, state: &State, class: Class) -> f64 {
        self.list.spelling.log_next(state.history, class, self.odds.plain_share)
    }

    fn over_cursors(&self, state: &State, start: f64, log_share: fn(&WordList, NodeId) -> f64) -> f64 {
        let cursors = state.cursors.iter().flatten();
        cursors.fold(start, |sum, cursor| log_add(sum, cursor.before + log_share(self.list, cursor.node)))
    }

    /// The log probability with the last word at its end.
    fn ended(&self, state: &State) -> f64 {
        let end = if state.last.is_letter() { self.spell(state, SPACE) } else { 0.0 };
        self.over_cursors(state, state.spelled + end, WordList::log_word)
    }

    /// The log probability that a text starts with the prefix.
    pub fn of_prefix(&self, state: &State) -> f64 {
        self.over_cursors(state, state.spelled, WordList::log_prefix) - state.case_cost
    }

    /// The log probability that a text is the prefix.
    pub fn of_text(&self, state: &State) -> f64 {
        self.ended(state) - state.case_cost
    }

    /// What would finish the entry that a prefix is in.
    pub fn completion(&self, state: &State) -> Vec<Class> {
        state
            .cursors
            .iter()
            .flatten()
            .next()
            .map_or(Vec::new(), |cursor| self.list.completion(cursor.node).collect())
    }

    pub fn after(&self, state: &State, class: Class) -> State {
        let last = state.last.then(class);
        let in_word = state.last.is_letter() && last.is_letter();
        let before = if in_word { state.spelled } else { self.ended(state) - state.last.cost(last) };
        let follow = |cursor: Cursor| Some(Cursor { node: self.list.child(cursor.node, class)?, ..cursor });
        let [earlier, latest] = state.cursors.map(|cursor| cursor.and_then(follow));
        let may_start = if self.list.is_closed { state.last == Last::Space } else { !in_word };
        let before_entry = if self.list.is_closed { state.spelled } else { before };
        let started = may_start.then(|| follow(Cursor { node: ROOT, before: before_entry })).flatten();
        let follows_apostrophe = state.last == Last::Sign { sign: '\'', is_attached: true };
        let spelled = match last {
            Last::Space if self.list.is_closed && state.has_gap => before - CLOSED_SPACE_COST,
            _ if self.list.is_closed => LOG_ZERO,
            _ if in_word => before + self.spell(state, class),
            _ if follows_apostrophe && matches!(properties(class).character, 's' | 'S') => {
                before + POSSESSIVE
            }
            Last::Small | Last::Initial => {
                before + self.spell(state, class)
                    - if self.list.is_empty() { 0.0 } else { self.odds.unlisted_cost }
            }
            _ => before,
        };
        State {
            last,
            history: state.history.then(class),
            spelled,
            cursors: if started.is_some() { [earlier.or(latest), started] } else { [earlier, latest] },
            case_cost: state.case_cost + state.last.case_cost(last),
            has_gap: state.has_gap,
        }
    }
}
