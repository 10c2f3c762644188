//! The model file, `models/text.bin`, version 1. Its alphabet is read when the crate is compiled.
//!
//! | Bytes | |
//! | --- | --- |
//! | 5 | `SPTX` and the version |
//! | 2 | The length of the alphabet in bytes, little-endian |
//! | That length | The alphabet in UTF-8, in the order of the network's outputs |
//! | The rest | The network, as `network/file.rs` describes it |

use std::sync::LazyLock;

use crate::network::Network;

static FILE: [u8; include_bytes!("../../models/text.bin").len()] = *include_bytes!("../../models/text.bin");

const ALPHABET_AND_NETWORK: (&[u8], &[u8]) = match FILE.as_slice() {
    [b'S', b'P', b'T', b'X', 1, low, high, rest @ ..] => {
        rest.split_at(u16::from_le_bytes([*low, *high]) as usize)
    }
    _ => panic!("models/text.bin is not a text model of version 1"),
};

/// Every character that can be read.
pub const CHARACTERS: &str = match str::from_utf8(ALPHABET_AND_NETWORK.0) {
    Ok(characters) => characters,
    Err(_) => panic!("the alphabet in models/text.bin is not UTF-8"),
};

pub static NETWORK: LazyLock<Network> =
    LazyLock::new(|| Network::read(ALPHABET_AND_NETWORK.1).expect("the built-in model is sound"));
