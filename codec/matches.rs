//! Finds where the bytes at a place have come before, by chains of the places that start with the same two.

use crate::format::{MAX_DISTANCE, Packet};

const NONE: u32 = u32::MAX;

pub fn length_at(bytes: &[u8], at: usize, distance: u32) -> u32 {
    let Some(from) = at.checked_sub(distance as usize) else { return 0 };
    bytes[from..].iter().zip(&bytes[at..]).take_while(|(a, b)| a == b).count() as u32
}

/// For each place, the last one before it that has the same hash of `width` bytes.
fn chain(bytes: &[u8], width: usize) -> Vec<u32> {
    let (mut latest, mut earlier) = (vec![NONE; 1 << 20], vec![NONE; bytes.len()]);
    for (at, window) in bytes.windows(width).enumerate() {
        let hash =
            window.iter().fold(0, |hash: u32, &byte| (hash + u32::from(byte)).wrapping_mul(0x2f0b_4c47) >> 1);
        earlier[at] = std::mem::replace(&mut latest[hash as usize >> 11], at as u32);
    }
    earlier
}

pub struct Matches<'a> {
    bytes: &'a [u8],
    /// Each chain, with how many of its places are tried.
    chains: [(Vec<u32>, usize); 4],
}

impl<'a> Matches<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes,
            chains: [(2, 4), (4, 16), (8, 48), (20, 48)].map(|(width, tries)| (chain(bytes, width), tries)),
        }
    }

    /// Copies for `at`, each longer than the one before.
    pub fn at(&self, at: usize) -> Vec<Packet> {
        let (mut copies, mut longest) = (Vec::new(), 1);
        for (earlier, tries) in &self.chains {
            let places =
                std::iter::successors(Some(earlier[at]), |&place| earlier.get(place as usize).copied());
            for place in places.take_while(|&place| place != NONE).take(*tries) {
                let distance = at as u32 - place;
                let can_be_longer = self.bytes.get(at + longest) == self.bytes.get(place as usize + longest);
                if can_be_longer && distance <= MAX_DISTANCE {
                    let length = length_at(self.bytes, at, distance);
                    if length as usize > longest {
                        longest = length as usize;
                        copies.push(Packet { length, distance, literal: 0 });
                    }
                }
            }
        }
        copies
    }
}
