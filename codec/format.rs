//! The packed format: LZ77 packets, each written as a few symbols of four bits.
//!
//! One function lays a packet out for reading, writing and pricing alike. A reader ignores the values that it is
//! given, and returns those that it finds.

pub trait Coder {
    /// A symbol below 16, with the probabilities of one of the [`CONTEXTS`].
    fn symbol(&mut self, context: u32, value: u32) -> u32;
    /// `count` bits with even odds.
    fn bits(&mut self, count: u32, value: u32) -> u32;
}

// Where each kind of symbol has its contexts.
const COMMANDS: u32 = 0;
const HIGH_HALVES: u32 = COMMANDS + 64;
const LOW_HALVES: u32 = HIGH_HALVES + 32;
const LENGTHS: u32 = LOW_HALVES + 32;
const MAGNITUDES: u32 = LENGTHS + 64;
const LEADING_BITS: u32 = MAGNITUDES + 16;
pub const CONTEXTS: usize = LEADING_BITS as usize + 16;

// The commands: a literal, a copy from each recent distance, and then copies from a new one, by length.
const LITERAL: u32 = 0;
const RECENT: usize = 3;
const SHORTEST_NEW: u32 = RECENT as u32 + 1;
const LONG_NEW: u32 = 15;
pub const MIN_LENGTH: u32 = 2;
#[allow(dead_code, reason = "the reader has no need of it")]
pub const MAX_DISTANCE: u32 = (1 << 20) - 16;

#[derive(Clone, Copy, Default)]
pub struct Packet {
    pub length: u32,
    /// How far back a copy starts, or 0 for a literal.
    pub distance: u32,
    pub literal: u8,
}

/// What earlier packets leave for the next.
#[derive(Clone, Copy)]
pub struct History {
    pub recent: [u32; RECENT],
    /// A bit for each packet, the last one lowest: 1 for a copy.
    copies: u32,
}

impl History {
    pub const START: Self = Self { recent: [1; RECENT], copies: 0 };

    /// Codes the packet that follows the bytes `before`.
    #[inline(always)]
    pub fn code(&mut self, coder: &mut impl Coder, before: &[u8], packet: Packet) -> Packet {
        let back = |distance: u32| {
            before.get(before.len().wrapping_sub(distance as usize)).map_or(0, |&byte| byte.into())
        };
        let previous: u32 = back(1);
        let command = match self.recent.iter().position(|&distance| distance == packet.distance) {
            Some(rank) => 1 + rank as u32,
            None if packet.distance == 0 => LITERAL,
            None => (SHORTEST_NEW + packet.length - MIN_LENGTH).min(LONG_NEW),
        };
        let follows_copy = self.copies & 1 == 1;
        let command = coder.symbol(COMMANDS + 16 * (self.copies & 3) + previous / 16, command);
        self.copies = self.copies << 1 | u32::from(command != LITERAL);
        if command == LITERAL {
            // A copy ended because its next byte was wrong, but that byte is often nearly right.
            let (byte, expected) = (u32::from(packet.literal), back(self.recent[0]));
            let context = if follows_copy { 16 + expected / 16 } else { previous / 16 };
            let high = coder.symbol(HIGH_HALVES + context, byte / 16);
            let context = if follows_copy && high == expected / 16 { 16 + expected % 16 } else { high };
            let low = coder.symbol(LOW_HALVES + context, byte % 16);
            return Packet { length: 1, distance: 0, literal: (16 * high + low) as u8 };
        }
        let is_recent = command < SHORTEST_NEW;
        let mut length = if is_recent { 1 } else { MIN_LENGTH + command - SHORTEST_NEW };
        let (mut has_more, mut step) = (is_recent || command == LONG_NEW, 0);
        while has_more {
            let more =
                coder.symbol(LENGTHS + 4 * command + step.min(3), packet.length.wrapping_sub(length).min(15));
            (length, has_more, step) = (length + more, more == 15, step + 1);
        }
        let [first, second, third] = self.recent;
        self.recent = match command {
            1 => self.recent,
            2 => [second, first, third],
            3 => [third, first, second],
            _ => [distance(coder, command, packet.distance), first, second],
        };
        Packet { length, distance: self.recent[0], literal: 0 }
    }
}

/// A distance is coded like a float: its magnitude, its four leading bits, and the rest.
#[inline(always)]
fn distance(coder: &mut impl Coder, context: u32, distance: u32) -> u32 {
    let shifted = (distance + 15).max(16);
    let magnitude = coder.symbol(MAGNITUDES + context, shifted.ilog2() - 4);
    let leading = 16 + coder.symbol(LEADING_BITS + magnitude, shifted >> magnitude & 15);
    (leading << magnitude) + coder.bits(magnitude, shifted & ((1 << magnitude) - 1)) - 15
}
