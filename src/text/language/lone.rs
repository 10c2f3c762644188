//! What is known of a text from its being a whole line. Costs are in nats, and already weighted against the ink.

use super::alphabet::{Class, properties};

/// The least log priors of one digit and of one letter. In prose most letters are no word, but on their own they are
/// initials, answers and labels.
const DIGIT: f64 = -1.2;
const LETTER: f64 = -2.8;
/// A hasty bracket or slash looks like "1", and only its place tells them apart. These are the cost of a bracket without
/// a partner, what is given back for a pair, and the cost of ending on an operator.
const UNPAIRED_BRACKET: f64 = 1.0;
const PAIRED_BRACKETS: f64 = 3.0;
const LAST_OPERATOR: f64 = 3.0;

/// From the log prior that the text would have inside a line.
pub fn log_prior(classes: &[Class], in_line: f64) -> f64 {
    let characters = || classes.iter().map(|&class| properties(class).character);
    let [opened, closed] = ['(', ')'].map(|bracket| characters().filter(|&other| other == bracket).count());
    match characters().next_back() {
        Some('0'..='9') if classes.len() == 1 => in_line.max(DIGIT),
        Some('a'..='z' | 'A'..='Z') if classes.len() == 1 => in_line.max(LETTER),
        _ if classes.len() == 1 => in_line,
        last => {
            let ending = if matches!(last, Some('/' | '+')) { LAST_OPERATOR } else { 0.0 };
            in_line + PAIRED_BRACKETS * opened.min(closed) as f64
                - UNPAIRED_BRACKET * opened.abs_diff(closed) as f64
                - ending
        }
    }
}
