//! The kinds of text that a form asks for. Each is a grammar that takes every common convention, and patterns for
//! what is usual within it.

use std::str::FromStr;
use std::sync::OnceLock;

use super::pattern::Pattern;
use crate::base::error::Error;

/// What is being written. The text comes back as it was written, and is not converted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextType {
    /// Anything.
    #[default]
    Text,
    /// Of a person or a place: `Anne-Marie O'Neill`.
    Name,
    /// `-12`, `1,250.50`, `1.250,50` or `€ 3`.
    Number,
    /// `3/4/25`, `2025-04-03`, `3.4.2025` or `3 Apr 2025`, with months in English, French, German or Spanish.
    Date,
    /// `9:30`, `21.30`, `9 pm` or `21h30`.
    Time,
    /// `+44 20 7946 0000` or `(555) 010-0199`.
    Tel,
    /// `ann@example.com`.
    Email,
    /// `example.com/a` or `https://example.com`.
    Url,
}

const NAMES: [(&str, TextType); 8] = [
    ("text", TextType::Text),
    ("name", TextType::Name),
    ("number", TextType::Number),
    ("date", TextType::Date),
    ("time", TextType::Time),
    ("tel", TextType::Tel),
    ("email", TextType::Email),
    ("url", TextType::Url),
];

impl FromStr for TextType {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let expected = "'text', 'name', 'number', 'date', 'time', 'tel', 'email' or 'url'";
        let found = NAMES.iter().find(|(other, _)| *other == name);
        found.map(|&(_, text_type)| text_type).ok_or(Error::OutOfRange { name: "type", expected })
    }
}

pub struct Grammar {
    /// What may be written.
    pub pattern: Pattern,
    /// Each that a text matches makes it likelier.
    pub usual: Vec<Pattern>,
}

const DAY: &str = r"(0?[1-9]|[12]\d|3[01])";
const MONTH: &str = r"(0?[1-9]|1[0-2])";
const LONG_YEAR: &str = r"(1[5-9]|2[01])\d\d";
const MONTH_NAME: &str = "(jan(uary?|v(ier)?)?|ene(ro)?|feb(r(uary?|ero)?)?|fév(r(ier)?)?|mar(ch|s|zo)?|märz?|\
    apr(il)?|avr(il)?|abr(il)?|ma(yo?|i)|jun(e|io?)?|jui(n|l(l(et)?)?)|jul(y|io?)?|aug(ust)?|août|ago(sto)?|\
    sep(t(emb(er|re)|iembre)?)?|oct(ob(er|re)|ubre)?|okt(ober)?|nov(emb(er|re)|iembre)?|de[cz](ember)?|\
    déc(embre)?|dic(iembre)?)";
const HOUR: &str = r"([01]?\d|2[0-4])";
const LABEL: &str = r"[a-z\d]+(-+[a-z\d]+)*";
const COMMON_DOMAIN: &str =
    r"(?i:[^/]*(//[^/]*)?\.(com|org|net|edu|gov|info|io|uk|de|fr|es|it|nl|ch|ca|au|eu)(/.*)?)";

fn date() -> Vec<String> {
    let year = format!(r"(\d\d|{LONG_YEAR})");
    let each = |separators: &[&str], form: &dyn Fn(&str) -> String| {
        separators.iter().map(|separator| form(separator)).collect::<Vec<_>>().join("|")
    };
    let whole = |s: &str| format!("({DAY}{s}{MONTH}|{MONTH}{s}{DAY}){s}{year}|{LONG_YEAR}{s}{MONTH}{s}{DAY}");
    let partial = |s: &str| format!("{DAY}{s}{MONTH}|{MONTH}{s}({DAY}|{year})|{LONG_YEAR}{s}{MONTH}");
    let (day, then_year) = (format!(r"{DAY}(st|nd|rd|th|er|º|\.)?"), format!(r"((,? ?|[-/]| de ){year})?"));
    let named =
        format!(r"(?i:({day}([ /-]| of | de )?{MONTH_NAME}\.?|{MONTH_NAME}\.?( ?{day})?){then_year})");
    let (in_full, in_part) = (each(&["/", "-", r"\. ?", " "], &whole), each(&["/", "-", r"\."], &partial));
    vec![
        format!(r"{in_full}|{in_part}|{DAY}\.{MONTH}\.|\d{{6}}|\d{{8}}|{named}"),
        format!(r"{}|.*\d.*\p{{L}}.*|\p{{L}}.*\d", each(&["/", "-", r"\."], &whole)),
        // The day and the month both have two digits, or neither has a leading zero.
        r"(\d{4}\D)?\d\d\D+\d\d(\D.*)?|[1-9]\d*(\D+[1-9]\d*)*|.*\p{L}.*".into(),
    ]
}

