//! The network's outputs: a blank, the characters, and a class for ink that is not writing.

use crate::base::error::{Error, Result};

/// Every character that can be read.
pub const CHARACTERS: &str =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,'\"-!?:;/()$%+=*&@#_[]<>";

/// An output of the network.
pub type Class = u8;

/// The output at a frame that holds no character.
pub const BLANK: Class = 0;
pub const SPACE: Class = CLASS_OF_BYTE[b' ' as usize];
/// The output for scribbles and pictures.
pub const NOT_TEXT: Class = CHARACTERS.len() as Class + 1;
pub const CLASSES: usize = NOT_TEXT as usize + 1;

const CLASS_OF_BYTE: [Class; 128] = {
    let (mut classes, mut index) = ([BLANK; 128], 0);
    while index < CHARACTERS.len() {
        classes[CHARACTERS.as_bytes()[index] as usize] = index as Class + 1;
        index += 1;
    }
    classes
};

/// The output that stands for a character, if there is one.
pub fn class_of(character: char) -> Option<Class> {
    CLASS_OF_BYTE.get(character as usize).copied().filter(|&class| class != BLANK)
}

/// The character of any class but the blank and [`NOT_TEXT`].
pub fn byte_of(class: Class) -> u8 {
    CHARACTERS.as_bytes()[usize::from(class) - 1]
}

/// Refuses a text with a character that the model lacks. The message calls it `name`.
pub fn check_readable(text: &str, name: &str) -> Result<()> {
    let Some(character) = text.chars().find(|&character| class_of(character).is_none()) else {
        return Ok(());
    };
    let start: String = text.chars().take(30).collect();
    Err(Error::Invalid(format!(
        "{name}: \"{start}\" has \"{character}\" (U+{:04X}), which the model lacks. It reads {CHARACTERS}",
        character as u32
    )))
}
