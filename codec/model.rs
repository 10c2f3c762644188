//! Adaptive probabilities for symbols of four bits. Two SIMD comparisons find a symbol, where a binary model such as
//! LZMA's takes four steps.

use core::arch::wasm32::*;
use core::mem::transmute;

/// Probabilities are shares of 2 to this power.
pub const PRECISION: u32 = 15;
const WHOLE: u16 = 1 << PRECISION;
const SYMBOLS: [v128; 2] = [i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8(8, 9, 10, 11, 12, 13, 14, 15)];

/// A symbol's share of the whole.
#[derive(Clone, Copy)]
pub struct Share {
    pub start: u32,
    pub size: u32,
}

impl Share {
    /// The share of `value` among all numbers of `count` bits.
    pub fn even(count: u32, value: u32) -> Self {
        Self { start: value << (PRECISION - count), size: 1 << (PRECISION - count) }
    }
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Distribution {
    /// Where each symbol's share starts.
    starts: [v128; 2],
    end: u16,
    /// How far the next symbol moves it, as a share of the whole.
    rate: u16,
}

impl Distribution {
    pub fn even() -> Self {
        Self { starts: SYMBOLS.map(|half| i16x8_shl(half, PRECISION - 4)), end: WHOLE, rate: WHOLE / 8 }
    }

    pub fn share(&self, symbol: u32) -> Share {
        // SAFETY: `starts` and `end` come first, and are 17 such numbers.
        let bounds = unsafe { transmute::<&Self, &[u16; 17]>(self) };
        let bound = |next: usize| u32::from(bounds[symbol as usize % 16 + next]);
        Share { start: bound(0), size: bound(1) - bound(0) }
    }

    /// Finds the symbol whose share holds `point`, and makes it likelier from now on.
    pub fn learn(&mut self, point: u32) -> (u32, Share) {
        let later = self.starts.map(|half| i16x8_gt(half, u16x8_splat(point as u16)));
        let symbol = 15 - i8x16_bitmask(i8x16_narrow_i16x8(later[0], later[1])).count_ones();
        let share = self.share(symbol);
        for ((starts, symbols), later) in self.starts.iter_mut().zip(SYMBOLS).zip(later) {
            // Even then, every other symbol keeps a share of 1.
            let certain = i16x8_add(symbols, v128_and(later, u16x8_splat(WHOLE - 16)));
            *starts =
                i16x8_add(*starts, i16x8_q15mulr_sat(i16x8_sub(certain, *starts), u16x8_splat(self.rate)));
        }
        // 1/n becomes 1/(n + 1), until rounding holds it near 1/180.
        self.rate -= (u32::from(self.rate).pow(2) >> PRECISION) as u16;
        (symbol, share)
    }
}
