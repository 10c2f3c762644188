//! The error of a document that cannot be opened. It puts serde's findings in the words of the other argument errors.

use std::fmt::Display;

use serde::de::{self, Expected, Unexpected};

use crate::base::Error;

/// The characters of a string that an error quotes.
const QUOTED_LENGTH: usize = 30;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Refusal {
    /// A `TypeError` in JavaScript.
    #[error("{0}")]
    WrongType(String),
    /// A `RangeError` in JavaScript.
    #[error("{0}")]
    WrongValue(String),
    #[error("Unknown option {key:?} in {place}. Known: {}", known.join(", "))]
    UnknownKey { key: String, place: String, known: &'static [&'static str] },
}

pub(crate) type Opened<T> = Result<T, Refusal>;

impl Refusal {
    /// Names where the error arose, such as `states[0].edits`.
    pub fn at(self, path: &str) -> Self {
        match self {
            Self::WrongType(problem) => Self::WrongType(format!("{path}{problem}")),
            Self::WrongValue(problem) => Self::WrongValue(format!("{path}{problem}")),
            Self::UnknownKey { key, known, .. } => {
                let place = path.strip_suffix(&format!(".{key}")).unwrap_or(path).into();
                Self::UnknownKey { key, place, known }
            }
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::WrongValue(error.to_string())
    }
}

fn must_be(expected: &str, found: Unexpected) -> String {
    let expected = match expected {
        "f64" => "a number",
        "a boolean" => "true or false",
        "a sequence" => "an array",
        other => other,
    };
    let found = match found {
        Unexpected::Unit | Unexpected::Option => "null".into(),
        Unexpected::Bool(boolean) => boolean.to_string(),
        Unexpected::Unsigned(number) => number.to_string(),
        Unexpected::Signed(number) => number.to_string(),
        Unexpected::Float(number) => number.to_string().replace("inf", "Infinity"),
        Unexpected::Str(text) => match text.char_indices().nth(QUOTED_LENGTH) {
            Some((end, _)) => format!("{:?}", format!("{}…", &text[..end])),
            None => format!("{text:?}"),
        },
        Unexpected::Seq => "an array".into(),
        Unexpected::Map => "an object".into(),
        other => other.to_string(),
    };
    format!(" must be {expected}, not {found}")
}

/// Each message is worded to follow the path that [`Refusal::at`] puts before it.
impl de::Error for Refusal {
    fn custom<T: Display>(problem: T) -> Self {
        Self::WrongValue(format!(": {problem}"))
    }

    fn invalid_type(found: Unexpected, expected: &dyn Expected) -> Self {
        Self::WrongType(must_be(&expected.to_string(), found))
    }

    fn invalid_value(found: Unexpected, expected: &dyn Expected) -> Self {
        Self::WrongValue(must_be(&expected.to_string(), found))
    }

    fn unknown_variant(found: &str, names: &'static [&'static str]) -> Self {
        Self::WrongValue(must_be(&format!("one of \"{}\"", names.join("\", \"")), Unexpected::Str(found)))
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        Self::UnknownKey { key: key.into(), place: String::new(), known }
    }

    fn missing_field(key: &'static str) -> Self {
        Self::WrongType(format!(" lacks the field {key:?}"))
    }
}
