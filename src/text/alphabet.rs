//! The network's outputs: a blank, the characters, and a class for ink that is not writing.

/// Every character that can be read.
pub const CHARACTERS: &str =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 .,'\"-!?:;/()$%+=*&@#_[]<>";

/// An output of the network.
pub type Class = u8;

/// The output at a frame that starts no character.
pub const BLANK: Class = 0;
/// The output for scribbles and pictures.
pub const NOT_TEXT: Class = CHARACTERS.len() as Class + 1;
/// The number of outputs.
pub const CLASSES: usize = NOT_TEXT as usize + 1;

/// The output that stands for a character, if there is one.
pub fn class_of(character: char) -> Option<Class> {
    CHARACTERS.bytes().position(|byte| char::from(byte) == character).map(|index| index as Class + 1)
}
