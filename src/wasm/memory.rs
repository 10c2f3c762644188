//! The global allocator: the standard one, made to grow wasm memory by a quarter at a time. By itself it asks for a
//! page or two, and V8 answers many small steps with full garbage collections, so filling memory takes quadratic time.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::wasm32::memory_size;

const PAGE: usize = 1 << 16;

struct Geometric;

#[global_allocator]
static ALLOCATOR: Geometric = Geometric;

/// Runs `allocate`, and if that grew the memory by less than a quarter, adds the rest to the free space.
#[inline(always)]
fn with_reserve(allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let before = memory_size::<0>();
    let block = allocate();
    if memory_size::<0>() > before {
        reserve((before + before / 4).saturating_sub(memory_size::<0>()));
    }
    block
}

/// The standard allocator keeps what is freed. Near the 4 GB limit this fails, and memory grows as needed.
#[cold]
fn reserve(pages: usize) {
    let Ok(layout) = Layout::from_size_align(pages.max(1) * PAGE, 1) else { return };
    // SAFETY: the size is not 0, and a block is freed with the layout that it was given for.
    unsafe {
        let spare = System.alloc(layout);
        if !spare.is_null() {
            System.dealloc(spare, layout);
        }
    }
}

// These are not inlined, because a copy at every allocation makes the module slower to compile and to start.
// SAFETY: every call goes on to `System` with its arguments unchanged.
unsafe impl GlobalAlloc for Geometric {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is the one that `System` needs.
        with_reserve(|| unsafe { System.alloc(layout) })
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`.
        with_reserve(|| unsafe { System.alloc_zeroed(layout) })
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as for `alloc`, and `block` came from `System`.
        with_reserve(|| unsafe { System.realloc(block, layout, size) })
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as for `realloc`.
        unsafe { System.dealloc(block, layout) }
    }
}
