//! Packs a module for embedding. It runs only in the build, as wasm.
//!
//! The packets are the cheapest path through each stretch of the input, at the prices that the model has learned so
//! far. Their symbols are written by rANS (Duda), after the size of the input.

mod format;
mod matches;
mod model;

use format::{CONTEXTS, Coder, History, MIN_LENGTH, Packet};
use matches::{Matches, length_at};
use model::{Distribution, PRECISION, Share};

/// Prices are brought up to date after this many bytes.
const STRETCH: usize = 256;
/// A copy this long is taken without looking for a better way.
const LONG_ENOUGH: u32 = 128;
/// An input this large is slow to unpack, so there each symbol is charged a bit more, for its time.
const SLOW_TO_UNPACK: usize = 1 << 19;

struct Writer {
    model: Vec<Distribution>,
    shares: Vec<Share>,
}

impl Coder for Writer {
    fn symbol(&mut self, context: u32, value: u32) -> u32 {
        let distribution = &mut self.model[context as usize];
        self.shares.push(distribution.learn(distribution.share(value).start).1);
        value
    }

    fn bits(&mut self, count: u32, value: u32) -> u32 {
        self.shares.push(Share::even(count, value));
        value
    }
}

impl Writer {
    /// rANS is read in the opposite order to its writing.
    fn into_words(self) -> Vec<u32> {
        let (mut states, mut words) = ([1_u64 << 31; 2], Vec::new());
        for share in self.shares.iter().rev() {
            let (start, size) = (u64::from(share.start), u64::from(share.size));
            let mut state = states[1];
            if state >> (63 - PRECISION) >= size {
                words.push(state as u32);
                state >>= 32;
            }
            states = [((state / size) << PRECISION) + state % size + start, states[0]];
        }
        words.extend(states.iter().rev().flat_map(|&state| [state as u32, (state >> 32) as u32]));
        words.reverse();
        words
    }
}

struct Pricer<'a> {
    model: &'a [Distribution],
    bits_by_size: &'a [f32],
    bits: f32,
}

impl Coder for Pricer<'_> {
    fn symbol(&mut self, context: u32, value: u32) -> u32 {
        self.bits += self.bits_by_size[self.model[context as usize].share(value).size as usize];
        value
    }

    fn bits(&mut self, count: u32, value: u32) -> u32 {
        self.bits += count as f32;
        value
    }
}

/// The cheapest way found to a place.
#[derive(Clone, Copy)]
struct Arrival {
    bits: f32,
    packet: Packet,
    history: History,
}

struct Packer<'a> {
    bytes: &'a [u8],
    matches: Matches<'a>,
    bits_by_size: Vec<f32>,
    writer: Writer,
    history: History,
}

impl Packer<'_> {
    fn choices(&self, at: usize, history: &History) -> Vec<Packet> {
        let mut choices = vec![Packet { length: 1, distance: 0, literal: self.bytes[at] }];
        let mut offer = |copy: Packet, least: u32| {
            let least = if copy.length < LONG_ENOUGH { least } else { copy.length };
            choices.extend((least..=copy.length).map(|length| Packet { length, ..copy }));
        };
        for distance in history.recent {
            offer(Packet { length: length_at(self.bytes, at, distance), distance, literal: 0 }, 1);
        }
        self.matches.at(at).into_iter().fold(MIN_LENGTH, |least, copy| {
            offer(copy, least);
            copy.length + 1
        });
        choices
    }

    /// The packets from `start` to a place that no copy passes over, last first.
    fn cheapest_path(&self, start: usize) -> Vec<Packet> {
        let unreached = Arrival { bits: f32::INFINITY, packet: Packet::default(), history: self.history };
        let (mut arrivals, mut offset) = (vec![Arrival { bits: 0.0, ..unreached }], 0);
        while start + offset < self.bytes.len()
            && (offset < STRETCH || offset + 1 < arrivals.len() && offset < 2 * STRETCH)
        {
            let (from, mut step) = (arrivals[offset], 1);
            for packet in self.choices(start + offset, &from.history) {
                let mut pricer =
                    Pricer { model: &self.writer.model, bits_by_size: &self.bits_by_size, bits: from.bits };
                let (mut history, to) = (from.history, offset + packet.length as usize);
                history.code(&mut pricer, &self.bytes[..start + offset], packet);
                arrivals.resize(arrivals.len().max(to + 1), unreached);
                if pricer.bits < arrivals[to].bits {
                    arrivals[to] = Arrival { bits: pricer.bits, packet, history };
                }
                if packet.length >= LONG_ENOUGH {
                    step = step.max(packet.length as usize);
                }
            }
            offset += step;
        }
        let mut path = Vec::new();
        while offset > 0 {
            path.push(arrivals[offset].packet);
            offset -= arrivals[offset].packet.length as usize;
        }
        path
    }
}

fn pack(bytes: &[u8]) -> Vec<u8> {
    let surcharge = if bytes.len() < SLOW_TO_UNPACK { 0.0 } else { 1.0 };
    let mut packer = Packer {
        bytes,
        matches: Matches::new(bytes),
        bits_by_size: (0..1 << PRECISION)
            .map(|size| surcharge + PRECISION as f32 - (size as f32).log2())
            .collect(),
        writer: Writer { model: vec![Distribution::even(); CONTEXTS], shares: Vec::new() },
        history: History::START,
    };
    let mut at = 0;
    while at < bytes.len() {
        for packet in packer.cheapest_path(at).into_iter().rev() {
            at += packer.history.code(&mut packer.writer, &bytes[..at], packet).length as usize;
        }
    }
    [bytes.len() as u32].into_iter().chain(packer.writer.into_words()).flat_map(u32::to_le_bytes).collect()
}

/// The address of `size` new bytes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(size: usize) -> *mut u8 {
    vec![0; size].leak().as_mut_ptr()
}

/// Packs the input, and returns the address of the result's length, which the result follows.
///
/// # Safety
///
/// `input` and `size` must be the result and the argument of a call of [`reserve`].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn convert(input: *const u8, size: usize) -> *const u8 {
    // SAFETY: the caller promises that these bytes are reserved.
    let packed = pack(unsafe { std::slice::from_raw_parts(input, size) });
    [&packed.len().to_le_bytes(), &packed[..]].concat().leak().as_ptr()
}
