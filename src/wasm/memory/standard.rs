//! The standard allocator, which by itself asks for a page or two at a time.

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::wasm32::memory_size;

use super::PAGE;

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

// Inlining these at every allocation would add a tenth to the module.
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
