//! The network's output classes: the CTC blank, the model's characters, and a class for ink that is not writing.

use std::array::from_fn;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use crate::base::error::{Error, Result};
use crate::text::model::CHARACTERS;

/// An output of the network.
pub type Class = u8;

/// Whether each class may be read.
pub type Allowed = [bool; CLASSES];

/// The output at a frame that holds no character.
pub const BLANK: Class = 0;
pub const SPACE: Class = class_after(Some(b' '));
/// The output for scribbles and pictures.
pub const NOT_TEXT: Class = class_after(None);
pub const CLASSES: usize = NOT_TEXT as usize + 1;

/// The class that follows the characters before an ASCII one, or all of them.
const fn class_after(stop: Option<u8>) -> Class {
    let (mut class, mut rest) = (BLANK + 1, CHARACTERS.as_bytes());
    while let [byte, later @ ..] = rest {
        if matches!(stop, Some(stop) if stop == *byte) {
            break;
        }
        let is_continuation = *byte & 0xc0 == 0x80;
        (class, rest) = (class + !is_continuation as Class, later);
    }
    class
}

/// What the language model tells apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Category {
    Small,
    Capital,
    Digit,
    Space,
    Sign,
}

/// What is known of a class.
pub struct Properties {
    pub character: char,
    pub category: Category,
    /// The same character as a small letter, and without its accent. Each is the class itself where there is none.
    pub small: Class,
    pub bare: Class,
    /// The capital of a small letter, or the reverse.
    pub other_case: Option<Class>,
}

impl Properties {
    pub fn is_letter(&self) -> bool {
        matches!(self.category, Category::Small | Category::Capital)
    }

    pub fn is_alphanumeric(&self) -> bool {
        self.is_letter() || self.category == Category::Digit
    }
}

fn find(character: char) -> Option<Class> {
    CHARACTERS.chars().position(|other| other == character).map(|index| index as Class + 1)
}

/// The class that stands for a character, if there is one.
pub fn class_of(character: char) -> Option<Class> {
    static LATIN_1: LazyLock<[Option<Class>; 256]> =
        LazyLock::new(|| from_fn(|code| find(char::from(code as u8))));
    LATIN_1.get(character as usize).copied().unwrap_or_else(|| find(character))
}

pub fn properties(class: Class) -> &'static Properties {
    static ALL: LazyLock<Vec<Properties>> = LazyLock::new(|| {
        let characters = ['\0'].into_iter().chain(CHARACTERS.chars()).chain([char::REPLACEMENT_CHARACTER]);
        let of = |(character, class): (char, Class)| Properties {
            character,
            category: match character {
                ' ' => Category::Space,
                '0'..='9' => Category::Digit,
                // Unicode calls these letters, but they are written among digits.
                'ª' | 'º' | 'µ' => Category::Sign,
                _ if character.is_lowercase() => Category::Small,
                _ if character.is_uppercase() => Category::Capital,
                _ => Category::Sign,
            },
            small: character.to_lowercase().next().and_then(class_of).unwrap_or(class),
            bare: character.nfd().next().and_then(class_of).unwrap_or(class),
            other_case: (character.to_uppercase().chain(character.to_lowercase()))
                .find(|&other| other != character && character != 'ß')
                .and_then(class_of),
        };
        characters.zip(0..).map(of).collect()
    });
    &ALL[usize::from(class)]
}

/// The classes of a text, once it is composed (NFC). A character that the model lacks is an error that says `name`.
pub fn classes_of(text: &str, name: &str) -> Result<Vec<Class>> {
    let lacking = |character: char| {
        let start: String = text.chars().take(30).collect();
        Error::Invalid(format!(
            "{name}: \"{start}\" has \"{character}\" (U+{:04X}), which the model lacks. It reads {CHARACTERS}",
            character as u32
        ))
    };
    text.nfc().map(|character| class_of(character).ok_or_else(|| lacking(character))).collect()
}
