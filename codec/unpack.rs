//! Unpacks the module that an entry embeds, from base64. It reads only what the build wrote.

#![no_std]

mod format;
mod model;

use core::arch::wasm32::{memory_grow, unreachable};
use core::slice::from_raw_parts_mut;

use format::{CONTEXTS, Coder, History, Packet};
use model::{Distribution, PRECISION, Share};

const PAGE: usize = 1 << 16;
/// An engine moves to optimised code only between calls, so each call unpacks about this many bytes.
const BYTES_A_CALL: usize = 512;
/// Copies move this many bytes at a time, and so may write past their end.
const CHUNK: usize = 16;

struct Reader<'a> {
    /// They take turns, so that a symbol need not wait for the last one's arithmetic.
    states: [u64; 2],
    words: &'a [[u8; 4]],
    model: [Distribution; CONTEXTS],
}

impl Reader<'_> {
    #[inline(always)]
    fn word(&mut self) -> u32 {
        let [word, rest @ ..] = self.words else { unreachable() };
        self.words = rest;
        u32::from_le_bytes(*word)
    }

    #[inline(always)]
    fn point(&self) -> u32 {
        self.states[0] as u32 % (1 << PRECISION)
    }

    #[inline(always)]
    fn consume(&mut self, share: Share) {
        let mut state =
            (self.states[0] >> PRECISION) * u64::from(share.size) + u64::from(self.point() - share.start);
        if state < 1 << 31 {
            state = state << 32 | u64::from(self.word());
        }
        self.states = [self.states[1], state];
    }
}

impl Coder for Reader<'_> {
    #[inline(never)]
    fn symbol(&mut self, context: u32, _: u32) -> u32 {
        let point = self.point();
        let (symbol, share) = self.model[context as usize].learn(point);
        self.consume(share);
        symbol
    }

    #[inline(always)]
    fn bits(&mut self, count: u32, _: u32) -> u32 {
        let value = self.point() >> (PRECISION - count);
        self.consume(Share::even(count, value));
        value
    }
}

/// Unpacks the packets that start before `end`, and returns where the next one starts.
#[inline(never)]
fn fill(reader: &mut Reader, history: &mut History, output: &mut [u8], mut at: usize, end: usize) -> usize {
    while at < end {
        let packet = history.code(reader, &output[..at], Packet::default());
        let (length, distance) = (packet.length as usize, packet.distance as usize);
        if distance == 0 {
            output[at] = packet.literal;
        } else if distance < CHUNK {
            (at..at + length).for_each(|to| output[to] = output[to - distance]);
        } else {
            let mut to = at;
            while to < at + length {
                output.copy_within(to - distance..to - distance + CHUNK, to);
                to += CHUNK;
            }
        }
        at += length;
    }
    at
}

/// Decodes in place, so the bytes take the first three quarters of `text`.
fn decode_base64(text: &mut [u8]) {
    let mut digits = [0; 256];
    for (value, &digit) in
        b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".iter().enumerate()
    {
        digits[usize::from(digit)] = value as u8;
    }
    for group in 0..text.len() / 4 {
        let digit = |place: usize| u32::from(digits[usize::from(text[4 * group + place])]);
        let bits = digit(0) << 26 | digit(1) << 20 | digit(2) << 14 | digit(3) << 8;
        text[3 * group..][..4].copy_from_slice(&bits.to_be_bytes());
    }
}

/// The address of `size` new bytes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(size: usize) -> *mut u8 {
    match memory_grow::<0>(size.div_ceil(PAGE)) {
        usize::MAX => unreachable(),
        pages => (pages * PAGE) as *mut u8,
    }
}

/// Unpacks the text, and returns the address of the result's length, which the result follows.
///
/// # Safety
///
/// `text` and `length` must be the result and the argument of a call of [`reserve`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn convert(text: *mut u8, length: usize) -> *const u8 {
    // SAFETY: the caller promises that these bytes are reserved.
    let text = unsafe { from_raw_parts_mut(text, length) };
    decode_base64(text);
    let mut reader =
        Reader { states: [0; 2], words: text.as_chunks().0, model: [Distribution::even(); CONTEXTS] };
    let size = reader.word() as usize;
    reader.states = [(); 2].map(|()| u64::from(reader.word()) << 32 | u64::from(reader.word()));
    // SAFETY: the bytes are new.
    let result = unsafe { from_raw_parts_mut(reserve(4 + size + CHUNK), 4 + size + CHUNK) };
    let (header, output) = result.split_at_mut(4);
    header.copy_from_slice(&size.to_le_bytes());
    let (mut history, mut at) = (History::START, 0);
    while at < size {
        at = fill(&mut reader, &mut history, output, at, size.min(at + BYTES_A_CALL));
    }
    result.as_ptr()
}

#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    unreachable()
}
