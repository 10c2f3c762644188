//! The staging buffer, into which JavaScript writes sequences directly. For short ones, an allocation and a copy
//! on each call would cost more than the comparison.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use crate::base::{Result, limits};
use crate::sequence::Symbol;

thread_local! {
    static STAGE: RefCell<Vec<Symbol>> = const { RefCell::new(Vec::new()) };
}

#[wasm_bindgen(js_name = checkSequenceLength)]
pub fn check_sequence_length(length: f64) -> Result<()> {
    limits::SYMBOLS.check(length as usize)
}

/// Makes the buffer hold `length` symbols, and returns its address.
#[wasm_bindgen(js_name = reserveStage)]
pub fn reserve_stage(length: usize) -> *mut Symbol {
    STAGE.with_borrow_mut(|stage| {
        *stage = vec![0; length];
        stage.as_mut_ptr()
    })
}

/// Runs `work` on the two sequences that JavaScript has written end to end.
#[inline]
pub fn with_staged<T>(first: usize, second: usize, work: impl FnOnce(&[Symbol], &[Symbol]) -> T) -> T {
    STAGE.with_borrow(|stage| {
        let (a, b) = stage[..first + second].split_at(first);
        work(a, b)
    })
}

/// Copies of the staged sequences, for work that may call back into JavaScript.
pub fn copy_staged(first: usize, second: usize) -> [Vec<Symbol>; 2] {
    with_staged(first, second, |a, b| [a.to_vec(), b.to_vec()])
}