impl TextType {
    /// The grammar, and then what is usual.
    fn sources(self) -> Vec<String> {
        match self {
            Self::Text => Vec::new(),
            Self::Name => vec![
                r"\p{L}+((['.-]|[.,]? )\p{L}+)*\.?".into(),
                r"\p{Lu}\p{Ll}*(([ '-]|\. )\p{L}\p{Ll}*)*|[^\p{Ll}.]+".into(),
            ],
            Self::Number => {
                let grouped = r"\d{1,3}((,\d\d)*(,\d{3})+(\.\d+)?|(\.\d{3})+(,\d+)?|([ ']\d{3})+([.,]\d+)?)";
                let digits = format!(r"(\d*[.,]?\d+|{grouped})");
                vec![format!(r"([-+]?[$€£] ?|[$€£]?[-+])?{digits}( ?[$€£%])?"), r"-?\d[\d.,]*".into()]
            }
            Self::Date => date(),
            Self::Time => {
                let (sixty, suffix) = (r"[0-5]\d", r" ?([ap](m|\.m\.)|h|uhr)");
                vec![
                    format!(r"(?i:{HOUR}([:.]{sixty}([:.]{sixty})?|( ?h ?)?{sixty})?({suffix})?)"),
                    format!(r"{HOUR}([:.]{sixty}.*| ?\p{{L}}.*)"),
                ]
            }
            Self::Tel => vec![
                r"\+?(\d|\(\+?\d{1,5}\))(([ ./-]| [/-] )?(\d|\(\d{1,5}\))){2,}( ?(x|ext\.?) ?\d{1,6})?"
                    .into(),
                r"\+?(\d{1,3}[ -]?)?(\(\d{1,5}\)[ -]?)?\d+([ -]\d{2,})*|\+\d{1,3} \d( \d{2,})+".into(),
                r"(\D*\d){7,15}".into(),
            ],
            Self::Email => vec![
                format!(r"(?i:[\w%+'-]+(\.[\w%+'-]+)*@({LABEL}\.)+[a-z]{{2,}})"),
                r"[^A-Z%+']+|[^a-z%+']+".into(),
                COMMON_DOMAIN.into(),
            ],
            Self::Url => vec![
                format!(r"(?i:((https?|ftp)://)?({LABEL}(\.{LABEL})+|localhost)(:\d+)?([/?#][!-~]*)?)"),
                r"[^A-Z]+|[^a-z]+".into(),
                COMMON_DOMAIN.into(),
            ],
        }
    }

    /// Compiled at its first use. Plain text has none.
    pub(crate) fn grammar(self) -> Option<&'static Grammar> {
        static GRAMMARS: [OnceLock<Option<Grammar>>; NAMES.len()] = [const { OnceLock::new() }; NAMES.len()];
        let compile = || {
            let sources = self.sources().into_iter();
            let mut patterns =
                sources.map(|source| Pattern::new(&source).expect("a type's patterns are sound"));
            Some(Grammar { pattern: patterns.next()?, usual: patterns.collect() })
        };
        GRAMMARS[self as usize].get_or_init(compile).as_ref()
    }
}

#[cfg(test)]
mod tests {
    use super::TextType::{self, *};

    #[test]
    fn each_type_takes_the_common_conventions_and_not_other_text() {
        let cases: [(TextType, &[&str], &[&str]); 7] = [
            (Name, &["Anne-Marie O'Neill", "J. R. van Dijk", "Müller, Jörg"], &["R2", "a--b"]),
            (
                Number,
                &["-12", ".5", "1,250.50", "1.250,50", "1 250,5", "12,34,567", "€ 3", "-$4", "5%"],
                &["1.2.3", "1-2"],
            ),
            (
                Date,
                &[
                    "3/4/25",
                    "2025-04-03",
                    "3.4.2025",
                    "3 Apr 2025",
                    "April 3rd, 2025",
                    "3. März 2025",
                    "04/27",
                    "1er août",
                ],
                &["13/13/2025", "3/4-2025", "3 Apl 2025"],
            ),
            (Time, &["9:30", "21.30", "9 pm", "9:30AM", "21h30", "07:15:59", "0930"], &["25:00", "9:75"]),
            (Tel, &["+44 20 7946 0000", "(555) 010-0199", "+49 (0)30/1234", "112"], &["12", "1--2 3"]),
            (Email, &["ann.lee+a@mail.example.co.uk", "A_1@X.IO"], &["ann@example", "a b@example.com"]),
            (Url, &["example.com", "https://a.example.org:8080/x?y=1"], &["example", "a .com"]),
        ];
        for (text_type, matching, others) in cases {
            let pattern = &text_type.grammar().unwrap().pattern;
            matching.iter().for_each(|text| assert!(pattern.matches(text), "{text}"));
            others.iter().for_each(|text| assert!(!pattern.matches(text), "{text}"));
        }
    }
}
